"""Solves public sets on one thread, and rewrites their rows in docs/benchmarks.md: python -m benchmarks.sets DATA"""

import argparse
from pathlib import Path

import solver
from benchmarks.pages import DOCS, rewrite, table
from benchmarks.sets import peer
from benchmarks.sets.catalogue import HALVES, SETS, Set
from benchmarks.sets.posing import Document

PAGE = DOCS / "benchmarks.md"
HEAD = ["Set", "Instances", "Seconds each", "Orthopack", "packingsolver", "Best known"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--only", nargs="+", choices=SETS, default=list(SETS), metavar="SET", help=", ".join(SETS))
    parser.add_argument("--half", choices=HALVES, default="reporting", help="the even or the odd instances")
    parser.add_argument("--most", type=int, help="a sample of so many, evenly spread")
    parser.add_argument("--packingsolver", action="store_true", help=f"run it in our place, on {', '.join(peer.SETS)}")
    arguments = parser.parse_args()
    if not arguments.packingsolver:
        solver.prepare()
    for name in (name for name in arguments.only if name in peer.SETS or not arguments.packingsolver):
        chosen = SETS[name]
        sample = chosen.sample(arguments.data, arguments.half, arguments.most)
        count, whole = len(sample), chosen.instances(arguments.data)
        runs = [(each, layout) for each in sample if (layout := _solved(chosen, each, arguments.packingsolver))]
        figure = chosen.figure(runs) + f", without {count - len(runs)} that it missed" * (len(runs) < count)
        row = [chosen.title, f"{count} of {len(whole)}", f"{chosen.seconds:g}", "", "", chosen.known(sample)]
        row[4 if arguments.packingsolver else 3] = figure
        print(name, *row[1:], sep="\t", flush=True)
        if arguments.half != "tuning":
            _store(row)


def _solved(chosen: Set, instance: Document, by_peer: bool) -> solver.Layout | None:
    """None unless it is valid and complete."""
    problem = solver.Problem.from_dict(chosen.pose(instance))
    layout = peer.solve(problem, chosen.seconds) if by_peer else solver.solve(problem, time_limit=chosen.seconds)
    return None if solver.check(layout) or (layout.unplaced and problem.goal != "most_value") else layout


def _store(row: list[str]) -> None:
    """The other packer's figure stays if it is of the same instances."""
    stored = PAGE.read_text(encoding="utf-8").partition("<!-- sets -->")[2].partition("<!-- /sets -->")[0]
    cells = ([cell.strip() for cell in line.split("|")[1:-1]] for line in stored.strip().splitlines()[2:])
    rows = {former[0]: former for former in cells}
    if (former := rows.get(row[0])) and former[:3] == row[:3]:
        row = [new or old for new, old in zip(row, former, strict=True)]
    rows[row[0]] = row
    rewrite(PAGE, "sets", table([HEAD, *(rows[each.title] for each in SETS.values() if each.title in rows)]))


if __name__ == "__main__":
    main()
