"""A house, its log system and its typical facts on the web page, in a real browser."""

import json
import re

import pytest
import yaml
from playwright.sync_api import expect

import timberlint
from browsing import button, download, drop, enter, field, listed, open_files, settled, tab
from helpers import ROOT

CABIN = ROOT / "examples" / "small-cabin.yaml"
SYSTEM = ROOT / "examples" / "systems" / "milled-d8.yaml"
CHECKED = re.compile("^(FAIL|INCOMPLETE|CONDITIONAL|PASS)")
KEY = "timberlint-draft-1"
ACME = """system: Acme
logs:
  - {id: 8, species: Eastern white pine, stack_height: 8 in, kerf: {depth: 5 in}}
  - {id: round, shape: round, diameter: 12 in}
typical:
  openings: {settling_space: 1/4 in}
  posts: {log: round, settling_device: {adjustable: true}}
"""
HOUSE = """include: acme.yaml
house:
  length: 32 ft
  width: 24 ft
  log: 8
  stories: [9 ft]
  roof: {gables: log, dead_load: 1 psf, purlins: none, ridge: {log: round, posts: {at: [10 ft, 22 ft]}}}
openings: [{id: door, wall: front, size: "3068"}]
beams: TBD
"""

expect.set_options(timeout=30_000)


@pytest.fixture
def house(page, write):
    open_files(page, [write(ACME, "acme.yaml"), write(HOUSE, "house.yaml")])
    checked(page)
    return page


def checked(page):
    settled(page)
    expect(page.locator("#verdict")).to_have_text(CHECKED)
    expect(page.get_by_text("Entries to correct")).to_be_hidden()


def follow(page, path):
    """Click the first finding, question or fault that is about a field."""
    page.locator(f'#findings [data-leads-to="{path}"]').first.click()


def building(page):
    return json.loads(download(page, "Building (JSON)").read_text(encoding="utf-8"))


def test_a_house_with_a_log_system_is_entered_from_an_empty_page_and_reaches_a_verdict(page):
    enter(page, {"site.postal_code": "59715"})
    page.get_by_label("Maker's file").set_input_files(SYSTEM)
    expect(field(page, "include")).to_have_value("milled-d8.yaml")
    enter(page, {"house.length": "20 ft", "house.width": "16 ft", "house.log": "d8", "house.stories": "9 ft"})
    roof = {"pitch": "6:12", "gables": "framed", "eave_overhang": "3 ft", "gable_overhang": "3 ft"}
    roof |= {"dead_load": "15 psf", "snow_load": "40 psf"}
    roof |= {"ridge.log": "round14", "ridge.posts.at": "7 ft, 13 ft"}
    enter(page, {f"house.roof.{name}": value for name, value in roof.items()})
    page.get_by_role("group", name="Purlins").get_by_label("None", exact=True).check()
    tab(page, "openings")
    button(page, "Add door or window").click()
    enter(page, {"openings[0].wall": "front", "openings[0].size": "3068"})
    button(page, "Typical facts").click()
    enter(page, {"typical.openings.settling_space": "1/4 in"})
    expect(listed(page, re.compile("FAIL 304.3.1 .*opening-1"))).to_contain_text("1/4 in is less than")
    enter(page, {"typical.openings.settling_space": "6 in"})
    tab(page, "posts")
    button(page, "Typical facts").click()
    enter(page, {"typical.posts.settling_device.travel": "8 in"})
    for name in ("abutments", "stairs", "services", "penetrations"):
        tab(page, name)
        page.locator("#form").get_by_label("There are none").check()
    tab(page, "fasteners")
    page.locator("tr", has_text="partition-screws").get_by_role("button").click()
    enter(page, {"fasteners[0].slot_travel": "8 in"})
    tab(page, "house")
    page.get_by_role("group", name="Energy").get_by_label("None", exact=True).check()
    site = {"wind_exposure": "B", "termite_hazard": "slight", "wind_speed_up": "false"}
    enter(page, {f"site.{name}": value for name, value in site.items()})
    expect(page.locator("#verdict")).to_have_text(re.compile("^(PASS|CONDITIONAL)"))
    verdict = page.locator("#verdict strong").inner_text()
    page.reload()
    expect(page.locator("#verdict strong")).to_have_text(verdict)
    entered = building(page)
    assert (entered["include"], "logs" in entered) == (["milled-d8.yaml"], False)
    assert timberlint.check(entered | {"include": str(SYSTEM)}).verdict == verdict.lower()


