"""Stacks full rows on one sheet after another."""

from typing import NamedTuple

from solver.algorithms.sheets.row_search import RowSearch, best_row, first_left, take_row
from solver.algorithms.sheets.tables import NONE
from solver.runtime import Ints, Record, kernel

END_OF_SHEET = -2  # among the rows that are found

_CLOSE = 0.002  # of a row's length: a gap above the last row that is no loss


class Cursors(Record):
    largest: int  # no earlier anchor is left
    lowest: int  # no later shape is left


class Stack(NamedTuple):
    anchors: Ints  # every shape, the largest first, and flat before upright
    height: int
    cursors: Cursors


@kernel
def fill_sheets(search: RowSearch, stack: Stack, sheets: int) -> int:
    """Stacks rows on up to so many sheets, and says how many steps that took."""
    counts = search.counts
    counts.steps = 0
    for _ in range(sheets):
        room, anchor = stack.height, _next_anchor(search, stack, stack.height, True)
        if anchor == NONE:
            break
        while anchor != NONE:
            take_row(search, best_row(search, anchor, 1.0))
            room -= search.height[anchor]
            anchor = _next_anchor(search, stack, room, False)
        search.found[counts.found] = END_OF_SHEET
        counts.found += 1
    return counts.steps


@kernel
def _next_anchor(search: RowSearch, stack: Stack, room: int, is_first: bool) -> int:
    """The shape that starts the next row of a sheet. It leaves either no room, or enough for another row."""
    anchors, cursors = stack.anchors, stack.cursors
    while cursors.lowest >= 0 and not search.left[search.part[cursors.lowest]]:
        cursors.lowest -= 1
    if cursors.lowest < 0 or search.height[cursors.lowest] > room:
        return NONE
    while not search.left[search.part[anchors[cursors.largest]]]:
        cursors.largest += 1
    largest, highest, lowest = anchors[cursors.largest], _highest_within(search, room), search.height[cursors.lowest]
    if is_first:
        return largest
    if room - search.height[highest] <= _CLOSE * search.span or room < 2 * lowest:
        return highest
    return largest if search.height[largest] <= room - lowest else _highest_within(search, room - lowest)


@kernel
def _highest_within(search: RowSearch, room: int) -> int:
    low, high = 0, len(search.part)
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if search.height[middle] > room else (low, middle)
    return first_left(search, low)
