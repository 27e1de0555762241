"""The least length along an open side: close the side, load everything, and try again a little shorter.

A failure halves the next cut and widens the beam.
"""

import math
import random
from collections.abc import Generator, Iterator
from dataclasses import replace

from solver.algorithms.containers.boxes import Z
from solver.algorithms.containers.loader import Loader
from solver.algorithms.containers.prices import Prices
from solver.algorithms.containers.reworking import rework
from solver.algorithms.containers.schedule import GREEDY, Outcome, Pace, next_pace, work_left
from solver.algorithms.containers.single_file import single_file
from solver.algorithms.containers.styles import Style, style_for
from solver.search.job import Job, Packing
from solver.search.method import Budget, Run, Step

_GROWTH = 3.0
_MOST_SHARE = 0.5  # of the work that is left, for one pass
_MOST_EXHAUSTED = 12
_STRICT_DROPS = 1000.0  # a box for an early stop that goes in too soon can keep the others out at any length
_REWORKING_START = 0.6  # of the budget. It gains about as much from any load, so it pays to start from a good one
_FIRST_CUT = 1 / 16
_FINEST_CUT = 1 / 200  # of the length, until a wider beam is of no use


def closed_at(job: Job, length: int) -> Job:
    """The job with an end to its open side."""
    container = job.bins[0]
    size = tuple(length if axis == job.open_axis else side for axis, side in enumerate(container.size))
    return replace(job, bins=(replace(container, size=size),))


class _Shortening:
    def __init__(self, job: Job, axis: int, budget: Budget, heavier: int | None) -> None:
        self.job, self.axis, self.budget, self.heavier = job, axis, budget, heavier
        self.open_length = self.length = job.bins[0].size[axis]
        self.value, self.prices = 0, Prices(job)
        self.left: list[int] = []  # by the last attempt
        self.loader: Loader | None = None  # that found the best load

    def attempt(self, length: int, style: Style, pace: Pace) -> Generator[Step, None, Outcome]:
        """Looks within a length for more of the cargo or, if that is shorter than the best, for as much."""
        loader = Loader(
            closed_at(self.job, length), self.budget, max(0, self.value - (length < self.length)), self.heavier
        )
        priced = self.value == self.job.total_value or "max_weight" not in self.job.rules
        steps = loader.run(style, pace, self.job.total_value, self.prices.current() if priced else ())
        while True:
            try:
                step = next(steps)
            except StopIteration as end:
                outcome: Outcome = end.value
                self.left = loader.left
                self.prices.learn(self.left)
                return outcome
            if isinstance(step, Packing):
                self.value, self.length, self.loader = loader.value, step.objective(self.job), loader
            yield step

    def start(self) -> Generator[Step, None, Outcome]:
        """Greedy loads in ever greater lengths, until everything is in."""
        parts, container = self.job.parts, self.job.bins[0]
        volume = sum(part.volume * part.quantity for part in parts)
        longest = max(min(shape[self.axis] for shape in part.shapes) for part in parts)
        length, margin = max(longest, math.ceil(1.25 * volume * self.open_length / container.volume)), 0.04
        while True:
            outcome = yield from self.attempt(min(length, self.open_length), Style(drop_bias=_STRICT_DROPS), GREEDY)
            if self.value == self.job.total_value or length >= self.open_length:
                return outcome
            missing = sum(part.volume * left for part, left in zip(parts, self.left, strict=True)) / volume
            length, margin = math.ceil(length * (1 + margin) / max(1 - missing, 0.25)), 2 * margin


def shorten(job: Job, run: Run, heavier: int | None = None) -> Iterator[Step]:
    """With `heavier`, no box rests on one that it outweighs more than so many times."""
    assert job.open_axis is not None
    best, chance = _Shortening(job, job.open_axis, run.budget, heavier), random.Random(run.seed)
    outcome = yield from best.start()
    if best.value < job.total_value and job.rules & {"balance", "axles"} and (row := single_file(job)):
        yield row
    elif best.value == 0:
        yield Packing(())
    may_rework = job.open_axis == Z and job.support > 0 and job.rules.isdisjoint(("balance", "axles"))
    pace, cut, exhausted, turn = GREEDY, best.length * _FIRST_CUT, 0, 0
    while exhausted < _MOST_EXHAUSTED:
        if (run.incumbent.value, -run.incumbent.objective) > (best.value, -best.length):
            best.value, best.length, best.loader = run.incumbent.value, run.incumbent.objective, None
        complete, before = best.value == job.total_value, (best.value, best.length)
        least = run.incumbent.bound if complete else 1
        if complete and best.length <= least:
            return
        if complete and best.loader and may_rework and run.budget.spent() > _REWORKING_START:
            yield from rework(best.loader, run, best.length)
            return
        turn += 1
        length = max(least, best.length - math.ceil(cut))
        if not complete and turn % 2:
            length = min(best.open_length, 2 * best.length) if best.value else best.open_length
        style = style_for(closed_at(job, length), turn, outcome.work, chance if exhausted or run.seed else None)
        spent = run.budget.spent()
        outcome = yield from best.attempt(length, style, pace)
        if (best.value, best.length) != before:
            cut *= 1.25
            continue
        exhausted += outcome.exhaustive and cut <= 1
        cut = max(1, cut / 4 if outcome.exhaustive else max(cut / 2, min(cut, best.length * _FINEST_CUT)))
        affordable = _MOST_SHARE * work_left(run.budget, spent, outcome.work) / max(outcome.work, 1)
        pace = next_pace(pace, outcome, min(_GROWTH, max(affordable, 1)))
