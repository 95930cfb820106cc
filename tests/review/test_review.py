"""A review on the command line, from its first file to a resubmittal."""

import json
import re
import zipfile

import pytest

import timberlint
from helpers import CABIN, FAULTY, TESTS
from reviewing import (
    ALTERNATE,
    DEEP_KERF,
    DOWEL,
    GAP,
    HEAD,
    KERF,
    NOTCH,
    OPENING,
    SHORT_GAP,
    THICKNESS,
    Desk,
    comment,
    faulty,
    listed,
    small_cabin,
)

FIXED_KERF = DEEP_KERF, "kerf: {depth: 3 in"
REMOVED = "Removed from the plans, in whole or in part"
TWO_SHORT_GAPS = "wall: front,", "wall: front, settling_space: 1/8 in,"


@pytest.fixture
def desk(cli, tmp_path):
    return Desk(cli, tmp_path)


@pytest.fixture
def started(desk):
    assert listed(desk.submit(faulty()).out) == {"Comments": [1, 2, 3, 4, 5, 6, 7]}
    return desk


def gap(desk):
    report = timberlint.check(desk.building, waivers=desk.review)
    (found,) = (it for it in report.findings if (it.element, it.section) == ("patio-door", "304.3.1"))
    return found.status


def mark_fire_blocking(data):
    (fact,) = (each for each in data["declared_facts"] if each["says"] == "Fire blocking")
    fact["decision"] = "not on the plans"


def test_a_review_that_is_left_alone_gives_the_usual_letter(started, cli):
    assert started.letter() == " ".join(cli("letter", started.building).out.split())


def test_a_reworded_comment_replaces_the_usual_words(started):
    started.decide(KERF, decision="reword", wording="Saw the kerf 4 in deep at most.")
    letter = started.letter()
    assert "Saw the kerf 4 in deep at most." in letter
    assert "4 1/2 in" not in letter


def test_not_on_the_plans_keeps_a_failure_and_asks_for_the_drawings(started):
    started.decide(KERF, decision="not-on-plans")
    letter = started.letter()
    assert all(each in letter for each in ("4 1/2 in", "not found on the drawings", "cannot be approved"))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (mark_fire_blocking, "Fire blocking"),
        (lambda data: data.update(own_comments=["Add alarms."]), "Add alarms."),
    ],
)
def test_a_comment_on_a_passing_house_keeps_its_letter_from_clearing_it(desk, change, words):
    desk.submit(small_cabin())
    assert "No corrections were found" in desk.letter()
    desk.edit(change)
    assert words in desk.letter()
    assert "No corrections were found" not in desk.letter()


def test_an_alternate_is_waived_and_never_passes(desk, cli):
    desk.submit(small_cabin(TWO_SHORT_GAPS))
    desk.decide(1, **ALTERNATE)
    code, out, _ = cli("check", desk.building, "--waivers", desk.review, "--format", "json", "--strict")
    report = json.loads(out)
    assert (code, report["verdict"], report["counts"]["waived"]) == (3, "conditional", 2)
    assert "Building official: Slip joint tested" in desk.letter()


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ((SHORT_GAP, "settling_space: 1/4 in}"), "fail"),
        (("width: 6'-3\"", "width: 6'-0\""), "fail"),
        ((SHORT_GAP, "settling_space: 9/16 in}"), "waived"),
        (("head_depth: 0}", "head_depth: 1 in}"), "waived"),
    ],
    ids=["worse", "another design", "better", "elsewhere"],
)
def test_an_alternate_holds_only_for_what_was_accepted(started, change, status):
    started.decide(GAP, **ALTERNATE)
    for _ in range(2):
        outcome = started.submit(faulty(change))
        assert gap(started) == status
        assert ("does not hold for patio-door" in outcome.err) == (status == "fail")


def test_a_lapsed_alternate_is_accepted_afresh_by_deleting_what_was_approved(started):
    started.decide(GAP, **ALTERNATE)
    started.submit(faulty((SHORT_GAP, "settling_space: 1/4 in}")))
    started.edit(lambda data: comment(data, GAP).pop("approved"))
    assert gap(started) == "waived"


def test_an_alternate_does_not_spread_to_an_element_that_joins_its_comment(desk):
    desk.submit(small_cabin(TWO_SHORT_GAPS))
    desk.decide(1, **ALTERNATE)
    desk.submit(small_cabin(TWO_SHORT_GAPS, ("count: 3}", "count: 3, settling_space: 1/8 in}")))
    report = timberlint.check(desk.building, waivers=desk.review)
    assert [each.element for each in report.findings if each.status == "fail"] == ["W2"]


