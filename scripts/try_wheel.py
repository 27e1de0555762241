"""Builds the wheel, installs it away from the checkout, and solves with it on the server and in the browser."""

import os
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.support import chromium

_PATIENCE_SECONDS = 300


def install(folder: Path) -> Path:
    """The command, in a new environment that has none of the build tools."""
    subprocess.run([sys.executable, "-m", "build", "--outdir", folder], check=True, stdout=subprocess.DEVNULL)
    subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
    commands = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([commands / "pip", "install", "--quiet", "--no-compile", *folder.glob("*.whl")], check=True)
    return commands / "orthopack"


def wait_until_healthy(url: str, server: subprocess.Popen[bytes]) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while server.poll() is None and time.monotonic() < deadline:
        try:
            urllib.request.urlopen(f"{url}/healthz", timeout=5).close()
            return
        except OSError:
            time.sleep(0.5)
    sys.exit("The installed server did not start.")


def solve_in_both_places(url: str) -> None:
    with chromium() as browser:
        page = browser.new_page()
        for where, words in (("server", "on the server"), ("browser", "in your browser")):
            page.goto(f"{url}/?example=hard_pallet&where={where}")
            page.get_by_role("button", name="Solve", exact=True).click()
            summary = page.get_by_role("status").filter(has_text=words)
            expect(summary).to_contain_text("53", timeout=120_000)
            print(f"The wheel packs 53 boxes {words}.")


def main() -> None:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        flags = ["--port", str(port), "--data-dir", folder, "--workers", "1", "--no-browser"]
        cache = Path(folder, "cache")
        command, environment = install(Path(folder)), os.environ | {"ORTHOPACK_CACHE": str(cache)}
        environment.pop("PYTHONPATH", None)
        with subprocess.Popen([command, "serve", *flags], cwd=folder, env=environment) as server:
            try:
                wait_until_healthy(url := f"http://127.0.0.1:{port}", server)
                solve_in_both_places(url)
            finally:
                server.terminate()
        if cache.exists():
            sys.exit("The wheel did not bring its kernels, and the server compiled them again.")


if __name__ == "__main__":
    main()
