"""Searching in a process of its own, which has its own interpreter, can be ended at once, and frees all its memory."""

import contextlib
import math
import os
import pickle
import queue
import subprocess
import threading
from collections.abc import Callable, Generator, Iterator
from functools import partial
from typing import IO

from solver.runtime import children
from solver.runtime.loading import waiting_for_compiler
from solver.search.budgets import TimeBudget
from solver.search.job import Job
from solver.search.method import SLICE, Incumbent, Run, Search, Step, Work
from solver.search.nesting import steps_within

Tell = Callable[[Step], None]

_POLL_SECONDS = SLICE / 1_000_000
_LEAST_SECONDS = 0.5  # in less, a process would hardly have started


def told_steps(task: Callable[[Tell], None], waiting: Work) -> Generator[Step, None, bool]:
    """What a task that can be pickled tells, with `waiting` in between. Returns whether it came to its end.

    Closing the generator ends the process.
    """
    steps = queue.SimpleQueue[Step | None]()
    with children.start("solver.search.child", stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        pipes = child.stdin, child.stdout
        courier = threading.Thread(target=_relay, args=(pickle.dumps(task), *pipes, steps), daemon=True)
        courier.start()
        try:
            while (step := _next_step(steps, waiting)) is not None:
                yield step
            return child.wait() == 0
        finally:
            child.kill()
            courier.join()


def search_apart(search: Search, job: Job, run: Run) -> Iterator[Step]:
    """The packings of a search that can be pickled, under a time limit. It does not see what others find."""
    if (seconds := run.budget.seconds_left()) > _LEAST_SECONDS:
        yield from told_steps(partial(_search, search, job, run.seed, seconds), Work(0))


def _search(search: Search, job: Job, seed: int, seconds: float, tell: Tell) -> None:
    run, work = Run(seed, TimeBudget(seconds, lambda: False), Incumbent(0, 0)), 0
    with waiting_for_compiler(False):
        for step in steps_within(search, job, run, math.inf):
            if not isinstance(step, Work):
                tell(step)
            elif (work := work + step.units) >= SLICE:
                tell(Work(work))
                work = 0


def _next_step(steps: queue.SimpleQueue[Step | None], waiting: Work) -> Step | None:
    try:
        return steps.get(timeout=_POLL_SECONDS)
    except queue.Empty:
        return waiting


def _relay(request: bytes, to_child: IO[bytes], from_child: IO[bytes], steps: queue.SimpleQueue[Step | None]) -> None:
    with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):  # the child has ended, or was ended
        unsent = memoryview(request)
        while unsent:  # unbuffered, so that closing the pipe has nothing left to fail on
            unsent = unsent[os.write(to_child.fileno(), unsent) :]
        while True:
            steps.put(pickle.load(from_child))
    steps.put(None)
