"""The linear programme that chooses how often to repeat each known fill, on HiGHS."""

import array
from typing import NamedTuple

from solver.algorithms.common.patterns.pricing import Column
from solver.algorithms.common.patterns.remainder import Remainder
from solver.search.job import Job

_SHORTAGE_PENALTY = 50  # leaving out a full bin's worth of parts costs as much as this many of the dearest bin
_MOST_NODES = 300
_MOST_SECONDS = 0.2  # HiGHS does not yield


class Solution(NamedTuple):
    cost: float  # in the job's units, with the penalty for parts left out
    repeats: list[float]  # by column
    prices: list[float]  # by part
    thresholds: list[float]  # by bin: what a new fill must be worth to lower the cost
    work: int


class Master:
    """Rows ask for each part's quantity and limit each kind of bin. A part may be left out, at a penalty.

    Under most_value, bins cost nothing and the penalty is the part's value.
    """

    def __init__(self, job: Job) -> None:
        import highspy

        self.job, self.infinity = job, highspy.kHighsInf
        self.columns: list[Column] = []
        self._entries = array.array("q")  # column, part, pieces
        self._asked = [0] * len(job.parts)
        self._known: set[tuple[int, frozenset[tuple[int, int]]]] = set()
        if job.goal == "most_value":
            self.unit = max(part.value for part in job.parts) or 1
            self.costs, penalties = [0.0] * len(job.bins), [part.value / self.unit for part in job.parts]
        else:
            self.unit, room = max(bin_.cost for bin_ in job.bins) or 1, max(bin_.volume for bin_ in job.bins)
            self.costs = [bin_.cost / self.unit for bin_ in job.bins]
            penalties = [2 + _SHORTAGE_PENALTY * part.volume / room for part in job.parts]
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        for option, value in (("output_flag", False), ("presolve", "off"), ("simplex_strategy", 0)):  # primal or dual
            self._highs.setOptionValue(option, value)
        for _ in (*job.parts, *job.bins):
            self._highs.addRow(0, self.infinity, 0, [], [])
        for row, penalty in enumerate(penalties):
            self._highs.addCol(penalty, 0, self.infinity, 1, [row], [1.0])

    def add(self, column: Column) -> bool:
        """Whether it is new."""
        key = column.fill.bin, frozenset(column.counts.items())
        if key in self._known or not column.counts:
            return False
        self._known.add(key)
        self._entries.extend(entry for pair in column.counts.items() for entry in (len(self.columns), *pair))
        self.columns.append(column)
        rows, entries = [*column.counts, len(self.job.parts) + column.fill.bin], [*column.counts.values(), 1.0]
        self._highs.addCol(self.costs[column.fill.bin], 0, self.infinity, len(rows), rows, entries)
        return True

    def restrict(self, remainder: Remainder) -> None:
        """Asks only for what remains, from the fills that hold no more than that."""
        import numpy

        first, count = len(self.job.parts), len(self.columns)
        for row, (quantity, asked) in enumerate(zip(remainder.quantities, self._asked, strict=True)):
            if quantity != asked:
                self._highs.changeRowBounds(row, quantity, self.infinity)
        self._asked = remainder.quantities
        for row, on_hand in enumerate(remainder.on_hand, first):
            self._highs.changeRowBounds(row, -self.infinity, on_hand)
        limits = numpy.full(count, self.infinity)
        columns, parts, pieces = numpy.array(self._entries).reshape(-1, 3).T
        limits[columns[pieces > numpy.array(remainder.quantities)[parts]]] = 0
        self._highs.changeColsBounds(count, numpy.arange(first, first + count), numpy.zeros(count), limits)

    def solve(self) -> Solution:
        self._highs.run()
        solution, info, parts = self._highs.getSolution(), self._highs.getInfo(), len(self.job.parts)
        duals = solution.row_dual
        return Solution(
            cost=info.objective_function_value * self.unit,
            repeats=solution.col_value[parts:],
            prices=[dual * self.unit if dual > 1e-9 else 0.0 for dual in duals[:parts]],
            thresholds=[(cost - dual) * self.unit for cost, dual in zip(self.costs, duals[parts:], strict=True)],
            work=150 + len(self.columns) // 2 + info.simplex_iteration_count * (5 + parts // 8),
        )

    def whole_repeats(self, whole: Remainder, below: int) -> tuple[list[int], int]:
        """Repeats of the known fills that cover every part for less than a cost, if a short search finds any.

        Returns the work too.
        """
        import highspy

        self.restrict(whole)
        model, parts = self._highs.getLp(), len(self.job.parts)
        model.col_upper_ = [0.0] * parts + [self.infinity] * len(self.columns)
        model.integrality_ = [highspy.HighsVarType.kInteger] * model.num_col_
        solver = highspy.Highs()  # type: ignore[no-untyped-call]
        limits = {
            "mip_max_nodes": _MOST_NODES,
            "time_limit": _MOST_SECONDS,
            "objective_bound": (below - 0.5) / self.unit,
        }
        for option, value in {"output_flag": False, **limits}.items():
            solver.setOptionValue(option, value)
        solver.passModel(model)
        solver.run()
        solution, work = solver.getSolution(), 20_000 + 20 * max(0, solver.getInfo().simplex_iteration_count)
        return [round(repeats) for repeats in solution.col_value[parts:]] if solution.value_valid else [], work
