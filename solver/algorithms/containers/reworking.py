"""Lowers a complete pallet load step by step, by loading only its upper part anew.

A pass of the beam spends most of its work on the first blocks, where it can hardly tell good from bad, and then fails
by a box or two at the top. From a load that nearly fits, a pass over the last blocks costs a small share of that.
"""

import random
from collections.abc import Iterator

from solver.algorithms.containers.boxes import HIGH, Z
from solver.algorithms.containers.loader import Loader
from solver.algorithms.containers.schedule import Pace
from solver.search.job import Packing
from solver.search.method import Run, Step

_CUT = 1 / 300  # of the height
_KEPT = (0.3, 0.85)  # of the blocks
_PACE = Pace(3, 3, 1)
_TOLERANCE = 0.001


def rework(loader: Loader, run: Run, height: int) -> Iterator[Step]:
    """`loader` has just loaded everything, within this height."""
    chance, everything = random.Random(run.seed), loader.job.total_value
    while height > run.incumbent.bound:
        ceiling = max(height - 1 - int(_CUT * height), run.incumbent.bound)
        loader.lower_ceiling(ceiling)
        load, worth, loader.value = loader.load, 0, everything - 1
        fitting = next(rank for rank, block in enumerate(load) if block[HIGH + Z] > ceiling)
        while loader.value < everything:
            kept = min(int(chance.uniform(*_KEPT) * len(load)), fitting)
            for step in loader.run_on_from(load[:kept], _PACE, chance):
                height = step.objective(loader.job) if isinstance(step, Packing) else height
                yield step
            if loader.worth > worth * (1 - _TOLERANCE * chance.random()):
                load, worth, fitting = loader.load, loader.worth, len(loader.load)
