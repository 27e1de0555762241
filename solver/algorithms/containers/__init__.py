"""Containers, trucks and mixed pallets. docs/methods/containers.md has the ideas."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from solver.algorithms.common.patterns import priced_methods
from solver.algorithms.common.patterns.runs import cut_in_runs
from solver.algorithms.containers.bounds import CAPACITY
from solver.algorithms.containers.cargo import RULES
from solver.algorithms.containers.carton_choice import choose_carton
from solver.algorithms.containers.floor_loading import floor_refusal
from solver.algorithms.containers.merging import merge_loads
from solver.algorithms.containers.one_container import load_by_beam, load_by_floor
from solver.algorithms.containers.pooling import pooled
from solver.algorithms.containers.shortlist import ScarcityPricer, ShortlistPricer
from solver.algorithms.containers.slabs import as_slabs
from solver.algorithms.containers.tidying import tidy
from solver.messages import containers as say
from solver.search.job import Job, Kind
from solver.search.method import Method, Run, Step

_SEVERAL = RULES | {"stock_sizes", "stock_quantity"}


def _load_in_runs(job: Job, run: Run) -> Iterator[Step]:
    return cut_in_runs(job, run, ScarcityPricer(job, run))


BEAM_SEARCH = Method(
    name="beam_search",
    summary=say.BEAM_SEARCH(),
    source="Araya and Riff; Araya, Guerrero and Nuñez",
    search=pooled(load_by_beam),
    kinds=("container", "strip3d"),
    honours=RULES,
    seeded=True,
)

FLAT_BEAM_SEARCH = replace(
    BEAM_SEARCH, search=partial(as_slabs, load_by_beam), kinds=("sheet", "strip"), honours=("blocked", "max_weight")
)

FLOOR_LOADING = Method(
    name="floor_loading",
    summary=say.FLOOR_LOADING(),
    source="Orthopack",
    search=load_by_floor,
    kinds=("container", "strip3d"),
    honours=RULES,
    refusal=floor_refusal,
    seeded=True,
)

CARTON_CHOICE = Method(
    name="carton_choice",
    summary=say.CARTON_CHOICE(),
    source="Orthopack",
    search=pooled(choose_carton),
    kinds=["containers"],
    honours=_SEVERAL | {"costs.pattern"},
)

MERGING = Method(
    name="load_merging",
    summary=say.MERGING(),
    source="Orthopack",
    search=pooled(merge_loads),
    kinds=["containers"],
    honours=_SEVERAL | {"costs.pattern"},
    seeded=True,
)

IN_RUNS = Method(
    name="loading_in_runs",
    summary=say.IN_RUNS(),
    source="Haessler; Cui, Zhong and Yao",
    search=_load_in_runs,
    kinds=("containers", "container"),
    honours=_SEVERAL | {"costs.pattern", "stock_in_order"},
    seeded=True,
)

TIDYING = Method(
    name="tidying",
    summary=say.TIDYING(),
    source="Orthopack",
    search=tidy,
    kinds=("container", "containers", "strip3d"),
    honours=_SEVERAL | {"costs.pattern", "stock_in_order"},
)

_KINDS: tuple[Kind, ...] = ("containers", "container")
_CORRECTING = priced_methods(ScarcityPricer, _KINDS, RULES).value_correction
_GENERATING = priced_methods(ShortlistPricer, _KINDS, RULES - {"axles", "interlock", "group"}).column_generation
VALUE_CORRECTION = replace(_CORRECTING, search=pooled(_CORRECTING.search))
COLUMN_GENERATION = replace(_GENERATING, search=pooled(_GENERATING.search))

METHODS = (BEAM_SEARCH, FLAT_BEAM_SEARCH, FLOOR_LOADING, VALUE_CORRECTION, COLUMN_GENERATION, IN_RUNS)

__all__ = [
    "BEAM_SEARCH",
    "CAPACITY",
    "CARTON_CHOICE",
    "COLUMN_GENERATION",
    "FLAT_BEAM_SEARCH",
    "FLOOR_LOADING",
    "IN_RUNS",
    "MERGING",
    "METHODS",
    "TIDYING",
    "VALUE_CORRECTION",
]
