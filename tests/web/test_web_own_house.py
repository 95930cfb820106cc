"""The desk, in a real browser, on houses that depart from the examples."""

import json

import pytest
from playwright.sync_api import expect

from browsing import button, download, drop, enter, field, listed, open_example, settled, tab, view
from helpers import ROOT
from serving import serving

LONG_SPECIES = "Engelmann Spruce-Lodgepole Pine"

expect.set_options(timeout=30_000)


@pytest.fixture
def page(open_page, server):
    page = open_page(
        server.url, viewport={"width": 1366, "height": 768}, permissions=["clipboard-read", "clipboard-write"]
    )
    settled(page)
    return page


@pytest.fixture
def cabin(page):
    open_example(page, "small-cabin")
    return page


def box(page, path):
    return page.locator(f'#form [data-path="{path}"]')


def building(page):
    return json.loads(download(page, "Building (JSON)").read_text(encoding="utf-8"))


def click_ridge(page):
    page.locator('#picture figure.chosen [data-element="ridge"] circle').last.click()


def test_the_house_form_says_when_a_member_does_not_follow_it(cabin):
    click_ridge(cabin)
    enter(cabin, {"beams[0].log": "round14"})
    tab(cabin, "house")
    note = box(cabin, "house.roof.ridge.log").locator(".override")
    expect(note).to_have_text("ridge has its own log type: round14")
    note.get_by_role("button").click()
    expect(field(cabin, "beams[0].log")).to_be_focused()
    enter(cabin, {"beams[0].log": ""})
    tab(cabin, "house")
    settled(cabin)
    expect(note).to_have_count(0)


def test_looking_at_an_element_is_no_step_to_undo_and_keeps_what_there_is_to_redo(cabin):
    enter(cabin, {"house.length": "30 ft"})
    cabin.locator("#undo").click()
    settled(cabin)
    click_ridge(cabin)
    expect(box(cabin, "beams[0]")).to_be_visible()
    tab(cabin, "walls")
    cabin.locator("tr.given").first.get_by_role("button", name="Details").click()
    tab(cabin, "house")
    expect(cabin.locator("#undo")).to_be_disabled()
    cabin.locator("#redo").click()
    expect(field(cabin, "house.length")).to_have_value("30 ft")


def test_a_question_about_several_elements_is_answered_once_and_undone_in_one_step(page):
    enter(page, {"house.length": "40 ft", "house.width": "28 ft", "house.stories": "9 ft"})
    settled(page)
    # The last wall is open, with an entry that is still empty.
    tab(page, "walls")
    page.locator('tr.given[data-id="right"]').get_by_role("button", name="Details").click()
    settled(page)
    question = listed(page, "fire-resistance rating")
    question.get_by_role("button", name="There is none: All 4").click()
    expect(question).to_have_count(0)
    walls = {each["id"]: each.get("fire") for each in building(page)["walls"]}
    assert walls == dict.fromkeys(("front", "back", "left", "right"), "none")
    page.locator("#undo").click()
    expect(question).to_contain_text("All 4")


def test_a_failure_with_no_share_is_shown_in_words(page):
    open_example(page, "cabin-with-faults")
    tab(page, "fasteners")
    expect(box(page, "fasteners[1]").locator(".actions .gauge.over")).to_have_text("not met")


def test_a_metric_page_gives_metric_examples_and_offers_a_metric_unit(page):
    page.select_option("#units", "si")
    expect(field(page, "house.length")).to_have_attribute("placeholder", "e.g. 7.3 m")
    expect(field(page, "house.roof.shape")).to_be_visible()
    enter(page, {"house.roof.dead_load": "0.7"})
    button(page, "0.7 kPa").click()
    expect(field(page, "house.roof.dead_load")).to_have_value("0.7 kPa")


def test_a_bare_area_is_offered_a_unit_of_area(cabin):
    tab(cabin, "logs")
    cabin.locator('tr.given[data-id="d8"]').get_by_role("button", name="Details").click()
    cabin.get_by_label("Also show the facts").check()
    enter(cabin, {"logs[0].area": "54"})
    expect(box(cabin, "logs[0].area").locator(".completions button")).to_have_text(["54 in2"])


def test_a_long_species_is_shown_whole_and_hides_no_column(page):
    tab(page, "logs")
    button(page, "Add log type").click()
    enter(page, {"logs[0].species": LONG_SPECIES, "logs[0].grade": "Unsawn", "logs[0].diameter": "12 in"})
    settled(page)
    for part in (field(page, "logs[0].species"), page.locator("#form .rows")):
        assert part.evaluate("it => it.scrollWidth - it.clientWidth") <= 1


def test_the_word_of_a_paste_goes_when_it_is_undone(cabin):
    tab(cabin, "openings")
    cabin.evaluate("text => navigator.clipboard.writeText(text)", "Mark\tWall\tSize\r\nW9\tleft\t2030\r\n")
    button(cabin, "Paste rows").click()
    expect(cabin.locator("#notice")).to_contain_text("Added W9")
    cabin.locator("#undo").click()
    expect(cabin.locator("#notice")).to_be_hidden()


def test_a_dropped_review_is_named_as_one_and_leaves_the_project_alone(cabin):
    before = building(cabin)
    view(cabin, "Review")
    with cabin.expect_download() as saved:
        button(cabin, "Save review").click()
    view(cabin, "Desk")
    drop(cabin, saved.value.suggested_filename, saved.value.path().read_text(encoding="utf-8"))
    expect(cabin.locator("#notice")).to_contain_text("is a review")
    assert building(cabin) == before


def test_a_phone_shows_no_sliver_of_a_figure_beside_the_calculators_total(page):
    page.set_viewport_size({"width": 390, "height": 800})
    view(page, "Calculator")
    expect(page.locator("#settling th:visible")).to_have_text(["Method", "Section", "Total"])
    assert page.locator("#settling .wide").evaluate("it => it.scrollWidth - it.clientWidth") <= 1


def test_a_local_packs_question_is_answered_for_every_wall(open_page):
    with serving("--rules", ROOT / "examples" / "example-county") as server:
        page = open_page(server.url)
        open_example(page, "small-cabin")
        answer = page.get_by_label("Answer for All 4: Ground clearance")
        answer.fill("1 in")
        answer.press("Enter")
        expect(page.locator("#verdict strong")).to_have_text("FAIL")
        expect(page.locator("#findings .finding.fail", has_text="clearance")).to_have_count(4)
        page.close()


def test_a_long_file_name_hides_no_column(page):
    open_example(page, "scribed-lodge")
    tab(page, "logs")
    assert page.locator("#form .rows").evaluate("it => it.scrollWidth - it.clientWidth") <= 1
