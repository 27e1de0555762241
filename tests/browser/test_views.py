"""Pictures, links, adjusting and comparing."""

import json
import re

from playwright.sync_api import expect

from tests.browser.support import PHONE, button, comes_to, field, solved
from webapp.dashboard.examples import example_problem
from webapp.dashboard.method_notes import note_on

COLOURED_SHARE = """(canvas) => {
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d")
  copy.drawImage(canvas, 0, 0)
  const {data} = copy.getImageData(0, 0, canvas.width, canvas.height)
  let blue = 0
  for (let at = 0; at < data.length; at += 4) blue += data[at + 2] > data[at] + 50
  return (4 * blue) / data.length
}"""


def link_to(server, browser, problem, patterns):
    """The address of a layout that a test has drawn up, with one piece of stock for each pattern."""
    patterns = [{"stock": 0, "repeat": 1, **pattern} for pattern in patterns]
    layout = {"problem": problem, "patterns": patterns, "unplaced": [], "objective": len(patterns), "bound": 0}
    with browser.new_context() as context:
        answer = context.request.post(
            f"{server.url}api/links",
            data=json.dumps({"layout": layout | {"optimal": False}}),
            headers={"Content-Type": "application/json"},
        )
        assert answer.ok, answer.text()
        return answer.json()["url"]


def two_parts(server, browser):
    """
    +-----+----+------+
    |  A  | B  |      |
    +-----+----+      |
    +-----------------+
    """
    items = [{"name": "A", "size": [400, 300]}, {"name": "B", "size": [200, 300]}]
    problem = {"goal": "least_stock", "unit": "mm", "stock": [{"size": [1000, 600]}], "items": items}
    placements = [
        {"item": 0, "position": [0, 0], "size": [400, 300]},
        {"item": 1, "position": [400, 0], "size": [200, 300]},
    ]
    halves = [
        {"level": 1, "regions": [{"position": [x, 0], "size": [side, 600]}]} for x, side in ((0, 400), (400, 600))
    ]
    pattern = {"placements": placements, "decomposition": halves}
    return link_to(server, browser, problem | {"rules": {"guillotine": True}}, [pattern])


def test_the_first_picture_needs_no_script(visit, browser, server):
    with visit("?where=server") as page:
        headline = solved(page).get_by_role("heading").inner_text()
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(server.url)
        expect(page.get_by_role("heading", name=headline)).to_be_visible()
        assert page.locator("svg.pattern rect").count() == 1 + int(headline.split()[0])


def test_the_3d_view_draws_boxes_in_loading_order(visit, server, browser):
    corners = [[x, y, z] for z in range(20) for y in range(20) for x in range(25)]
    items = [{"name": "Crate", "size": [1, 1, 1], "quantity": 10_000, "weight": 2}]
    problem = {"goal": "least_stock", "stock": [{"size": [25, 20, 20]}], "items": items}
    placements = [{"item": 0, "position": corner, "size": [1, 1, 1]} for corner in corners]
    with visit(link_to(server, browser, problem, [{"placements": placements}])) as page:
        canvas = page.get_by_role("img", name="The load in 3D")

        def blue_share(boxes):
            expect(canvas).to_have_attribute("data-boxes", str(boxes))
            return canvas.evaluate(COLOURED_SHARE)

        comes_to(lambda: blue_share(10_000) > 0.05, True)
        canvas.hover()
        expect(page.locator(".load-tooltip")).to_contain_text(re.compile("Crate.*Weight 2", re.DOTALL))
        page.get_by_role("slider", name="Loading order").press("Home")
        comes_to(lambda: blue_share(0), 0)


def test_cuts_decomposition_and_grids_are_shown(visit, server, browser):
    with visit(two_parts(server, browser)) as page:
        page.get_by_role("slider", name="Cuts in order").press("ArrowRight")
        expect(page.get_by_text(re.compile(r"Cut 1 of \d: \d+ mm"))).to_be_visible()
        field(page, "Step through").select_option(label="Decomposition")
        page.get_by_role("slider", name="Decomposition").press("End")
        expect(page.get_by_text("Level 1 of 1: 2 pieces")).to_be_visible()
        page.get_by_text("For students and researchers").click()
        field(page, "Points where a part can start").select_option(label="Canonical dissections")
        expect(page.get_by_text(re.compile(r"7 × 4 = 28 points, and .* after the size update"))).to_be_visible()


def test_methods_are_compared_and_an_online_run_is_played(visit):
    with visit("?example=bars&where=server") as page:
        solved(page)
        button(page, "Compare").click()
        expect(page.get_by_role("checkbox", name="Automatic")).to_be_checked()
        for method in page.get_by_role("checkbox", checked=True).all()[:0:-1]:
            method.uncheck()
        page.get_by_role("checkbox", name="Next fit (NF)", exact=True).check()
        button(page, "Run the ticked methods").click()
        guarantee = note_on("next_fit", example_problem("bars")).guarantee
        expect(page.locator(".trial", has_text="Next fit")).to_contain_text(re.compile(r"\d+ bars"))
        expect(page.locator(".trial", has_text="Next fit")).to_contain_text(guarantee)
        expect(button(page, "Run the ticked methods")).to_be_enabled()
        expect(page.locator(".trial.best", has_text="Automatic")).to_be_visible()

        button(page, "Use the layout of Next fit (NF)").click()
        button(page, "Layout").click()
        arrivals = page.get_by_role("slider", name="Items as they arrive")
        arrivals.press("Home")
        expect(page.get_by_text("Nothing has arrived yet")).to_be_visible()
        arrivals.press("ArrowRight")
        expect(page.get_by_text("Arrival 1 of 82: #1 Door jamb")).to_be_visible()
        expect(page.get_by_text(guarantee).locator("visible=true")).to_be_visible()


def test_only_a_page_of_250_sheets_is_drawn(visit, server, browser):
    items = [{"size": [500 + rank, 600]} for rank in range(250)]
    patterns = [{"placements": [{"item": rank, "position": [0, 0], **item}]} for rank, item in enumerate(items)]
    address = link_to(
        server, browser, {"goal": "least_stock", "stock": [{"size": [900, 700]}], "items": items}, patterns
    )
    with visit(address, PHONE) as page:
        expect(page.get_by_role("heading", name="Pattern 1 of 250")).to_be_visible()
        assert page.locator("svg.pattern").count() <= 8
        button(page, "Previous pattern").click()
        expect(page.get_by_role("heading", name="Pattern 250 of 250")).to_be_visible()
        comes_to(lambda: page.evaluate("document.documentElement.scrollWidth"), PHONE["width"])


def test_an_embedded_view_is_the_result_alone(visit, server, browser):
    with visit(two_parts(server, browser).replace("#", "?embed=1#")) as page:
        expect(page.get_by_role("status")).to_contain_text("1 sheet")
        expect(page.get_by_role("link", name="Open in Orthopack")).to_be_visible()
        expect(page.get_by_role("navigation")).to_be_hidden()


def test_a_damaged_link_gets_a_sentence(visit, server, browser):
    for address in (two_parts(server, browser)[:-20], "?link=nosuchlink"):
        with visit(address.replace("#", "?where=server#")) as page:
            expect(page.get_by_role("status")).to_contain_text(re.compile("Nothing to show.*link", re.DOTALL))
            expect(button(page, "Solve")).to_be_visible()
