"""Runs the methods on each batch of a problem, and keeps the best of each."""

import sys
from collections import Counter
from collections.abc import Callable

from solver.algorithms import auto, catalogue
from solver.model.layout import Layout, Pattern
from solver.model.problem import Problem
from solver.search.budgets import SolveBudget, clock
from solver.search.job import NOTHING, Job
from solver.search.method import Method, Plan
from solver.search.running import run_plan
from solver.solving.reasons import explained
from solver.translation.assembly import assemble
from solver.translation.batch_search import BatchSearch
from solver.translation.batches import Batching
from solver.translation.to_packing import packing_of

_IN_BROWSER = sys.platform == "emscripten"
_FINISHING = 3  # making and checking a layout takes up to this many times as long as making its job


class BatchSolver:
    """It can be run again, and then goes on from the best that it has."""

    def __init__(self, problem: Problem, method: str | Method, threads: int, seed: int) -> None:
        self.method, self.threads, self.seed = method, 1 if _IN_BROWSER else threads, seed
        self.name = "auto" if method == "auto" else catalogue.namesakes_of(method)[0].name
        self.batching = Batching(problem)
        self.start: Layout | None = None  # a valid layout for the searches to go on from
        self.polish_only = False  # whether that is proven best
        self._best: dict[int, BatchSearch] = {}  # by batch
        self._taken: dict[BatchSearch, Counter[int]] = {}  # the stock that other batches held when it was made
        self._with_cuts: dict[Pattern, Pattern] = {}

    def layout(self, seconds: float = 0) -> Layout:
        searches = [self._best[batch] for batch in sorted(self._best)]
        return explained(assemble(self.batching, searches, self.name, seconds, self._with_cuts), searches)

    def revisions(self) -> list[tuple[BatchSearch, int]] | None:
        """Changes with each better layout, and is None until every batch has one."""
        revisions = [(search, search.tracker.revision) for search in self._best.values()]
        is_whole = all(revision or not search.tracker.job.parts for search, revision in revisions)
        return revisions if is_whole and len(revisions) == len(self.batching.batches) else None

    def run(self, budget: SolveBudget, attend: Callable[[], None] = lambda: None) -> None:
        """`attend` is called between slices of work."""
        sizes = [len(batch.items) for batch in self.batching.batches]
        if len(sizes) > 1 and self.revisions() is None:  # a first layout for every batch comes before a good one
            for batch in range(len(sizes)):
                self._search(batch, budget, 0, attend)
        for batch in sorted(range(len(sizes)), key=sizes.__getitem__):  # time that a small one saves goes to the large
            self._search(batch, budget, sizes[batch] / sum(sizes), attend)
            sizes[batch] = 0

    def _search(self, batch: int, budget: SolveBudget, share: float, attend: Callable[[], None]) -> None:
        if batch in self._best and self._best[batch].tracker.revision and budget.exhausted():
            return
        search, judged = self._current(batch, budget), 0
        tracker, start = search.tracker, self.start
        if start and (packing := packing_of(search.translation, start.patterns)) and packing.fills:
            tracker.record(packing, start.method)
        if self.polish_only:
            tracker.call_off()
            if not tracker.revision:
                return

        def report() -> None:
            nonlocal judged
            if self._best[batch] is not search and tracker.revision != judged:
                judged = tracker.revision
                self._best[batch] = max(search, self._best[batch], key=BatchSearch.merit)
            attend()

        if not tracker.job.parts:
            return
        if tracker.job.goal == "most_value" and not tracker.job.total_value:  # no search would have anything to gain
            tracker.record(NOTHING)
        else:
            plan = self._plan(tracker.job, budget)
            with budget.part(share) as portion:
                run_plan(tracker, plan, portion, threads=self.threads, seed=self.seed, report=report)
            if not (tracker.revision or portion.overdue()):  # the searches ended by themselves
                tracker.record(NOTHING)
            report()

    def _current(self, batch: int, budget: SolveBudget) -> BatchSearch:
        """The batch with the stock that the others leave it."""
        former, stock = self._best.get(batch), self.batching.problem.stock
        held = sum((search.stock_used() for other, search in self._best.items() if other != batch), Counter[int]())
        taken = Counter({index: count for index, count in held.items() if stock[index].quantity is not None})
        if former and self._taken[former] == taken:
            return former
        began = clock()
        search = BatchSearch(self.batching.problem, self.batching.batches[batch], taken, tidy=self.method == "auto")
        budget.set_aside(0 if former else _FINISHING * (clock() - began))
        if former and former.tracker.job == search.tracker.job:
            return former
        self._taken[search] = taken
        if not (former and former.tracker.revision):
            self._best[batch] = search
        return search

    def _plan(self, job: Job, budget: SolveBudget) -> Plan:
        portable_only = _IN_BROWSER or budget.repeatable
        asked = [] if self.method == "auto" else [catalogue.turn_for(self.method, job, portable=_IN_BROWSER)]
        chosen = auto.bounding_turns(job) if asked else auto.plan(job)
        return asked + [
            turn for turn in chosen if turn.method.handles(job) and (turn.method.portable or not portable_only)
        ]