def test_a_rewording_is_flagged_and_unused_once_its_figures_change(started):
    started.decide(KERF, decision="reword", wording="Your 4 1/2 in kerf is too deep.")
    started.decide(HEAD, decision="reword", wording="Countersink the lags.")
    err = started.submit(faulty((DEEP_KERF, "kerf: {depth: 5 in"))).err
    assert re.findall(r"comment (\d+): The figures have changed", err) == [str(KERF)]
    assert ("Your 4 1/2" in started.letter(), "Countersink" in started.letter()) == (False, True)
    started.edit(lambda data: comment(data, KERF).pop("recheck"))
    assert "Your 4 1/2" in started.letter()


def test_a_resubmittal_tells_what_is_resolved_from_what_only_went_away(started):
    text = faulty(FIXED_KERF, (SHORT_GAP, "settling_space: TBD}"))
    text = re.sub(r".*id: drain-notch.*\n", "", text)
    assert listed(started.submit(text).out) == {
        "Resolved": [KERF],
        REMOVED: [NOTCH],
        "Not resolved, and now part of another comment": [GAP],
        "Remaining": [THICKNESS, HEAD, DOWEL, OPENING],
        "New": [8],
    }


def test_a_rule_that_no_longer_applies_is_not_resolved(started):
    text = faulty(("{required_rating: 1 hr, sealant_standard: UL 2079}", "none"))
    assert listed(started.submit(text).out)["No longer checked"] == [THICKNESS, OPENING]


def test_a_comment_is_not_resolved_if_part_of_it_was_removed_earlier(desk):
    desk.submit(small_cabin(TWO_SHORT_GAPS))
    without = '  - {id: D1, wall: front, size: "3068"}\n', ""
    assert listed(desk.submit(small_cabin(without, TWO_SHORT_GAPS)).out) == {"Remaining": [1]}
    assert listed(desk.submit(small_cabin(without)).out) == {REMOVED: [1]}


def test_an_answered_question_and_a_corrected_doubt_are_resolved(desk):
    slips = (
        ("penetrations: none", ""),
        ("dead_load: 10 psf", ""),
        ("eave_overhang: 3 ft", "eave_overhang: 3 in"),
    )
    desk.submit(small_cabin(*slips))
    numbers = {each["key"]: each["number"] for each in desk.data["comments"]}
    doubt = "doubt/consistency/building-house-roof-eave-overhang"
    expected = {numbers[key] for key in ("missing/penetrations", "missing/house.loft.dead_load", doubt)}
    found = listed(desk.submit(small_cabin()).out)
    assert set(found["Resolved"]) >= expected
    assert found.keys().isdisjoint({"New", "Remaining"})


def test_a_question_is_resolved_by_another_fact_that_decides_its_checks(desk):
    desk.submit(small_cabin(("penetrations: none", "penetrations: none\ntypical: {beams: {ceiling: TBD}}")))
    numbers = [each["number"] for each in desk.data["comments"]]
    assert "missing/beams.deflection_limit" in [each["key"] for each in desk.data["comments"]]
    assert listed(desk.submit(small_cabin()).out) == {"Resolved": numbers}


def test_a_question_that_is_only_no_longer_asked_is_not_resolved(desk):
    unsized = 'size: "2630", count: 3}', 'size: "2630", count: 3, settling_space: TBD}'
    desk.submit(small_cabin(unsized))
    assert listed(desk.submit(small_cabin(unsized), "--standard", "ibc-wood", "--resubmittal").out)[
        "No longer checked"
    ] == [1]


def test_a_comment_keeps_its_number_when_its_cause_is_regrouped(desk):
    ridge = "round12, posts: {at: [16 ft]}", "round12"
    purlins = "each_side: 1, posts: {at: [16 ft]}", "each_side: 1"
    desk.submit(small_cabin(ridge))
    desk.decide(1, decision="not-on-plans")
    before = comment(desk.data, 1)
    assert listed(desk.submit(small_cabin(ridge, purlins)).out)["Remaining"] == [1]
    after = comment(desk.data, 1)
    assert (after["key"] != before["key"], after["decision"]) == (True, "not-on-plans")


def test_an_ending_is_told_once_and_a_fault_that_returns_has_its_old_number(started):
    started.submit(faulty(FIXED_KERF))
    assert "Resolved" not in listed(started.submit(faulty(FIXED_KERF), "--resubmittal").out)
    assert listed(started.submit(faulty()).out)["New"] == [KERF]


