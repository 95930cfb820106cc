"""The desk, in a real browser: from an empty page to a letter."""

import json
import re
import zipfile

import pytest
import yaml
from playwright.sync_api import expect

import timberlint
from browsing import button, download, enter, field, listed, open_example, open_files, settled, tab, view
from entering import enter_cabin
from helpers import ROOT

CABIN = ROOT / "examples" / "small-cabin.yaml"
SYSTEM = ROOT / "examples" / "systems" / "milled-d8.yaml"
MOST_ENTRIES = 60
REWORDED = "Show the gap over window W1 on sheet A-4, at its full size."
RAW_KEY = re.compile(r"\b[a-z]+_[a-z_]+\b|\b(?:house|site|typical|energy|declarations)\.[a-z]+|\w\[[\w-]+\]")

expect.set_options(timeout=30_000)


@pytest.fixture
def small_cabin(page):
    open_example(page, "small-cabin")
    return page


def verdict(page):
    return page.locator("#verdict strong")


def box(page, path):
    return page.locator(f'#form [data-path="{path}"]')


def centre(bounds):
    return bounds["x"] + bounds["width"] / 2, bounds["y"] + bounds["height"] / 2


def building(page):
    return json.loads(download(page, "Building (JSON)").read_text(encoding="utf-8"))


def test_the_small_cabin_goes_from_an_empty_page_to_a_verdict_a_fix_and_a_letter(page):
    assert enter_cabin(page) <= MOST_ENTRIES
    expect(verdict(page)).to_have_text("PASS")
    assert (
        timberlint.check(building(page) | {"include": str(SYSTEM)}).counts == timberlint.check(CABIN).counts
    )

    tab(page, "openings")
    enter(page, {"openings[2].settling_space": "1/4 in", "openings[3].settling_space": "1/8 in"})
    expect(listed(page, "FAIL")).to_have_count(2)
    listed(page, "1/8 in is less").locator(".fix").first.click()
    expect(listed(page, "FAIL")).to_have_count(1)

    view(page, "Review")
    comment = page.get_by_role("article", name="Comment 1", exact=True)
    comment.get_by_label("Reword").check()
    comment.get_by_role("textbox", name="Wording").fill(REWORDED)
    with page.expect_download() as letter:
        button(page, "Download letter (Word)").click()
    with zipfile.ZipFile(letter.value.path()) as document:
        assert REWORDED in re.sub("<[^>]+>", "", document.read("word/document.xml").decode())


def test_a_fix_clears_its_failure_and_is_undone_in_one_step(small_cabin):
    page = small_cabin
    enter(page, {"house.roof.ridge.log": "round10", "house.roof.ridge.posts.at": "18 ft"})
    expect(verdict(page)).to_have_text("FAIL")
    before = building(page)
    page.get_by_role("group", name="Ridge").locator(".fix").first.click()
    expect(verdict(page)).to_have_text("PASS")
    button(page, "Undo the fix").click()
    expect(verdict(page)).to_have_text("FAIL")
    assert building(page) == before


def test_a_fix_for_an_earlier_draft_cannot_be_applied(small_cabin):
    page = small_cabin
    enter(page, {"house.roof.ridge.log": "round10", "house.roof.ridge.posts.at": "18 ft"})
    fix = page.locator("#findings .fix").first
    expect(fix).to_be_enabled()
    page.route("**/fixes*", lambda route: None)
    enter(page, {"house.roof.snow_load": "51 psf"})
    settled(page)
    expect(page.locator(".fix:enabled")).to_have_count(0)


def test_percent_used_and_the_gap_needed_stand_beside_their_boxes(small_cabin):
    page = small_cabin
    ridge = [each for each in timberlint.check(CABIN).findings if "ridge" in (each.element, each.member)]
    used = max(each.ratio for each in ridge if each.ratio)
    shown = int(re.search(r"(\d+)% used", box(page, "house.roof.ridge.log").inner_text())[1])
    assert shown == pytest.approx(100 * used, abs=1)
    tab(page, "openings")
    gap = box(page, "openings[0].settling_space")
    needed = gap.locator(".gauge").inner_text().removeprefix("needs ")
    enter(page, {"openings[0].settling_space": "1/8 in"})
    expect(gap.locator(".gauge.over")).to_have_text(f"needs {needed}")
    enter(page, {"openings[0].settling_space": needed})
    expect(verdict(page)).to_have_text("PASS")


@pytest.mark.parametrize("is_by_keyboard", [False, True])
def test_an_element_of_the_drawing_opens_its_fields(small_cabin, is_by_keyboard):
    page = small_cabin
    page.locator("#picture-names").get_by_role("button", name="Front").click()
    window = page.locator('#picture .chosen [data-element="W1"]').first
    if is_by_keyboard:
        window.press("Enter")
    else:
        page.mouse.click(*centre(window.locator("circle").first.bounding_box()))
    expect(field(page, "openings[2].id")).to_be_focused()
    enter(page, {"openings[2].settling_space": "1/8 in"})
    expect(window).to_have_class(re.compile("status-fail"))
    expect(page.locator("#own-failures")).to_contain_text("FAIL 304.3.1")


