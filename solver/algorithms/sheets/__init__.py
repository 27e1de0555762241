"""Cut lists for sheets and rolls, guillotine or free, under every workshop rule. See docs/methods/sheets.md."""

from collections.abc import Iterator

from solver.algorithms.common.patterns import priced_methods
from solver.algorithms.common.patterns.capping import capped
from solver.algorithms.sheets.joining import JOINING
from solver.algorithms.sheets.polish import POLISH
from solver.algorithms.sheets.pricing import SheetPricer
from solver.algorithms.sheets.rows import FULL_ROWS
from solver.algorithms.sheets.ruin_and_recreate import RUIN_AND_RECREATE
from solver.algorithms.sheets.shelves import SHELVES
from solver.algorithms.sheets.stacked_rows import STACKED_ROWS
from solver.algorithms.sheets.stock_mixes import STOCK_MIXES
from solver.algorithms.single_sheet import ONE_SHEET_RULES
from solver.search.job import Job
from solver.search.method import Run, Step


def _finish(job: Job, run: Run) -> Iterator[Step]:
    return (RUIN_AND_RECREATE if RUIN_AND_RECREATE.handles(job) else VALUE_CORRECTION).search(job, run)


VALUE_CORRECTION, COLUMN_GENERATION = priced_methods(
    capped(SheetPricer), ("sheets", "sheet"), (*ONE_SHEET_RULES, "max_per_stock"), finisher=_finish
)

METHODS = (RUIN_AND_RECREATE, VALUE_CORRECTION, COLUMN_GENERATION)

__all__ = [
    "COLUMN_GENERATION",
    "FULL_ROWS",
    "JOINING",
    "METHODS",
    "POLISH",
    "RUIN_AND_RECREATE",
    "SHELVES",
    "STACKED_ROWS",
    "STOCK_MIXES",
    "VALUE_CORRECTION",
]
