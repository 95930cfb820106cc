"""The believable range of each figure, and how a doubt is answered."""

import json

import pytest
import yaml

import timberlint
from helpers import finding
from sound_house import sound_house
from timberlint.building.containers import Group, Items, field_kinds
from timberlint.building.kinds import MODELS
from timberlint.building.measures import Measure
from timberlint.building.model import ELEMENT_LISTS
from timberlint.evaluate.decide import decide
from timberlint.evaluate.examples import Sketch
from timberlint.language.quantities import QuantityError, parse_quantity
from timberlint.packs.library import built_in_pack, pack_ids
from workbooks import saved, substance, workbook

DOUBTS = [(pack, rule) for pack in map(built_in_pack, pack_ids()) for rule in pack.rules if rule.doubted]
RANGES = {
    (rule.kind, rule.source.rule): (pack, rule) for pack, rule in DOUBTS if not rule.source.doubt.expect
}

# Why a figure needs no range of its own.
UNRANGED = {
    "count": "More of an element never helps it, except walls, which have a range.",
    "eave_height": "It is refused above the peak, and a chimney under the peak is doubted anyway.",
    "courses": "The wall's height is doubted if its courses exceed it.",
    "elevation": "It is refused outside its member, and the rules bound it on both sides.",
    "diameter": "302.3.6 holds a dowel between 3/4 in and 1 1/2 in.",
    "deflection_limit": "The building code's limit governs a laxer one.",
    **dict.fromkeys(("start", "end"), "It is refused off its beam, and the length between them is doubted."),
    "frame_height": "It is refused above its opening, and only ever adds to the involved height.",
    "peak_position": "It is refused outside its wall.",
    "overrun": "It is only in the total load on the foundation.",
    "floors_on_studs": "It is a small whole number with no unit.",
    "driest_warm_month": "It is refused above the year's precipitation.",
    **dict.fromkeys(
        ("load_duration", "steel_grade", "angle_from_vertical", "shear_planes", "mild_months"),
        "The format bounds it.",
    ),
    **dict.fromkeys(("hours_above_67", "hours_above_73"), "The format bounds it."),
}

