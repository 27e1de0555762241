"""Runs a plan: its searches take turns on each thread until the budget ends or the best packing is proven."""

import threading
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace

from solver.search.best_tracker import BestTracker
from solver.search.budgets import SolveBudget, clock
from solver.search.job import Job
from solver.search.method import Plan, Run, Step, Turn, Work

_SEEDS_APART = 1_000_003
_POLL_SECONDS = 0.02


def run_plan(
    tracker: BestTracker, plan: Plan, budget: SolveBudget, *, threads: int, seed: int, report: Callable[[], None]
) -> None:
    """`report` is called between slices, and only from the caller's thread, as is the budget's `should_stop`."""
    lanes = _lanes(plan, threads, timed=not budget.repeatable)
    runners = [
        [_Runner(tracker, turn, budget, seed + rank * _SEEDS_APART) for turn in lane] for rank, lane in enumerate(lanes)
    ]
    abandoned = threading.Event()

    def attend() -> None:
        report()
        budget.poll()

    if budget.repeatable or len(lanes) == 1:  # only one thread keeps the order of events the same on every run
        _take_turns([runner for lane in runners for runner in lane], tracker, budget, abandoned, attend)
        return
    with ThreadPoolExecutor(len(lanes) - 1) as pool:
        try:
            others = [pool.submit(_take_turns, lane, tracker, budget, abandoned, lambda: None) for lane in runners[1:]]
            _take_turns(runners[0], tracker, budget, abandoned, attend)
            while wait(others, _POLL_SECONDS).not_done:
                attend()
        finally:
            abandoned.set()
    for other in others:
        other.result()


def _lanes(plan: Plan, threads: int, *, timed: bool) -> list[Plan]:
    """Further threads repeat the searches that depend on a seed, or else share out those that do not."""
    if seeded := [turn for turn in plan if turn.method.seeded and not (turn.polish or turn.single)]:
        return [plan] + [[_set_apart(turn) if turn.apart and timed else turn for turn in seeded]] * (threads - 1)
    return [plan[first::threads] for first in range(min(threads, len(plan)))] or [plan]


def _set_apart(turn: Turn) -> Turn:
    def search(job: Job, run: Run) -> Iterator[Step]:
        from solver.search.apart import search_apart  # the browser has no processes

        return search_apart(turn.method.search, job, run)

    return replace(turn, method=replace(turn.method, search=search))


class _Runner:
    """One search in progress."""

    def __init__(self, tracker: BestTracker, turn: Turn, budget: SolveBudget, seed: int) -> None:
        self.tracker, self.turn, self.budget = tracker, turn, budget
        self.steps = turn.method.search(tracker.job, Run(seed, budget, tracker.incumbent), **turn.parameters)
        self.debt = 0.0  # what it has used, over its share: the least in debt goes next

    def advance(self) -> bool:
        """Takes one step, and says whether there was one."""
        started, name = clock(), self.turn.method.name
        step = next(self.steps, None)
        work = step.units if isinstance(step, Work) else 0
        self.budget.work += work
        if step is not None and not isinstance(step, Work):
            self.tracker.record(step, name, refines=self.turn.polish)
        self.debt += (work if self.budget.repeatable else clock() - started) / self.turn.share
        return step is not None

    def close(self) -> None:
        if isinstance(self.steps, Generator):
            self.steps.close()


def _take_turns(
    runners: list[_Runner],
    tracker: BestTracker,
    budget: SolveBudget,
    abandoned: threading.Event,
    attend: Callable[[], None],
) -> None:
    waiting = sorted(runners, key=lambda runner: (runner.turn.start, runner.turn.polish))
    active: list[_Runner] = []
    try:
        while not abandoned.is_set() and not (budget.exhausted() if tracker.revision else budget.overdue()):
            if tracker.proven:
                active, waiting = [runner for runner in active + waiting if runner.turn.polish], []
            while waiting and (not active or waiting[0].turn.start <= budget.spent()):
                waiting[0].debt = min((runner.debt for runner in active), default=0)
                active.append(waiting.pop(0))
            if not active:
                break
            runner = min(active, key=lambda runner: runner.debt)
            if not runner.advance():
                active.remove(runner)
            attend()
    finally:
        for runner in runners:
            runner.close()
