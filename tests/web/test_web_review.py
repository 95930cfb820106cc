"""The review view, in a real browser."""

import re
import zipfile

import pytest
from playwright.sync_api import expect

import timberlint
from accessibility import load_axe
from awkward_house import MARKUP
from browsing import button, field, open_example, open_files, settled, view
from helpers import CABIN, FAULTY, ROOT
from reviewing import (
    ALTERNATE,
    DEEP_KERF,
    DOWEL,
    GAP,
    HEAD,
    KERF,
    NOTCH,
    SHORT_GAP,
    Desk,
    faulty,
    listed,
    small_cabin,
)

expect.set_options(timeout=20_000)
FIXED_KERF = DEEP_KERF, "kerf: {depth: 3 in"


@pytest.fixture
def page(open_page, server):
    page = open_page(server.url)
    page.on("dialog", lambda dialog: dialog.accept())
    open_files(page, [FAULTY])
    view(page, "Review")
    expect(summary(page)).to_contain_text("Submittal 1: 7 open comments.")
    return page


def summary(page):
    return page.locator("#review .summary")


def card(page, number):
    return page.get_by_role("article", name=f"Comment {number}", exact=True)


def reword(page, number, words):
    card(page, number).get_by_label("Reword").check()
    card(page, number).get_by_label("Wording").fill(words)


def accept(page, number, reason=ALTERNATE["reason"]):
    card(page, number).get_by_label("Accept as an alternate").check()
    card(page, number).get_by_label("Reason").fill(reason)
    card(page, number).get_by_label("Approver").fill(ALTERNATE["approver"])
    card(page, number).get_by_role("button", name="Accept").click()


def saved(page, name):
    with page.expect_download() as event:
        button(page, name).click()
    return event.value.path()


def letter(page):
    with zipfile.ZipFile(saved(page, "Download letter (Word)")) as archive:
        return re.sub("<.*?>", "", archive.read("word/document.xml").decode())


def allow_refusals(page):
    page.errors[:] = [each for each in page.errors if "422" not in str(each)]


def test_each_decision_reaches_the_letter_the_report_and_the_command_line(page, cli):
    page.get_by_label("Addressee").fill("The applicant\n1 Mill Road")
    card(page, NOTCH).get_by_label("Not on the plans").check()
    accept(page, GAP)
    expect(card(page, GAP).locator(".badge")).to_have_text(["WAIVED"])
    button(page, "Add a comment").click()
    expect(card(page, 8).get_by_label("Wording")).to_be_focused()
    page.keyboard.type("Show the smoke alarms.")
    reword(page, KERF, "Saw a shallower kerf.")
    said = ("1 Mill Road", "not found on the drawings", "Slip joint", "smoke alarms", "Saw a shallower kerf.")
    text = letter(page)
    assert [each for each in said if each not in text] == []
    assert saved(page, "Download letter (PDF)").read_bytes().startswith(b"%PDF")
    with page.expect_download() as event:
        page.locator("#downloads summary").click()
        page.locator('#downloads [data-report="html"]').click()
    assert "Slip joint tested" in event.value.path().read_text(encoding="utf-8")
    review = saved(page, "Save review")
    _, out, err = cli("letter", FAULTY, "--review", review)
    assert ([each for each in said if each not in " ".join(out.split())], err) == ([], "")
    assert timberlint.check(FAULTY, waivers=review).counts["waived"] == 1


def test_an_alternate_needs_a_reason_and_is_offered_only_for_a_failure(page):
    expect(card(page, DOWEL).get_by_role("radio")).to_have_count(3)
    accept(page, GAP, reason="TBD")
    expect(card(page, GAP).get_by_role("alert")).to_contain_text("Say why")
    expect(card(page, GAP).get_by_label("Reason")).to_have_attribute("aria-invalid", "true")
    button(page, "Download letter (Word)").click()
    expect(page.locator("#notice")).to_contain_text(f"Comment {GAP} is not finished")
    expect(card(page, GAP).locator(".badge")).to_have_text(["FAIL"])
    allow_refusals(page)


def test_a_failure_of_unknown_size_cannot_be_accepted(page, write):
    open_files(page, [write(faulty(("depth: 1 1/2 in, length: 3 in}", "depth: 1 1/2 in, length: TBD}")))])
    view(page, "Review")
    expect(card(page, NOTCH)).to_contain_text("at least 6'-9")
    accept(page, NOTCH)
    expect(card(page, NOTCH).get_by_role("alert")).to_contain_text("Give the figures that it rests on")
    expect(card(page, NOTCH).locator(".badge")).to_have_text(["FAIL"])
    allow_refusals(page)


