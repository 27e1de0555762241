"""How Python calls compiled code, the same for machine code and WebAssembly.

The arguments are flattened into 64-bit words: a scalar is one, a record is its address, and a buffer is its address and
shape. An entry point takes the address of those words.
"""

import ctypes
import struct
from collections.abc import Callable, Iterator
from itertools import chain, compress, count, islice
from operator import attrgetter
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from solver.runtime.buffers import Buffer, Record

EntryPoint = Callable[[Any, Any, Any], int]  # numba's convention: result, exception, then our one argument

_SCALAR_CODES = {int: "q", float: "d", bool: "?"}
_FORM, _SHAPE, _MEMORY = attrgetter("format", "ndim"), attrgetter("shape"), attrgetter("_memory")
_AT_START = ctypes.c_char * 0  # fits an empty buffer too


def members_of(annotation: Any) -> dict[str, Any] | None:
    """The annotations inside a tuple or a named tuple, by name."""
    if get_origin(annotation) is tuple:
        return {str(place): member for place, member in enumerate(get_args(annotation))}
    return get_type_hints(annotation) if issubclass(annotation, tuple) else None


def describe(annotation: Any) -> str:
    """Text that changes whenever the layout in memory does."""
    if (members := members_of(annotation)) is not None:
        return str({name: describe(member) for name, member in members.items()})
    if issubclass(annotation, Buffer):
        return f"{annotation.axes} axes of {annotation.code}"
    return str(annotation._codes) if issubclass(annotation, Record) else str(annotation.__name__)


class Signature(NamedTuple):
    name: str
    parameters: dict[str, Any]
    result: Any

    def bind(self, entry_point: EntryPoint) -> Callable[..., Any]:
        flattener = _Flattener(self.name, self.parameters)
        words = struct.Struct("".join(code for hint in self.parameters.values() for code in _word_codes(hint)))
        result = struct.Struct("".join(_result_codes(self.result)))
        words_type, result_type = ctypes.c_char * words.size, ctypes.c_char * (result.size + 8)

        def call(*arguments: Any) -> Any:
            inputs = words_type.from_buffer_copy(words.pack(*flattener.words(arguments)))
            output, exception = result_type(), ctypes.c_void_p()
            status = entry_point(output, ctypes.byref(exception), ctypes.c_int64(ctypes.addressof(inputs)))
            if status not in (0, -2):  # numba's codes for a value and for None
                raise RuntimeError(f"The kernel {self.name} raised an exception: run it on the python engine to see it")
            return _rebuilt(self.result, iter(result.unpack_from(output)))

        return call


def _word_codes(annotation: Any) -> str:
    if (members := members_of(annotation)) is not None:
        return "".join(map(_word_codes, members.values()))
    if issubclass(annotation, Buffer):
        return "q" * (1 + int(annotation.axes))
    return "d" if annotation is float else "q"


def _result_codes(annotation: Any) -> str:
    if (members := members_of(annotation)) is not None:
        return "".join(map(_result_codes, members.values()))
    return "" if annotation is type(None) else _SCALAR_CODES[annotation]


def _rebuilt(annotation: Any, values: Iterator[Any]) -> Any:
    if annotation in _SCALAR_CODES or annotation is type(None):
        return next(values, None)
    if get_origin(annotation) is tuple:
        return tuple([_rebuilt(member, values) for member in get_args(annotation)])
    return annotation(*[_rebuilt(member, values) for member in get_type_hints(annotation).values()])


class _Flattener:
    """A search may pass a hundred buffers to a call of microseconds, so each step here treats them all at once."""

    def __init__(self, name: str, parameters: dict[str, Any]) -> None:
        leaves = [(f"{name}.{key}", hint) for key, hint in parameters.items()]
        self.tuples: list[int] = []  # where to spread one out, in turn
        place = 0
        while place < len(leaves):
            if (members := members_of(leaves[place][1])) is None:
                place += 1
            else:
                self.tuples.append(place)
                leaves[place : place + 1] = [(f"{leaves[place][0]}.{key}", hint) for key, hint in members.items()]
        self.leaves = leaves
        self.is_buffer = [issubclass(hint, Buffer) for _, hint in leaves]
        self.is_record = [issubclass(hint, Record) for _, hint in leaves]
        self.forms = [(hint.code, hint.axes) for _, hint in compress(leaves, self.is_buffer)]
        self.records = [hint for _, hint in compress(leaves, self.is_record)]

        buffers, records = count(len(leaves)), count(len(leaves) + len(self.forms))
        sides = count(len(leaves) + len(self.forms) + len(self.records))
        self.order: list[int] = []  # of the words, among the leaves, the addresses and the sides
        for place, (_, hint) in enumerate(leaves):
            if self.is_buffer[place]:
                self.order += next(buffers), *islice(sides, hint.axes)
            else:
                self.order.append(next(records) if self.is_record[place] else place)

    def words(self, arguments: tuple[Any, ...]) -> Iterator[Any]:
        values = list(arguments)
        for place in self.tuples:
            values[place : place + 1] = values[place]
        views, records = list(compress(values, self.is_buffer)), list(compress(values, self.is_record))
        if not (
            len(values) == len(self.leaves)
            and list(map(type, records)) == self.records
            and set(map(type, views)) <= {memoryview}
            and list(map(_FORM, views)) == self.forms
        ):
            raise TypeError(self._fault(values))
        values += map(ctypes.addressof, map(_AT_START.from_buffer, chain(views, map(_MEMORY, records))))
        values += chain.from_iterable(map(_SHAPE, views))
        return map(values.__getitem__, self.order)

    def _fault(self, values: list[Any]) -> str:
        """Compiled code trusts its arguments, so this is where a wrong one is caught."""
        for (name, hint), value in zip(self.leaves, values, strict=False):
            if issubclass(hint, Buffer):
                is_right = isinstance(value, memoryview) and _FORM(value) == (hint.code, hint.axes)
            else:
                is_right = type(value) is hint or not issubclass(hint, Record)
            if not is_right:
                return f"{name} is not {hint.__name__}"
        return f"{len(values)} values were given for {len(self.leaves)}"
