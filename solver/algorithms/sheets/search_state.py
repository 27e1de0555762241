"""Sets up the memory of ruin and recreate for a job, and carries packings into and out of it."""

import itertools
import math
from operator import sub
from typing import Self

from solver.algorithms.sheets import tables
from solver.algorithms.sheets.annealing import advance
from solver.algorithms.sheets.shelves import shapes_held
from solver.algorithms.sheets.tables import ALL_PLACED, ENDLESS, NONE, Parts, Progress, Search, Sheets, Tally, Tuning
from solver.runtime import Bytes, ByteTable, Floats, Ints, IntTable, Random, paced
from solver.search.job import Fill, Job, Packing, Spot
from solver.search.method import Incumbent
from solver.search.volume import most_pieces, value_ceiling

_STEPS_PER_WORK = 220
_MOST_ROWS = 400_000
_TYPICAL_PIECES = 100
_PATIENCE = 7


class SearchState:
    """One search in progress. `shrinking` is the axis along which the first sheet is to get shorter."""

    def __init__(self, job: Job, seed: int, most_sheets: int, shrinking: int = NONE) -> None:
        self.job, pieces = job, job.piece_count
        unit = pieces / job.total_volume
        by_value = job.goal == "most_value" or value_ceiling(job) < job.total_value
        self.progress = Progress(move=1, stride=1)
        self.search = Search(
            parts=_parts(job, unit, by_value),
            sheets=_sheets(job, most_sheets, unit),
            bins=_bins(job),
            defects=IntTable.of((*map(sub, box.high, box.low), *box.low) for bin_ in job.bins for box in bin_.blocked),
            holds=ByteTable.of([bool(shapes_held(bin_, part)) for part in job.parts] for bin_ in job.bins),
            waiting=Ints.zeros(pieces),
            queue=Ints.zeros(pieces),
            rank=Floats.zeros(pieces),
            touched=Ints.zeros(most_sheets),
            best=IntTable.zeros(pieces, tables.SPOT_COLUMNS),
            guillotine=job.guillotine,
            shrinking=shrinking,
            tuning=_tuning(job, unit, by_value),
            progress=self.progress,
            random=Random.seeded(seed),
        )
        self._price_rise = self.search.tuning.price_rise

    @classmethod
    def with_room_beyond(cls, job: Job, seed: int, packing: Packing) -> Self:
        """With enough sheets to match a packing, also on smaller stock."""
        if job.open_axis is not None:
            return cls(job, seed, 1, job.open_axis)
        used = sum(fill.repeat for fill in packing.fills)
        on_hand = sum(ENDLESS if bin_.quantity is None else bin_.quantity for bin_ in job.bins)
        offcuts = sum(bin_.quantity or 0 for bin_ in job.bins if not bin_.cost)
        wanted = used + used // 8 + 8 if len(job.bins) == 1 else 4 * used + offcuts + 8
        return cls(job, seed, min(wanted, on_hand, job.piece_count))

    def is_behind(self, incumbent: Incumbent) -> bool:
        progress = self.progress
        if progress.untried:
            return False
        if progress.best_value < ALL_PLACED:
            return incumbent.value > progress.best_value
        return incumbent.value == self.job.total_value and incumbent.objective < progress.best_objective

    def start(self, packing: Packing, length: int = 0) -> None:
        """Goes on from a packing, and first tries the pieces that it leaves out, largest first."""
        job, best, progress = self.job, self.search.best, self.progress
        sheets = [fill for fill in packing.fills if fill.spots for _ in range(fill.repeat)]
        spots = [(sheet, fill.bin, spot) for sheet, fill in enumerate(sheets) for spot in fill.spots]
        for row, (sheet, bin_, (part, position, shape)) in enumerate(spots):
            best[row, tables.OWNER], best[row, tables.WIDTH] = sheet, bin_
            best[row, tables.X], best[row, tables.Y] = position
            best[row, tables.SHAPE] = 2 * part + job.parts[part].shapes.index(shape)
        placed = packing.counts(job)
        order = sorted(range(len(job.parts)), key=self.search.parts.base_price.__getitem__)
        waiting = Ints.of(part for part in order for _ in range(job.parts[part].quantity - placed[part]))
        self.search.waiting[: len(waiting)] = waiting
        progress.waiting = progress.untried = len(waiting)
        progress.best_pieces, progress.best_value, progress.cost_limit = len(spots), -1, ENDLESS
        progress.first_length, progress.restart = length, 1

    def has_room_for(self, packing: Packing) -> bool:
        sheets = self.search.sheets
        return sum(fill.repeat for fill in packing.fills) <= sheets.limit and all(
            2 * len(fill.spots) + 2 <= sheets.rows for fill in packing.fills
        )

    def be_patient(self, patient: bool) -> None:
        """The prices of waiting pieces then rise more slowly, which leaves time to gather the room for them."""
        rise = self._price_rise / (_PATIENCE if patient else 1)
        self.search = self.search._replace(tuning=self.search.tuning._replace(price_rise=rise))

    def advance(self, work: int) -> int:
        records = self.progress.records
        steps = advance(self.search, paced(advance, work * _STEPS_PER_WORK))
        self.progress.stalled = self.progress.records == records
        return 50 + steps // _STEPS_PER_WORK

    def best(self) -> Packing:
        parts, fills = self.job.parts, []
        rows = self.search.best.tolist()[: self.progress.best_pieces]
        for (bin_, _), group in itertools.groupby(rows, lambda row: (row[tables.WIDTH], row[tables.OWNER])):
            spots = [Spot(shape >> 1, (x, y), parts[shape >> 1].shapes[shape & 1]) for _, _, x, y, shape, _ in group]
            fills.append(Fill(bin_, spots))
        return Packing(fills)


