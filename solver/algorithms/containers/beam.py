"""One pass of Araya and Riff's beam search.

Each load in the beam tries its best few blocks. Each try is completed greedily, and the tries whose completions are
worth the most form the next beam. A load is stored as its last move and its parent, and is rebuilt when its turn comes.
"""

import math
from typing import NamedTuple

from solver.algorithms.containers.balance import Scales, clear_scales, imbalance_of, weigh
from solver.algorithms.containers.blocks import unfold
from solver.algorithms.containers.boxes import BLOCK, HIGH, NONE, copy_row
from solver.algorithms.containers.choice import Options, choose, look_elsewhere
from solver.algorithms.containers.load_state import (
    LoadState,
    empty_container,
    next_space,
    place_block,
    return_to_checkpoint,
    set_checkpoint,
)
from solver.algorithms.containers.scoring import Surroundings
from solver.algorithms.containers.survivors import Survivors, admit
from solver.runtime import Floats, Ints, IntTable, Record, kernel

IMBALANCE_PENALTY = 2.0


class Progress(Record):
    nodes: int
    root: int  # the node that the pass starts from
    next_node: int  # the beam is the nodes from here up to `beam_end`
    beam_end: int
    parent: int  # the node of the load in hand
    parent_value: int
    to_branching: int  # steps until the load in hand branches
    children: int
    next_child: int
    completing: int  # 1 while a try is being completed
    crowded: int  # 1 once the width has ruled a try out
    finished: int
    depth: int  # blocks in the longest load
    best_value: int
    best_solids: int


class Pacing(Record):
    branching: int
    in_force: int  # whether the breadth follows the deadline
    ticks: int  # of the whole pass
    deadline: int
    started: int  # when the present beam did
    tries: int  # that it has completed, and with how many blocks
    blocks: int


class Beam(NamedTuple):
    moves: IntTable  # of each node. Node 0 is the empty container
    parent: Ints
    score: Floats  # of the greedy completion of each node that was in a beam
    signature: Ints
    path: Ints  # scratch
    survivors: Survivors
    branches: Options
    greedy: Options
    surroundings: Surroundings
    scales: Scales
    best: IntTable  # the solids of the best load
    progress: Progress
    pacing: Pacing
    stride: int  # blocks placed from one branching to the next
    enough: int  # a value that ends the search


@kernel
def _add_node(beam: Beam, parent: int, moves: IntTable, move: int) -> int:
    node = beam.progress.nodes
    copy_row(moves, move, beam.moves, node)
    beam.parent[node] = parent
    beam.progress.nodes += 1
    return node


@kernel
def _take_up_next(beam: Beam, state: LoadState) -> None:
    """Rebuilds the next load of the beam."""
    progress = beam.progress
    node = progress.parent = progress.next_node
    progress.next_node += 1
    progress.to_branching = beam.stride if node != progress.root else 1
    depth = 0
    while node != 0:
        beam.path[depth] = node
        node = beam.parent[node]
        depth += 1
    empty_container(state)
    for step in range(depth - 1, -1, -1):
        next_space(state)
        place_block(state, beam.moves, beam.path[step])


@kernel
def _keep_as_best(beam: Beam, state: LoadState, end: int, value: int) -> None:
    progress = beam.progress
    progress.best_value, progress.best_solids = value, end - state.fixtures
    progress.finished = int(value >= beam.enough)
    for solid in range(progress.best_solids):
        copy_row(state.solids, state.fixtures + solid, beam.best, solid)
        for axis in range(2):
            beam.best[solid, axis] += beam.scales.slide[axis]
            beam.best[solid, HIGH + axis] += beam.scales.slide[axis]


@kernel
def _weigh_block(beam: Beam, state: LoadState, solid: int) -> None:
    blocks, grids = state.blocks, state.stacks.grids
    copy_row(state.solids, solid, grids, 0)
    for grid in range(unfold(blocks, grids, 0)):
        weigh(beam.scales, grids, grid, blocks.weight[grids[grid, BLOCK]], blocks.drop[grids[grid, BLOCK]])


@kernel
def _appraise(beam: Beam, state: LoadState) -> float:
    """The score of a complete load. It is kept if it is the best, or as much of its start as is in balance."""
    beam.progress.depth = max(beam.progress.depth, state.tally.solids - state.fixtures)
    if not beam.scales.in_force:
        if state.tally.value > beam.progress.best_value:
            _keep_as_best(beam, state, state.tally.solids, state.tally.value)
        return float(state.tally.value)
    clear_scales(beam.scales)
    value, imbalance = 0, 0.0
    for solid in range(state.fixtures, state.tally.solids):
        _weigh_block(beam, state, solid)
        value += state.blocks.value[state.solids[solid, BLOCK]]
        state.tally.ticks += 30
        if value > beam.progress.best_value or solid + 1 == state.tally.solids:
            imbalance = imbalance_of(beam.scales, state.solids, state.fixtures, solid + 1)
            state.tally.ticks += 30 + 4 * solid * beam.scales.regions * beam.scales.dodging.tries
            if imbalance == 0 and value > beam.progress.best_value:
                _keep_as_best(beam, state, solid + 1, value)
    return value / (1.0 + IMBALANCE_PENALTY * imbalance)


