"""Compiled kernels on disk: those that came with a wheel, and those that this machine has made.

An entry is named after all that went into it, and starts with a checksum, since damaged machine code would crash the
process. A damaged entry counts as missing, so it is built again.
"""

import contextlib
import functools
import hashlib
import os
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal

import llvmlite
import platformdirs

from solver.messages import runtime as messages
from solver.model.errors import InputError
from solver.runtime import linking
from solver.runtime.fingerprints import fingerprint

Target = Literal["llvm", "native", "wasm"]

PREBUILT = Path(__file__).with_name("prebuilt")

_CHECKSUM_BYTES = 32
_FRONT_END = ("extension.py", "translation.py")
_BACK_END = ("targets.py",)


def folder() -> Path:
    return Path(os.environ.get("ORTHOPACK_CACHE") or platformdirs.user_cache_dir("orthopack")).absolute() / "kernels"


def path_of(module: str, target: Target) -> Path:
    digest = hashlib.sha256(f"{fingerprint(module)} {_toolchain(target)}".encode()).hexdigest()
    return folder() / f"{module}-{digest[:20]}.{target}"


def read(module: str, target: Target) -> bytes | None:
    """None if there is no sound entry."""
    path = path_of(module, target)
    for place in (PREBUILT / path.name, path):
        with contextlib.suppress(OSError):
            entry = place.read_bytes()
            if entry[:_CHECKSUM_BYTES] == hashlib.sha256(code := entry[_CHECKSUM_BYTES:]).digest():
                return code
    return None


def write(path: Path, code: bytes) -> None:
    """No reader sees half an entry. One writer at a time, which holds `lock_path`."""
    unfinished = path.with_name(f"{path.name}.unfinished")
    with unfinished.open("wb") as file:
        file.write(hashlib.sha256(code).digest() + code)
        file.flush()
        os.fsync(file.fileno())
    unfinished.replace(path)


def missing(modules: Iterable[str], target: Target) -> list[str]:
    return [module for module in modules if read(module, target) is None]


def lock_path(module: str, target: Target) -> Path:
    return Path(f"{path_of(module, target)}.lock")


def request_path(module: str) -> Path:
    """While this file exists, a solve is waiting for the module, so the compiler takes it first."""
    return folder() / f"{module}.wanted"


def require_writable() -> None:
    with writing():
        folder().mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder()).close()


@contextlib.contextmanager
def writing() -> Iterator[None]:
    """Turns a failure of the disk into advice."""
    try:
        yield
    except OSError as error:
        raise InputError(messages.CACHE_UNWRITABLE(folder=str(folder()), reason=error.strerror)) from None


@functools.cache
def _toolchain(target: Target) -> str:
    files = _FRONT_END if target == "llvm" else _FRONT_END + _BACK_END
    sources = [Path(__file__).with_name(file).read_text(encoding="utf-8") for file in files]
    return str([*sources, llvmlite.__version__, linking.processor() if target == "native" else ""])
