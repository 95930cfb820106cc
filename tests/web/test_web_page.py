"""The web page, in a real browser."""

import json
import re

from playwright.sync_api import expect

import timberlint
from awkward_house import MARKUP
from browsing import button, download, field, listed, open_example, open_files, settled, tab, view
from helpers import CABIN, FAULTY, TESTS
from serving import serving

expect.set_options(timeout=20_000)


def start_a_house_with_a_door(page):
    page.get_by_label("Project name").fill("Lot 4")
    tab(page, "logs")
    button(page, "Add log type").click()
    tab(page, "walls")
    button(page, "Add wall").click()
    field(page, "walls[0].height").fill("9 ft")
    tab(page, "openings")
    button(page, "Add door or window").click()
    button(page, "Details").click()
    page.get_by_label("Also show the facts").check()
    field(page, "openings[0].height").fill("6'-8\"")
    field(page, "openings[0].settling_space").fill("4 in")


def test_a_door_fails_is_mended_survives_a_reload_and_prints(open_page, server):
    page = open_page(server.url)
    start_a_house_with_a_door(page)
    expect(listed(page, "304.3.1")).to_contain_text([re.compile("FAIL 304.3.1 .*opening-1")])
    tab(page, "building")
    listed(page, "304.3.1").locator(".leads").last.click()
    expect(field(page, "openings[0].settling_space")).to_be_focused()
    field(page, "openings[0].settling_space").fill("5 in")
    expect(page.locator("#verdict")).to_contain_text("INCOMPLETE")
    page.reload()
    expect(field(page, "openings[0].settling_space")).to_have_value("5 in")
    page.get_by_text("Passed or exempt").click()
    expect(listed(page, "304.3.1")).to_contain_text([re.compile("PASS 304.3.1 .*opening-1")])
    assert download(page, "Report (PDF)").read_bytes().startswith(b"%PDF")


def test_a_to_do_leads_to_its_field_and_goes_when_answered(open_page, server):
    page = open_page(server.url)
    start_a_house_with_a_door(page)
    page.get_by_label("Also show the facts").uncheck()
    tab(page, "walls")
    listed(page, "let the logs slide").locator(".leads").click()
    expect(field(page, "openings[0].sliding_joint")).to_be_focused()
    expect(field(page, "openings[0].sill_height")).to_be_hidden()
    field(page, "openings[0].sliding_joint").select_option(label="Yes")
    expect(listed(page, "let the logs slide")).to_have_count(0)


def test_an_invalid_entry_is_marked_and_wipes_nothing(open_page, server):
    page = open_page(server.url)
    start_a_house_with_a_door(page)
    field(page, "openings[0].height").fill("80")
    expect(listed(page, "needs a unit")).to_be_visible()
    page.reload()
    expect(page.locator('[data-path="openings[0].height"]')).to_contain_text("needs a unit")
    expect(field(page, "openings[0].height")).to_have_value("80")
    expect(field(page, "openings[0].settling_space")).to_have_value("4 in")


def test_renaming_a_wall_keeps_its_openings_and_markup_stays_text(open_page, server):
    page = open_page(server.url)
    start_a_house_with_a_door(page)
    tab(page, "walls")
    field(page, "walls[0].id").fill(MARKUP)
    tab(page, "openings")
    expect(field(page, "openings[0].wall")).to_have_value(MARKUP)
    expect(listed(page, MARKUP).first).to_be_visible()
    assert page.locator("img").count() == 0


def test_a_file_that_is_opened_and_downloaded_loses_nothing(open_page, server, faulty):
    page = open_page(server.url)
    open_files(page, FAULTY)
    expect(page.locator("#verdict")).to_contain_text("5 failed")
    for name in ("Building (Excel)", "Building (YAML)", "Building (JSON)"):
        assert timberlint.check(download(page, name)).elements == faulty.elements


def test_the_draft_outlives_the_server(open_page):
    with serving() as process:
        page = open_page(process.url)
        start_a_house_with_a_door(page)
        expect(page.locator("#verdict")).to_contain_text("FAIL")
    field(page, "openings[0].width").fill("3 ft")
    expect(page.locator("#verdict")).to_contain_text("draft is safe")
    assert json.loads(download(page, "Building (JSON)").read_text())["openings"][0]["width"] == "3 ft"
    with serving("--port", process.url.split(":")[2].strip("/")):
        expect(page.locator("#verdict")).to_contain_text("FAIL")
    page.errors[:] = [each for each in page.errors if "ERR_CONNECTION" not in each]


