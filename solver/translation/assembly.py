"""Puts the batches' results together as one layout, with a bound that holds for the problem as posed."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from solver.messages import solving as say
from solver.messages.reasons import BY_SIZE
from solver.model.cut_finding import with_cuts
from solver.model.layout import Layout, Pattern, Unplaced
from solver.model.measures import as_number, from_ticks
from solver.model.problem import Problem
from solver.runtime import current_engine
from solver.search.volume import volume_bound
from solver.translation.batch_search import BatchSearch
from solver.translation.batches import Batching
from solver.translation.rows import left_out, parted
from solver.translation.to_job import Translation


def assemble(
    batching: Batching, searches: list[BatchSearch], method: str, seconds: float, known: dict[Pattern, Pattern]
) -> Layout:
    """`known` has the patterns of the layout before, with their cuts, and is left with those of this one."""
    former = known.copy()
    known.clear()

    def finished(pattern: Pattern) -> Pattern:
        if (pattern := parted(batching.problem, pattern)).cuts or not batching.posed.guillotine:
            return pattern
        return known.setdefault(pattern, former.get(pattern) or with_cuts(batching.posed, pattern))

    objective = sum((search.objective() for search in searches), Fraction())
    objective -= next((search.credit() for search in reversed(searches) if search.patterns()), 0)
    bound = _bound(batching, searches)
    nothing_more = batching.problem.goal == "most_value" or all(
        search.places_all() if batching.forced else search.places_most() for search in searches
    )
    optimal = objective == bound and nothing_more
    largest = max(searches, key=lambda search: search.tracker.job.piece_count, default=None)
    unplaced = [front for entry in _unplaced(batching, searches) for front in left_out(batching.problem, entry)]
    return Layout(
        problem=batching.posed,
        patterns=tuple(finished(pattern) for search in searches for pattern in search.patterns()),
        unplaced=tuple(sorted(unplaced, key=lambda entry: entry.item)),
        objective=as_number(objective),
        bound=as_number(bound),
        optimal=optimal,
        method=(largest and largest.tracker.winner) or method,
        engine=current_engine(),
        seconds=round(seconds, 4),
        notes=() if optimal else tuple(dict.fromkeys(note for search in searches for note in _notes(search))),
    )


def merit(layout: Layout) -> tuple[Fraction, float]:
    """Greater for the better of two layouts of one problem: placing more comes before cost."""
    value = sum((layout.problem.values[item] * count for item, count in layout.placed().items()), Fraction())
    return value, 0 if layout.problem.goal == "most_value" else -layout.objective


def with_bound_of(layout: Layout, solved: Layout) -> Layout:
    """A layout from outside the search, with the best bound that a solve of the same problem has proven for it."""
    problem = layout.problem
    if problem.goal == "most_value" or layout.placed() == solved.placed():
        bound, reason = solved.bound, solved.reason
    else:
        bound, reason = as_number(loose_bound(problem, layout.placed(), range(len(problem.stock)))), BY_SIZE()
    nothing_more = problem.goal == "most_value" or not layout.unplaced
    optimal = layout.objective == bound and nothing_more
    return replace(layout, bound=bound, optimal=optimal, reason=reason, seconds=solved.seconds)


def with_proof_of(layout: Layout, other: Layout) -> Layout:
    """The layout with another's bound, where that is tighter and holds for what this one has placed."""
    if layout.optimal or merit(layout)[0] < merit(other)[0]:
        return layout
    if layout.problem.goal == "most_value":
        is_tighter = other.bound < layout.bound
    else:
        is_tighter = other.bound >= layout.bound and (other.optimal or layout.placed() == other.placed())
    if not is_tighter:
        return layout
    is_complete = other.optimal or layout.problem.goal == "most_value" or not layout.unplaced
    optimal = is_complete and layout.objective == other.bound
    return replace(
        layout, bound=other.bound, optimal=optimal, reason=other.reason, notes=() if optimal else layout.notes
    )


def _bound(batching: Batching, searches: list[BatchSearch]) -> Fraction:
    problem = batching.problem
    maximise = problem.goal == "most_value"
    wanted = [
        {index: problem.items[index].quantity for index in search.batch.items} if maximise else search.placed()
        for search in searches
    ]
    total = Fraction()
    for search, quantities in zip(searches, wanted, strict=True):
        if batching.forced:  # only some of the items had to be in this batch
            own = {index: count for index, count in quantities.items() if index not in search.batch.guests}
            total += loose_bound(problem, own, search.batch.stock)
        elif (proven := search.proven_bound()) is not None:
            total += proven
        else:
            total += loose_bound(problem, quantities, search.batch.stock)
    if len(searches) <= 1 and not batching.forced:
        return total
    together = loose_bound(problem, {i: n for each in wanted for i, n in each.items()}, range(len(problem.stock)))
    if maximise:
        return together if batching.forced else min(total, together)
    return max(total, together)


def loose_bound(problem: Problem, quantities: Mapping[int, int | None], stock: Iterable[int]) -> Fraction:
    translation = Translation(
        problem, quantities, {index: problem.stock[index].quantity for index in stock}, loose=True
    )
    return translation.objective(volume_bound(translation.job)) if translation.job.parts else Fraction()


def _unplaced(batching: Batching, searches: list[BatchSearch]) -> Iterator[Unplaced]:
    items = batching.problem.items
    for index, reason in batching.misfits.items():
        yield Unplaced(index, items[index].quantity, reason)
    for search in searches:
        placed, spare = search.placed(), _spare_payload(search)
        for index in search.batch.items:
            quantity = items[index].quantity
            if quantity is not None and placed[index] < quantity:
                yield Unplaced(index, quantity - placed[index], _reason(search, index, spare))


def _reason(search: BatchSearch, index: int, spare_payload: float) -> str:
    problem = search.problem
    if index not in search.translation.quantities:
        if search.on_hand != search.owned:
            return say.STOCK_TAKEN()
        return say.STOCK_NOT_REACHED() if problem.rules.stock_in_order else say.ROUNDED()
    if not search.tracker.revision:
        return say.NOT_STARTED()
    if problem.items[index].weight > spare_payload:
        return say.PAYLOAD_REACHED()
    if problem.goal == "most_value":
        return say.NO_ROOM()
    used = search.stock_used()
    if problem.goal == "least_stock" and any(used[stock] == count for stock, count in search.on_hand.items()):
        return say.STOCK_RAN_OUT()
    return say.NO_PLACE()


def _spare_payload(search: BatchSearch) -> float:
    """The most weight that any piece of stock, used or not, could still take."""
    problem, used, spare = search.problem, search.stock_used(), [0.0]
    limits = {index: problem.stock[index].max_weight for index in search.on_hand}
    for pattern in search.patterns():
        limit, weight = limits[pattern.stock], sum(problem.items[p.item].weight for p in pattern.placements)
        spare.append(float("inf") if limit is None else limit - weight)
    for index, limit in limits.items():
        if used[index] != search.on_hand[index]:
            spare.append(float("inf") if limit is None else limit)
    return max(spare)


def _notes(search: BatchSearch) -> Iterator[str]:
    yield from filter(None, search.tracker.notes.values())
    reach = min(search.translation.frame.reach[:2])
    if any(margin < -reach for room in search.translation.rooms.values() for ends in room.margins for margin in ends):
        yield say.OVERHANG_HELD(reach=from_ticks(reach))
