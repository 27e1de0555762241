"""Searches on the cut tree, which obey every rule at the saw as they build. See docs/methods/saw.md."""

from collections.abc import Iterator

from solver.algorithms.common.patterns.runs import cut_in_runs
from solver.algorithms.cut_trees import offcuts_first, polish, rolls, whole_order, windows
from solver.algorithms.cut_trees.cutter import Cutter
from solver.algorithms.cut_trees.relaxing import lent_turns
from solver.search.job import Job, Kind, Rule
from solver.search.method import Method, Run, Step

SAW_RULES: frozenset[Rule] = frozenset(
    {"first_cut", "final_cut", "strip_widths", "min_waste", "cuts_avoid_blocked", "stock_in_order", "book"}
    | {"sequence", "match", "group", "max_per_stock", "costs.pattern", "costs.cut", "costs.remnant"}
)
_RULES = SAW_RULES | {"guillotine", "stages", "blocked", "max_weight", "stock_sizes", "stock_quantity"}
_PIECES_OF_STOCK: tuple[Kind, ...] = ("bars", "bar", "sheets", "sheet")


def _beam_search(job: Job, run: Run) -> Iterator[Step]:
    return whole_order.search(job, run) if job.open_axis is None else rolls.search(job, run)


def _runs(job: Job, run: Run) -> Iterator[Step]:
    return cut_in_runs(job, run, Cutter(job, run))


TREE_BEAM = Method(
    name="tree_beam",
    summary="Builds the plan in the order in which parts leave the saw, with ever wider beams, under every rule there.",
    source="Libralesso and Fontan 2021",
    search=_beam_search,
    kinds=(*_PIECES_OF_STOCK, "line", "strip"),
    honours=_RULES,
)
PATTERN_RUNS = Method(
    name="pattern_runs",
    summary="Makes each pattern for a number of repeats, and weighs its stock against its set-up and its cuts.",
    source="After Haessler 1975, and Cui, Zhong and Yao 2015",
    search=_runs,
    kinds=_PIECES_OF_STOCK,
    honours=_RULES,
    seeded=True,
)
TREE_WINDOWS = Method(
    name="tree_beam",
    summary="Cuts a few sheets of the best plan anew.",
    source=TREE_BEAM.source,
    search=windows.search,
    kinds=_PIECES_OF_STOCK,
    honours=_RULES,
    seeded=True,
)
FEWER_CUTS = Method(
    name="polish",
    summary="At equal cost, cuts sheets anew for fewer cuts and a larger offcut.",
    source=TREE_BEAM.source,
    search=polish.search,
    kinds=["sheets"],
    honours=_RULES,
)
OFFCUTS_FIRST = Method(
    name="polish",
    summary="At equal cost, cuts from offcuts what it can.",
    source=TREE_BEAM.source,
    search=offcuts_first.search,
    kinds=("bars", "sheets"),
    honours=_RULES,
)
METHODS = (TREE_BEAM, PATTERN_RUNS)

__all__ = [
    "FEWER_CUTS",
    "METHODS",
    "OFFCUTS_FIRST",
    "PATTERN_RUNS",
    "SAW_RULES",
    "TREE_BEAM",
    "TREE_WINDOWS",
    "Cutter",
    "lent_turns",
]
