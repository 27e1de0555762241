"""Which blocks to try in the next space. The scan goes by falling merit, and ends when merit alone cannot win."""

from typing import NamedTuple

from solver.algorithms.containers.block_index import BITS, any_box_fits, length_row
from solver.algorithms.containers.blocks import fit_to_corner
from solver.algorithms.containers.boxes import BLOCK, CORNER, HIGH, NONE, X, Y, Z, contains, copy_row, shared, side_of
from solver.algorithms.containers.load_state import LoadState, give_up, is_on_hand, keeps_rules, next_space
from solver.algorithms.containers.scoring import Surroundings, move_anchor, narrow_to_footing, score_of, survey
from solver.algorithms.containers.stacking import is_interlocked
from solver.runtime import Floats, Ints, IntTable, bit_count, kernel, lowest_bit, subkernel


class Options(NamedTuple):
    """The best moves found, in falling order. A move is the row of a solid."""

    moves: IntTable
    block: Ints
    score: Floats


@kernel
def _let_down(state: LoadState, moves: IntTable, move: int) -> None:
    """A block that takes only the lower part of an uneven ledge stands on that."""
    solids, fall = state.solids, min(state.cargo.support_gap, moves[move, Z])
    for solid in range(state.tally.solids):
        clearance = moves[move, Z] - solids[solid, HIGH + Z]
        if (
            0 <= clearance < fall
            and min(shared(moves, move, solids, solid, X), shared(moves, move, solids, solid, Y)) > 0
        ):
            fall = clearance
    moves[move, Z] -= fall
    moves[move, HIGH + Z] -= fall
    state.tally.ticks += state.tally.solids


@kernel
def _may_interlock(state: LoadState, space: int, block: int) -> bool:
    """A quick test, as if the lowest box of each of the block's stacks were to bridge two others."""
    blocks, counts = state.blocks, state.stacks.counts
    stacks, raised = blocks.stacks[block], counts.raised + blocks.boxes[block]
    if state.spaces.box[space, Z] > 0:
        return is_interlocked(state.cargo, counts.bridging + stacks, raised)
    return is_interlocked(
        state.cargo, counts.bridging + (stacks if blocks.shape[block] == NONE else 0), raised - stacks
    )


@kernel
def _write_move(state: LoadState, space: int, block: int, moves: IntTable, move: int) -> None:
    copy_row(state.spaces.box, space, moves, move)
    moves[move, BLOCK] = block
    fit_to_corner(state.blocks, moves, move)
    if state.cargo.support_gap:
        _let_down(state, moves, move)


