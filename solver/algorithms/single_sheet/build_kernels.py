"""Kernels of the bottom-up search: what the rest of a sheet can add to a build, and the joining of builds."""

from typing import NamedTuple

from solver.algorithms.single_sheet.axis import Axis, floor_of
from solver.algorithms.single_sheet.table_kernels import Table
from solver.runtime import Int32s, Ints, IntTable, Record, kernel

# Columns of `Builds.build`. A single shape has its number as FIRST, and SECOND is -1. Otherwise SECOND follows FIRST
# along AXIS. GAIN + k is its value less the k-th prices, of which the last are zero.
WIDTH, HEIGHT, FIRST, SECOND, AXIS, KEY, GAIN = range(7)
ALONG, SIDE, WORTH, NUMBER = range(4)  # of a neighbour
PROMISE, PAIR = 0, 1  # of a waiting build. A pair is two builds and an axis in one number
SEEN_KEY, SEEN_PAIR = 2, 3  # after its size
BUILD_BITS = 24
BANDS, LENGTHS = 128, 16  # classes of a neighbour's side, and of its length
KEY_MASK = (1 << 60) - 1
STEPS_PER_WORK = 400


class Cursor(Record):
    builds: int
    sorted: int  # builds that are among the neighbours
    joined: int  # builds that have been tried beside each other
    level: int
    bar: int  # what a build must promise, to beat the best sheet
    best: int  # the build in the last row, if it set the bar


class Builds(NamedTuple):
    xs: Axis
    ys: Axis
    width: int
    height: int
    waste_price: float  # of a unit of area between two builds. Unless it is zero, good pairs may be missed
    rest: IntTable  # by the row and column of what a build leaves, for each set of prices
    guards: Ints  # the bits of `counts` that show a quantity exceeded
    excess: Ints  # what must be added for that
    build: IntTable
    counts: IntTable  # the copies of every part in a build, packed into words
    neighbours: IntTable  # the builds in order of axis, band and length
    starts: Int32s  # of each such class
    waiting: IntTable  # for each level of area, a heap with the least promising on top
    sizes: Int32s  # of the heaps
    seen: IntTable  # recent pairs, by their keys
    cursor: Cursor


