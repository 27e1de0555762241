"""Each kind of job from input to export and link, in both places, and what happens around a running solve."""

import json
import re

import pytest
from playwright.sync_api import expect

import solver
from tests.browser.support import PATIENCE_SECONDS, PHONE, button, choose_kind, comes_to, field, solve_edits, solved

PLACES = {"browser": ("in your browser", "wasm"), "server": ("on the server", "numba")}
JOBS = {
    "Pallet": ({"Carton length": "400", "Carton width": "200"}, "12 boxes"),
    "Sheets": ({"Part 1 length": "1300", "Part 1 width": "900", "Part 1 quantity": "8"}, "2 sheets"),
    "Roll": ({"Part 1 width": "1580", "Part 1 length": "1700", "Part 1 quantity": "2"}, "3425 mm of roll"),
    "Bars": ({"Part 1 length": "2900", "Part 1 quantity": "6"}, "3 bars"),
    "Container": (
        {"Box 1 length": "2900", "Box 1 width": "2300", "Box 1 height": "2200", "Box 1 quantity": "4"},
        "2 containers",
    ),
}
NEVER_PROVEN = "Name\tLength\tWidth\tQuantity\n" + "".join(
    f"Part {rank}\t{300 + 37 * rank}\t{1000 - 23 * rank}\t3\n" for rank in range(30)
)
PATIENT_STOP = ("engine/engine.js", "STOP_PATIENCE_MS = 3000", f"STOP_PATIENCE_MS = {1000 * PATIENCE_SECONDS}")
WITHOUT_PAUSES = ("engine/worker.js", '"Suspending" in WebAssembly', "false")


@pytest.fixture(scope="module", params=PLACES)
def place(request):
    return request.param


@pytest.fixture(scope="module")
def page(visit, place):
    """One page for each place, since Pyodide is slow to start."""
    with visit(f"?example=hard_pallet&where={place}", rewrites=[PATIENT_STOP]) as page:
        yield page


def exported(page, name):
    button(page, "Export").click()
    with page.expect_download() as download:
        page.get_by_role("button", name=name).click()
    button(page, "Export").click()
    expect(page.get_by_role("button", name=name)).to_be_hidden()
    return download.value.path().read_bytes()


def exported_layout(page):
    return solver.Layout.from_dict(json.loads(exported(page, "JSON")))


def set_time_limit(page, seconds):
    expect(field(page, "Time limit")).to_be_attached()
    if not field(page, "Time limit").is_visible():
        page.get_by_text("Search options").click()
    field(page, "Time limit").fill(str(seconds))


def start_long_solve(page):
    choose_kind(page, "Roll")
    button(page, "Import Parts").click()
    page.get_by_label("Or paste cells").fill(NEVER_PROVEN)
    button(page, "Use it").click()
    expect(field(page, "Part 30 name")).to_have_value("Part 29")
    set_time_limit(page, 300)
    button(page, "Solve").click()
    expect(page.get_by_role("status")).to_contain_text("The best so far")
    expect(page.get_by_role("progressbar").locator("div")).to_have_css("animation-duration", "300s")


def test_the_hard_pallet_holds_53(page, place):
    words, engine = PLACES[place]
    field(page, "Job name").fill("With time enough on any machine")
    set_time_limit(page, PATIENCE_SECONDS)
    solve_edits(page, "53 boxes", "proven maximum", words)
    assert exported_layout(page).engine == engine


@pytest.mark.parametrize("kind", JOBS)
def test_a_job_goes_from_typing_to_export_and_link(page, place, visit, kind):
    cells, headline = JOBS[kind]
    choose_kind(page, kind)
    if kind == "Pallet":
        field(page, "Standard sizes").select_option(label="EUR 1 pallet, 1200 × 800 mm")
    else:
        button(page, "Clear Cargo" if kind == "Container" else "Clear Parts").click()
    for label, text in cells.items():
        field(page, label).fill(text)
    solve_edits(page, headline, PLACES[place][0])

    layout = exported_layout(page)
    assert layout.engine == PLACES[place][1]
    assert not solver.check(layout)
    assert exported(page, "PDF").startswith(b"%PDF")

    button(page, "Share").click()
    expect(page.get_by_role("img", name="QR code")).to_be_visible()
    with visit(field(page, "Link").input_value(), PHONE) as friend:
        expect(friend.get_by_role("status")).to_contain_text(headline)
        assert exported_layout(friend) == layout


