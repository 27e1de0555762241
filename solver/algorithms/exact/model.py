"""The 0-1 model, on CP-SAT. Only the process that solves it imports this file.

There is a variable for each shape at each of its positions in each piece of stock, and no checkpoint may be covered
twice. All arithmetic is in whole numbers, so a proof does not depend on a tolerance.
Source: Cunha and Queiroz, "Estudo de malhas utilizando atualização de itens", section 2.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Iterator

from ortools.sat.python import cp_model

from solver.algorithms.exact.placing import Choice, Placing
from solver.algorithms.exact.questions import Limits, Question, question_for
from solver.search.apart import Tell
from solver.search.best_tracker import BestTracker
from solver.search.job import Box, Fill, Packing, Spot, Vector
from solver.search.method import Step

EXACT_FLOATS = 2**53


def answer(question: Question, limits: Limits, seed: int, tell: Tell) -> None:
    """Tell of each better packing and each proof, and ask again for as long as the answer may be bettered."""
    tracker = BestTracker(question.job)

    def heed(step: Step) -> None:
        tracker.record(step)
        tell(step)

    while not question.excess(limits):
        revision = tracker.revision
        Model(question, heed).solve(seed)
        if tracker.revision == revision or tracker.proven:
            return
        following = question_for(question.job, tracker.incumbent, question.grid, question.enlarge)
        if following.aim == question.aim != "shorter":
            return
        question = following


class Model(cp_model.CpSolverSolutionCallback):
    def __init__(self, question: Question, tell: Tell) -> None:
        super().__init__()
        self.question, self.job, self.tell = question, question.job, tell
        self.model, self.solver = cp_model.CpModel(), cp_model.CpSolver()
        self.spots: list[list[tuple[cp_model.IntVar, Spot]]] = []  # in each piece of stock
        self.counts: list[list[cp_model.IntVar]] = [[] for _ in self.job.parts]
        self.bought = [self._add_piece(placing) for _, placing in question.placings]
        self._add_aim()

    def _add_piece(self, placing: Placing) -> cp_model.IntVar:
        model, bin_, parts = self.model, placing.bin, self.job.parts
        bought, spots, counts = model.new_bool_var(""), [], []
        covering = defaultdict[Vector, list[cp_model.IntVar]](list)
        for choice in placing.choices:
            chosen = []
            for spot, checkpoints in _positions(choice, bin_.blocked):
                chosen.append(model.new_bool_var(""))
                spots.append((chosen[-1], spot))
                for checkpoint in checkpoints:
                    covering[checkpoint].append(chosen[-1])
            counts.append(model.new_int_var(0, min(parts[choice.part].quantity, bin_.volume // choice.volume), ""))
            model.add(cp_model.LinearExpr.sum(chosen) == counts[-1])
            self.counts[choice.part].append(counts[-1])
        for rivals in covering.values():
            model.add_at_most_one([*rivals, ~bought])
        volumes = [choice.volume for choice in placing.choices]
        model.add(cp_model.LinearExpr.weighted_sum(counts, volumes) <= bin_.volume * bought)
        if bin_.max_weight is not None:
            weights = [parts[choice.part].weight for choice in placing.choices]
            model.add(cp_model.LinearExpr.weighted_sum(counts, weights) <= bin_.max_weight)
        self.spots.append(spots)
        return bought

    def _add_aim(self) -> None:
        model, question, job = self.model, self.question, self.job
        placed = [cp_model.LinearExpr.sum(counts) for counts in self.counts]
        for part, count in zip(job.parts, placed, strict=True):
            model.add_linear_constraint(count, 0 if question.aim == "more" else part.quantity, part.quantity)
        bins = [index for index, _ in question.placings]
        if question.aim == "cheaper":
            cost = cp_model.LinearExpr.weighted_sum(self.bought, [job.bins[index].cost for index in bins])
            model.add(cost < question.record)
            model.minimize(cost)
            for piece in range(1, len(bins)):
                if bins[piece] == bins[piece - 1]:
                    model.add_implication(self.bought[piece], self.bought[piece - 1])
            return
        model.add_bool_and(self.bought)
        if question.aim == "more":
            value = cp_model.LinearExpr.weighted_sum(placed, [part.value for part in job.parts])
            model.add(value > question.record)
            model.maximize(value)

    def solve(self, seed: int) -> bool:
        """Whether the search ran to its end, which it does unless another thread calls `solver.stop_search`."""
        solver, question = self.solver, self.question
        solver.parameters.num_workers = 1
        solver.parameters.cp_model_presolve = False  # in OR-Tools 9.15 it can cut off the optimum: see exact.md
        solver.parameters.linearization_level = 2
        solver.parameters.absolute_gap_limit = 0
        solver.parameters.random_seed = seed % 2**31
        solver.parameters.catch_sigint_signal = False
        if question.aim != "shorter":
            solver.best_bound_callback = self._on_bound
        status = solver.solve(self.model, self)
        if status == cp_model.INFEASIBLE:
            self._prove(question.record)
        elif status == cp_model.OPTIMAL and question.aim != "shorter":
            best = self._packing(solver.boolean_value)
            self._prove(best.value(self.job) if question.aim == "more" else best.objective(self.job))
        return status in (cp_model.INFEASIBLE, cp_model.OPTIMAL)

    def on_solution_callback(self) -> None:
        self.tell(self._packing(self.boolean_value))

    def _on_bound(self, bound: float) -> None:
        """The model holds only packings better than the record, so its bound may pass the record but the job's not."""
        record = self.question.record
        if abs(bound) < EXACT_FLOATS:
            self._prove(
                max(math.ceil(bound), record) if self.question.aim == "more" else min(math.floor(bound), record)
            )

    def _prove(self, limit: int) -> None:
        if self.question.grid != "raster":  # raster points can lose the optimum
            self.tell(self.question.proof(limit))

    def _packing(self, is_chosen: Callable[[cp_model.IntVar], bool]) -> Packing:
        fills = []
        for (index, _), spots in zip(self.question.placings, self.spots, strict=True):
            if chosen := [spot for variable, spot in spots if is_chosen(variable)]:
                fills.append(Fill(index, sorted(chosen, key=lambda spot: spot.position[::-1])))
        return Packing(fills)


def _positions(choice: Choice, blocked: tuple[Box, ...]) -> Iterator[tuple[Spot, Iterator[Vector]]]:
    """Each place of a shape that is clear of the blocked regions, and the checkpoints that it covers there."""
    along = [zip(track.starts, track.covered, strict=True) for track in choice.tracks]
    for steps in itertools.product(*along):
        position, covered = zip(*steps, strict=True)
        if not any(_overlaps(position, choice.shape, box) for box in blocked):
            yield Spot(choice.part, position, choice.shape), itertools.product(*covered)


def _overlaps(position: Vector, shape: Vector, box: Box) -> bool:
    return all(box.low[axis] < start + shape[axis] and start < box.high[axis] for axis, start in enumerate(position))
