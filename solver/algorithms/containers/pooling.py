"""Boxes that differ only in a weight that no rule looks at are one part to a search, which then builds larger blocks.

Afterwards the heaviest of them take the lowest places.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from solver.algorithms.containers.boxes import Z
from solver.search.job import Fill, Job, Packing, renumbered
from solver.search.method import Run, Search, Step

_TELL_APART = frozenset({"max_weight", "max_load", "balance", "axles", "costs.pattern"})


def pooled(search: Search) -> Search:
    return partial(_search, search)


def _search(search: Search, job: Job, run: Run) -> Iterator[Step]:
    pools = _pools(job)
    yield from search(job, run) if len(pools) == len(job.parts) else _search_pools(search, job, run, pools)


def _pools(job: Job) -> list[list[int]]:
    """The indexes of the parts in each, the heaviest first."""
    if job.rules & _TELL_APART or not any(part.weight for part in job.parts):
        return [[index] for index in range(len(job.parts))]
    pools: dict[object, list[int]] = {}
    for index, part in enumerate(job.parts):
        key = index if part.max_per_stock else replace(part, weight=0, quantity=0, name="", item=0)
        pools.setdefault(key, []).append(index)
    return [sorted(pool, key=lambda index: -job.parts[index].weight) for pool in pools.values()]


def _search_pools(search: Search, job: Job, run: Run, pools: list[list[int]]) -> Iterator[Step]:
    parts = [replace(job.parts[pool[-1]], quantity=sum(job.parts[index].quantity for index in pool)) for pool in pools]
    pool_of = {index: rank for rank, pool in enumerate(pools) for index in pool}
    outer, inner, seen = run.incumbent, replace(run.incumbent), None
    steps = search(replace(job, parts=tuple(parts)), run._replace(incumbent=inner))
    while True:
        inner.bound, inner.ceiling = outer.bound, outer.ceiling
        inner.value, inner.objective = outer.value, outer.objective
        if outer.packing is not seen:
            seen = outer.packing
            inner.packing = Packing([fill._replace(spots=renumbered(fill.spots, pool_of)) for fill in seen.fills])
        if (step := next(steps, None)) is None:
            return
        yield Packing(list(_dealt(job, step.fills, pools))) if isinstance(step, Packing) else step


def _dealt(job: Job, fills: Sequence[Fill], pools: list[list[int]]) -> Iterator[Fill]:
    """The fills with the job's own parts. The repeats of one may differ in which of them they hold."""
    left, waiting = [part.quantity for part in job.parts], [pool[::-1] for pool in pools]
    for fill in fills:
        upward = sorted(range(len(fill.spots)), key=lambda place: fill.spots[place].position[Z])
        remaining = fill.repeat
        while remaining and upward:
            spots = list(fill.spots)
            for place in upward:
                pool = waiting[spots[place].part]
                while not left[pool[-1]]:
                    pool.pop()
                left[pool[-1]] -= 1
                spots[place] = spots[place]._replace(part=pool[-1])
            counts = Counter(spot.part for spot in spots)
            again = min(remaining - 1, *(left[part] // count for part, count in counts.items()))
            for part, count in counts.items():
                left[part] -= again * count
            remaining -= 1 + again
            yield Fill(fill.bin, spots, 1 + again)
