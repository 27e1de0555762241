"""The searches for the most valuable single sheet, put together from the recursion, the prices and the beam."""

import itertools
from collections.abc import Generator, Iterator

from solver.algorithms.single_sheet.beam import WIDEST, BeamSearch, area_guide
from solver.algorithms.single_sheet.free_cuts import corners_fit, l_shapes, pinwheels
from solver.algorithms.single_sheet.move_kernels import Guide
from solver.algorithms.single_sheet.prices import (
    PRICING_SHARE,
    Prices,
    payload_of,
    price_by_area,
    pricing_rounds,
    refine,
    scale_of,
)
from solver.algorithms.single_sheet.table import Lattice, Recursion, packing_of, work_for_tables
from solver.runtime import FloatTable
from solver.search.job import NOTHING, Job
from solver.search.method import Bound, Run, Step, Work

WORK_BEFORE_TABLES = 20_000  # with less than this left, the beam search gains more than a table would
NARROW_PASSES = (0, 1, 2)


def fill_sheet(job: Job, run: Run) -> Iterator[Step]:
    """Fill one bin: at once by a narrow beam, then by the recursion if the budget allows, then by ever wider beams."""
    if not _anything_fits(job):
        yield Bound(0)
        return
    beam, guide, prices = yield from _first_layout(job, run)
    for width in NARROW_PASSES[1:]:
        yield from beam.run_pass(guide, prices, width)
    guides = [(guide, prices)]
    if work_for_tables(run) >= WORK_BEFORE_TABLES:
        guides = (yield from _table_guides(job, run, prices)) or guides
    for width, (guide, prices) in zip(_widths(), itertools.cycle(guides)):
        yield from beam.run_pass(guide, prices, width)


def cut_recursively(job: Job, run: Run) -> Iterator[Step]:
    """The recursion alone, after a greedy first layout. A table that is too large is filled on coarser points."""
    if not _anything_fits(job):
        yield Bound(0)
        return
    yield from _first_layout(job, run)
    yield from solve_table(Lattice(job).coarsened(0.8 * work_for_tables(run)))


def cut_freely(job: Job, run: Run) -> Iterator[Step]:
    """The recursion, then pinwheels and L-shapes on its table. The beam search takes over where that is too large."""
    if not _anything_fits(job) or not (lattice := Lattice(job)).fits(0.8 * work_for_tables(run)):
        yield from fill_sheet(job, run)
        return
    yield from _first_layout(job, run)
    recursion = yield from solve_table(lattice)
    yield from pinwheels(lattice, recursion)
    if corners_fit(lattice, work_for_tables(run)):
        yield from l_shapes(lattice, recursion)


def solve_table(lattice: Lattice) -> Generator[Step, None, Recursion]:
    """Fill the table at the parts' own values, and yield what it shows."""
    job, recursion = lattice.job, Recursion(lattice)
    value = yield from recursion.fill([part.value for part in job.parts])
    yield packing_of(job, (yield from recursion.pattern()))
    if lattice.exact and job.guillotine:
        yield Bound(value)
    return recursion


def is_plentiful(job: Job) -> bool:
    """Whether quantities are too large to hold the best pattern back, or nearly so."""
    width, height = job.bins[0].size
    return all(part.quantity >= min((width // w) * (height // h) for w, h in part.shapes) for part in job.parts)


def _anything_fits(job: Job) -> bool:
    return any(job.bins[0].admits(shape) for part in job.parts for shape in part.shapes if part.value)


def _first_layout(job: Job, run: Run) -> Generator[Step, None, tuple[BeamSearch, Guide, Prices]]:
    guide, sheet = area_guide(job), job.bins[0]
    area = guide.xs.points[guide.xs.size - 1] * guide.ys.points[guide.ys.size - 1] if guide.snug else sheet.volume
    bound, prices = price_by_area(job, area)
    yield Bound(bound)
    guide = guide._replace(scale=prices.area)
    beam = BeamSearch(job, run, guide)
    yield from beam.run_pass(guide, prices, NARROW_PASSES[0])
    if not run.incumbent.value:  # defects may leave room for nothing, which is an answer too
        yield NOTHING
    yield Work(300 + 10 * len(job.parts))
    return beam, guide, prices


def _table_guides(job: Job, run: Run, prices: Prices) -> Generator[Step, None, list[tuple[Guide, Prices]]]:
    """Fill the table as far as the budget allows, yield its bounds, and return the guides that it makes."""
    lattice, work = Lattice(job), work_for_tables(run)
    yield Work(len(lattice.xs) + len(lattice.ys))
    if is_plentiful(job) and payload_of(job) is None:
        lattice = lattice if lattice.fits(0.8 * work) else lattice.coarsened(0.3 * work)
        recursion, scale = (yield from solve_table(lattice)), 1
        prices = prices._replace(copies=[0.0] * len(job.parts))
    elif rounds := pricing_rounds(lattice, run):
        recursion, scale = (yield from solve_table(lattice)), scale_of(job)
        prices = yield from refine(recursion, prices, run, rounds - 1)
    else:
        if job.guillotine and lattice.fits(2 * PRICING_SHARE * work):  # too slow to price, but a bound and a pattern
            yield from solve_table(lattice)
        return []
    if not lattice.exact or job.bins[0].blocked:  # rooms that are off the raster points would be misjudged
        return []
    table = recursion.table
    return [
        (Guide(table.xs, table.ys, True, True, table.stages, table.value, FloatTable.zeros(1, 1), 1 / scale), prices)
    ]


def _widths() -> Iterator[int]:
    width = NARROW_PASSES[-1]
    while True:
        width = min(width + 1 + width // 4, WIDEST)
        yield width
