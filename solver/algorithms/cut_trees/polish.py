"""A short last turn, once the stock is settled: sheets are cut anew, alone and with the emptiest, for less sawing."""

from collections.abc import Generator, Iterator
from dataclasses import replace

from solver.algorithms.common.patterns.progress import best_remnant_last
from solver.algorithms.cut_trees.cutter import Cutter
from solver.search.job import Fill, Job, Packing
from solver.search.method import Run, Step, Work
from solver.search.nesting import cut_short
from solver.search.preference import MOST_PIECES_FOR_CUTS, advantage, area_worth_a_cut, largest_offcut, with_best_trees

_WORK_PER_PIECE = 2500
_MOST_WORK = 200_000
_MOST_IN_A_WINDOW = 150
_WIDTHS = (8, 30, 100)


def search(job: Job, run: Run) -> Iterator[Step]:
    patterns = run.incumbent.packing.patterns(job)
    pieces = sum(len(fill.spots) for fill in patterns)
    if not job.guillotine or not 0 < pieces <= MOST_PIECES_FOR_CUTS:
        return
    steps = _improve(Cutter(job, run, cut=area_worth_a_cut(job)), with_best_trees(job, patterns))
    yield from cut_short(steps, min(_WORK_PER_PIECE * pieces, _MOST_WORK))


def _improve(cutter: Cutter, fills: list[Fill]) -> Iterator[Step]:
    job = cutter.job
    if not all(fill.cuts for fill in fills):
        return
    yield Packing(fills)
    for width in _WIDTHS:
        for window in _windows(job, fills):
            if max(window) >= len(fills) or len({fills[place].repeat for place in window}) > 1:
                continue
            other = yield from _recut(cutter, fills, window, width)
            if other and _is_better(job, Packing(other), Packing(fills)):
                fills = other
                yield Packing(fills)
            yield Work(8 * sum(len(fill.spots) for fill in other))


def _windows(job: Job, fills: list[Fill]) -> list[list[int]]:
    """Places among the fills. The last of each window is the one that is to have the offcut."""
    last = len(fills) - 1
    emptiest = last if job.in_order else max(range(len(fills)), key=lambda place: largest_offcut(job, fills[place]))
    busiest = sorted(range(len(fills)), key=lambda place: -fills[place].cut_count(job) * fills[place].repeat)
    partners = [place for place in busiest if place != emptiest and (place == last - 1 or not job.in_order)]
    everything = [*(place for place in range(len(fills)) if place != emptiest), emptiest]
    windows = [*([place, emptiest] for place in partners), *([place] for place in busiest)]
    windows += [everything] if len(fills) > 2 else []
    return [window for window in windows if sum(len(fills[place].spots) for place in window) <= _MOST_IN_A_WINDOW]


def _recut(cutter: Cutter, fills: list[Fill], window: list[int], width: int) -> Generator[Work, None, list[Fill]]:
    """The fills with those of the window cut anew, or none if their parts no longer fit."""
    job, old = cutter.job, [fills[place]._replace(repeat=1) for place in window]
    request = cutter.request(Packing(old).counts(job), [(fill.bin, 1) for fill in old], width)
    has_offcut = largest_offcut(job, old[-1]) == max(largest_offcut(job, fill) for fill in fills)
    fresh = yield from cutter.cut(replace(request, remnant=1 if has_offcut else request.remnant, in_order=True))
    if len(fresh) < len(old) or Packing(fresh).counts(job) != request.quantities:
        return []
    replaced = fills.copy()
    for place, fill in zip(window, fresh, strict=True):
        replaced[place] = fill._replace(repeat=fills[place].repeat)
    return best_remnant_last(job, replaced)


def _is_better(job: Job, packing: Packing, rival: Packing) -> bool:
    return (rival.objective(job) - packing.objective(job) or advantage(job, packing, rival)) > 0
