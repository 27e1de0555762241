"""Column generation (Gilmore and Gomory), and diving to whole repeats.

The LP's prices ask the pricer for better fills until there are none, and give a bound on the way. A dive then fixes a
fill that is near a whole number of repeats and solves the LP of what remains. Where that cannot beat the best packing,
it takes another fill, and after a few such failures it starts again with another leaning. Before a dive, another search
finishes what the whole repeats leave, and an integer programme combines all the fills seen.
"""

from __future__ import annotations

import itertools
import math
import random
from collections.abc import Generator, Iterator
from operator import itemgetter
from typing import NamedTuple

from solver.algorithms.common.bounds.covering import cheapest_cover, supplies_of
from solver.algorithms.common.patterns.master import Master, Solution
from solver.algorithms.common.patterns.pricing import TOP_PRICE, Column, Pricer, whole_prices
from solver.algorithms.common.patterns.remainder import Remainder
from solver.messages.reasons import BEST_PATTERNS
from solver.search.job import Job, Packing
from solver.search.method import Bound, Run, Search, Step, Work
from solver.search.nesting import best_within

_TOLERANCE = 1e-6
_SLACK = 1e-4
_FINISHING_WORK = 50_000
_STEPS_PER_SKETCH = 20  # an LP that is still improving is made whole so often, so that a short run gains from it
_SKETCHING_WORK = 8000
_MOST_ROUNDS = 10
_MOST_INTEGER_ROWS = 60
_TRIES = 3


class _Leaning(NamedTuple):
    """Which fills a dive fixes first. Large parts are awkward, and small ones are best kept for the end."""

    largest: int = 0  # the power of a fill's largest part in its appeal
    smallest: int = 0
    noise: float = 0

    @staticmethod
    def drawn(chance: random.Random) -> _Leaning:
        return _Leaning(*chance.choice([(2, 0), (8, 0), (0, 1), (2, 1)]), noise=0.6)


