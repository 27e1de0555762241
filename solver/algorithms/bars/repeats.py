"""Annealing on the repeats of a few patterns.

The search may always spend less than the best plan did. It changes how the bars are shared among the patterns, and how
each part's quantity is made up from those, until no bar is overfull.
"""

from collections.abc import Iterator

from solver.algorithms.bars.repeat_kernels import BAR, FIRST_PART, LOAD, REPEAT, Mill, Tally, anneal
from solver.algorithms.common.patterns.progress import best_remnant_last
from solver.runtime import Ints, IntTable, Random, paced
from solver.search.job import Fill, Job, Packing, Spot
from solver.search.method import SLICE, Run, Step, Work

_MOST_ENTRIES = 300_000  # patterns times pieces
_STEPS_PER_WORK = 1000
_SPARE_PATTERNS = 1
_TEMPERATURES = (1.0, 0.5, 2.0)  # in mean lengths of a part; each attempt that fails passes on to the next
_FIRST_PATIENCE = 4  # slices
_FAILURES_PER_RESTART = 2


def search(job: Job, run: Run) -> Iterator[Step]:
    """Starts from the best plan, which must be complete. When stuck, it sets out again from that first plan."""
    random, mean = Random.seeded(run.seed), sum(part.volume for part in job.parts) / len(job.parts)
    first = best = known = run.incumbent.packing
    failures = 0
    while True:
        if run.incumbent.packing is not known:
            known = run.incumbent.packing
            best = min(best, known, key=lambda packing: _cost(job, packing))
        if len(best.fills) * job.piece_count > _MOST_ENTRIES:
            return
        mill = _mill(job, best.patterns(job), random)
        mill.tally.limit = _cost(job, best) - 1
        mill.tally.temperature = mean * _TEMPERATURES[failures % len(_TEMPERATURES)]
        yield Work(50 + mill.plan.shape[0] * len(job.parts) // 4)
        for _ in range(_FIRST_PATIENCE + failures // 2):
            solved = anneal(mill, paced(anneal, SLICE * _STEPS_PER_WORK))
            yield Work(30 + mill.tally.steps // _STEPS_PER_WORK)
            if solved:
                best = Packing(best_remnant_last(job, _fills(job, mill.plan)))
                yield best
                break
        else:
            failures += 1
            best = best if failures % _FAILURES_PER_RESTART else first


def _cost(job: Job, packing: Packing) -> int:
    return sum(job.costs.pattern + fill.repeat * job.bins[fill.bin].cost for fill in packing.patterns(job))


def _mill(job: Job, fills: list[Fill], random: Random) -> Mill:
    rows, columns = len(fills) + _SPARE_PATTERNS, FIRST_PART + len(job.parts)
    plan = IntTable.zeros(rows, columns)
    for pattern, fill in enumerate(fills):
        plan[pattern, REPEAT], plan[pattern, BAR] = fill.repeat, fill.bin
        for spot in fill.spots:
            plan[pattern, FIRST_PART + spot.part] += 1
            plan[pattern, LOAD] += spot.shape[0]
    longest = max(bin_.volume for bin_ in job.bins)
    most = [min(part.max_per_stock or part.quantity, part.quantity, longest // part.volume) for part in job.parts]
    return Mill(
        parts=IntTable.of((part.volume, part.quantity, cap) for part, cap in zip(job.parts, most, strict=True)),
        bars=IntTable.of((bin_.volume, bin_.cost, bin_.quantity or job.piece_count) for bin_ in job.bins),
        set_up=job.costs.pattern,
        plan=plan,
        before_move=IntTable.zeros(rows, columns),
        before_change=IntTable.zeros(rows, columns),
        penalties=IntTable.zeros(rows, max(most) + 1),
        least=IntTable.zeros(rows + 1, max(part.quantity for part in job.parts) + 1),
        loose=Ints.zeros(len(job.parts) + 1),
        random=random,
        tally=Tally(excess=1 << 59),
    )


def _fills(job: Job, plan: IntTable) -> Iterator[Fill]:
    for pattern in plan.tolist():
        spots, position = [], 0
        for part, pieces in enumerate(pattern[FIRST_PART:]):
            (length,) = shape = job.parts[part].shapes[0]
            spots += [Spot(part, (position + piece * length,), shape) for piece in range(pieces)]
            position += pieces * length
        if pattern[REPEAT] and spots:
            yield Fill(pattern[BAR], spots, pattern[REPEAT])
