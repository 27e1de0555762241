"""Finds the compiled code of a module: machine code from the cache, or WebAssembly that came with the package.

A process waits for code that is not compiled yet, unless it has asked to interpret the kernels meanwhile.
"""

import ctypes
import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from solver.messages import runtime as messages
from solver.runtime import engines
from solver.runtime.calling import EntryPoint
from solver.runtime.definitions import kernel_modules

log = logging.getLogger(__name__)

Library = Callable[[str], EntryPoint]

WASM_FOLDER = Path(__file__).parent / "wasm"

_ENTRY_POINT = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_int64)  # releases the GIL
_LOOK_SECONDS = 0.25  # between looks at the cache, for a module that is being compiled

_lock = threading.Lock()
_libraries: dict[str, Library] = {}
_next_looks: dict[str, float] = {}
_waits = True
_compiling_seconds = 0.0
_interpreted_calls = 0


def compiling_seconds() -> float:
    """How long this process has waited for the compiler, which no time limit counts."""
    return _compiling_seconds


def interpreted_calls() -> int:
    """How many calls this process has interpreted because their code was still being compiled."""
    return _interpreted_calls


@contextmanager
def waiting_for_compiler(waits: bool) -> Iterator[None]:
    """Unless it `waits`, or its engine is chosen by name, the whole process interprets what is not compiled yet."""
    global _waits
    former, _waits = _waits, waits
    try:
        yield
    finally:
        _waits = former


def prepare() -> None:
    """Compiles every kernel that is not in the cache and loads them all, so that no solve waits for that."""
    if engines.current_engine() != "numba":
        return
    from solver.runtime import cache

    with _lock:
        if (_waits or engines.is_chosen()) and (missing := cache.missing(kernel_modules(), "native")):
            _compiled_now(missing[0])
        for module in kernel_modules():
            if module not in _libraries and (code := cache.read(module, "native")):
                _libraries[module] = _linked(code)


@contextmanager
def compiling_in_background() -> Iterator[bool]:
    """Compiles what is missing for as long as the block lasts, and says whether anything is."""
    if engines.current_engine() != "numba":
        yield False
        return
    from solver.runtime import background, cache

    try:
        yield bool(cache.missing(kernel_modules(), "native")) and background.keep_running()
    finally:
        background.stop()


def library_of(module: str) -> Library | None:
    """None while the module is being compiled in the background, if this process does not wait for that."""
    global _interpreted_calls
    wait = _waits or engines.is_chosen()
    if module not in _libraries and (wait or time.monotonic() >= _next_looks.get(module, 0)):
        with _lock:
            _load(module, wait)
    if module not in _libraries:
        _interpreted_calls += 1
    return _libraries.get(module)


def is_standing_in(module: str) -> bool:
    """Whether the interpreter runs the module's kernels only because they are not compiled yet."""
    return not (_waits or engines.is_chosen()) and engines.HAS_COMPILER and library_of(module) is None


def _load(module: str, wait: bool) -> None:
    if module in _libraries:
        return
    if engines.IN_BROWSER:
        _libraries[module] = ctypes.CDLL(str(WASM_FOLDER / f"{module}.wasm")).__getitem__
        return
    from solver.runtime import cache

    code = cache.read(module, "native")
    if code is None and not wait:
        from solver.runtime import background

        if background.keep_running(module):  # if it has failed, compiling here gives the reason
            _next_looks[module] = time.monotonic() + _LOOK_SECONDS
            return
    _libraries[module] = _linked(code or _compiled_now(module))


def _compiled_now(module: str) -> bytes:
    global _compiling_seconds
    from solver.runtime import building, cache

    started = time.monotonic()
    cache.require_writable()
    log.warning(messages.WAITING_FOR_COMPILER())
    building.build(dict.fromkeys([module, *kernel_modules()]), "native")  # so that no later solve waits
    _compiling_seconds += time.monotonic() - started
    return building.built(module, "native")


def _linked(code: bytes) -> Library:
    from solver.runtime import linking

    address_of = linking.linked(code)
    return lambda name: _ENTRY_POINT(address_of(name))