class ColumnGeneration:
    def __init__(self, job: Job, run: Run, pricer: Pricer, finisher: Search | None) -> None:
        self.job, self.run, self.pricer, self.finisher = job, run, pricer, finisher
        self.master = Master(job)
        self.chance = random.Random(run.seed)
        self.volumes = [part.volume / job.bins[0].volume for part in job.parts]
        self.care = 1.0
        self.combined = 0  # the columns that the integer programme has seen
        self.cost_step = math.gcd(*(bin_.cost for bin_ in job.bins)) or 1

    def search(self) -> Iterator[Step]:
        whole, dives = Remainder.whole(self.job), 0
        for _ in range(_MOST_ROUNDS):
            for fill in self.run.incumbent.packing.fills:
                self.master.add(Column.of(fill.bin, fill.spots))
            solution = yield from self._optimise(whole)
            if self._promising(whole, solution):
                yield from self._make_whole(whole, solution, dives)
                dives += 1
            self.care *= 2

    def _optimise(self, remainder: Remainder) -> Generator[Step, None, Solution]:
        self.master.restrict(remainder)
        yield Work(len(self.master.columns) // 4 + 2 * len(self.job.parts))
        for step in itertools.count(1):
            solution = self.master.solve()
            yield Work(solution.work)
            if step % _STEPS_PER_SKETCH == 0 and not remainder.fills and self._promising(remainder, solution, margin=2):
                yield from self._finish(self._after_whole_repeats(remainder, solution, 0), _SKETCHING_WORK)
            hasty = self.job.goal == "least_stock" and (remainder.fills or self.care == 1)
            if hasty and self._within(remainder, solution, self.run.incumbent.bound):
                break  # better fills could not lower the cost by a whole step
            prices, limits, known = whole_prices(solution.prices), [], len(self.master.columns)
            for bin_, on_hand in enumerate(remainder.on_hand):
                limits.append((yield from self._add_columns(bin_, solution, prices, remainder)) if on_hand else 0)
            if not remainder.fills:
                yield self._bound(solution, prices, limits)
            if len(self.master.columns) == known:
                break
        return solution

    def _add_columns(
        self, bin_: int, solution: Solution, prices: list[int], remainder: Remainder
    ) -> Generator[Work, None, int]:
        """Adds fills that share no piece, while they pay. Returns the most that any fill is worth."""
        quantities, limits = remainder.quantities.copy(), []
        for _ in range(self.pricer.columns_per_round):
            column, limit = yield from self.pricer.price(bin_, prices, quantities, self.care)
            limits.append(limit)
            pays = column.worth(solution.prices) > solution.thresholds[bin_] + _TOLERANCE * self.master.unit
            if not (pays and self.master.add(column)):
                break
            for part in column.counts:
                quantities[part] = 0
        return limits[0]

    def _bound(self, solution: Solution, prices: list[int], limits: list[int]) -> Bound:
        """Any prices give one, since no bin's fill is worth more than its limit (Farley)."""
        job = self.job
        if job.goal == "least_stock":
            worth = sum(price * part.quantity for price, part in zip(prices, job.parts, strict=True))
            return Bound(cheapest_cover(worth, supplies_of(job.bins, limits)).least_cost, BEST_PATTERNS())
        top = math.ceil(max(solution.prices))  # a price is then top / TOP_PRICE of value
        surplus = sum(
            max(0, p.value * TOP_PRICE - price * top) * p.quantity for price, p in zip(prices, job.parts, strict=True)
        )
        in_bins = sum(most * top * (bin_.quantity or 0) for most, bin_ in zip(limits, job.bins, strict=True))
        return Bound((surplus + in_bins) // TOP_PRICE, BEST_PATTERNS())

    def _make_whole(self, whole: Remainder, solution: Solution, round_: int) -> Iterator[Step]:
        """The quickest ways come first. Later dives hold some repeats back, to leave the end more room."""
        remainder = self._after_whole_repeats(whole, solution, held_back=min(round_, 2))
        for steps in (
            self._finish(remainder, _FINISHING_WORK * self.care),
            self._combine_known_fills(whole),
            self._dives(whole, solution, remainder, round_),
            self._combine_known_fills(whole),
        ):
            if self._promising(whole, solution):
                yield from steps

    def _after_whole_repeats(self, remainder: Remainder, solution: Solution, held_back: int) -> Remainder:
        for column, repeats in zip(self.master.columns, solution.repeats, strict=False):
            repeat = min(math.floor(repeats + _TOLERANCE) - held_back, remainder.most_repeats(column))
            if repeat > 0:
                remainder = remainder.after(column, repeat)
        return remainder

    def _finish(self, remainder: Remainder, work: float) -> Iterator[Step]:
        if self.finisher and remainder.fills:
            rest, parts, stock = remainder.as_job()
            packing = yield from best_within(self.finisher, rest, self.run, work)
            yield remainder.completed_by(packing, parts, stock)

    def _combine_known_fills(self, whole: Remainder) -> Iterator[Step]:
        """The integer programme over the fills seen so far. Surplus parts are taken out, which a stack may not bear."""
        job, incumbent = self.job, self.run.incumbent
        suitable = job.goal == "least_stock" and not job.rules & {"support", "max_load", "balance"}
        if not suitable or len(job.parts) > _MOST_INTEGER_ROWS or incumbent.value < job.total_value:
            return
        if self.combined == len(self.master.columns):
            return
        self.combined = len(self.master.columns)
        repeats, work = self.master.whole_repeats(whole, below=incumbent.objective)
        remainder = whole
        for column, repeat in zip(self.master.columns, repeats, strict=False):
            remainder = remainder.after_thinning(column, repeat)
        yield Packing(remainder.fills)
        yield Work(work)

    def _dives(self, whole: Remainder, solution: Solution, start: Remainder, round_: int) -> Iterator[Step]:
        """The first follows the LP alone. Many that differ reach a tight optimum sooner than going back within one."""
        for _ in range(3**round_):
            if self._promising(whole, solution):
                yield from self._dive(start, _Leaning.drawn(self.chance) if round_ else _Leaning())

    def _dive(self, remainder: Remainder, leaning: _Leaning) -> Iterator[Step]:
        solution = yield from self._optimise(remainder)
        if not self._promising(remainder, solution):
            return
        while choices := self._choices(remainder, solution, leaning):
            for column, repeat in choices:
                rest = remainder.after(column, repeat)
                if not any(rest.quantities):
                    yield Packing(rest.fills)
                    return
                if self._promising(rest, (after := (yield from self._optimise(rest)))):
                    remainder, solution = rest, after
                    break
            else:
                return
        yield Packing(remainder.fills)

    def _promising(self, remainder: Remainder, solution: Solution, margin: int = 1) -> bool:
        """Whether the LP beats the best packing by so many steps of cost or value."""
        job, incumbent = self.job, self.run.incumbent
        if job.goal == "most_value":
            return job.total_value - solution.cost + _SLACK * self.master.unit >= incumbent.value + margin
        is_complete = incumbent.value == job.total_value
        return not is_complete or self._within(remainder, solution, incumbent.objective - margin * self.cost_step)

    def _within(self, remainder: Remainder, solution: Solution, cost: int) -> bool:
        return remainder.cost + solution.cost - _SLACK * self.master.unit <= cost

    def _choices(self, remainder: Remainder, solution: Solution, leaning: _Leaning) -> list[tuple[Column, int]]:
        """The few columns in use that appeal most, each with its whole repeats."""
        ranked = []
        for column, repeats in zip(self.master.columns, solution.repeats, strict=False):
            if repeats > _TOLERANCE:
                volumes = list(map(self.volumes.__getitem__, column.counts))
                appeal = (1 - abs(repeats - max(1, round(repeats)))) * (1 - leaning.noise * self.chance.random())
                appeal *= max(volumes) ** leaning.largest * min(volumes) ** leaning.smallest
                ranked.append((appeal, column, max(1, math.floor(repeats + _TOLERANCE))))
        ranked.sort(key=itemgetter(0), reverse=True)
        usable = ((column, min(repeat, remainder.most_repeats(column))) for _, column, repeat in ranked)
        return list(itertools.islice(filter(itemgetter(1), usable), _TRIES))
