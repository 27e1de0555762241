"""The ways in which a pass of the beam search can go about a job. No one of them suits every job."""

import math
import random
from collections.abc import Sequence
from typing import NamedTuple

from solver.algorithms.containers.block_index import BlockRanking
from solver.algorithms.containers.bounds import weight_share
from solver.algorithms.containers.boxes import X, Y, Z
from solver.algorithms.containers.cargo import CONTACT_RULES
from solver.algorithms.containers.load_state import Taste
from solver.algorithms.containers.scarcity import most_in_pile
from solver.runtime import Floats, FloatTable
from solver.runtime.arithmetic import power
from solver.search.job import Job, Vector

_MOST_BLOCKS = 10_000
_SOME_WORK, _MUCH_WORK = 15_000, 20_000  # of a pass, for it to be worth building a few mixed blocks, and many
_FEW_OF_EACH = 6  # with fewer boxes to a part, blocks must be mixed to be large
_LOOSE_FILL = 0.98
_TIGHT_FILL = 0.99
_ROOMY = 0.9  # cargo that takes less of the volume may all fit, and is then best packed against the far wall
_ROOM_TO_SLIDE = 0.7
_TALL = 0.75  # the height of a pallet load, at least, for its longer side
_IN_WALLS = Taste(close=40, outreach=0.4, levelling=0.0, cap_height=0, uncapped=0.0, patience=40, thorough=False)
_UPWARD = _IN_WALLS._replace(close=15, outreach=0.5, patience=150)
_LEVELLING = 0.15
_HASTE, _UPWARD_HASTE = -0.5, 0.0
_SLOPE, _UPWARD_SLOPE = 2, 8
_MOST_CAPS = 4
_MOST_CAP_WORTH = 4.0
_CAP_POWER = 3.0
_UNCAPPED_POWER = 4.0
_WEAK_DISCOUNT = 0.8
_CLASS_BIAS = 2.0
_FLOOR_BIAS = 8.0
_WEIGHT_POWER = 0.7
_PILES_DIFFER = CONTACT_RULES | {"drop"}
_PLACE_MATTERS = frozenset({"blocked", "balance", "axles", "interlock"})  # the nearest corner may be the wrong one


class Style(NamedTuple):
    blocks: int = 0  # at most so many grids and so many mixed blocks; 0 for a few grids alone
    least_fill: float = 0.98  # of a mixed block
    thrift: float = 2.0  # how much value for room counts against size
    drop_bias: float = 3.0  # how much a block gains on those of the stop before
    from_far_wall: bool = True  # else from every corner, which is denser but leaves the gaps in the middle
    thorough: bool = False
    in_lanes: bool = False  # keeps out of line with the blocked regions, so that the load can slide past them
    level_first: bool = True  # a pallet rises evenly, and not from its corners


def share_of_room(job: Job) -> float:
    return job.total_volume / job.bins[0].volume


def is_built_upward(job: Job) -> bool:
    """Whether the load is best built layer on layer, as on a pallet, and not in walls."""
    size = job.bins[0].size
    is_tall = job.open_axis == Z or (job.open_axis is None and size[Z] >= _TALL * max(size[:Z]))
    return job.support > 0 and is_tall


def style_for(job: Job, turn: int, work: float, chance: random.Random | None) -> Style:
    """The style for a pass of about so much work: the usual best, or with `chance` some other."""
    is_varied = job.piece_count < _FEW_OF_EACH * len(job.parts)
    is_roomy = share_of_room(job) < _ROOMY and not is_built_upward(job)
    slides = bool(job.rules & {"balance", "axles"})
    style = Style(
        blocks=_MOST_BLOCKS if work > _MUCH_WORK else _MOST_BLOCKS // 10 if is_varied or work > _SOME_WORK else 0,
        least_fill=_LOOSE_FILL if is_varied else _TIGHT_FILL,
        from_far_wall=(is_roomy or slides) and turn % 2 == 1,
        in_lanes=slides and "blocked" in job.rules and share_of_room(job) < _ROOM_TO_SLIDE and turn % 6 in (1, 3),
    )
    if chance is None:
        return style
    return style._replace(
        least_fill=chance.choice([style.least_fill, style.least_fill, 1.0, 0.97]),
        thrift=chance.choice([1.0, 2.0, 4.0]),
        drop_bias=chance.choice([2.0, 3.0, 10.0]),
        from_far_wall=style.from_far_wall or chance.random() < 0.1,
        level_first=not job.rules & _PILES_DIFFER or chance.random() < 0.5,
        thorough=bool(job.rules & _PLACE_MATTERS) and chance.random() < 0.7,
    )


