"""Takes each search out of `auto` in turn, and tabulates what is lost: python -m benchmarks.ablation DATA"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from unittest import mock

import solver
from benchmarks.comparison.jobs import KINDS, Document
from benchmarks.pages import DOCS, rewrite, table
from benchmarks.sets.catalogue import SETS
from solver.algorithms import auto
from solver.search.job import Job
from solver.search.method import Method, Plan
from solver.translation.assembly import merit

FAMILIES = "bars", "sheets", "single_sheet", "rolls", "cut_trees", "containers", "exact", "pallets", "common.bounds"
INDUSTRIAL = "glass", "setups", "sheet_sizes", "pallets_mixed", "trucks", "parcels", "large"
OUTCOMES = "Runs", "Worse", "Better", "Proof lost"

NAMES = {
    (method.summary, tuple(method.kinds)): f"{family}: `{name.lower()}`"
    for family in FAMILIES
    for name, method in vars(import_module(f"solver.algorithms.{family}")).items()
    if isinstance(method, Method)
}


def problems(data: Path, count: int) -> Iterator[Document]:
    for kind in KINDS:
        yield from kind.problems(data, count, 0)
    for chosen in map(SETS.__getitem__, INDUSTRIAL):
        yield from map(chosen.pose, chosen.sample(data, "tuning", count))


def solved(problem: solver.Problem, seconds: float, without: str = "") -> tuple[solver.Layout, set[str]]:
    """With the searches that took part. Those that only polish cannot change the objective, and are not counted."""
    whole_plan, names = auto.plan, set[str]()

    def plan(job: Job) -> Plan:
        turns = [(NAMES.get((turn.method.summary, tuple(turn.method.kinds))), turn) for turn in whole_plan(job)]
        names.update(name for name, turn in turns if name and turn.method.handles(job) and not turn.polish)
        return [turn for name, turn in turns if name != without]

    with mock.patch.object(auto, "plan", plan):
        return solver.solve(problem, time_limit=seconds), names


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--count", type=int, default=8, help="instances of each kind, from the even half")
    parser.add_argument("--seconds", type=float, default=0.5)
    arguments = parser.parse_args()
    solver.prepare()
    tallies = defaultdict[str, Counter[str]](Counter)
    for problem in map(solver.Problem.from_dict, problems(arguments.data, arguments.count)):
        whole, names = solved(problem, arguments.seconds)
        for name in names:
            rest, _ = solved(problem, arguments.seconds, without=name)
            is_level = merit(rest) == merit(whole)
            outcomes = (
                True,
                merit(rest) < merit(whole),
                merit(rest) > merit(whole),
                is_level and whole.optimal > rest.optimal,
            )
            tallies[name].update(dict(zip(OUTCOMES, map(int, outcomes), strict=True)))
    rows = [[name, *(str(tally[outcome]) for outcome in OUTCOMES)] for name, tally in sorted(tallies.items())]
    rewrite(DOCS / "benchmarks.md", "ablation", table([["Without", *OUTCOMES], *rows]))


if __name__ == "__main__":
    main()
