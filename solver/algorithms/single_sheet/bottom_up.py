"""Builds the best guillotine sheet from the bottom up.

A build is a part, or two builds side by side (Wang 1983). It promises its own value and the most that the rest of the
sheet could add (Viswanathan and Bagchi 1993), with scarce parts priced. A pass goes from small builds to large, and
keeps the most promising of each size. Each pass keeps more than the last, and the prices vary a little.
One that tries every pair and keeps all that promise a better sheet is a proof.
"""

import random
from collections.abc import Generator, Iterator, Sequence
from typing import NamedTuple

from solver.algorithms.single_sheet import build_kernels as kernels
from solver.algorithms.single_sheet.build_kernels import AXIS, FIRST, GAIN, HEIGHT, SECOND, WIDTH, Builds, Cursor
from solver.algorithms.single_sheet.prices import Prices, price_by_area, pricing_rounds, refine, scale_of
from solver.algorithms.single_sheet.table import Lattice, Recursion
from solver.runtime import Int32s, Ints, IntTable
from solver.search.job import Fill, Job, Packing, Spot
from solver.search.method import SLICE, Bound, Run, Step, Work

_MOST_PIECES = 64  # on the sheet. With more, large builds seldom leave each other the parts that they need
_MOST_PARTS = 300
_LEAST_ROUNDS, _LATER_ROUNDS = 40, 15  # of pricing
_FILLS_PER_OUTLOOK = 30  # new prices cost about as much as filling the table so often
_PRICE_SHARES = 1.0, 0.7, 0.0  # each gives a bound, and the least counts
_SHAKE = 0.01  # of a value: how far its price moves between passes
_LEVELS = 64
_ROOMS = [round(64 * 1.4**step) for step in range(12)]  # for the builds of a level, in each pass
_WORD_BITS = 62


class _Outlook(NamedTuple):
    """What a build can hope for, at one set of prices and at shares of it."""

    recursion: Recursion
    gains: list[list[int]]  # of each part, at each set of prices
    rest: IntTable
    density: float  # of the sheet's value at the first prices


