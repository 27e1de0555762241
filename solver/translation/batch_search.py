"""The search of one batch, in the problem's terms."""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from solver.model.layout import Pattern, length_in, pieces_in, stock_in
from solver.model.measures import TICKS_PER_UNIT, as_fraction, to_ticks
from solver.model.problem import Problem
from solver.search.best_tracker import BestTracker
from solver.translation.batches import Batch
from solver.translation.to_job import Translation
from solver.translation.to_patterns import patterns_of


class _Result(NamedTuple):
    revision: int
    patterns: list[Pattern]
    placed: Counter[int]


class BatchSearch:
    def __init__(self, problem: Problem, batch: Batch, taken: Mapping[int, int], *, tidy: bool) -> None:
        """`taken` counts the pieces of each stock that other batches hold."""
        self.problem, self.batch = problem, batch
        self.owned = {index: problem.stock[index].quantity for index in batch.stock}
        self.on_hand = {index: count and count - taken.get(index, 0) for index, count in self.owned.items()}
        quantities = {index: problem.items[index].quantity for index in batch.items}
        self.translation = Translation(problem, quantities, self.on_hand, tidy=tidy)
        self.tracker = BestTracker(self.translation.job)
        self._kept = _Result(0, [], Counter())

    def _result(self) -> _Result:
        if (revision := self.tracker.revision) != self._kept.revision:
            patterns = patterns_of(self.translation, self.tracker.incumbent.packing)
            self._kept = _Result(revision, patterns, pieces_in(patterns))
        return self._kept

    def patterns(self) -> list[Pattern]:
        return self._result().patterns

    def placed(self) -> Counter[int]:
        return self._result().placed

    def stock_used(self) -> Counter[int]:
        return stock_in(self.patterns())

    def value(self) -> Fraction:
        return sum((self.problem.values[item] * count for item, count in self.placed().items()), Fraction())

    def objective(self) -> Fraction:
        problem = self.problem
        if problem.goal == "most_value":
            return self.value()
        if (axis := problem.open_axis) is None:
            stock = (problem.stock_costs[stock] * count for stock, count in self.stock_used().items())
            return sum(stock, self._running_costs())
        return Fraction(length_in(problem, self.patterns(), axis), TICKS_PER_UNIT)

    def credit(self) -> Fraction:
        """For the remnant of its last pattern, which counts if that is the last of the layout."""
        problem, patterns = self.problem, self.patterns()
        if not (problem.costs.remnant and patterns):
            return Fraction()
        last = patterns[-1]
        axis = last.cuts.axis if last.cuts else 0
        pieces = [(p.start, p.length) for p in last.cuts.pieces] if last.cuts else []
        start, length = max(pieces or [(p.position[0], p.size[0]) for p in last.placements])
        side = to_ticks(problem.stock[last.stock].size[axis] or 0)
        beyond = max(side - sum(map(to_ticks, (start, length, problem.rules.kerf))), 0)
        return as_fraction(problem.costs.remnant) * problem.stock_costs[last.stock] * Fraction(beyond, side)

    def _running_costs(self) -> Fraction:
        costs, job = self.problem.costs, self.tracker.job
        fills = self.tracker.incumbent.packing.patterns(job) if costs.cut else []
        cuts = sum(fill.cut_count(job) * -(-fill.repeat // job.book) for fill in fills)
        return as_fraction(costs.pattern) * len(self.patterns()) + as_fraction(costs.cut) * cuts

    def merit(self) -> tuple[Fraction, Fraction]:
        return self.value(), -self.objective()

    def places_all(self) -> bool:
        placed = self.placed()
        return all(placed[index] == self.problem.items[index].quantity for index in self.batch.items)

    def is_whole_batch(self) -> bool:
        """Whether the job is the batch as posed, so that what is proven of one holds for the other."""
        return self.translation.frame.exact and self.on_hand == self.owned

    def proven_bound(self) -> Fraction | None:
        """The searches' bound, where it holds for the batch and for what was placed."""
        incumbent, translation = self.tracker.incumbent, self.translation
        if self.problem.goal == "most_value":
            return translation.objective(min(incumbent.bound, incumbent.ceiling)) if self.is_whole_batch() else None
        same_choices = self.is_whole_batch() or (translation.frame.exact and len(self.owned) == 1)
        return translation.objective(incumbent.bound) if same_choices and self.places_all() else None

    def places_most(self) -> bool:
        """Whether it is proven that nothing more could be placed."""
        incumbent = self.tracker.incumbent
        return self.places_all() or (self.is_whole_batch() and incumbent.value >= incumbent.ceiling)
