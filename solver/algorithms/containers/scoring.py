"""What a block is worth in a space: the VCS evaluation of Araya, Guerrero and Nuñez.

A block scores its merit, times the square of the share of the space that stays usable, times the cube of the share of
its surface that walls and other blocks cover.
"""

from typing import NamedTuple

from solver.algorithms.containers.boxes import CORNER, HIGH, X, Y, Z, copy_row, shared, side_of
from solver.algorithms.containers.load_state import LoadState
from solver.runtime import IntTable, Record, kernel, subkernel


class SurroundingCounts(Record):
    patches: int
    footings: int


class Surroundings(NamedTuple):
    """The surroundings of a space, measured from its anchor.

    A patch is a neighbour's face. It is one unit thick, and lies where a block is long enough to count as touching it,
    so the volume that a block shares with the patches is its covered surface.
    """

    patches: IntTable
    footings: IntTable  # the patches that bear weight
    counts: SurroundingCounts


@kernel
def _is_footing(state: LoadState, solid: int, space: int) -> bool:
    return 0 <= state.spaces.box[space, Z] - state.solids[solid, HIGH + Z] <= state.cargo.support_gap


@subkernel
def move_anchor(box: IntTable, space: int, axis: int, step: int) -> None:
    if box[space, CORNER] >> axis & 1:
        box[space, HIGH + axis] -= step
    else:
        box[space, axis] += step


@subkernel
def narrow_to_footing(state: LoadState, space: int) -> None:
    """Moves the anchor of a space that reaches past its ledge in to the first support."""
    box, solids = state.spaces.box, state.solids
    for axis in range(2):
        turned, gap = box[space, CORNER] >> axis & 1, side_of(box, space, axis)
        for solid in range(state.fixtures, state.tally.solids):
            if _is_footing(state, solid, space) and (
                min(shared(box, space, solids, solid, X), shared(box, space, solids, solid, Y)) > 0
            ):
                before = box[space, HIGH + axis] - solids[solid, HIGH + axis]
                gap = min(gap, max(0, before if turned else solids[solid, axis] - box[space, axis]))
        move_anchor(box, space, axis, gap)


@kernel
def _add_patch(state: LoadState, surroundings: Surroundings, space: int, solid: int, facing: int) -> None:
    box, solids, patches, patch = state.spaces.box, state.solids, surroundings.patches, surroundings.counts.patches
    footing = _is_footing(state, solid, space)
    for axis in range(3):
        if box[space, CORNER] >> axis & 1:
            low = box[space, HIGH + axis] - solids[solid, HIGH + axis]
        else:
            low = solids[solid, axis] - box[space, axis]
        high = low + side_of(solids, solid, axis)
        if axis == facing:
            high = max(1, -high * state.taste.close) if high <= 0 else low - low // (state.taste.close + 1)
            high = 1 if footing and state.cargo.support_gap else high
            low = high - 1
        patches[patch, axis], patches[patch, HIGH + axis] = max(0, low), high
    surroundings.counts.patches += int(patches[patch, facing] < side_of(box, space, facing))
    if state.overhang > 0 and footing:
        copy_row(patches, patch, surroundings.footings, surroundings.counts.footings)
        surroundings.counts.footings += 1


@subkernel
def survey(state: LoadState, surroundings: Surroundings, space: int) -> None:
    box, solids = state.spaces.box, state.solids
    surroundings.counts.patches = surroundings.counts.footings = 0
    reach = max(side_of(box, space, X), side_of(box, space, Y), side_of(box, space, Z)) // state.taste.close
    reach = max(reach, state.cargo.support_gap)
    for solid in range(state.tally.solids):
        along, across = shared(box, space, solids, solid, X), shared(box, space, solids, solid, Y)
        upward = shared(box, space, solids, solid, Z)
        if (int(along > 0) + int(across > 0) + int(upward > 0) == 2) & (min(along, across, upward) >= -reach):
            _add_patch(state, surroundings, space, solid, int(across <= 0) * Y + int(upward <= 0) * Z)
    state.tally.ticks += 3 * state.tally.solids + 10 * surroundings.counts.patches


@kernel
def _covered(patches: IntTable, count: int, length: int, width: int, height: int) -> int:
    area = 0
    for patch in range(count):
        along = max(0, min(length, patches[patch, HIGH + X]) - patches[patch, X])
        across = max(0, min(width, patches[patch, HIGH + Y]) - patches[patch, Y])
        area += along * across * max(0, min(height, patches[patch, HIGH + Z]) - patches[patch, Z])
    return area


@kernel
def _usable(state: LoadState, axis: int, side: int, room: int) -> int:
    """How much of a space's side a block and the best row of boxes after it can fill."""
    shift = state.block_index.waste_shift
    return room - (state.block_index.waste[axis, (room - side) >> shift] << shift)


@kernel
def _cube(area: int) -> float:
    return float(area) * area * area


@kernel
def _is_level(state: LoadState, surroundings: Surroundings, length: int, width: int, height: int) -> bool:
    """Whether a block's top would be level with a neighbour's, so that the two make one ledge."""
    patches, level = surroundings.patches, False
    for patch in range(surroundings.counts.patches):
        near = (4 * patches[patch, X] <= 5 * length) & (4 * patches[patch, Y] <= 5 * width)
        level |= near & (abs(patches[patch, HIGH + Z] - height) <= state.cargo.support_gap)
    return level


@subkernel
def score_of(state: LoadState, surroundings: Surroundings, space: int, entry: int, bar: float) -> float:
    """The score of a block in a space, or some number that does not pass the bar."""
    block_index, box, taste, support = state.block_index, state.spaces.box, state.taste, state.cargo.support
    length, width, height = block_index.size[entry, X], block_index.size[entry, Y], block_index.size[entry, Z]
    room_length, room_width, room_height = side_of(box, space, X), side_of(box, space, Y), side_of(box, space, Z)
    most_covered = (
        width * height * (1 + int((room_length - length) * taste.close <= length))
        + length * height * (1 + int((room_width - width) * taste.close <= width))
        + length * width * (1 + int((room_height - height) * taste.close <= height))
    )
    state.tally.ticks += 6
    if block_index.scale[entry] * _cube(most_covered) <= bar:
        return bar
    if min(room_length - length, room_width - width, room_height - height) < 0:
        return bar
    borne = height + block_index.headroom[entry]  # a weak block wastes the room above it
    usable = float(_usable(state, X, length, room_length)) * _usable(state, Y, width, room_width)
    usable *= min(borne, _usable(state, Z, height, room_height)) / (float(room_length) * room_width * room_height)
    scale = block_index.scale[entry] * usable * usable
    if room_height - height < taste.cap_height and block_index.headroom[entry] > 0:
        scale *= 1 - taste.uncapped
    state.tally.ticks += 10 + 2 * surroundings.counts.patches
    if state.overhang > 0:
        resting = _covered(surroundings.footings, surroundings.counts.footings, length, width, 1)
        if resting < support * (length * width):
            return bar
        if box[space, Z] > 0:  # reaching out keeps a tower from tapering
            scale *= 1 - taste.outreach * (resting / (length * width) - support) / (1 - support)
    scale *= _cube(
        min(most_covered, _covered(surroundings.patches, surroundings.counts.patches, length, width, height))
    )
    if taste.levelling > 0 and scale > bar and not _is_level(state, surroundings, length, width, height):
        return scale * (1 - taste.levelling)
    return scale
