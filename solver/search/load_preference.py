"""Which of two loads of equal cost a crew would rather have: low, with heavy boxes under light ones, and central."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from solver.search.job import Fill, Job, Spot, Vector

MUCH_HEAVIER = 4  # a box that outweighs another more than so many times should not rest on it
NEAR_CENTRE = 0.05  # of a side
PART_LOAD = 0.25  # of the payload. A lighter load belongs against the front wall, where it cannot slide

_CLOSENESS = 0.01
_CRUSHING_PENALTY = 1.0
_LEANING_PENALTY = 1.0
_STEPS = 10_000  # in which a share is compared
_MOST_PAIRS = 100_000  # of boxes that are compared


def load_merits(job: Job, fills: Sequence[Fill]) -> Iterator[int]:
    """Soundness, then fewer patterns, like boxes in one container, a low centre of gravity, and a central one."""

    def mean(shares: list[float]) -> int:
        total = sum(share * fill.repeat for share, fill in zip(shares, fills, strict=True))
        return round(_STEPS * total / max(sum(fill.repeat for fill in fills), 1))

    yield mean([soundness(job, fill) for fill in fills])
    yield -len({(fill.bin, frozenset(fill.spots)) for fill in fills})
    if len(job.parts) > 1:
        yield -sum(len({spot.part for spot in fill.spots}) * fill.repeat for fill in fills)
        yield -mean([_centre_of_gravity(job, fill, 2) / _reach(fill, 2) for fill in fills])
        yield -mean([_offset(job, fill) for fill in fills])


def soundness(job: Job, fill: Fill) -> float:
    """The boxes' share of the room up to the load's top, less what a loader would object to.

    Their share of the load's own envelope counts a little, so that of two equally low loads the closer wins. Of two
    that stand at the front wall, the shorter wins.
    """
    container, sides = job.bins[fill.bin], envelope(fill)
    length, width = (sides[axis] if axis == job.open_axis else container.size[axis] for axis in (0, 1))
    if belongs_in_front(job, fill):
        sides = _reach(fill, 0), width, sides[2]
    volume = sum(math.prod(spot.shape) for spot in fill.spots)
    compactness = volume / (length * width * _reach(fill, 2)) + _CLOSENESS * volume / math.prod(sides)
    if len({job.parts[spot.part].weight for spot in fill.spots}) == 1:
        return compactness
    return compactness - _CRUSHING_PENALTY * crushing(job, fill) - _LEANING_PENALTY * leaning(job, fill)


def belongs_in_front(job: Job, fill: Fill) -> bool:
    """A truck is loaded from its front wall if axles say where the weight may be, or if there is little of it."""
    container = job.bins[fill.bin]
    if container.axles or not container.is_truck:
        return bool(container.axles)
    weight = sum(job.parts[spot.part].weight for spot in fill.spots)
    return weight <= PART_LOAD * (container.max_weight or 0)


def envelope(fill: Fill) -> Vector:
    """The sides of the least box that holds the load."""
    return tuple(_reach(fill, axis) - min(spot.position[axis] for spot in fill.spots) for axis in range(3))


def crushing(job: Job, fill: Fill) -> float:
    """The share of the weight that is in boxes which rest on a much lighter one."""
    weights = [job.parts[spot.part].weight for spot in fill.spots]
    heaviest, tops, crushers = max(weights), defaultdict[int, list[tuple[int, Spot]]](list), 0
    for weight, spot in zip(weights, fill.spots, strict=True):
        if 0 < MUCH_HEAVIER * weight < heaviest:
            tops[spot.position[2] + spot.shape[2]].append((weight, spot))
    levels = {spot.position[2] for spot in fill.spots} if tops else set()
    below = {
        level: [box for top in tops if 0 <= level - top <= job.support_gap for box in tops[top]] for level in levels
    }
    step = 1 + len(weights) * max(map(len, below.values()), default=0) // _MOST_PAIRS  # a huge load is sampled
    for weight, spot in zip(weights[::step], fill.spots[::step], strict=True):
        lowers = below.get(spot.position[2], ())
        crushers += weight * any(weight > MUCH_HEAVIER * light and _is_over(spot, lower) for light, lower in lowers)
    return crushers / (sum(weights[::step]) or 1)


def leaning(job: Job, fill: Fill) -> float:
    """How far the centre of gravity is from being near the centre, as a share of a side."""
    return max(_offset(job, fill) - NEAR_CENTRE, 0)


def _is_over(upper: Spot, lower: Spot) -> bool:
    (x, y, _), (other_x, other_y, _) = upper.position, lower.position
    return -upper.shape[0] < x - other_x < lower.shape[0] and -upper.shape[1] < y - other_y < lower.shape[1]


def _reach(fill: Fill, axis: int) -> int:
    return max([position[axis] + shape[axis] for _, position, shape in fill.spots])


def _centre_of_gravity(job: Job, fill: Fill, axis: int) -> float:
    masses = [job.parts[spot.part].weight for spot in fill.spots]
    masses = masses if any(masses) else [math.prod(spot.shape) for spot in fill.spots]
    middles = (2 * spot.position[axis] + spot.shape[axis] for spot in fill.spots)
    return sum(mass * middle for mass, middle in zip(masses, middles, strict=True)) / (2 * sum(masses))


def _offset(job: Job, fill: Fill) -> float:
    container = job.bins[fill.bin]
    axes = ({1} if belongs_in_front(job, fill) else {0, 1}) - {job.open_axis}
    return max((abs(_centre_of_gravity(job, fill, axis) / container.size[axis] - 0.5) for axis in axes), default=0)
