"""Whole solves. `solve` checks every layout, so a broken rule fails a test by itself."""

import itertools
import math
import random

import pytest

import solver
from solver.algorithms.containers import shortening
from solver.algorithms.containers.loader import Loader
from solver.algorithms.containers.reworking import rework
from solver.algorithms.containers.schedule import Pace
from solver.algorithms.containers.styles import Style
from solver.runtime import using_engine
from solver.search.method import Budget, Work
from tests.solver.support import job_of, random_problem, solved

ANY_WAY_UP = [True] * 3
GOALS = ["most_value", "least_stock", "least_length"]


def problem(goal, size, items, rules=None, **stock):
    return {"goal": goal, "stock": [{"size": size, **stock}], "items": items, "rules": rules or {}}


def mixed_cargo(seed, kinds=10, quantity=10, **keys):
    draw = random.Random(seed)
    sizes = [[draw.randint(30, 110), draw.randint(25, 90), draw.randint(20, 70)] for _ in range(kinds)]
    return [{"size": size, "quantity": quantity, "vertical": ANY_WAY_UP, **keys} for size in sizes]


def placements(layout):
    return [placement for pattern in layout.patterns for placement in pattern.placements]


def count(layout):
    return sum(pattern.repeat * len(pattern.placements) for pattern in layout.patterns)


def faces(first, second, axis):
    """Whether the second placement lies further up an axis, in the way of the first."""
    return first.position[axis] + first.size[axis] <= second.position[axis] and all(
        first.position[other] < second.position[other] + second.size[other]
        and second.position[other] < first.position[other] + first.size[other]
        for other in {0, 1, 2} - {axis}
    )


@pytest.mark.parametrize("goal", GOALS)
def test_all_rules_mixed_give_valid_layouts_within_their_bounds(goal):
    for seed in range(60):
        layout = solved(random_problem(seed, 3, goal), effort=8)
        assert not solver.check(layout)
        assert layout.objective <= layout.bound if goal == "most_value" else layout.objective >= layout.bound


@pytest.mark.parametrize("goal", ["least_stock", "least_length"])
def test_no_box_is_left_out_for_a_rule_on_stacking(goal):
    for seed in range(40):
        document = random_problem(seed, 3, goal, rules=["support", "max_load", "drop", "balance", "vertical"])
        document["stock"] = [{"size": [None if goal == "least_length" else 60, 40, 40]}]
        assert not solved(document, effort=20).unplaced, seed


@pytest.mark.parametrize(("support", "least_fill"), [(0, 0.94), (0.75, 0.93), (1, 0.92)])
def test_a_mixed_load_is_dense(support, least_fill):
    layout = solved(
        problem("most_value", [587, 233, 220], mixed_cargo(1, quantity=20), {"support": support}), effort=150
    )
    assert layout.objective >= least_fill * 587 * 233 * 220


