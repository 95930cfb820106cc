"""What a review tells of an earlier comment, and what only the reviewer can close."""

import re

import pytest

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
    comment,
    edited,
    faulty,
    listed,
    small_cabin,
)

FIXED_KERF = DEEP_KERF, "kerf: {depth: 3 in"
NO_GAP = "count: 3}", "count: 3, settling_space: TBD}"
CLEARED = "No corrections were found"


@pytest.fixture
def desk(cli, tmp_path):
    return Desk(cli, tmp_path)


@pytest.fixture
def started(desk):
    desk.submit(faulty())
    return desk


def test_failures_that_share_a_remedy_can_be_accepted_together(desk):
    energy = "{method: overall-u, overall_u: U-0.15}", "{method: mass-wall-table, min_r_value: R-13}"
    system = desk.folder / "milled-d8.yaml"
    system.write_text(edited(system.read_text(encoding="utf-8"), ("width: 8 in", "width: 7 in")))
    desk.submit(small_cabin(energy))
    (joined,) = (each["number"] for each in desk.data["comments"] if "Thermal mass" in each["says"])
    desk.decide(joined, **ALTERNATE)
    assert re.search(rf"Approved alternates .* {joined}\. .*R-value.*Thermal mass", desk.letter())


def test_what_was_not_on_the_plans_is_not_resolved_by_the_building_file(desk):
    desk.submit(small_cabin(NO_GAP))
    desk.decide(1, decision="not-on-plans")
    for _ in range(2):
        assert listed(desk.submit(small_cabin(), "--resubmittal").out) == {"Remaining": [1]}
        letter = desk.letter()
        assert ("has yet to be found" in letter, letter.count("What gap"), CLEARED in letter) == (
            True,
            1,
            False,
        )
    desk.decide(1, resolved=True)
    assert re.search(f"{CLEARED}.*Resolved comments.*1\\. Resolved", desk.letter())
    assert listed(desk.submit(small_cabin(NO_GAP)).out) == {"Remaining": [1]}


def test_a_failure_cannot_be_closed_by_hand(started):
    started.decide(KERF, ended="resolved", resolved=True)
    assert re.search(r"Corrections 1\. .*4 1/2 in", started.letter())


def test_an_item_that_the_reviewer_has_verified_is_resolved_until_its_design_changes(started):
    started.submit(faulty(), "--resubmittal")
    started.decide(DOWEL, resolved=True)
    assert re.search(rf"Resolved comments .* {DOWEL}\. Resolved", started.letter())
    assert DOWEL not in listed(started.submit(faulty(FIXED_KERF)).out)["Remaining"]
    assert listed(started.submit(faulty(FIXED_KERF, ("load: 450 lb", "load: 700 lb"))).out)["New"] == [DOWEL]


def test_a_resolved_comment_is_recalled_in_the_words_that_were_sent(started):
    started.decide(KERF, decision="reword", wording="Saw it shallower.")
    started.submit(faulty(FIXED_KERF))
    letter = started.letter()
    assert ("Log type d8, sheet A-7: Saw it shallower." in letter, "Cut the kerf" in letter) == (True, False)


def test_a_comment_that_is_now_part_of_another_says_which(started):
    started.submit(faulty((SHORT_GAP, "settling_space: TBD}")))
    assert re.search(rf"8\. Settling gap.* {GAP}\. Not resolved.*See comment 8\.", started.letter())


def test_the_applicant_is_told_that_an_alternate_has_lapsed(started):
    started.decide(GAP, **ALTERNATE)
    started.submit(faulty((SHORT_GAP, "settling_space: 1/4 in}")))
    assert started.letter().count("accepted earlier does not cover this") == 1


def test_a_question_is_resolved_by_the_other_answer_that_it_offered(desk):
    desk.submit(small_cabin(('postal_code: "59715", ', "")))
    (zone,) = (each["number"] for each in desk.data["comments"] if "postal code will do" in each["says"])
    assert zone in listed(desk.submit(small_cabin()).out)["Resolved"]


def test_a_rewording_of_a_figure_that_is_only_a_range_is_flagged_too(desk):
    unsized = "depth: 1 1/2 in, length: 3 in}", "depth: 1 1/2 in, length: TBD}"
    desk.submit(faulty(unsized))
    desk.decide(NOTCH, decision="reword", wording="It reaches 6'-9\" or more.")
    (position,) = re.findall(r"drain-notch.*?(position: [^,]+)", faulty())
    desk.submit(faulty(unsized, (position, "position: 6 ft")))
    assert "It reaches" not in desk.letter()


def test_a_waived_comment_keeps_its_approval_and_can_be_missing_from_the_plans(started):
    started.decide(GAP, **ALTERNATE)
    waivers = started.review.rename(started.folder / "approved.yaml")
    started.review = None
    started.submit(faulty(), "--waivers", waivers)
    number = next(each["number"] for each in started.data["comments"] if "patio-door" in each["says"][:30])
    started.decide(number, decision="reword", wording="It is fine.")
    assert "Accepted as an alternate by Building official" in started.letter("--waivers", waivers)
    started.decide(number, decision="not-on-plans", wording="")
    assert "3/4 in This was not found on the drawings" in started.letter("--waivers", waivers)


def test_words_typed_over_what_a_comment_says_are_refused_and_not_lost(started, cli):
    started.decide(HEAD, says="Countersink them.")
    code, _, err = cli("letter", started.building, "--review", started.review)
    assert (code, "change says to wording" in err) == (2, True)
    started.edit(
        lambda data: comment(data, HEAD).update(decision="reword", wording=comment(data, HEAD).pop("says"))
    )
    started.submit(faulty(("head_depth: 0}", "head_depth: 1 in}")))
    assert re.search(rf"{HEAD}\. Resolved \w.*: Countersink them\.", started.letter())


def test_one_own_comment_needs_no_dash(started):
    started.edit(lambda data: data.update(own_comments={"wording": "Add alarms."}))
    assert "8. General Add alarms." in started.letter()


def test_a_general_declaration_that_is_not_on_the_plans_says_what_to_show(desk):
    desk.submit(small_cabin())
    desk.edit(lambda data: [each.update(decision="not-on-plans") for each in data["declared_facts"]])
    letter = desk.letter()
    assert "says that the marks or certificates give the agency" in letter
    assert "wall and the partitions" not in letter


def test_a_seat_and_a_span_are_named_without_the_letters_of_the_calculations(desk):
    desk.submit(
        small_cabin(
            ("penetrations: none", "penetrations: none\ntypical: {beams: {bearing_length: 1/2 in}}"),
            ("round14", "round10"),
        )
    )
    letter = desk.letter()
    assert ("(the loft joists, second support)" in letter, "(first span)" in letter) == (True, True)
    assert not re.search(r"loft-joists| at [A-C]\)|span AB", letter)