def test_the_calculator_answers_as_you_type(open_page, server):
    page = open_page(server.url)
    view(page, "Calculator")
    page.get_by_label("Height of logs", exact=True).fill("100 in")
    expect(page.locator("#settling tr", has_text="Prescriptive")).to_contain_text("6 in")


def test_a_model_and_its_spec_open_together_and_say_what_was_skipped(open_page, server):
    page = open_page(server.url)
    open_files(page, [FAULTY.parent / "model" / name for name in ("cabin.ifc", "spec.yaml")])
    expect(page.locator("#notice")).to_contain_text("Skipped 1 IfcWall (Partition)")
    expect(listed(page, "FAIL 304.3.1")).to_have_count(2)
    page.reload()
    report = download(page, "Report (web page)").read_text(encoding="utf-8")
    assert ("On import: Skipped 1 IfcWall" in report, "line 1" in report) == (True, False)


def example_at(open_page, server, name, verdict, kind):
    page = open_page(server.url)
    open_example(page, name)
    expect(page.locator("#verdict")).to_contain_text(verdict)
    tab(page, kind)
    return page


def state(page, path):
    return page.locator(f'tr[data-path="{path}"] .state')


def test_a_row_never_shows_a_pass_while_it_fails_or_waits_on_another(open_page, server):
    page = example_at(open_page, server, "cabin-with-faults", "FAIL", "beams")
    expect(state(page, "beams[1]")).to_have_text("FAIL")
    expect(state(page, "beams[0]")).to_have_text("PASS")
    tab(page, "logs")
    page.locator("tr", has=page.locator("input[value=flatted12]")).get_by_label("Grade").fill("")
    tab(page, "beams")
    expect(state(page, "beams[0]")).to_have_text("TO DO")


def test_a_pass_is_taken_down_while_the_server_is_silent(open_page, server):
    page = example_at(open_page, server, "later-edition", "PASS", "openings")
    held = []
    page.route("**/preview*", lambda route: held.append(route))
    field(page, "openings[0].settling_space").fill("0 in")
    expect(page.locator("#verdict")).to_contain_text("CHECKING")
    expect(state(page, "openings[0]")).to_have_text("")
    held[0].continue_()
    expect(page.locator("#verdict")).to_contain_text("FAIL")


def test_undo_takes_back_one_entry_and_redo_restores_it(open_page, server):
    page = open_page(server.url)
    start_a_house_with_a_door(page)
    field(page, "openings[0].width").press_sequentially("3 ft")
    button(page, "Undo").click()
    expect(field(page, "openings[0].width")).to_have_value("")
    expect(field(page, "openings[0].settling_space")).to_have_value("4 in")
    button(page, "Redo").click()
    expect(field(page, "openings[0].width")).to_have_value("3 ft")


def test_a_second_tab_does_not_erase_the_firsts_work(open_page, server):
    page = example_at(open_page, server, "cabin", "CONDITIONAL", "walls")
    other = page.context.new_page()
    other.goto(server.url)
    field(page, "walls[0].length").fill("37 ft")
    expect(field(other, "walls[0].length")).to_have_value("37 ft")
    tab(other, "logs")
    page.reload()
    tab(page, "walls")
    expect(field(page, "walls[0].length")).to_have_value("37 ft")


def test_a_name_that_is_taken_is_refused_and_moves_no_opening(open_page, server):
    page = example_at(open_page, server, "cabin", "CONDITIONAL", "walls")
    field(page, "walls[0].id").select_text()
    field(page, "walls[0].id").press_sequentially("west")
    field(page, "walls[0].id").blur()
    expect(page.locator("#notice")).to_contain_text("already used")
    assert timberlint.check(download(page, "Building (JSON)")).elements == timberlint.check(CABIN).elements


def test_a_misspelt_key_in_an_upload_can_be_removed(open_page, server, write):
    page = open_page(server.url)
    open_files(page, write(CABIN.read_text().replace("permit:", "permitt:")))
    button(page, "Remove it").click()
    expect(page.locator("#verdict")).to_contain_text("CONDITIONAL")


def test_standards_that_the_server_imposes_are_shown_and_locked(open_page, write):
    with serving("--config", str(write('standards = ["icc400-2007"]', "timberlint.toml"))) as process:
        page = example_at(open_page, process, "later-edition", "PASS", "building")
        ticked = page.locator("[data-path=standards] label:has(:checked)")
        expect(ticked).to_contain_text("ICC 400-2007, Standard")
        expect(ticked.locator("input")).to_be_disabled()


