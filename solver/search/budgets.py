"""The two ways to limit a solve: by the clock, or by counted work."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from solver.runtime.loading import compiling_seconds
from solver.search.method import WORK_PER_EFFORT, Budget

_WORK_PER_SECOND = 1000 * WORK_PER_EFFORT
_LONGEST_OVERTIME = 20.0  # seconds that a search may overrun to find its first packing


def clock() -> float:
    return time.perf_counter() - compiling_seconds()


class SolveBudget(Budget):
    """A budget that `solve` can divide and cancel."""

    repeatable = False
    overtime = _LONGEST_OVERTIME

    def __init__(self, total: float, should_stop: Callable[[], bool]) -> None:
        self.total, self.should_stop = total, should_stop
        self.work = 0
        self.cancelled = False

    def used(self) -> float:
        raise NotImplementedError

    def overdue(self) -> bool:
        """Whether to stop even a search that has found nothing yet."""
        return self.cancelled or self.used() >= self.total + self.overtime

    def spent(self) -> float:
        return min(1.0, self.used() / self.total) if self.total > 0 else 1.0

    def exhausted(self) -> bool:
        return self.cancelled or self.used() >= self.total

    def set_aside(self, seconds: float) -> None:
        """Keeps time back for what follows the search."""

    def poll(self) -> None:
        self.cancelled = self.cancelled or self.should_stop()

    def portion(self, share: float, most_work: float = math.inf) -> SolveBudget:
        """A share of what is left."""
        most = most_work if self.repeatable else most_work / _WORK_PER_SECOND
        total = 0 if self.cancelled else min(max(0, self.total - self.used()) * share, most)
        portion = type(self)(total, self.should_stop)
        portion.cancelled, portion.overtime = self.cancelled, self.overtime
        return portion

    @contextmanager
    def part(self, share: float, most_work: float = math.inf) -> Iterator[SolveBudget]:
        """A portion that is charged when it is done."""
        yield (portion := self.portion(share, most_work))
        self.work, self.cancelled = self.work + portion.work, portion.cancelled


class TimeBudget(SolveBudget):
    def __init__(self, total: float, should_stop: Callable[[], bool]) -> None:
        super().__init__(total, should_stop)
        self.started = clock()

    def used(self) -> float:
        return clock() - self.started

    def set_aside(self, seconds: float) -> None:
        self.total = max(0.0, self.total - seconds)

    def seconds_left(self) -> float:
        return max(0.0, self.total - self.used())

    def work_left(self) -> float:
        return self.seconds_left() * _WORK_PER_SECOND


class WorkBudget(SolveBudget):
    repeatable = True
    overtime = _LONGEST_OVERTIME * _WORK_PER_SECOND

    def used(self) -> float:
        return self.work

    def seconds_left(self) -> float:
        return math.inf

    def work_left(self) -> float:
        return max(0.0, self.total - self.work)
