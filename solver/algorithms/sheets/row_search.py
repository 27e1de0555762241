"""The depth-first search for a full row that begins with a given part and goes on with parts a little lower."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from solver.algorithms.sheets.tables import ENDLESS, NONE
from solver.runtime import Floats, Ints, Record, kernel, subkernel
from solver.search.job import Bin, Job, Vector

_MOST_STEPS = 3000  # for one row
_MOST_MEMBERS = 200


class _Counts(Record):
    found: int
    steps: int


def stock_for_rows(job: Job) -> int | None:
    """The cheapest for its area that holds every part, and that cannot run out if there is such.

    Only on a roll can rows stay clear of defects.
    """
    rates = {
        kind: (bin_.quantity is not None, bin_.cost / bin_.volume)
        for kind, bin_ in enumerate(job.bins)
        if (job.open_axis is not None or not bin_.blocked) and job.fits_everything(bin_)
    }
    return min(rates, key=rates.__getitem__, default=None)


def refusal_of_rows(job: Job) -> str | None:
    if job.stages == 1:
        return "rows take two stages"
    return "no stock without defects holds every part" if stock_for_rows(job) is None else None


class RowSearch(NamedTuple):
    part: Ints  # of each shape, the highest first
    length: Ints
    height: Ints
    weight: Ints  # of each part
    left: Ints
    onward: Ints  # for each shape, one at or before the first from there on that is left
    span: int
    max_weight: int
    members: Ints  # of the row at hand
    loss: Floats  # the waste above the members up to each
    best: Ints
    found: Ints  # the members of all rows, with NONE after each row
    counts: _Counts

    @staticmethod
    def of(job: Job, bin_: Bin, axis: int) -> tuple[RowSearch, list[tuple[int, Vector]]]:
        """For rows that span a bin along an axis, with the part and the size of each shape."""
        length, width = bin_.size
        shapes = [
            (part, shape)
            for part, one in enumerate(job.parts)
            for shape in one.shapes
            if shape[0] <= length and shape[1] <= width
        ]
        shapes.sort(key=lambda entry: -(entry[1][1 - axis] << 30) - entry[1][axis])
        search = RowSearch(
            Ints.of([part for part, _ in shapes]),
            Ints.of([shape[axis] for _, shape in shapes]),
            Ints.of([shape[1 - axis] for _, shape in shapes]),
            Ints.of([part.weight for part in job.parts]),
            Ints.of([part.quantity for part in job.parts]),
            Ints.of(range(len(shapes) + 1)),
            bin_.size[axis],
            ENDLESS if bin_.max_weight is None else bin_.max_weight,
            Ints.zeros(_MOST_MEMBERS),
            Floats.zeros(_MOST_MEMBERS),
            Ints.zeros(_MOST_MEMBERS),
            Ints.zeros(3 * job.piece_count),
            _Counts(),
        )
        return search, shapes

    def rows(self) -> Iterator[tuple[int, ...]]:
        found, start = self.found[: self.counts.found].tolist(), 0
        while start < len(found):
            end = found.index(NONE, start)
            yield tuple(found[start:end])
            start = end + 1


@kernel
def find_rows(search: RowSearch, anchors: Ints, tolerance: float) -> int:
    """Takes every row that wastes no more than this share, and says how many steps that took."""
    counts = search.counts
    counts.steps = 0
    for place in range(len(anchors)):
        while search.left[search.part[anchors[place]]]:
            if not take_row(search, best_row(search, anchors[place], tolerance)):
                break
    return counts.steps


@subkernel
def first_left(search: RowSearch, shape: int) -> int:
    """From this one on. Only between rows, since what it passes over is passed over for good."""
    onward, first = search.onward, search.onward[shape]
    while first < len(search.part) and not search.left[search.part[first]]:
        first = onward[first + 1]
    while shape < first:
        following = onward[shape] + 1
        onward[shape], shape = first, following
    return first


@subkernel
def take_row(search: RowSearch, size: int) -> bool:
    counts = search.counts
    for member in range(size):
        search.left[search.part[search.best[member]]] -= 1
        search.found[counts.found + member] = search.best[member]
    for member in range(size):
        first_left(search, search.best[member])
    if size:
        search.found[counts.found + size] = NONE
        counts.found += size + 1
    return size > 0


@subkernel
def best_row(search: RowSearch, anchor: int, tolerance: float) -> int:
    """Leaves its members in `best`, and returns their number."""
    members, loss, height = search.members, search.loss, search.height[anchor]
    allowed, best_size = tolerance * height * search.span, 0
    room, payload, size, shape, steps = search.span, search.max_weight, 0, anchor, 0
    while True:
        steps += 1
        if shape < len(search.part) and steps < _MOST_STEPS and size < _MOST_MEMBERS:
            lost, part = loss[size - 1] if size else 0.0, search.part[shape]
            step = float(height - search.height[shape])
            if lost + step * room < allowed:  # else no later shape will do either, since they are lower still
                if search.left[part] and search.length[shape] <= room and search.weight[part] <= payload:
                    members[size], loss[size] = shape, lost + step * search.length[shape]
                    room, payload, size = room - search.length[shape], payload - search.weight[part], size + 1
                    search.left[part] -= 1
                    if loss[size - 1] + float(room) * height < allowed:
                        allowed, best_size = loss[size - 1] + float(room) * height, size
                        for member in range(size):
                            search.best[member] = members[member]
                elif size:
                    shape = search.onward[shape + 1]
                else:
                    return 0
                continue
        size -= 1
        shape, part = members[size], search.part[members[size]]
        room, payload = room + search.length[shape], payload + search.weight[part]
        search.left[part] += 1
        shape += 1
        if size == 0:
            search.counts.steps += steps
            return best_size
