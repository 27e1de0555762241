"""What is to be cut or packed. docs/formats.md describes every key."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import MISSING, dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal

from solver.messages import documents as say
from solver.model.consistency import inconsistencies
from solver.model.errors import FieldPath, InputError, fault_at
from solver.model.item import Item, item_label
from solver.model.keys import GOALS, Goal, Key, described, key, keys_of, record_of, set_keys
from solver.model.kinds import (
    LENGTH,
    TEXT,
    Kind,
    Table,
    list_of,
    nested,
    one_of,
    optional,
    some_of,
    table_of,
    whole,
    written,
)
from solver.model.measures import as_fraction, from_ticks, to_ticks, volume_of
from solver.model.rules import Costs, Rules
from solver.model.stock import Axle, Region, Size, Stock

__all__ = ["Axle", "Costs", "Goal", "Item", "NextStage", "Problem", "Region", "Rules", "Size", "Stock"]

FORMAT_VERSION = 1
MOST_NEXT_STAGES = 8

_ADDED_KEYS = some_of({key.name: described(key) for key in keys_of(Item) if key.name not in ("size", "quantity")})


@dataclass(frozen=True, kw_only=True)
class _Stage:
    goal: Goal = key(
        one_of(*GOALS), MISSING, "translated", "Goal",
        "To place everything in the least stock, or in the least length of one open stock, or to fill the given stock.",
    )  # fmt: skip
    stock: tuple[Stock, ...] = key(
        list_of(record_of(Stock), 1), MISSING, "translated", "Stock",
        "The bars, sheets, rolls, pallets or containers to choose from.",
    )  # fmt: skip
    rules: Rules = key(record_of(Rules), Rules(), "translated", "Rules", "What the saw or the crew requires.")
    costs: Costs[float] = key(
        record_of(Costs), Costs(), "translated", "Costs",
        "What patterns and cuts add to the cost of the stock, and what a remnant takes off.",
    )  # fmt: skip
    then: NextStage | None = key(
        optional(nested("then", lambda: NEXT_STAGE, MOST_NEXT_STAGES)), None, "translated", "Then",
        "How the loaded pieces are packed in their turn: cartons onto pallets, or pallets into trucks.",
        blank="nothing", dimensions=(3,),
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class NextStage(_Stage):
    """A problem whose items are the loaded pieces of the stage before it."""

    item: Table[Any] = key(
        _ADDED_KEYS, Table(), "translated", "Each loaded piece",
        "Item keys that are added to each loaded piece.",
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Problem(_Stage):
    """A job as its user states it. Make one with `from_dict`, which checks it."""

    name: str = key(TEXT, "", "shown", "Name", "The title of the job.")
    unit: str = key(TEXT, "", "shown", "Unit", "The unit of every size, such as mm or in.")
    weight_unit: Literal["", "kg", "lb"] = key(
        one_of("", "kg", "lb"), "", "shown", "Unit of weight", "The unit of every weight.",
    )  # fmt: skip
    notation: Literal["decimal", "fraction", "feet"] = key(
        one_of("decimal", "fraction", "feet"), "decimal", "shown", "Notation",
        "How sizes are written: 29.25, 29 1/4, or 2' 5 1/4\".",
    )  # fmt: skip
    items: tuple[Item, ...] = key(
        list_of(record_of(Item), 1), MISSING, "translated", "Items", "The parts or boxes to place.",
    )  # fmt: skip
    bands: Table[float] = key(
        table_of(LENGTH), Table(), "translated", "Band thickness",
        "The thickness of each edge band by its name. It is taken off the finished size to give the cut size.",
        dimensions=(2,),
    )  # fmt: skip

    @staticmethod
    def from_dict(document: Mapping[str, Any]) -> Problem:
        """The problem that a document states. Raises `InputError` with all that is wrong in it."""
        return PROBLEM(document, ())

    def to_dict(self) -> dict[str, Any]:
        """Its document, ready for JSON, without the keys that have their default."""
        document: dict[str, Any] = written(self)
        heading = {name: document[name] for name in _HEADING if name in document}
        return {"version": FORMAT_VERSION} | heading | document

    @property
    def dimensions(self) -> int:
        """1 for bars, 2 for sheets and rolls, 3 for boxes."""
        return len(self.stock[0].size)

    @property
    def open_axis(self) -> int | None:
        """The axis whose length is to be least, if that is the goal."""
        size = self.stock[0].size
        return size.index(None) if None in size else None

    @cached_property
    def guillotine(self) -> bool:
        """Whether cuts must run from edge to edge, which most rules of the saw imply."""
        return self.dimensions == 2 and any(key.guillotine for key in self._keys_in_force)

    @cached_property
    def tree_rules(self) -> tuple[str, ...]:
        """The keys in force that the placements alone cannot answer for, since they are about the cuts."""
        if not self.guillotine:
            return ()
        names = [key.name for key in self._keys_in_force if key.guillotine and key.name not in ("guillotine", "stages")]
        return (*names, "sequence") if any(item.sequence for item in self.items) else tuple(names)

    @property
    def _keys_in_force(self) -> list[Key]:
        return set_keys(Rules, self.rules) + set_keys(Costs, self.costs)

    def label(self, item: int) -> str:
        """How a message names an item."""
        return item_label(self.items[item].name, item)

    def trims(self, stock: Stock) -> tuple[tuple[float, float], ...]:
        """A stock's trim at the low and the high end of each axis. There is none along z."""
        trim = self.rules.trim if stock.trim is None else stock.trim
        ends = trim if isinstance(trim, tuple) else (trim,) * 4
        return (*zip(ends[::2], ends[1::2], strict=True), (0, 0))[: self.dimensions]

    def margins(self, stock: Stock) -> tuple[tuple[int, int], ...]:
        """In ticks, how far items stay inside each end of each axis: the trim less the overhang."""
        overhangs = (to_ticks(self.rules.overhang),) * 2 + (0,)
        pairs = zip(self.trims(stock), overhangs, strict=False)
        return tuple((to_ticks(low) - overhang, to_ticks(high) - overhang) for (low, high), overhang in pairs)

    def cut_size(self, item: Item) -> Size:
        """Its finished size, less its bands, plus its oversize."""
        if not (self.bands or item.oversize):
            return item.size
        bands = [to_ticks(self.bands.get(name or "", 0)) for name in item.banding]
        sides = zip(item.size, (bands[2] + bands[3], bands[0] + bands[1]), item.oversize or (0, 0), strict=False)
        return tuple(from_ticks(to_ticks(side) - band + to_ticks(extra)) for side, band, extra in sides)

    @cached_property
    def orientations(self) -> tuple[dict[tuple[int, ...], Size], ...]:
        """Each item's cut size in each of its orientations, keyed by the sides in ticks."""
        cut = (replace(item, size=self.cut_size(item)) if self.bands or item.oversize else item for item in self.items)
        return tuple({tuple(map(to_ticks, size)): size for size in item.orientations()} for item in cut)

    def sharing(self, key: str) -> dict[str, list[int]]:
        """The indexes of the items that share each name of a `group`, `match` or `sequence`."""
        shared: dict[str, list[int]] = {}
        for index, item in enumerate(self.items):
            if (name := getattr(item, key)) is not None:
                shared.setdefault(name, []).append(index)
        return shared

    @cached_property
    def stock_costs(self) -> tuple[Fraction, ...]:
        """The cost of one piece of each stock, with the default filled in."""
        volumes = [volume_of(side or 1 for side in stock.size) for stock in self.stock]
        largest = max(volumes)
        return tuple(
            volume / largest if stock.cost is None else as_fraction(stock.cost)
            for stock, volume in zip(self.stock, volumes, strict=True)
        )

    @cached_property
    def values(self) -> tuple[Fraction, ...]:
        """The value of one piece of each item, with the default filled in."""
        return tuple(volume_of(item.size) if item.value is None else as_fraction(item.value) for item in self.items)

    def next_stage(self, items: tuple[Item, ...]) -> Problem:
        """The problem that `then` states, for these loaded pieces."""
        if self.then is None:
            raise ValueError("The problem has no next stage.")
        stage = {key.name: getattr(self.then, key.name) for key in keys_of(_Stage)}
        return replace(self, items=tuple(replace(item, **self.then.item) for item in items), **stage)


