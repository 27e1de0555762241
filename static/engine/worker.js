// The worker behind engine.js: Pyodide, the solver package, and worker.py to join them.

import {loadPyodide} from "../built/pyodide/pyodide.mjs"
import {startSolver} from "./starting.js"

// With stack switching, Python can pause in the middle of a solve and let a "stop" message in.
const pauses = "Suspending" in WebAssembly
let stopAsked = false

const host = {
  post: (event, text) => postMessage({event, text}),
  stopAsked: () => stopAsked,
  readMessages: () => new Promise((resolve) => setTimeout(resolve)),
}

async function download(path) {
  const response = await fetch(new URL(path, import.meta.url))
  if (!response.ok) throw new Error(`${path} is missing`)
  return response
}

async function start() {
  const [pyodide, source] = await Promise.all([
    download("../built/solver.zip").then(async (response) => startSolver(loadPyodide, await response.arrayBuffer())),
    download("worker.py").then((response) => response.text()),
  ])
  pyodide.runPython(source)
  return pyodide
}

const modules = new Map()
let lastCall = Promise.resolve() // answers go back in the order of their calls

async function call(pyodide, {url, name, text}) {
  if (!modules.has(url)) {
    const globals = pyodide.toPy({})
    pyodide.runPython(await (await download(url)).text(), {globals})
    modules.set(url, globals)
  }
  host.post("answer", modules.get(url).get(name)(text))
}

function reportBroken(error) {
  postMessage({event: "broken", reason: error.message.trim().split("\n").at(-1)})
}

start().then((pyodide) => {
  const serve = pyodide.globals.get("serve")
  self.onmessage = async ({data}) => {
    if (data.command === "call") return (lastCall = lastCall.then(() => call(pyodide, data)).catch(reportBroken))
    stopAsked = data.command === "stop"
    if (stopAsked) return
    try {
      await (pauses ? serve.callPromising(data.request, host, true) : serve(data.request, host, false))
    } catch (error) {
      reportBroken(error)
    }
  }
  postMessage({event: "ready", pauses})
}, reportBroken)
