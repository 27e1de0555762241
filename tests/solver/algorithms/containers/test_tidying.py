"""What `auto` makes of a load without being asked."""

import math
from itertools import pairwise

import pytest

from solver.reports.load_warnings import load_warnings
from solver.search.job import Bin, Fill, Job, Packing, Part, Spot
from solver.search.load_preference import crushing, leaning
from solver.search.preference import advantage
from tests.solver.algorithms.containers.test_loads import mixed_cargo, placements, problem
from tests.solver.support import solved

CUBE = (2, 2, 2)
JOB = Job("least_stock", (Bin((10, 10, 10)),), (Part((CUBE,), 1, 8, weight=1), Part((CUBE,), 1, 8, weight=9)))


def load(light, heavy):
    return Fill(0, [Spot(0, light, CUBE), Spot(1, heavy, CUBE)])


def test_loads_rank_by_height_by_what_rests_on_what_and_by_their_centre():
    ranked = [
        load((2, 4, 0), (4, 4, 0)),
        load((4, 4, 2), (4, 4, 0)),
        load((0, 0, 2), (0, 0, 0)),
        load((4, 4, 0), (4, 4, 2)),
    ]
    for better, worse in pairwise(ranked):
        assert advantage(JOB, Packing([better]), Packing([worse])) > 0
    assert (crushing(JOB, ranked[3]), leaning(JOB, ranked[2])) == pytest.approx((0.9, 0.35))


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("goal", ["least_stock", "most_value"])
def test_a_part_load_is_low(goal, seed):
    boxes = placements(solved(problem(goal, [240, 200, 700], mixed_cargo(seed, 5, 8)), effort=50))
    assert len(boxes) == 40
    assert (
        max(box.position[2] + box.size[2] for box in boxes) < 1.35 * sum(math.prod(box.size) for box in boxes) / 48_000
    )


def test_every_pallet_is_lowered():
    items = [
        {"size": [400, 300, 200], "quantity": 16, "group": "a"},
        {"size": [600, 400, 300], "quantity": 16, "group": "b"},
    ]
    layout = solved(problem("least_stock", [1200, 800, 1500], items), effort=100)
    assert sorted(max(box.position[2] + box.size[2] for box in p.placements) for p in layout.patterns) == [400, 1200]


def test_a_few_boxes_stand_together_in_the_middle():
    items = [{"size": [300, 200, 100 + 10 * rank], "quantity": 2} for rank in range(2)]
    boxes = placements(solved(problem("least_stock", [1200, 800, 1500], items)))
    low = [min(box.position[axis] for box in boxes) for axis in (0, 1)]
    high = [max(box.position[axis] + box.size[axis] for box in boxes) for axis in (0, 1)]
    assert (high[0] - low[0]) * (high[1] - low[1]) <= 1.4 * 4 * 300 * 200
    assert [low[0] + high[0], low[1] + high[1]] == pytest.approx([1200, 800], abs=40)


def test_motors_go_under_cartons_and_near_the_middle():
    items = [
        {"size": [800, 600, 500], "quantity": 14, "weight": 180},
        {"size": [600, 400, 400], "quantity": 150, "weight": 18},
    ]
    layout = solved(problem("least_stock", [5900, 2350, 2390], items, {"support": 0.8}), effort=250)
    boxes = placements(layout)
    assert not any(
        upper.position[2] == lower.position[2] + lower.size[2]
        and all(-upper.size[axis] < upper.position[axis] - lower.position[axis] < lower.size[axis] for axis in (0, 1))
        for upper in boxes
        for lower in boxes
        if (upper.item, lower.item) == (0, 1)
    )
    assert layout.centre_of_gravity(layout.patterns[0])[:2] == pytest.approx([2950, 1175], rel=0.15)


def test_of_boxes_of_one_size_the_heavier_lie_lower():
    items = [{"size": [400, 400, 200], "quantity": 6, "weight": weight} for weight in (5, 9, 7)]
    boxes = placements(solved(problem("least_length", [1200, 800, None], items)))
    assert {(box.position[2], items[box.item]["weight"]) for box in boxes} == {(0, 9), (200, 7), (400, 5)}


@pytest.mark.parametrize(("weight", "in_front"), [(50, True), (1000, False)])
def test_a_light_load_stands_at_the_front_of_a_truck_without_axles_and_a_heavy_one_in_its_middle(weight, in_front):
    truck = {"name": "Box truck", "size": [7200, 2450, 2400], "max_weight": 8000}
    crates = {"size": [1200, 800, 1500], "quantity": 6, "weight": weight}
    layout = solved({"goal": "least_stock", "stock": [truck], "items": [crates]}, effort=100)
    assert (min(box.position[0] for box in layout.patterns[0].placements) == 0) == in_front
    assert [warning.code for warning in load_warnings(layout)] == ([] if in_front else ["loose"])
