"""What is tried on a pallet, in order, for as long as its best pattern is not proven."""

import math
import time
from collections import deque
from collections.abc import Callable, Sequence
from typing import NamedTuple

import solver
from benchmarks.cover.pallets import AREA_RATIOS, Pallet
from solver.algorithms.exact.questions import Question
from solver.algorithms.pallets.bounds import layer_bound
from solver.algorithms.pallets.layer import Pattern
from solver.algorithms.pallets.patterns import Strategy, improving_patterns
from solver.algorithms.pallets.scanning import QUICK, Allowance, scanned
from solver.algorithms.pallets.weighing import Place, Weighing
from solver.model import layout
from solver.search.job import Bin, Job, Packing, Part, Vector
from solver.search.method import Bound, Step


class Budget(NamedTuple):
    """For one pallet."""

    long_scan: Allowance
    exact: float  # CP-SAT's deterministic seconds


BUDGET = Budget(Allowance(steps=200_000_000, fronts=2_097_143), exact=5)
BUDGET_IN_III = Budget(Allowance(steps=20_000_000, fronts=262_139), exact=0.5)  # twenty times as many are open there


class Standing(NamedTuple):
    """The most boxes that a checked pattern has, and the most that any may have."""

    boxes: int = 0
    bound: float = math.inf
    pattern: Sequence[tuple[Vector, Vector]] = ()  # each box's corner and size, kept if it beats the L-approach


class Result(NamedTuple):
    stage: str
    pallet: Pallet
    standing: Standing
    seconds: float


def five_block(pallet: Pallet, before: Standing) -> Standing:
    return Standing(_search(pallet, Strategy(l_approach=False), before.bound), layer_bound(pallet.layer))


def weights(pallet: Pallet, before: Standing) -> Standing:
    standing, weighing = before, Weighing.of(pallet.layer)
    for step in weighing.bounds(int(before.bound)) if weighing else ():
        if isinstance(step, int) and (standing := standing._replace(bound=step)).bound <= standing.boxes:
            break
    return standing


def l_approach(pallet: Pallet, before: Standing) -> Standing:
    return Standing(_search(pallet, Strategy(), before.bound), before.bound)


def scan(pallet: Pallet, before: Standing) -> Standing:
    return _scanned(pallet, before, QUICK)


def long_scan(pallet: Pallet, before: Standing) -> Standing:
    return _scanned(pallet, before, _budget_of(pallet).long_scan)


def exact(pallet: Pallet, before: Standing) -> Standing:
    """Asks the 0-1 model for one box more. Its budget is counted, so a busy machine closes the same pallets."""
    from solver.algorithms.exact.model import Model  # loads OR-Tools

    job = Job("most_value", (Bin(pallet[:2], 1),), (Part(pallet.layer.shapes, int(before.bound), 1),))
    steps: list[Step] = []
    model = Model(Question(job, "more", before.boxes, "meet_in_the_middle", enlarge=False), steps.append)
    model.solver.parameters.max_deterministic_time = _budget_of(pallet).exact
    model.solve(seed=0)
    standing = before
    for step in steps:
        if isinstance(step, Packing):
            boxes = [(spot.position, spot.shape) for spot in step.fills[0].spots]
            standing = Standing(_checked(pallet, boxes), standing.bound, boxes)
        elif isinstance(step, Bound):
            standing = standing._replace(bound=min(standing.bound, step.objective))
    return standing


def _budget_of(pallet: Pallet) -> Budget:
    return BUDGET_IN_III if pallet.area_ratio in AREA_RATIOS["III"] else BUDGET


def _scanned(pallet: Pallet, before: Standing, allowance: Allowance) -> Standing:
    weighing = Weighing.of(pallet.layer)
    assert weighing
    deque(weighing.bounds(int(before.bound)), maxlen=0)
    steps = scanned(weighing, before.boxes + 1, allowance)
    try:
        while True:
            next(steps)
    except StopIteration as end:
        places: list[Place] | None = end.value
    if not places:
        return before if places is None else before._replace(bound=before.boxes)
    boxes = [(place.position, place.shape) for place in places]
    return Standing(_checked(pallet, boxes), before.bound, boxes)


def _search(pallet: Pallet, strategy: Strategy, enough: float) -> int:
    *_, best = (step for step in improving_patterns(pallet.layer, strategy, enough) if isinstance(step, Pattern))
    return _checked(pallet, [((x, y), shape) for x, y, shape in best.footprints()])


def _checked(pallet: Pallet, boxes: Sequence[tuple[Vector, Vector]]) -> int:
    claim = solver.Layout(
        problem=pallet.problem,
        patterns=(layout.Pattern(0, 1, tuple(layout.Placement(0, *box) for box in boxes)),),
        unplaced=(),
        objective=len(boxes) * pallet.long * pallet.short,
        bound=pallet.length * pallet.width,
        optimal=False,
    )
    if faults := solver.check(claim):
        raise AssertionError(f"{pallet}: {faults[0].message}")
    return len(boxes)


STAGES: dict[str, Callable[[Pallet, Standing], Standing]] = {
    stage.__name__: stage for stage in (five_block, weights, l_approach, scan, long_scan, exact)
}


def attempt(stage: str, batch: Sequence[tuple[Pallet, Standing]]) -> list[Result]:
    results = []
    for pallet, before in batch:
        start = time.thread_time()
        after = STAGES[stage](pallet, before)
        results.append(Result(stage, pallet, after, round(time.thread_time() - start, 5)))
    return results