@pytest.mark.parametrize("seed", range(12))
def test_a_container_cut_into_boxes_takes_them_back_however_they_are_typed(seed):
    draw, size = random.Random(seed), [60, 40, 30]
    boxes = [size]
    for _ in range(7):
        box = boxes.pop(max(range(len(boxes)), key=lambda index: math.prod(boxes[index])))
        axis = draw.randrange(3)
        cut = draw.randint(box[axis] // 3, box[axis] // 2)
        boxes += [[*box[:axis], side, *box[axis + 1 :]] for side in (cut, box[axis] - cut)]
    for stock in (size, [40, 60, 30]):
        for order in (boxes, draw.sample(boxes, len(boxes))):
            items = [{"size": [*draw.sample(box[:2], 2), box[2]]} for box in order]
            assert solved(problem("least_stock", stock, items), effort=200).objective == 1


@pytest.mark.parametrize("size", list(itertools.permutations([40, 24, 60])))
def test_a_top_layer_is_tipped_to_fit(size):
    items = [{"size": list(size), "quantity": 24, "vertical": ANY_WAY_UP}]
    assert solved(problem("least_stock", [120, 80, 160], items, {"support": 0.75}), "value_correction").objective == 1


def test_four_boxes_go_round_in_a_pinwheel():
    items = [{"size": [80, 120, 140], "quantity": 4}]
    assert count(solved(problem("most_value", [220, 210, 230], items), "beam_search")) == 4


def test_one_carton_is_never_worse_than_a_plain_grid():
    draw = random.Random(0)
    for _ in range(15):
        room, size = [draw.randint(80, 200) for _ in range(3)], [draw.randint(15, 70) for _ in range(3)]
        grids = (math.prod(a // b for a, b in zip(room, turn, strict=True)) for turn in itertools.permutations(size))
        items = [{"size": size, "quantity": None, "vertical": ANY_WAY_UP}]
        assert count(solved(problem("most_value", room, items), "beam_search", effort=10)) >= max(grids)


def test_thousands_of_equal_boxes_reach_the_payload():
    items = [{"size": [150, 110, 5], "quantity": None, "weight": 56, "vertical": ANY_WAY_UP}]
    layout = solved(problem("most_value", [800, 1200, 1300], items, max_weight=500_000), "beam_search")
    assert count(layout) == 8928


def test_hundreds_of_different_boxes_fill_several_containers():
    items = mixed_cargo(2, kinds=600, quantity=1)
    layout = solved(problem("least_stock", [300, 233, 220], items, {"support": 0}), effort=100)
    assert not layout.unplaced
    assert layout.objective <= layout.bound + 1


def test_sizes_in_decimals_may_touch():
    items = [{"size": [12, 10, 0.7], "quantity": 3, "vertical": ANY_WAY_UP}]
    assert solved(problem("least_stock", [15, 12, 2.1], items)).objective == 1


@pytest.mark.parametrize(("max_load", "expected"), [(0, 4), (1, 4), (5, 8), (14, 12), (15, 16)])
def test_stacks_are_as_high_as_the_lowest_box_can_bear(max_load, expected):
    items = [{"size": [1, 1, 1], "quantity": 20, "weight": 5, "max_load": max_load}]
    assert count(solved(problem("most_value", [2, 2, 5], items), "beam_search")) == expected


@pytest.mark.parametrize(("weight", "expected"), [(20, 3), (21, 2)])
def test_a_load_is_shared_by_the_boxes_that_bear_it(weight, expected):
    bearers = {"size": [5, 10, 4], "quantity": 2, "weight": 50, "max_load": 10, "value": 10}
    lid = {"size": [10, 10, 2], "weight": weight, "max_load": 0, "value": 1}
    assert count(solved(problem("most_value", [10, 10, 6], [bearers, lid]))) == expected


@pytest.mark.parametrize(("support", "expected"), [(0.6, 2), (0.61, 1)])
def test_a_box_overhangs_as_far_as_support_allows(support, expected):
    items = [{"size": [6, 10, 4]}, {"size": [10, 10, 2], "max_load": 0}]
    assert count(solved(problem("most_value", [10, 10, 6], items, {"support": support}))) == expected


def test_a_box_bridges_the_level_tops_of_unlike_boxes():
    items = [{"size": [4, 10, 3], "drop": 3}, {"size": [6, 10, 3], "drop": 2}, {"size": [10, 10, 3], "drop": 1}]
    assert count(solved(problem("most_value", [10, 10, 6], items))) == 3


def test_without_a_support_rule_no_box_hangs_in_the_air():
    boxes = placements(solved(problem("most_value", [587, 233, 220], mixed_cargo(3, 30, 6), {"support": 0}), effort=60))
    for place, box in enumerate(boxes):
        tops = [other.position[2] + other.size[2] for other in boxes[:place] if faces(other, box, 2)]
        assert box.position[2] == max(tops, default=0)


def test_boxes_are_listed_from_the_last_stop_and_never_behind_an_earlier_one():
    items = [item | {"drop": 1 + index % 3} for index, item in enumerate(mixed_cargo(4, 9, 9))]
    boxes = placements(solved(problem("most_value", [587, 233, 220], items), effort=40))
    drops = [items[box.item]["drop"] for box in boxes]
    assert drops == sorted(drops, reverse=True)
    assert set(drops) == {1, 2, 3}
    assert not any(faces(later, earlier, 0) for earlier, later in itertools.combinations(boxes, 2))


def test_a_single_crate_is_slid_to_the_middle_for_balance():
    layout = solved(problem("least_stock", [100, 50, 50], [{"size": [20, 20, 20], "weight": 9}], {"balance": 0}))
    assert placements(layout)[0].position == (40, 15, 0)


def test_a_box_passes_the_door_only_when_it_lies_down():
    items = [{"size": [10, 10, 30], "quantity": None, "vertical": ANY_WAY_UP}]
    boxes = placements(solved(problem("most_value", [30, 20, 30], items, door=[15, 15]), "beam_search"))
    assert [box.size for box in boxes] == [(30, 10, 10)] * 6


def test_light_boxes_go_in_when_weight_is_the_limit():
    items = [{"size": [20, 20, 20], "quantity": 9, "weight": 50}, {"size": [10, 10, 10], "quantity": 50, "weight": 2}]
    layout = solved(problem("most_value", [40, 40, 40], items, max_weight=100))
    assert (layout.objective, layout.optimal) == (50_000, True)


@pytest.mark.parametrize("axis", range(3))
def test_the_least_length_along_any_side(axis):
    size = [None if side == axis else 60 for side in range(3)]
    items = [{"size": [30, 30, 30], "quantity": 8}, {"size": [20, 20, 20], "quantity": 9}]
    layout = solved(problem("least_length", size, items))
    assert (layout.objective, layout.optimal) == (80, True)


def test_pallets_that_take_no_load_need_their_floor():
    items = [{"size": [120, 80, 90], "quantity": 9, "max_load": 0}, {"size": [40, 40, 40], "quantity": 0}]
    layout = solved(problem("least_length", [None, 245, 260], items))
    assert (layout.objective, layout.optimal) == (360, True)


def test_the_last_part_load_goes_in_the_small_container():
    stock = [{"size": [80, 20, 20], "cost": 10}, {"size": [40, 20, 20], "cost": 7}]
    items = [{"size": [20, 20, 10], "quantity": 15}, {"size": [10, 10, 10], "quantity": 16}]
    assert solved({"goal": "least_stock", "stock": stock, "items": items}).objective == 27


def test_one_seed_gives_one_load_compiled_or_not():
    items = mixed_cargo(6, 4, 3, weight=3, max_load=7)
    document = problem("most_value", [150, 120, 100], items, {"support": 0.7, "balance": 0.1})
    compiled = solved(document, "beam_search", effort=6)
    with using_engine("python"):
        assert solved(document, "beam_search", effort=6).patterns == compiled.patterns


@pytest.mark.parametrize("work", [15_000, 60_000])
def test_a_pass_adjusts_its_breadth_to_its_work(work):
    draw = random.Random(1)
    items = [{"size": [draw.randint(25, 110) for _ in range(3)], "quantity": 8} for _ in range(25)]
    job = job_of({"goal": "most_value", "stock": [{"size": [587, 233, 220]}], "items": items, "rules": {"support": 0}})
    steps = Loader(job, Budget()).run(Style(), Pace(6, 6, 1, work), job.total_value)
    assert 0.8 * work < sum(step.units for step in steps if isinstance(step, Work)) < 1.3 * work


@pytest.mark.parametrize("rules", [{"support": 0.7}, {"support": 1, "support_gap": 5, "interlock": 0.2}])
def test_loading_the_top_anew_lowers_a_pallet_and_keeps_the_rules(rules, monkeypatch):
    draw = random.Random(5)
    items = [{"size": [draw.randint(150, 500) for _ in range(3)], "quantity": 3} for _ in range(20)]
    document = {"goal": "least_length", "stock": [{"size": [1200, 800, None]}], "items": items, "rules": rules}

    def watched(loader, run, height):
        heights.append(height)
        return rework(loader, run, height)

    heights = []
    monkeypatch.setattr(shortening, "rework", watched)
    layout = solved(document, "beam_search", effort=300)
    assert (layout.objective < heights[0], layout.unplaced) == (True, ())
