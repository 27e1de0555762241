"""Moving parts by hand, with the mouse and with the keyboard."""

import re

from playwright.sync_api import expect

from tests.browser.support import PHONE, button, field, solved
from tests.browser.test_views import link_to


def two_sheets(server, browser):
    """
    +----------------+    +----------------+
    +-----+          |    +----+           |
    |  A  |          |    | B  |           |
    +-----+----------+    +----+-----------+
    """
    items = [{"name": "A", "size": [400, 300]}, {"name": "B", "size": [200, 300]}]
    rules = {"guillotine": True, "kerf": 4}
    problem = {"name": "Desk", "goal": "least_stock", "stock": [{"size": [1000, 600]}], "items": items, "rules": rules}
    patterns = [
        {"placements": [{"item": rank, "position": [0, 0], "size": item["size"]}]} for rank, item in enumerate(items)
    ]
    return link_to(server, browser, problem, patterns)


def drag(page, part, area, across, up):
    """Takes the part by its middle to those shares of the area."""
    part.hover()
    page.mouse.down()
    box = area.bounding_box()
    page.mouse.move(box["x"] + across * box["width"], box["y"] + (1 - up) * box["height"], steps=3)
    page.mouse.up()


def test_a_part_goes_to_another_sheet_to_the_tray_and_back(visit, server, browser):
    with visit(two_sheets(server, browser)) as page:
        summary = page.get_by_role("status")
        expect(summary).to_contain_text("Desk")
        expect(page).to_have_title("Desk · Orthopack")
        expect(button(page, "Solve")).to_be_hidden()
        button(page, "Edit a copy").click()
        expect(field(page, "Part 2 name")).to_have_value("B")
        button(page, "Adjust").click()
        part = page.get_by_role("button", name=re.compile("^#2 B"))
        first, tray = page.get_by_role("group", name="Pattern 1"), page.get_by_role("group", name="Tray")

        drag(page, part, first, 0.51, 0.26)
        expect(part).to_have_accessible_name("#2 B, 200 × 300, at 404, 0")
        expect(summary).to_contain_text(re.compile("1 sheet.*by hand", re.DOTALL))

        field(page, "Corner x").fill("100")
        field(page, "Corner x").press("Enter")
        expect(page.get_by_text(re.compile("Not valid.*overlap"))).to_be_visible()
        button(page, "Take back").click()
        expect(field(page, "Corner x")).to_have_value("404")

        drag(page, part, tray, 0.5, 0.5)
        expect(summary).to_contain_text(re.compile("Left out.*B.*tray", re.DOTALL))
        part.press("Control+z")
        expect(summary).not_to_contain_text("Left out")
        part.press("ArrowRight")
        expect(field(page, "Corner x")).to_have_value("800")
        part.press("r")
        expect(page.get_by_text("Not valid")).to_be_visible()
        part.press("Control+z")
        expect(part).to_have_accessible_name("#2 B, 200 × 300, at 800, 0")

        button(page, "Repack the rest").click()
        solved(page, "1 sheet")
        expect(part).to_have_accessible_name("#2 B, 200 × 300, at 800, 0")


def test_a_finger_drags_the_part_that_it_has_chosen(visit, server, browser):
    with visit(two_sheets(server, browser), PHONE) as page:
        button(page, "Edit a copy").click()
        button(page, "Adjust").click()
        part, tray = page.get_by_role("button", name=re.compile("^#2 B")), page.get_by_role("group", name="Tray")
        part.click()
        expect(part).to_have_attribute("aria-current", "true")
        part.evaluate("(part) => part.scrollIntoView({block: 'center'})")
        screen = page.context.new_cdp_session(page)
        screen.send("Emulation.setTouchEmulationEnabled", {"enabled": True})
        start, end = (
            {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
            for box in (part.bounding_box(), tray.bounding_box())
        )
        for kind, points in (("touchStart", [start]), ("touchMove", [end]), ("touchEnd", [])):
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        expect(tray.get_by_role("button", name=re.compile("^#2 B"))).to_be_visible()
