import pytest

from tests.solver.support import solved

SHEET, OFFCUT = {"size": [2800, 2070], "cost": 60}, {"size": [700, 500], "cost": 0, "quantity": 2}
SIDES, SHELVES = {"size": [2000, 580], "quantity": 2}, {"size": [560, 400], "quantity": 3}


def on_stock(layout, stock):
    return sorted(p.item for one in layout.patterns if one.stock == stock for p in one.placements * one.repeat)


@pytest.mark.parametrize(
    "rules", [{}, {"guillotine": True, "kerf": 4}, {"stages": 2}, {"first_cut": "rip", "min_waste": 15}]
)
@pytest.mark.parametrize("small_parts", [0, 20])  # few parts are searched in full, by other code
def test_offcuts_are_used_though_the_new_sheet_has_room_for_everything(rules, small_parts):
    items = [SIDES, SHELVES, *({"size": [800 + 5 * n, 60]} for n in range(small_parts))]
    layout = solved({"goal": "least_stock", "stock": [SHEET, OFFCUT], "items": items, "rules": rules}, effort=300)
    assert (layout.objective, on_stock(layout, 1)) == (60, [1, 1])


def test_so_are_those_of_bars():
    stock = [{"size": [6000]}, {"size": [900], "cost": 0, "quantity": 1}]
    layout = solved({"goal": "least_stock", "stock": stock, "items": [{"size": [4000]}, {"size": [850]}]})
    assert [on_stock(layout, index) for index in range(2)] == [[0], [1]]


def test_an_offcut_stays_on_the_shelf_if_its_set_up_costs_money():
    problem = {"goal": "least_stock", "stock": [SHEET, OFFCUT], "items": [SIDES, SHELVES], "costs": {"pattern": 5}}
    assert on_stock(solved(problem, effort=100), 1) == []
