"""What volume and weight alone tell of any job, at once."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache

from solver.search.job import Bin, Box, Job, Part

_MOST_REGIONS = 100


def volume_bound(job: Job) -> int:
    """The most value under most_value; otherwise the least cost or length that places everything."""
    if job.goal == "most_value":
        return value_ceiling(job)
    volume = job.total_volume
    if (axis := job.open_axis) is not None:
        section = job.bins[0].volume // job.bins[0].size[axis] if job.parts else 1
        longest = max((min(shape[axis] for shape in part.shapes) for part in job.parts), default=0)
        return max(-(-volume // section), longest)
    weight = sum(part.weight * part.quantity for part in job.parts)
    by_volume = _least_cost(volume, ((room_in(bin_), bin_) for bin_ in job.bins))
    by_weight = _least_cost(weight, ((weight if b.max_weight is None else b.max_weight, b) for b in job.bins))
    step = math.gcd(*(bin_.cost for bin_ in job.bins)) or 1
    return with_running_costs(job, math.ceil(max(by_volume, by_weight) / step) * step)


def with_running_costs(job: Job, stock_cost: int) -> int:
    """A bound on the objective, from one on the cost of the stock: one pattern at least, and one remnant at most."""
    if not job.parts or not (job.costs.pattern or job.costs.remnant):
        return stock_cost
    credit = math.ceil(job.costs.remnant * max(bin_.cost for bin_ in job.bins))
    return max(stock_cost - credit, 0) + job.costs.pattern


def value_ceiling(job: Job) -> int:
    """The most value that the stock on hand could take."""
    if any(bin_.quantity is None for bin_ in job.bins):
        return job.total_value
    counts = [bin_.quantity or 0 for bin_ in job.bins]
    room = sum(room_in(bin_) * count for bin_, count in zip(job.bins, counts, strict=True))
    ceiling, _ = fractional_knapsack(job.parts, [part.volume for part in job.parts], room)
    if all(bin_.max_weight is not None for bin_ in job.bins):
        payload = sum((bin_.max_weight or 0) * count for bin_, count in zip(job.bins, counts, strict=True))
        ceiling = min(ceiling, fractional_knapsack(job.parts, [part.weight for part in job.parts], payload)[0])
    return ceiling - ceiling % (math.gcd(*(part.value for part in job.parts)) or 1)


def room_in(bin_: Bin) -> int:
    """At least the volume that is not blocked."""
    return bin_.volume - _blocked_volume(bin_.blocked)


@lru_cache(maxsize=64)
def _blocked_volume(regions: tuple[Box, ...]) -> int:
    """A region counts only if it is clear of the larger ones."""
    counted: list[Box] = []
    for region in sorted(regions, key=lambda region: -region.volume)[:_MOST_REGIONS]:
        if not any(map(region.overlaps, counted)):
            counted.append(region)
    return sum(region.volume for region in counted)


def most_pieces(parts: Iterable[Part], room: int) -> int:
    """That a volume could hold."""
    count = 0
    for volume, quantity in sorted((part.volume, part.quantity) for part in parts):
        taken = min(quantity, room // volume)
        count, room = count + taken, room - taken * volume
    return count


def topped_up(parts: Sequence[Part], counts: Iterable[int], payload: int) -> list[int]:
    """The counts with as many more pieces as a payload bears, those with the most value for their weight first."""
    counts = list(counts)
    payload -= sum(part.weight * count for part, count in zip(parts, counts, strict=True))
    for index, part in sorted(enumerate(parts), key=lambda pair: pair[1].weight / max(pair[1].value, 1)):
        more = min(part.quantity - counts[index], payload // part.weight if part.weight else part.quantity)
        counts[index] += more
        payload -= more * part.weight
    return counts


def _least_cost(demand: int, capacities: Iterable[tuple[int, Bin]]) -> Fraction:
    """What it costs to meet a demand if bins could be bought in fractions."""
    cost = Fraction()
    offers = [(Fraction(bin_.cost, room), room, bin_.quantity) for room, bin_ in capacities if room]
    for rate, room, quantity in sorted(offers, key=lambda offer: offer[0]):
        met = demand if quantity is None else min(demand, room * quantity)
        cost, demand = cost + rate * met, demand - met
    return cost


def fractional_knapsack(parts: Sequence[Part], sizes: Sequence[int], capacity: int) -> tuple[int, Fraction]:
    """Dantzig's bound on the value, and the value for size of the last part to go in.

    The bound is in its dual form, which holds at any rate, so that floats may sort the parts.
    """
    offers = [(part.value, size, part.quantity) for part, size in zip(parts, sizes, strict=True)]
    price, span, left = 0, 1, capacity
    for offer in sorted((offer for offer in offers if offer[1]), key=lambda offer: -offer[0] / offer[1]):
        price, span, quantity = offer
        left -= span * quantity
        if left < 0:
            break
    surplus = sum(max(0, value * span - price * size) * count for value, size, count in offers)
    total = sum(value * count for value, _, count in offers)
    return min(total, (price * capacity + surplus) // span), Fraction(price, span)
