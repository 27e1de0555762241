"""What things are called and coloured, the same in every picture and table."""

import re
import unicodedata
import zlib

from solver.messages import reports as words
from solver.model.carriers import carrier_of
from solver.model.layout import Layout, Pattern
from solver.model.problem import Problem
from solver.reports.extent import used_size
from solver.reports.notation import format_size

# The first eight are Paul Tol's "light" scheme, which colour-blind readers can tell apart. Each of the others is as far
# in CIELAB from those before it as a colour can be that is pale enough to carry black text.
PALETTE = (
    "#77AADD", "#EE8866", "#EEDD88", "#FFAABB", "#99DDFF", "#44BB99", "#BBCC33", "#AAAA00",
    "#CC88DD", "#999977", "#AAEE99", "#44FFFF", "#EECCFF", "#FFCCAA", "#CC9944", "#BBEECC",
    "#77AAAA", "#FF7788", "#88AA55", "#66FFCC", "#DD77AA", "#AAAAFF", "#BB99AA", "#44CCDD",
)  # fmt: skip


def item_colour(item: int) -> str:
    return PALETTE[item % len(PALETTE)]


def item_name(problem: Problem, item: int) -> str:
    """Its own name, or one such as `Part 3`."""
    return problem.items[item].name or words.UNNAMED[item_noun(problem)](number=item + 1)


def item_mark(item: int) -> str:
    """`#3`: the number that an item has on the screen, in the plan and on its label."""
    return f"#{item + 1}"


def item_title(problem: Problem, item: int) -> str:
    """`#3 Door`."""
    return f"{item_mark(item)} {problem.items[item].name}".rstrip()


def item_code(problem: Problem, item: int) -> str:
    """`KIT7F-3`: what a scanner reads. It is short, and tells one job's parts from another's."""
    job = problem.name
    letters = re.sub("[^A-Z0-9]", "", unicodedata.normalize("NFKD", job).upper())[:3]
    return f"{letters}{zlib.crc32(job.encode(errors='replace')) % 256:02X}-{item + 1}" if job else f"P-{item + 1}"


def stock_name(problem: Problem, stock: int) -> str:
    """Its own name, or its material, or one such as `Sheet`."""
    entry = problem.stock[stock]
    return entry.name or entry.material or words.STOCK[stock_noun(problem)]()


def pattern_material(problem: Problem, pattern: Pattern) -> str:
    """That of its stock, or else that of its parts. Empty if neither has one."""
    materials = (problem.items[placement.item].material for placement in pattern.placements)
    return problem.stock[pattern.stock].material or next(filter(None, materials), "")


def pattern_title(layout: Layout, index: int) -> str:
    """`Pattern 2 of 5: 3 sheets, MDF 18, 2740 × 1830 mm`."""
    problem, pattern = layout.problem, layout.patterns[index]
    stock = problem.stock[pattern.stock]
    material = pattern_material(problem, pattern)
    details = [
        counted(pattern.repeat, stock_noun(problem)),
        stock.name,
        "" if material in stock.name else material,
        format_size(used_size(layout, pattern), problem),
    ]
    return words.PATTERN_TITLE(number=index + 1, total=len(layout.patterns), details=", ".join(filter(None, details)))


def listed(*phrases: str | None) -> str:
    """Those that are not empty, in one line."""
    return "  ·  ".join(filter(None, phrases))


def counted(count: int, noun: str) -> str:
    """`3 sheets`, for a noun from `item_noun` or `stock_noun`."""
    return words.COUNTED[noun](count=count)


def is_load(problem: Problem) -> bool:
    """Whether things are set down side by side, as on a pallet, and not cut apart."""
    if problem.dimensions != 2:
        return problem.dimensions == 3
    sawn = problem.guillotine or problem.rules.kerf > 0
    one_carton = problem.goal == "most_value" and len(problem.items) == 1
    return not sawn and (one_carton or problem.rules.overhang > 0)


def item_noun(problem: Problem) -> str:
    return "box" if is_load(problem) else "part"


def stock_noun(problem: Problem) -> str:
    if problem.dimensions == 1:
        return "bar"
    if not is_load(problem):
        return "sheet" if problem.open_axis is None else "roll"
    if problem.dimensions == 2 or problem.rules.overhang > 0:
        return "pallet"
    nouns = {carrier_of(stock) or "container" for stock in problem.stock}
    return nouns.pop() if len(nouns) == 1 else "container"


def is_vehicle(problem: Problem) -> bool:
    """Whether the stock is loaded through a door at the far end of x, and not from above."""
    if problem.dimensions < 3 or stock_noun(problem) not in ("container", "truck"):
        return False
    return problem.open_axis != 2 and not problem.then
