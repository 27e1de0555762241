"""From a problem to a checked layout."""

from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace

from solver import exhaustive
from solver.checking import check
from solver.messages import solving as say
from solver.messages.languages import ENGLISH, in_this_language, speaking
from solver.model.errors import InputError
from solver.model.kinds import number, optional, whole
from solver.model.layout import Layout
from solver.model.next_stage import next_problem
from solver.model.problem import Problem
from solver.runtime.collector import rare_collections
from solver.search.budgets import SolveBudget, TimeBudget, WorkBudget, clock
from solver.search.method import WORK_PER_EFFORT, Method
from solver.solving import allotting
from solver.solving.batch_solving import BatchSolver
from solver.translation.assembly import merit, with_bound_of, with_proof_of

_LONG_LIST = 3000
_REPORTING_SHARE = 0.1  # of the time, at most, goes to checking and reporting layouts that may yet be beaten
_NEXT_STAGE_SHARE = 0.25  # of the budget, at least, goes to packing the loaded pieces

# The most that a step takes: a share of what is left of the budget, and an amount of work.
_FIRST_LOOK = 0.4, 15_000
_FULL_SEARCH = 0.6, 2_000_000
_ALLOTTING = 0.4, 5_000_000
_TRIAL = 0.03, 10_000


def solve(
    problem: Problem,
    method: str | Method = "auto",
    time_limit: float = 5.0,
    threads: int = 1,
    seed: int = 0,
    *,
    on_progress: Callable[[Layout], object] | None = None,
    should_stop: Callable[[], bool] | None = None,
    effort: float | None = None,
    start: Layout | None = None,
) -> Layout:
    """The best layout found within `time_limit` seconds, or sooner if it is proven best.

    `on_progress` is called with each better layout, and `should_stop` is polled between slices of work. `effort`
    replaces the clock with a budget of work, in about milliseconds, and makes the layout the same on every engine and
    machine. `start` is a valid layout of the problem to go on from: the result is never worse. Raises `InputError` for
    a bad option, or for a method that cannot honour the problem.
    """
    budget = budget_of(time_limit, effort, should_stop)
    threads, seed = whole(1, 256)(threads, ("threads",)), whole(-(2**63), 2**64)(seed, ("seed",))
    if start is not None and start.problem != problem:
        raise InputError(say.OTHER_START())
    if start is not None and (faults := check(start)):
        raise InputError(say.INVALID_START(fault=faults[0].message))
    listener = on_progress and in_this_language(on_progress)
    collecting = rare_collections() if len(problem.items) > _LONG_LIST else nullcontext()
    with collecting, speaking(ENGLISH):  # a layout is the same for every reader
        return _Solve(BatchSolver(problem, method, threads, seed), budget, listener, start).run()


def budget_of(time_limit: float, effort: float | None, should_stop: Callable[[], bool] | None) -> SolveBudget:
    time_limit, effort = number()(time_limit, ("time_limit",)), optional(number())(effort, ("effort",))
    stop = should_stop or (lambda: False)
    return TimeBudget(time_limit, stop) if effort is None else WorkBudget(effort * WORK_PER_EFFORT, stop)


def solve_within(problem: Problem, budget: SolveBudget, seed: int = 0, start: Layout | None = None) -> Layout:
    """For a caller that keeps its own accounts, and that has checked `start`."""
    return _Solve(BatchSolver(problem, "auto", 1, seed), budget, start=start).run()


class _Solve:
    def __init__(
        self,
        batches: BatchSolver,
        budget: SolveBudget,
        listener: Callable[[Layout], object] | None = None,
        start: Layout | None = None,
    ) -> None:
        self.batches, self.budget, self.listener = batches, budget, listener
        self.problem = batches.batching.posed
        self.started = self.next_report = clock()
        self.kept = batches.start = start  # the best layout from outside the batches' own searches
        self.settled: Layout | None = None  # what exhaustive search came to
        self.reported: object = []

    def run(self) -> Layout:
        is_auto = self.batches.method == "auto"
        with self.budget.part(1 - _NEXT_STAGE_SHARE) if self.problem.then else nullcontext(self.budget) as budget:
            if not (is_auto and (self._settle(budget) or self._allot(budget))):
                self.batches.run(budget, self._report)
        layout = self._finished(self.budget)
        if self.listener and (
            layout.then or self.kept or self.reported != self.batches.revisions() or not self.reported
        ):
            self.listener(layout)
        return layout

    def _settle(self, budget: SolveBudget) -> bool:
        """Searches a few items in full, unless a first look proves a layout best. Says whether that was all to do."""
        if not exhaustive.suits(self.problem):
            return False
        with budget.part(*_FIRST_LOOK) as glance:
            glance.overtime = 0  # exhaustive search needs no layout to start from
            self.batches.run(glance, self._report)
        if (layout := self._best()).optimal:
            return not glance.exhausted()
        with budget.part(*_FULL_SEARCH) as part:
            self.kept = self.batches.start = self.settled = exhaustive.settle(layout, part)
        self.batches.polish_only = self.settled.optimal
        return False

    def _allot(self, budget: SolveBudget) -> bool:
        """Tries other ways to share out what has no material. Says whether one was better, and has been solved."""
        if self.batches.polish_only or not allotting.has_choices(self.problem):
            return False
        with budget.part(*_FIRST_LOOK) as glance:
            self.batches.run(glance, self._report)
        if not allotting.is_open(first := self._best()):
            return False
        with budget.part(*_ALLOTTING) as part:
            search = allotting.Allotting(first, lambda problem: self._solved(problem, part, *_TRIAL))
            if not search.improve(part.exhausted):
                return False
        layouts = list(map(search.layout_of, search.shares))
        for rank, layout in enumerate(layouts):
            self.kept = max(self.kept or first, search.joined(layouts), key=merit)
            self._tell()
            layouts[rank] = self._solved(layout.problem, budget, 1 / (len(layouts) - rank), start=layout)
        self.kept = max(search.joined(layouts), self.kept or first, key=merit)
        return True

    def _solved(self, problem: Problem, budget: SolveBudget, *limits: float, start: Layout | None = None) -> Layout:
        """Another problem, with a part of a budget."""
        with budget.part(*limits) as part:
            return _Solve(
                BatchSolver(problem, "auto", self.batches.threads, self.batches.seed), part, start=start
            ).run()

    def _report(self) -> None:
        if self.listener and clock() >= self.next_report and self.batches.revisions() not in (None, self.reported):
            self.reported = self.batches.revisions()
            self._tell()

    def _tell(self) -> None:
        if self.listener:
            began = clock()
            self.listener(self._finished(self.budget.portion(0)))
            self.next_report = began + (clock() - began) / _REPORTING_SHARE

    def _best(self) -> Layout:
        layout = self.batches.layout(clock() - self.started)
        if self.kept and (merit(self.kept) > merit(layout) or not layout.patterns):
            layout = with_bound_of(self.kept, layout)
        return with_proof_of(layout, self.settled) if self.settled else layout

    def _finished(self, budget: SolveBudget) -> Layout:
        """`budget` is for the next stage, if there is one."""
        layout = self._best()
        if self.problem.then and layout.patterns:
            then = self._solved(next_problem(layout), budget, 1)
            layout = replace(layout, then=then, seconds=round(clock() - self.started, 4))
        if faults := check(layout):
            raise RuntimeError(
                f"The method {layout.method} made an invalid layout, which is a bug. {faults[0].message}"
            )
        return layout