_HEADING = ("name", "unit", "weight_unit", "notation", "goal", "stock", "items", "rules")


def _read_version(value: Any, path: FieldPath) -> int:
    version = whole(1)(value, path)
    if version > FORMAT_VERSION:
        raise InputError(fault_at(path, say.NEWER_VERSION, version=version))
    return version


def _with_stock_quantities(document: Any) -> Any:
    """Only `least_stock` has unlimited stock by default."""
    match document:
        case {"goal": "least_length" | "most_value", "stock": [*stock]}:
            counted = [{"quantity": 1, **entry} if isinstance(entry, Mapping) else entry for entry in stock]
            return {**document, "stock": counted}
    return document


def _read_problem(document: Any, path: FieldPath) -> Problem:
    problem = _PROBLEM(_with_stock_quantities(document), path)
    if faults := inconsistencies(problem, path):
        raise InputError(*faults)
    return problem


VERSION = Kind("whole", _read_version, {"type": "integer", "minimum": 1, "maximum": FORMAT_VERSION})
_PROBLEM = record_of(Problem, version=VERSION)
_NEXT_STAGE = record_of(NextStage)
PROBLEM = replace(_PROBLEM, read=_read_problem)
NEXT_STAGE: Kind[NextStage] = replace(
    _NEXT_STAGE, read=lambda document, path: _NEXT_STAGE(_with_stock_quantities(document), path)
)