# For a bound that depends on other facts: those facts, the last figure believed, and the first that is not.
EIGHT_FEET = {"involved_height": "8 ft"}
ROUND = {"shape": "round", "diameter": "10 in", "butt_diameter": "none"}
POST = {"live_load": "2000 lb", "snow_load": "0 lb"}
WORKED = [
    ("beams", "roof-live-load", {"use": "roof"}, "5 psf", "4.9 psf"),
    ("beams", "beams-dead-load", {"use": "floor"}, "5 psf", "4.9 psf"),
    ("beams", "beams-span", {"use": "floor"}, "3 ft", "35 in"),
    ("beams", "beams-span", {"use": "header"}, "18 in", "17 in"),
    ("beams", "beams-spacing", {"use": "floor", "log.diameter": "12 in"}, "15 in", "14.9 in"),
    ("beams", "header-spacing", {"use": "header"}, "12 in", "11.9 in"),
    ("beams", "beams-point-loads-position", {"span": "18 ft"}, "12 in", "11.9 in"),
    ("beams", "beams-bearing-length", {"span": "3 ft"}, "18 in", "18.1 in"),
    ("beams", "beams-fire-connection-cover", {"log.member_width": "8 in"}, "4 in", "4.1 in"),
    ("cuts", "hole-depth", {"kind": "rectangular-hole"}, "3/4 in", "0.74 in"),
    ("openings", "openings-height", {"kind": "Entry door"}, "5 ft", "59 in"),
    ("openings", "openings-height", {"kind": "pet door"}, "12 in", "11.9 in"),
    ("openings", "openings-width", {"kind": "door"}, "20 in", "19.9 in"),
    ("openings", "openings-settling-space", EIGHT_FEET, "14.4 in", "14.5 in"),
    ("abutments", "abutments-settling-space", EIGHT_FEET, "12 in", "12.1 in"),
    ("penetrations", "penetrations-settling-space", {"involved_height": "2 ft"}, "4 in", "4.1 in"),
    ("posts", "posts-settling-device-travel", EIGHT_FEET, "12 in", "12.1 in"),
    ("posts", "posts-dead-load", POST, "100 lb", "99 lb"),
    ("posts", "post-load-balance", POST, "10500 lb", "10501 lb"),
    ("stairs", "stairs-adjustment", {"involved_height": "10 ft"}, "15 in", "15.1 in"),
    ("services", "services-movement", EIGHT_FEET, "18 in", "18.1 in"),
    ("fasteners", "fasteners-slot-travel", {"involved_height": "4 ft"}, "8 in", "8.1 in"),
    ("fasteners", "fasteners-head-depth", {"wall.log.stack_height": "4 in"}, "3 in", "3.1 in"),
    ("fasteners", "fasteners-wood-cover", {"wall.log.thickness": "6 in"}, "6 in", "6.1 in"),
    ("logs", "stack-within-diameter", ROUND, "10 in", "10.1 in"),
    ("logs", "stack-near-depth", ROUND, "5 in", "4.9 in"),
    ("logs", "area-of-profile", {"profile_area": "100 in2"}, "70 in2", "69 in2"),
    ("logs", "area-of-profile", {"profile_area": "100 in2"}, "110 in2", "111 in2"),
    ("logs", "area-of-course", {"stack_height": "8 in"}, "16 in2", "15 in2"),
    ("logs", "area-of-course", {"stack_height": "8 in"}, "128 in2", "129 in2"),
    (
        "logs",
        "area-of-inscribed",
        {"shape": "d-log", "inscribed": {"width": "6 in", "height": "8 in"}},
        "96 in2",
        "97 in2",
    ),
    ("logs", "logs-bearing-width", {"thickness": "10 in"}, "10.5 in", "10.6 in"),
    ("logs", "logs-joint-movement", {"chinking.height": "3 in"}, "1.5 in", "1.6 in"),
    ("logs", "logs-chinking-r-value", {"thickness": "6 in"}, "42 h-ft2-F/Btu", "43 h-ft2-F/Btu"),
    ("logs", "logs-design-values-e-min", {"e": "1000000 psi"}, "600000 psi", "601000 psi"),
    ("logs", "logs-design-values-e-min", {"e": "1000000 psi"}, "100000 psi", "99000 psi"),
    ("walls", "length-over-support", {"stands_on.length": "10 ft"}, "20 ft", "21 ft"),
    ("walls", "height-of-courses", {"given.courses": 14, "course_height": "8 in"}, "8 ft", "95 in"),
    ("walls", "walls-thermal-r-value", {"log.thickness": "8 in"}, "20 h-ft2-F/Btu", "21 h-ft2-F/Btu"),
    (
        "building",
        "building-site-climate-wettest-cold-month",
        {"site.climate.annual_precipitation": "20 in"},
        "10 in",
        "11 in",
    ),
    ("diaphragms", "diaphragms-max-deflection", {"length": "40 ft"}, "4 in", "4.1 in"),
    ("diaphragms", "diaphragms-splices-distance", {"length": "36 ft"}, "2 ft", "23 in"),
    ("shear_walls", "shear-walls-max-deflection", {"height": "10 ft"}, "3 in", "3.1 in"),
    (
        "masonry_supports",
        "masonry-supports-max-deflection",
        {"uniform_span.length": "10 ft"},
        "1 in",
        "1.1 in",
    ),
    (
        "masonry_supports",
        "masonry-supports-uniform-span-moment-of-inertia",
        {"uniform_span.length": "12 ft"},
        "9216 in4",
        "9217 in4",
    ),
    ("framing_levels", "framing-levels-movement-allowance", {"shrinkage": "1.5 in"}, "3 in", "3.1 in"),
    ("framing_stacks", "framing-stacks-movement-allowance", {"shrinkage": "1 in"}, "4 in", "4.1 in"),
]


def status(kind, name, figure, facts=None):
    pack, rule = RANGES[kind, name]
    *owners, field = rule.doubted.split(".")
    given = (facts or {}) | {".".join([*owners, "given", field]): figure}
    return decide(rule, Sketch(pack.namespace, kind, given).scope).status


def plain_bounds():
    worked = {name for _, name, *_ in WORKED}
    for (kind, name), (_, rule) in RANGES.items():
        doubt = rule.source.doubt
        for bound, outward in ((doubt.least, -1), (doubt.most, 1)):
            if bound and name not in worked and not rule.source.examples:
                yield pytest.param(kind, name, bound, outward, id=f"{kind}-{name}-{bound}")


@pytest.mark.parametrize(("kind", "name", "bound", "outward"), list(plain_bounds()))
def test_a_bound_is_believed_and_what_lies_beyond_it_is_not(kind, name, bound, outward):
    try:
        quantity = parse_quantity(bound)
    except QuantityError:
        pytest.fail("A bound that depends on other facts needs a row in WORKED.")
    figure = quantity.unit.from_base(quantity.value)
    beyond = f"{figure + outward * abs(figure) / 100:.8f} {quantity.unit.name}".strip()
    assert (status(kind, name, bound), status(kind, name, beyond)) == ("pass", "needs_info")


@pytest.mark.parametrize(("kind", "name", "facts", "believed", "doubted"), WORKED)
def test_a_bound_follows_the_other_facts(kind, name, facts, believed, doubted):
    assert (status(kind, name, believed, facts), status(kind, name, doubted, facts)) == ("pass", "needs_info")


def figures_of(kind, prefix=""):
    for name, fact in field_kinds(MODELS[kind]).items():
        if isinstance(fact, Measure):
            yield prefix + name
        elif isinstance(fact, Group) and not (isinstance(fact, Items) and fact.kind):
            yield from figures_of(fact.type.kind, f"{prefix}{name}.")


