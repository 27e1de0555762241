"""An entry of the stock library: a stock as in a problem, and what a problem has no key for."""

from __future__ import annotations

import re
import secrets
from dataclasses import dataclass, replace
from typing import Any

from solver import InputError, Problem
from solver.files.readers.materials import spelling_of
from solver.model.carriers import carrier_of
from solver.model.errors import FieldPath
from solver.model.keys import record_of
from solver.model.kinds import FLAG, TEXT, Kind, one_of, optional, some_of, whole, written
from solver.model.problem import Stock
from solver.reports import format_size
from webapp.messages import workspace as say
from webapp.workspace.units import UNIT, converted, kilograms_in, ratio

Document = dict[str, Any]

SIDES_OF_KINDS = {
    "sheet": (2,),
    "bar": (1,),
    "roll": (2,),
    "offcut": (1, 2),
    "carton": (3,),
    "pallet": (2, 3),
    "vehicle": (3,),
}
_OWN_KEYS: dict[str, Kind[Any]] = {
    "kind": one_of(*SIDES_OF_KINDS),
    "unit": UNIT,
    "grain": FLAG,
    "number": optional(whole(1)),
    "origin": TEXT,
}
_ENTRY = some_of({**record_of(Stock).members, **_OWN_KEYS, "weight_unit": one_of("kg", "lb")}, ["size"])


@dataclass(frozen=True, kw_only=True)
class Entry:
    """A `quantity` of None is not counted, but bought as needed. A roll's `cost` is for a metre, or a foot."""

    stock: Stock
    kind: str
    unit: str
    grain: bool = False  # along the first side
    number: int | None = None  # an offcut's, as on its label
    origin: str = ""  # the job that left an offcut

    @property
    def id(self) -> str:
        return self.stock.id or ""

    @property
    def title(self) -> str:
        return self.stock.name or self.stock.material or self.size_text

    @property
    def size_text(self) -> str:
        notation: Any = "fraction" if self.unit == "in" else "decimal"
        shown = Problem(goal="least_stock", stock=(self.stock,), items=(), unit=self.unit, notation=notation)
        return format_size(self.stock.size, shown)

    @property
    def is_used_up(self) -> bool:
        """Whether a booking lowers its quantity. A vehicle comes back."""
        return self.stock.quantity is not None and self.kind != "vehicle"

    def changed(self, **keys: Any) -> Entry:
        return replace(self, stock=replace(self.stock, **keys))

    def as_stock(self, unit: str, weight_unit: str = "kg") -> Stock:
        stock = converted(self.stock, ratio(self.unit, unit), 1 / kilograms_in(weight_unit))
        return replace(stock, cost=None, quantity=1) if None in stock.size else stock

    def is_same_as(self, stock: Stock, unit: str) -> bool:
        """Whether a job's stock has its size and material."""
        same_size = stock.size in (self.stock.size, self.as_stock(unit).size)
        return same_size and spelling(stock.material) == spelling(self.stock.material)

    def to_dict(self) -> Document:
        own = {key: value for key in _OWN_KEYS if (value := getattr(self, key))}
        return {**written(self.stock), **own}


def new_stock_id() -> str:
    """Short enough to type, with a letter first so that a spreadsheet does not take it for a number."""
    return f"s{secrets.token_hex(5)}"


def is_id(text: str) -> bool:
    return bool(re.fullmatch("[0-9a-z]{1,32}", text))


def spelling(name: str | None) -> str:
    return spelling_of(name or "")


def read_entry(document: Any, unit: str, path: FieldPath = ()) -> Entry:
    """`unit` is for an entry that names none. Raises `InputError` unless a problem would take its stock."""
    entry = stored_entry(document, unit, path)
    stock = entry.stock
    is_open = None in stock.size
    if len(stock.size) not in SIDES_OF_KINDS[entry.kind] or (len(stock.size) < 3 and is_open != (entry.kind == "roll")):
        raise InputError(say.WRONG_SIDES(name=entry.title, kind=say.KINDS[entry.kind]()))
    if is_open and stock.quantity is not None:
        raise InputError(say.OPEN_STOCK_COUNTED(name=entry.title))
    goal = "least_length" if is_open else "least_stock"
    Problem.from_dict(
        {"goal": goal, "stock": [written(entry.as_stock(entry.unit))], "items": [{"size": [1] * len(stock.size)}]}
    )
    return entry


def stored_entry(document: Any, unit: str = "", path: FieldPath = ()) -> Entry:
    """For one that `read_entry` has passed before."""
    given = dict(_ENTRY(document, path))
    own = {key: given.pop(key) for key in _OWN_KEYS if key in given}
    weights = kilograms_in(given.pop("weight_unit", ""))
    stock = converted(Stock(**given), weights=weights)
    return replace(Entry(stock=stock, kind=_likely_kind(stock), unit=unit), **own)


def _likely_kind(stock: Stock) -> str:
    if len(stock.size) < 3:
        return "bar" if len(stock.size) == 1 else "roll" if None in stock.size else "sheet"
    carrier = carrier_of(stock) or ("pallet" if None in stock.size else "carton")
    return "vehicle" if carrier in ("truck", "container") else carrier
