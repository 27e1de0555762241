"""A problem as methods see it: one material, in whole numbers.

Kerf, trim and overhang are already folded into the sizes, so parts may touch one another and the walls. Every part fits
some bin. A closed side is below 2**30, a closed bin's volume below 2**53, and a value, cost or weight below 2**40.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from operator import add, le, lt, sub
from typing import Literal, NamedTuple

from solver.model.cut_tree import CutPiece, CutTree
from solver.model.item import Item, ItemTerms, item_label
from solver.model.keys import Goal, keys_of, set_keys
from solver.model.rules import Costs, Rules, RuleTerms
from solver.model.stock import Axle, Stock, StockTerms

Vector = tuple[int, ...]

Kind = Literal["bars", "line", "bar", "sheets", "strip", "sheet", "containers", "strip3d", "container"]
KINDS: dict[Goal, tuple[Kind, Kind, Kind]] = {  # in one, two and three dimensions
    "least_stock": ("bars", "sheets", "containers"),
    "least_length": ("line", "strip", "strip3d"),
    "most_value": ("bar", "sheet", "container"),
}

Rule = str  # one of `RULES`

_KEYS = {key.name: key for holder in (Item, Stock, Rules) for key in keys_of(holder)}
_KEYS |= {f"costs.{key.name}": key for key in keys_of(Costs)}
RESTRICTIONS: frozenset[Rule] = frozenset(  # a bound that ignores these still holds
    {name for name, key in _KEYS.items() if key.effect == "tightens"}
    | {"stock_sizes"}  # more than one kind of bin
    | {"stock_quantity"}  # least_stock: the bins may run out; most_value: more than one piece is to be filled
)
RULES = RESTRICTIONS | {name for name, key in _KEYS.items() if key.effect == "loosens"}


class Box(NamedTuple):
    """The space from `low` up to `high`."""

    low: Vector
    high: Vector

    @property
    def volume(self) -> int:
        return math.prod(map(sub, self.high, self.low))

    def overlaps(self, other: Box) -> bool:
        return all(map(lt, self.low, other.high)) and all(map(lt, other.low, self.high))


@dataclass(frozen=True, slots=True)
class Part(ItemTerms[int]):
    """A kind of item. "As many as fit" is a quantity that cannot be reached."""

    shapes: tuple[Vector, ...]  # the sizes that it may be placed with
    quantity: int
    value: int  # unless the goal is most_value, its true volume: what counts when not everything can be placed
    _: KW_ONLY
    row: Vector = ()  # the lengths of the grain-matched fronts that it joins, along the job's `row_axis`
    name: str = ""
    item: int = 0  # its index in the problem

    @property
    def label(self) -> str:
        return item_label(self.name, self.item)

    @property
    def volume(self) -> int:
        return math.prod(self.shapes[0])


@dataclass(frozen=True, slots=True)
class Bin(StockTerms[int]):
    """A kind of stock. An open side is long enough for all the parts in a row."""

    size: Vector
    quantity: int | None = None
    cost: int = 1
    _: KW_ONLY
    blocked: tuple[Box, ...] = ()  # inside the bin; they may overlap one another
    defects: tuple[Box, ...] = ()  # the blocked regions, grown by a kerf as parts are: no cut lies strictly inside one
    axles: tuple[Axle[int], ...] = ()  # none, or two in rising order
    trims: tuple[tuple[float, float], ...] = ()  # what lies before and beyond the bin along each axis
    is_truck: bool = False

    @property
    def volume(self) -> int:
        return math.prod(self.size)

    def admits(self, shape: Vector) -> bool:
        """Whether a shape fits between the walls and passes the door, head on or sideways."""
        if self.door and (min(shape[:2]) > self.door[0] or shape[2] > self.door[1]):
            return False
        return all(map(le, shape, self.size))

    def takes(self, part: Part) -> bool:
        """Whether it admits one of a part's shapes, and carries its weight."""
        return any(map(self.admits, part.shapes)) and (self.max_weight is None or part.weight <= self.max_weight)


_NO_COSTS: Costs[int] = Costs()


