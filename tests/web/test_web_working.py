"""A failure's working, which opens over the page."""

import pytest
from playwright.sync_api import expect

from accessibility import OVERFLOW, VIOLATIONS, load_axe
from browsing import button, enter, open_example, settled, tab
from serving import serving

MARKUP = "<img src=x>"

expect.set_options(timeout=30_000)


@pytest.mark.parametrize("width", [390, 1366])
def test_it_opens_at_the_failures_sheet_and_gives_the_focus_back(open_page, width):
    with serving() as server:
        page = open_page(server.url, viewport={"width": 1366, "height": 800})
        open_example(page, "small-cabin")
        tab(page, "openings")
        enter(page, {"openings[2].settling_space": "1/4 in", "openings[2].id": MARKUP})
        page.keyboard.press("Tab")
        expect(page.locator("#findings .finding.fail")).to_contain_text(MARKUP)
        settled(page)
        page.set_viewport_size({"width": width, "height": 800})
        button(page, "Show the working").click()
        dialog = page.get_by_role("dialog")
        expect(dialog.get_by_role("heading", name="Wall front")).to_be_in_viewport()
        expect(dialog.get_by_role("row").filter(has_text=MARKUP).filter(has_text="FAIL")).to_contain_text(
            "3/8 in"
        )
        assert dialog.locator("img").count() == 0
        load_axe(page)
        assert (page.evaluate(VIOLATIONS), page.evaluate(OVERFLOW)) == ([], 0)
        page.keyboard.press("Escape")
        expect(button(page, "Show the working")).to_be_focused()
