"""What a newcomer does, from the first screen to the paper. The tests and the tutorial's pictures both follow these."""

import io
import re
from collections.abc import Callable
from dataclasses import dataclass

from playwright.sync_api import Locator, Page, expect
from pypdf import PdfReader

from solver.messages import Wording
from solver.messages.languages import speaking
from tests.browser.loading_journeys import loaded_truck, pallet_sheet
from tests.browser.support import ROOT
from webapp.messages import browser as editor
from webapp.messages import dashboard, examples, forms, lessons, methods

KITCHEN = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8").partition("```text\n")[2].partition("```")[0]
KITCHEN_IN_INCHES = "Side\t34 1/2\t23 1/4\t8\nDoor\t29 15/16\t14 7/8\t6\n"
FOCUSED = "(control) => control.isConnected ? control.matches(':focus') : null"
MOST_TABS = 300
OPTIONS_BEFORE = """(option) => [...option.closest("select").options]
  .filter((each) => each.index < option.index && !each.disabled && !each.hidden).length"""
CUT_SHORT = """(editor) => [...editor.querySelectorAll("input[type=text], input:not([type]), .sheet")]
  .filter((each) => each.offsetWidth && !each.matches(".title") && each.scrollWidth > each.clientWidth + 1)
  .map((each) => each.value ?? "a table")"""


@dataclass
class Newcomer:
    """Uses the mouse, or else only the keyboard. `seen` is called with the name of each step."""

    page: Page
    seen: Callable[[str], None] = lambda step: None
    by_keyboard: bool = False
    language: str = "en"

    def say(self, wording: Wording, **values: object) -> str:
        with speaking(self.language):
            return str(wording(**values))

    def cell(self, place: str) -> Locator:
        return self.page.locator(f'[data-place="{place}"]')

    def button(self, name: Wording | str) -> Locator:
        text = name if isinstance(name, str) else self.say(name)
        return self.page.get_by_role("button", name=text, exact=True)

    def press(self, target: Wording | str | Locator, key: str = "Enter") -> None:
        control = target if isinstance(target, Locator) else self.button(target)
        if self.by_keyboard:
            self._tab_to(control)
            self.page.keyboard.press(key)
        else:
            control.click()

    def type(self, target: str | Locator, text: str) -> None:
        control = self.cell(target) if isinstance(target, str) else target
        if self.by_keyboard:
            self._tab_to(control)
            self.page.keyboard.type(text)
        else:
            control.fill(text)

    def choose(self, label: Wording, option: str) -> None:
        """The first option whose value is `option`, or whose text holds it."""
        choices = self.page.get_by_label(self.say(label), exact=True).first
        wanted = choices.locator(f'option[value="{option}"]').or_(choices.locator("option", has_text=option)).first
        if not self.by_keyboard:
            choices.select_option(wanted.get_attribute("value"))
            return
        self._tab_to(choices)
        for key in ("Space", "Home", *["ArrowDown"] * wanted.evaluate(OPTIONS_BEFORE), "Enter"):
            self.page.keyboard.press(key)

    def paste(self, place: str, text: str) -> None:
        """Through the browser's own clipboard."""
        self.page.context.grant_permissions(["clipboard-write"])
        self.page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
        if self.by_keyboard:
            self._tab_to(self.cell(place))
        else:
            self.cell(place).click()
        self.page.keyboard.press("ControlOrMeta+V")

    def begin(self, kind: Wording, name: str) -> None:
        expect(self.button(editor.NEW_JOB)).to_be_visible()
        self.press(kind)
        expect(self.button(kind)).to_have_attribute("aria-pressed", "true")
        self.press(editor.NEW_JOB)
        title = self.page.get_by_label(self.say(editor.JOB_NAME))
        expect(title).to_have_value("")
        self.type(title, name)

    def solve(self) -> Locator:
        self.press(editor.SOLVE)
        summary = self.page.get_by_role("status")
        expect(summary).to_contain_text(self.say(dashboard.SOLVED_ON_SERVER, duration="|").partition("|")[0])
        expect(summary).to_be_in_viewport()
        expect(summary.locator(".alert")).to_have_count(0)
        return summary

    def download(self, export: str) -> str:
        """The text of a PDF."""
        offer = self.page.locator(f'.formats button[data-value="{export}"]')
        if not offer.is_visible():
            self.press(dashboard.EXPORT)
        with self.page.expect_download() as download:
            self.press(offer)
        return "\n".join(
            page.extract_text() for page in PdfReader(io.BytesIO(download.value.path().read_bytes())).pages
        )

    def look(self, step: str) -> None:
        """Nothing may hide beyond an edge."""
        assert self.page.locator("fieldset.content").evaluate(CUT_SHORT) == []
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        self.seen(step)

    def _tab_to(self, control: Locator) -> None:
        expect(control).to_be_enabled()
        found = control.element_handle()  # looking it up by its role takes far longer than a key
        for _ in range(MOST_TABS):
            if (focused := found.evaluate(FOCUSED)) is None:
                found = control.element_handle()
            elif focused:
                return
            else:
                self.page.keyboard.press("Tab")
        raise AssertionError(f"Tab never reaches {control}")


