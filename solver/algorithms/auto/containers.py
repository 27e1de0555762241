"""The plan for three dimensions."""

import math

from solver.algorithms import containers
from solver.algorithms.common.bounds import BOUNDS
from solver.algorithms.containers.carton_choice import is_small_order
from solver.algorithms.containers.scarcity import loads_of
from solver.search.job import Job
from solver.search.method import Plan, Turn

_MANY_PARTS = 200  # with more, the bounds would hold up the first layout
_FEW_PARTS = 40  # with more, the linear programme needs more patterns than there is time to find
_PARTS_PER_LOAD = 1.5  # with more, loads seldom repeat, and the programme has little to offer
_TIDYING_START = {"least_stock": 0.85, "least_length": 0.98, "most_value": 0.99}


def plan(job: Job) -> Plan:
    start = 0.05 if len(job.parts) > _MANY_PARTS else 0
    bounds = [Turn(method, share=math.inf, start=start) for method in (BOUNDS, containers.CAPACITY)]
    tidying = Turn(containers.TIDYING, share=math.inf, start=_TIDYING_START[job.goal], polish=True)
    if containers.BEAM_SEARCH.handles(job):
        return [*bounds, Turn(containers.BEAM_SEARCH), Turn(containers.FLOOR_LOADING, share=6), tidying]
    filler = containers.VALUE_CORRECTION if containers.VALUE_CORRECTION.handles(job) else containers.IN_RUNS
    first = [Turn(containers.CARTON_CHOICE, share=math.inf)] if is_small_order(job) else []
    may_repeat = len(job.parts) <= _PARTS_PER_LOAD * (1 + loads_of(job))
    turns = [*first, *bounds, Turn(filler, share=8, apart=True)]
    turns += [Turn(containers.MERGING, start=start, single=True) for start in (0.05, 0.5)]
    if len(job.parts) <= _FEW_PARTS:
        turns.append(Turn(containers.COLUMN_GENERATION, share=8 if may_repeat else 0.5, start=0.02))
    return [*turns, tidying]