def test_slips_in_an_opened_file_can_be_corrected_on_the_page(open_page, server, write):
    page = open_page(server.url)
    open_files(
        page,
        write("standards: [icc400-2012]\nwalls: [{id: a, 'height (ft.)': 9}]\nstairs: [{id: s, wall: A}]"),
    )
    button(page, "Remove it").click()
    tab(page, "building")
    page.get_by_label("ICC 400-2007").first.check()
    page.get_by_label("icc400-2012 (not known)").click()
    tab(page, "stairs")
    expect(field(page, "stairs[0].wall")).to_have_value("A")
    field(page, "stairs[0].wall").select_option("a")
    expect(page.locator("#verdict")).to_contain_text("INCOMPLETE")


def test_a_doubt_is_answered_with_a_reason_that_the_page_then_shows(open_page, server):
    page = open_page(server.url)
    start_a_house_with_a_door(page)
    field(page, "openings[0].settling_space").fill("40 in")
    listed(page, "3'-4\" is doubtful").get_by_role("button", name="It is right").click()
    reason = field(page, "openings[0].confirmed.settling_space")
    expect(reason).to_be_focused()
    reason.fill("A transom panel hides the gap")
    expect(listed(page, "A transom panel hides the gap")).to_contain_text("REVIEW")
    expect(page.get_by_role("button", name="It is right")).to_have_count(0)


def test_the_form_reads_the_trades_notation_and_names_the_element_at_fault(open_page, server):
    page = open_page(server.url)
    start_a_house_with_a_door(page)
    field(page, "openings[0].height").fill("6/8")
    field(page, "openings[0].width").fill("TBD")
    field(page, "openings[0].settling_space").fill('4" typ.')
    expect(listed(page, "304.3.1").first).to_contain_text("4 13/16 in")
    field(page, "openings[0].height").fill("3/4 ft")
    expect(listed(page, "may be feet and inches")).to_contain_text("opening-1")


def open_the_ridge(page, source):
    open_files(page, source)
    tab(page, "beams")
    button(page, "Details").click()


def test_spans_and_supports_are_shown_and_downloaded_as_they_were_opened(open_page, server, cli, tmp_path):
    linked = TESTS / "linked-members.yaml"
    cli("convert", linked, "--output", tmp_path / "house.xlsx")
    page = open_page(server.url)
    open_the_ridge(page, tmp_path / "house.xlsx")
    expect(page.get_by_label("Supporting members, support 1", exact=True)).to_have_value("gable, west")
    expect(page.get_by_label("Supporting members, support 1, place")).to_have_value("12 ft")
    expect(page.get_by_label("Supporting members, support 2, place")).to_be_hidden()
    page.get_by_label("Supporting members, support 1, place").fill("144 in")
    for name in ("Building (Excel)", "Building (YAML)"):
        assert timberlint.check(download(page, name)).elements == timberlint.check(linked).elements


def test_a_support_is_added_follows_a_new_name_and_survives_a_reload(open_page, server):
    page = open_page(server.url)
    open_the_ridge(page, TESTS / "linked-members.yaml")
    field(page, "beams[0].spans").fill("3 @ 10 ft")
    button(page, "Add a support").click()
    page.get_by_label("Supporting members, support 4", exact=True).select_option("girder")
    page.get_by_label("Supporting members, support 4, place").fill("2 ft")
    field(page, "beams[2].id").fill("tie")
    tab(page, "posts")
    field(page, "posts[0].id").fill("king")
    page.reload()
    settled(page)
    expect(page.get_by_text("Entries to correct")).to_be_hidden()
    house = json.loads(download(page, "Building (JSON)").read_text())
    assert house["beams"][0]["spans"] == "3 @ 10 ft"
    assert house["beams"][0]["bears_on"][1:] == ["king", "none", {"beam": "tie", "at": "2 ft"}]
    assert house["posts"][0]["bears_on"] == [{"beam": "tie", "at": "4 ft"}]


def test_the_page_shows_the_balance_and_a_beams_envelopes(open_page, server):
    page = open_page(server.url)
    open_files(page, TESTS / "drawn-beams.yaml")
    tab(page, "walls")
    page.get_by_text("As worked out in the report").click()
    foundation = page.locator("#schedules section", has_text="Foundation schedule")
    expect(foundation.locator("tr").last).to_have_text("Against the load appliedunknown")
    expect(foundation).not_to_contain_text("Status")
    tab(page, "beams")
    page.locator("tr", has=page.locator("input[value=ridge]")).get_by_role("button", name="Details").click()
    ridge = page.locator("#drawings figure", has_text="Beam ridge")
    expect(ridge).to_contain_text("Moment")
    expect(ridge).to_contain_text("on wall <b>#gable</b>")
