"""The plan for filling sheets with the most value, and the turns that close small gaps in any plan."""

from solver.algorithms.containers import FLAT_BEAM_SEARCH
from solver.algorithms.exact import CLOSING, CLOSING_LIMITS
from solver.algorithms.sheets import COLUMN_GENERATION, RUIN_AND_RECREATE, VALUE_CORRECTION
from solver.algorithms.single_sheet import BOTTOM_UP, CORNER_RECURSION, GUIDED_BEAM, REFILLING, is_plentiful
from solver.search.job import Job
from solver.search.method import Plan, Turn


def plan(job: Job) -> Plan:
    if not GUIDED_BEAM.handles(job):  # several pieces of stock
        return [
            Turn(RUIN_AND_RECREATE),
            Turn(VALUE_CORRECTION),
            Turn(COLUMN_GENERATION, start=0.02),
        ]
    if is_plentiful(job):  # the recursion has the time to itself, unless it ends early
        return [
            Turn(CORNER_RECURSION if CORNER_RECURSION.handles(job) else GUIDED_BEAM),
            Turn(RUIN_AND_RECREATE, start=0.9),
        ]
    return [
        Turn(GUIDED_BEAM),
        Turn(FLAT_BEAM_SEARCH, share=2, start=0.1),
        Turn(RUIN_AND_RECREATE, share=0.2 if job.guillotine else 0.5, start=0.3),
        *([Turn(REFILLING, share=4, start=0.2), Turn(BOTTOM_UP, share=10, start=0.15)] if job.guillotine else []),
    ]


def closing_turns(job: Job) -> Plan:
    """The exact model, once the heuristics have had a start. It leaves at once if the model turns out too large."""
    small = job.dimensions > 1 and len(job.parts) <= CLOSING_LIMITS.parts
    return [Turn(CLOSING, share=2, start=0.1)] if small else []
