"""Searches over whole-bin patterns, in any dimension. All they need is a way to fill one bin for given prices.

Their work grows with the number of kinds of part, and hardly with the quantities.
"""

from collections.abc import Callable, Collection, Iterator
from functools import partial
from typing import NamedTuple

from solver.algorithms.common.patterns.column_generation import ColumnGeneration
from solver.algorithms.common.patterns.pricing import Pricer
from solver.algorithms.common.patterns.value_correction import correct_values
from solver.messages.few_patterns import TOO_MANY_KINDS
from solver.search.job import Job, Kind, Rule
from solver.search.method import Method, Run, Search, Step

__all__ = ["PatternMethods", "priced_methods"]

_MOST_LP_ROWS = 1000


class PatternMethods(NamedTuple):
    value_correction: Method
    column_generation: Method


def _correct(pricer_for: Callable[[Job, Run], Pricer], job: Job, run: Run) -> Iterator[Step]:
    return correct_values(job, run, pricer_for(job, run))


def priced_methods(
    pricer_for: Callable[[Job, Run], Pricer],
    kinds: Collection[Kind],
    honours: Collection[Rule],
    finisher: Search | None = None,
) -> PatternMethods:
    """Both methods for least_stock kinds, and for most_value kinds with several pieces of stock.

    `finisher` is a search of the same kind of job, for the parts that whole repeats of the LP's patterns leave over.
    """

    def generate(job: Job, run: Run) -> Iterator[Step]:
        return ColumnGeneration(job, run, pricer_for(job, run), finisher).search()

    def too_many_rows(job: Job) -> str | None:
        return TOO_MANY_KINDS(most=_MOST_LP_ROWS) if len(job.parts) > _MOST_LP_ROWS else None

    rules: set[Rule] = {*honours, "stock_sizes", "stock_quantity"}
    return PatternMethods(
        Method(
            name="value_correction",
            summary="Fills one piece of stock after another, again and again, raising the price of awkward parts.",
            source="Belov and Scheithauer's sequential value correction",
            search=partial(_correct, pricer_for),
            kinds=kinds,
            honours=rules,
            seeded=True,
        ),
        Method(
            name="column_generation",
            summary="Solves the linear programme over all patterns for a bound, and dives from it to whole repeats.",
            source="Gilmore and Gomory; diving after Sadykov, Vanderbeck and others",
            search=generate,
            kinds=kinds,
            honours=rules,
            refusal=too_many_rows,
            portable=False,
        ),
    )