@dataclass(frozen=True)
class Job(RuleTerms[int]):
    """`balance` is measured from the bin's centre, as a share of its side, and an open side is exempt.

    Where a rule is about the cuts, the kerf and the bins are whole multiples of the unit, so nothing is rounded.
    """

    goal: Goal
    bins: tuple[Bin, ...]
    parts: tuple[Part, ...]
    open_axis: int | None = None  # least_length only. In 2D it is always y; gravity keeps it as given in 3D
    _: KW_ONLY
    support: float = 0
    min_offcut: int = 0
    row_axis: int = 0
    costs: Costs[int] = _NO_COSTS

    @property
    def dimensions(self) -> int:
        return len(self.bins[0].size)

    @property
    def kind(self) -> Kind:
        return KINDS[self.goal][self.dimensions - 1]

    @cached_property
    def piece_count(self) -> int:
        return sum(part.quantity for part in self.parts)

    @cached_property
    def total_volume(self) -> int:
        return sum(part.volume * part.quantity for part in self.parts)

    @cached_property
    def total_value(self) -> int:
        return sum(part.value * part.quantity for part in self.parts)

    @cached_property
    def rules(self) -> frozenset[Rule]:
        """The rules that can rule a packing out, and that a method must therefore honour."""
        stated = {key.name for key in set_keys(RuleTerms, self)} - {"support"}
        stated |= {f"costs.{key.name}" for key in set_keys(Costs, self.costs)}
        for holder, entries in ((ItemTerms, self.parts), (StockTerms, self.bins)):
            stated |= {key.name for key in keys_of(holder) if key.is_set_in(entries)}
        stated |= {"support", "blocked", "axles", "match", "stock_sizes", "stock_quantity"}
        return frozenset(rule for rule in stated & RULES if rule not in _BINDS or _BINDS[rule](self))

    @property
    def in_order(self) -> bool:
        """Whether the order of a packing's fills matters."""
        return not self.rules.isdisjoint(("sequence", "stock_in_order", "costs.remnant"))

    def fits_everything(self, bin_: Bin) -> bool:
        """Whether each part fits this one of its bins."""
        return len(self.bins) == 1 or all(map(bin_.takes, self.parts))

    def with_quantities(self, quantities: Iterable[int]) -> tuple[Job, list[int]]:
        """The job for other quantities, without the parts that have none, and each remaining part's index here."""
        kept = [(index, quantity) for index, quantity in enumerate(quantities) if quantity > 0]
        parts = tuple(replace(self.parts[index], quantity=quantity) for index, quantity in kept)
        return replace(self, parts=parts), [index for index, _ in kept]


def _may_run_out(job: Job) -> bool:
    if job.goal == "least_stock":
        return any(bin_.quantity is not None and bin_.quantity < job.piece_count for bin_ in job.bins)
    return any(bin_.quantity != 1 for bin_ in job.bins)


def _may_be_too_heavy(job: Job) -> bool:
    weight = sum(part.weight * part.quantity for part in job.parts)
    return any(bin_.max_weight is not None and bin_.max_weight < weight for bin_ in job.bins)


def _may_mix_materials(job: Job) -> bool:
    wanted = {part.material for part in job.parts} - {None}
    return bool(wanted) and len(wanted.union(bin_.material for bin_ in job.bins) - {None}) > 1


def _is_shared(names: Iterable[str | None]) -> bool:
    return any(count > 1 for name, count in Counter(names).items() if name is not None)


_BINDS: dict[Rule, Callable[[Job], bool]] = {  # a key that is stated binds, unless it is listed here and cannot
    "axles": lambda job: any(bin_.axles for bin_ in job.bins) and any(part.weight for part in job.parts),
    "blocked": lambda job: any(bin_.blocked for bin_ in job.bins),
    "book": lambda job: job.costs.cut > 0,
    "cuts_avoid_blocked": lambda job: any(bin_.defects for bin_ in job.bins),
    "door": lambda job: any(b.door and not b.admits(shape) for b in job.bins for p in job.parts for shape in p.shapes),
    "drop": lambda job: len({part.drop for part in job.parts} - {None}) > 1,
    "final_cut": lambda job: job.stages is not None,
    "group": lambda job: _is_shared(part.group for part in job.parts for _ in range(min(part.quantity, 2))),
    "match": lambda job: job.guillotine and any(part.row for part in job.parts),
    "material": _may_mix_materials,
    "max_per_stock": lambda job: any((part.max_per_stock or math.inf) < part.quantity for part in job.parts),
    "max_weight": _may_be_too_heavy,
    "sequence": lambda job: _is_shared(part.sequence for part in job.parts),
    "stock_in_order": lambda job: len(job.bins) > 1,
    "stock_quantity": _may_run_out,
    "stock_sizes": lambda job: len(job.bins) > 1,
    "support": lambda job: job.support > 0,
}


class Spot(NamedTuple):
    """One piece of a part, by its lowest corner and its shape."""

    part: int
    position: Vector
    shape: Vector

    @property
    def box(self) -> Box:
        return Box(self.position, tuple(map(add, self.position, self.shape)))


