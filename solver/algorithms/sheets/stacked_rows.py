"""A close first packing of thousands of different parts, in one pass of a kernel.

Each sheet starts with a row for the largest part that is left, and ends with a row as high as the room that is left.
Among so many parts there is nearly always one of that height, and others a little lower that fill its row.
"""

from collections.abc import Iterator

from solver.algorithms.sheets.row_search import RowSearch, refusal_of_rows, stock_for_rows
from solver.algorithms.sheets.stack_kernels import END_OF_SHEET, Cursors, Stack, fill_sheets
from solver.algorithms.sheets.tables import NONE
from solver.model.cut_tree import CutPiece, CutTree
from solver.runtime import Ints
from solver.search.job import Fill, Job, Packing, Spot, Vector
from solver.search.method import Method, Run, Step, Work

_LEAST_KINDS = 2000
_MOST_COPIES = 4  # of each kind on average. With more, repeating a pattern is quicker
_MOST_ON_A_SHEET = 2000  # on average
_SHEETS_PER_SLICE = 200
_STEPS_PER_WORK = 150

Row = list[tuple[int, Vector]]


def search(job: Job, run: Run) -> Iterator[Step]:
    kind = stock_for_rows(job) or 0
    width, height = size = job.bins[kind].size
    axis = int(height > width)  # long rows have more members to choose from
    rows, shapes = RowSearch.of(job, job.bins[kind], axis)
    volumes = [job.parts[part].volume for part, _ in shapes]
    anchors = Ints.of(sorted(range(len(shapes) - 1, -1, -1), key=volumes.__getitem__, reverse=True))
    stack = Stack(anchors, size[1 - axis], Cursors(lowest=len(shapes) - 1))
    yield Work(4 * len(shapes))
    while steps := fill_sheets(rows, stack, _SHEETS_PER_SLICE):
        yield Work(50 + steps // _STEPS_PER_WORK)
    sheets: list[list[Row]] = [[[]]]
    for entry in rows.found[: rows.counts.found].tolist():
        if entry == END_OF_SHEET:
            sheets.append([[]])
        elif entry == NONE:
            sheets[-1].append([])
        else:
            sheets[-1][-1].append(shapes[entry])
    yield Packing([_fill(job, kind, axis, sheet[:-1]) for sheet in sheets[:-1]])
    yield Work(5 * job.piece_count)


def _refusal(job: Job) -> str | None:
    if len(job.parts) < _LEAST_KINDS or job.piece_count > _MOST_COPIES * len(job.parts):
        return f"it needs {_LEAST_KINDS} kinds of part, and few of each"
    if any(bin_.volume * job.piece_count > _MOST_ON_A_SHEET * job.total_volume for bin_ in job.bins):
        return "its rows would have too many members"
    if job.bins[stock_for_rows(job) or 0].quantity is not None:
        return "its stock may run out"
    return refusal_of_rows(job)


STACKED_ROWS = Method(
    name="full_rows",
    summary="Fills sheet after sheet with full rows, the last of them as high as the room that is left.",
    source="Orthopack",
    search=search,
    kinds=["sheets"],
    honours=("guillotine", "stages", "blocked", "stock_sizes", "stock_quantity"),
    refusal=_refusal,
)


def _fill(job: Job, kind: int, axis: int, rows: list[Row]) -> Fill:
    spots, strips, floor = list[Spot](), [], 0
    for row in rows:
        pieces, reach, height = [], 0, row[0][1][1 - axis]
        for part, shape in row:
            length, own = shape[axis], shape[1 - axis]
            if own == height:
                pieces.append(CutPiece(reach, length, len(spots)))
            else:
                pieces.append(CutPiece(reach, length, None, (CutPiece(floor, own, len(spots)),)))
            spots.append(Spot(part, (floor, reach) if axis else (reach, floor), shape))
            reach += length
        is_one_part = len(row) == 1 and reach == job.bins[kind].size[axis]
        strips.append(
            CutPiece(floor, height, len(spots) - 1) if is_one_part else CutPiece(floor, height, None, tuple(pieces))
        )
        floor += height
    return Fill(kind, spots, cuts=CutTree(1 - axis, tuple(strips)))
