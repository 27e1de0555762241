"""The most valuable single sheet. docs/methods/knapsack.md explains the methods."""

from solver.algorithms.single_sheet import bottom_up, refilling
from solver.algorithms.single_sheet.searches import cut_freely, cut_recursively, fill_sheet, is_plentiful
from solver.search.job import Rule
from solver.search.method import Method

ONE_SHEET_RULES: tuple[Rule, ...] = ("guillotine", "stages", "blocked", "max_weight")

GUILLOTINE_RECURSION = Method(
    name="guillotine_recursion",
    summary="The best guillotine pattern for one sheet with unlimited copies, by recursion on raster points.",
    source="Herz 1972; Scheithauer and Terno 1996",
    search=cut_recursively,
    kinds=["sheet"],
    honours=("guillotine", "stages"),
    guarantee={"sheet": "Optimal among guillotine patterns if copies are unlimited and the table fits the time limit."},
)
GUIDED_BEAM = Method(
    name="guided_beam",
    summary="Beam search over blocks for one sheet, guided and bounded by the guillotine recursion.",
    source="Orthopack, on the recursion of Herz 1972",
    search=fill_sheet,
    kinds=["sheet"],
    honours=ONE_SHEET_RULES,
    seeded=True,
)
CORNER_RECURSION = Method(
    name="corner_recursion",
    summary="Five-block and L-shaped patterns for one sheet with unlimited copies, on top of the guillotine recursion.",
    source="Birgin, Lobato and Morabito 2012",
    search=cut_freely,
    kinds=["sheet"],
    guarantee={"sheet": "No worse than any guillotine pattern if copies are unlimited and the table fits the time."},
)
REFILLING = Method(
    name="guided_beam",
    summary="Fills a part of the best sheet anew.",
    source=GUIDED_BEAM.source,
    search=refilling.search,
    kinds=["sheet"],
    honours=["guillotine"],
    seeded=True,
)
BOTTOM_UP = Method(
    name="guided_beam",
    summary="Joins parts into ever larger rectangles, and keeps those that promise the best sheet.",
    source="Orthopack, after Wang 1983 and Viswanathan and Bagchi 1993",
    search=bottom_up.search,
    kinds=["sheet"],
    honours=["guillotine"],
    seeded=True,
)
METHODS = (GUILLOTINE_RECURSION, GUIDED_BEAM, CORNER_RECURSION)

__all__ = [
    "BOTTOM_UP",
    "CORNER_RECURSION",
    "GUIDED_BEAM",
    "GUILLOTINE_RECURSION",
    "METHODS",
    "ONE_SHEET_RULES",
    "REFILLING",
    "fill_sheet",
    "is_plentiful",
]
