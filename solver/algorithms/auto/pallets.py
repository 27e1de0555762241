"""The plan for one kind of item, which goes in front of the plan for the job's kind."""

import math
from collections.abc import Iterator
from dataclasses import replace

from solver.algorithms.pallets import PALLET_BOUNDS, RECURSIVE_PARTITIONING, WEIGHED_DECKS
from solver.search.job import Job
from solver.search.method import Plan, Run, Step, Turn
from solver.search.nesting import cut_short

HEAD_START = {2: 200_000, 3: 30_000}  # work: nearly every pallet is proven by then, and no other method need load
SHARE = {2: 4, 3: 0.2}  # other methods seldom beat it on a deck, but may where boxes need not stand in layers


def plan(job: Job) -> Plan:
    if not RECURSIVE_PARTITIONING.handles(job):
        return [Turn(PALLET_BOUNDS, share=math.inf)]
    return [
        Turn(replace(RECURSIVE_PARTITIONING, search=_head_start), share=math.inf),
        Turn(RECURSIVE_PARTITIONING, share=SHARE[job.dimensions]),
        Turn(WEIGHED_DECKS, share=SHARE[job.dimensions]),
    ]


def _head_start(job: Job, run: Run) -> Iterator[Step]:
    return cut_short(RECURSIVE_PARTITIONING.search(job, run), HEAD_START[job.dimensions])
