"""Every view of the page fits a phone and a laptop, and axe-core finds nothing wrong with it."""

import pytest
from playwright.sync_api import expect

from accessibility import OVERFLOW, VIOLATIONS, load_axe
from browsing import button, enter, open_example, settled, tab, view

expect.set_options(timeout=30_000)


def tour(page):
    """Show each view in turn, and yield its name."""
    settled(page)
    yield "empty desk"
    view(page, "Open")
    yield "open"
    open_example(page, "small-cabin")
    enter(
        page,
        {
            "house.roof.ridge.log": "round10",
            "house.roof.ridge.posts.at": "18 ft",
            "house.loft.dead_load": "10",
            "energy.overall_u": "",
        },
    )
    expect(page.locator("#findings .fix").first).to_be_enabled()
    yield "house"
    tab(page, "building")
    yield "project"
    tab(page, "dowels")
    yield "empty schedule"
    for name in ("logs", "beams"):
        tab(page, name)
        button(page, "Details").click()
        expect(page.locator("#drawings figure")).to_be_visible()
        yield name
    tab(page, "openings")
    page.get_by_text("As worked out in the report").click()
    expect(page.locator("#schedules table").first).to_be_visible()
    yield "openings"
    open_example(page, "cabin-with-faults")
    view(page, "Review")
    expect(page.get_by_role("article").first).to_be_visible()
    yield "review"
    view(page, "Calculator")
    expect(page.locator("#settling table")).to_be_visible()
    yield "calculator"
    for menu in ("#downloads", "#projects"):
        page.locator(f"{menu} summary").click()
        yield menu
        page.keyboard.press("Escape")


@pytest.mark.parametrize("width", [390, 768, 1366, 1920])
def test_no_view_scrolls_sideways_and_the_download_menu_stays_on_the_screen(open_page, server, width):
    page = open_page(server.url, viewport={"width": width, "height": 768})
    for name in tour(page):
        assert page.evaluate(OVERFLOW) <= 0, name
        if name == "#downloads":
            for item in page.locator("#downloads button").all():
                expect(item).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("width", [390, 1366])
def test_no_view_has_an_accessibility_violation(open_page, server, width):
    page = open_page(server.url, viewport={"width": width, "height": 768})
    load_axe(page)
    found = {name: violations for name in tour(page) if (violations := page.evaluate(VIOLATIONS))}
    assert found == {}