def renumbered(spots: Iterable[Spot], parts: Sequence[int] | Mapping[int, int]) -> list[Spot]:
    """The spots in another job, given the index there of each part."""
    return [Spot(parts[part], position, shape) for part, position, shape in spots]


class Region(NamedTuple):
    """A piece of a recursive decomposition. Level 0 is the whole, and the regions inside a region follow it."""

    level: int
    boxes: tuple[Box, ...]


class Fill(NamedTuple):
    """How `repeat` bins of one kind are filled. In 3D a spot follows those that it rests on.

    `cuts` has pieces that touch, as parts do, and each front of a matched row is a piece that names the row's spot.
    Without it a tree is worked out from the spots, which answers for `guillotine` and `stages` alone.
    """

    bin: int
    spots: Sequence[Spot]
    repeat: int = 1
    decomposition: Sequence[Region] = ()
    cuts: CutTree[int] | None = None

    def tree(self) -> CutTree[int]:
        """Its cuts. Those of a bar need not be given."""
        placed = sorted((spot.position[0], spot.shape[0], rank) for rank, spot in enumerate(self.spots))
        return self.cuts or CutTree(0, tuple(CutPiece(*piece) for piece in placed))

    def cut_count(self, job: Job) -> int:
        tree, size = self.tree(), job.bins[self.bin].size
        return _cut_count(tree.pieces, (0, size[tree.axis]), (0, size[tree.axis - 1]))

    def remnant(self, job: Job) -> float:
        """The share of the stock that lies beyond the last cut of stage 1."""
        tree, bin_ = self.tree(), job.bins[self.bin]
        last, (before, beyond) = tree.pieces[-1], bin_.trims[tree.axis] if bin_.trims else (0, 0)
        end = bin_.size[tree.axis] - job.kerf + beyond
        return max(end - last.start - last.length, 0) / (before + end)


def _cut_count(pieces: Sequence[CutPiece[int]], along: tuple[int, int], across: tuple[int, int]) -> int:
    spans = [(piece.start, piece.start + piece.length) for piece in pieces]
    inner = (_cut_count(piece.pieces, across, span) for piece, span in zip(pieces, spans, strict=True) if piece.pieces)
    return len({end for span in spans for end in span}.difference(along)) + sum(inner)


class Packing(NamedTuple):
    """A valid answer to a job. It may leave parts out, but never places more than were asked for."""

    fills: Sequence[Fill]

    def counts(self, job: Job) -> list[int]:
        """How many pieces of each part are placed."""
        counts = [0] * len(job.parts)
        for fill in self.fills:
            for spot in fill.spots:
                counts[spot.part] += fill.repeat
        return counts

    def value(self, job: Job) -> int:
        return sum(part.value * count for part, count in zip(job.parts, self.counts(job), strict=True))

    def objective(self, job: Job) -> int:
        """Value, cost or length, as the goal has it."""
        if job.goal == "most_value":
            return self.value(job)
        if job.open_axis is None:
            stock = sum(job.bins[fill.bin].cost * fill.repeat for fill in self.fills if fill.spots)
            return stock if job.costs == _NO_COSTS else stock + self._running_costs(job)
        axis = job.open_axis
        return max((spot.position[axis] + spot.shape[axis] for fill in self.fills for spot in fill.spots), default=0)

    def patterns(self, job: Job) -> list[Fill]:
        """The fills as a layout lists them: equal ones once, unless a sequence keeps them apart."""
        merged: list[Fill | None] = []
        places: dict[tuple[int, frozenset[Spot]], int] = {}
        for fill in filter(lambda fill: fill.spots, self.fills):
            key, repeat = (fill.bin, frozenset(fill.spots)), fill.repeat
            place = places.get(key)
            if place is not None and (place == len(merged) - 1 or "sequence" not in job.rules):
                repeat, merged[place] = repeat + (merged[place] or fill).repeat, None
            places[key] = len(merged)
            merged.append(fill._replace(repeat=repeat))
        return [fill for fill in merged if fill]

    def _running_costs(self, job: Job) -> int:
        costs, patterns = job.costs, self.patterns(job)
        total = costs.pattern * len(patterns)
        if costs.cut:
            total += costs.cut * sum(fill.cut_count(job) * -(-fill.repeat // job.book) for fill in patterns)
        if costs.remnant and patterns:
            total -= math.ceil(costs.remnant * patterns[-1].remnant(job) * job.bins[patterns[-1].bin].cost)
        return total


NOTHING = Packing(())
