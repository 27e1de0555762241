"""Weighted exchange: a local search for bars that is driven by the goal of a cheaper set of them.

It gives up a bar of the best packing, and puts its pieces in a pool. Pairs of the other bars are then refilled with the
most urgent sets of their own pieces and the pool's. A piece grows more urgent while it waits, so the awkward ones push
the easy ones out, until the pool is empty.
"""

from collections import Counter
from collections.abc import Generator, Iterator
from typing import NamedTuple

from solver.algorithms.bars.exchange import (
    MOST_OFFERED,
    MOST_RELEASED,
    NONE,
    Bars,
    Counters,
    Exchange,
    Pieces,
    trade_until_better,
)
from solver.runtime import Floats, Int32s, Ints, Random
from solver.runtime.arithmetic import random_below
from solver.search.job import NOTHING, Fill, Job, Packing, Spot
from solver.search.method import SLICE, Run, Step, Work

MOST_PIECES = 20_000

_STEPS_PER_WORK = 200
_FIRST_PATIENCE = 40  # work on one goal, for each piece
_NO_LIMIT = 1 << 62


class Bar(NamedTuple):
    bin: int
    parts: list[int]


def exchange_pieces(job: Job, run: Run) -> Iterator[Step]:
    random, patience = Random.seeded(run.seed), float(_FIRST_PATIENCE * job.piece_count)
    best = NOTHING
    while True:
        best = run.incumbent.packing if run.incumbent.value else best
        bars = [Bar(fill.bin, [spot.part for spot in fill.spots]) for fill in best.fills for _ in range(fill.repeat)]
        complete = best.value(job) == job.total_value
        goal = _cheaper(job, bars, random) if complete else _roomier(job, bars)
        yield Work(50 + 2 * job.piece_count)
        if goal and (found := (yield from _pursue(job, run, goal, random, patience, whole_only=complete))):
            yield (best := found)
        else:
            patience *= 1.5 if len(job.bins) == 1 else 1.02


def _cheaper(job: Job, bars: list[Bar], random: Random) -> list[Bar]:
    """The bars without a few, the emptiest among them, and with empty ones of other kinds that cost less in all."""
    kept = sorted(bars, key=lambda bar: (not job.bins[bar.bin].cost, -_waste(job, bar) / job.bins[bar.bin].volume))
    saved = job.bins[kept.pop(0).bin].cost
    if len(job.bins) > 1:
        for _ in range(min(random_below(random, 4), len(kept))):
            saved += job.bins[kept.pop(random_below(random, len(kept))).bin].cost
    if not saved:
        return []
    used = Counter(bar.bin for bar in kept)
    while len(kept) < job.piece_count and (
        choices := [index for index, bin_ in enumerate(job.bins) if bin_.cost < saved and used[index] != bin_.quantity]
    ):
        drawn = [choices[random_below(random, len(choices))] for _ in range(2)]
        choice = min(drawn, key=lambda index: job.bins[index].cost / job.bins[index].volume)
        kept.append(Bar(choice, []))
        used[choice], saved = used[choice] + 1, saved - job.bins[choice].cost
    return kept if _slack(job, kept) >= 0 else []


def _slack(job: Job, bars: list[Bar]) -> int:
    return sum(job.bins[bar.bin].volume for bar in bars) - job.total_volume


def _waste(job: Job, bar: Bar) -> int:
    return job.bins[bar.bin].volume - sum(job.parts[part].volume for part in bar.parts)


def _roomier(job: Job, bars: list[Bar]) -> list[Bar]:
    """The bars with as many empty ones as the parts that are left out could need."""
    used, waiting = Counter(bar.bin for bar in bars), job.piece_count - sum(len(bar.parts) for bar in bars)
    spare = [
        waiting if bin_.quantity is None else min(waiting, bin_.quantity - used[i]) for i, bin_ in enumerate(job.bins)
    ]
    return bars + [Bar(index, []) for index, count in enumerate(spare) for _ in range(count)]


def _pursue(
    job: Job, run: Run, bars: list[Bar], random: Random, patience: float, *, whole_only: bool
) -> Generator[Work, None, Packing | None]:
    """A packing in these bars that places everything, or unless `whole_only`, more than they hold now."""
    slack = _slack(job, bars) if whole_only else _NO_LIMIT
    bars = [bar if _waste(job, bar) <= slack else Bar(bar.bin, []) for bar in bars]
    exchange, parts = _exchange_of(job, bars, slack, random)
    rival = run.incumbent.packing
    while patience > 0 and run.incumbent.packing is rival:
        shorter, steps = trade_until_better(exchange, int(min(patience, SLICE / 4) * _STEPS_PER_WORK) + 1)
        patience -= (work := 40 + steps // _STEPS_PER_WORK)
        yield Work(work)
        if shorter and not (whole_only and exchange.counters.pool_size):
            return _packing_of(job, exchange, bars, parts)
    return None


def _exchange_of(job: Job, bars: list[Bar], slack: int, random: Random) -> tuple[Exchange, list[int]]:
    """With the part of each piece."""
    parts = [part for bar in bars for part in bar.parts]
    placed, counts = len(parts), Counter(parts)
    parts += [index for index, part in enumerate(job.parts) for _ in range(part.quantity - counts[index])]
    lengths, weights = [job.parts[part].volume for part in parts], [job.parts[part].weight for part in parts]
    chain, homes = Int32s.of(range(1, len(parts) + 1)), Int32s.zeros(len(parts))
    pieces = Pieces(Ints.of(lengths), Ints.of(weights), Floats.of(lengths), chain, homes)
    state = Bars(Int32s.full(len(bars), NONE), Ints.zeros(len(bars)), Ints.zeros(len(bars)))
    end = 0
    for index, bar in enumerate(bars):
        bin_, start, end = job.bins[bar.bin], end, end + len(bar.parts)
        state.room[index] = bin_.volume - sum(lengths[start:end])
        state.payload[index] = (_NO_LIMIT if bin_.max_weight is None else bin_.max_weight) - sum(weights[start:end])
        if bar.parts:
            state.first[index], pieces.following[end - 1] = start, NONE
    pool, most = Int32s.of([*range(placed, len(parts)), *range(placed)]), 2 * MOST_RELEASED + MOST_OFFERED
    counters = Counters(pool_size=len(parts) - placed, least_pool_length=sum(lengths[placed:]) or 1)
    return Exchange(pieces, state, pool, Int32s.zeros(most), Floats.zeros(most), slack, counters, random), parts


def _packing_of(job: Job, exchange: Exchange, bars: list[Bar], parts: list[int]) -> Packing:
    repeats = Counter[tuple[int, tuple[int, ...]]]()
    for bar, piece in zip(bars, exchange.bars.first, strict=True):
        held = []
        while piece != NONE:
            held.append(parts[piece])
            piece = exchange.pieces.following[piece]
        if held:
            repeats[bar.bin, tuple(sorted(held))] += 1
    return Packing([Fill(bin_, _in_a_row(job, held), repeat) for (bin_, held), repeat in repeats.items()])


def _in_a_row(job: Job, parts: tuple[int, ...]) -> list[Spot]:
    spots, position = [], 0
    for part in parts:
        spots.append(Spot(part, (position,), job.parts[part].shapes[0]))
        position += job.parts[part].volume
    return spots
