"""A search for guillotine layouts without any waste, where the parts' area allows one.

In such a layout every cut parts two blocks with a side in common. So blocks join wherever two sides are equal, and come
apart again at random. A true join leads to further ones, which hold it together, while a chance one soon ends.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from solver.algorithms.sheets.join_kernels import (
    AXIS,
    BLOCK_COLUMNS,
    BUCKETS,
    FIRST,
    MAY_TURN,
    SECOND,
    TURNED,
    Joining,
    Tally,
    assemble,
    loosen,
)
from solver.algorithms.sheets.tables import HEIGHT, NONE, WIDTH
from solver.runtime import Floats, Int16Table, Ints, IntTable, Random, paced
from solver.search.job import Bin, Fill, Job, Packing, Spot, Vector
from solver.search.method import SLICE, Method, Run, Step, Work

_MOST_PIECES = 250  # among more, chance joins drown the true ones
_MOST_SUMS = 3000
_MOVES_PER_WORK = 30
_WORK_PER_PAIR = 25


def search(job: Job, run: Run) -> Iterator[Step]:
    pieces = [index for index, part in enumerate(job.parts) for _ in range(part.quantity)]
    bins = _closed_bins(job)
    joining = _joining(job, bins, pieces, run.seed)
    for _ in range(1 + _WORK_PER_PAIR * len(pieces) ** 2 // SLICE):
        moves = paced(assemble, SLICE * _MOVES_PER_WORK)
        if assemble(joining, moves):
            yield Packing(list(_fills(job, bins, pieces, joining)))
            return
        yield Work(1 + moves // _MOVES_PER_WORK)


def _refusal(job: Job) -> str | None:
    if job.piece_count > _MOST_PIECES:
        return f"it has more than {_MOST_PIECES} pieces"
    area, sums = job.total_volume, {0}
    for bin_ in _closed_bins(job):
        counts = range(min(bin_.quantity or job.piece_count, area // bin_.volume) + 1)
        sums = {more for total in sums for count in counts if (more := total + count * bin_.volume) <= area}
        if len(sums) > _MOST_SUMS:
            return "it has too many mixes of stock"
    return None if area in sums else "its parts cannot fill any stock without waste"


JOINING = Method(
    name="tiling",
    summary="Joins parts along equal sides until they fill whole sheets.",
    source="Orthopack",
    search=search,
    kinds=("sheets", "strip"),
    honours=("guillotine", "stock_sizes", "stock_quantity"),
    refusal=_refusal,
    seeded=True,
)


def _closed_bins(job: Job) -> tuple[Bin, ...]:
    if job.open_axis is None:
        return job.bins
    width = job.bins[0].size[0]
    return (replace(job.bins[0], size=(width, -(-job.total_volume // width)), quantity=1),)


def _joining(job: Job, bins: tuple[Bin, ...], pieces: list[int], seed: int) -> Joining:
    count, on_hand = len(pieces), dict[Vector, int]()
    for bin_ in bins:
        on_hand[bin_.size] = on_hand.get(bin_.size, 0) + (bin_.quantity or count)
    joining = Joining(
        blocks=IntTable.zeros(2 * count, BLOCK_COLUMNS),
        frailty=Floats.zeros(2 * count),
        order=Ints.of(range(2 * count)),
        place=Ints.zeros(2 * count),
        alike=Int16Table.zeros(2 * BUCKETS, count + 1),
        bins=IntTable.of((*size, quantity, 0) for size, quantity in on_hand.items()),
        typical_side=math.sqrt(job.total_volume / count),
        tally=Tally(),
        random=Random.seeded(seed),
    )
    for block, part in enumerate(pieces):
        shapes, blocks = job.parts[part].shapes, joining.blocks
        blocks[block, WIDTH], blocks[block, HEIGHT] = shapes[0]
        blocks[block, FIRST], blocks[block, MAY_TURN] = NONE, int(shapes[0][::-1] in shapes)
        loosen(joining, block)
    return joining


def _fills(job: Job, bins: tuple[Bin, ...], pieces: list[int], joining: Joining) -> Iterator[Fill]:
    blocks, left = joining.blocks.tolist(), [bin_.quantity or len(pieces) for bin_ in bins]

    def spots(block: int, corner: Vector, turned: int) -> Iterator[Spot]:
        """`turned` says whether the blocks around it have been."""
        row = blocks[block]
        if row[FIRST] == NONE:
            yield Spot(pieces[block], corner, (row[turned], row[1 - turned]))
            return
        turned ^= row[TURNED]
        length, (x, y) = blocks[row[FIRST]][row[AXIS]], corner
        yield from spots(row[FIRST], corner, turned)
        yield from spots(row[SECOND], (x, y + length) if row[AXIS] ^ turned else (x + length, y), turned)

    for block in joining.order[: joining.tally.loose].tolist():
        matching = (kind for kind, bin_ in enumerate(bins) if left[kind] and bin_.size == tuple(blocks[block][:2]))
        kind = min(matching, key=lambda kind: bins[kind].cost)
        left[kind] -= 1
        yield Fill(kind, list(spots(block, (0, 0), 0)))
