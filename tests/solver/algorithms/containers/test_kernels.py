"""The fast structures against naive ones. Kernels that Python calls by a private name run uncompiled."""

import itertools
import math
import random
from collections import Counter

import pytest

from solver.algorithms.containers.allocation import beam_for, blocks_of, load_state_for
from solver.algorithms.containers.blocks import MOST_GRIDS, unfold
from solver.algorithms.containers.boxes import BLOCK, CORNER, HIGH, NONE, ROW
from solver.algorithms.containers.cargo import cargo_for
from solver.algorithms.containers.choice import choose
from solver.algorithms.containers.load_state import empty_container, next_space, place_block
from solver.algorithms.containers.schedule import Pace
from solver.algorithms.containers.scoring import score_of, survey
from solver.algorithms.containers.styles import Style, ranking_of, taste_of
from solver.runtime import IntTable
from solver.search.job import Bin, Job, Part


def small_job(seed, size, sides, support=0):
    draw = random.Random(seed)
    sizes = [[draw.randint(*sides) for _ in range(3)] for _ in range(6)]
    parts = [Part(tuple(set(itertools.permutations(box))), draw.randint(1, 4), math.prod(box)) for box in sizes]
    return Job("most_value", (Bin(size, 1),), tuple(parts), support=support)


def fresh_state(job):
    cargo = cargo_for(job, job.bins[0])
    building = blocks_of(cargo, 200, 300, 0.9)
    with pytest.raises(StopIteration) as end:
        [next(building) for _ in itertools.count()]
    taste = taste_of(job, Style())._replace(patience=10**6)
    state = load_state_for(job, cargo, end.value.value, ranking_of(job, Style()), taste)
    empty_container(state)
    return state


def cells(row):
    return set(itertools.product(*(range(row[axis], row[HIGH + axis]) for axis in range(3))))


def maximal_spaces(size, taken):
    def free(row):
        inside = min(row[:3]) >= 0 and all(end <= side for end, side in zip(row[3:], size, strict=True))
        return inside and taken.isdisjoint(cells(row))

    def grown(row):
        return ((*row[:face], row[face] + (1 if face >= HIGH else -1), *row[face + 1 :]) for face in range(6))

    spans = itertools.product(*(itertools.combinations(range(side + 1), 2) for side in size))
    rows = ((x[0], y[0], z[0], x[1], y[1], z[1]) for x, y, z in spans)
    return [row for row in rows if free(row) and not any(map(free, grown(row)))]


@pytest.mark.parametrize("seed", range(4))
def test_spaces_are_exactly_the_maximal_ones(seed):
    size, draw, taken = (5, 4, 4), random.Random(seed), set()
    state = fresh_state(Job("most_value", (Bin(size, 1),), (Part(((1, 1, 1),), 80, 1),)))
    for _ in range(6):
        low = draw.choice(sorted(cells((0, 0, 0, *size)) - taken))
        row = (*low, *(along + 1 for along in low), 0, 0)
        place_block(state, IntTable.of([row]), 0)
        taken |= cells(row)
        spaces = [tuple(space[:6]) for space in state.spaces.box.tolist()[: state.spaces.counts.spaces]]
        assert sorted(spaces) == sorted(maximal_spaces(size, taken))


@pytest.mark.parametrize("support", [0, 1])
def test_a_block_unfolds_into_the_boxes_that_it_needs(support):
    state = fresh_state(small_job(1, (12, 10, 9), (2, 4), support))
    blocks, grids = state.blocks, IntTable.zeros(MOST_GRIDS, ROW)
    assert NONE in blocks.shape.tolist()
    for block in range(blocks.counts.blocks):
        envelope = [0, 0, 0, *(blocks.size[block, axis] for axis in range(3)), 0, 0]
        envelope[BLOCK], envelope[CORNER] = block, block % 4
        for column, number in enumerate(envelope):
            grids[0, column] = number
        count, filled, found = unfold(blocks, grids, 0), set(), Counter()
        for row in grids.tolist()[:count]:
            assert not support or all((x, y, z - 1) in filled for x, y, z in cells(row) if z == row[2] > 0)
            filled |= cells(row)
            found[state.cargo.part[blocks.shape[row[BLOCK]]]] += blocks.boxes[row[BLOCK]]
        assert len(filled & cells(envelope)) == blocks.volume[block]
        assert found == dict(blocks.needs.tolist()[blocks.first_need[block] : blocks.first_need[block + 1]])


@pytest.mark.parametrize("seed", range(3))
def test_the_scan_finds_the_best_scores_of_all_blocks(seed):
    job = small_job(seed, (600, 300, 280), (40, 190))
    state = fresh_state(job)
    blocks, beam, steps = state.blocks, beam_for(job, state, Pace(2, 2, 1), job.total_value), 0
    needs = blocks.needs.tolist()
    while found := choose(state, beam.surroundings, beam.branches, 3):
        space = next_space(state)
        survey(state, beam.surroundings, space)
        scores = [
            score_of(state, beam.surroundings, space, entry, -1.0)
            for entry, block in enumerate(state.block_index.block.tolist()[: blocks.counts.blocks])
            if all(n <= state.left[part] for part, n in needs[blocks.first_need[block] : blocks.first_need[block + 1]])
        ]
        assert beam.branches.score.tolist()[:found] == sorted((one for one in scores if one >= 0), reverse=True)[:3]
        place_block(state, beam.branches.moves, found - 1)
        steps += 1
    assert steps > 2