class _Caps(NamedTuple):
    """The boxes that take no load, and so must cap the piles of the others."""

    shapes: list[Vector]
    worth: float  # of a layer of them, against a container full of the others


def _caps_of(job: Job) -> _Caps:
    caps = [part for part in job.parts if most_in_pile(part) == 1 and not part.floor_only]
    others = [part for part in job.parts if most_in_pile(part) != 1]
    if not caps or not any(part.value for part in others) or job.support == 0:
        return _Caps([], 0.0)
    length, width, height = job.bins[0].size
    caps = sorted(caps, key=lambda part: -part.value * part.quantity)[:_MOST_CAPS]
    bases = sum(part.shapes[0][X] * part.shapes[0][Y] * part.quantity for part in caps)
    layer = sum(part.value * part.quantity for part in caps) * min(1, length * width / bases)
    volume = sum(part.volume * part.quantity for part in others)
    load = sum(part.value * part.quantity for part in others) * min(1, length * width * height / volume)
    return _Caps([shape for part in caps for shape in part.shapes], min(layer / load, _MOST_CAP_WORTH))


def taste_of(job: Job, style: Style) -> Taste:
    taste, caps = _UPWARD if is_built_upward(job) else _IN_WALLS, _caps_of(job)
    lowest_cap = min((shape[Z] for shape in caps.shapes), default=0)
    taste = taste._replace(cap_height=lowest_cap, uncapped=1 - power(1 + caps.worth, -_UNCAPPED_POWER))
    return taste._replace(levelling=_LEVELLING if job.support_gap else taste.levelling, thorough=style.thorough)


def varied(taste: Taste, chance: random.Random) -> Taste:
    return taste._replace(
        close=chance.randint(6, 30), outreach=chance.uniform(0.2, 0.8), levelling=chance.uniform(0, 0.4)
    )


def ranking_of(job: Job, style: Style, *, heavy_first: bool = False) -> BlockRanking:
    parts, container = job.parts, job.bins[0]
    share = weight_share(job, container)
    weight = sum(part.weight * part.quantity for part in parts)
    by_drop = _urgencies([part.drop for part in parts], style.drop_bias)
    by_class = _urgencies([part.stack_class for part in parts], _CLASS_BIAS)
    by_weight = [power(part.weight + 1.0, _WEIGHT_POWER) if heavy_first else 1.0 for part in parts]
    by_floor = _urgencies([part.floor_only for part in parts], _FLOOR_BIAS)
    caps, reach = _caps_of(job), 1 - math.sqrt(job.support)
    by_strength = _by_strength(job, style)
    return BlockRanking(
        volume_price=(1 - share) / container.volume,
        weight_price=share / (container.max_weight or 1),
        thrift=style.thrift,
        haste=_UPWARD_HASTE if is_built_upward(job) else _HASTE,
        density=(weight or 1e-9) / sum(part.volume * part.quantity for part in parts),
        urgency=Floats.of(map(math.prod, zip(by_drop, by_class, by_weight, by_floor, by_strength, strict=True))),
        caps=FloatTable.of([(x, y, reach * x, reach * y) for x, y, _ in caps.shapes]),
        cap_worth=caps.worth,
        cap_power=_CAP_POWER,
    )


def _by_strength(job: Job, style: Style) -> list[float]:
    """A weak box that is dear still belongs near the top, so most of what its price adds to its merit is taken back."""
    worth = job.total_value / job.total_volume or 1
    return [
        power(max(part.value / part.volume / worth, 1.0), -_WEAK_DISCOUNT * style.thrift) if most_in_pile(part) else 1.0
        for part in job.parts
    ]


def _urgencies(ranks: Sequence[int | None], bias: float) -> list[float]:
    """The higher a rank, the sooner its boxes go in. Those without one go in the middle."""
    order = sorted({rank for rank in ranks if rank is not None}, reverse=True)
    bias = min(bias, 2 ** (60 / max(len(order), 1)))
    urgency: dict[int | None, float] = {rank: bias**-place for place, rank in enumerate(order)}
    return [urgency.get(rank, bias ** (-len(order) / 2)) for rank in ranks]


def anchoring(job: Job, style: Style) -> tuple[int, Vector]:
    """The axes that are loaded from both ends, as bits, and how much a step along each axis delays a space."""
    if style.from_far_wall or "drop" in job.rules:
        axes = {Y} - {job.open_axis}
    else:
        axes = {X, Y} if job.support > 0 or job.rules & CONTACT_RULES else {X, Y, Z}
    slope = _UPWARD_SLOPE if is_built_upward(job) and style.level_first else _SLOPE if job.support > 0 else 1
    return sum(1 << axis for axis in axes), (1, 1, slope)
