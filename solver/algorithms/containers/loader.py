"""Runs passes of the beam search over one container, and keeps the blocks that they have in common."""

import math
import random
from collections.abc import Generator, Iterator, Sequence
from dataclasses import replace

from solver.algorithms.containers.allocation import beam_for, blocks_of, load_state_for
from solver.algorithms.containers.beam import Beam, advance
from solver.algorithms.containers.boxes import BLOCK, ROW, Z
from solver.algorithms.containers.cargo import Cargo, cargo_for
from solver.algorithms.containers.load_state import WALLS, LoadState
from solver.algorithms.containers.schedule import GREEDY, TICKS_PER_WORK, Outcome, Pace, work_left
from solver.algorithms.containers.styles import Style, anchoring, ranking_of, taste_of, varied
from solver.algorithms.containers.unpacking import spots_of
from solver.runtime import Ints
from solver.search.job import Box, Fill, Job, Packing
from solver.search.method import SLICE, Budget, Work

_FEW_GRIDS = 500
_CEILING = WALLS - 1


class Loader:
    """Loads the job's first container, and reports each load that is worth more than `value`, the best so far."""

    _latest: tuple[LoadState, int]  # the state of the last pass, and the worth that ended it

    def __init__(self, job: Job, budget: Budget, value: int = 0, heavier: int | None = None) -> None:
        self.heavier = heavier
        self.job, self.budget, self.value = job, budget, value
        self.left = [part.quantity for part in job.parts]  # by the load that the last pass liked best
        self.load: list[list[int]] = []  # its solids
        self.worth = 0  # at the prices of that pass
        self._cargo = cargo_for(job, job.bins[0], heavier)
        self._stocked: tuple[object, LoadState] | None = None

    def run(
        self, style: Style, pace: Pace, enough: int, prices: Sequence[int] = ()
    ) -> Generator[Packing | Work, None, Outcome]:
        """One pass, which ends early at a load that is worth `enough`. It goes by `prices` in place of any values."""
        if self._cargo is None:
            return Outcome(0, 0, exhaustive=True)
        state = yield from self._load_state(self._cargo, style, tuple(prices))
        total = sum(price * part.quantity for price, part in zip(prices, self.job.parts, strict=False))
        self._latest = state, total or enough
        return (yield from self._pass(state, beam_for(self.job, state, pace, total or enough), pace, enough))

    def run_on_from(
        self, start: Sequence[Sequence[int]], pace: Pace, chance: random.Random
    ) -> Iterator[Packing | Work]:
        """A pass like the last, but from the first blocks of a `load`, and with a taste of its own."""
        state, enough = self._latest
        self.worth, state = 0, state._replace(taste=varied(state.taste, chance))
        yield from self._pass(state, beam_for(self.job, state, pace, enough, start), pace, self.job.total_value)

    def lower_ceiling(self, height: int) -> None:
        state, _ = self._latest
        state.cargo.room[Z] = state.solids[_CEILING, Z] = height

    def _pass(self, state: LoadState, beam: Beam, pace: Pace, enough: int) -> Generator[Packing | Work, None, Outcome]:
        progress, work, seen, spent = beam.progress, 0, 0, self.budget.spent()
        while not progress.finished and self.value < enough:
            left = pace.work - work if pace.work < math.inf else work_left(self.budget, spent, work)
            beam.pacing.deadline = beam.pacing.ticks + int(left * TICKS_PER_WORK)
            done = 150 + advance(beam, state, SLICE * TICKS_PER_WORK) // TICKS_PER_WORK
            work += done
            if progress.best_value > seen:
                seen = progress.best_value
                yield from self._report(state, beam)
            yield Work(done)
        return Outcome(work, progress.depth, exhaustive=pace != GREEDY and not progress.crowded)

    def _report(self, state: LoadState, beam: Beam) -> Generator[Packing | Work, None, None]:
        blocks, parts, solids = state.blocks, self.job.parts, beam.progress.best_solids
        self.load = [[beam.best[solid, column] for column in range(ROW)] for solid in range(solids)]
        self.worth = beam.progress.best_value
        self.left = [part.quantity for part in parts]
        for block in (beam.best[solid, BLOCK] for solid in range(solids)):
            for need in range(blocks.first_need[block], blocks.first_need[block + 1]):
                self.left[blocks.needs[need, 0]] -= blocks.needs[need, 1]
        value = sum(part.value * (part.quantity - left) for part, left in zip(parts, self.left, strict=True))
        if value > self.value:
            self.value, spots = value, spots_of(self.job, state, beam.best, solids)
            yield Packing([Fill(0, spots)])
            yield Work(300 + 4 * len(spots) + solids * solids // 30)

    def _load_state(self, cargo: Cargo, style: Style, prices: tuple[int, ...]) -> Generator[Work, None, LoadState]:
        stock = style.blocks, style.blocks and style.least_fill, style.thrift, style.drop_bias, style.in_lanes, prices
        if self._stocked is None or self._stocked[0] != stock:
            cargo = cargo._replace(value=Ints.of(prices)) if prices else cargo
            blocks = yield from blocks_of(cargo, style.blocks or _FEW_GRIDS, style.blocks, style.least_fill)
            job = _in_lanes(self.job) if style.in_lanes else self.job
            ranking = ranking_of(self.job, style, heavy_first=bool(self.heavier))
            self._stocked = stock, load_state_for(job, cargo, blocks, ranking, taste_of(self.job, style))
            yield Work(500 + blocks.counts.blocks // 2 + 3 * len(cargo.part))
        state = self._stocked[1]
        two_ended, slope = anchoring(self.job, style)
        spaces = state.spaces._replace(two_ended=two_ended, slope=Ints.of(slope))
        return state._replace(spaces=spaces, taste=taste_of(self.job, style))


def _in_lanes(job: Job) -> Job:
    """The job with its blocked regions drawn out over the whole length."""
    container = job.bins[0]
    lanes = tuple(Box((0, *low[1:]), (container.size[0], *high[1:])) for low, high in container.blocked)
    return replace(job, bins=(replace(container, blocked=lanes),))
