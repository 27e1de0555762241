"""Says why a layout's bound holds: by the plainest argument that reaches it, or else in its prover's own words."""

import math
from dataclasses import replace
from fractions import Fraction

from solver.messages import reasons as say
from solver.model.layout import Layout
from solver.model.measures import as_number
from solver.reports.names import counted, item_name, item_noun, stock_noun
from solver.reports.notation import format_length, format_number
from solver.search.job import Job
from solver.search.volume import fractional_knapsack, room_in, value_ceiling, volume_bound, with_running_costs
from solver.translation.batch_search import BatchSearch
from solver.translation.to_job import Translation


def explained(layout: Layout, searches: list[BatchSearch]) -> Layout:
    return replace(layout, reason=_reason(layout, [search for search in searches if search.tracker.job.parts]))


def _reason(layout: Layout, searches: list[BatchSearch]) -> str:
    problem = layout.problem
    if not searches:
        return say.NOTHING_FITS()
    if not layout.patterns and problem.goal != "most_value":
        return say.NOTHING()
    bounds = [search.proven_bound() for search in searches]
    if None in bounds or as_number(sum(filter(None, bounds), Fraction())) != layout.bound:
        return say.BY_SIZE()
    reasons = {search.batch.kin.material: _of_batch(layout, search) for search in searches}
    if len(searches) == 1:
        return reasons.popitem()[1]
    if None in reasons or len(reasons) < len(searches):
        return say.EACH_BATCH()
    each = (say.OF_MATERIAL(material=material, reason=reason) for material, reason in reasons.items())
    return "\n".join([say.EACH_MATERIAL(), *each])


def _of_batch(layout: Layout, search: BatchSearch) -> str:
    translation, incumbent = search.translation, search.tracker.incumbent
    argument = {"least_stock": _least_stock, "least_length": _least_length, "most_value": _most_value}
    goal, job = layout.problem.goal, translation.job
    bound = min(incumbent.bound, incumbent.ceiling) if goal == "most_value" else incumbent.bound
    if plain := argument[goal](translation, _with_whole_sides(translation), bound):
        return plain
    return say.GAPS() if volume_bound(job) == bound else search.tracker.reason or say.SEARCHED()


def _sides_of(translation: Translation, rank: int) -> list[Fraction]:
    """Of a bin, with the remainder that the job leaves off because no item could use it."""
    frame, size = translation.frame, translation.job.bins[rank].size
    lows, highs = frame.extent(translation.rooms[translation.stock[rank]])
    ticks = frame.turned([high - low + frame.kerf for low, high in zip(lows, highs, strict=True)])
    return [
        Fraction(size[axis]) if axis == translation.job.open_axis else Fraction(side, frame.unit)
        for axis, side in enumerate(ticks)
    ]


def _with_whole_sides(translation: Translation) -> Job:
    """That remainder is waste, so an argument that speaks of no waste must hold with it."""
    job = translation.job
    sizes = (tuple(map(math.ceil, _sides_of(translation, rank))) for rank in range(len(job.bins)))
    return replace(job, bins=tuple(replace(bin_, size=size) for bin_, size in zip(job.bins, sizes, strict=True)))


def _least_stock(translation: Translation, job: Job, bound: int) -> str | None:
    bin_ = job.bins[0]
    count = -(-(bound - job.costs.pattern) // bin_.cost) if bin_.cost else 0
    if len(job.bins) > 1 or not count or with_running_costs(job, count * bin_.cost) != bound:
        return say.FILL_COST() if volume_bound(job) >= bound else None
    least = counted(count, stock_noun(translation.problem))
    if count == 1:
        return say.ONE_PIECE(least=least)
    payloads = Fraction(sum(part.weight * part.quantity for part in job.parts), bin_.max_weight or 1)
    if bin_.max_weight and payloads > count - 1:
        return say.WEIGHT(share=_rounded_up(payloads), least=least)
    room = math.prod(_sides_of(translation, 0)) - (bin_.volume - room_in(bin_))
    if (pieces := job.total_volume / Fraction(room)) > count - 1:
        problem = translation.problem
        is_sawn = problem.rules.kerf or any(map(any, problem.trims(problem.stock[translation.stock[0]])))
        return (say.FILL_WITH_KERF if is_sawn else say.FILL)(share=_rounded_up(pieces), least=least)
    return say.OVER_HALF[job.dimensions - 1](count=large) if (large := _over_half(translation.job)) >= count else None


def _over_half(job: Job) -> int:
    bin_ = job.bins[0]
    return sum(
        part.quantity
        for part in job.parts
        if all(
            2 * side > room
            for shape in filter(bin_.admits, part.shapes)
            for side, room in zip(shape, bin_.size, strict=True)
        )
    )


def _least_length(translation: Translation, job: Job, bound: int) -> str | None:
    problem, axis = translation.problem, job.open_axis or 0
    least = format_length(as_number(translation.objective(bound)), problem)
    for part, items in zip(job.parts, translation.items, strict=True):
        if min(shape[axis] for shape in part.shapes) >= bound:
            return say.LONGEST(name=item_name(problem, items[0]), least=least)
    return say.FILL_LENGTH(least=least) if volume_bound(job) >= bound else None


def _most_value(translation: Translation, job: Job, bound: int) -> str | None:
    problem = translation.problem
    is_all = all(problem.items[index].quantity == count for index, count in translation.quantities.items())
    if is_all and bound >= job.total_value:
        return say.NO_MORE()
    more = (problem.items[items[0]].quantity != translation.quantities[items[0]] for items in translation.items)
    parts = (
        replace(part, quantity=2 * part.quantity + 1) if cut else part
        for part, cut in zip(job.parts, more, strict=True)
    )
    job = replace(job, parts=tuple(parts))  # a job asks for no more of a part than its stock could take
    if value_ceiling(job) > bound:
        return None
    values = {part.value for part in job.parts}
    most = counted(bound // max(values), item_noun(problem)) if len(values) == 1 and all(values) else None
    if all(bin_.max_weight is not None for bin_ in job.bins):
        payload = sum((bin_.max_weight or 0) * (bin_.quantity or 0) for bin_ in job.bins)
        by_weight, _ = fractional_knapsack(job.parts, [part.weight for part in job.parts], payload)
        if by_weight < bound + (math.gcd(*values) or 1):
            return say.PAYLOAD_COUNT(most=most) if most else say.PAYLOAD()
    return say.FILL_MOST_COUNT(most=most) if most else say.FILL_MOST()


def _rounded_up(share: Fraction) -> str:
    """So that a little over six never reads as six."""
    return format_number(math.ceil(100 * share) / 100, 2)
