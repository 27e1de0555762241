"""Each journey on a laptop, by keyboard alone, and on a phone in German, with an axe-core scan of its last screen."""

import pytest

from tests.browser.journeys import JOURNEYS, Newcomer
from tests.browser.support import LAPTOP, PHONE


@pytest.mark.parametrize("journey", JOURNEYS)
@pytest.mark.parametrize("viewport", [LAPTOP, PHONE], ids=["laptop", "phone"])
def test_a_newcomer_gets_it_right(visit, scan, journey, viewport):
    language = "en" if viewport is LAPTOP else "de"  # the longest words on the narrowest screen
    with visit(f"?where=server&lang={language}", viewport) as page:
        journey(Newcomer(page, by_keyboard=viewport is LAPTOP, language=language))
        scan(page)