@kernel
def _enrol(beam: Beam, state: LoadState, score: float, signature: int) -> None:
    """Lets the try in hand compete for the next beam, by its completion."""
    survivors, progress, child = beam.survivors, beam.progress, beam.progress.next_child - 1
    progress.crowded |= int(survivors.places.taken == survivors.places.open)
    value = progress.parent_value + state.blocks.value[beam.branches.moves[child, BLOCK]]
    place = admit(survivors, value, score, signature)
    if place != NONE:
        copy_row(beam.branches.moves, child, survivors.moves, place)
        survivors.parent[place] = progress.parent
    state.tally.ticks += survivors.places.taken


@kernel
def _keep_pace(beam: Beam, ticks: int) -> None:
    """Chooses the breadth that would take the pass to its end in the ticks that it has left."""
    pacing, places = beam.pacing, beam.survivors.places
    if pacing.in_force and pacing.tries:
        levels_left = 1 + pacing.blocks / pacing.tries / beam.stride / 2  # later tries are completed in half the ticks
        breadth = max((pacing.deadline - ticks) * pacing.tries / (ticks - pacing.started + 1) / levels_left, 2.0)
        places.open = min(max(int(math.sqrt(breadth) + 0.5), 2), len(beam.survivors.parent))
        pacing.branching = int(min(breadth / places.taken + 1.5, len(beam.branches.block)))
    pacing.started, pacing.tries, pacing.blocks = ticks, 0, 0


@kernel
def _next_beam(beam: Beam, ticks: int) -> None:
    progress, survivors = beam.progress, beam.survivors
    progress.next_node = progress.nodes
    if survivors.places.taken == 0 or progress.nodes + survivors.places.taken * beam.stride > len(beam.parent):
        progress.finished = 1
        return
    for survivor in range(survivors.places.taken):
        node = _add_node(beam, survivors.parent[survivor], survivors.moves, survivor)
        beam.score[node], beam.signature[node] = survivors.score[survivor], survivors.signature[survivor]
    _keep_pace(beam, ticks)
    progress.beam_end, survivors.places.taken = progress.nodes, 0


@kernel
def _branch(beam: Beam, state: LoadState) -> None:
    """Finds the blocks that the load in hand is to try."""
    progress, member = beam.progress, beam.progress.next_node - 1
    is_root = member == progress.root
    wanted = min(beam.pacing.branching * (beam.survivors.places.open if is_root else 1), len(beam.branches.block))
    progress.children, progress.next_child = choose(state, beam.surroundings, beam.branches, wanted), 0
    if state.taste.thorough and progress.children:
        progress.children = look_elsewhere(state, beam.surroundings, beam.branches, progress.children, wanted)
    progress.crowded |= int(progress.children == wanted)
    progress.to_branching, progress.parent_value = 0, state.tally.value
    set_checkpoint(state)
    if progress.children and not is_root:  # the first is the greedy choice, whose completion is known
        progress.next_child = 1
        _enrol(beam, state, beam.score[member], beam.signature[member])


@kernel
def _go_on_greedily(beam: Beam, state: LoadState) -> None:
    """One more block, for a try that is being completed or for a load that is on its way to its next branching."""
    progress = beam.progress
    if choose(state, beam.surroundings, beam.greedy, 1) > 0:
        place_block(state, beam.greedy.moves, 0)
        if not progress.completing:
            progress.parent = _add_node(beam, progress.parent, beam.greedy.moves, 0)
            progress.to_branching -= 1
    elif progress.completing:
        _enrol(beam, state, _appraise(beam, state), state.tally.signature)
        beam.pacing.tries += 1
        beam.pacing.blocks += state.tally.solids - state.checkpoint.marks.solids
        return_to_checkpoint(state)
        state.tally.ticks += 200
        progress.completing = 0
    else:
        progress.to_branching = 0


@kernel
def advance(beam: Beam, state: LoadState, ticks: int) -> int:
    """Goes on for about so many ticks, or to the end of the pass. Returns the ticks that it took."""
    progress, tally = beam.progress, state.tally
    tally.ticks = 0
    while tally.ticks < ticks and not progress.finished:
        if progress.completing or progress.to_branching > 1:
            _go_on_greedily(beam, state)
        elif progress.to_branching == 1:
            _branch(beam, state)
        elif progress.next_child < progress.children:
            place_block(state, beam.branches.moves, progress.next_child)
            progress.next_child += 1
            progress.completing = 1
        elif progress.next_node < progress.beam_end:
            _take_up_next(beam, state)
        else:
            _next_beam(beam, beam.pacing.ticks + tally.ticks)
    beam.pacing.ticks += tally.ticks
    return tally.ticks