def test_an_alternate_can_be_accepted_for_one_opening_of_several(open_page, server, write):
    system = ROOT / "examples" / "systems" / "milled-d8.yaml"
    page = open_page(server.url)
    open_files(page, [write(small_cabin(("wall: front,", "wall: front, settling_space: 1/8 in,"))), system])
    view(page, "Review")
    card(page, 1).get_by_label("Accept as an alternate").check()
    card(page, 1).get_by_role("checkbox", name="D1").uncheck()
    accept(page, 1)
    expect(card(page, 1).locator(".badge")).to_have_text(["FAIL", "WAIVED"])
    assert re.search("Corrections.*D1.*Approved alternates.*W1", letter(page))


def test_decisions_outlast_a_reload_stay_text_and_belong_to_their_project(page):
    reword(page, KERF, MARKUP)
    card(page, KERF).get_by_label("Wording").blur()
    accept(page, GAP, reason=f"Tested {MARKUP}")
    expect(card(page, GAP).locator(".text")).to_contain_text(MARKUP)
    page.reload()
    expect(card(page, KERF).get_by_label("Wording")).to_have_value(MARKUP)
    page.get_by_label("Addressee").fill("The applicant")
    open_example(page, "small-cabin")
    view(page, "Review")
    expect(summary(page)).to_contain_text("No corrections Submittal 1: no open comments.")
    expect(page.get_by_label("Addressee")).to_have_value("")


def test_the_keyboard_keeps_its_place(page):
    card(page, KERF).get_by_label("Keep").focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowRight")
    expect(card(page, KERF).locator(".text")).to_contain_text("not found on the drawings")
    expect(card(page, KERF).get_by_label("Not on the plans")).to_be_focused()
    expect(card(page, KERF).get_by_label("Not on the plans")).to_be_checked()
    page.get_by_text("Passed on the applicant's word").click()
    button(page, "Not on the plans: Fire blocking").click()
    expect(card(page, 8).get_by_label("Not on the plans")).to_be_focused()
    card(page, 8).get_by_role("button", name="Delete").click()
    expect(button(page, "Add a comment")).to_be_focused()
    expect(card(page, 8)).to_have_count(0)


def test_deleting_an_own_comment_leaves_the_next_one_its_words(page):
    for number, words in ((8, "First."), (9, "Second.")):
        button(page, "Add a comment").click()
        card(page, number).get_by_label("Wording").fill(words)
    card(page, 8).get_by_role("button", name="Delete").click()
    expect(card(page, 9)).to_have_count(0)
    expect(card(page, 8).get_by_label("Wording")).to_have_value("Second.")


def resubmit(page, write):
    reword(page, HEAD, "Sink the flush heads.")
    accept(page, GAP)
    saved(page, "Save review")
    changes = FIXED_KERF, (SHORT_GAP, "settling_space: 1/4 in}"), ("head_depth: 0}", "head_depth: 1/32 in}")
    page.get_by_label("Open resubmittal").set_input_files(write(faulty(*changes)))
    expect(summary(page)).to_contain_text("Submittal 2: 1 resolved, 6 remaining, 0 new.")


def test_a_resubmittal_shows_what_is_resolved_and_what_must_be_decided_again(page, write):
    resubmit(page, write)
    expect(page.locator("#review .closed li")).to_contain_text([re.compile(r"^1Resolved.*4 1/2 in")])
    button(page, "Start resubmittal").click()
    expect(summary(page)).to_be_focused()
    expect(summary(page)).to_contain_text("Submittal 2")
    expect(card(page, GAP)).to_contain_text("The alternate does not hold")
    expect(card(page, HEAD)).to_contain_text("The figures have changed")
    assert "Sink the flush heads." not in letter(page)
    card(page, HEAD).get_by_role("button", name="Use this wording").click()
    card(page, GAP).get_by_role("button", name="Accept").click()
    expect(card(page, GAP).locator(".badge").last).to_have_text("WAIVED")
    assert "Sink the flush heads." in letter(page)


def test_a_change_after_the_letter_is_a_resubmittal_unless_the_reviewer_says_not(page):
    letter(page)
    card(page, GAP).get_by_role("button", name="Show on the desk").click()
    field(page, "openings[2].settling_space").fill("2 in")
    settled(page)
    view(page, "Review")
    expect(summary(page)).to_contain_text("Submittal 2: 1 resolved")
    button(page, "I only corrected my entries").click()
    expect(summary(page)).to_contain_text("Submittal 1: 6 open comments.")
    expect(card(page, HEAD)).to_contain_text("garage-lags")


