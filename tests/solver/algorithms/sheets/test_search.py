import itertools
import random

import pytest

from solver.algorithms.sheets import RUIN_AND_RECREATE, SHELVES, tables
from solver.algorithms.sheets.search_state import SearchState
from solver.runtime import using_engine
from solver.search.job import Bin, Box, Job, Packing, Part
from solver.search.method import Incumbent
from solver.search.spaces import maximal_spaces
from tests.solver.support import job_of, random_problem, solved


def random_list(seed, count, least=10, most=60, rotate=True, quantity=1, **rules):
    draw = random.Random(seed)
    sizes = [[draw.randint(least, most), draw.randint(least, most)] for _ in range(count)]
    items = [{"size": size, "rotate": rotate, "quantity": quantity} for size in sizes]
    return {"goal": "least_stock", "stock": [{"size": [120, 90]}], "items": items, "rules": rules}


def sawn_up(seed, sheets, cuts):
    """Whole sheets cut at random, so that the optimum is known."""
    draw, items = random.Random(seed), []
    for _ in range(sheets):
        pieces = [[120, 90]]
        for _ in range(cuts):
            piece = max(pieces, key=lambda size: size[0] * size[1])
            axis = int(piece[1] > piece[0])
            pieces.append(piece.copy())
            pieces[-1][axis] = draw.randint(piece[axis] // 4, piece[axis] // 2)
            piece[axis] -= pieces[-1][axis]
        items += [{"size": size} for size in pieces]
    return {"goal": "least_stock", "stock": [{"size": [121, 91]}], "items": items, "rules": {"guillotine": True}}


def worked_on(job):
    state = SearchState(job, seed=1, most_sheets=job.piece_count)
    state.start(Packing(()))
    for _ in range(6):
        state.advance(300)
        yield state


@pytest.mark.parametrize("seed", range(4))
def test_sheets_that_were_sawn_up_are_put_together_again(seed):
    layout = solved(sawn_up(seed, sheets=5, cuts=4), effort=500)
    assert (layout.objective, layout.optimal) == (5, True)


@pytest.mark.parametrize("seed", range(12))
def test_relaxing_a_rule_does_not_hurt(seed):
    def sheets(**options):
        return solved(random_list(seed, 36, **options), effort=80).objective

    oriented, rotated = sheets(rotate=False, guillotine=True), sheets(guillotine=True)
    assert sheets() <= rotated <= oriented
    assert sheets(rotate=False) <= oriented


def test_the_trees_stay_sorted_and_their_sizes_add_up():
    job, joins = job_of(random_list(1, 40, most=35, stages=3)), 0
    for state in worked_on(job):
        sheets = state.search.sheets
        nodes = sheets.nodes.tolist()
        for sheet, row in enumerate(sheets.table.tolist()[: state.progress.sheets]):
            for index in range(sheet * sheets.rows, sheet * sheets.rows + row[tables.NODES]):
                node, axis = nodes[index], nodes[index][tables.AXIS]
                if axis != tables.LEAF:
                    left, right, joins = nodes[node[tables.LEFT]], nodes[node[tables.RIGHT]], joins + 1
                    assert left[tables.PARENT] == right[tables.PARENT] == index
                    assert node[axis] == left[axis] + right[axis] <= row[axis]
                    assert left[1 - axis] <= right[1 - axis] == node[1 - axis]
                    assert right[tables.AXIS] != axis
                    assert node[tables.LEVELS] <= 3
    assert joins > 100


def test_a_pinned_sheet_has_the_gaps_that_a_naive_search_finds():
    defect, compared = Box((40, 30), (50, 45)), 0
    parts = tuple(Part(((width, height),), 1, 1) for width, height in itertools.product((9, 23, 41), (9, 17, 30, 38)))
    for state in worked_on(Job("least_stock", (Bin((80, 60), blocked=(defect,)),), parts)):
        sheets = state.search.sheets
        for sheet, row in enumerate(sheets.table.tolist()[: state.progress.sheets]):
            if row[tables.PIECES]:
                first = sheet * sheets.rows
                spots, gaps = (
                    [Box((x, y), (x + w, y + h)) for w, h, x, y, *_ in table.tolist()[first : first + row[count]]]
                    for table, count in ((sheets.spots, tables.PIECES), (sheets.gaps, tables.GAPS))
                )
                spaces = maximal_spaces(Box((0, 0), (80, 60)), [defect, *spots])
                useful = {box for box in spaces if min(box.high[0] - box.low[0], box.high[1] - box.low[1]) >= 9}
                assert useful <= set(gaps)
                assert all(maximal_spaces(gap, [defect, *spots]) == [gap] for gap in gaps)
                compared += 1
    assert compared > 5


def test_a_better_packing_from_elsewhere_is_adopted():
    job = job_of(sawn_up(0, sheets=5, cuts=4))
    leader, follower = SearchState(job, seed=0, most_sheets=25), SearchState(job, seed=1, most_sheets=25)
    for state in leader, follower:
        state.start(Packing(()))
        while state.progress.untried:
            state.advance(1)
    leader.advance(100_000)
    packing = leader.best()
    incumbent = Incumbent(0, job.total_value, packing, job.total_value, packing.objective(job))
    assert follower.is_behind(incumbent)
    follower.start(packing)
    follower.advance(0)
    assert follower.progress.best_objective == incumbent.objective
    assert follower.progress.cost_limit < incumbent.objective
    assert not any(row[tables.PINNED] for row in follower.search.sheets.table.tolist()[:25])


def test_the_engines_agree():
    problems = [random_problem(seed, 2, goal) for seed in (3, 8) for goal in ("least_stock", "least_length")]
    for problem in [*problems, random_list(0, 20)]:
        job, results = job_of(problem | {"stock": problem["stock"][:1]}), []
        for engine in ("numba", "python"):
            with using_engine(engine):
                state = SearchState(job, 5, 1 if job.open_axis else 40, job.open_axis or tables.NONE)
                state.start(Packing(()), 10)
                results.append((state.advance(250), state.best(), state.search.random.state))
        assert results[0] == results[1]


def test_full_rows_pack_a_thousand_parts_tightly():
    draw = random.Random(0)
    items = [{"size": [draw.randint(150, 1200), draw.randint(150, 800)]} for _ in range(1000)]
    problem = {"goal": "least_stock", "stock": [{"size": [2800, 2070]}], "items": items, "rules": {"stages": 2}}
    layout = solved(problem, effort=300)
    assert layout.objective <= 1.04 * layout.bound


def test_a_job_too_large_to_hold_piece_by_piece_is_still_improved():
    problem = random_list(2, 12, quantity=4000, guillotine=True)
    shelved = solved(problem, SHELVES)
    assert solved(problem, RUIN_AND_RECREATE, effort=60).objective < shelved.objective


def test_a_mix_of_stock_is_given_up_as_a_whole():
    # The small sheets are the cheaper for their area, but hold one part each, and no few of them pay for a large one.
    stock = [{"size": [15, 15], "cost": 10}, {"size": [100, 40], "cost": 250}]
    items = [{"size": [10 - k % 2, 10 - k / 100]} for k in range(40)]
    document = {"goal": "least_stock", "stock": stock, "items": items, "rules": {"guillotine": True}}
    assert solved(document, effort=100).objective == 250


@pytest.mark.parametrize("stock", [[2800, 2070], [1220, 2440]])
@pytest.mark.parametrize("rules", [{}, {"stages": 2, "kerf": 3}])
def test_thousands_of_different_parts_are_close_to_their_bound_at_once(stock, rules):
    draw = random.Random(3)
    items = [{"size": [draw.randint(80, 1200), draw.randint(80, 900)], "rotate": n % 3 > 0} for n in range(2500)]
    layout = solved({"goal": "least_stock", "stock": [{"size": stock}], "items": items, "rules": rules}, effort=1)
    assert (layout.method, layout.unplaced) == ("full_rows", ())
    assert layout.objective <= 1.05 * layout.bound


def test_thousands_of_tiny_parts_still_fill_their_rows():
    items = [{"size": [4 + n % 50 / 10, 4 + n // 50 / 10]} for n in range(2500)]
    assert solved({"goal": "least_stock", "stock": [{"size": [3000, 45]}], "items": items}, effort=1).objective == 1
