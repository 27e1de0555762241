"""The library as stock for a job and as a spreadsheet, and what a link shows of it."""

import io
from dataclasses import replace

import openpyxl
import pytest

import solver
from solver import InputError
from solver.files import Source
from solver.model.saws import set_up
from tests.webapp.workspace.shops import OAK, layout_on, on_hand
from webapp.workspace import open_workspace
from webapp.workspace.privacy import without_library

TRUCK = {
    "name": "=Truck",
    "size": [13600, 2450, 2700],
    "max_weight": 24000,
    "axles": [{"position": 1670, "max_load": 8500}, {"position": 9300, "max_load": 26400}],
}
LIST = "Name,Length,Width,Quantity,Material,Edge length 1\nDoor,700,400,2,OAK 18,ABS 2\n"


def test_a_list_that_names_a_known_material_needs_no_stock(shop, oak):
    shop.add_stock({"material": "MDF 18", "size": [2800, 2070]})
    saw = {"name": "Panel saw", "unit": "cm", "rules": {"kerf": 0.4, "trim": 1}}
    shop.change_settings(bands=[{"name": "ABS 2", "thickness": 2}], saws=[saw])
    problem, notes = shop.read(Source(LIST), trim=5)
    assert [(stock.id, stock.quantity) for stock in problem.stock] == [(oak["id"], None)]
    (door,) = problem.items
    assert (door.material, door.rotate, problem.cut_size(door)) == ("Oak 18", False, (700, 398))
    assert (problem.rules.kerf, problem.rules.trim) == (4, 5)
    assert "Oak 18 has a grain, so its parts do not turn." in notes
    assert shop.supply(problem, on_hand_only=True).problem.stock[0].quantity == 3
    with pytest.raises(InputError, match=r"no stock of Teak 18.*Oak 18, MDF 18"):
        shop.read(Source(LIST + "Rail,700,80,2,Teak 18,\n"))


def test_typed_stock_stays_only_for_the_materials_that_the_library_lacks(shop):
    items = [{"size": [100, 100], "material": material} for material in ("Oak 18", "Teak 18")]
    problem = solver.Problem.from_dict({"goal": "least_stock", "stock": [{"size": [900, 900]}], "items": items})
    stock = shop.supply(problem).problem.stock
    assert [(each.material, each.size) for each in stock] == [("Oak 18", (2000, 1000)), ("Teak 18", (900, 900))]


def test_an_aim_follows_the_library_s_prices_and_typed_costs_stay(shop):
    aimed = shop.read(Source(LIST), aim="fewest_cuts").problem
    assert aimed.costs == set_up(aimed, aim="fewest_cuts").costs
    assert aimed.costs.pattern > 1
    assert shop.read(Source(LIST), costs={"pattern": 7}).problem.costs.pattern == 7


def test_one_material_in_two_spellings_is_one(shop):
    shop.add_stock({"material": "oak 18mm", "size": [900, 900]})
    problem, notes = shop.supply(layout_on(OAK).problem)
    assert {entry.material for entry in (*problem.stock, *problem.items)} == {"Oak 18"}
    assert any("has no price" in note for note in notes)


def test_stock_comes_in_the_job_s_units(shop):
    truck = shop.add_stock(TRUCK)
    boxes = replace(layout_on({"size": [9, 9, 9]}, (1, 1, 1), unit="m").problem, weight_unit="lb")
    (stock,) = shop.supply(boxes, stock=[truck.id]).problem.stock
    assert (truck.kind, stock.size, stock.axles[0].position) == ("vehicle", (13.6, 2.45, 2.7), 1.67)
    assert stock.max_weight == pytest.approx(52910.94, abs=0.01)
    with pytest.raises(InputError, match="another kind of job"):
        shop.supply(layout_on(OAK).problem, stock=[truck.id])


@pytest.mark.parametrize(
    ("stock", "cause"),
    [
        ({"size": [0, 5]}, "above 0"),
        ({"size": [5, 5], "quanity": 2}, '"quantity"'),
        ({"size": [5, 5], "door": [1, 1]}, "does not apply"),
        ({"size": [5], "kind": "sheet"}, "does not suit"),
        ({"size": [5, None], "quantity": 2}, "not counted"),
    ],
)
def test_stock_that_no_problem_would_take_is_refused(shop, stock, cause):
    with pytest.raises(InputError, match=cause):
        shop.add_stock(stock)