def test_the_first_example_opens_whole_and_is_downloaded_as_it_was_typed(page, cli, tmp_path):
    button(page, "Try the small cabin").click()
    report = timberlint.check(CABIN)
    expect(page.locator("#verdict strong")).to_have_text(report.verdict.upper())
    for name in ("openings", "abutments", "services", "beams"):
        tab(page, name)
        assert page.locator("#form > .wide").evaluate("table => table.scrollWidth <= table.clientWidth")
    page.get_by_text("As worked out in the report").click()
    expect(page.locator("#schedules")).to_contain_text("purlin-front-1")
    expect(page.locator("tr.given", has_text="ridge")).to_contain_text(re.compile("round12.*PASS"))
    page.locator("tr.given", has_text="purlin-back-1").get_by_role("button").click()
    expect(page.locator("#drawings")).to_contain_text("Beam purlin-back-1")
    expect(field(page, "beams[0].overhangs.left")).to_have_attribute("placeholder", "(3 ft)")
    tab(page, "house")
    assert yaml.safe_load(download(page, "Building (YAML)").read_bytes()) == yaml.safe_load(
        CABIN.read_bytes()
    )
    download(page, "Building (Excel)").rename(tmp_path / "cabin.xlsx")
    with page.expect_download() as saved:
        button(page, "Save milled-d8.yaml").click()
    saved.value.save_as(tmp_path / "systems" / "milled-d8.yaml")
    assert timberlint.check(tmp_path / "cabin.xlsx").elements == report.elements
    assert timberlint.check(download(page, "Every element written out")).counts == report.counts
    assert b"purlin-front-1" in download(page, "Report (web page)").read_bytes()
    button(page, "Review").click()
    with page.expect_download() as letter:
        button(page, "Download letter (PDF)").click()
    assert letter.value.path().read_bytes().startswith(b"%PDF")


def test_a_building_without_its_log_system_is_kept_and_asks_for_it(page, write):
    open_files(page, write(HOUSE, "house.yaml"))
    expect(page.locator("#notice")).to_contain_text("includes acme.yaml")
    expect(page.locator("#system .lacking")).to_contain_text("acme.yaml")
    expect(field(page, "house.roof.ridge.posts.at")).to_have_value("10 ft, 22 ft")
    tab(page, "walls")
    follow(page, "include")
    expect(page.get_by_label("Log system", exact=True)).to_be_focused()
    drop(page, "Acme.yaml", ACME)
    checked(page)
    assert building(page) == yaml.safe_load(HOUSE)


def test_a_log_system_is_removed_brought_back_and_exchanged(house):
    button(house, "Remove acme.yaml").click()
    expect(field(house, "house.log")).to_have_attribute("aria-invalid", "true")
    assert "include" not in building(house)
    house.reload()
    button(house, "Undo").click()
    checked(house)
    button(house, "Remove acme.yaml").click()
    drop(house, "other.yaml", ACME.replace("Acme", "<b>Other</b>"))
    expect(house.locator("#system")).to_contain_text("other.yaml <b>Other</b>")
    assert building(house) == yaml.safe_load(HOUSE) | {"include": ["other.yaml"]}


