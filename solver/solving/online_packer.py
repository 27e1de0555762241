"""The online interface: an item in, and its final place out."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any

from solver.algorithms import catalogue
from solver.algorithms.approximation.recipes import OnlineRecipe
from solver.algorithms.online.arrivals import TightestPlace
from solver.checking import check
from solver.messages import solving as say
from solver.messages.reasons import BY_SIZE
from solver.model.cut_finding import with_cuts
from solver.model.errors import InputError
from solver.model.keys import keys_of, set_keys
from solver.model.layout import Layout, Pattern, Placement, length_in
from solver.model.measures import as_number, from_ticks, to_ticks
from solver.model.problem import Item, Problem, Size, Stock
from solver.model.rules import RuleTerms
from solver.model.stock import StockTerms
from solver.search.job import RULES, Bin, Job, Part
from solver.search.volume import volume_bound
from solver.translation.fitting import UsableSpace
from solver.translation.frame import Frame
from solver.translation.scaling import Scales
from solver.translation.to_job import Translation

_PRACTICAL = "best_fit", "tightest_gap", "tightest_stack"  # in one, two and three dimensions
_ENDLESS = 1 << 61


@dataclass(frozen=True, slots=True)
class OnlinePlacement:
    """Where an item goes: on which piece of stock, counted from 0, by its lowest corner and its size as placed."""

    piece: int
    position: Size
    size: Size


class OnlinePacker:
    """Places items one at a time, for good, without knowing those that follow.

    `stock`, `rules` and each item are written as in a problem document. A stock with an open side is one strip.
    `method` names an online method, and "auto" takes the practical one for the stock. Raises `InputError` if the method
    is not online or cannot honour a rule.
    """

    def __init__(self, stock: Mapping[str, Any], method: str = "auto", *, rules: Mapping[str, Any] | None = None):
        size = stock.get("size") if isinstance(stock, Mapping) else None
        sides = size if isinstance(size, list | tuple) and size else [1]
        goal = "least_length" if None in sides else "least_stock"
        self._document = {"goal": goal, "stock": [stock], "rules": {} if rules is None else rules}
        self._problem = problem = Problem.from_dict(self._document | {"items": [{"size": [1] * len(sides[:3])}]})
        if problem.rules.overhang:
            raise InputError(say.ONLINE_OVERHANG())
        _refuse_rules(problem.stock[0], kept=("blocked", *(key.name for key in keys_of(StockTerms))))
        self._document = problem.to_dict()
        self._frame = Frame(1, to_ticks(problem.rules.kerf))  # no unit coarser than a tick suits all items to come
        self._scales = Scales(problem, self._frame)
        self._margins = problem.margins(problem.stock[0])
        self._job = self._empty_job()
        self._request = _PRACTICAL[problem.dimensions - 1] if method == "auto" else method
        turn = catalogue.turn_for(self._request, self._job)
        if not isinstance(turn.method.search, OnlineRecipe | TightestPlace):
            raise InputError(say.NOT_ONLINE(name=turn.method.name))
        self._method = turn.method
        self._arrive = turn.method.search.start(self._job, **turn.parameters)
        self._material = problem.stock[0].material
        self._items: list[Item] = []
        self._pieces: list[list[Placement]] = []

    def add(self, item: Mapping[str, Any]) -> OnlinePlacement:
        """Places one piece. If it has no place, `InputError` says why, and the packer can go on with the next."""
        (read,) = Problem.from_dict(self._document | {"items": [item]}).items
        part = self._part(read)
        placed = self._arrive(part)
        if placed is None:
            raise InputError(say.ONLINE_FULL(item=part.label))
        piece, corner, shape = placed
        position = tuple(from_ticks(start + along) for (start, _), along in zip(self._margins, corner, strict=True))
        size = tuple(from_ticks(side - self._frame.kerf) for side in shape)
        if piece == len(self._pieces):
            self._pieces.append([])
        self._pieces[piece].append(Placement(len(self._items), position, size))
        self._items.append(read)
        self._material = self._material if read.material is None else read.material
        return OnlinePlacement(piece, position, size)

    def layout(self) -> Layout:
        """All that is placed so far, checked, with the items numbered in the order of their arrival."""
        if not self._items:
            raise InputError(say.ONLINE_EMPTY())
        problem = replace(self._problem, items=tuple(self._items))
        loose = Translation(problem, dict.fromkeys(range(len(self._items)), 1), {0: None}, loose=True)
        patterns = [with_cuts(problem, Pattern(0, 1, tuple(self._in_loading_order(piece)))) for piece in self._pieces]
        objective, bound = self._objective(patterns), as_number(loose.objective(volume_bound(loose.job)))
        layout = Layout(
            problem=problem,
            patterns=tuple(patterns),
            unplaced=(),
            objective=objective,
            bound=bound,
            optimal=objective == bound,
            method=self._method.name,
            reason=BY_SIZE(),
        )
        if faults := check(layout):
            raise RuntimeError(
                f"The method {layout.method} made an invalid layout, which is a bug. {faults[0].message}"
            )
        return layout

    def _objective(self, patterns: list[Pattern]) -> float:
        if (axis := self._problem.open_axis) is None:
            return as_number(self._problem.stock_costs[0] * len(patterns))
        return from_ticks(length_in(self._problem, patterns, axis))

    def _in_loading_order(self, piece: list[Placement]) -> list[Placement]:
        """That of their arrival, unless the method may slide a box under an earlier one."""
        return piece if "support" in self._method.honours else sorted(piece, key=lambda placed: placed.position[2:])

    def _empty_job(self) -> Job:
        problem, (stock,) = self._problem, self._problem.stock
        room = UsableSpace(problem, stock)
        size = self._frame.space(room, _ENDLESS)
        terms = self._scales.terms(keys_of(StockTerms), stock)
        bin_ = Bin(size, stock.quantity, blocked=tuple(room.blocked), **terms)
        heavy = Part(((1,) * len(size),), 1, 1, weight=(bin_.max_weight or 0) + 1)  # puts a weight limit in force
        rules = self._scales.terms(keys_of(RuleTerms), problem.rules)
        rules |= {"guillotine": problem.guillotine, "support": problem.rules.support if len(size) == 3 else 0}
        return Job(problem.goal, (bin_,), (heavy,), problem.open_axis, **rules)

    def _part(self, item: Item) -> Part:
        (bin_,) = self._job.bins
        shapes = map(self._frame.shape, replace(self._problem, items=(item,)).orientations[0])
        admitted = tuple(filter(bin_.admits, shapes))
        part = Part(admitted, 1, 1, weight=to_ticks(item.weight), name=item.name, item=len(self._items))
        label = part.label
        if item.quantity != 1:
            raise InputError(say.ONLINE_QUANTITY(item=label, quantity=item.quantity))
        _refuse_rules(item, kept=("material",))
        if len({item.material, self._material} - {None}) > 1:
            raise InputError(say.ONLINE_MATERIAL(item=label, material=item.material, other=self._material))
        if bin_.quantity == 0 or not bin_.takes(part):
            raise InputError(say.ONLINE_MISFIT(item=label))
        if reason := self._method.refusal(replace(self._job, parts=(part,))):
            raise InputError(say.ONLINE_REFUSED(name=self._method.name, reason=reason))
        return part


def _refuse_rules(entry: Item | Stock, kept: Collection[str]) -> None:
    for key in set_keys(type(entry), entry):
        if key.name in RULES and key.name not in kept:
            raise InputError(say.ONLINE_KEY(key=key.name))
