"""Goal-driven ruin and recreate on cut trees (Gardeyn and Wauters).

The search is always allowed less stock than the best packing took, so some pieces wait. Each move takes a few pieces
off a few sheets and puts them and the waiting ones back, each into the gap that it fits best. When none waits, the goal
tightens. With free cuts or defects, a sheet's parts may be pinned down, and its gaps are then the maximal rectangles.
"""

from collections.abc import Iterator
from dataclasses import replace

from solver.algorithms.sheets.payload import pieces_carried
from solver.algorithms.sheets.search_state import SearchState
from solver.algorithms.sheets.shelves import SHELVES
from solver.algorithms.sheets.tables import ENDLESS
from solver.algorithms.sheets.window import Window, emptiest_first, relayed, split, with_parts
from solver.search.job import Job, Packing
from solver.search.method import SLICE, Method, Run, Step, Work
from solver.search.volume import most_pieces

_MOST_PIECES = 30_000
_MOST_PIECES_ON_A_SHEET = 8_000
_WINDOW_PIECES = 2_000
_SLICE_PER_PIECE = 200
_PATIENCE_WITH_TREES = 40  # work for each pair of pieces; until then, free cuts search exactly as guillotine cuts do
_HASTE = 15  # work for each pair of pieces; a sheet that is not saved by then yields sooner to a patient search
_WORK_PER_PIECE_SHOWN = 30  # a better packing is held back until the search has worked longer than checking it takes


def search(job: Job, run: Run) -> Iterator[Step]:
    if run.incumbent.value < job.total_value or not run.incumbent.packing.fills:
        yield from SHELVES.search(job, run)
    if job.goal == "most_value":
        job = _without_surplus(job)
    on_a_sheet = most_pieces(job.parts, max(bin_.volume for bin_ in job.bins))
    if not run.incumbent.packing.fills or on_a_sheet > _MOST_PIECES_ON_A_SHEET:
        return
    if job.kind == "strip" and "max_weight" in job.rules:
        yield from _shorten_overweight_roll(job, run)
    elif job.piece_count <= _MOST_PIECES:
        yield from _improve(job, run)
    elif job.goal == "least_stock":
        yield from _improve_emptiest_sheets(job, run)


RUIN_AND_RECREATE = Method(
    name="ruin_and_recreate",
    summary="Takes a few parts off their sheets and puts them back, always aiming at less stock than the best so far.",
    source="Gardeyn and Wauters, goal-driven ruin and recreate (GDRR)",
    search=search,
    kinds=SHELVES.kinds,
    honours=("guillotine", "stages", "blocked", "max_weight", "stock_sizes", "stock_quantity"),
    seeded=True,
)


def _without_surplus(job: Job) -> Job:
    def most(volume: int) -> int:
        return sum(bin_.volume // volume * (bin_.quantity or job.piece_count) for bin_ in job.bins)

    return replace(job, parts=tuple(replace(one, quantity=min(one.quantity, most(one.volume))) for one in job.parts))


def _improve(job: Job, run: Run) -> Iterator[Step]:
    incumbent, pieces = run.incumbent, job.piece_count
    state = SearchState.with_room_beyond(job, run.seed, incumbent.packing)
    progress = state.progress
    state.start(Packing(()), min(max(incumbent.bound, 1), job.bins[0].size[1]))
    shown, unshown_work, fruitless_work, adopted = 0, ENDLESS, 0, None
    while True:
        progress.floor = ENDLESS if job.goal == "most_value" else incumbent.bound
        progress.interlocking = fruitless_work > _PATIENCE_WITH_TREES * pieces**2
        state.be_patient(job.kind == "sheets" and fruitless_work > _HASTE * pieces**2)
        work = state.advance(min(_SLICE_PER_PIECE * pieces, SLICE))
        unshown_work, fruitless_work = unshown_work + work, fruitless_work + work if progress.stalled else 0
        ending = not progress.waiting or run.budget.work_left() < 3 * SLICE
        if progress.records > shown and (ending or unshown_work > _WORK_PER_PIECE_SHOWN * pieces):
            shown, unshown_work, work = progress.records, 0, work + 3 * progress.best_pieces
            yield state.best()
        yield Work(work)
        if not progress.waiting:
            return
        if incumbent.packing is not adopted and state.is_behind(incumbent) and state.has_room_for(incumbent.packing):
            adopted = incumbent.packing
            state.start(adopted, incumbent.objective)


def _shorten_overweight_roll(job: Job, run: Run) -> Iterator[Step]:
    counts = yield from pieces_carried(job, run.seed)
    if sum(part.value * count for part, count in zip(job.parts, counts, strict=True)) < run.incumbent.value:
        counts = run.incumbent.packing.counts(job)
    carried, parts = job.with_quantities(counts)
    yield from relayed(search, carried, run, lambda packing: Packing(with_parts(packing.fills, parts)), ENDLESS)


def _improve_emptiest_sheets(job: Job, run: Run) -> Iterator[Step]:
    """For a job too large to hold piece by piece. It starts again whenever another search does better."""
    while True:
        latest = run.incumbent.packing
        opened, frozen = split(emptiest_first(job, latest), _WINDOW_PIECES)
        window = Window(job, frozen)
        if not opened or window.job.piece_count > _MOST_PIECES:
            return
        inner = window.inner(opened)
        state = SearchState.with_room_beyond(window.job, run.seed, inner)
        state.start(inner)
        shown = 0
        while run.incumbent.packing is latest:
            yield Work(state.advance(SLICE))
            if state.progress.records > shown:
                shown = state.progress.records
                yield window.whole(state.best())
                latest = run.incumbent.packing
            if not state.progress.waiting:
                return
