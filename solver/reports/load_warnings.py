"""What a loader would object to in a load that keeps every rule. A limit that the user has set is not questioned."""

from collections.abc import Iterator
from typing import NamedTuple

from solver.checking.faults import PatternView
from solver.checking.stacking import contacts_of
from solver.messages import Message
from solver.messages import loading as words
from solver.model.layout import Layout, Pattern
from solver.model.measures import to_ticks
from solver.reports.loading import LoadFacts, load_facts, piece_name, stages_of
from solver.reports.names import is_vehicle, item_name, stock_noun
from solver.reports.notation import format_rounded_length, format_rounded_weight, format_share, format_weight
from solver.search.load_preference import MUCH_HEAVIER, NEAR_CENTRE, PART_LOAD

LEAST_SUPPORT = 0.5
NEAR_CENTRE_OF_PALLET = 0.15  # of a side. It is carried on two forks, not on springs
HIGH_CENTRE = 0.6  # of the load's height

_Finding = tuple[Message, tuple[int, ...]]


class LoadWarning(NamedTuple):
    """A remark on one pattern of one stage, with the indexes of the placements that it is about, if any."""

    code: str
    message: str
    stage: int
    pattern: int
    placements: tuple[int, ...] = ()


def load_warnings(layout: Layout) -> list[LoadWarning]:
    """Those of every stage, the last stage first. A flat layout has none."""
    stages = stages_of(layout) if layout.problem.dimensions == 3 else []
    is_alone = sum(len(stage.patterns) for stage in stages) == 1
    return [
        LoadWarning(
            message.code.split(".")[1],
            message if is_alone else words.WARNING_ABOUT(piece=piece_name(stage, index), warning=message),
            number,
            index,
            placements,
        )
        for number, stage in reversed(list(enumerate(stages)))
        for index in range(len(stage.patterns))
        for message, placements in (*_stacking(stage, index), *_riding(stage, stage.patterns[index]))
    ]


def _stacking(layout: Layout, index: int) -> Iterator[_Finding]:
    problem, boxes = layout.problem, layout.patterns[index].placements
    items = [problem.items[box.item] for box in boxes]
    weights = {item.weight for item in items if item.weight} or {1}
    if max(weights) <= MUCH_HEAVIER * min(weights) and problem.rules.support >= LEAST_SUPPORT:
        return
    contacts = contacts_of(PatternView(layout, index))
    crushing = [
        (items[upper].weight / items[lower].weight, upper, lower)
        for upper, below in enumerate(contacts)
        for lower in below
        if items[lower].max_load is None and items[upper].weight > MUCH_HEAVIER * items[lower].weight > 0
    ]
    if crushing:
        (_, upper, lower), crushers = max(crushing), sorted({upper for _, upper, _ in crushing})
        message = words.HEAVY_ON_LIGHT(
            count=len(crushers),
            upper=item_name(problem, boxes[upper].item),
            upper_weight=format_weight(items[upper].weight, problem),
            lower=item_name(problem, boxes[lower].item),
            lower_weight=format_weight(items[lower].weight, problem),
        )
        yield message, tuple(crushers)
    shares = {
        place: sum(contacts[place].values()) / (to_ticks(box.size[0]) * to_ticks(box.size[1]))
        for place, box in enumerate(boxes)
        if box.position[2]
    }
    if perched := tuple(place for place, share in shares.items() if share < LEAST_SUPPORT):
        worst = min(perched, key=shares.__getitem__)
        name = item_name(problem, boxes[worst].item)
        yield words.POORLY_SUPPORTED(count=len(perched), box=name, share=format_share(shares[worst])), perched


def _riding(layout: Layout, pattern: Pattern) -> Iterator[_Finding]:
    problem, facts, stock = layout.problem, load_facts(layout, pattern), layout.problem.stock[pattern.stock]
    corners = [box.position for box in pattern.placements] + [region.position for region in stock.blocked]
    gap = min(corners)[0] - problem.trims(stock)[0][0]
    if stock_noun(problem) == "truck" and gap > NEAR_CENTRE * (stock.size[0] or facts.length_used):
        yield words.LOOSE(distance=format_rounded_length(gap, problem)), ()
    if not facts.weight or stock_noun(problem) == "carton":
        return
    allowed = NEAR_CENTRE if is_vehicle(problem) else NEAR_CENTRE_OF_PALLET
    for axis, (offset, side) in enumerate(zip(facts.off_centre, stock.size, strict=False)):
        if side and abs(offset) > allowed * side and _should_be_central(layout, pattern, facts, axis):
            distance = format_rounded_length(abs(offset), problem)
            yield words.OFF_CENTRE[axis](distance=distance, share=format_share(abs(offset) / side)), ()
    up, narrowest = facts.centre_of_gravity[2], min(side or facts.length_used for side in stock.size[:2])
    if up > HIGH_CENTRE * facts.height and 2 * up > narrowest:
        height, whole = (format_rounded_length(length, problem) for length in (up, facts.height))
        yield words.TOP_HEAVY(height=height, whole=whole), ()
    for name, axle in zip(words.AXLES, facts.axles, strict=False):
        if -axle.load > NEAR_CENTRE * axle.limit:
            yield words.AXLE_LIFTED(axle=name(), weight=format_rounded_weight(-axle.load, problem)), ()


def _should_be_central(layout: Layout, pattern: Pattern, facts: LoadFacts, axis: int) -> bool:
    problem, stock = layout.problem, layout.problem.stock[pattern.stock]
    if problem.rules.balance is not None:
        return False
    return bool(axis) or not (
        is_vehicle(problem) and (stock.axles or facts.weight <= PART_LOAD * (stock.max_weight or 0))
    )
