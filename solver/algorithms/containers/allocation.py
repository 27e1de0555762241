"""Allocates what the kernels work on, for a job's parts and one container."""

import math
from collections.abc import Generator, Sequence
from itertools import accumulate

from solver.algorithms.containers.balance import scales_for
from solver.algorithms.containers.beam import Beam, Pacing, Progress
from solver.algorithms.containers.block_index import BITS, LENGTHS, BlockIndex, BlockRanking, index_blocks, rate_blocks
from solver.algorithms.containers.blocks import (
    CELLS,
    MOST_GRIDS,
    BlockCounts,
    Blocks,
    JoinState,
    join_blocks,
    make_grids,
)
from solver.algorithms.containers.boxes import HIGH, NONE, ROW, Z
from solver.algorithms.containers.cargo import Cargo
from solver.algorithms.containers.choice import Options
from solver.algorithms.containers.load_state import Checkpoint, LoadState, Marks, Tally, Taste
from solver.algorithms.containers.schedule import GREEDY, Pace
from solver.algorithms.containers.scoring import SurroundingCounts, Surroundings
from solver.algorithms.containers.spaces import SpaceCounts, Spaces
from solver.algorithms.containers.stacking import StackCounts, Stacks
from solver.algorithms.containers.survivors import Survivors
from solver.runtime import Floats, Int32s, Int32Table, Ints, IntTable
from solver.search.job import Bin, Job
from solver.search.method import SLICE, Work

_MOST_SOLIDS = 30_000
_MOST_SPACES = 20_000
_MOST_STACKS = 100_000
_MOST_FIRST_MOVES = 2000
_MOST_NODES = 100_000
_MOST_SET_WORDS = 1_000_000
_MOST_COUNTED = 64  # larger quantities have no sets in the index
_MOST_WIDENING = 3  # of a beam during its pass
_WASTE_BITS = 14
_PAIRS_PER_WORK = 30
_PAIRS_PER_BLOCK = 100  # tried before the search for mixed blocks is given up