def test_a_review_from_the_command_line_opens_but_not_on_another_project(page, cli, tmp_path, write):
    desk = Desk(cli, tmp_path)
    desk.submit(faulty())
    desk.decide(GAP, **ALTERNATE)
    page.get_by_label("Open review").set_input_files(desk.review)
    expect(summary(page)).to_contain_text("Submittal 1: 6 open comments, 1 waived.")
    other = write(faulty(("B-0147", "B-0200")), "other.yaml")
    page.get_by_label("Open resubmittal").set_input_files(other)
    expect(page.locator("#notice")).to_contain_text("but the building is")
    page.get_by_label("Open review").set_input_files(CABIN)
    expect(page.locator("#notice")).to_contain_text("This is not a review")
    assert listed(cli("review", FAULTY, "--review", saved(page, "Save review")).out)[
        "Waived as alternates"
    ] == [GAP]
    allow_refusals(page)


def test_renaming_the_project_asks_whether_the_review_is_still_its_own(open_page, server):
    page = open_page(server.url)
    open_example(page, "small-cabin")
    view(page, "Review")
    button(page, "Add a comment").click()
    card(page, 1).get_by_label("Wording").fill("Show the smoke alarms.")
    view(page, "Desk")
    page.get_by_label("Project name").fill("Lot 4")
    view(page, "Review")
    button(page, "It is the same project").click()
    expect(card(page, 1).get_by_label("Wording")).to_have_value("Show the smoke alarms.")
    expect(summary(page)).to_contain_text("More information is needed")


def test_a_busy_review_fits_a_phone_and_has_no_violations(page, write):
    resubmit(page, write)
    button(page, "Add a comment").click()
    expect(card(page, 8)).to_be_visible()
    page.evaluate("document.querySelectorAll('#review details').forEach(each => { each.open = true; })")
    load_axe(page)
    for width in (390, 1366):
        page.set_viewport_size({"width": width, "height": 768})
        assert page.evaluate("axe.run().then(run => run.violations.map(each => each.id))") == []
        assert page.evaluate("[document.documentElement, review].every(it => it.scrollWidth <= innerWidth)")
    assert not re.search(r"\w_\w|\w\[\d|failure/", page.locator("#review").inner_text())


def test_the_desk_says_that_its_verdict_leaves_out_the_review(page):
    note = "() => getComputedStyle(document.getElementById('verdict'), '::after').content"
    assert "Review" not in page.evaluate(note)
    accept(page, GAP)
    expect(card(page, GAP).locator(".badge")).to_have_text(["WAIVED"])
    view(page, "Desk")
    page.reload()
    settled(page)
    assert "Before your decisions in Review" in page.evaluate(note)
    open_example(page, "small-cabin")
    assert "Review" not in page.evaluate(note)


def test_the_reviewer_closes_what_was_to_be_verified_or_found_on_the_plans(page, write):
    card(page, KERF).get_by_label("Not on the plans").check()
    letter(page)
    page.get_by_label("Open resubmittal").set_input_files(write(faulty(FIXED_KERF)))
    expect(summary(page)).to_contain_text("0 resolved, 7 remaining")
    for number in (KERF, DOWEL):
        card(page, number).get_by_label("Resolved").check()
        expect(card(page, number).locator(".badge")).to_have_text(["RESOLVED"])
    expect(summary(page)).to_contain_text("2 resolved, 5 remaining")
    with page.expect_download() as event:
        button(page, "Download letter (Word)").click()
    assert event.value.suggested_filename == "Larch-Hollow-cabin-letter-2.docx"
    card(page, KERF).get_by_label("Resolved").uncheck()
    expect(summary(page)).to_contain_text("1 resolved, 6 remaining")


def test_words_that_were_set_aside_do_not_return_with_old_figures(page):
    card(page, KERF).get_by_label("Reword").check()
    card(page, KERF).get_by_label("Keep").check()
    card(page, KERF).get_by_role("button", name="Show on the desk").click()
    field(page, "logs[0].kerf.depth").fill("5 in")
    view(page, "Review")
    expect(card(page, KERF).locator(".text")).to_contain_text("5 in is more")
    card(page, KERF).get_by_label("Reword").check()
    expect(card(page, KERF).get_by_label("Wording")).to_have_value(re.compile("5 in is more"))
