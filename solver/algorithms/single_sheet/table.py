"""The best guillotine pattern when copies are unlimited.

A rectangle is worth the most of one part in it and of the two pieces of any cut. Only raster points need to be tried as
sizes, and only cuts whose smaller piece cannot itself be cut the same way without loss.
Sources: Herz 1972; Scheithauer and Terno 1996; Queiroz, Miyazawa, Wakabayashi and Xavier 2012.
"""

import math
from collections.abc import Generator, Iterable, Sequence
from itertools import islice

from solver.algorithms.common.grids import each_normal_point, normal_points, raster_points
from solver.algorithms.single_sheet.axis import axis_of
from solver.algorithms.single_sheet.table_kernels import WORTH, Progress, Table, fill_lines, trace
from solver.runtime import Ints, IntTable
from solver.search.job import Fill, Job, Packing, Spot
from solver.search.method import SLICE, Run, Work

ENDLESS_WORK = 30_000_000  # what a table may cost when the budget has no end
MOST_CELLS = 40_000_000  # 320 MB
MOST_STAGES = 8  # more are so close to no limit that their layers are not worth the memory
CUTS_PER_WORK = 9000  # of all the cuts of all the rectangles, most of which are pruned
MOST_STEPS = 1 << 16  # a longer side is measured in larger steps, unless it has few points
FEW_POINTS = 10_000


def work_for_tables(run: Run) -> float:
    return min(run.budget.work_left(), ENDLESS_WORK)


class Lattice:
    """The raster points of a sheet. With a `step`, sides are rounded up to it: fewer points, but patterns are lost."""

    def __init__(self, job: Job, step: int = 1) -> None:
        self.job, self.step = job, step
        self.stages = min(job.stages or 0, MOST_STAGES)
        (self.xs, whole_x), (self.ys, whole_y) = self._points(0), self._points(1)
        self.exact = whole_x and whole_y and self.stages == (job.stages or 0)
        self.cells = len(self.xs) * len(self.ys) * (2 * self.stages + 1)
        self.work = self.cells * (len(self.xs) + len(self.ys) + 200) // CUTS_PER_WORK

    def _points(self, axis: int) -> tuple[list[int], bool]:
        length, step = self.job.bins[0].size[axis], self.step
        sides = {shape[axis] for part in self.job.parts for shape in part.shapes if shape[axis] <= length}
        if length > MOST_STEPS and any(islice(each_normal_point(sides, length), FEW_POINTS, None)):
            step *= -(-length // MOST_STEPS)
        normal = normal_points((-(-side // step) for side in sides), length // step)
        points = [point * step for point in raster_points(normal, length // step)]
        return (points, True) if step == 1 else (sorted({*points, length}), False)

    def fits(self, work: float) -> bool:
        return self.cells <= MOST_CELLS and self.work <= work

    def coarsened(self, work: float) -> "Lattice":
        """This lattice, or one that is just coarse enough for the memory and the work."""
        lattice = self
        while not lattice.fits(work) and lattice.step < max(self.job.bins[0].size):
            excess = max(lattice.cells / MOST_CELLS, lattice.work / max(work, 1))
            lattice = Lattice(self.job, lattice.step * (4 if excess > 200 else 3 if excess > 20 else 2))
        return lattice


class Recursion:
    """The table of a sheet, which can be filled again and again for other values of the parts."""

    def __init__(self, lattice: Lattice) -> None:
        job = self.job = lattice.job
        sheet, columns, rows = job.bins[0], len(lattice.xs), len(lattice.ys)
        self.shapes = [(i, shape) for i, part in enumerate(job.parts) for shape in part.shapes if sheet.admits(shape)]
        self.table = Table(
            xs=axis_of(lattice.xs, sheet.size[0]),
            ys=axis_of(lattice.ys, sheet.size[1]),
            stages=lattice.stages,
            shapes=IntTable.of([(*shape, 0) for _, shape in self.shapes]),
            value=IntTable.zeros(lattice.cells // columns, columns),
            stacked=Ints.zeros(columns),
            unstacked=IntTable.zeros(rows, 2),
            strips=IntTable.zeros(2, columns),
            progress=Progress(),
        )
        self._pending = IntTable.zeros(columns + rows + 2, 5)
        most_pieces = sheet.volume // min(part.volume for part in job.parts)
        self._pieces = IntTable.zeros(min(most_pieces, 4 * job.piece_count + 1000) + 1, 3)

    def fill(self, values: Sequence[int]) -> Generator[Work, None, int]:
        """Fill the table, and return the value of the whole sheet."""
        table = self.table
        for index, (part, _) in enumerate(self.shapes):
            table.shapes[index, WORTH] = max(values[part], 0)
        densest = max(values[part] / math.prod(shape) for part, shape in self.shapes)
        table.progress.density = densest * (1 + 1e-9)  # so that rounding never prunes a better cut
        table.progress.line = 0
        while table.progress.line < table.value.shape[0]:
            yield Work(fill_lines(table, SLICE))
        return self._worth(self._best_layer())

    def _worth(self, layer: int) -> int:
        return self.table.value[(layer + 1) * self.table.ys.size - 1, self.table.xs.size - 1]

    def _best_layer(self) -> int:
        last = 2 * self.table.stages
        return max(max(last - 1, 0), last, key=self._worth)

    def pattern(self) -> Generator[Work, None, list[Spot]]:
        """The best pattern of the whole sheet. It heeds no quantity, and is cut short if it is far beyond them."""
        return self.patterns([(self.table.xs.size - 1, self.table.ys.size - 1, 0, 0)])

    def patterns(self, rectangles: Iterable[tuple[int, int, int, int]]) -> Generator[Work, None, list[Spot]]:
        """The best patterns of several rectangles, each given by its column and row in the table and its corner."""
        progress, pieces = self.table.progress, self._pieces
        progress.traced = 0
        for rectangle in rectangles:
            for field, entry in enumerate((self._best_layer(), *rectangle)):
                self._pending[0, field] = entry
            progress.pending = 1
            while progress.pending and progress.traced < pieces.shape[0]:
                yield Work(trace(self.table, self._pending, pieces, SLICE) + 50)
        found = ((self.shapes[pieces[i, 0]], (pieces[i, 1], pieces[i, 2])) for i in range(progress.traced))
        return [Spot(part, position, shape) for (part, shape), position in found]


def within_rules(job: Job, spots: Iterable[Spot], quantities: Iterable[int]) -> list[Spot]:
    """A pattern without the pieces that lie on a blocked region, or that exceed a quantity or the weight."""
    sheet, left, kept = job.bins[0], list(quantities), []
    payload = math.inf if sheet.max_weight is None else sheet.max_weight
    if sheet.max_weight is not None:
        spots = sorted(spots, key=lambda spot: job.parts[spot.part].weight / (job.parts[spot.part].value or 1))
    for spot in spots:
        weight = job.parts[spot.part].weight
        if left[spot.part] and weight <= payload and not any(defect.overlaps(spot.box) for defect in sheet.blocked):
            left[spot.part] -= 1
            payload -= weight
            kept.append(spot)
    return kept


def packing_of(job: Job, spots: Iterable[Spot]) -> Packing:
    kept = within_rules(job, spots, (part.quantity for part in job.parts))
    return Packing([Fill(0, kept)] if kept else [])
