"""The plan for cutting every part from sheets, or from a roll."""

import math

from solver.algorithms.common.bounds import BOUNDS
from solver.algorithms.cut_trees import FEWER_CUTS
from solver.algorithms.sheets import (
    COLUMN_GENERATION,
    FULL_ROWS,
    JOINING,
    POLISH,
    RUIN_AND_RECREATE,
    SHELVES,
    STACKED_ROWS,
    STOCK_MIXES,
    VALUE_CORRECTION,
    cut_bound,
)
from solver.search.job import Job
from solver.search.method import Plan, Turn

_MOST_KINDS_FOR_PATTERNS = 150
_LEAST_COPIES_FOR_PATTERNS = 4
_LARGEST_SHARE = 30
_MOST_PIECES_FOR_MIXES = 1000


def plan(job: Job) -> Plan:
    first = STACKED_ROWS if STACKED_ROWS.handles(job) else SHELVES
    turns = [Turn(first, share=math.inf), Turn(RUIN_AND_RECREATE), Turn(BOUNDS), Turn(FULL_ROWS, share=3)]
    turns.append(Turn(JOINING, share=2))
    if len(job.bins) > 1 and job.piece_count <= _MOST_PIECES_FOR_MIXES:
        turns.append(Turn(STOCK_MIXES, share=4, start=0.03))
    copies = job.piece_count / len(job.parts)
    if len(job.parts) <= _MOST_KINDS_FOR_PATTERNS and copies >= _LEAST_COPIES_FOR_PATTERNS:
        share = min(copies / 5, _LARGEST_SHARE)
        turns += [
            Turn(VALUE_CORRECTION, share=share / 4, single=True),
            Turn(COLUMN_GENERATION, share=share, start=0.01),  # many are proven before HiGHS would load
        ]
    if cut_bound.applies(job):
        turns.append(Turn(cut_bound.CUT_BOUND, share=0.3, start=0.1))
    return [*turns, *(Turn(method, share=math.inf, start=0.95, polish=True) for method in (POLISH, FEWER_CUTS))]
