"""python -m benchmarks.comparison [DATA] [--packingsolver PYTHON]: rewrites the figures in docs/benchmarks.md."""

import argparse
import sys
from pathlib import Path

import solver
from benchmarks.comparison import engines, report
from benchmarks.comparison.contestants import CONTESTANTS
from benchmarks.comparison.heat import run_heat
from benchmarks.comparison.jobs import KINDS, Document
from benchmarks.pages import DOCS, rewrite, table

PAGE = DOCS / "benchmarks.md"


def against_peers(problems: list[list[Document]], peer_python: str | None) -> None:
    pythons = dict.fromkeys(CONTESTANTS, sys.executable) | {"packingsolver": peer_python}
    results = []
    for kind, documents in zip(KINDS, problems, strict=True):
        entered = {
            name: python for name, python in pythons.items() if python and CONTESTANTS[name].enters(documents[0])
        }
        results.append((kind, {name: run_heat(python, name, documents) for name, python in entered.items()}))
        print(table(report.quality_rows(results[-1:])), flush=True)
    rewrite(PAGE, "quality", table(report.quality_rows(results)))
    rewrite(PAGE, "catching up", table(report.catch_up_rows(results)))
    report.plot(results, DOCS / "images/quality.png")


def against_itself(problems: list[list[Document]]) -> None:
    solver.prepare()
    rows = [["Job", "Two threads", "Two processes", "WebAssembly's time", "First layout", "At ten times the size"]]
    for kind, documents in zip(KINDS, problems, strict=True):
        slowdown = engines.wasm_over_numba(documents)
        gains = [f"{gain:.2f}×" for gain in engines.second_core_gains(documents)] or ["proven first", ""]
        sizes = (engines.first_layout_seconds(kind, scale) for scale in (1, 10))
        firsts = [f"{1000 * seconds:.0f} ms for {pieces:,}" for pieces, seconds in sizes]
        rows.append([kind.name, *gains, f"{slowdown:.2f}×", *firsts])
    rewrite(PAGE, "engines", table(rows))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="?", type=Path, help="instances as JSON lines; without it they are generated")
    parser.add_argument("--packingsolver", metavar="PYTHON", help="a Python 3.12 or later that has packingsolver")
    parser.add_argument("--count", type=int, default=12, help="instances of each kind")
    parser.add_argument("--half", choices=["tuning", "report"], default="report", help="the even or the odd instances")
    parser.add_argument("--only", choices=["peers", "engines"])
    arguments = parser.parse_args()
    problems = [kind.problems(arguments.data, arguments.count, int(arguments.half == "report")) for kind in KINDS]
    if arguments.only != "engines":
        against_peers(problems, arguments.packingsolver)
    if arguments.only != "peers":
        against_itself(problems)


if __name__ == "__main__":
    main()