def blocks_of(cargo: Cargo, grids: int, mixed: int, least_fill: float) -> Generator[Work, None, Blocks]:
    """At most so many grids besides the single boxes, and then at most so many mixed blocks."""
    grids += len(cargo.part)
    most = grids + mixed
    blocks = Blocks(
        size=IntTable.zeros(most, 3),
        top=IntTable.zeros(most, 2),
        value=Ints.zeros(most),
        weight=Ints.zeros(most),
        volume=Ints.zeros(most),
        bearing=Floats.zeros(most),
        boxes=Ints.zeros(most),
        stacks=Ints.zeros(most),
        pile=Ints.zeros(most),
        max_above=Ints.zeros(most),
        drop=Ints.zeros(most),
        signature=Ints.zeros(most),
        shape=Int32s.zeros(most),
        grids=Int32s.zeros(most),
        halves=Int32Table.zeros(most, 3),
        first_need=Int32s.zeros(most + 1),
        needs=IntTable.zeros(grids + 6 * mixed, 2),
        counts=BlockCounts(),
    )
    make_grids(cargo, blocks, grids)
    counts = blocks.counts
    yield Work(60 + counts.blocks // 20)
    if mixed:
        cells, previous = Int32Table.zeros(3, 2 * CELLS * CELLS), Int32Table.zeros(3, most)
        joining = JoinState(cells, previous, Int32s.zeros(2 * most + 1), least_fill, counts.blocks + mixed)
        pairs = _PAIRS_PER_BLOCK * mixed
        while pairs > 0 and counts.joined < counts.blocks < joining.limit:
            tried = join_blocks(cargo, blocks, joining, min(pairs, SLICE * _PAIRS_PER_WORK))
            pairs -= tried
            yield Work(60 + tried // _PAIRS_PER_WORK)
    return blocks


def _index_of(cargo: Cargo, blocks: Blocks, ranking: BlockRanking) -> BlockIndex:
    merit = Floats.zeros(blocks.counts.blocks)
    rate_blocks(blocks, ranking, merit)
    order = sorted(range(len(merit)), key=merit.tolist().__getitem__, reverse=True)
    block_words = math.ceil(len(order) / BITS)
    words = block_words + math.ceil(len(cargo.part) / BITS)
    counted = min(_MOST_COUNTED, _MOST_SET_WORDS // (words * len(cargo.quantity)))
    first_set = list(accumulate((min(quantity, counted) for quantity in cargo.quantity.tolist()), initial=0))
    room = cargo.room.tolist()
    shifts = [(side // LENGTHS).bit_length() for side in room]
    lengths = 2 + max(side >> shift for side, shift in zip(room, shifts, strict=True))
    waste_shift = (max(room) >> _WASTE_BITS).bit_length()
    block_index = BlockIndex(
        block=Int32s.zeros(words * BITS),
        size=IntTable.zeros(words * BITS, 3),
        headroom=Ints.zeros(words * BITS),
        merit=Floats.zeros(words * BITS),
        scale=Floats.zeros(words * BITS),
        shorter=IntTable.zeros(3 * lengths, words),
        first_word=Int32s.zeros(3 * lengths),
        first_set=Int32s.of(first_set),
        needing_more=IntTable.zeros(first_set[-1] + 1, words),
        all_entries=Ints.zeros(words),
        length_shift=Ints.of(shifts),
        waste=Int32Table.zeros(3, (max(room) >> waste_shift) + 1),
        lengths=lengths,
        waste_shift=waste_shift,
        block_words=block_words,
    )
    index_blocks(block_index, cargo, blocks, Ints.of(order), merit, ranking.density)
    return block_index


def _stacks_for(job: Job, most: int) -> Stacks:
    return Stacks(
        box=IntTable.zeros(most, ROW),
        part=Int32s.zeros(most),
        spare=Floats.zeros(most),
        max_above=Ints.zeros(most),
        footholds=Int32s.zeros(most),
        resting=Floats.zeros(most),
        added=Floats.zeros(most),
        passed=Floats.zeros(most),
        contact=Int32Table.zeros(6 * most, 2),
        contact_area=Floats.zeros(6 * most),
        grids=IntTable.zeros(MOST_GRIDS, ROW),
        counts=StackCounts(),
        trial=StackCounts(),
        fragile="max_load" in job.rules,
    )


def _fixtures(container: Bin) -> list[Sequence[int]]:
    """The walls, as boxes just outside the container, and its blocked regions."""
    size, rows = container.size, []
    for axis, side in enumerate(size):
        for start in (-1, side):
            low, high = [0, 0, 0], list(size)
            low[axis], high[axis] = start, start + 1
            rows.append((*low, *high))
    return [(*row, 0, NONE) for row in rows + [low + high for low, high in container.blocked]]


def load_state_for(job: Job, cargo: Cargo, blocks: Blocks, ranking: BlockRanking, taste: Taste) -> LoadState:
    container = job.bins[0]
    block_index, shapes, fixtures = _index_of(cargo, blocks, ranking), cargo.shape.tolist(), _fixtures(container)
    boxes = min(job.piece_count, container.volume // min(map(math.prod, shapes)))
    solids = IntTable.zeros(len(fixtures) + min(boxes, _MOST_SOLIDS) + 1, ROW)
    for index, fixture in enumerate(fixtures):
        for column, number in enumerate(fixture):
            solids[index, column] = number
    most_spaces = min(16 * len(solids), _MOST_SPACES)
    spaces = Spaces(
        box=IntTable.zeros(most_spaces, ROW),
        picked=Int32s.zeros(most_spaces),
        near=IntTable.zeros(
            2 * HIGH, most_spaces | 8
        ),  # rows that lie a multiple of 4 kB apart would evict one another
        entered=Int32s.zeros(most_spaces),
        slope=Ints.full(3, 1),
        least=Ints.of([min(sides) for sides in zip(*shapes, strict=True)]),
        room=cargo.room,
        counts=SpaceCounts(),
        two_ended=0,
        movable_ends=0b111111 & ~((job.support > 0) << Z),
    )
    partly_supported = 0 < job.support < 1
    stacked = partly_supported or cargo.guarded or (job.support > 0 and job.support_gap > 0)
    stacks = _stacks_for(job, min(boxes, _MOST_STACKS) if stacked else 1)
    words = len(block_index.all_entries)
    return LoadState(
        cargo=cargo,
        blocks=blocks,
        block_index=block_index,
        spaces=spaces,
        stacks=stacks,
        solids=solids,
        left=Ints.of(cargo.quantity.tolist()),
        on_hand=Ints.zeros(words),
        checkpoint=Checkpoint(
            IntTable.zeros(most_spaces, ROW), Ints.zeros(words), Floats.zeros(len(stacks.box)), Marks(), StackCounts()
        ),
        tally=Tally(solids=len(fixtures)),
        fixtures=len(fixtures),
        stacked=stacked,
        taste=taste,
        overhang=min(1 / job.support - 1, 10.0) if partly_supported else 0.0,
    )


def _options(count: int) -> Options:
    return Options(IntTable.zeros(count, ROW), Ints.zeros(count), Floats.zeros(count))


def beam_for(job: Job, state: LoadState, pace: Pace, enough: int, start: Sequence[Sequence[int]] = ()) -> Beam:
    """`start` has the solids of the blocks that are in already."""
    depth, widest = len(state.solids), pace.width * (_MOST_WIDENING if pace.work else 1)
    nodes = 1 if pace == GREEDY else min(widest * (depth + pace.stride), _MOST_NODES) + 1
    nodes, root = nodes + len(start), len(start)
    moves, parent = IntTable.zeros(nodes, ROW), Ints.zeros(nodes)
    for node, solid in enumerate(start, 1):
        parent[node] = node - 1
        for column, entry in enumerate(solid):
            moves[node, column] = entry
    return Beam(
        moves=moves,
        parent=parent,
        score=Floats.zeros(nodes),
        signature=Ints.zeros(nodes),
        path=Ints.zeros(depth),
        survivors=Survivors.of(pace.width, widest),
        branches=_options(min(widest * pace.branching, _MOST_FIRST_MOVES)),
        greedy=_options(1),
        surroundings=Surroundings(IntTable.zeros(depth, ROW), IntTable.zeros(depth, ROW), SurroundingCounts()),
        scales=scales_for(job, job.bins[0]),
        best=IntTable.zeros(depth, ROW),
        progress=Progress(nodes=root + 1, root=root, next_node=root, beam_end=root + 1),
        pacing=Pacing(branching=pace.branching, in_force=pace.work > 0),
        stride=pace.stride,
        enough=enough,
    )