def _tuning(job: Job, unit: float, by_value: bool) -> Tuning:
    """In a large job a move that helps is rarer, so moves are smaller and the search is cooler and more patient."""
    tuning, smallness = Tuning(), min(_TYPICAL_PIECES / job.piece_count, 1.0)
    tuning = tuning._replace(
        temperature=tuning.temperature * min(2 * math.sqrt(smallness), 1.0),
        price_rise=tuning.price_rise * smallness,
        most_pieces=round(tuning.most_pieces * (1 + smallness) / 2),
    )
    if by_value:  # with prices that never rise, only chance lets several cheap pieces go before a dear one
        return tuning._replace(price_rise=0.0, disorder=4.0)
    rates = [bin_.volume * unit / bin_.cost for bin_ in job.bins if bin_.cost]
    return tuning._replace(area_per_cost=min(rates, default=0.0))


def _parts(job: Job, unit: float, by_value: bool) -> Parts:
    shapes = [shape for part in job.parts for shape in (*part.shapes, (ENDLESS, ENDLESS))[:2]]
    areas = [float(part.shapes[0][0]) * part.shapes[0][1] * unit for part in job.parts]
    if by_value:
        mean = max(job.total_value, 1) / job.piece_count
        prices = [part.value / mean for part in job.parts]
    else:  # a little more than in proportion, since small pieces are easier to place later
        prices = [area * math.sqrt(math.sqrt(math.sqrt(area))) for area in areas]  # roots are exact on every machine
    return Parts(
        IntTable.of(shapes),
        Ints.of(part.weight for part in job.parts),
        Floats.of(areas),
        Floats.of(part.value for part in job.parts),
        Floats.of(prices),
        Floats.of(prices),
    )


def _sheets(job: Job, limit: int, unit: float) -> Sheets:
    pieces = min(most_pieces(job.parts, max(bin_.volume for bin_ in job.bins)), _MOST_ROWS // (2 * limit))
    rows = (2 * pieces + 3 + 4 * max(len(bin_.blocked) for bin_ in job.bins)) | 1
    table = IntTable.zeros(2 * limit, tables.SHEET_COLUMNS)
    for sheet in range(limit):
        table[sheet, tables.BIN] = NONE
    return Sheets(
        table,
        Floats.zeros(2 * limit),
        Floats.zeros(2 * limit),
        Floats.zeros(2 * limit),
        IntTable.zeros(2 * limit * rows, tables.NODE_COLUMNS),
        IntTable.zeros(2 * limit * rows, tables.SPOT_COLUMNS),
        IntTable.zeros(2 * limit * rows, tables.GAP_COLUMNS),
        IntTable.zeros(4 * rows, tables.GAP_COLUMNS),
        Ints.zeros(rows),
        Bytes.zeros(rows),
        limit,
        rows,
        job.stages or ENDLESS,
        min(min(part.shapes[0]) for part in job.parts),
        unit,
        Tally(),
    )


def _bins(job: Job) -> IntTable:
    rows, first_defect = [], 0
    for bin_ in job.bins:
        on_hand = 1 if job.open_axis is not None else ENDLESS if bin_.quantity is None else bin_.quantity
        max_weight = ENDLESS if bin_.max_weight is None else bin_.max_weight
        rows.append((*bin_.size, bin_.cost, on_hand, max_weight, first_defect, first_defect + len(bin_.blocked)))
        first_defect += len(bin_.blocked)
    return IntTable.of(rows)
