import os
from functools import partial

import pytest

import solver
from solver.algorithms import auto
from solver.search import apart
from solver.search.budgets import TimeBudget
from solver.search.job import Packing
from solver.search.method import Bound, Incumbent, Method, Note, Run, Turn, Work
from solver.search.running import _lanes
from tests.solver.support import job_of

BOXES = [{"size": [4, 5, 6], "quantity": 9}, {"size": [3, 3, 7], "quantity": 11}]
SHIPMENT = {"goal": "least_stock", "stock": [{"size": [10, 10, 10]}], "items": BOXES}


def say_who(fails, tell):
    tell(Note(str(os.getpid())))
    if fails:
        os._exit(1)


@pytest.mark.parametrize("fails", [False, True])
def test_another_process_tells_its_steps_and_how_it_ended(fails):
    def all_told():
        yield Bound((yield from apart.told_steps(partial(say_who, fails), Work(0))))

    note, end = (step for step in all_told() if not isinstance(step, Work))
    assert int(note.text) != os.getpid()
    assert end.objective is not fails


@pytest.mark.parametrize("keys", [{}, {"rules": {"stock_in_order": True}}])
def test_a_second_thread_loads_containers_in_another_process(keys):
    job = job_of(SHIPMENT | keys | {"stock": [{"size": [10, 10, 10], "quantity": 9}, {"size": [9, 9, 12]}]})
    (turn,) = _lanes([turn for turn in auto.plan(job) if turn.method.handles(job)], 2, timed=True)[1]
    steps = turn.method.search(job, Run(1, TimeBudget(600, lambda: False), Incumbent(0, 0)))
    packing = next(step for step in steps if isinstance(step, Packing))
    steps.close()
    assert packing.counts(job) == [part.quantity for part in job.parts]


def test_a_budget_of_work_keeps_every_search_in_this_process():
    turn = Turn(Method(name="", summary="", source="", search=iter, kinds=[], seeded=True), apart=True)
    assert _lanes([turn], 2, timed=False) == [[turn], [turn]]
    assert _lanes([turn], 2, timed=True)[1] != [turn]
    assert not solver.solve(solver.Problem.from_dict(SHIPMENT), threads=2, effort=20).unplaced
