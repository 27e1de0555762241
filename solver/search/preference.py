"""Which of two packings of equal cost a workshop would rather cut."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from solver.search.deriving import with_trees
from solver.search.job import Box, Fill, Job, Packing, Spot
from solver.search.load_preference import load_merits

MOST_PIECES_FOR_CUTS = 2000  # in all the patterns. With more, finding their trees would overrun the time

_USEFUL_SHARE = 10  # with no least size given, an offcut is at least a tenth of the stock's shortest side
_CUTS_PER_SHEET = 100  # an offcut of a hundredth of the largest sheet is worth one cut
_CUTS_PER_PATTERN = 6
_FINE = 1000  # steps to a cut


def advantage(job: Job, packing: Packing, rival: Packing) -> int:
    """Positive if a packing is preferred to its rival, and zero if neither is."""
    counts_cuts = sum(len(fill.spots) for fill in (*packing.fills, *rival.fills)) <= 2 * MOST_PIECES_FOR_CUTS
    merits = zip(_merits(job, packing, counts_cuts), _merits(job, rival, counts_cuts), strict=True)
    return next((own - other for own, other in merits if own != other), 0)


def _merits(job: Job, packing: Packing, counts_cuts: bool) -> Iterator[int]:
    """The most from free stock, then one large offcut, fewer patterns and less cutting. Loads have merits of their own.

    Where cuts run from edge to edge they can be counted, and are first weighed against the offcut and the patterns.
    """
    fills = [fill for fill in packing.fills if fill.spots]
    if job.dimensions == 3:
        yield from load_merits(job, fills)
        return
    free = [fill for fill in fills if not job.bins[fill.bin].cost]
    yield sum(job.parts[spot.part].volume * fill.repeat for fill in free for spot in fill.spots)
    if counts_cuts and job.guillotine and job.kind == "sheets":
        yield _ease_of_sawing(job, packing)
    yield max((largest_offcut(job, fill) for fill in fills), default=0)
    yield -len({(fill.bin, frozenset(fill.spots)) for fill in fills})
    yield -sum(cutting(job, fill) * fill.repeat for fill in fills)


def area_worth_a_cut(job: Job) -> float:
    return max(bin_.volume for bin_ in job.bins) / _CUTS_PER_SHEET


def with_best_trees(job: Job, fills: Sequence[Fill]) -> list[Fill]:
    """Each fill with the tree that has the fewest cuts, but for the one whose offcut is worth some more."""
    options = [
        [fill] if fill.cuts else sorted(with_trees(job, fill), key=lambda one: one.cut_count(job)) or [fill]
        for fill in fills
    ]
    chosen = [trees[0] for trees in options]
    if offers := [
        (_ease(job, [tree]) - _ease(job, trees[:1], offcut=False), place, tree)
        for place, trees in enumerate(options)
        for tree in trees
    ]:
        _, place, tree = max(offers, key=lambda offer: offer[0])
        chosen[place] = tree
    return chosen


def _ease_of_sawing(job: Job, packing: Packing) -> int:
    return _ease(job, with_best_trees(job, packing.patterns(job)))


def _ease(job: Job, fills: Sequence[Fill], *, offcut: bool = True) -> int:
    cuts = sum(_CUTS_PER_PATTERN + fill.cut_count(job) * -(-fill.repeat // job.book) for fill in fills)
    area = max((largest_offcut(job, fill) for fill in fills), default=0) if offcut else 0
    return round(_FINE * area / area_worth_a_cut(job)) - _FINE * cuts


def largest_offcut(job: Job, fill: Fill) -> int:
    """The largest useful piece that one cut takes off beyond all the parts, without its defects."""
    if job.open_axis is not None:
        return 0
    bin_ = job.bins[fill.bin]
    least = max(job.min_offcut or min(bin_.size) // _USEFUL_SHARE, 1)
    largest = 0
    for axis, reach in _reaches(job, fill):
        low = [0] * job.dimensions
        low[axis] = reach
        sides = _sides(_sound_part(Box(tuple(low), bin_.size), bin_.blocked))
        if min(sides) >= least:
            largest = max(largest, math.prod(sides))
    return largest


def _reaches(job: Job, fill: Fill) -> Iterator[tuple[int, int]]:
    """Along each axis that the first cut may cross."""
    if fill.cuts:
        yield fill.cuts.axis, fill.cuts.pieces[-1].start + fill.cuts.pieces[-1].length
    else:
        yield from ((axis, max(_ends(spot, axis)[1] for spot in fill.spots)) for axis in range(job.dimensions))


def cutting(job: Job, fill: Fill) -> int:
    """The length of the parts' edges that lie inside the stock, shared ones once. For a bar, their number."""
    size = job.bins[fill.bin].size
    if job.dimensions == 1:
        return len({end for spot in fill.spots for end in _ends(spot, 0)} - {0, size[0]})
    total = 0
    for axis in (0, 1):
        edges = defaultdict(list)
        for spot in fill.spots:
            for end in _ends(spot, axis):
                edges[end].append(_ends(spot, 1 - axis))
        total += sum(_covered(line) for end, line in edges.items() if 0 < end < size[axis])
    return total


def _ends(spot: Spot, axis: int) -> tuple[int, int]:
    return spot.position[axis], spot.position[axis] + spot.shape[axis]


def _covered(stretches: list[tuple[int, int]]) -> int:
    total = reach = 0
    for start, end in sorted(stretches):
        if end > reach:
            total, reach = total + end - max(start, reach), end
    return total


def _sides(box: Box) -> list[int]:
    return [max(high - low, 0) for low, high in zip(*box, strict=True)]


def _sound_part(box: Box, defects: Sequence[Box]) -> Box:
    for defect in defects:
        if box.overlaps(defect):
            low, high = box
            before = [Box(low, (*high[:axis], edge, *high[axis + 1 :])) for axis, edge in enumerate(defect.low)]
            after = [Box((*low[:axis], edge, *low[axis + 1 :]), high) for axis, edge in enumerate(defect.high)]
            box = max(before + after, key=lambda slab: math.prod(_sides(slab)))
    return box
