import random

import pytest
import yaml

import timberlint
from helpers import FAULTY, ROOT, TESTS
from reviewing import faulty, small_cabin
from timberlint.review.causes import causes
from timberlint.review.points import design_hash

SYSTEM = ROOT / "examples" / "systems" / "milled-d8.yaml"
BUILDINGS = [FAULTY, TESTS / "bare-house.yaml", *sorted((TESTS / "cases").glob("*.yaml"))]


@pytest.fixture
def failures(write):
    def of(text):
        write(SYSTEM.read_text(encoding="utf-8"), SYSTEM.name)
        return [each for each in causes(timberlint.check(write(text))) if each.kind == "failure"]

    return of


def elements(comment):
    return {each.element for each in comment.findings}


def test_the_same_short_gap_on_many_openings_is_one_comment(failures):
    (gaps,) = failures(small_cabin(("wall: front,", "wall: front, settling_space: 1/8 in,")))
    assert elements(gaps) == {"D1", "W1"}


def test_a_member_that_fails_several_checks_is_one_comment_and_another_member_is_another(failures):
    changes = (
        ("ridge: {log: round12", "ridge: {log: round10"),
        ("joists: {log: round14", "joists: {log: round10"),
    )
    found = failures(small_cabin(*changes, ("snow_load: 50 psf", "snow_load: 55 psf")))
    assert [elements(each) for each in found] == [{"ridge"}, {"loft-joists"}]
    assert {each.schedule for each in found[0].findings} >= {"Bending", "Deflection"}


def test_members_that_fail_in_just_the_same_way_share_a_comment(failures):
    (purlins,) = failures(small_cabin(("each_side: 1, posts: {at: [16 ft]}", "each_side: 1")))
    assert elements(purlins) == {"purlin-front-1", "purlin-back-1"}


def test_a_log_type_that_is_too_thin_for_several_walls_is_one_comment(failures):
    rated = "walls: [{id: front, fire: &fire {required_rating: 1 hr}}, {id: back, fire: *fire}]"
    thin = "logs: [{id: d8, min_width: 5 in}]"
    found = failures(small_cabin(("penetrations: none", f"penetrations: none\n{rated}\n{thin}")))
    assert [elements(each) for each in found] == [{"front", "back"}]
    assert found[0].key.startswith("failure/log/d8/")


def test_a_fact_that_four_walls_lack_is_asked_once():
    found = {each.key: each for each in causes(timberlint.check(TESTS / "bare-house.yaml"))}
    assert found["missing/walls.fire"].inquiry.elements == ("front", "back", "left", "right")


@pytest.mark.parametrize("building", BUILDINGS, ids=lambda path: path.stem)
def test_every_open_finding_and_question_is_in_just_one_comment(building):
    report = timberlint.check(building)
    found = [each for each in causes(report) if each.kind != "declared"]
    told = [id(finding) for each in found for finding in each.findings]
    asked = [question.location.path for each in found for question in each.questions]
    assert len({each.key for each in found}) == len(found)
    assert len(set(told)) == len(told)
    assert set(asked) == {each.location.path for each in report.questions}
    for finding in report.findings:
        if finding.status in ("fail", "review", "needs_info"):
            waits = finding.status == "needs_info" and not set(asked).isdisjoint(finding.missing)
            assert waits or id(finding) in told, finding.rule


def test_keys_and_the_design_are_the_same_in_any_order():
    building = yaml.safe_load(faulty(("bearing_length: 6 in", "bearing_length: TBD")))
    before = timberlint.check(building)
    shuffle = random.Random(1).shuffle
    for name in ("logs", "walls", "openings", "beams", "cuts", "fasteners"):
        shuffle(building[name])
    after = timberlint.check(building)

    def keyed(report):
        return {each.key: elements(each) | {it.element for it in each.questions} for each in causes(report)}

    assert "missing/beams.bearing_length" in keyed(before)
    assert (keyed(after), design_hash(after)) == (keyed(before), design_hash(before))
