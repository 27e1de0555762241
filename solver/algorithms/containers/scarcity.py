"""Prices by what runs out first. That may be room or payload, but also the floor, or the places on top of a load.

A box that takes nothing on top needs as much of the deck as if it were as high as the container. At a price by volume,
the first containers would take only the easy boxes, and leave such ones to lie in single layers in the last.
"""

from collections.abc import Sequence
from operator import mul

from solver.algorithms.containers.boxes import X, Y, Z
from solver.algorithms.containers.cargo import payload_of
from solver.runtime.arithmetic import power
from solver.search.job import Bin, Job, Part

_ROOM_USE = 0.75  # the share of each that a load can be expected to use
_DECK_USE = 0.7
_PAYLOAD_USE = 0.97
_SHARPNESS = 2.0


def loads_of(job: Job) -> float:
    """How many of the largest container the cargo's volume would fill."""
    return job.total_volume / max(bin_.volume for bin_ in job.bins)


def most_in_pile(part: Part) -> int | None:
    """How many of it may stand in one column."""
    limits = [] if part.max_above is None else [part.max_above]
    if part.max_load is not None and (part.weight or not part.max_load):
        limits.append(part.max_load // (part.weight or 1))
    return 1 + min(limits) if limits else None


class Scarcity:
    """What a piece of each part takes of each thing that a container has, as a share of it."""

    def __init__(self, job: Job, container: Bin) -> None:
        parts, deck = job.parts, _DECK_USE * container.size[X] * container.size[Y]
        bases = [min(shape[X] * shape[Y] for shape in part.shapes) / deck for part in parts]
        piles = [most_in_pile(part) for part in parts]
        highest = container.size[Z] // min(shape[Z] for part in parts for shape in part.shapes)
        self.room = [part.volume / (_ROOM_USE * container.volume) for part in parts]
        self.needs = [self.room]
        for most in sorted({pile for pile in piles if pile and pile < highest})[:4] if job.support > 0 else ():
            self.needs.append(
                [base / most if pile and pile <= most else 0 for base, pile in zip(bases, piles, strict=True)]
            )
        if "floor_only" in job.rules:
            self.needs.append([base * part.floor_only for base, part in zip(bases, parts, strict=True)])
        if job.rules & {"max_weight", "axles"}:
            self.needs.append([part.weight / (_PAYLOAD_USE * max(payload_of(container), 1)) for part in parts])
        self.limits = {index: part.max_per_stock for index, part in enumerate(parts) if part.max_per_stock}
        self.matters = len(self.needs) > 1 or bool(self.limits)

    def markups(self, quantities: Sequence[int]) -> list[float]:
        """On a price by volume. The nearer a thing is to being the scarcest, the more its use counts."""
        demands = [sum(map(mul, needs, quantities)) for needs in self.needs]
        spreads = {part: quantities[part] / most for part, most in self.limits.items()}
        scarcest = max([*demands, *spreads.values()]) or 1
        rates = [power(demand / scarcest, _SHARPNESS) for demand in demands]
        costs = [sum(map(mul, rates, needs)) for needs in zip(*self.needs, strict=True)]
        for part, spread in spreads.items():
            costs[part] += power(spread / scarcest, 2 * _SHARPNESS) / self.limits[part]
        return [cost / room for cost, room in zip(costs, self.room, strict=True)]
