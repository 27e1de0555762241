import pytest

import solver
from solver.algorithms.single_sheet import BOTTOM_UP
from solver.runtime import using_engine
from tests.solver.algorithms.single_sheet.test_knapsack import naive_limited, random_sheet
from tests.solver.support import solved


def from_one_part(document, effort):
    problem = solver.Problem.from_dict(document)
    item = problem.items[0]
    lone = solved(document | {"items": [document["items"][0] | {"quantity": 1}]}, effort=0).to_dict()
    unplaced = [
        {"item": index, "quantity": count, "reason": "left out"}
        for index, each in enumerate(problem.items)
        if (count := each.quantity - (index == 0))
    ]
    keys = {"problem": problem.to_dict(), "unplaced": unplaced, "bound": 10**6, "optimal": False}
    start = solver.Layout.from_dict(lone | keys | {"objective": item.value})
    return solved(document, BOTTOM_UP, effort=effort, start=start)


@pytest.mark.parametrize("seed", range(12))
def test_a_small_sheet_is_built_and_proven_best(seed):
    document = random_sheet(seed, [1, 2], kinds=3, guillotine=True)
    layout = from_one_part(document, 200)
    assert (layout.objective, layout.optimal) == (naive_limited(document), True)


def test_quantities_hold_when_their_counters_take_several_words():
    document = random_sheet(5, [1, 2, 3, 7, 8], kinds=60, guillotine=True)
    assert from_one_part(document, 400).objective >= solved(document, "guided_beam", effort=20).objective


def test_the_interpreter_builds_the_same_sheet():
    document = random_sheet(2, [1, 2], kinds=5, guillotine=True)
    with using_engine("python"):
        interpreted = from_one_part(document, 200)
    assert interpreted.patterns == from_one_part(document, 200).patterns
    assert len(interpreted.patterns[0].placements) > 1
