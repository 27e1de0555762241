"""Where everything goes. docs/formats.md describes every key."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from solver.messages import documents as say
from solver.messages import in_english
from solver.model.cut_tree import MOST_STAGES, CutPiece, CutTree
from solver.model.errors import FieldPath, InputError, InputFault, fault_at
from solver.model.kinds import (
    FLAG,
    POSITION,
    SIDE,
    TEXT,
    Kind,
    list_of,
    nested,
    number,
    one_of,
    optional,
    record,
    whole,
    written,
)
from solver.model.measures import to_ticks, volume_of
from solver.model.problem import FORMAT_VERSION, MOST_NEXT_STAGES, PROBLEM, VERSION, Problem
from solver.model.stock import CORNER, REGION, SIZE, Region, Size


@dataclass(frozen=True, slots=True)
class Placement:
    """One piece of an item, by its lowest corner and its size as placed."""

    item: int
    position: Size
    size: Size


@dataclass(frozen=True, slots=True)
class Piece:
    """A piece of a recursive decomposition. Level 0 is the whole, and the pieces inside a piece follow it."""

    level: int
    regions: tuple[Region, ...]


@dataclass(frozen=True, slots=True)
class Pattern:
    """How `repeat` pieces of one stock are filled. In 3D the placements are in loading order."""

    stock: int
    repeat: int
    placements: tuple[Placement, ...]
    decomposition: tuple[Piece, ...] = ()
    cuts: CutTree[float] | None = None  # on a sheet with cuts from edge to edge


@dataclass(frozen=True, slots=True)
class Unplaced:
    """Pieces of an item that were left out, and why."""

    item: int
    quantity: int | None
    reason: str


def pieces_in(patterns: Iterable[Pattern]) -> Counter[int]:
    counts = Counter[int]()
    for pattern in patterns:
        for placement in pattern.placements:
            counts[placement.item] += pattern.repeat
    return counts


def stock_in(patterns: Iterable[Pattern]) -> Counter[int]:
    counts = Counter[int]()
    for pattern in patterns:
        counts[pattern.stock] += pattern.repeat
    return counts


def length_in(problem: Problem, patterns: Iterable[Pattern], axis: int) -> int:
    """In ticks, along the open side, with its trim."""
    trim = to_ticks(problem.trims(problem.stock[0])[axis][1])
    placements = (placement for pattern in patterns for placement in pattern.placements)
    return max((to_ticks(one.position[axis]) + to_ticks(one.size[axis]) + trim for one in placements), default=0)


@dataclass(frozen=True, kw_only=True)
class Layout:
    """An answer to a problem. One that comes from outside is only a claim until `check` has passed it."""

    problem: Problem
    patterns: tuple[Pattern, ...]
    unplaced: tuple[Unplaced, ...]
    objective: float
    bound: float
    optimal: bool
    method: str = ""
    engine: str = "python"
    seconds: float = 0
    notes: tuple[str, ...] = ()  # what a reader should know about the search, such as that it was cut short
    reason: str = ""  # why the bound holds
    then: Layout | None = None  # how the loaded pieces are packed in their turn: its item `i` is pattern `i`

    @staticmethod
    def from_dict(document: Mapping[str, Any]) -> Layout:
        """The layout that a document states. Raises `InputError` if it is malformed; `check` judges the rest."""
        return LAYOUT(document, ())

    def to_dict(self) -> dict[str, Any]:
        """Its document, ready for JSON."""
        extras = in_english({"notes": list(self.notes), "reason": self.reason})
        extras["then"] = self.then and self.then.to_dict()
        return {
            "version": FORMAT_VERSION,
            "problem": self.problem.to_dict(),
            "patterns": [self._pattern_document(pattern) for pattern in self.patterns],
            "unplaced": in_english(written(self.unplaced)),
            "objective": self.objective,
            "bound": self.bound,
            "optimal": self.optimal,
            "method": self.method,
            "engine": self.engine,
            "seconds": self.seconds,
        } | {name: extra for name, extra in extras.items() if extra}

    def placed(self) -> Counter[int]:
        """How many pieces of each item are placed, by the item's index."""
        return pieces_in(self.patterns)

    def stock_used(self) -> Counter[int]:
        """How many pieces of each stock are used, by the stock's index."""
        return stock_in(self.patterns)

    def centre_of_gravity(self, pattern: Pattern) -> Size:
        """The centre of a pattern's weight, or of its volume if nothing in it has a weight."""
        placements = pattern.placements
        weights = [self.problem.items[placement.item].weight for placement in placements]
        if not any(weights):
            weights = [float(volume_of(placement.size)) for placement in placements]

        def centre(axis: int) -> float:
            middles = (placement.position[axis] + placement.size[axis] / 2 for placement in placements)
            return sum(weight * middle for weight, middle in zip(weights, middles, strict=True)) / sum(weights)

        return tuple(map(centre, range(self.problem.dimensions)))

    def _pattern_document(self, pattern: Pattern) -> dict[str, Any]:
        placements = [
            {"item": placement.item, "position": list(placement.position), "size": list(placement.size)}
            for placement in pattern.placements
        ]
        document: dict[str, Any] = {"stock": pattern.stock, "repeat": pattern.repeat, "placements": placements}
        if pattern.cuts:
            document["cuts"] = {"axis": pattern.cuts.axis, "pieces": _pieces_document(pattern.cuts.pieces)}
        if pattern.decomposition:
            document["decomposition"] = written(pattern.decomposition)
        if self.problem.dimensions == 3:
            document["centre_of_gravity"] = [round(along, 3) for along in self.centre_of_gravity(pattern)]
        return document


