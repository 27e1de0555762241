"""Values that are possible but hard to believe. They are questioned in the form and beside the result."""

from collections.abc import Iterator

from solver import Problem
from solver.files.readers.units import MILLIMETRES
from solver.reports import format_length, format_size, item_name, stock_name
from webapp.dashboard.forms.fields import Form
from webapp.dashboard.forms.materials import named_after
from webapp.dashboard.forms.reading import CellFault
from webapp.messages import forms as say

WIDEST_KERF_MM = 25
WIDEST_MARGIN_MM = 150
THICKEST_BAND_MM = 12
SMALLEST_LIST_SHARE = 0.045  # of the stock's longest side, which a list in inches taken for millimetres stays below
SMALLEST_LIST_MM = 100


def doubts_about(problem: Problem, form: Form) -> tuple[CellFault, ...]:
    measures = _measures(problem, form, float(MILLIMETRES[problem.unit])) if problem.unit in MILLIMETRES else ()
    return (*measures, *(_materials(problem) if form.cuts else ()))


def _measures(problem: Problem, form: Form, millimetres: float) -> Iterator[CellFault]:
    rules = problem.rules
    trim = max(end for stock in problem.stock for ends in problem.trims(stock) for end in ends)
    for key, wording, length, most in (
        ("kerf", say.WIDE_KERF, rules.kerf, WIDEST_KERF_MM),
        ("trim", say.WIDE_TRIM, trim, WIDEST_MARGIN_MM),
        ("overhang", say.WIDE_OVERHANG, rules.overhang, WIDEST_MARGIN_MM),
        ("bands", say.THICK_BAND, max(problem.bands.values(), default=0), THICKEST_BAND_MM),
    ):
        if length * millimetres > most:
            yield CellFault(f"rules/0/{key}", wording(length=format_length(length, problem)))
    sides = [max(side or 0 for side in stock.size) for stock in problem.stock]
    longest, size = max(sides), problem.stock[sides.index(max(sides))].size
    largest = max(problem.items, key=lambda item: max(item.size)).size
    if longest and not form.longest[0] <= longest * millimetres <= form.longest[1]:
        wording = say.TINY_STOCK if longest * millimetres < form.longest[0] else say.HUGE_STOCK
        yield CellFault(
            "stock", wording(entry=stock_name(problem, sides.index(longest)), size=format_size(size, problem))
        )
    elif max(largest) < SMALLEST_LIST_SHARE * longest and max(largest) * millimetres < SMALLEST_LIST_MM:
        yield CellFault("items", say.TINY_ITEMS(size=format_size(largest, problem)))


def _materials(problem: Problem) -> Iterator[CellFault]:
    on_hand = {stock.material for stock in problem.stock}
    wanted = dict.fromkeys(item.material for item in problem.items if item.material)
    if None not in on_hand:
        yield from (CellFault("stock", say.NO_STOCK_OF(material=name)) for name in wanted if name not in on_hand)
    for stock in problem.stock:
        if stock.material is None and len(wanted) > 1 and (material := named_after(stock.name, wanted)):
            yield CellFault("stock", say.NAMED_BUT_ANY(entry=stock.name, material=material))
    unmarked = [index for index, item in enumerate(problem.items) if not item.material]
    if unmarked and len((on_hand | wanted.keys()) - {None}) > 1:
        yield CellFault("items", say.NO_MATERIAL(entry=item_name(problem, unmarked[0]), count=len(unmarked)))
