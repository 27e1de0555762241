// @ts-check
// Starting Python and importing the solver takes seconds. A copy of its memory at that point is kept in the browser's
// cache, and a later visit goes on from there.

const CACHE = "orthopack-engine"

/**
 * @typedef {object} Pyodide
 * @property {(archive: ArrayBuffer, format: string) => void} unpackArchive
 * @property {(source: string) => unknown} runPython
 * @property {() => Uint8Array<ArrayBuffer>} makeMemorySnapshot
 */

/**
 * Pyodide with the solver imported. Without a cache, as on plain HTTP or in a private window, it starts afresh.
 * @param {(options: object) => Promise<Pyodide>} loadPyodide
 * @param {ArrayBuffer} archive The solver, which is built for one version of Pyodide.
 * @returns {Promise<Pyodide>}
 */
export async function startSolver(loadPyodide, archive) {
  const shelf = await shelfFor(archive).catch(() => null)
  const snapshot = await shelf?.read().catch(() => null)
  const restored = snapshot && (await loadPyodide({_loadSnapshot: snapshot}).catch(() => null))
  const pyodide = restored || (await loadPyodide({_makeSnapshot: true}))
  pyodide.unpackArchive(archive, "zip") // into the working folder, which is on sys.path and is no part of a snapshot
  pyodide.runPython("import json, solver")
  if (!restored) await shelf?.replace(pyodide).catch(() => {}) // a full disk only costs the next visit its head start
  return pyodide
}

/** @param {ArrayBuffer} archive */
async function shelfFor(archive) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", archive))
  const address = `/snapshot-${digest.join("-")}`
  const cache = await caches.open(CACHE)
  return {
    read: async () => (await cache.match(address))?.arrayBuffer(),
    replace: async (/** @type {Pyodide} */ pyodide) => {
      for (const former of await cache.keys()) await cache.delete(former)
      await cache.put(address, new Response(pyodide.makeMemorySnapshot()))
    },
  }
}
