"""Blocks that join along sides of equal length and come apart again, at random."""

import math
from typing import NamedTuple

from solver.algorithms.sheets.tables import HEIGHT, NONE, WIDTH
from solver.runtime import Floats, Int16Table, Ints, IntTable, Random, Record, kernel
from solver.runtime.arithmetic import random_below, random_share

FIRST, SECOND, AXIS, MAY_TURN, TURNED, SLOT = range(2, 8)  # of a block, after its size. SLOT has a column for each axis
BLOCK_COLUMNS = 9
ON_HAND, FILLED = 2, 3  # of a bin, after its size
BUCKETS = 1021

_FRAILTY = 0.15
_SPANNING = 0.3  # what is left of a join's frailty if the block spans a sheet, and again if it fills one


class Tally(Record):
    loose: int  # blocks that are in no other
    sheets: int  # loose blocks that fill a sheet on hand


class Joining(NamedTuple):
    blocks: IntTable  # the pieces first. A block is its two halves side by side along AXIS, and then TURNED or not
    frailty: Floats  # the chance that a block comes apart when its turn comes
    order: Ints  # of all blocks: the loose ones first, and the unused ones last
    place: Ints  # of each loose block in that order
    alike: Int16Table  # for each axis and bucket of lengths: how many loose blocks have such a side, and then those
    bins: IntTable
    typical_side: float
    tally: Tally
    random: Random


@kernel
def loosen(joining: Joining, block: int) -> None:
    blocks, alike, tally = joining.blocks, joining.alike, joining.tally
    joining.order[tally.loose], joining.place[block] = block, tally.loose
    tally.loose += 1
    for axis in range(2):
        row = _row(blocks, block, axis)
        alike[row, 0] += 1
        alike[row, alike[row, 0]], blocks[block, SLOT + axis] = block, alike[row, 0]
    _count_sheet(joining, block, 1)


@kernel
def _take(joining: Joining, block: int) -> None:
    blocks, alike, tally = joining.blocks, joining.alike, joining.tally
    tally.loose -= 1
    last = joining.order[tally.loose]
    joining.order[joining.place[block]], joining.place[last] = last, joining.place[block]
    for axis in range(2):
        row, slot = _row(blocks, block, axis), blocks[block, SLOT + axis]
        last = alike[row, alike[row, 0]]
        alike[row, slot], blocks[last, SLOT + axis] = last, slot
        alike[row, 0] -= 1
    _count_sheet(joining, block, -1)


@kernel
def _row(blocks: IntTable, block: int, axis: int) -> int:
    return axis * BUCKETS + blocks[block, axis] % BUCKETS


@kernel
def _count_sheet(joining: Joining, block: int, change: int) -> None:
    bins, blocks = joining.bins, joining.blocks
    for bin_ in range(len(bins)):
        if bins[bin_, WIDTH] == blocks[block, WIDTH] and bins[bin_, HEIGHT] == blocks[block, HEIGHT]:
            before = min(bins[bin_, FILLED], bins[bin_, ON_HAND])
            bins[bin_, FILLED] += change
            joining.tally.sheets += min(bins[bin_, FILLED], bins[bin_, ON_HAND]) - before


@kernel
def assemble(joining: Joining, moves: int) -> bool:
    """Whether every loose block has come to fill a sheet."""
    blocks, tally, random = joining.blocks, joining.tally, joining.random
    for _ in range(moves):
        if tally.sheets == tally.loose:
            break
        block, move = joining.order[random_below(random, tally.loose)], random_below(random, 13) // 4
        if move < 2:
            _join(joining, block, move)
        elif move == 2 and blocks[block, FIRST] != NONE and random_share(random) < joining.frailty[block]:
            _part(joining, block)
        elif move == 3 and blocks[block, MAY_TURN]:
            _take(joining, block)
            _turn(blocks, block)
            loosen(joining, block)
    return tally.sheets == tally.loose


@kernel
def _join(joining: Joining, first: int, axis: int) -> None:
    """A join holds the better the less likely it is by chance: along a long side, and between halves of like size."""
    blocks, bins, across = joining.blocks, joining.bins, 1 - axis
    row, side = _row(blocks, first, across), blocks[first, across]
    second = joining.alike[row, 1 + random_below(joining.random, joining.alike[row, 0])]
    if second == first or blocks[second, across] != side:
        return
    length, hold = blocks[first, axis] + blocks[second, axis], 2.0
    for bin_ in range(len(bins)):
        if length == bins[bin_, axis] and side <= bins[bin_, across]:
            hold = min(hold, _SPANNING * (_SPANNING if side == bins[bin_, across] else 1.0))
        elif length < bins[bin_, axis] and side <= bins[bin_, across]:
            hold = min(hold, 1.0)
    if hold > 1:
        return
    block = joining.order[_unused(joining) - 1]
    blocks[block, axis], blocks[block, across], blocks[block, AXIS] = length, side, axis
    blocks[block, FIRST], blocks[block, SECOND], blocks[block, TURNED] = first, second, 0
    blocks[block, MAY_TURN] = blocks[first, MAY_TURN] & blocks[second, MAY_TURN]
    imbalance = length / (2 * min(blocks[first, axis], blocks[second, axis]))
    joining.frailty[block] = _FRAILTY * hold * math.sqrt(imbalance * joining.typical_side / side)
    _take(joining, first)
    _take(joining, second)
    loosen(joining, block)


@kernel
def _part(joining: Joining, block: int) -> None:
    blocks = joining.blocks
    joining.order[_unused(joining)] = block
    _take(joining, block)
    for half in range(FIRST, SECOND + 1):
        if blocks[block, TURNED]:
            _turn(blocks, blocks[block, half])
        loosen(joining, blocks[block, half])


@kernel
def _unused(joining: Joining) -> int:
    """Where the unused blocks end. They follow a place for each piece, and are as many as the loose ones."""
    return len(joining.order) // 2 + joining.tally.loose


@kernel
def _turn(blocks: IntTable, block: int) -> None:
    blocks[block, WIDTH], blocks[block, HEIGHT] = blocks[block, HEIGHT], blocks[block, WIDTH]
    blocks[block, TURNED] ^= 1
