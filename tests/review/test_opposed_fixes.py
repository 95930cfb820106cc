import re

import pytest
import yaml

import timberlint
from helpers import ROOT
from timberlint.render.documents.letter_wording import worded
from timberlint.review.opposed import oppositions
from timberlint.review.reviewing import reviewed

OPPOSITES = [
    ("lighter", "denser|heavier"),
    ("wider", "narrower"),
    ("thicker", "thinner"),
    ("deeper log", "shallower log"),
    ("(?<!no )larger (log|post|plate|dowel)", "smaller (log|post|plate|dowel)"),
    ("shorter span", "longer spans?[,. ] ?or"),
    ("closer|more closely", "wider spacing|further apart"),
    ("nearer", "away from"),
    ("drier logs|seasoned log", "green"),
    ("stiffer|stronger", "lighter|softer|weaker"),
]
# The one is of a beam, a seat or a log, and the other of an opening.
OF_DIFFERENT_THINGS = {("wider", "narrower")}
PINE = {"species": "Eastern white pine", "agency": "LHC", "grade": "Wall Log 40"}
THIN = PINE | {
    "shape": "rectangular",
    "width": "4 in",
    "height": "8 in",
    "stack_height": "8 in",
    "bearing": "flat",
}
ROUND = {"id": "pole", "species": "Lodgepole pine", "agency": "TP", "grade": "Unsawn", "shape": "round"}
JOIST = {"id": "J1", "log": "pole", "use": "floor", "span": "18 ft", "spacing": "8 ft"}
LOADS = {"dead_load": "30 psf", "live_load": "100 psf"}
HOLE = {"id": "H1", "member": "J1", "kind": "round-hole", "diameter": "3 in", "elevation": "5 in"}


def fixes():
    files = (ROOT / "rules").glob("*/*.yaml")
    entries = (yaml.load(each.read_bytes(), yaml.CBaseLoader) for each in files)
    return {it["fix"] for each in entries if isinstance(each, list) for it in each if "fix" in it}


def corrections(building):
    review = reviewed(timberlint.check({"site": {"climate_zone": "dry"}} | building))
    raw = " ".join(each.fix for each in review.report.findings if each.status == "fail")
    return raw, [worded(each, review.report).text for each in review.comments if each.kind == "failure"]


def thin_walls(energy, width="4 in"):
    wall = {"id": "north", "log": "thin", "height": "8 ft", "length": "20 ft", "exterior": True}
    logs = [THIN | {"id": "thin", "width": width}]
    return {"energy": energy, "logs": logs, "walls": [wall], "openings": "none"}


def joist_with(cut, **log):
    return {
        "logs": [ROUND | {"diameter": "10 in", "kerf": "none"} | log],
        "beams": [JOIST | LOADS],
        "cuts": cut,
    }


@pytest.mark.parametrize(
    "energy",
    [
        {"method": "mass-wall-table", "min_r_value": "R-12"},
        {"method": "overall-u", "overall_u": "U-0.08", "mass_wall_u": "U-0.09"},
    ],
)
def test_a_wall_that_lacks_both_insulation_and_mass_gets_one_comment_for_a_thicker_log(energy):
    raw, (comment,) = corrections(thin_walls(energy))
    assert "lighter log" in raw
    assert "denser log" in raw
    assert "Use a thicker log" in comment
    assert "Thermal mass" in comment
    assert not re.search("lighter|denser", comment)


def test_a_fix_that_nothing_opposes_keeps_every_choice():
    _, (comment,) = corrections(thin_walls({"method": "mass-wall-table", "min_r_value": "R-20"}, "10 in"))
    assert "thicker or lighter log" in comment


def test_a_hole_is_not_sent_both_towards_a_support_and_away_from_it():
    raw, comments = corrections(joist_with([HOLE | {"position": "3 ft"}]))
    (comment,) = (each for each in comments if "at a cut" in each)
    assert "nearer a support" in raw
    assert "away from the support" in raw
    assert "Make the cut smaller or use a larger log." in comment
    assert not re.search("nearer|away from", comment)


def test_a_log_that_is_too_weak_is_not_to_be_made_lighter():
    building = thin_walls({"method": "mass-wall-table", "min_r_value": "R-20"}, "10 in")
    building["logs"][0] |= {"agency": "TP", "grade": "Premium", "kerf": "none"}
    raw, comments = corrections(building | {"beams": [JOIST | LOADS | {"log": "thin"}], "cuts": "none"})
    assert "lighter log" in raw
    assert "stronger log" in " ".join(comments)
    assert "Use a thicker log" in " ".join(comments)
    assert "lighter" not in " ".join(comments)


def test_a_notch_in_the_middle_third_is_not_also_sent_away_from_the_support():
    notch = {"id": "N1", "member": "J1", "kind": "notch", "face": "top", "depth": "4 in", "length": "2 ft"}
    raw, comments = corrections(joist_with([notch | {"position": "5.5 ft"}]))
    assert "away from the support" in raw
    assert "Move the notch out of the middle third" in " ".join(comments)
    assert "away from" not in " ".join(comments)


def test_logs_are_not_to_be_both_seasoned_and_designed_as_green():
    uncertified = {"design_moisture": "25%", "moisture_certified_by": "none"}
    raw, comments = corrections(joist_with("none", **uncertified))
    assert "seasoned log" in raw
    assert "as green" in raw
    assert "Have a grading agency certify the moisture content." in " ".join(comments)
    assert "as green" not in " ".join(comments)


def test_a_dowel_that_is_too_large_is_not_to_be_made_larger():
    dowel = {"id": "peg", "diameter": "2 in", "dowel_gravity": 0.7, "timber_gravity": 0.4, "shear_planes": 2}
    raw, comments = corrections({"dowels": [dowel | {"load": "9000 lb"}]})
    assert "larger dowels" in raw
    assert "Use a dowel from" in raw
    assert "larger" not in " ".join(comments)


def test_every_phrase_is_in_some_fix():
    texts = fixes()
    phrases = {phrase for each in oppositions() for side in each.sides for phrase in side}
    assert [each for each in phrases if not any(each in text for text in texts)] == []


@pytest.mark.parametrize("pair", sorted(set(OPPOSITES) - OF_DIFFERENT_THINGS), ids=str)
def test_every_two_fixes_with_opposite_words_are_reconciled(pair):
    # A member under masonry is no log.
    texts = [each for each in fixes() if "seasoned member" not in each]
    ones, others = ([text for text in texts if re.search(words, text)] for words in pair)
    known = [sides for each in oppositions() for sides in (each.sides, each.sides[::-1])]
    assert [
        (one, other)
        for one in ones
        for other in others
        if not any(any(it in one for it in a) and any(it in other for it in b) for a, b in known)
    ] == []
