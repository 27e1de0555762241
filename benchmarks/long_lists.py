"""Very long lists of different parts against the clock: python -m benchmarks.long_lists"""

import random
import time

import solver
from benchmarks.pages import DOCS, rewrite, table

RUNS = (5_000, 1), (5_000, 5), (50_000, 1), (50_000, 5), (50_000, 30)  # parts and seconds


def cut_list(parts: int) -> solver.Problem:
    draw = random.Random(parts)
    items = [{"size": [draw.randint(100, 1500), draw.randint(100, 1500)]} for _ in range(parts)]
    rules = {"guillotine": True, "kerf": 3}
    return solver.Problem.from_dict(
        {"goal": "least_stock", "stock": [{"size": [2800, 2070]}], "items": items, "rules": rules}
    )


def main() -> None:
    solver.prepare()
    rows = [["Parts", "Limit", "Taken", "Sheets", "Above the bound"]]
    for parts, seconds in RUNS:
        problem, started = cut_list(parts), time.perf_counter()
        layout = solver.solve(problem, time_limit=seconds)
        taken, excess = time.perf_counter() - started, layout.objective / layout.bound - 1
        rows.append([f"{parts:,}", f"{seconds} s", f"{taken:.1f} s", f"{layout.objective:,}", f"{excess:.1%}"])
    rewrite(DOCS / "benchmarks.md", "long lists", table(rows))


if __name__ == "__main__":
    main()
