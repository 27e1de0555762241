"""What a method is: a declaration, and a generator that yields ever better packings."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from solver.search.job import NOTHING, Job, Kind, Packing, Rule

WORK_PER_EFFORT = 1000
SLICE = 10_000


class Work(NamedTuple):
    """Work done since the last such report, which a search makes about once per `SLICE`.

    A unit takes about a microsecond when compiled, but is counted and never timed, so that it is the same everywhere.
    """

    units: int


class Bound(NamedTuple):
    """Proven for the job itself, never only for the packings that one method can reach.

    Under most_value, no packing has a greater objective. Otherwise, none that places everything has a smaller one.
    """

    objective: int
    reason: str = ""  # in a user's words. Without one, it is taken to come from a search


class Ceiling(NamedTuple):
    """Proven for a job whose stock runs out: no packing places more than this much of the parts' value."""

    value: int


class Note(NamedTuple):
    """A sentence for the reader of the layout. It replaces the search's last one, and an empty one withdraws it."""

    text: str


Step = Packing | Work | Bound | Ceiling | Note


class Budget:
    """How much of a solve is left. This one has no end; `solve` hands out those that do."""

    def spent(self) -> float:
        """The share that is used up, from 0 to 1: what a cooling schedule goes by."""
        return 0.0

    def work_left(self) -> float:
        """An estimate for a search that must choose its own size. Under a time limit it varies from run to run."""
        return math.inf

    def seconds_left(self) -> float:
        """For an outside solver that keeps its own clock. Infinite when the budget is one of work."""
        return math.inf

    def exhausted(self) -> bool:
        """Whether to stop now, also because the user asked. For an outside solver to poll."""
        return False


@dataclass
class Incumbent:
    """The best that any search has reached on a job. Searches read it, to start from it or to prune by it."""

    bound: int
    ceiling: int
    packing: Packing = NOTHING
    value: int = 0
    objective: int = 0


class Run(NamedTuple):
    """A search's view of the solve that it is part of."""

    seed: int
    budget: Budget
    incumbent: Incumbent


Search = Callable[..., Iterator[Step]]  # (job, run, **parameters); keyword-only parameters with defaults are the user's


def _accepts_all(job: Job) -> str | None:
    return None


@dataclass(frozen=True, kw_only=True)
class Method:
    """A way to solve some kinds of job. Declarations for different kinds may share a name."""

    name: str
    summary: str
    source: str
    search: Search
    kinds: Collection[Kind]
    honours: Collection[Rule] = ()
    refusal: Callable[[Job], str | None] = _accepts_all  # why a job is beyond it, to follow "cannot solve this job: "
    guarantee: Mapping[Kind, str] = field(default_factory=dict)
    seeded: bool = False  # another seed gives another search, so several threads can run it
    online: bool = False
    portable: bool = True  # runs in the browser too, and repeats exactly under a budget of work

    def handles(self, job: Job) -> bool:
        return job.kind in self.kinds and job.rules.issubset(self.honours) and self.refusal(job) is None


@dataclass(frozen=True)
class Turn:
    """A method's place in a plan. Those that have joined and not ended take turns, in proportion to their shares."""

    method: Method
    share: float = 1  # math.inf runs it to its end before the turns that follow it
    start: float = 0  # joins when this share of the budget is spent, or when nothing else is left to run
    polish: bool = False  # improves what the objective does not measure, so it also runs, to its end, after a proof
    single: bool = False  # for one thread only: it is mostly Python, so a second copy would only wait for the GIL
    apart: bool = False  # mostly Python too, but worth a process for each further thread
    parameters: Mapping[str, Any] = field(default_factory=dict)


Plan = list[Turn]
