"""A short last turn for what cost does not measure: one large offcut, then few patterns, then little cutting."""

from collections import Counter, defaultdict
from collections.abc import Generator, Iterator
from dataclasses import replace

from solver.algorithms.sheets.ruin_and_recreate import RUIN_AND_RECREATE
from solver.algorithms.sheets.search_state import SearchState
from solver.algorithms.sheets.window import Window, emptiest_first, free_area, split
from solver.search.job import Fill, Job, Packing
from solver.search.method import Method, Run, Step, Work
from solver.search.preference import advantage, cutting, largest_offcut

_MOST_PIECES = 400  # that are moved at once
_MOST_PIECES_IN_ALL = 10_000  # with more, merely comparing two layouts would overrun the time
_MOST_COPIES = 3  # of the emptiest sheet, if it is repeated
_WORK_PER_PIECE = 150  # for each attempt
_SHORT_SLICE = 2_000
_MOST_PATTERN_ATTEMPTS = 4


def search(job: Job, run: Run) -> Iterator[Step]:
    if sum(len(fill.spots) for fill in run.incumbent.packing.fills) > _MOST_PIECES_IN_ALL:
        return
    best = _unified(job, run.incumbent.packing)
    if not best.fills:
        return
    yield best
    job = _as_placed(job, best)
    for axis in (0, 1):
        best = yield from _better(job, best, _with_longer_offcut(job, run, best, axis))
    tried: set[frozenset[tuple[int, int]]] = set()
    while len(tried) < _MOST_PATTERN_ATTEMPTS and (fill := _most_repeatable(job, best, tried)):
        tried.add(_contents(fill))
        best = yield from _better(job, best, _with_pattern_repeated(job, run, best, fill))


POLISH = Method(
    name="polish",
    summary="At equal cost, gathers the waste into one offcut and repeats patterns.",
    source=RUIN_AND_RECREATE.source,
    search=search,
    kinds=["sheets"],
    honours=("guillotine", "stages", "blocked", "max_weight", "stock_sizes", "stock_quantity"),
)

Attempt = Generator[Work, None, Packing]


def _better(job: Job, best: Packing, attempt: Attempt) -> Generator[Step, None, Packing]:
    other = yield from attempt
    if other is best:
        return best
    other = _unified(job, other)
    yield Work(10 * sum(len(fill.spots) for fill in other.fills))
    if (best.objective(job) - other.objective(job) or advantage(job, other, best)) <= 0:
        return best
    yield other
    return other


def _as_placed(job: Job, packing: Packing) -> Job:
    parts = (replace(part, quantity=count) for part, count in zip(job.parts, packing.counts(job), strict=True))
    return replace(job, parts=tuple(parts))


def _contents(fill: Fill) -> frozenset[tuple[int, int]]:
    return frozenset(Counter(spot.part for spot in fill.spots).items())


def _unified(job: Job, packing: Packing) -> Packing:
    """Sheets that hold the same parts all take the best layout among them."""
    groups = defaultdict(list)
    for fill in packing.fills:
        if fill.spots:
            groups[fill.bin, _contents(fill)].append(fill)

    def best_of(group: list[Fill]) -> Fill:
        best = max(group, key=lambda fill: (largest_offcut(job, fill), -cutting(job, fill)))
        return best._replace(repeat=sum(fill.repeat for fill in group))

    return Packing([best_of(group) if len(group) > 1 else group[0] for group in groups.values()])


def _with_longer_offcut(job: Job, run: Run, packing: Packing, axis: int) -> Attempt:
    """Treats the emptiest sheet as a strip, whose parts may also move to sheets that are cut only once."""
    emptiest, *others = emptiest_first(job, packing)
    copies, rest = split([emptiest], _MOST_COPIES * len(emptiest.spots))
    opened, frozen = split([*copies, *(fill for fill in others if fill.repeat == 1)], _MOST_PIECES)
    if not opened:
        return packing
    window = Window(job, frozen + rest + [fill for fill in others if fill.repeat > 1])
    inner, size = window.inner(opened), job.bins[opened[0].bin].size
    state = SearchState(window.job, run.seed, sum(fill.repeat for fill in opened), axis)
    if not state.has_room_for(inner):
        return packing
    state.start(inner, size[axis])
    state.progress.cost_limit = inner.objective(window.job)
    state.progress.floor = max(size[axis] - sum(free_area(job, f) * f.repeat for f in opened) // size[1 - axis], 0)
    yield from _work_on(state)
    return window.whole(state.best())


def _most_repeatable(job: Job, packing: Packing, tried: set[frozenset[tuple[int, int]]]) -> Fill | None:
    """A pattern, as often as the sheets that are cut only once have the parts and the stock for it."""
    _, singles = _fixed_and_single(job, packing)
    if sum(len(fill.spots) for fill in singles) > _MOST_PIECES:
        return None
    counts, stock = Packing(singles).counts(job), Counter(fill.bin for fill in singles)
    options = [
        fill._replace(repeat=min(stock[fill.bin], *(counts[part] // count for part, count in _contents(fill))))
        for fill in singles
        if _contents(fill) not in tried
    ]
    return max(
        (one for one in options if one.repeat > 1), key=lambda one: (-free_area(job, one), one.repeat), default=None
    )


def _fixed_and_single(job: Job, packing: Packing) -> tuple[list[Fill], list[Fill]]:
    """The sheet with the offcut stays as it is, and so does what is already repeated."""
    keeper = max(packing.fills, key=lambda fill: largest_offcut(job, fill))
    fixed = [fill for fill in packing.fills if fill is keeper or fill.repeat > 1]
    return fixed, [fill for fill in packing.fills if fill is not keeper and fill.repeat == 1]


def _with_pattern_repeated(job: Job, run: Run, packing: Packing, repeated: Fill) -> Attempt:
    fixed, singles = _fixed_and_single(job, packing)
    window = Window(job, [*fixed, repeated])
    if not window.job.parts:
        return window.whole(Packing(()))
    state = SearchState(window.job, run.seed, len(singles))
    state.start(Packing(()))
    state.progress.cost_limit = state.progress.floor = packing.objective(job) - Packing(window.frozen).objective(job)
    yield from _work_on(state)
    return packing if state.progress.waiting else window.whole(state.best())


def _work_on(state: SearchState) -> Iterator[Work]:
    for _ in range(1 + _WORK_PER_PIECE * state.job.piece_count // _SHORT_SLICE):
        yield Work(state.advance(_SHORT_SLICE))
        if not state.progress.waiting:
            return