@kernel
def _is_allowed(state: LoadState, space: int, entry: int) -> bool:
    block = state.block_index.block[entry]
    state.tally.ticks += 20
    if not is_on_hand(state, block):
        state.on_hand[entry // BITS] &= ~(1 << entry % BITS)
        return False
    if not state.stacked and state.blocks.drop[block] == 0:
        return True
    if not _may_interlock(state, space, block):
        return False
    _write_move(state, space, block, state.solids, state.tally.solids)
    return keeps_rules(state)


@kernel
def _insert_option(options: Options, place: int, block: int, score: float) -> None:
    while place > 0 and options.score[place - 1] < score:
        options.block[place], options.score[place] = options.block[place - 1], options.score[place - 1]
        place -= 1
    options.block[place], options.score[place] = block, score


@kernel
def _scan(state: LoadState, surroundings: Surroundings, space: int, options: Options, wanted: int) -> int:
    """Finds up to `wanted` blocks for a space, and returns how many."""
    block_index, shorter, box = state.block_index, state.block_index.shorter, state.spaces.box
    length, width, height = side_of(box, space, X), side_of(box, space, Y), side_of(box, space, Z)
    along, across = length_row(block_index, X, length) + 1, length_row(block_index, Y, width) + 1
    upward = length_row(block_index, Z, height) + 1
    loose_along = length_row(block_index, X, length - length // (state.taste.close + 1))
    loose_across = length_row(block_index, Y, width - width // (state.taste.close + 1))
    loose_upward = length_row(block_index, Z, height - height // (state.taste.close + 1))
    found, bar, patience = 0, -1.0, state.taste.patience * wanted
    first_word = max(block_index.first_word[along], block_index.first_word[across], block_index.first_word[upward])
    for word in range(first_word, block_index.block_words):
        state.tally.ticks += 2
        entries = state.on_hand[word] & shorter[along, word] & shorter[across, word] & shorter[upward, word]
        if entries == 0:
            continue
        merit = block_index.merit[word * BITS + lowest_bit(entries)]
        if merit <= bar or (patience < 0 and found == wanted):
            break
        if merit <= 8 * bar:  # a block that is close to no far side has at most half of its surface covered
            entries &= ~(shorter[loose_along, word] & shorter[loose_across, word] & shorter[loose_upward, word])
        patience -= bit_count(entries)
        while entries != 0:
            entry = word * BITS + lowest_bit(entries)
            entries &= entries - 1
            score = score_of(state, surroundings, space, entry, bar)
            if score > bar and _is_allowed(state, space, entry):
                found = min(found + 1, wanted)
                _insert_option(options, found - 1, block_index.block[entry], score)
                bar = options.score[found - 1] if found == wanted else bar
    return found


@kernel
def _scan_anchor(state: LoadState, surroundings: Surroundings, space: int, options: Options, wanted: int) -> int:
    box = state.spaces.box
    length, width, height = side_of(box, space, X), side_of(box, space, Y), side_of(box, space, Z)
    if min(length, width) <= 0 or not any_box_fits(state.block_index, state.on_hand, length, width, height):
        return 0
    survey(state, surroundings, space)
    return _scan(state, surroundings, space, options, wanted)


@kernel
def _scan_space(state: LoadState, surroundings: Surroundings, space: int, options: Options, wanted: int) -> int:
    """Where too few boxes interlock, the anchor moves in by half a box, as in a brick wall."""
    box = state.spaces.box
    if state.overhang > 0 and box[space, Z] > 0:
        narrow_to_footing(state, space)
    staggers = 2 if state.cargo.interlock > 0 and box[space, Z] > 0 else 0
    for attempt in range(1 + staggers):
        axis = max(attempt - 1, 0)
        step = (
            min(state.spaces.least[axis] // 2, side_of(box, space, axis) - state.spaces.least[axis]) if attempt else 0
        )
        if step > 0 or not attempt:
            move_anchor(box, space, axis, step)
            found = _scan_anchor(state, surroundings, space, options, wanted)
            if found > 0:
                return found
            move_anchor(box, space, axis, -step)
    return 0


@subkernel
def choose(state: LoadState, surroundings: Surroundings, options: Options, wanted: int) -> int:
    """Finds up to `wanted` moves in the first space that takes any block. Returns how many: none ends the loading."""
    while state.tally.solids + 1 < len(state.solids):
        space = next_space(state)
        if space == NONE:
            break
        found = _scan_space(state, surroundings, space, options, wanted)
        for option in range(found):
            _write_move(state, space, options.block[option], options.moves, option)
        if found > 0:
            return found
        give_up(state, space)
    return 0


@kernel
def _is_new_move(moves: IntTable, move: int) -> bool:
    other = 0
    while moves[other, BLOCK] != moves[move, BLOCK] or not contains(moves, other, moves, move):
        other += 1
    return other == move


@subkernel
def look_elsewhere(state: LoadState, surroundings: Surroundings, options: Options, found: int, wanted: int) -> int:
    """Adds moves in every space and at each corner of its floor, up to `wanted` in all. Returns how many there are."""
    box, trial = state.spaces.box, state.spaces.counts.spaces
    for anchor in range(4 * trial):
        if found < wanted:
            copy_row(box, anchor % trial, box, trial)
            box[trial, CORNER] ^= anchor // trial
            for option in range(_scan_space(state, surroundings, trial, options, wanted - found)):
                _write_move(state, trial, options.block[option], options.moves, found)
                found += int(_is_new_move(options.moves, found))
                state.tally.ticks += 2 * found
    return found
