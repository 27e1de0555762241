"""What one cell says, and the cell that says a value."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

from solver import InputError, Problem
from solver.files import read_length
from solver.files.readers.units import KILOGRAMS
from solver.messages import Wording
from solver.messages.languages import ENGLISH, speaking, spoken
from solver.reports import format_length
from webapp.dashboard.forms.fields import Field
from webapp.messages import forms as say

POUND = KILOGRAMS["lb"]

_WEIGHT = re.compile(rf"(.*?)\s*({'|'.join(KILOGRAMS)})s?\.?", re.IGNORECASE)
_POINTED_THOUSANDS = re.compile(r"[1-9]\d?\.\d\d0")  # the form itself never writes a last zero
_AMBIGUOUS = re.compile(r"-?[1-9]\d{0,2},\d{3}")
_SPACED_THOUSANDS = re.compile(r"(?<=\d)\s(?=\d{3}\b)")
_CORNER = re.compile(" at |@")


class Units(NamedTuple):
    length: str
    weight: str = ""
    notation: str = "decimal"


class CellError(Exception):
    """Whoever knows the cell's name words it."""

    def __init__(self, wording: Wording, text: str, **values: Any) -> None:
        self.worded: Callable[[str], str] = lambda field: wording(field=field, text=text[:40], **values)


def value_of(field: Field, cell: str | bool, units: Units, dimensions: int) -> Any:
    text = str(cell)
    match field.kind:
        case "flag":
            return bool(cell)
        case "length" | "table":
            return length_of(text, units.length)
        case "weight":
            return _weight(text, units.weight)
        case "whole" | "number":
            return number_of(text.strip("$€£ "), say.NOT_WHOLE if field.kind == "whole" else say.NOT_A_NUMBER)
        case "percent":
            most = 50 if field.key == "balance" else 100
            if not 0 <= (percent := number_of(text.removesuffix("%").strip(), say.NOT_A_NUMBER)) <= most:
                raise CellError(say.NOT_A_SHARE, text, most=most)
            return round(percent / 100, 14)
        case "regions":
            return [_region(region.strip(), units.length, dimensions) for region in text.split(";") if region.strip()]
    return [digit == "1" for digit in text] if field.key == "vertical" else text


def cell_of(field: Field, value: Any, units: Units) -> str | bool:
    style = Problem(unit=units.length, notation=units.notation, goal="least_stock", stock=(), items=())  # type: ignore[arg-type]

    def lengths(numbers: list[float], between: str) -> str:
        with speaking(ENGLISH):  # a draft is stored, and 1,125 could be read two ways
            return between.join(format_length(number, style, unit=False) for number in numbers)

    match field.kind:
        case "length" | "table":
            return lengths([value], "")
        case "flag":
            return bool(value)
        case "percent":
            return f"{100 * value:.12g}"
        case "regions":
            return "; ".join(f"{lengths(area['size'], ' x ')} @ {lengths(area['position'], ', ')}" for area in value)
    return "".join(str(int(allowed)) for allowed in value) if field.key == "vertical" else str(value)


def length_of(text: str, unit: str) -> float:
    """It may be negative, as a corner is under an overhang."""
    if unit == "mm" and spoken.get() != ENGLISH and _POINTED_THOUSANDS.fullmatch(text):
        raise CellError(say.POINT_IN_THOUSANDS, text)
    try:
        return -read_length(text[1:], unit) if text.startswith("-") else read_length(text, unit)
    except InputError:
        raise CellError(say.THOUSANDS_OR_DECIMALS if _AMBIGUOUS.match(text) else say.NOT_A_SIZE, text) from None


def number_of(text: str, complaint: Wording) -> float:
    digits = _SPACED_THOUSANDS.sub("", text)
    if re.fullmatch(r"-?\d{1,30}", digits):
        return int(digits)
    if _AMBIGUOUS.fullmatch(digits):
        raise CellError(say.THOUSANDS_OR_DECIMALS, text)
    if complaint is say.NOT_WHOLE or not re.fullmatch(r"-?\d{0,30}[.,]\d+|-?\d(\.\d+)?e[-+]\d\d", digits):
        raise CellError(complaint, text)
    return float(digits.replace(",", "."))


def weight_unit_in(text: str) -> str:
    """kg or lb, if the cell names a unit of either system."""
    match = _WEIGHT.fullmatch(text.strip())
    return "" if not match else "lb" if match[2].lower() in ("lb", "oz") else "kg"


def _weight(text: str, unit: str) -> float:
    if not (match := _WEIGHT.fullmatch(text)):
        return number_of(text, say.NOT_A_WEIGHT)
    amount = Fraction(str(number_of(match[1], say.NOT_A_WEIGHT)))
    return float(round(amount * KILOGRAMS[match[2].lower()] / KILOGRAMS[unit or "kg"], 6))


def _region(text: str, unit: str, dimensions: int) -> dict[str, list[float]]:
    size, corner = (*_CORNER.split(text, 1), "")[:2]
    sides, position = re.split("[x×]", size), re.split(", " if ", " in corner else ",", corner)
    if not corner or not len(sides) == len(position) == dimensions:
        raise CellError(
            say.NOT_A_REGION, text, example=f"{' x '.join(['80'] * dimensions)} @ {', '.join(['100'] * dimensions)}"
        )
    return {
        "size": [length_of(side.strip(), unit) for side in sides],
        "position": [length_of(along.strip(), unit) for along in position],
    }
