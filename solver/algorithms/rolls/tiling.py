"""A search for a layout without any waste, where the parts' area allows one.

Some part must stand in the left corner of the narrowest gap, so the search tries each there. It goes back when a gap's
width, or the length above a column, is no sum of the parts that remain. If all fails, the roll must be longer.
"""

from collections.abc import Iterator

from solver.algorithms.rolls.tiling_search import GAP, SEGMENTS, SHAPE, WORD_BITS, Progress, Tiling, descend
from solver.runtime import Ints, IntTable
from solver.search.job import Fill, Job, Packing, Spot
from solver.search.method import SLICE, Bound, Method, Run, Step, Work

_MOST_PIECES = 40
_LONGEST_SIDE = 3000
_SHIFTS_PER_WORK = 1200


def search(job: Job, run: Run) -> Iterator[Step]:
    width, depths = job.bins[0].size[0], job.piece_count + 1
    length = job.total_volume // width
    parts = sorted(range(len(job.parts)), key=lambda part: -job.parts[part].volume)
    shapes = [(*shape, part) for part in parts for shape in job.parts[part].shapes]
    frames, starts, levels = (IntTable.zeros(depths, columns) for columns in (SHAPE + 1, depths + 1, depths))
    frames[0, SEGMENTS], frames[0, SHAPE], starts[0, 1] = 1, -1, width
    sums = IntTable.zeros(depths, width // WORD_BITS + 1), IntTable.zeros(depths, length // WORD_BITS + 1)
    left = Ints.of(part.quantity for part in job.parts)
    tiling = Tiling(IntTable.of(shapes), left, frames, starts, levels, *sums, length, Progress())
    nodes = SLICE * _SHIFTS_PER_WORK // (len(shapes) * (8 + (width + length) // WORD_BITS))
    while not descend(tiling, nodes):
        if tiling.progress.depth < 0:
            yield Bound(length + 1)
            return
        yield Work(SLICE)
    chosen = [(shapes[frames[depth, SHAPE]], (depth, frames[depth, GAP])) for depth in range(job.piece_count)]
    yield Packing([Fill(0, [Spot(shape[2], (starts[gap], levels[gap]), shape[:2]) for shape, gap in chosen])])


def _refusal(job: Job) -> str | None:
    width = job.bins[0].size[0]
    if job.total_volume % width:
        return "its parts cannot fill the roll without waste"
    too_large = job.piece_count > _MOST_PIECES or max(width, job.total_volume // width) > _LONGEST_SIDE
    return "it is too large to try every tiling" if too_large else None


TILING = Method(
    name="tiling",
    summary="Tries every way to fill a roll without waste.",
    source="Orthopack",
    search=search,
    kinds=["strip"],
    refusal=_refusal,
)
