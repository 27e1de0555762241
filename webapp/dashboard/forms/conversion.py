"""Rewrites a draft in other units, cell by cell, so that one which is unfinished or wrong converts too."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from solver.files.readers.units import KILOGRAMS, MILLIMETRES
from solver.model.keys import keys_of
from solver.model.kinds import Kind
from solver.model.problem import NEXT_STAGE, Item
from webapp.dashboard.forms.cells import POUND, CellError, Units, cell_of, value_of
from webapp.dashboard.forms.drafts import Draft, field_of, new_draft
from webapp.dashboard.forms.fields import IMPERIAL, Field, Row

SECTIONS = ("stock", "items", "rules")
DECIMALS = 4

_TO_IMPERIAL = {POUND, *(MILLIMETRES[metric] / MILLIMETRES[unit] for metric in ("mm", "cm", "m") for unit in IMPERIAL)}
_ACROSS_SYSTEMS = _TO_IMPERIAL | {1 / factor for factor in _TO_IMPERIAL}


def converted(draft: Draft, unit: str, weight_unit: str | None = None, sections: Collection[str] = SECTIONS) -> Draft:
    """The draft whose measures, having been typed in `unit` and `weight_unit`, are written in its own units."""
    before = Units(unit, draft.weight_unit if weight_unit is None else weight_unit)
    draft = draft if draft.unit in IMPERIAL else replace(draft, notation="decimal")
    scale = Scale(before, draft.units)

    def row_of(section: str, row: Row) -> Row:
        fields = draft.form.fields(section)
        return {key: cell_in(field_of(key, fields), cell, section == "stock") for key, cell in row.items()}

    def cell_in(field: Field | None, cell: str | bool, is_stock: bool) -> str | bool:
        if (
            field is None
            or scale.factor(field.kind) == 1
            or re.search("[a-wyz'\"′″’”]", str(cell).lower().replace(" at ", ""))
        ):
            return cell  # a cell that names its own unit means the same in any job
        try:
            value = value_of(field, str(cell).strip(), before, draft.chosen_aim.dimensions)
        except CellError:
            return cell
        return cell_of(field, scale.of(field, value, is_stock=is_stock), draft.units)

    stock, items = (
        [row_of(section, row) if section in sections else row for row in getattr(draft, section)]
        for section in ("stock", "items")
    )
    rules = row_of("rules", draft.rules) if "rules" in sections else draft.rules
    if "rules" in sections and draft.rules == new_draft(draft.kind, replace(draft, unit=unit)).rules:
        rules = new_draft(draft.kind, draft).rules
    then = scale.of_document(NEXT_STAGE, draft.then) if "stock" in sections else draft.then
    return replace(draft, stock=stock, items=items, rules=rules, then=then)


class Scale:
    """From one pair of units to another. Where it must round, stock grows and the rest shrinks, so a fit stays one."""

    def __init__(self, before: Units, after: Units) -> None:
        self._length = _ratio(MILLIMETRES, before.length, after.length)
        self._weight = _ratio(KILOGRAMS, before.weight, after.weight)

    def factor(self, kind: str) -> Fraction:
        is_length = kind in ("length", "side", "regions", "table")
        return self._length if is_length else self._weight if kind == "weight" else Fraction(1)

    def of(self, field: Field, value: Any, *, is_stock: bool) -> Any:
        factor = self.factor(field.kind)
        if factor == 1:
            return value
        if field.kind == "regions":
            return [{key: [_scaled(each, factor) for each in area[key]] for key in area} for area in value]
        return _scaled(value, factor, up=(is_stock and field.name != "trim") or field.name in ("max_load", "overhang"))

    def of_document(self, kind: Kind[Any], value: Any) -> Any:
        """For a part of the problem that has no fields here."""
        if isinstance(value, Mapping):
            members = {"nested": NEXT_STAGE.members, "keys": {key.name: key.kind for key in keys_of(Item)}}
            kinds = members.get(kind.name, kind.members)
            return {
                name: self.of_document(kinds[name], each) if name in kinds else each for name, each in value.items()
            }
        if isinstance(value, list):
            return [self.of_document(kind.entry or kind, each) for each in value]
        factor = self.factor((kind.entry or kind).name)
        return _scaled(value, factor, up=True) if factor != 1 and isinstance(value, int | float) else value


def _ratio(sizes: Mapping[str, Fraction], before: str, after: str) -> Fraction:
    return sizes[before] / sizes[after] if before in sizes and after in sizes else Fraction(1)


def _scaled(value: float, factor: Fraction, *, up: bool = False) -> float:
    given = Fraction(str(value))
    exact, step = given * factor, Fraction(1, 10**DECIMALS)
    if factor in _ACROSS_SYSTEMS and (given * 10).denominator > 1 and (given * 64).denominator > 1:
        # It may itself come of a conversion, which going back should undo.
        for digits in range(3):
            if abs(round(exact, digits) - exact) < step * factor:
                return _number(round(exact, digits))
    if (exact * 10**6).denominator == 1:
        return _number(exact)
    return _number((math.ceil if up else math.floor)(exact / step) * step or round(exact, 6))


def _number(amount: Fraction) -> float:
    return amount.numerator if amount.denominator == 1 else float(amount)
