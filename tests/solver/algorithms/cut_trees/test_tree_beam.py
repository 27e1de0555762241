import random

import pytest

from solver import reports
from solver.algorithms.cut_trees import beam, polish, tables
from solver.algorithms.cut_trees.cutter import Cutter
from solver.algorithms.cut_trees.whole_order import Widths
from solver.search.deriving import with_trees
from solver.search.job import Fill, Spot
from solver.search.method import Budget, Incumbent, Run
from tests.solver.support import job_of, solved

GLASS = {"stages": 3, "first_cut": "cross", "final_cut": "split", "min_waste": 20, "cuts_avoid_blocked": True}


def glass_order(seed, count=60):
    draw = random.Random(seed)

    def defect():
        return {"position": [draw.randint(0, 5990), draw.randint(0, 3200)], "size": [3, 2]}

    stock = [{"size": [6000, 3210], "quantity": 1, "blocked": [defect() for _ in range(3)]} for _ in range(8)]
    sizes = [[draw.randint(300, 1800), draw.randint(300, 1200)] for _ in range(count)]
    items = [{"size": size, "sequence": draw.choice("abcdef")} for size in sizes]
    rules = GLASS | {"stock_in_order": True}
    return {"goal": "least_stock", "stock": stock, "items": items, "rules": rules, "costs": {"remnant": 1}}


def one_pass(job, width):
    cutter = Cutter(job, Run(0, Budget(), Incumbent(0, 0)))
    steps = cutter.cut(cutter.request([part.quantity for part in job.parts], [(k, 1) for k in range(8)], width))
    try:
        while True:
            next(steps)
    except StopIteration as end:
        return end.value


def test_an_order_of_glass_is_cut_with_little_waste():
    document = glass_order(1)
    area = sum(item["size"][0] * item["size"][1] for item in document["items"]) / (6000 * 3210)
    assert area / solved(document, effort=300).objective > 0.91


@pytest.mark.parametrize("seed", range(3))
def test_the_cuts_that_the_beam_counts_are_those_of_its_tree(seed, monkeypatch):
    passes, trace = [], beam.best_fills
    monkeypatch.setattr(beam, "best_fills", lambda frames, state: passes.append(state) or trace(frames, state))
    job = job_of(glass_order(seed) | {"costs": {"cut": 0.01}})
    fills = one_pass(job, 5)
    spent, terms = passes[0].nodes[tables.BEST, tables.SPENT], passes[0].terms
    counted = (passes[0].cursor.best_cost - spent) / terms.cut_cost
    assert counted == pytest.approx(sum(fill.cut_count(job) for fill in fills), abs=0.2)


def test_forgetting_dead_steps_does_not_change_the_plan(monkeypatch):
    job = job_of(glass_order(2))
    monkeypatch.setattr(beam, "_TRAIL_PER_WIDTH", 1000)
    whole = one_pass(job, 100)
    monkeypatch.setattr(beam, "_TRAIL_PER_WIDTH", 0)
    assert one_pass(job, 100) == whole


def test_a_pass_narrows_when_it_falls_behind():
    class Slowing(Budget):
        used = 0.0

        def spent(self):
            return self.used

    widths = Widths(budget := Slowing(), widest=10**6)
    ends = []
    while budget.used < 0.9:
        width = widths.begin()
        for step in range(1, 101):
            budget.used += width * (3e-6 if budget.used > 0.3 else 1e-6)
            width = widths.pace(step / 100)
        widths.end(crowded=True)
        ends.append(budget.used)
    assert ends[-2] < 0.3 < 0.9 < ends[-1] < 1


@pytest.mark.parametrize(
    ("rules", "axes"),
    [
        ({"guillotine": True}, [0, 1]),
        ({"first_cut": "rip"}, [1]),
        ({"stages": 1}, [0]),
        ({"stages": 1, "final_cut": "none"}, []),
        ({"min_waste": 3}, [0]),
        ({"strip_widths": [[None, 15]]}, [0]),
    ],
)
def test_a_borrowed_layout_gets_only_the_trees_that_obey_the_rules(rules, axes):
    items = [{"size": [10, 20], "rotate": False}, {"size": [10, 18], "rotate": False}]
    job = job_of({"goal": "least_stock", "stock": [{"size": [31, 31]}], "items": items, "rules": rules})
    fill = Fill(0, [Spot(0, (0, 0), (10, 20)), Spot(1, (10, 0), (10, 18))])
    assert [one.cuts.axis for one in with_trees(job, fill)] == axes


def test_at_equal_cost_the_last_turn_saves_cuts(monkeypatch):
    sizes = [[720, 560], [564, 560], [564, 540], [716, 596], [564, 100], [356, 596], [764, 560], [764, 100]]
    items = [
        {"size": size, "quantity": quantity} for size, quantity in zip(sizes, [8, 4, 4, 3, 6, 3, 2, 3], strict=True)
    ]
    document = {"goal": "least_stock", "stock": [{"size": [2800, 2070]}], "items": items}
    document["rules"] = {"guillotine": True, "kerf": 3}

    def cuts(layout):
        return sum(len(reports.cut_plan(layout, pattern).cuts) * pattern.repeat for pattern in layout.patterns)

    polished = solved(document, effort=2000)
    monkeypatch.setattr(polish, "MOST_PIECES_FOR_CUTS", 0)
    plain = solved(document, effort=2000)
    assert polished.objective == plain.objective
    assert cuts(polished) < cuts(plain)
