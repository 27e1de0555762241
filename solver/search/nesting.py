"""Running one search inside another."""

from collections.abc import Generator, Iterator
from typing import Any

from solver.search.best_tracker import BestTracker
from solver.search.job import Job, Packing
from solver.search.method import Budget, Incumbent, Run, Search, Step, Work

_LONGEST_OVERTIME = 5_000_000  # work that a search may overrun to find its first packing


class _InnerBudget(Budget):
    def __init__(self, outer: Budget, total: float) -> None:
        self.outer, self.total, self.work = outer, max(total, 1), 0

    def spent(self) -> float:
        return min(1.0, self.work / self.total)

    def work_left(self) -> float:
        return max(0.0, self.total - self.work)

    def seconds_left(self) -> float:
        return self.outer.seconds_left()

    def exhausted(self) -> bool:
        return self.work >= self.total or self.outer.exhausted()


def cut_short(steps: Iterator[Step], work: float) -> Iterator[Step]:
    """The steps, until they have passed so much work."""
    for step in steps:
        yield step
        if isinstance(step, Work) and (work := work - step.units) < 0:
            return


def steps_within(
    search: Search, job: Job, run: Run, work: float, **parameters: Any
) -> Generator[Work | Packing, None, Incumbent]:
    """The ever better packings of a search on its own job, with so much work or with what it takes to find a first."""
    tracker, budget = BestTracker(job), _InnerBudget(run.budget, work)
    if tracker.proven:
        return tracker.incumbent
    for step in search(job, Run(run.seed, budget, tracker.incumbent), **parameters):
        if isinstance(step, Work):
            budget.work += step.units
            yield step
        else:
            tracker.record(step)
            if step is tracker.incumbent.packing:
                yield step
        if tracker.proven or budget.work >= budget.total + (0 if tracker.revision else _LONGEST_OVERTIME):
            break
    return tracker.incumbent


def incumbent_within(
    search: Search, job: Job, run: Run, work: float, **parameters: Any
) -> Generator[Work, None, Incumbent]:
    """What `steps_within` reaches in the end."""
    steps = steps_within(search, job, run, work, **parameters)
    while True:
        try:
            step = next(steps)
        except StopIteration as end:
            incumbent: Incumbent = end.value
            return incumbent
        if isinstance(step, Work):
            yield step


def best_within(search: Search, job: Job, run: Run, work: float, **parameters: Any) -> Generator[Work, None, Packing]:
    return (yield from incumbent_within(search, job, run, work, **parameters)).packing