def test_a_bad_entry_is_marked_where_it_is_and_the_rest_is_still_checked(small_cabin):
    page = small_cabin
    enter(page, {"house.loft.dead_load": "10"})
    expect(box(page, "house.loft.dead_load")).to_contain_text("needs a unit")
    expect(verdict(page)).to_have_text("INCOMPLETE")
    enter(page, {"house.roof.ridge.log": "round10", "house.roof.ridge.posts.at": "18 ft"})
    expect(listed(page, "FAIL").first).to_contain_text("ridge")
    expect(field(page, "house.loft.dead_load")).to_have_attribute("aria-invalid", "true")
    box(page, "house.loft.dead_load").get_by_role("button", name="10 psf").click()
    expect(field(page, "house.loft.dead_load")).to_have_value("10 psf")
    expect(page.get_by_text("Entries to correct")).to_be_hidden()


def test_missing_facts_are_answered_in_place(page, write):
    cabin = yaml.safe_load(CABIN.read_text())
    del cabin["penetrations"], cabin["house"]["roof"]["snow_load"], cabin["house"]["roof"]["gables"]
    system = SYSTEM.read_text().replace("  fire_blocking: true\n", "")
    open_files(page, [write(json.dumps(cabin), "cabin.json"), write(system, SYSTEM.name)])
    expect(verdict(page)).not_to_have_text("PASS")

    def answer(path):
        return page.locator("#findings .place", has=page.locator(f'[data-leads-to="{path}"]')).locator(
            ".answer"
        )

    answer("house.roof.snow_load").locator("input").fill("50 psf")
    page.keyboard.press("Enter")
    answer("penetrations").get_by_role("button").click()
    answer("declarations.fire_blocking").get_by_role("button", name="Yes").click()
    answer("house.roof.gables").locator("select").select_option("log")
    expect(verdict(page)).to_have_text("PASS")
    assert building(page) == yaml.safe_load(CABIN.read_text()) | {"declarations": {"fire_blocking": True}}


def test_a_double_click_answers_only_one_question(page):
    enter(page, {"house.length": "30 ft", "include": "milled-d8.yaml"})
    for clicks in (1, 2):
        settled(page)
        page.locator("#findings").get_by_role("button", name="There are none").first.dispatch_event(
            "click", {"detail": clicks}
        )
    assert list(building(page).values()).count("none") == 1


def test_missing_facts_come_before_a_failure_that_rests_on_a_default(page, write):
    open_files(
        page,
        write(
            "walls: [{id: a, height: 9 ft}]\nopenings: [{id: d, wall: a, size: 3068, settling_space: 2 in}]"
        ),
    )
    expect(page.locator("#findings > details:visible > summary")).to_contain_text(
        ["Missing facts", "Failures that rest on a default"]
    )


def test_schedules_show_their_counts_and_only_their_own_drawings(small_cabin):
    page = small_cabin
    enter(page, {"house.roof.ridge.log": "round10", "house.roof.ridge.posts.at": "18 ft"})
    tab(page, "openings")
    expect(page.locator("#form h2")).to_have_text("Doors and windows 9, in 4 rows")
    expect(page.locator("[data-tab=openings] .count")).to_have_text("9")
    tab(page, "beams")
    button(page, "Details").click()
    expect(page.locator("#drawings figure")).to_have_count(1)
    tab(page, "stairs")
    settled(page)
    expect(page.locator("#drawings figure")).to_have_count(0)


def test_the_keyboard_keeps_its_place_in_the_tabs_and_in_a_schedule(small_cabin):
    page = small_cabin
    beams = page.locator("[data-tab=beams]")
    beams.press("Enter")
    settled(page)
    expect(beams).to_be_focused()
    button(page, "Details").press("Enter")
    settled(page)
    expect(page.locator("#form").get_by_role("button", name="Close")).to_be_focused()


def test_a_makers_file_takes_the_place_of_an_example(small_cabin, write):
    page = small_cabin
    expect(page.locator("#system")).to_contain_text("made-up figures")
    page.get_by_label("Maker's file").set_input_files(write("system: Acme\nlogs: [{id: d8}]", "acme.yaml"))
    expect(field(page, "include").locator(":checked")).to_have_text("Acme")
    assert building(page)["include"] == ["acme.yaml"]


def test_clearing_a_part_of_the_house_takes_it_away(page):
    enter(page, {"house.length": "30 ft", "house.loft.joists.count": "6"})
    enter(page, {"house.loft.joists.count": ""})
    assert building(page) == {"house": {"length": "30 ft"}}


@pytest.mark.parametrize("source", ["examples/cabin-with-faults.yaml", "tests/bare-house.yaml"])
def test_no_raw_key_or_path_is_on_show(page, source):
    open_files(page, ROOT / source)
    for each in page.locator("#tabs button").all():
        each.click()
        assert RAW_KEY.findall(page.locator("#desk").inner_text()) == []