def search(job: Job, run: Run) -> Iterator[Step]:
    if len(job.parts) > _MOST_PARTS or not 0 < sum(run.incumbent.packing.counts(job)) <= _MOST_PIECES:
        return
    lattice = Lattice(job)
    yield Work(len(lattice.xs) + len(lattice.ys))
    if (rounds := pricing_rounds(lattice, run)) < _LEAST_ROUNDS:
        return
    recursion, draw = Recursion(lattice), random.Random(run.seed)
    prices = yield from refine(recursion, price_by_area(job, job.bins[0].volume)[1], run, rounds)
    outlook, work, thorough = (yield from _outlook(recursion, prices)), 0, False
    for room in _ROOMS:
        if work > _FILLS_PER_OUTLOOK * lattice.work and not thorough:
            prices = yield from refine(recursion, _shaken(job, prices, draw), run, _LATER_ROUNDS)
            outlook, work = (yield from _outlook(recursion, prices)), 0
        builds = _parts_alone(job, outlook, room, thorough=thorough)
        yield Work(500 + 20 * len(job.parts) + 4 * room)
        work += yield from _pass(builds, recursion, run)
        has_kept_all = max(builds.sizes) < room
        if thorough and has_kept_all and job.guillotine and builds.cursor.joined == builds.cursor.builds:
            alone = max(job.parts[part].value for part, _ in recursion.shapes)
            yield Bound(max((builds.cursor.bar - 1) // scale_of(job), alone))
            return
        thorough = thorough or has_kept_all


def _pass(builds: Builds, recursion: Recursion, run: Run) -> Generator[Step, None, int]:
    """Returns the work that it took."""
    cursor, scale, total = builds.cursor, scale_of(recursion.job), 0
    while cursor.level < _LEVELS:
        cursor.bar, cursor.best = max(cursor.bar, (run.incumbent.value + 1) * scale), 0
        work = kernels.advance(builds, SLICE)
        if cursor.best:
            yield Packing([Fill(0, list(_spots(builds, recursion, cursor.best)))])
        total += work
        yield Work(work + 50)
    return total


def _shaken(job: Job, prices: Prices, draw: random.Random) -> Prices:
    shifts = [_SHAKE * part.value * draw.uniform(-1, 1) for part in job.parts]
    copies = [price and max(price + shift, 0.0) for price, shift in zip(prices.copies, shifts, strict=True)]
    return prices._replace(copies=copies)


def _outlook(recursion: Recursion, prices: Prices) -> Generator[Work, None, _Outlook]:
    job, table, scale = recursion.job, recursion.table, scale_of(recursion.job)
    rest, gains, values = IntTable.zeros(table.xs.size * table.ys.size, len(_PRICE_SHARES)), [], []
    scratch = Ints.zeros(table.xs.size), Ints.zeros(table.xs.size)
    for rank, share in enumerate(_PRICE_SHARES):
        charges = [round(share * price * scale) for price in prices.copies]
        gains.append([part.value * scale - charge for part, charge in zip(job.parts, charges, strict=True)])
        refund = sum(part.quantity * charge for part, charge in zip(job.parts, charges, strict=True))
        values.append((yield from recursion.fill(gains[-1])))
        for row in range(table.ys.size):
            yield Work(30 + kernels.fill_rest(table, rest, rank, refund, row, *scratch))
    return _Outlook(recursion, gains, rest, max(values[0], 1) / job.bins[0].volume)


def _parts_alone(job: Job, outlook: _Outlook, room: int, *, thorough: bool) -> Builds:
    shapes, table, sheet = outlook.recursion.shapes, outlook.recursion.table, job.bins[0]
    places, guards, excess = _counters([min(part.quantity, sheet.volume // part.volume) for part in job.parts])
    most = len(shapes) + room * _LEVELS + 1
    builds = Builds(
        xs=table.xs,
        ys=table.ys,
        width=sheet.size[0],
        height=sheet.size[1],
        waste_price=0.0 if thorough else outlook.density,
        rest=outlook.rest,
        guards=Ints.of(guards),
        excess=Ints.of(excess),
        build=IntTable.zeros(most, GAIN + len(outlook.gains)),
        counts=IntTable.zeros(most, len(guards)),
        neighbours=IntTable.zeros(2 * most, 4),
        starts=Int32s.zeros(2 * kernels.BANDS * kernels.LENGTHS + 1),
        waiting=IntTable.zeros(room * _LEVELS, 2),
        sizes=Int32s.zeros(_LEVELS),
        seen=IntTable.zeros(1 << (2 * most).bit_length(), 4),
        cursor=Cursor(builds=len(shapes)),
    )
    draw = random.Random(0)
    keys = [draw.getrandbits(60) for _ in job.parts]
    for number, (part, shape) in enumerate(shapes):
        for column, entry in enumerate((*shape, number, -1, 0, keys[part], *(gains[part] for gains in outlook.gains))):
            builds.build[number, column] = entry
        word, bit = places[part]
        builds.counts[number, word] = 1 << bit
    return builds


def _counters(quantities: Sequence[int]) -> tuple[list[tuple[int, int]], list[int], list[int]]:
    """The word and bit of each part's counter, and for each word the guard bits and what overflows into them."""
    places, guards, excess, bit = [], [0], [0], 0
    for quantity in quantities:
        bits = quantity.bit_length()
        if bit + bits >= _WORD_BITS:
            guards, excess, bit = [*guards, 0], [*excess, 0], 0
        places.append((len(guards) - 1, bit))
        guards[-1] |= 1 << (bit + bits)
        excess[-1] |= ((1 << bits) - 1 - quantity) << bit
        bit += bits + 1
    return places, guards, excess


def _spots(builds: Builds, recursion: Recursion, whole: int) -> Iterator[Spot]:
    build, pending = builds.build, [(whole, 0, 0)]
    for number, x, y in pending:
        first, second, axis = build[number, FIRST], build[number, SECOND], build[number, AXIS]
        if second < 0:
            part, shape = recursion.shapes[first]
            yield Spot(part, (x, y), shape)
        else:
            pending += (first, x, y), (second, x + build[first, WIDTH] * (1 - axis), y + build[first, HEIGHT] * axis)