@pytest.mark.parametrize("extension", ["xlsx", "csv"])
def test_the_library_comes_back_whole_from_a_spreadsheet(shop, oak, tmp_path, extension):
    for stock in (TRUCK, {"size": [1500, None], "cost": 1.125}, {"name": "18", "size": [96.125], "unit": "in"}):
        shop.add_stock(stock)
    shop.book(shop.save("Table", layout_on(oak)).id)
    saws = [{"name": "Beam saw", "rules": {"kerf": 4.4, "trim": [10, 0, 10, 0], "first_cut": "rip", "stages": 3}}]
    shop.change_settings(bands=[{"name": "ABS 2", "thickness": 2, "price": 0.45}], saws=saws)
    file = Source(shop.export_library(extension))
    with open_workspace(tmp_path / "other") as other:
        for _ in range(2):
            other.import_library(file)
            assert other.library() == shop.library()
        assert (other.settings() == shop.settings()) == (extension == "xlsx")


def test_an_edited_spreadsheet_is_taken_whole_or_not_at_all(shop):
    shop.add_stock(TRUCK)
    book = openpyxl.load_workbook(io.BytesIO(shop.export_library()))
    sheet = book["stock"]
    assert sheet["C3"].data_type == "s"
    sheet["I2"] = 12
    sheet.append([None, None, "Ply", "Birch 12", "8'", "48", None, "in", 4, "31,50"])

    def imported():
        book.save(file := io.BytesIO())
        return shop.import_library(Source(file.getvalue()))

    sheet["I3"] = "some"
    with pytest.raises(InputError, match='Row 3 of stock: The column quantity cannot hold "some"'):
        imported()
    assert on_hand(shop) == {"Oak board": 3, "=Truck": None}
    sheet["I3"] = None
    imported()
    assert on_hand(shop) == {"Oak board": 12, "=Truck": None, "Ply": 4}
    assert (shop.library()[-1].stock.size, shop.library()[-1].stock.cost) == ((96, 48), 31.5)


def test_a_supplier_s_list_adds_stock_and_changes_prices(shop):
    shop.import_library(
        Source("Name;Material;Length;Width;Price\nOak board;Oak 18;2000;1000;49,90\nMDF;MDF 18;2800;2070;30\n")
    )
    assert [(entry.stock.cost, entry.stock.quantity, entry.grain) for entry in shop.library()] == [
        (49.9, 3, True),
        (30, None, False),
    ]


def test_a_link_shows_only_the_stock_that_was_cut(shop, oak):
    shop.add_stock({"name": "Secret bargain", "material": "Oak 18", "size": [3000, 1000], "cost": 77, "quantity": 9})
    shop.add_stock({"kind": "offcut", "material": "Oak 18", "size": [300, 300]})
    layout = layout_on(shop.stock(), copies=2)
    public = without_library(layout)
    assert public.problem.to_dict()["stock"] == [
        {"name": "Oak board", "size": [2000, 1000], "quantity": 2, "material": "Oak 18"}
    ]
    assert (public.objective, public.bound, public.optimal, solver.check(public)) == (2, 2, True, [])
    typed = layout_on(OAK)
    assert without_library(typed) is typed


def test_a_link_claims_no_proof_that_rested_on_prices(oak):
    small = {"id": "s1", "material": "Oak 18", "size": [1000, 1000], "cost": 40}
    items = [{"size": [2000, 1000]}, {"size": [1000, 1000]}]
    problem = solver.Problem.from_dict({"goal": "least_stock", "stock": [oak, small], "items": items})
    layout = replace(solver.solve(problem, effort=5), bound=85.9, optimal=True)
    public = without_library(layout)
    assert (public.objective, public.optimal, solver.check(public)) == (1.5, False, [])
    assert 0 < public.bound < 1.5


@pytest.mark.parametrize(
    ("name", "kind"),
    [("Sprinter van", "vehicle"), ("20 ft container", "vehicle"), ("Palete", "pallet"), ("B7", "carton")],
)
def test_a_name_tells_the_kind_where_no_key_does(shop, name, kind):
    assert shop.add_stock({"name": name, "size": [1200, 800, 900]}).kind == kind
