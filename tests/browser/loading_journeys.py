"""What a newcomer in a warehouse does, from the first screen to the paper."""

from __future__ import annotations

import io
import re
from typing import TYPE_CHECKING

from playwright.sync_api import expect
from pypdf import PdfReader

from solver.messages import loading as load_words
from solver.messages import recipes
from webapp.messages import browser as editor
from webapp.messages import dashboard, forms, loading

if TYPE_CHECKING:
    from tests.browser.journeys import Newcomer

ORDER = ("400 300 250 144 12", "600 400 250 72 20")  # sizes, quantity and weight


def _pallet_job(user: Newcomer, name: str, aim: str) -> None:
    user.begin(forms.PALLET, name)
    user.choose(editor.FIND, aim)
    user.choose(dashboard.STANDARD_SIZES, "1200 × 800")
    expect(user.cell("stock/0/size.0")).to_have_value("1200")
    user.type("stock/0/size.2", "1500")


def pallet_sheet(user: Newcomer) -> None:
    page = user.page
    _pallet_job(user, "Tinned tomatoes", "most_value-3")
    for key, text in {"size.0": "400", "size.1": "200", "size.2": "245", "weight": "9"}.items():
        user.type(f"items/0/{key}", text)
    expect(user.solve().get_by_role("heading")).to_contain_text("72")
    user.press(loading.RECIPE)
    user.press(page.locator("summary", has_text=user.say(loading.PACKAGING)))
    for name, text in {"slip_every": "2", "slip_thickness": "3", "ect": "7", "caliper": "4"}.items():
        user.type(page.locator(f'input[name="{name}"]'), text)
    user.press(user.button(loading.UPDATE).first)
    expect(page.get_by_text(user.say(recipes.MCKEE))).to_be_visible()
    user.press(user.say(loading.SHOW_ROW, rank=2))
    expect(page.get_by_role("img", name=user.say(recipes.EVEN_LAYERS), exact=True)).to_be_visible()
    user.look("recipe")
    with page.expect_download() as download:
        user.press(loading.SAVE_SHEET)
    (sheet,) = PdfReader(io.BytesIO(download.value.path().read_bytes())).pages
    assert re.search("Tinned tomatoes.*1620 mm.*673 kg", sheet.extract_text(), re.DOTALL)


def loaded_truck(user: Newcomer) -> None:
    page = user.page
    _pallet_job(user, "Order 1042", "least_stock-3")
    for index, line in enumerate(ORDER):
        if index:
            user.press(page.get_by_role("button", name=user.say(forms.ADD_CARTON)))
        for key, text in zip(("size.0", "size.1", "size.2", "quantity", "weight"), line.split(), strict=True):
            user.type(f"items/{index}/{key}", text)
    user.press(page.locator("summary", has_text=user.say(loading.THEN)))
    user.choose(loading.ADD_STAGE, "13600 × 2480 × 2700")
    expect(page.get_by_label(user.say(loading.STACKABLE))).not_to_be_checked()
    user.look("typed")
    expect(user.solve().get_by_role("heading")).to_contain_text(re.compile("6.*1"))
    expect(page.get_by_role("img", name=user.say(load_words.AXLE_LOADS))).to_be_visible()
    expect(page.locator(".scene canvas")).to_have_attribute("data-boxes", "6")
    user.look("truck")
    user.choose(loading.OPEN_PIECE, "#1")
    expect(page.locator('[data-action="stage"][data-value="0"]')).to_have_attribute("aria-pressed", "true")
    user.look("pallet")
    loading_list = user.download("pdf")
    assert "3318 kg" in loading_list
    assert user.say(load_words.DOOR) in loading_list
