"""Puts machine code into this process.

LLVM can do that on any system, but its library takes more memory than most solves. On Linux for x86-64, its objects
only need absolute addresses filled in, so there LLVM is left to the process that compiles.
"""

import ctypes
import functools
import mmap
import platform
import struct
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

AddressOf = Callable[[str], int]

_PROCESSORS = Path("/proc/cpuinfo")
_TRAITS = ("vendor_id", "cpu family", "model", "flags")
_WITHOUT_LLVM = (sys.platform, platform.machine(), sys.maxsize) == ("linux", "x86_64", 2**63 - 1)

# The 64-bit ELF format, as the System V ABI defines it
_HEADER = struct.Struct("<40xQ12xH")  # where the sections are listed, and how many there are
_SECTION = struct.Struct("<4xIQ8xQQIIQ8x")
_SYMBOL = struct.Struct("<I2xHQ8x")  # the start of its name, its section, and its place there
_RELOCATION = struct.Struct("<QIIq")  # its place, its kind, its symbol, and what to add
_SYMBOLS, _RELOCATIONS = 2, 4
_WRITABLE, _ALLOCATED = 1, 2
_ABSOLUTE_ADDRESS = 1


class _Section(NamedTuple):
    kind: int
    flags: int
    start: int
    size: int
    link: int
    subject: int
    alignment: int


@functools.cache
def processor() -> str:
    """Text that differs between any two machines whose machine code may differ."""
    if _WITHOUT_LLVM and _PROCESSORS.exists():
        first = _PROCESSORS.read_text(encoding="utf-8").partition("\n\n")[0]
        return str([line for line in first.splitlines() if line.partition(":")[0].strip() in _TRAITS])
    from solver.runtime import targets

    return str(targets.host())


def linked(code: bytes) -> AddressOf:
    """The code stays in memory for as long as the result does."""
    return (_WITHOUT_LLVM and _linked_directly(code)) or _linked_by_llvm(code)


def _linked_by_llvm(code: bytes) -> AddressOf:
    import llvmlite.binding as llvm

    from solver.runtime import targets

    linker = llvm.create_mcjit_compiler(llvm.parse_assembly(""), targets.native_machine())
    linker.add_object_file(llvm.ObjectFileRef.from_data(code))
    linker.finalize_object()
    return lambda name: int(linker.get_function_address(name))


def _linked_directly(code: bytes) -> AddressOf | None:
    """None if the object needs more than absolute addresses, or the system does not let it run."""
    first, count = _HEADER.unpack_from(code)
    sections = list(map(_Section._make, _SECTION.iter_unpack(code[first : first + count * _SECTION.size])))
    contents = [code[section.start : section.start + section.size] for section in sections]
    image, places = bytearray(), {}
    for number, section in enumerate(sections):
        if section.flags & _ALLOCATED:
            image += bytes(-len(image) % max(section.alignment, 1))
            places[number] = len(image)
            image += contents[number]
    fixes = [
        (places[section.subject] + place, kind, symbol, addend)
        for section, content in zip(sections, contents, strict=True)
        if section.kind == _RELOCATIONS and section.subject in places
        for place, kind, symbol, addend in _RELOCATION.iter_unpack(content)
    ]
    if any(section.flags & _WRITABLE for section in sections) or any(fix[1] != _ABSOLUTE_ADDRESS for fix in fixes):
        return None

    table = next(number for number, section in enumerate(sections) if section.kind == _SYMBOLS)
    text, symbols = contents[sections[table].link], list(_SYMBOL.iter_unpack(contents[table]))
    names = [text[start : text.index(0, start)].decode() for start, _, _ in symbols]
    memory, library = mmap.mmap(-1, len(image), flags=mmap.MAP_PRIVATE), ctypes.CDLL(None)

    def address_of(symbol: int) -> int:
        _, home, place = symbols[symbol]
        if home in places:
            return _start(memory) + places[home] + int(place)
        return ctypes.cast(library[names[symbol]], ctypes.c_void_p).value or 0  # memset and its like

    for place, _, symbol, addend in fixes:
        struct.pack_into("<Q", image, place, address_of(symbol) + addend)
    memory.write(image)
    if library.mprotect(ctypes.c_void_p(_start(memory)), ctypes.c_size_t(len(image)), mmap.PROT_READ | mmap.PROT_EXEC):
        return None
    return lambda name: address_of(names.index(name))


def _start(memory: mmap.mmap) -> int:
    return ctypes.addressof(ctypes.c_char.from_buffer(memory))