def test_every_figure_is_doubted_or_has_a_reason_not_to_be():
    doubted = {(rule.kind, rule.doubted) for _, rule in DOUBTS}
    figures = {(kind, field) for kind in ("building", *ELEMENT_LISTS) for field in figures_of(kind)}
    unranged = {field for _, field in figures - doubted}
    of_house = {each for each in unranged if each.startswith("house.")}
    assert {each.rpartition(".")[2] for each in unranged - of_house} == set(UNRANGED)
    # These are doubted on the elements that are made from them.
    assert {each.rpartition(".")[2] for each in of_house} == {
        *("length", "width", "pitch", "spacing", "count", "each_side", "at", "start"),
        *("dead_load", "live_load", "snow_load"),
    }


def attic(**confirmed):
    return sound_house(joist={"live_load": "10 psf", "confirmed": confirmed})


def test_a_doubt_says_what_was_expected_why_and_how_to_answer():
    doubt = finding(attic(), "floor-live-load")
    assert (doubt.section, doubt.status, doubt.missing) == (
        "consistency",
        "needs_info",
        ("beams[0].live_load",),
    )
    assert "at least 30 psf is expected. IRC Table R301.5" in doubt.message
    assert "confirmed: {live_load: ...}" in doubt.fix


@pytest.mark.parametrize(
    ("confirmed", "verdict"),
    [
        ({"live_load": "Attic with no storage"}, "conditional"),
        ({"Live Load": "Attic with no storage"}, "conditional"),
        ({"dead_load": "Attic with no storage"}, "incomplete"),
        ({"live_load": "to be confirmed"}, "incomplete"),
        ({"live_load": "It is correct"}, "incomplete"),
    ],
)
def test_only_a_reason_for_that_figure_answers_a_doubt(confirmed, verdict):
    assert timberlint.check(attic(**confirmed)).verdict == verdict


def test_confirming_a_figure_does_not_undo_a_proof():
    post = {"involved_height": "8 in", "confirmed": {"involved_height": "It stands on a plinth"}}
    post["settling_device"] = {"travel": "1/2 in", "adjustable": True, "accessible": True}
    assert timberlint.check(sound_house(loft_post=post)).verdict == "fail"


def test_a_partial_check_keeps_the_doubts_that_it_rests_on():
    verdicts = [timberlint.check(attic(), select=[each]).verdict for each in ("302.2.3.2", "304.3.4")]
    assert verdicts == ["incomplete", "pass"]


@pytest.mark.parametrize("key", ["live_load", "Live Load", "fire.required_rating"])
@pytest.mark.parametrize("suffix", [".xlsx", ".json"])
def test_a_reason_survives_conversion(cli, write, key, suffix):
    source = write(yaml.safe_dump(attic(**{key: "Attic with no storage"})))
    assert cli("convert", source, "--output", source.with_suffix(suffix)).code == 0
    first, second = (substance(each)[1] for each in (source, source.with_suffix(suffix)))
    assert [(each["status"], each["message"]) for each in first] == [
        (each["status"], each["message"]) for each in second
    ]


def test_a_workbook_is_told_the_heading_that_answers_a_doubt(tmp_path):
    def doubt(*extra):
        rows = [["ID", "Use", "Live load (psf)"], ["joist", "floor", 10]]
        book = workbook(Beams=[[*row, *extra[number : number + 1]] for number, row in enumerate(rows)])
        (tmp_path / "house.xlsx").write_bytes(saved(book))
        return finding(tmp_path / "house.xlsx", "floor-live-load")

    heading = doubt().fix.split('"')[1]
    assert doubt(heading, "Attic with no storage").status == "review"


def test_a_corrected_figure_resolves_its_doubt(cli, write):
    first, second = write(yaml.safe_dump(attic()), "1.yaml"), write(yaml.safe_dump(sound_house()), "2.yaml")
    found = json.loads(cli("diff", first, second, "--format", "json").out)["findings"]
    assert [each["section"] for each in found["resolved"]] == ["consistency"]


def test_a_fact_of_the_whole_building_is_confirmed_at_the_top():
    house = sound_house() | {"energy": {"method": "overall-u", "overall_u": "U-0.9"}}
    answered = house | {"confirmed": {"overall_u": "Unheated hunting cabin"}}
    assert [timberlint.check(each).verdict for each in (house, answered)] == ["incomplete", "conditional"]


@pytest.mark.parametrize(
    ("slip", "field"),
    [
        ({"spans": ["12 ft", "12 in"]}, "spans"),
        ({"bears_on": ["lower at 12 in", "none", "none"]}, "bears_on[0]"),
    ],
)
def test_inches_for_feet_within_a_list_are_doubted(slip, field):
    beam = {"id": "b", "spans": ["12 ft", "12 ft"], "bears_on": ["lower at 12 ft", "none", "none"]}

    def doubted(facts):
        report = timberlint.check({"walls": [{"id": "lower", "length": "24 ft"}], "beams": [facts]})
        return [each.location.path for each in report.questions if each.is_doubt]

    assert (doubted(beam), doubted(beam | slip)) == ([], [f"beams[0].{field}"])
