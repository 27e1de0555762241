"""The plan for one dimension."""

import math

from solver.algorithms import bars
from solver.algorithms.common.bounds import BOUNDS
from solver.search.job import Job
from solver.search.method import Plan, Turn


def plan(job: Job) -> Plan:
    first = [Turn(bars.LONGEST_FIRST, share=math.inf), Turn(BOUNDS, share=math.inf), Turn(bars.KNAPSACK)]
    if job.kind == "line" or bars.KNAPSACK.handles(job):
        return first
    return [
        *first,
        Turn(bars.WEIGHTED_EXCHANGE),
        Turn(bars.VALUE_CORRECTION, share=0.2, single=True),
        Turn(bars.COLUMN_GENERATION, share=6, start=0.01),  # most jobs are proven before HiGHS would have loaded
    ]