def test_each_kind_of_path_leads_to_its_field(house):
    tab(house, "walls")
    follow(house, "house.roof.pitch")
    expect(field(house, "house.roof.pitch")).to_be_focused()
    enter(house, {"house.roof.pitch": "12:12", "house.roof.gable_overhang": "2 ft"})
    checked(house)
    follow(house, "typical.openings.settling_space")
    gap = field(house, "typical.openings.settling_space")
    expect(gap).to_be_focused()
    expect(gap).to_have_attribute("placeholder", "(1/4 in)")
    expect(listed(house, "FAIL 304.3.1")).to_have_count(1)
    gap.fill("6 in")
    expect(listed(house, "FAIL 304.3.1")).to_have_count(0)
    follow(house, "posts[ridge-post-2].settling_device.travel")
    expect(field(house, "posts[0].settling_device.travel")).to_be_focused()
    field(house, "posts[0].settling_device.travel").fill("9 in")
    follow(house, "logs[8].kerf.depth")
    expect(field(house, "logs[0].kerf.depth")).to_be_focused()
    field(house, "logs[0].kerf.depth").fill("3 in")
    expect(listed(house, "FAIL 302.2.4.3")).to_have_count(0)
    entered = building(house)
    assert entered["typical"] == {"openings": {"settling_space": "6 in"}}
    assert entered["posts"] == [{"id": "ridge-post-2", "settling_device": {"travel": "9 in"}}]
    assert entered["logs"] == [{"id": "8", "kerf": {"depth": "3 in"}}]


def test_looking_at_a_made_element_or_clearing_a_typical_fact_leaves_no_trace(house):
    tab(house, "beams")
    button(house, "Details").click()
    expect(field(house, "beams[0].id")).to_have_value("ridge")
    house.get_by_label("Supporting members, support 1", exact=True).locator(
        "option[value=ridge-post-2]"
    ).wait_for(state="attached")
    tab(house, "openings")
    button(house, "Typical facts").click()
    for text in ("2 in", ""):
        field(house, "typical.openings.settling_space").fill(text)
    assert building(house) == yaml.safe_load(HOUSE)


def test_a_doubt_about_the_house_is_answered_on_the_made_element(house):
    enter(house, {"house.roof.pitch": "12:12", "house.roof.eave_overhang": "2 ft"})
    doubt = listed(house, "1 psf is doubtful").filter(has_text="front")
    doubt.get_by_role("button", name="It is right").click()
    expect(house.get_by_label("dead load: why it is right")).to_be_focused()
    house.keyboard.type("A fabric roof")
    expect(listed(house, "A fabric roof")).to_contain_text(re.compile("REVIEW.*front"))


def test_a_fault_in_the_log_system_names_that_file_and_marks_no_other_element(page, write):
    files = [write(ACME.replace("12 in", "12"), "acme.yaml"), write(HOUSE + "logs: [{id: a}, {id: b}]")]
    open_files(page, files)
    expect(listed(page, "acme.yaml, line 4")).to_contain_text("needs a unit")
    follow(page, "logs[round].diameter")
    expect(field(page, "logs[2].diameter")).to_be_focused()
    expect(field(page, "logs[1].diameter")).not_to_have_attribute("aria-invalid", "true")
    field(page, "logs[2].diameter").fill("12 in")
    checked(page)


def test_the_house_and_the_typical_facts_follow_a_log_that_is_renamed(page, write):
    text = "logs: [{id: a}]\nhouse: {log: a, roof: {ridge: {log: a}}}\ntypical: {posts: {log: a}}"
    open_files(page, write(text))
    checked(page)
    tab(page, "logs")
    field(page, "logs[0].id").fill("pine")
    assert building(page) == yaml.safe_load(text.replace(": a}", ": pine}").replace(": a,", ": pine,"))


def test_a_draft_that_was_saved_without_files_still_loads_and_undoes(page):
    earlier = json.dumps({"building": {"walls": [{"id": "north", "height": "8 ft"}]}, "remarks": []})
    saved = {"building": {"walls": [{"id": "north", "height": "9 ft"}]}, "remarks": [], "tab": "walls"}
    saved |= {"past": [earlier], "future": [], "open": None, "editing": True, "units": "us"}
    page.evaluate("([key, text]) => localStorage.setItem(key, text)", [KEY, json.dumps(saved)])
    page.reload()
    checked(page)
    for step, height in (("Undo", "8 ft"), ("Redo", "9 ft")):
        button(page, step).click()
        expect(field(page, "walls[0].height")).to_have_value(height)
