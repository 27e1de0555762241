"""A last turn that makes each load sensible at no cost: low, central, and with heavy boxes under light ones.

The search for room has no reason to. So the cargo of each container is loaded again for the least height, also with
rules that nobody asked for, and the soundest load stays.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from solver.algorithms.containers.boxes import X, Y, Z
from solver.algorithms.containers.centring import centred
from solver.algorithms.containers.floor_loading import floor_refusal, load_floor
from solver.algorithms.containers.pooling import pooled
from solver.algorithms.containers.shortening import closed_at, shorten
from solver.search.job import Fill, Job, Packing, Vector, renumbered
from solver.search.load_preference import (
    MUCH_HEAVIER,
    NEAR_CENTRE,
    belongs_in_front,
    crushing,
    envelope,
    leaning,
    soundness,
)
from solver.search.method import Run, Search, Step, Work
from solver.search.nesting import steps_within

_WORK_PER_CUBED_BOX = 4  # so a few boxes are done at once
_PARCEL_WORK_PER_CUBED_BOX = 1
_MOST_BOXES = 10_000  # with more, merely comparing two layouts would overrun the time
_MOST_WORK = 3_000_000  # for one load
_TRIAL_SHARE = 0.08  # of that, to see what a manner of loading is worth
_BUDGET_SHARE = 0.9
_CLOSE_ENOUGH = 0.7  # the boxes' share of their envelope
_IN_LAYERS = frozenset({"support", "max_weight", "max_load", "stock_sizes", "stock_quantity"})  # one kind of box is


class _Manner(NamedTuple):
    heavier: int | None = None  # how many times a box may outweigh one that it rests on
    balance: float | None = None


def tidy(job: Job, run: Run) -> Iterator[Step]:
    if not (packing := run.incumbent.packing).fills:
        return
    closed = job if job.open_axis is None else closed_at(job, packing.objective(job))
    if sum(len(fill.spots) for fill in packing.fills) > _MOST_BOXES:
        return
    loads = [_Load(closed, run, fill) for fill in packing.fills if fill.spots]
    yield Packing([load.fill for load in loads])
    yield Work(100 + 8 * sum(len(load.fill.spots) for load in loads))
    if len(job.parts) == 1 and job.rules <= _IN_LAYERS:
        return
    rate = _WORK_PER_CUBED_BOX if job.support > 0 else _PARCEL_WORK_PER_CUBED_BOX
    for rank, load in enumerate(sorted(loads, key=lambda load: load.soundness)):
        share = _BUDGET_SHARE * run.budget.work_left() / (len(loads) - rank)
        for step in load.reloaded(min(rate * len(load.fill.spots) ** 3, _MOST_WORK, share)):
            yield Packing([load.fill for load in loads]) if isinstance(step, Fill) else step


class _Load:
    """The soundest load so far of one container's cargo."""

    def __init__(self, job: Job, run: Run, fill: Fill) -> None:
        self.job, self.run = job, run
        self.fill = centred(job, fill) or fill
        self.soundness = soundness(job, self.fill)
        self.marks: dict[_Manner, float] = {}

    def reloaded(self, work: float) -> Iterator[Fill | Work]:
        """Each manner has a trial, and the best gets most of the work. A loose load is then pushed together."""
        job, container = self.job, self.job.bins[self.fill.bin]
        manners = _manners(job, self.fill)
        for manner in manners if len(manners) > 1 else ():
            yield from self._shortened(Z, container.size, manner, _TRIAL_SHARE * work)
        best = max(manners, key=lambda manner: self.marks.get(manner, -math.inf), default=_Manner())
        if manners:
            yield from self._shortened(Z, container.size, best, (1 - _TRIAL_SHARE * (len(manners) + 1)) * work)
        volume, work = sum(math.prod(spot.shape) for spot in self.fill.spots), work * (_TRIAL_SHARE if manners else 0.5)
        for axis in sorted({X, Y} - {job.open_axis}, key=lambda axis: -container.size[axis]) if job.support > 0 else ():
            sides = envelope(self.fill)
            whole_floor = (*container.size[:Z], sides[Z])
            if axis == X and belongs_in_front(job, self.fill):
                yield from self._shortened(X, whole_floor, _Manner(best.heavier), work)
            elif volume < _CLOSE_ENOUGH * math.prod(sides):
                yield from self._shortened(
                    axis, whole_floor if container.blocked else sides, _Manner(best.heavier), work
                )

    def _shortened(self, axis: int, room: Vector, manner: _Manner, work: float) -> Iterator[Fill | Work]:
        job, container = self.job, self.job.bins[self.fill.bin]
        cargo, parts = job.with_quantities(Packing([self.fill._replace(repeat=1)]).counts(job))
        in_place = axis == Z  # else the load is built in a smaller room, and has to slide into balance from there
        strip = replace(
            cargo,
            goal="least_length",
            open_axis=axis,
            bins=(replace(container, size=room, quantity=1, axles=() if axis == Y else container.axles),),
            parts=tuple(replace(part, value=part.volume) for part in cargo.parts),
            balance=manner.balance or job.balance if in_place else None,
        )
        search: Search = partial(shorten, heavier=manner.heavier) if manner.heavier else pooled(shorten)
        if axis == X and floor_refusal(strip) is None:
            search = load_floor
        for step in steps_within(search, strip, self.run, work):
            if isinstance(step, Work):
                yield step
            elif step.value(strip) == strip.total_value:
                loaded = Fill(self.fill.bin, renumbered(step.fills[0].spots, parts), self.fill.repeat)
                if (fill := centred(job, loaded) or (loaded if in_place else None)) is not None:
                    self.marks[manner] = max(self.marks.get(manner, -math.inf), mark := soundness(job, fill))
                    if mark > self.soundness:
                        self.fill, self.soundness = fill, mark
                        yield fill
                yield Work(100 + 10 * len(loaded.spots))


def _manners(job: Job, fill: Fill) -> list[_Manner]:
    weights = {job.parts[spot.part].weight for spot in fill.spots} - {0}
    is_flat = all(
        spot.position[Z] == 0 and len({s[Z] for s in job.parts[spot.part].shapes}) == 1 for spot in fill.spots
    )
    is_lowest = job.open_axis == Z or is_flat
    heavier = MUCH_HEAVIER if weights and max(weights) > MUCH_HEAVIER * min(weights) and not is_flat else None
    if is_lowest and not (heavier and crushing(job, fill)):
        heavier = None
    manners = [] if is_lowest else [_Manner()]
    if job.support == 0:  # as in a parcel, where what lies on what is of no concern
        return manners
    manners += [_Manner(heavier)] if heavier else []
    if (
        len(weights) > 1
        and job.balance is None
        and not job.bins[fill.bin].axles
        and (not is_lowest or leaning(job, fill))
    ):
        manners.append(_Manner(heavier, NEAR_CENTRE))
    return manners
