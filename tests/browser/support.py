"""A real server and a headless Chromium, for the tests, the screenshots and the benchmark."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page, Route, ViewportSize, expect, sync_playwright

ROOT = Path(__file__).parents[2]
PATIENCE_SECONDS = int(os.environ.get("BROWSER_PATIENCE", 240))  # a first start compiles kernels, which is slow
CHANGED = "The job has changed"
LAPTOP: ViewportSize = {"width": 1366, "height": 820}
PHONE: ViewportSize = {"width": 390, "height": 844}


class Server:
    def __init__(self, data_dir: Path, *flags: str) -> None:
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        self.url = f"http://127.0.0.1:{port}/"
        self.log = data_dir / "server.log"
        self._flags = ["--port", str(port), "--data-dir", str(data_dir), "--workers", "1", "--no-browser", *flags]

    def __enter__(self) -> "Server":
        self.start()
        return self

    def __exit__(self, *error: object) -> None:
        self.stop()

    def start(self) -> None:
        with self.log.open("a") as log:
            command = [sys.executable, "serve.py", *self._flags]
            self._process = subprocess.Popen(command, cwd=ROOT, stdout=log, stderr=log)
        deadline = time.monotonic() + 3 * PATIENCE_SECONDS
        while self._process.poll() is None and time.monotonic() < deadline:
            with suppress(OSError), urllib.request.urlopen(f"{self.url}healthz", timeout=5):
                return
            time.sleep(0.2)
        self.stop()
        raise RuntimeError(f"The server did not start:\n{self.log.read_text()}")

    def stop(self) -> None:
        self._process.terminate()
        self._process.wait()


@contextmanager
def chromium() -> Iterator[Browser]:
    """The system's own if there is one, or else Playwright's. The shell opens no window, which saves a third."""
    expect.set_options(timeout=1000 * PATIENCE_SECONDS)
    with sync_playwright() as playwright:
        flags = ["--enable-unsafe-swiftshader", "--disable-background-networking"]
        program = shutil.which("chromium-headless-shell") or shutil.which("chromium")
        browser = playwright.chromium.launch(executable_path=program, args=flags)
        yield browser
        browser.close()


@contextmanager
def visiting(
    browser: Browser,
    site: str,
    address: str,
    viewport: ViewportSize = LAPTOP,
    rewrites: Iterable[tuple[str, str, str]] = (),
) -> Iterator[Page]:
    """A new visitor's page. It fails on an error in the console, or a request outside the site.

    Each of `rewrites` is the name of a script, a text in it, and what to serve in place of that text.
    """
    errors: list[str] = []
    requests: list[str] = []
    with browser.new_context(viewport=viewport, base_url=site) as context:
        context.set_default_timeout(1000 * PATIENCE_SECONDS)
        context.on("console", lambda message: errors.append(message.text) if message.type == "error" else None)
        context.on("weberror", lambda error: errors.append(str(error.error)))
        context.on("request", lambda request: requests.append(request.url))
        for script, old, new in rewrites:
            source = (ROOT / "static" / script).read_text(encoding="utf-8")
            assert old in source
            context.route(f"**/{script}", partial(_serve_script, source.replace(old, new)))
        page = context.new_page()
        page.goto(address)
        yield page
    assert errors == [], errors
    assert [url for url in requests if not url.startswith((site, "blob:", "data:"))] == []


def _serve_script(source: str, route: Route) -> None:
    route.fulfill(body=source, content_type="text/javascript")


def button(page: Page, name: str) -> Locator:
    return page.get_by_role("button", name=name, exact=True)


def field(page: Page, label: str) -> Locator:
    return page.get_by_label(label, exact=True)


def solved(page: Page, *phrases: str) -> Locator:
    """The summary, once a solve has ended and it says all of `phrases`."""
    summary = page.get_by_role("status")
    says_all = "".join(f"(?=.*{re.escape(phrase)})" for phrase in (*phrases, "Solved "))
    expect(summary).to_contain_text(re.compile(f"^(?!.*{CHANGED}){says_all}", re.DOTALL), use_inner_text=True)
    return summary


def solve_edits(page: Page, *phrases: str) -> None:
    """Solves once the layout on show is marked as an earlier job's, so that it cannot pass for the new one."""
    expect(page.get_by_role("status")).to_contain_text(CHANGED)
    button(page, "Solve").click()
    solved(page, *phrases)


def choose_kind(page: Page, kind: str) -> None:
    """Returns when the dashboard's editor holds a job of that kind."""
    expect(page.get_by_role("navigation").get_by_role("button", pressed=True)).to_be_visible()
    button(page, kind).click()
    expect(button(page, kind)).to_have_attribute("aria-pressed", "true")


def paste(cell: Locator, text: str) -> None:
    cell.evaluate(
        """(input, text) => {
          const clipboardData = new DataTransfer()
          clipboardData.setData("text/plain", text)
          input.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}))
        }""",
        text,
    )


def comes_to(read: Callable[[], object], expected: object) -> None:
    """An assertion that retries, for what `expect` cannot read."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while (value := read()) != expected:
        assert time.monotonic() < deadline, f"{value!r} never came to {expected!r}"
        time.sleep(0.1)