def kitchen(user: Newcomer) -> None:
    user.begin(forms.SHEETS, "Kitchen")
    expect(user.cell("rules/0/kerf")).to_be_in_viewport()
    user.look("new")
    user.paste("items/0/name", KITCHEN)
    expect(user.button(editor.IMPORT_ACCEPT)).to_be_enabled()
    user.look("import")
    user.press(editor.IMPORT_ACCEPT)
    expect(user.cell("items/4/rotate")).to_be_checked()

    user.type("stock/0/name", "white melamine")
    user.choose(dashboard.STANDARD_SIZES, "2800 × 2070")
    expect(user.cell("stock/0/size.0")).to_have_value("2800")
    user.choose(dashboard.STANDARD_SIZES, "2500 × 1250")
    expect(user.cell("stock/1/size.0")).to_have_value("2500")
    user.press(editor.SOLVE)
    expect(user.cell("stock/1/material")).to_be_focused()
    user.look("material")
    user.press("Oak veneer 19")

    expect(user.solve().get_by_role("heading")).to_contain_text(re.compile("^4 "))
    user.look("result")
    user.press(user.cell("items/5/rotate"), "Space")
    expect(user.page.get_by_text(user.say(dashboard.STALE))).to_be_attached()
    user.press(editor.SOLVE)
    expect(user.page.get_by_role("status").get_by_role("heading")).to_contain_text(re.compile("^3 "))
    expect(user.button(editor.STOP)).to_be_disabled()
    user.look("saved")
    plan = user.download("pdf")
    assert re.search("Oak veneer 19.*2.?500", plan)
    labels = user.download("labels")
    assert (labels.count("Door"), labels.count("Oak veneer 19")) == (5, 9)
    user.look("export")


def kitchen_in_inches(user: Newcomer) -> None:
    user.begin(forms.SHEETS, "Shop cabinets")
    user.choose(editor.UNIT, "in")
    expect(user.cell("rules/0/kerf")).to_have_value("1/8")
    user.type("stock/0/size.0", "8'")
    user.type("stock/0/size.1", "4'")
    user.paste("items/0/name", KITCHEN_IN_INCHES)
    user.look("typed")
    expect(user.solve().get_by_role("heading")).to_contain_text(re.compile("^3 "))
    user.look("result")
    assert user.download("labels").count("29 15/16 × 14 7/8") == 6
    user.look("export")


def comparison(user: Newcomer) -> None:
    page = user.page
    expect(user.button(editor.NEW_JOB)).to_be_visible()
    user.press(forms.BARS)
    expect(user.cell("items/0/name")).to_have_value(user.say(examples.NAMES["Door jamb"]))
    user.press(dashboard.COMPARE)
    auto, next_fit = user.say(methods.AUTO), user.say(methods.NEXT_FIT)
    expect(page.get_by_role("checkbox", name=auto)).to_be_checked()
    for method in page.locator(".methods").get_by_role("checkbox", checked=True).all()[:0:-1]:
        user.press(method, "Space")
    user.press(page.get_by_role("checkbox", name=next_fit, exact=True), "Space")
    user.press(lessons.RUN_TICKED)
    use = user.button(user.say(lessons.USE_LAYOUT_OF, method=next_fit))
    expect(use).to_be_visible()
    expect(user.button(lessons.RUN_TICKED)).to_be_enabled()
    expect(page.locator(".trial.best")).to_contain_text(auto)
    outcome = page.locator(".trial", has_text=next_fit).locator("p").inner_text()
    user.look("compared")
    user.press(use)
    expect(page.get_by_role("status")).to_contain_text(outcome)
    user.press(dashboard.SHARE)
    link = page.get_by_label(user.say(dashboard.LINK), exact=True).input_value()
    user.look("shared")
    page.goto(link)
    expect(Newcomer(page).button(dashboard.EDIT_A_COPY)).to_be_visible()  # in the language of the browser
    name = user.say(examples.NAMES["Window frames"])
    expect(page.get_by_role("status")).to_contain_text(re.compile(f"{name}.*{outcome.split()[0]} bars", re.DOTALL))
    user.look("opened")


JOURNEYS = (kitchen, kitchen_in_inches, pallet_sheet, loaded_truck, comparison)
