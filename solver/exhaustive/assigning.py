"""Every way to share the items out among pieces of stock, by branch and bound."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from operator import le, mul, sub
from typing import NamedTuple

from solver.checking import order
from solver.exhaustive.loads import Load, Loads, Undecided
from solver.model.layout import Layout, Pattern, length_in
from solver.model.measures import TICKS_PER_UNIT, as_fraction, to_ticks
from solver.translation.scaling import whole_multiples

_WORK_PER_BRANCH = 4


class Merit(NamedTuple):
    """Greater is better: placing more comes before cost. Both are in whole units."""

    value: int
    saving: int  # the cost or the length, negated


class _Choice(NamedTuple):
    load: Load
    stock: int
    pattern: Pattern | Undecided


class Assigning:
    """`best` holds patterns that beat the given layout, and after a whole `run` nothing can beat `hope`."""

    def __init__(self, layout: Layout, loads: Loads, wanted: Load, spend: Callable[[int], None]) -> None:
        self.layout, self.loads, self.wanted, self.spend = layout, loads, wanted, spend
        self.problem = problem = layout.problem
        self.values, self.value_unit = whole_multiples(problem.values, None)
        costs = [*problem.stock_costs, as_fraction(problem.costs.pattern)]
        (*self.costs, self.set_up), self.cost_unit = whole_multiples(costs, None)
        if problem.goal != "least_stock":
            self.costs, self.cost_unit = [0] * len(self.costs), Fraction(1, TICKS_PER_UNIT)
        self.best: list[Pattern] | None = None
        self.merit = self.hope = self._merit_of(list(layout.patterns))
        on_hand = [index for index, stock in enumerate(problem.stock) if stock.quantity != 0]
        self._cheapest_first = sorted(on_hand, key=self.costs.__getitem__)
        self._prices: dict[Load, int] = {}
        self._offers = [load for load in sorted(loads.all, key=self._value, reverse=True) if self._cheapest(load) >= 0]
        self._least: dict[Load, float] = {}

    def run(self) -> None:
        self.hope = self.merit
        if self.problem.open_axis is None:
            self._extend([], self.wanted, Merit(0, 0))
        else:
            self._shorten()

    def _shorten(self) -> None:
        problem = self.problem
        trim = to_ticks(problem.trims(problem.stock[0])[problem.open_axis or 0][1])
        for load in self._offers:
            while (value := self._value(load)) >= self.merit.value:
                length = -self.merit.saving - trim - 1 if value == self.merit.value else None
                pattern = self.loads.arranged(load, 0, length)
                if pattern is None or not self._judge([_Choice(load, 0, pattern)], Merit(value, 0)):
                    break

    def _extend(self, chosen: list[_Choice], left: Load, merit: Merit) -> None:
        """The next load holds the first item that is left, or else all that is left of that item stays out."""
        first = next((index for index, count in enumerate(left) if count), None)
        used = Counter(choice.stock for choice in chosen)
        choices = [stock for stock in self._cheapest_first if used[stock] != self.problem.stock[stock].quantity]
        if first is None or not choices:
            self._judge(chosen, merit)
            return
        is_sure = all(isinstance(choice.pattern, Pattern) for choice in chosen)
        spare = [self.problem.stock[stock].quantity for stock in choices]
        is_last = len(spare) == 1 and spare[0] == used[choices[0]] + 1
        for load in self._within(left, first):
            if chosen and chosen[-1].load[first] and not any(chosen[-1].load[:first]) and load > chosen[-1].load:
                continue  # the same loads in another order
            rest = (0,) * len(left) if is_last else tuple(map(sub, left, load))
            for stock in self.loads.stock_for(load, choices):
                after = Merit(merit.value + self._value(load), merit.saving - self.costs[stock])
                if self._prospect(after, rest) <= (self.merit if is_sure else self.hope):
                    break
                if pattern := self.loads.arranged(load, stock):
                    self._extend([*chosen, _Choice(load, stock, pattern)], rest, after)
        rest = (*left[:first], 0, *left[first + 1 :])
        if self._prospect(merit, rest) > self.merit:
            self._extend(chosen, rest, merit)

    def _judge(self, chosen: list[_Choice], prospect: Merit) -> bool:
        """Keeps what is better, and says whether it did."""
        patterns = [choice.pattern for choice in chosen if isinstance(choice.pattern, Pattern)]
        if self.problem.rules.stock_in_order:
            patterns.sort(key=lambda pattern: pattern.stock)
        merged = [replace(pattern, repeat=repeat) for pattern, repeat in Counter(patterns).items()]
        if len(patterns) < len(chosen) or any(order.faults(replace(self.layout, patterns=tuple(merged)))):
            self.hope = max(self.hope, prospect)
            return False
        if (merit := self._merit_of(merged)) <= self.merit:
            return False
        self.best, self.merit, self.hope = merged, merit, max(self.hope, merit)
        return True

    def _merit_of(self, patterns: list[Pattern]) -> Merit:
        problem = self.problem
        value = sum(self.values[placed.item] * pattern.repeat for pattern in patterns for placed in pattern.placements)
        if (axis := problem.open_axis) is None:
            return Merit(value, -sum(self.costs[pattern.stock] * pattern.repeat + self.set_up for pattern in patterns))
        return Merit(value, -length_in(problem, patterns, axis))

    def _prospect(self, merit: Merit, left: Load) -> Merit:
        """The most that could come of a start. If it is all of the value, it is no cheaper than the cheapest loads."""
        cost = self._least_cost(left) if self.problem.goal == "least_stock" else 0
        return Merit(merit.value + self._value(left), merit.saving - (0 if cost == math.inf else int(cost)))

    def _least_cost(self, left: Load) -> float:
        if left not in self._least:
            first = next((index for index, count in enumerate(left) if count and self.values[index]), None)
            loads = self._within(left, first) if first is not None else ()
            costs = (self._cheapest(load) + self._least_cost(tuple(map(sub, left, load))) for load in loads)
            self._least[left] = min(costs, default=0 if first is None else math.inf)
        return self._least[left]

    def _within(self, left: Load, first: int) -> Iterator[Load]:
        self.spend(_WORK_PER_BRANCH + len(self._offers) // 2)
        return (load for load in self._offers if load[first] and all(map(le, load, left)))

    def _cheapest(self, load: Load) -> int:
        """The least that a load costs, or -1 if no stock takes it."""
        if load not in self._prices:
            stock = next(self.loads.stock_for(load, self._cheapest_first), None)
            self._prices[load] = -1 if stock is None else self.costs[stock]
        return self._prices[load]

    def _value(self, load: Load) -> int:
        return sum(map(mul, load, self.values))
