"""Prices on what is scarce: area, weight, and the copies of each part.

With such prices taken off the parts' values, the limits on copies and weight can be dropped and what remains is still
an upper bound (Lagrangian relaxation). The same reduced values tell the beam search what an empty room is worth.
"""

import math
from collections.abc import Generator, Sequence
from typing import NamedTuple

from solver.algorithms.single_sheet.table import Lattice, Recursion, work_for_tables
from solver.search.job import Job, Spot
from solver.search.method import Bound, Run, Step, Work
from solver.search.volume import fractional_knapsack

BLENDS = 4  # area and weight are merged into one capacity in this many proportions, and one more
FINEST_VALUE = 1 << 20  # small values are scaled up to about this, so that whole prices are fine enough
PRICING_SHARE = 0.15  # of the work
MOST_ROUNDS = 60
PATIENCE = 4  # rounds without a better bound before the step is halved


class Prices(NamedTuple):
    area: float
    weight: float
    copies: Sequence[float]

    def reduced_values(self, job: Job) -> list[float]:
        return [
            part.value - self.weight * part.weight - price for part, price in zip(job.parts, self.copies, strict=True)
        ]


def payload_of(job: Job) -> int | None:
    return job.bins[0].max_weight if "max_weight" in job.rules else None


def price_by_area(job: Job, area: int) -> tuple[int, Prices]:
    """The bound and the prices if parts could be melted into `area`."""
    payload = payload_of(job)
    if not payload:
        return _melt(job, 1, 0, area)
    blends = ((BLENDS - blend) * payload for blend in range(BLENDS + 1))
    melted = (_melt(job, per_area, blend * area, BLENDS * area * payload) for blend, per_area in enumerate(blends))
    return min(melted, key=lambda priced: priced[0])


def _melt(job: Job, per_area: int, per_weight: int, capacity: int) -> tuple[int, Prices]:
    sizes = [per_area * part.volume + per_weight * part.weight for part in job.parts]
    bound, rate = fractional_knapsack(job.parts, sizes, capacity)
    value, span = rate.as_integer_ratio()
    surpluses = [max(part.value * span - value * size, 0) / span for part, size in zip(job.parts, sizes, strict=True)]
    return bound, Prices(value * per_area / span, value * per_weight / span, surpluses)


def scale_of(job: Job) -> int:
    return max(FINEST_VALUE // max(1, *(part.value for part in job.parts)), 1)


def pricing_rounds(lattice: Lattice, run: Run) -> int:
    """How often the budget lets `refine` fill the table."""
    work = work_for_tables(run)
    rounds = min(int(PRICING_SHARE * work) // (lattice.work + 500), MOST_ROUNDS)
    return rounds if lattice.exact and lattice.fits(work) else 0


def refine(recursion: Recursion, prices: Prices, run: Run, rounds: int) -> Generator[Step, None, Prices]:
    """Lower the recursion's bound by subgradient steps, and leave its table at the best prices, times `scale_of`.

    The table must be exact. Its bounds hold for guillotine cuts only, so they are withheld from other jobs.
    """
    job = recursion.job
    best, lowest, boldness, stalled = prices, math.inf, 0.5, 0
    for _ in range(rounds):
        bound = yield from _relaxed_value(recursion, prices)
        if bound < lowest:
            best, lowest, stalled = prices, bound, 0
            if job.guillotine:
                yield Bound(bound)
        elif (stalled := stalled + 1) == PATIENCE:
            boldness, stalled = boldness / 2, 0
        pattern = yield from recursion.pattern()
        prices = _stepped(job, prices, pattern, boldness * max(lowest - run.incumbent.value, 1))
        yield Work(5 * len(job.parts) + 2 * len(pattern))
    yield from _relaxed_value(recursion, best)
    return best


def _relaxed_value(recursion: Recursion, prices: Prices) -> Generator[Work, None, int]:
    """The bound at these prices. They are rounded first, so that it is exact."""
    job, scale = recursion.job, scale_of(recursion.job)
    copies = [round(price * scale) for price in prices.copies]
    numerator, denominator = (prices.weight * scale).as_integer_ratio()
    values = [
        part.value * scale - price - part.weight * numerator // denominator
        for part, price in zip(job.parts, copies, strict=True)
    ]
    refund = sum(price * part.quantity for part, price in zip(job.parts, copies, strict=True))
    refund += (payload_of(job) or 0) * numerator // denominator
    return ((yield from recursion.fill(values)) + refund) // scale


def _stepped(job: Job, prices: Prices, pattern: Sequence[Spot], gap: float) -> Prices:
    """Raise the prices of the parts that the pattern has too many of, and lower the others, in proportion to size."""
    excess = [-part.quantity for part in job.parts]
    for spot in pattern:
        excess[spot.part] += 1
    excess = [over if price else max(over, 0) for over, price in zip(excess, prices.copies, strict=True)]
    norm = sum(over * over * part.volume for over, part in zip(excess, job.parts, strict=True)) or 1
    copies = [
        max(price + gap * over * part.volume / norm, 0.0)
        for price, over, part in zip(prices.copies, excess, job.parts, strict=True)
    ]
    return prices._replace(copies=copies)
