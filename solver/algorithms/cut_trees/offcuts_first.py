"""A short last turn that moves parts from new stock onto offcuts that are left over, also where that saves no piece."""

from collections.abc import Generator, Iterator
from dataclasses import replace

from solver.algorithms.common.patterns.progress import after_fills, best_remnant_last
from solver.algorithms.common.patterns.remainder import Remainder
from solver.algorithms.cut_trees.cutter import Cutter
from solver.search.job import Fill, Job, Packing, Spot
from solver.search.method import Run, Step, Work
from solver.search.nesting import cut_short

_MOST_PARTS = 2000
_WIDTH = 30
_MOST_WORK = 300_000


def search(job: Job, run: Run) -> Iterator[Step]:
    return cut_short(_move_parts(job, run), _MOST_WORK)


def applies(job: Job) -> bool:
    """Under a rule of order, the user has said what comes first."""
    is_mixed = len({bin_.cost == 0 for bin_ in job.bins}) == 2
    return is_mixed and len(job.parts) <= _MOST_PARTS and job.rules.isdisjoint(("sequence", "stock_in_order"))


def _move_parts(job: Job, run: Run) -> Iterator[Step]:
    """From the emptiest piece of new stock first, since that leaves the largest offcut of its own."""
    cutter, tried = None, set[frozenset[Spot]]()
    while True:
        fills = run.incumbent.packing.patterns(job)
        on_hand = after_fills(Remainder.whole(job), fills).on_hand
        offcuts = [(index, count) for index, count in enumerate(on_hand) if count and not job.bins[index].cost]
        paid = [fill for fill in fills if job.bins[fill.bin].cost and frozenset(fill.spots) not in tried]
        yield Work(50 + 3 * sum(len(fill.spots) for fill in fills))
        if not (offcuts and paid):
            return
        donor = min(paid, key=lambda fill: sum(job.parts[spot.part].volume for spot in fill.spots))
        before, cutter = run.incumbent.packing, cutter or Cutter(job, run)
        if fresh := (yield from _recut(cutter, donor, offcuts)):
            kept = [fill._replace(repeat=fill.repeat - (fill is donor)) for fill in fills]
            yield Packing(best_remnant_last(job, [fill for fill in (*kept, *fresh) if fill.repeat]))
        if run.incumbent.packing is before:
            tried.add(frozenset(donor.spots))


def _recut(cutter: Cutter, donor: Fill, offcuts: list[tuple[int, int]]) -> Generator[Work, None, list[Fill]]:
    """The parts of one piece, on offcuts as far as they go and on that piece again. None if nothing can move."""
    job = cutter.job
    counts = Packing([donor._replace(repeat=1)]).counts(job)
    parts = [part for part, count in zip(job.parts, counts, strict=True) if count]
    useful = [entry for entry in offcuts if any(map(job.bins[entry[0]].takes, parts))]
    useful.sort(key=lambda entry: job.bins[entry[0]].volume)
    if not useful or not (
        moved := (yield from cutter.cut(replace(cutter.request(counts, useful, _WIDTH), skips=True)))
    ):
        return []
    left = [count - taken for count, taken in zip(counts, Packing(moved).counts(job), strict=True)]
    rest = yield from cutter.cut(replace(cutter.request(left, [(donor.bin, 1)], _WIDTH), remnant=1))
    return [*moved, *rest] if Packing(rest).counts(job) == left else []
