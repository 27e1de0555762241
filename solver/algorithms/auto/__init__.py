"""Chooses the methods for a job by its shape."""

import math
from collections.abc import Callable

from solver.algorithms.auto import bars, containers, pallets, rolls, saw, schemes, sheets, single_sheet
from solver.algorithms.common.bounds import BOUNDS
from solver.algorithms.containers import CAPACITY
from solver.algorithms.cut_trees import OFFCUTS_FIRST, offcuts_first
from solver.search.job import Job, Kind
from solver.search.method import Plan, Turn

_OFFCUTS_START = 0.9  # before the turns that gather what is left of the new stock
_PLANNERS: dict[Kind, Callable[[Job], Plan]] = {
    "bars": bars.plan,
    "line": bars.plan,
    "bar": bars.plan,
    "sheets": sheets.plan,
    "strip": rolls.plan,
    "sheet": single_sheet.plan,
    "containers": containers.plan,
    "strip3d": containers.plan,
    "container": lambda job: [*schemes.plan(job), *containers.plan(job)],
}


def plan(job: Job) -> Plan:
    """`solve` drops the turns whose method does not handle the job, so each plan has one that keeps every rule."""
    turns = saw.plan(job, _plain_plan) if saw.applies(job) else _plain_plan(job)
    if offcuts_first.applies(job):
        return [Turn(OFFCUTS_FIRST, share=math.inf, start=_OFFCUTS_START, polish=True), *turns]
    return turns


def _plain_plan(job: Job) -> Plan:
    one_kind = pallets.plan(job) if len(job.parts) == 1 and job.dimensions > 1 else []
    return [*one_kind, *_PLANNERS[job.kind](job), *single_sheet.closing_turns(job)]


def bounding_turns(job: Job) -> Plan:
    """What runs beside a named method, so that its layout has a bound too."""
    return [Turn(method, share=0.2) for method in (BOUNDS, CAPACITY)]
