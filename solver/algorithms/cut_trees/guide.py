"""How the beam ranks partial plans: by their waste so far, the waste in sight, and how awkward their parts were."""

from __future__ import annotations

import math
import random
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from solver.algorithms.cut_trees.frames import Frames
from solver.algorithms.cut_trees.tables import Guide
from solver.runtime import FloatTable
from solver.runtime.arithmetic import power
from solver.search.job import Job

_COLUMN_BITS = 8
_MEAN_SCORE = 1 << 16  # of the mean part
_CUTS_PER_PART = 1.6
_GROUP_FIRST = 0.1  # a group needs room, which a sheet has most of at its start


class Leaning(NamedTuple):
    """What a part is worth beyond its area. Areas are in mean parts, and lengths in the sides of a square one."""

    markup: float = 0.06  # the waste that comes with any part
    large: float = 0.008  # for the square of its area, so that the small ones are kept to fill gaps
    long: float = 0.005  # for the square of its longer side
    backlog: float = 0.01  # for the root of what waits in its sequence
    last: float = 0.15  # taken off the last parts of a sequence, whose end leaves less to choose from

    def varied(self, draw: random.Random, spread: float) -> Leaning:
        return Leaning(*(weight * (1 + spread * draw.uniform(-1, 1)) for weight in self))


class Foresight(NamedTuple):
    """The share that will be lost of the room beyond a cell, a row and a strip."""

    if_nothing_fits: tuple[float, float, float] = (0.6, 0.63, 0.5)
    anyway: tuple[float, float, float] = (0.055, 0.033, 0.01)
    choices: tuple[float, float, float] = (7, 8, 7)  # how many shapes are on offer for it


def mean_area(job: Job) -> float:
    return job.total_volume / job.piece_count


def area_of_cut(job: Job) -> float:
    """The stock that costs as much as a cut."""
    dearest = max(job.bins, key=lambda bin_: bin_.cost)
    return job.costs.cut * dearest.volume / max(dearest.cost, 1)


def bonuses(job: Job, leaning: Leaning, cut: float) -> list[float]:
    """By part, as an area. Each also gets back what its usual cuts are charged."""
    mean, found = mean_area(job), []
    waiting: dict[str | None, tuple[int, float]] = {}
    for part in reversed(job.parts):
        area, longest = part.volume / mean, max(part.shapes[0])
        bonus = (leaning.markup + leaning.large * min(area, 8)) * area + _GROUP_FIRST * area * bool(part.group)
        bonus += leaning.long * min(longest * longest / mean, 30) if job.dimensions == 2 else 0
        if part.sequence is not None:
            count, backlog = waiting.get(part.sequence, (0, 0.0))
            bonus += leaning.backlog * area * math.sqrt(backlog + area * part.quantity / 2)
            bonus -= leaning.last / (count + (part.quantity + 1) / 2)
            waiting[part.sequence] = count + part.quantity, backlog + area * part.quantity
        found.append(bonus * mean + _CUTS_PER_PART * cut)
    return found[::-1]


def guide_for(frames: Frames, foresight: Foresight, cut: float) -> Guide:
    job = frames.job
    closed = [side for bin_ in job.bins for axis, side in enumerate(bin_.size) if axis != job.open_axis]
    shift = max(max(closed, default=1).bit_length() - _COLUMN_BITS, 0)
    lengths = [(column << shift) + ((1 << shift) - 1) / 2 for column in range(1 << _COLUMN_BITS)]
    losses = []
    for direction in range(len(frames.axes)):
        shapes = [shape for shape in frames.shapes if shape.direction == direction]
        weights = [job.parts[shape.part].quantity for shape in shapes]
        widths, heights = [shape.width >> shift for shape in shapes], [shape.height >> shift for shape in shapes]
        for sides, gap, room, choices in zip((widths, heights, widths), *foresight, strict=True):
            misfits = _misfits(sides, weights, choices)
            losses.append([length * (room + gap * misfit) for length, misfit in zip(lengths, misfits, strict=True)])
    scale = _MEAN_SCORE / mean_area(job)
    return Guide(scale, scale * cut, FloatTable.of(losses), shift)


def _misfits(sides: Sequence[int], weights: Sequence[int], choices: float) -> list[float]:
    """For each length, the chance that none of so many shapes fits it."""
    counts = [0] * (1 << _COLUMN_BITS)
    for side, weight in zip(sides, weights, strict=True):
        counts[min(side, len(counts) - 1)] += weight
    fitting = list(accumulate(counts))
    chances = {count: power(1 - count / max(fitting[-1], 1), choices) for count in set(fitting)}
    return [chances[count] for count in fitting]