def test_stop_keeps_the_best_layout(page, place):
    start_long_solve(page)
    expect(page.get_by_role("progressbar")).to_be_visible()
    button(page, "Stop").click()
    expect(page.get_by_role("status")).to_contain_text(re.compile(rf"of roll.*Stopped.*{PLACES[place][0]}", re.DOTALL))
    expect(button(page, "Stop")).to_be_disabled()
    assert exported_layout(page).placed().total() == 90
    if place == "browser":
        assert page.evaluate("performance.getEntriesByName('engine ready').length") == 1


def test_a_search_in_the_browser_goes_on_after_a_reload(visit):
    with visit("?where=browser") as page:
        start_long_solve(page)
        page.reload()
        expect(page.get_by_role("status")).to_contain_text("The best so far. Searching in your browser")
        button(page, "Stop").click()
        expect(page.get_by_role("status")).to_contain_text(re.compile("of roll.*Stopped", re.DOTALL))


def test_a_job_on_the_server_goes_on_without_its_tab(visit):
    with visit("?where=server") as page:
        start_long_solve(page)
        address, context = page.url, page.context
        page.close()
        page = context.new_page()
        page.goto(address)
        expect(page.get_by_role("status")).to_contain_text("Searching on the server")
        expect(field(page, "Part 30 name")).to_have_value("Part 29")
        button(page, "Stop").click()
        expect(page.get_by_role("status")).to_contain_text("Stopped")


def test_a_comparison_ends_when_its_job_is_left(visit, server):
    with visit("?where=server") as page:
        start_long_solve(page)
        button(page, "Compare").click()
        button(page, "Run the ticked methods").click()
        expect(page.locator(".trial svg").first).to_be_visible()
        choose_kind(page, "Pallet")
        comes_to(lambda: page.request.get(f"{server.url}healthz").json()["running"], 0)


def test_a_small_job_moves_to_the_browser_once_its_engine_is_ready(visit):
    with visit("") as page:
        solved(page, "on the server")
        expect(page.locator("body")).to_have_attribute("data-engine", "ready")
        button(page, "Solve").click()
        solved(page, "in your browser")


def test_stop_keeps_the_best_layout_in_a_browser_that_cannot_pause(visit):
    with visit("?where=server", rewrites=[WITHOUT_PAUSES]) as page:
        page.get_by_text("Search options").click()
        field(page, "Where to run").select_option("Browser")
        start_long_solve(page)
        count_starts = "performance.getEntriesByName('engine starting').length"
        starts = page.evaluate(count_starts)
        button(page, "Stop").click()
        expect(page.get_by_role("status")).to_contain_text(re.compile("of roll.*Stopped.*in your browser", re.DOTALL))
        assert page.evaluate(count_starts) == starts + 1


def test_a_second_visit_goes_on_from_the_kept_engine_and_a_damaged_one_is_replaced(visit):
    kept = "(await caches.open('orthopack-engine'))"
    size = f"async () => (await (await {kept}.matchAll())[0].blob()).size"
    complaint = "if (snapshot?.byteLength > 9 && !restored) throw new Error('not restored')"
    no_fresh_start = ("engine/starting.js", "const pyodide =", f"{complaint}\nconst pyodide =")
    with visit("?example=hard_pallet&where=browser", rewrites=[no_fresh_start]) as page:
        solved(page, "in your browser")
        page.goto("?example=bars&where=browser")
        solved(page, "16 bars", "in your browser")
        page.evaluate(f"async () => {kept}.put((await {kept}.keys())[0], new Response('damaged'))")
        page.goto("?example=roll&where=browser")
        solved(page, "of roll", "in your browser")
        assert page.evaluate(size) > 10_000_000
