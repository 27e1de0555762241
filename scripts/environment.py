"""The checkout's own Python, in .venv. Python 3.8 can run this file, so that it gets advice."""

import contextlib
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

_SHELL = "chromium-headless-shell"
_IS_RECENT = "import sys; sys.exit(sys.version_info < (3, 11))"


def install(extra: str = "") -> None:
    """Installs the checkout, unless that has been done since pyproject.toml last changed."""
    os.chdir(ROOT)
    if not PYTHON.with_name("pip.exe" if os.name == "nt" else "pip").exists():
        _create()
    wanted, stamp = (ROOT / "pyproject.toml").read_bytes(), VENV / f"installed-{extra or 'app'}"
    if not stamp.exists() or stamp.read_bytes() != wanted:
        print("Installing Orthopack into .venv, which takes a minute or two the first time.", flush=True)
        bytecode = "--compile" if sys.dont_write_bytecode else "--no-compile"  # Python writes the little that is used
        run("-m", "pip", "install", "--quiet", bytecode, "--editable", f".[{extra}]" if extra else ".")
        stamp.write_bytes(wanted)
    run("-m", "compileall", "-q", "solver", "webapp")  # imports take four times as long without bytecode


def install_chromium() -> None:
    """The headless shell, in which the tests are quicker, unless only a whole Chromium is to be had."""
    if shutil.which(_SHELL):
        return
    with contextlib.suppress(OSError):
        if sys.platform == "linux" and os.geteuid() == 0 and "ID=debian" in Path("/etc/os-release").read_text().split():
            subprocess.call(["apt-get", "update", "-qq"])
            subprocess.call(["apt-get", "install", "-y", "-qq", _SHELL])
    if not (shutil.which(_SHELL) or shutil.which("chromium")):
        run("-m", "playwright", "install", "--with-deps", "chromium")


def run(*arguments: str) -> None:
    _succeed(str(PYTHON), *arguments)


def become(*arguments: str) -> None:
    """Hands over to the environment's Python, which gets the signals and gives the exit status."""
    if sys.platform != "win32":
        os.execv(PYTHON, [str(PYTHON), *arguments])
    else:
        for stop in (signal.SIGINT, signal.SIGBREAK):  # the console sends them to the child as well
            signal.signal(stop, lambda *_: None)
        sys.exit(subprocess.call([str(PYTHON), *arguments]))


def _create() -> None:
    python = os.environ.get("PYTHON", sys.executable)
    if subprocess.call([python, "-c", _IS_RECENT]):
        sys.exit("Orthopack needs Python 3.11 or later: run this with one from python.org, or set PYTHON to one.")
    _succeed(python, "-m", "venv", str(VENV))


def _succeed(*command: str) -> None:
    """A command that fails has said why."""
    if status := subprocess.call(command):
        sys.exit(status)
