import math
import random

import pytest

from solver.algorithms.sheets import JOINING
from tests.solver.support import job_of, solved


def cut_up(size, pieces, draw):
    parts = [size]
    while len(parts) < pieces:
        parts.sort(key=math.prod)
        width, height = parts.pop()
        if draw.random() < width / (width + height):
            at = draw.randint(width // 4, 3 * width // 4)
            parts += [[at, height], [width - at, height]]
        else:
            at = draw.randint(height // 4, 3 * height // 4)
            parts += [[width, at], [width, height - at]]
    return parts


@pytest.mark.parametrize("rotate", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_sheets_that_were_cut_up_are_put_together_again(seed, rotate):
    draw, sizes = random.Random(seed), ([2800, 2070], [2440, 1220])
    items = [{"size": part, "rotate": rotate} for size in sizes for part in cut_up(size, 25, draw)]
    stock = [{"size": size, "cost": math.prod(size), "quantity": 2} for size in sizes]
    layout = solved({"goal": "least_stock", "stock": stock, "items": items, "rules": {"guillotine": True}}, effort=300)
    assert (layout.objective, layout.optimal) == (sum(map(math.prod, sizes)), True)


def test_so_is_a_roll():
    items = [{"size": part} for part in cut_up([1500, 4000], 40, random.Random(1))]
    roll = {"goal": "least_length", "stock": [{"size": [1500, None]}], "items": items, "rules": {"guillotine": True}}
    assert solved(roll, JOINING, effort=300).objective == 4000


def test_it_does_not_run_where_some_waste_is_certain():
    items = [{"size": [4, 10]}, {"size": [5, 10]}]
    assert not JOINING.handles(job_of({"goal": "least_stock", "stock": [{"size": [10, 10]}], "items": items}))
