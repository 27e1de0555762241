"""With several sizes of stock: picks a cheaper set of sheets as a whole, and has ruin and recreate fill it.

That search changes a few sheets at a time, so it keeps the mix that it began with, which is often many small sheets
where a few large ones would waste less. Waste lies along the edges, so the set with the most spare area for its
perimeter is tried first.
"""

import math
import random
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from solver.algorithms.sheets.ruin_and_recreate import RUIN_AND_RECREATE
from solver.algorithms.sheets.search_state import SearchState
from solver.algorithms.sheets.tables import ENDLESS
from solver.search.job import NOTHING, Fill, Job, Packing, renumbered
from solver.search.method import SLICE, Method, Run, Step, Work

_DRAWS = 150
_WORK_PER_PIECE = 150  # of the first attempt
_GROWTH = 1.2  # after each attempt that fails
_FIRST_LEAP = 0.4  # the most of the way to the bound that a set may save
_BULKIEST = (0.1, 0.25, 0.5, 1)  # shares of the parts
_MARGINS_PER_SIDE = 20  # a part is ranked with a margin, since a long and thin one is hard to place too


def search(job: Job, run: Run) -> Iterator[Step]:
    draw, incumbent, tried = random.Random(run.seed), run.incumbent, Counter[tuple[int, ...]]()
    patience, leap = float(_WORK_PER_PIECE * job.piece_count), _FIRST_LEAP
    volume = job.total_volume
    while incumbent.value == job.total_value:
        limit = incumbent.objective - 1 - int(leap * draw.random() * (incumbent.objective - incumbent.bound))
        mixes = {_some_mix(job, draw, limit) for _ in range(_DRAWS)}
        yield Work(_DRAWS * (10 + 3 * len(job.bins)))
        mix = max(sorted(mixes), key=lambda mix: _ease(job, mix, volume) / (1 + 0.3 * tried[mix]))
        tried[mix] += 1
        before = incumbent.objective
        if _ease(job, mix, volume) >= 0:
            yield from _fit_into(job, run._replace(seed=draw.getrandbits(30)), mix, patience)
        if incumbent.objective == before:
            patience, leap = min(patience * _GROWTH, 1e9), leap * 0.7


STOCK_MIXES = Method(
    name="ruin_and_recreate",
    summary="Fits the parts into a cheaper set of sheets.",
    source=RUIN_AND_RECREATE.source,
    search=search,
    kinds=["sheets"],
    honours=("guillotine", "stages", "blocked", "max_weight", "stock_sizes", "stock_quantity"),
    seeded=True,
)


def _some_mix(job: Job, draw: random.Random, limit: int) -> tuple[int, ...]:
    """How many of each bin: in a random order, mostly as many as the limit affords."""
    counts = [0] * len(job.bins)
    order = sorted(range(len(counts)), key=lambda bin_: -job.bins[bin_].volume * draw.random())
    for holds_back in (True, False):
        for index in order if holds_back else order[::-1]:
            bin_ = job.bins[index]
            most = min(
                (bin_.quantity or job.piece_count) - counts[index], limit // bin_.cost if bin_.cost else job.piece_count
            )
            count = max(most - holds_back * draw.choice((0, 0, 1, 2)), 0)
            counts[index], limit = counts[index] + count, limit - count * bin_.cost
    return tuple(counts)


def _ease(job: Job, mix: tuple[int, ...], volume: int) -> float:
    spare = sum(bin_.volume * count for bin_, count in zip(job.bins, mix, strict=True)) - volume
    return spare / (sum(sum(bin_.size) * count for bin_, count in zip(job.bins, mix, strict=True)) or 1)


def _fit_into(job: Job, run: Run, mix: tuple[int, ...], patience: float) -> Iterator[Step]:
    """The bulkiest parts come first and alone, since a search among all would mostly move small ones about."""
    kinds = [index for index, count in enumerate(mix) if count]
    bins = tuple(replace(job.bins[index], quantity=mix[index]) for index in kinds)
    if not all(any(bin_.takes(part) for bin_ in bins) for part in job.parts):
        return
    margin = min(min(bin_.size) for bin_ in bins) // _MARGINS_PER_SIDE
    order = sorted(
        range(len(job.parts)), key=lambda part: -math.prod(side + margin for side in job.parts[part].shapes[0])
    )
    packing = NOTHING
    for count in sorted({math.ceil(share * len(order)) for share in _BULKIEST}):
        inner = replace(job, bins=bins, parts=tuple(job.parts[part] for part in order[:count]))
        state = SearchState(inner, run.seed, min(sum(mix), inner.piece_count))
        state.start(packing)
        state.progress.floor = ENDLESS  # so that it stops once all are placed
        yield Work(200 + 6 * count)
        while state.progress.waiting:
            if patience <= 0:
                return
            work = state.advance(min(SLICE, 20 * job.piece_count))
            patience -= work
            yield Work(work)
        packing = state.best()
    yield Packing([Fill(kinds[fill.bin], renumbered(fill.spots, order)) for fill in packing.fills])