def _pieces_document(pieces: Iterable[CutPiece[float]]) -> list[dict[str, Any]]:
    return [
        {"start": piece.start, "length": piece.length, "pieces": _pieces_document(piece.pieces)}
        if piece.placement is None
        else {"start": piece.start, "length": piece.length, "placement": piece.placement}
        for piece in pieces
    ]


def _read_layout(document: Any, path: FieldPath) -> Layout:
    layout = _LAYOUT(document, path)
    if fault := next(_dangling_references(layout, path), None):
        raise InputError(fault)
    return layout


_PIECES = nested("pieces", lambda: CUT_PIECES, MOST_STAGES)
CUT_PIECES: Kind[tuple[CutPiece[float], ...]] = list_of(
    record(CutPiece, start=POSITION, length=SIDE, placement=optional(whole()), pieces=_PIECES)
)
_PATTERN = record(
    Pattern,
    stock=whole(),
    repeat=whole(1, 10**15),
    placements=list_of(record(Placement, item=whole(), position=CORNER, size=SIZE), 1),
    cuts=optional(record(CutTree, axis=whole(0, 1), pieces=_PIECES)),
    decomposition=list_of(record(Piece, level=whole(0, 10_000), regions=list_of(REGION))),
    centre_of_gravity=list_of(number(-1e10), 3, 3),
)
_LAYOUT: Kind[Layout] = record(
    Layout,
    problem=PROBLEM,
    patterns=list_of(_PATTERN),
    unplaced=list_of(record(Unplaced, item=whole(), quantity=optional(whole(1)), reason=TEXT)),
    objective=number(0, 1e60),
    bound=number(0, 1e60),
    optimal=FLAG,
    method=TEXT,
    engine=one_of("numba", "wasm", "python"),
    seconds=number(),
    notes=list_of(TEXT),
    reason=TEXT,
    then=optional(replace(nested("then", lambda: LAYOUT, MOST_NEXT_STAGES), schema={"$ref": "#/$defs/layout"})),
    version=VERSION,
)
LAYOUT: Kind[Layout] = replace(_LAYOUT, read=_read_layout)


def _dangling_references(layout: Layout, path: FieldPath) -> Iterator[InputFault]:
    problem = layout.problem
    dimensions, items = problem.dimensions, len(problem.items)
    for index, pattern in enumerate(layout.patterns):
        place = (*path, "patterns", index)
        if pattern.stock >= len(problem.stock):
            yield fault_at((*place, "stock"), say.NO_SUCH_STOCK, limit=len(problem.stock))
        for rank, placement in enumerate(pattern.placements):
            if placement.item >= items:
                yield fault_at((*place, "placements", rank, "item"), say.NO_SUCH_ITEM, limit=items)
            if not len(placement.position) == len(placement.size) == dimensions:
                yield fault_at((*place, "placements", rank), say.LAYOUT_SIDES, dimensions=dimensions)
        if pattern.cuts and (dimensions == 3 or pattern.cuts.axis >= dimensions):
            yield fault_at((*place, "cuts"), say.OTHER_DIMENSIONS, dimensions=dimensions)
        if pattern.cuts and max(pattern.cuts.order(), default=0) >= len(pattern.placements):
            yield fault_at((*place, "cuts"), say.NO_SUCH_PLACEMENT, limit=len(pattern.placements))
        for rank, piece in enumerate(pattern.decomposition):
            if any(not len(region.position) == len(region.size) == dimensions for region in piece.regions):
                yield fault_at((*place, "decomposition", rank), say.LAYOUT_SIDES, dimensions=dimensions)
    for index, entry in enumerate(layout.unplaced):
        if entry.item >= items:
            yield fault_at((*path, "unplaced", index, "item"), say.NO_SUCH_ITEM, limit=items)
