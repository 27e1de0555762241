"""The sets, each with its time limit, its figure, and the same figure for the published results."""

import json
import math
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from benchmarks.sets import posing
from benchmarks.sets.posing import Document, plain
from solver import Layout

Runs = Sequence[tuple[Document, Layout]]

HALVES = {"tuning": slice(0, None, 2), "reporting": slice(1, None, 2), "both": slice(None)}


class Set(NamedTuple):
    title: str
    files: tuple[str, ...]
    seconds: float
    pose: Callable[[Document], Document]
    figure: Callable[[Runs], str]
    known: Callable[[Sequence[Document]], str] = lambda instances: ""
    takes: Callable[[Document], object] = lambda instance: True

    def instances(self, data: Path) -> list[Document]:
        lines = (line for file in self.files for line in (data / f"{file}.jsonl").read_text().splitlines())
        return list(filter(self.takes, map(json.loads, lines)))

    def sample(self, data: Path, half: str, most: int | None) -> list[Document]:
        """Evenly spread."""
        instances = self.instances(data)[HALVES[half]]
        count = min(most or len(instances), len(instances))
        return [instances[(2 * rank + 1) * len(instances) // (2 * count)] for rank in range(count)]


def _volume(layout: Layout) -> float:
    return sum(math.prod(layout.problem.items[item].size) * count for item, count in layout.placed().items())


def _pieces(noun: str) -> Callable[[Runs], str]:
    return lambda runs: f"{sum(sum(layout.stock_used().values()) for _, layout in runs):,} {noun}"


def _known_total(name: str) -> Callable[[Sequence[Document]], str]:
    return lambda instances: f"{sum(instance['best'][name] for instance in instances):,}"


def _optima(name: str) -> Callable[[Runs], str]:
    return lambda runs: f"{sum(layout.objective <= instance['best'][name] for instance, layout in runs)} optimal"


def _excess(name: str) -> Callable[[Runs], str]:
    return lambda runs: f"{fmean(layout.objective / i['best'][name] - 1 for i, layout in runs):+.2%} on the best known"


def _shortfall(runs: Runs) -> str:
    """Passing a weak record earns nothing."""
    shares = (max(0, 1 - layout.objective / instance["best"]["oriented_guillotine"]) for instance, layout in runs)
    return f"{fmean(shares):.2%} below the best known"


def _container_fill(runs: Runs) -> str:
    return f"{fmean(layout.objective / math.prod(instance['stock']) for instance, layout in runs):.2%} full"


def _known_container_fill(loads: Sequence[Document]) -> str:
    return f"{fmean(load['best']['volume_no_support'] / math.prod(load['stock']) for load in loads):.2%}"


def _glass_waste(runs: Runs) -> str:
    waste = sum(layout.objective * math.prod(posing.GLASS_PLATE) - _volume(layout) for _, layout in runs)
    return f"{waste / 1e6:,.1f} m² of waste"


def _known_glass_waste(orders: Sequence[Document]) -> str:
    best, winner = (sum(order["best"][name] for order in orders) / 1e6 for name in ("waste", "waste_libralesso_180s"))
    return f"{best:,.1f}; the winning method leaves {winner:,.1f} in 180 s"


def _compactness(runs: Runs) -> str:
    """A load's volume over its deck times its height."""

    def of(layout: Layout) -> float:
        deck = math.prod(side or 0 for side in layout.problem.stock[0].size[:2])
        volumes = [sum(math.prod(box.size) for box in pattern.placements) for pattern in layout.patterns]
        heights = [max(box.position[2] + box.size[2] for box in pattern.placements) for pattern in layout.patterns]
        shares = [volume / (deck * height) for volume, height in zip(volumes, heights, strict=True)]
        return fmean(shares, [pattern.repeat for pattern in layout.patterns])

    return f"{fmean(of(layout) for _, layout in runs):.1%} compact"


def _first_five(load: Document) -> bool:
    return int(load["name"].partition("_")[2]) <= 5


_SHEETS, _ROLL = partial(plain, goal="least_stock"), partial(plain, goal="least_length", rotate=False)
_FILLED, _PALLETS = partial(plain, goal="most_value"), partial(plain, goal="least_stock", support=0.7)

# fmt: off
SETS = {
    "glass": Set(
        "Saint-Gobain's glass orders, with every rule of the ROADEF/EURO 2018 challenge", ("bins2d/glass",), 20,
        posing.glass, _glass_waste, _known_glass_waste,
    ),
    "setups": Set(
        "A fibre mill's orders (Umetani, Yagiura and Ibaraki), where a pattern costs as much as a roll",
        ("bins1d/fibre",), 3, lambda order: _SHEETS(order) | {"costs": {"pattern": 1}},
        lambda runs: f"{sum(layout.objective for _, layout in runs):,g} rolls and patterns",
        lambda orders: f"{sum(o['computed']['rolls'] + o['computed']['patterns'] for o in orders):,}"
        " by the best of 1,000 sequential runs",
    ),
    "sheet_sizes": Set(
        "Several sheet sizes (Ortmann, Ntene and van Vuuren)", ("bins2d/sizes_ortmann",), 2, posing.sheet_sizes,
        lambda runs: f"{fmean(_volume(layout) / layout.objective for _, layout in runs):.2%} full",
        lambda _: "95.24% on the whole set, by GDRR in 600 s on 8 threads",
    ),
    "pallets_mixed": Set(
        "A food distributor's pallets (Ananno and Ribeiro), 70% support, half interlocked", ("bins3d/pallets_ananno",),
        2, partial(_PALLETS, support_gap=5, interlock=0.5), _pieces("pallets"),
        lambda orders: f"{_known_total('pallets')(orders)}; volume bound {sum(o['volume_bound'] for o in orders)}",
    ),
    "pallets_compact": Set(
        "A warehouse's pallets (Libè), 70% support", ("bins3d/pallets_polimi",), 5, _PALLETS,
        lambda runs: f"{_pieces('pallets')(runs)}, {_compactness(runs)}",
        lambda orders: f"{_known_total('pallets')(orders)}, {fmean(o['best']['cage_ratio'] for o in orders):.1f}%",
    ),
    "pallets_height": Set(
        "Grocery orders on one pallet (Straple), 70% support", ("bins3d/pallets_straple",), 2,
        partial(_PALLETS, goal="least_length"), _compactness,
    ),
    "trucks": Set(
        "Renault's truck loads, with axles and stops: the length", ("bins3d/trucks_renault",), 2, posing.truck,
        _excess("loaded_length"),
    ),
    "parcels": Set(
        "A shop's parcels (BoxPacker's tests)", ("bins3d/parcels",), 0.05, posing.parcel,
        lambda runs: f"{_pieces('cartons')(runs)}, in {1000 * fmean(run[1].seconds for run in runs):.0f} ms an order",
        _known_total("boxes_any"),
    ),
    "sheets": Set(
        "Class instances (Berkey and Wang; Martello and Vigo), rotated, guillotine", ("bins2d/class",), 2,
        partial(_SHEETS, guillotine=True), _pieces("sheets"), _known_total("rotated_guillotine_3stage"),
    ),
    "sheets_free": Set(
        "Class instances with free cuts", ("bins2d/class",), 2, _SHEETS, _pieces("sheets"),
        _known_total("rotated_free"),
    ),
    "furniture": Set(
        "Furniture orders (Macedo and others)", ("bins2d/furniture_a",), 5,
        partial(_SHEETS, rotate=False, guillotine=True), _optima("oriented_guillotine"), takes=lambda i: i["best"],
    ),
    "large": Set(
        "Lists of 5,000 random parts, guillotine", ("bins2d/large",), 5, partial(_SHEETS, guillotine=True),
        lambda runs: f"{_pieces('sheets')(runs)}, with a bound of {sum(layout.bound for _, layout in runs):g}",
    ),
    "rolls": Set(
        "Rolls (Hopper and Turton; Burke; Jakobs)", ("strip/hopper_turton_c", "strip/burke_n", "strip/jakobs"), 5,
        _ROLL, _excess("oriented_free"),
    ),
    "rolls_guillotine": Set(
        "Guillotine rolls (Hopper's T)", ("strip/hopper_t",), 5, partial(_ROLL, guillotine=True),
        _excess("oriented_free"),
    ),
    "bars": Set(
        "Bars (Falkenauer; Scholl; Schoenfield)",
        ("bins1d/falkenauer_u", "bins1d/falkenauer_t", "bins1d/scholl_hard", "bins1d/hard28"), 5, _SHEETS,
        _optima("bins"),
    ),
    "best_sheet": Set(
        "The most valuable guillotine sheet, unlimited copies",
        tuple(f"knapsack2d/{name}" for name in ("gcut", "apt", "uu", "uw", "b")), 15,
        partial(_FILLED, rotate=False, guillotine=True),
        lambda runs: f"{sum(layout.optimal for _, layout in runs)} proven optimal", takes=lambda i: "computed" in i,
    ),
    "best_sheet_limited": Set(
        "The most valuable guillotine sheet, limited copies",
        tuple(f"knapsack2d/{name}" for name in ("velasco_uchoa", "cu", "cw", "okp")), 2,
        partial(_FILLED, rotate=False, guillotine=True), _shortfall, takes=lambda i: i["best"],
    ),
    "container": Set(
        "BR1 to BR15, the first five of each, no support rule", ("container3d/br",), 5, partial(_FILLED, support=0),
        _container_fill, _known_container_fill, _first_five,
    ),
    "container_supported": Set(
        "BR1 to BR15 with every box fully supported", ("container3d/br",), 5, _FILLED, _container_fill,
        takes=_first_five,
    ),
    "containers": Set(
        "Shipments (Ivancic, Mathur and Mohanty)", ("bins3d/ivancic",), 5, partial(_SHEETS, support=0),
        _pieces("containers"),
    ),
}
# fmt: on