def test_own_comments_and_declared_facts_carry_over_until_they_are_marked_resolved(desk):
    desk.submit(small_cabin())
    desk.edit(mark_fire_blocking)
    desk.edit(lambda data: data.update(own_comments=[{"wording": "Add alarms.", "citation": "Sheet E-1"}]))
    assert re.search(r"1\. Fire blocking.*2\. .*Sheet E-1.*Add alarms", desk.letter())
    assert listed(desk.submit(small_cabin(TWO_SHORT_GAPS)).out) == {"Remaining": [1, 2], "New": [3]}
    desk.decide(1, decision="keep")
    desk.edit(lambda data: data["own_comments"][0].update(resolved=True))
    assert listed(desk.submit(small_cabin()).out) == {"Resolved": [2, 3], "Remaining": [1]}
    desk.decide(1, resolved=True)
    assert "No corrections were found" in desk.letter()


def test_a_corrected_entry_is_no_resubmittal_and_loses_no_decision(started):
    started.decide(KERF, decision="reword", wording="Too deep.")
    assert listed(started.submit(faulty(FIXED_KERF), "--same-submittal").out) == {
        "Comments": [2, 3, 4, 5, 6, 7]
    }
    assert "Resolved" not in listed(started.submit(faulty(FIXED_KERF), "--resubmittal").out)
    started.submit(faulty(), "--same-submittal")
    assert "Too deep." in started.letter()


def test_deleting_a_comment_from_the_file_does_not_remove_it(started):
    started.edit(lambda data: data["comments"].pop(0))
    assert re.search(r"8\. .*4 1/2 in", started.letter())


@pytest.mark.parametrize(
    ("change", "is_refused"),
    [
        (("B-0147", "B-0200"), True),
        (("Lot 12", "Lot 13"), True),
        (("name: Larch Hollow cabin", "name: The Larch Hollow house"), False),
    ],
)
def test_a_review_of_another_project_is_refused(started, cli, change, is_refused):
    code, _, err = started.submit(faulty(change))
    assert (code, "This review is of 'Larch Hollow cabin'" in err) == (2 * is_refused, is_refused)
    assert cli("letter", started.building, "--review", started.review).code == 2 * is_refused


def test_no_command_overwrites_a_reviewers_decisions(started, cli, write):
    started.decide(GAP, **ALTERNATE)
    review, before = started.review, started.review.read_bytes()
    resubmittal = write(faulty(FIXED_KERF))
    for command in (
        ("review", FAULTY),
        ("review", resubmittal, "--review", review),
        ("letter", FAULTY, "--review", review),
        ("check", FAULTY, "--waivers", review),
    ):
        assert (cli(*command, "--output", review).code, review.read_bytes()) == (2, before)
    assert cli("review", FAULTY, "--review", review, "--output", review).code == 0
    assert gap(started) == "waived"


def test_a_letter_for_a_changed_building_says_that_it_is_a_resubmittal(started, cli, write):
    _, out, err = cli("letter", write(faulty(FIXED_KERF)), "--review", started.review)
    assert ("Resolved" in out, "this is a resubmittal" in err) == (True, True)


def test_a_saved_report_can_be_reviewed(cli):
    assert cli("review", TESTS / "frozen" / "report.json").out.count("patio-door") == 1


def test_a_folder_check_passes_over_a_review(started, cli):
    code, _, err = cli("check", started.folder, "--format", "jsonl")
    assert (code, "review-1.yaml is passed over, as it is a review" in err) == (1, True)


def test_the_addressee_and_the_letterhead_reach_a_word_letter(started, cli):
    started.edit(lambda data: data["letterhead"].update(department="Example County"))
    output = started.folder / "letter.docx"
    started.letter("--to", "The applicant", "--to", "1 Mill Road", "--output", output)
    with zipfile.ZipFile(output) as archive:
        text = "".join(archive.read(each).decode() for each in archive.namelist() if each.endswith(".xml"))
    assert all(each in text for each in ("Example County", "The applicant", "1 Mill Road"))


def test_a_new_template_fills_in_and_is_never_overwritten(cli, tmp_path):
    template, output = tmp_path / "ours.docx", tmp_path / "letter.docx"
    assert [cli("letter", "--new-template", template).code for _ in range(2)] == [0, 2]
    assert cli("letter", CABIN, "--template", template, "--output", template).code == 2
    assert cli("letter", CABIN, "--template", template).code == 2
    assert cli("letter", CABIN, "--template", template, "--output", output).code == 0
    assert "Larch Hollow" in zipfile.ZipFile(output).read("word/document.xml").decode()
