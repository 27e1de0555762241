"""A short last turn that moves parts from new stock onto offcuts that are left over, also where that saves no piece."""

from collections.abc import Generator, Iterator
from dataclasses import replace

from solver.algorithms.common.patterns.progress import after_fills, best_remnant_last
from solver.algorithms.common.patterns.remainder import Remainder
from solver.algorithms.cut_trees.cutter import Cutter
from solver.search.job import Fill, Job, Packing
from solver.search.method import Run, Step, Work

_WIDTH = 30
_MOST_WORK = 300_000


def search(job: Job, run: Run) -> Iterator[Step]:
    work = 0
    for step in _move_parts(job, run):
        yield step
        if (work := work + (step.units if isinstance(step, Work) else 0)) > _MOST_WORK:
            return


def applies(job: Job) -> bool:
    """Under a rule of order, the user has said what comes first."""
    is_mixed = len({bin_.cost == 0 for bin_ in job.bins}) == 2
    return is_mixed and job.rules.isdisjoint(("sequence", "stock_in_order"))


def _move_parts(job: Job, run: Run) -> Iterator[Step]:
    """From the emptiest piece of new stock first, since that leaves the largest offcut of its own."""
    cutter, incumbent = Cutter(job, run), run.incumbent
    paid = [fill for fill in incumbent.packing.patterns(job) if job.bins[fill.bin].cost]
    for donor in sorted(paid, key=lambda fill: sum(job.parts[spot.part].volume for spot in fill.spots)):
        while donor in (fills := incumbent.packing.patterns(job)):
            on_hand = after_fills(Remainder.whole(job), fills).on_hand
            offcuts = [(index, count) for index, count in enumerate(on_hand) if count and not job.bins[index].cost]
            if not (fresh := (yield from _recut(cutter, donor, offcuts))):
                break
            fills.remove(donor)
            donor = donor._replace(repeat=donor.repeat - 1)
            yield Packing(best_remnant_last(job, [fill for fill in (*fills, donor, *fresh) if fill.repeat]))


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
