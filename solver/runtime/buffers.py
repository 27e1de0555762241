"""The memory that Python owns and kernels work in: flat buffers, tables and records of scalars."""

from __future__ import annotations

import array
import mmap
import struct
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar, cast, get_type_hints, overload

Element = TypeVar("Element", int, float)

_LARGE = 1 << 18


def _zeroed(code: str, count: int) -> memoryview[int]:
    size = count * struct.calcsize(code)
    if sys.platform == "win32" or sys.platform == "emscripten" or size < _LARGE:
        return memoryview(bytearray(size))
    try:
        return memoryview(mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE))  # a page costs nothing until it is touched
    except OSError as error:
        raise MemoryError(f"no room for {size:,} bytes") from error


class Buffer:
    """The type of a kernel's argument. The values are memoryviews, the one array that every engine has."""

    code: ClassVar[Any]
    axes: ClassVar[int]
    shape: tuple[int, ...]

    if TYPE_CHECKING:

        def __len__(self) -> int: ...


class _Row(Buffer, Generic[Element]):
    axes = 1

    @classmethod
    def zeros(cls, length: int) -> Self:
        return cast(Self, _zeroed(cls.code, length).cast(cls.code) if length else cls.of(()))

    @classmethod
    def full(cls, length: int, value: Element) -> Self:
        return cast(Self, memoryview(array.array(cls.code, [value]) * length))

    @classmethod
    def of(cls, values: Iterable[Element]) -> Self:
        return cast(Self, memoryview(array.array(cls.code, values)))

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, index: int) -> Element: ...
        @overload
        def __getitem__(self, index: slice) -> Self: ...
        def __getitem__(self, index: int | slice) -> Element | Self: ...
        def __setitem__(self, index: int | slice, value: Element | Self) -> None: ...
        def __iter__(self) -> Iterator[Element]: ...
        def tolist(self) -> list[Element]: ...


class _Table(Buffer, Generic[Element]):
    """A memoryview cannot have an empty side, so a table has at least one row and one column."""

    axes = 2

    @classmethod
    def zeros(cls, rows: int, columns: int) -> Self:
        shape = max(rows, 1), max(columns, 1)
        return cast(Self, _zeroed(cls.code, shape[0] * shape[1]).cast(cls.code, shape))

    @classmethod
    def full(cls, rows: int, columns: int, value: Element) -> Self:
        shape = max(rows, 1), max(columns, 1)
        return cls._shaped(array.array(cls.code, [value]) * (shape[0] * shape[1]), shape)

    @classmethod
    def of(cls, rows: Iterable[Sequence[Element]]) -> Self:
        listed = list(rows)
        values = array.array(cls.code, [value for row in listed for value in row])
        return cls._shaped(values, (len(listed), len(listed[0]))) if values else cls.zeros(len(listed), 0)

    @classmethod
    def _shaped(cls, values: array.array[Any], shape: tuple[int, int]) -> Self:
        return cast(Self, memoryview(values).cast("B").cast(cls.code, shape))

    if TYPE_CHECKING:

        def __getitem__(self, index: tuple[int, int]) -> Element: ...
        def __setitem__(self, index: tuple[int, int], value: Element) -> None: ...
        def tolist(self) -> list[list[Element]]: ...


class Ints(_Row[int]):
    code = "q"


class Int32s(_Row[int]):
    code = "i"


class Int16s(_Row[int]):
    code = "h"


class Bytes(_Row[int]):
    code = "B"


class Floats(_Row[float]):
    code = "d"


class IntTable(_Table[int]):
    code = "q"


class Int32Table(_Table[int]):
    code = "i"


class Int16Table(_Table[int]):
    code = "h"


class ByteTable(_Table[int]):
    code = "B"


class FloatTable(_Table[float]):
    code = "d"


class Record:
    """Scalars that a kernel may change, declared as annotations of `int` or `float`. They start at zero."""

    _codes: ClassVar[dict[str, str]]

    def __init_subclass__(cls) -> None:
        hints = {name: hint for name, hint in get_type_hints(cls).items() if not name.startswith("_")}
        cls._codes = {name: "d" if hint is float else "q" for name, hint in hints.items()}
        for word, (name, code) in enumerate(cls._codes.items()):
            setattr(cls, name, _field(word, code))

    def __init__(self, **values: float) -> None:
        memory = self._memory = memoryview(bytearray(8 * len(self._codes)))
        self._views: dict[str, memoryview[Any]] = {"q": memory.cast("q"), "d": memory.cast("d")}
        for name, value in values.items():
            if name not in self._codes:
                raise TypeError(f"{type(self).__name__} has no field {name}")
            setattr(self, name, value)


def _field(word: int, code: str) -> property:
    def get(record: Record) -> Any:
        return record._views[code][word]

    def put(record: Record, value: Any) -> None:
        record._views[code][word] = value

    return property(get, put)
