"""Among hundreds of parts, some nearly always make up a full row of one height with next to no waste.

Such rows are found first, at a tolerance that rises from round to round, and then packed as if they were parts. That
job is smaller and all but one-dimensional.
"""

from collections import Counter
from collections.abc import Generator, Iterator
from dataclasses import replace
from typing import NamedTuple

from solver.algorithms.sheets.row_search import RowSearch, find_rows, refusal_of_rows, stock_for_rows
from solver.algorithms.sheets.ruin_and_recreate import RUIN_AND_RECREATE
from solver.algorithms.sheets.window import relayed
from solver.runtime import Ints
from solver.search.job import Bin, Fill, Job, Packing, Spot, Vector
from solver.search.method import Method, Run, Step, Work

_TOLERANCES = (0.002, 0.004, 0.006, 0.009, 0.012, 0.016)
_ANCHORS_PER_SLICE = 400
_STEPS_PER_WORK = 150
_WORK_PER_PIECE = 200
_PIECES = range(150, 200_000)


def search(job: Job, run: Run) -> Iterator[Step]:
    kind = stock_for_rows(job) or 0
    width, height = job.bins[kind].size
    rows = yield from _in_rows(job, kind, int(job.open_axis is None and height <= width))
    yield from relayed(RUIN_AND_RECREATE.search, rows.job, run, rows.unpacked, _WORK_PER_PIECE * job.piece_count)


def _refusal(job: Job) -> str | None:
    if job.piece_count not in _PIECES:
        return f"it needs {_PIECES.start} to {_PIECES.stop} parts"
    if job.kind == "strip" and "max_weight" in job.rules:
        return "the roll cannot carry every part"
    return refusal_of_rows(job)


FULL_ROWS = Method(
    name="full_rows",
    summary="Gathers parts of nearly one height into full rows, and packs those by ruin and recreate.",
    source="Orthopack",
    search=search,
    kinds=("sheets", "strip"),
    honours=RUIN_AND_RECREATE.honours,
    refusal=_refusal,
)


class Rows(NamedTuple):
    """A job with one kind of bin, whose parts stand for rows or for single parts of another."""

    job: Job
    bin: int
    contents: list[list[Spot] | int]

    def unpacked(self, packing: Packing) -> Packing:
        return Packing([Fill(self.bin, self._spots(fill), fill.repeat) for fill in packing.fills])

    def _spots(self, fill: Fill) -> list[Spot]:
        spots = []
        for part, (x, y), shape in fill.spots:
            content = self.contents[part]
            if isinstance(content, int):
                spots.append(Spot(content, (x, y), shape))
            else:
                spots += [Spot(one.part, (x + one.position[0], y + one.position[1]), one.shape) for one in content]
        return spots


def _in_rows(job: Job, kind: int, axis: int) -> Generator[Work, None, Rows]:
    """With rows that span one kind of bin along an axis."""
    bin_ = job.bins[kind]
    search, shapes = RowSearch.of(job, bin_, axis)
    anchors = sorted(range(len(shapes)), key=lambda index: -job.parts[shapes[index][0]].volume)
    for tolerance in _TOLERANCES:
        for start in range(0, len(anchors), _ANCHORS_PER_SLICE):
            steps = find_rows(search, Ints.of(anchors[start : start + _ANCHORS_PER_SLICE]), tolerance)
            yield Work(50 + steps // _STEPS_PER_WORK)
    rows = Counter(search.rows())
    contents: list[list[Spot] | int] = []
    parts = []
    for row, quantity in rows.items():
        spots, size = _laid_in_row([shapes[index] for index in row], axis, bin_)
        members = [job.parts[spot.part] for spot in spots]
        contents.append(spots)
        value, weight = sum(one.value for one in members), sum(one.weight for one in members)
        parts.append(replace(members[0], shapes=(size,), quantity=quantity, value=value, weight=weight))
    singles, indexes = job.with_quantities(search.left)
    yield Work(3 * job.piece_count)
    return Rows(replace(job, bins=(bin_,), parts=(*parts, *singles.parts)), kind, contents + list(indexes))


def _laid_in_row(members: list[tuple[int, Vector]], axis: int, bin_: Bin) -> tuple[list[Spot], Vector]:
    """A row counts as spanning the bin, so that nothing is put at its end, where it could need a further stage."""
    spots, reach = [], 0
    for part, shape in members:
        spots.append(Spot(part, (0, reach) if axis else (reach, 0), shape))
        reach += shape[axis]
    height = max(shape[1 - axis] for _, shape in members)
    return spots, (height, bin_.size[1]) if axis else (bin_.size[0], height)
