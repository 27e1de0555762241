"""One batch as a `Job`."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import takewhile
from typing import Any

from solver.messages import solving as say
from solver.model.carriers import carrier_of
from solver.model.errors import InputError
from solver.model.item import ItemTerms
from solver.model.keys import keys_of
from solver.model.measures import TICKS_PER_UNIT, as_fraction, to_ticks
from solver.model.problem import Axle, Costs, Item, Problem, Stock
from solver.model.rules import RuleTerms
from solver.model.stock import StockTerms
from solver.search.job import Bin, Job, Part, Vector
from solver.search.volume import most_pieces
from solver.translation.fitting import UsableSpace
from solver.translation.frame import Frame, loose_frame, strict_frame
from solver.translation.knots import with_copies
from solver.translation.rows import Row
from solver.translation.scaling import Scales, whole_multiples

MOST_PLACEMENTS = 1_000_000  # in one pattern

_REMNANT_STEPS = 100_000  # in the cost of the dearest stock, at least


class Translation:
    """A job, and what it takes to read its packings in the problem's terms.

    `quantities` and `on_hand` are by item and by stock index. A `tidy` job has equal items merged, parts and shapes
    sorted, and its long side along x, so that the way a problem was typed cannot change the search. A `loose` job is
    only for bounds: it ignores what a strict one would have to round against the parts.
    """

    def __init__(
        self,
        problem: Problem,
        quantities: Mapping[int, int | None],
        on_hand: Mapping[int, int | None],
        *,
        tidy: bool = False,
        loose: bool = False,
    ) -> None:
        self.problem, self.tidy, self._loose = problem, tidy, loose
        self.rooms = {index: UsableSpace(problem, problem.stock[index]) for index, n in on_hand.items() if n != 0}
        fitting = self._fitting_sides(quantities)
        self.frame = frame = self._frame([(sides, quantities[index] or 1) for index, sides in fitting.items()])
        self._scales = Scales(problem, frame)
        self.sizes = {  # by item and shape
            index: {frame.shape(sides): problem.orientations[index][sides] for sides in options}
            for index, options in fitting.items()
        }
        row_length = sum(max(map(max, shapes)) * (quantities[index] or 1) for index, shapes in self.sizes.items())
        prices, costs = self._costs()
        bins = {
            index: self._bin(room, on_hand[index], price, row_length)
            for (index, room), price in zip(self.rooms.items(), prices, strict=True)
        }
        parts = self._parts(quantities, list(bins.values()))
        usable = self._usable(bins, parts)
        if len(usable) < len(bins) and problem.rules.stock_in_order:
            parts = self._parts(quantities, [bins[index] for index in usable])
        copies = {index: self._copies(bins[index], self.rooms[index], parts) for index in usable}
        self.stock = [index for index in usable for _ in copies[index]]  # by bin
        self.items = _merged(problem, parts) if tidy else [[index] for index in parts]
        self.quantities = {index: part.quantity for index, part in parts.items()}
        self.job = self._job(
            [bin_ for index in usable for bin_ in copies[index]], [_pooled(parts, pool) for pool in self.items], costs
        )
        if not loose:
            _refuse_countless_placements(self.job)

    def objective(self, amount: int) -> Fraction:
        """A job's objective or bound in the problem's terms."""
        problem, frame = self.problem, self.frame
        if problem.goal == "most_value":
            return amount * self._value_unit
        if (axis := problem.open_axis) is None:
            return amount * self._cost_unit
        if not amount:
            return Fraction()
        trim = to_ticks(problem.trims(problem.stock[0])[axis][1])
        end = frame.extent(self.rooms[0]).low[axis] + amount * frame.unit - frame.kerf + trim
        return Fraction(max(end, 0), TICKS_PER_UNIT)

    def _fitting_sides(self, items: Iterable[int]) -> dict[int, list[Vector]]:
        rooms = list(self.rooms.values())
        holds = rooms[0].holds if len(rooms) == 1 else lambda sides: any(room.holds(sides) for room in rooms)
        return {index: sides for index in items if (sides := list(filter(holds, self.problem.orientations[index])))}

    def _frame(self, pieces: list[tuple[list[Vector], int]]) -> Frame:
        problem, rooms = self.problem, list(self.rooms.values())
        if self._loose or not pieces:
            return loose_frame(problem)
        if problem.dimensions == 2 and problem.open_axis is not None:
            swapped = problem.open_axis == 0
        else:
            is_wide = problem.dimensions > 1 and sum(room.sides[0] - room.sides[1] for room in rooms) < 0
            swapped = self.tidy and is_wide and not _is_tied_to_x(problem)
        return strict_frame(problem, rooms, pieces, swapped=swapped)

    def _costs(self) -> tuple[list[int], Costs[int]]:
        """Of each stock, and of running the saw."""
        costs = self.problem.costs
        amounts = [self.problem.stock_costs[index] for index in self.rooms]
        amounts += map(as_fraction, (costs.pattern, costs.cut))
        multiples, unit = whole_multiples(amounts, None if self._loose else math.floor)
        finer = -(-_REMNANT_STEPS // max(*multiples, 1)) if costs.remnant else 1
        *prices, pattern, cut = (multiple * finer for multiple in multiples)
        self._cost_unit = unit / finer
        return prices, Costs(pattern=pattern, cut=cut, remnant=costs.remnant)

    def _bin(self, room: UsableSpace, quantity: int | None, cost: int, row_length: int) -> Bin:
        frame, stock, (origin, limits) = self.frame, room.stock, self.frame.extent(room)
        clear = (room.last_feature - min(origin)) // frame.unit + 1 if room.last_feature else 0
        if self.problem.tree_rules:  # a roll goes on beyond its last cut, with room for any strip
            rules = self.problem.rules
            widest = max((width or 0 for widths in rules.strip_widths for width in widths), default=0)
            clear += (to_ticks(widest) + to_ticks(rules.min_waste) + 2 * frame.kerf) // frame.unit + 1
        size = frame.space(room, row_length + clear)
        axles = [
            Axle((to_ticks(axle.position) - origin[0]) / frame.unit, self._scales.scaled("weight", axle.max_load))
            for axle in sorted(stock.axles or (), key=lambda axle: axle.position)
        ]
        ends = zip(room.sides, origin, limits, strict=True)
        trims = [(low / frame.unit, (side - high) / frame.unit) for side, low, high in ends]
        return Bin(
            size,
            quantity,
            cost,
            blocked=() if self._loose else frame.obstacles(room, size),
            defects=() if self._loose or len(size) == 3 else tuple(frame.defects(room)),
            axles=tuple(axles),
            trims=frame.turned(trims) if self.problem.costs.remnant else (),
            is_truck=len(size) == 3 and not frame.swapped and carrier_of(stock) == "truck",
            **self._scales.terms(keys_of(StockTerms), stock),
        )

    def _parts(self, quantities: Mapping[int, int | None], bins: list[Bin]) -> dict[int, Part]:
        problem, frame, parts = self.problem, self.frame, {}
        unit_volume = Fraction(frame.unit, TICKS_PER_UNIT) ** problem.dimensions
        amounts = [problem.values[index] for index in self.sizes]
        values, self._value_unit = whole_multiples(amounts, None if self._loose else math.ceil, unit_volume)
        stated = [key for key in keys_of(ItemTerms) if key.is_set_in(problem.items)]
        all_fit = frame.exact and len(bins) == len(self.rooms) and all(bin_.max_weight is None for bin_ in bins)
        for (index, sizes), value in zip(self.sizes.items(), values, strict=True):
            item, quantity = problem.items[index], quantities[index]
            shapes = list(sizes) if all_fit else [shape for shape in sizes if any(b.admits(shape) for b in bins)]
            terms = self._scales.terms(stated, item) if stated else {}
            if item.weight:
                terms["weight"] = self._scales.weight(item.weight)
            part = Part(
                tuple(sorted(shapes, reverse=True) if self.tidy else shapes),
                quantity or 0,
                value,
                name=item.name,
                item=index,
                row=tuple((side + frame.kerf) // frame.unit for side in item.lengths) if isinstance(item, Row) else (),
                **terms,
            )
            if all_fit or any(bin_.takes(part) for bin_ in bins):
                is_open = problem.goal == "most_value" and part.group is None
                parts[index] = _with_reachable_quantity(part, quantity, bins) if is_open else part
        broken = {problem.items[index].group for index in quantities if index not in parts} - {None}
        return {index: part for index, part in parts.items() if part.group not in broken}

    def _copies(self, bin_: Bin, room: UsableSpace, parts: Mapping[int, Part]) -> list[Bin]:
        return [bin_] if self._loose or not room.blocked else [*with_copies(bin_, room, self.frame, parts.values())]

    def _usable(self, bins: Mapping[int, Bin], parts: Mapping[int, Part]) -> list[int]:
        """The stock that takes a part. Taken in order, it ends at the first that cannot be used up."""

        def is_useful(index: int) -> bool:
            return any(map(bins[index].takes, parts.values()))

        if self._loose or not self.problem.rules.stock_in_order:
            return list(filter(is_useful, bins))
        reached = list(takewhile(is_useful, bins))
        endless = [rank for rank, index in enumerate(reached) if bins[index].quantity is None]
        return reached[: endless[0] + 1] if endless else reached

    def _job(self, bins: list[Bin], parts: list[Part], costs: Costs[int]) -> Job:
        problem, rules, frame = self.problem, self.problem.rules, self.frame
        axes = frame.turned(range(problem.dimensions))
        derived: dict[str, Any] = {
            "guillotine": problem.guillotine,
            "support": rules.support if problem.dimensions == 3 else 0,
            "balance": None if rules.balance is None else rules.balance * self._stock_over_bin(),
        }
        return Job(
            problem.goal,
            tuple(bins),
            tuple(parts),
            None if problem.open_axis is None else axes[problem.open_axis],
            min_offcut=-(-(to_ticks(rules.min_offcut) + frame.kerf) // frame.unit) if rules.min_offcut else 0,
            row_axis=axes[0],
            costs=costs,
            **self._scales.terms(keys_of(RuleTerms), rules) | derived,
        )

    def _stock_over_bin(self) -> float:
        """The least ratio of a stock's side to its bin's, which an overhang takes below 1."""
        rooms = [self.rooms[index] for index in self.stock]
        ends = [end for room in rooms for end in zip(room.stock.size[:2], *self.frame.extent(room), strict=False)]
        return min((to_ticks(side) / (high - low) for side, low, high in ends if side), default=1)


def _is_tied_to_x(problem: Problem) -> bool:
    holders = (Item, problem.items), (Stock, problem.stock)
    return any(key.along_x and key.is_set_in(entries) for holder, entries in holders for key in keys_of(holder))


def _with_reachable_quantity(part: Part, quantity: int | None, bins: list[Bin]) -> Part:
    most = sum(_capacity(bin_, part) * (bin_.quantity or 0) for bin_ in bins)
    return part if quantity is not None and quantity <= most else replace(part, quantity=most)


def _capacity(bin_: Bin, part: Part) -> int:
    by_volume = bin_.volume // part.volume
    return by_volume if bin_.max_weight is None or not part.weight else min(by_volume, bin_.max_weight // part.weight)


def _merged(problem: Problem, parts: Mapping[int, Part]) -> list[list[int]]:
    """The indexes of items that no rule tells apart, in pools from the largest part to the smallest."""
    if any(part.sequence for part in parts.values()):
        return [[index] for index in parts]
    patterns_count = problem.costs.pattern or (problem.costs.cut and problem.rules.book > 1)
    terms = [key.name for key in keys_of(ItemTerms) if key.is_set_in(parts.values())]
    loners = [key for key in keys_of(Item) if not key.merges and key.is_set_in(problem.items)]
    pools: dict[tuple[object, ...], list[int]] = {}
    for index, part in parts.items():
        alone = patterns_count or (loners and any(key.is_set(problem.items[index]) for key in loners))
        values = [((value := getattr(part, name)) is None, value) for name in terms]
        pools.setdefault((part.volume, part.shapes, part.value, *values, -index if alone else 1), []).append(index)
    return [pools[key] for key in sorted(pools, reverse=True)]


def _pooled(parts: Mapping[int, Part], pool: list[int]) -> Part:
    part = parts[pool[0]]
    return replace(part, quantity=sum(parts[index].quantity for index in pool)) if len(pool) > 1 else part


def _refuse_countless_placements(job: Job) -> None:
    if job.piece_count <= MOST_PLACEMENTS:
        return
    count = most_pieces(job.parts, max(bin_.volume for bin_ in job.bins))
    if count > MOST_PLACEMENTS:
        raise InputError(say.COUNTLESS(pieces=count, most=MOST_PLACEMENTS))