@kernel
def fill_rest(table: Table, rest: IntTable, prices: int, refund: int, row: int, along: Ints, beside: Ints) -> int:
    """For one row: the most that strips add to a rectangle in the corner, until it has grown to the whole sheet.

    `along` and `beside` are room to work in.
    """
    xs, ys, value, first = table.xs, table.ys, table.value, row * table.xs.size
    width, height = xs.points[xs.size] - 1, ys.points[ys.size] - 1
    for column in range(xs.size):
        along[column], beside[column] = refund, floor_of(xs, width - xs.points[column])
    for lower in range(row):
        strip = floor_of(ys, ys.points[row] - ys.points[lower])
        for column in range(xs.size):
            along[column] = max(along[column], rest[lower * xs.size + column, prices] + value[strip, beside[column]])
    line = floor_of(ys, height - ys.points[row])
    for column in range(xs.size):
        best = along[column]
        for left in range(column):
            best = max(best, along[left] + value[line, floor_of(xs, xs.points[column] - xs.points[left])])
        along[column] = rest[first + column, prices] = best
    return xs.size * (row + xs.size // 2) // STEPS_PER_WORK + 1


@kernel
def advance(builds: Builds, work: int) -> int:
    """Go on for about this much work, and return the work done. The pass has ended when it is past the last level."""
    cursor, steps = builds.cursor, 0
    while cursor.level < len(builds.sizes) and steps < work * STEPS_PER_WORK:
        if cursor.sorted < cursor.builds:
            _sort(builds)
            steps += len(builds.starts) + 10 * cursor.builds
        elif cursor.joined < cursor.builds:
            steps += _join(builds, cursor.joined, 0) + _join(builds, cursor.joined, 1)
            cursor.joined += 1
        else:
            steps += 30 * builds.sizes[cursor.level]
            _admit(builds)
    return steps // STEPS_PER_WORK + 1


@kernel
def _cell(builds: Builds, width: int, height: int) -> int:
    return floor_of(builds.ys, builds.height - height) * builds.xs.size + floor_of(builds.xs, builds.width - width)


@kernel
def _class_of(builds: Builds, build: int, axis: int) -> int:
    length, breadth = (builds.height, builds.width) if axis else (builds.width, builds.height)
    band = axis * BANDS + builds.build[build, 1 - axis] * BANDS // (breadth + 1)
    return band * LENGTHS + builds.build[build, axis] * LENGTHS // (length + 1)


@kernel
def _sort(builds: Builds) -> None:
    build, starts, neighbours, count = builds.build, builds.starts, builds.neighbours, builds.cursor.builds
    for kind in range(len(starts)):
        starts[kind] = 0
    for entry in range(2 * count):
        starts[_class_of(builds, entry // 2, entry % 2)] += 1
    for kind in range(1, len(starts)):
        starts[kind] += starts[kind - 1]
    for entry in range(2 * count):
        number, axis = entry // 2, entry % 2
        kind = _class_of(builds, number, axis)
        starts[kind] -= 1
        place = starts[kind]
        neighbours[place, ALONG], neighbours[place, SIDE] = build[number, axis], build[number, 1 - axis]
        neighbours[place, WORTH], neighbours[place, NUMBER] = build[number, GAIN], number
    builds.cursor.sorted = count


@kernel
def _join(builds: Builds, new: int, axis: int) -> int:
    """Try a build beside each earlier one whose side is so near its own that it can afford the gap between them."""
    build, neighbours, cursor = builds.build, builds.neighbours, builds.cursor
    length, breadth = (builds.height, builds.width) if axis else (builds.width, builds.height)
    along, side, gain = build[new, axis], build[new, 1 - axis], build[new, GAIN]
    margin = gain + builds.rest[_cell(builds, build[new, WIDTH], build[new, HEIGHT]), 0] - cursor.bar
    if margin < 0:
        return 0
    waste, steps = length * breadth, 0
    if builds.waste_price > 0:
        waste = int(min(margin / builds.waste_price, waste))
    for band in range(min((side + waste // along) * BANDS // (breadth + 1) + 1, BANDS)):
        step = side - (band + 1) * (breadth + 1) // BANDS
        longest = min(length - along, waste // step if step > 0 else length)
        kind = (axis * BANDS + band) * LENGTHS
        start, stop = builds.starts[kind], builds.starts[kind + longest * LENGTHS // (length + 1) + 1]
        steps += 5 + stop - start
        for other in range(start, stop):
            joined, across = along + neighbours[other, ALONG], max(side, neighbours[other, SIDE])
            if joined <= length and neighbours[other, NUMBER] <= new:
                width, height = (across, joined) if axis else (joined, across)
                if gain + neighbours[other, WORTH] + builds.rest[_cell(builds, width, height), 0] >= cursor.bar:
                    steps += _offer(builds, new, neighbours[other, NUMBER], axis, width, height)
    return steps


@kernel
def _offer(builds: Builds, first: int, second: int, axis: int, width: int, height: int) -> int:
    """Let a pair wait at its level, if it is among the most promising there. Returns the steps taken."""
    for word in range(len(builds.guards)):
        if (builds.counts[first, word] + builds.counts[second, word] + builds.excess[word]) & builds.guards[word]:
            return 4
    build, cursor, levels, last = builds.build, builds.cursor, len(builds.sizes), builds.build.shape[1] - 1
    pair = (first << BUILD_BITS | second) << 1 | axis
    if build[first, last] + build[second, last] >= cursor.bar:
        cursor.bar, cursor.best = build[first, last] + build[second, last] + 1, len(build) - 1
        _make(builds, cursor.best, pair)
    cell, promise = _cell(builds, width, height), 1 << 62
    for prices in range(builds.rest.shape[1]):
        promise = min(promise, build[first, GAIN + prices] + build[second, GAIN + prices] + builds.rest[cell, prices])
    share = float(width) * height / (float(builds.width) * builds.height)
    level, room = min(max(int(share * levels), cursor.level), levels - 1), len(builds.waiting) // levels
    if promise < cursor.bar or (builds.sizes[level] == room and promise <= builds.waiting[level * room, PROMISE]):
        return 8
    if _is_new(builds, pair, (build[first, KEY] + build[second, KEY]) & KEY_MASK, width, height):
        _enter(builds, level, room, promise, pair)
    return 40


@kernel
def _is_new(builds: Builds, pair: int, key: int, width: int, height: int) -> bool:
    """Whether the same parts are not known to fit a rectangle as small."""
    seen = builds.seen
    slot = (key >> 20) & (len(seen) - 1)
    for probe in range(4):
        place = slot ^ probe
        is_as_small = seen[place, SEEN_KEY] == key and 0 < seen[place, WIDTH] <= width and seen[place, HEIGHT] <= height
        if is_as_small and _hold_the_same(builds, pair, seen[place, SEEN_PAIR]):
            return False
    slot ^= (width + 3 * height) & 3
    seen[slot, WIDTH], seen[slot, HEIGHT], seen[slot, SEEN_KEY], seen[slot, SEEN_PAIR] = width, height, key, pair
    return True


@kernel
def _hold_the_same(builds: Builds, pair: int, other: int) -> bool:
    counts, (first, second), (third, fourth) = builds.counts, _halves(builds, pair), _halves(builds, other)
    for word in range(len(builds.guards)):
        if counts[first, word] + counts[second, word] != counts[third, word] + counts[fourth, word]:
            return False
    return True


@kernel
def _halves(builds: Builds, pair: int) -> tuple[int, int]:
    return pair >> (BUILD_BITS + 1), (pair >> 1) & ((1 << BUILD_BITS) - 1)


@kernel
def _enter(builds: Builds, level: int, room: int, promise: int, pair: int) -> None:
    heap, top, size = builds.waiting, level * room, builds.sizes[level]
    place = size if size < room else 0
    while size < room and place > 0 and heap[top + (place - 1) // 2, PROMISE] > promise:
        parent = (place - 1) // 2
        heap[top + place, PROMISE], heap[top + place, PAIR] = heap[top + parent, PROMISE], heap[top + parent, PAIR]
        place = parent
    while size == room and 2 * place + 1 < room:
        child = 2 * place + 1
        if child + 1 < room and heap[top + child + 1, PROMISE] < heap[top + child, PROMISE]:
            child += 1
        if heap[top + child, PROMISE] >= promise:
            break
        heap[top + place, PROMISE], heap[top + place, PAIR] = heap[top + child, PROMISE], heap[top + child, PAIR]
        place = child
    heap[top + place, PROMISE], heap[top + place, PAIR] = promise, pair
    builds.sizes[level] = min(size + 1, room)


@kernel
def _admit(builds: Builds) -> None:
    """Make builds of the pairs that wait at the present level, and move on to the next."""
    cursor = builds.cursor
    top = cursor.level * (len(builds.waiting) // len(builds.sizes))
    for place in range(top, top + builds.sizes[cursor.level]):
        if builds.waiting[place, PROMISE] >= cursor.bar:
            _make(builds, cursor.builds, builds.waiting[place, PAIR])
            cursor.builds += 1
    cursor.level += 1


@kernel
def _make(builds: Builds, new: int, pair: int) -> None:
    build, (first, second), axis = builds.build, _halves(builds, pair), pair & 1
    build[new, FIRST], build[new, SECOND], build[new, AXIS] = first, second, axis
    build[new, axis] = build[first, axis] + build[second, axis]
    build[new, 1 - axis] = max(build[first, 1 - axis], build[second, 1 - axis])
    build[new, KEY] = (build[first, KEY] + build[second, KEY]) & KEY_MASK
    for column in range(GAIN, build.shape[1]):
        build[new, column] = build[first, column] + build[second, column]
    for word in range(len(builds.guards)):
        builds.counts[new, word] = builds.counts[first, word] + builds.counts[second, word]
