"""What spans an opening: the courses above it, or its header."""

import pytest

from helpers import value_of
from weightless import asked, check, one, provided

RULE = "courses-over-opening"
UNLOADED = "floor_load: 0, roof_load: 0"
# Each end gives 3,000 lb.
GIRDER = "id: girder, use: floor, span: 10 ft, line_load: {dead: 200 plf, live: 400 plf}"


def wall(opening, loads="floor_load: 0, roof_load: 1200 plf", more=""):
    return check(
        f"walls: [{{id: w, {loads}}}]\nopenings: [{{id: o, wall: w, height: 7 ft, {opening}}}]\n{more}"
    )


def test_the_whole_courses_share_the_load():
    # 100 lb/in over 96 in is 115,200 lb-in, and a course takes 64,000.
    found = one(wall("width: 8 ft, sill_height: 0"), "o", RULE)
    assert (found.status, found.provided.value, found.limit.value) == ("pass", pytest.approx(1.8), 3)


def test_too_few_courses_ask_for_a_header_or_an_engineer():
    found = one(wall("width: 8 ft, sill_height: 9 in"), "o", RULE)
    assert (found.status, found.missing, found.limit.value) == ("needs_info", ("openings[0].header",), 1)
    engineered = "width: 8 ft, sill_height: 9 in, engineering: {by: Engineer of record, document: Sheet S-4}"
    assert one(wall(engineered), "o", RULE).status == "review"


def test_where_one_course_is_enough_nothing_more_is_asked():
    assert one(wall("width: 4 ft"), "o", RULE).status == "pass"
    assert one(wall("width: 8 ft"), "o", RULE).missing == ("openings[0].sill_height",)


def test_an_opening_that_leaves_no_course_needs_a_header():
    report = wall("width: 3 ft, sill_height: 20 in")
    assert one(report, "o", RULE).missing == ("openings[0].header",)


def test_a_wall_that_carries_nothing_is_not_checked_and_an_unknown_load_is_asked_for():
    assert one(wall("width: 16 ft", UNLOADED), "o", RULE) is None
    assert "walls[0].roof_load" in asked(wall("width: 3 ft", "floor_load: 0"))


def moment(report):
    step = next(
        each for each in one(report, "o", RULE).steps if each.title == "Greatest moment over the opening"
    )
    return float(step.result.split()[0].replace(",", ""))


def under_girder(place, position="position: 10 ft"):
    more = f"beams: [{{{GIRDER}, bears_on: [w{place}, none]}}]"
    return wall(f"width: 8 ft, sill_height: 0, {position}", UNLOADED, more)


def test_a_beam_over_an_opening_is_a_point_load_there():
    assert moment(under_girder(" at 8 ft")) == pytest.approx(3000 * 24 * 72 / 96)
    assert provided(under_girder(" at 5 ft"), "o", RULE) == 0


def test_a_beam_that_lands_elsewhere_takes_nothing_from_the_stated_load():
    report = wall(
        "width: 8 ft, position: 10 ft",
        "floor_load: 1200 plf, roof_load: 0",
        f"beams: [{{{GIRDER}, bears_on: [w at 2 ft, none]}}]",
    )
    assert moment(report) == pytest.approx(100 * 96**2 / 8)


def test_one_girder_does_not_describe_a_floor():
    report = wall("width: 3 ft", "roof_load: 0", f"beams: [{{{GIRDER}, bears_on: [w at 2 ft, none]}}]")
    assert one(report, "o", RULE).missing == ("walls[0].floor_load",)


def test_the_copies_of_a_member_are_spread_along_the_wall():
    report = wall("width: 3 ft", UNLOADED, f"beams: [{{{GIRDER}, count: 4, bears_on: [w, none]}}]")
    assert moment(report) == pytest.approx(3000 * 36 / 4)


def test_a_truss_over_an_opening_needs_a_header_that_states_its_reaction():
    truss = f"{{{GIRDER}, supports: truss, bears_on: [w at 10 ft, none]}}"
    assert one(wall("width: 3 ft", more=f"beams: [{truss}]"), "o", RULE).missing == ("openings[0].header",)
    assert one(header(beams=truss), "h", "bending").missing == ("beams[0].point_loads",)


@pytest.mark.parametrize(("place", "position"), [("", "position: 10 ft"), (" at 2 ft", "position: null")])
def test_a_beam_or_opening_with_no_place_is_taken_at_the_worst(place, position):
    assert moment(under_girder(place, position)) == pytest.approx(3000 * 96 / 4)


def test_a_row_is_taken_with_one_member_at_midspan():
    floor = "use: floor, span: 12 ft, spacing: 4 ft, dead_load: 10 psf, live_load: 40 psf"
    joists = f"beams: [{{id: j, {floor}, bears_on: [w, none]}}]"
    assert moment(wall("width: 3 ft", "roof_load: 0", joists)) == pytest.approx(1200 * 36 / 4)


def test_a_beam_on_the_wall_above_comes_down_over_the_opening():
    report = check(
        f"""
        walls: [{{id: w, {UNLOADED}}}, {{id: upper, stands_on: w, {UNLOADED}}}]
        openings: [{{id: o, wall: w, width: 8 ft, height: 7 ft, sill_height: 0, position: 10 ft}}]
        beams: [{{{GIRDER}, bears_on: [upper at 10 ft, none]}}]
        """
    )
    assert moment(report) == pytest.approx(3000 * 96 / 4)


def test_a_gable_has_fewer_courses_toward_its_eaves():
    gable = "floor_load: 0, roof_load: 1200 plf, height: 18 ft, eave_height: 8 ft"
    # The outer jamb is 2 ft from the end, where the gable is 10 ft high.
    assert one(wall("width: 8 ft, sill_height: 0, position: 6 ft", gable), "o", RULE).limit.value == 4
    assert one(wall("width: 8 ft, sill_height: 0", gable), "o", RULE).missing == ("openings[0].position",)


def header(facts="", more="", beams=""):
    text = f"beams: [{{id: h, use: header, span: 8 ft, ceiling: none, {facts}}}, {beams}]\n{more}"
    return wall("width: 8 ft, position: 10 ft, header: h", more=text)


@pytest.mark.parametrize(
    ("own", "plf"),
    [
        ("", 1200),
        ("line_load: {dead: 10 plf, live: 10 plf}", 1200),
        ("line_load: {dead: 500 plf, live: 1000 plf}", 1500),
    ],
)
def test_a_header_carries_its_wall_or_its_own_stated_load(own, plf):
    report = header(own)
    assert provided(report, "h", "bending") == pytest.approx(plf / 12 * 96**2 / 8 / 144)
    assert one(report, "o", RULE) is None


def test_a_beam_that_lands_over_a_header_adds_to_it():
    report = header(beams=f"{{{GIRDER}, bears_on: [w at 10 ft, none]}}")
    assert provided(report, "h", "bending") == pytest.approx((115200 + 3000 * 96 / 4) / 144)


def test_a_header_on_posts_takes_its_walls_load_to_them():
    report = header("bears_on: [a, b]", "posts: [{id: a}, {id: b}]")
    assert provided(report, "a", "compression") == pytest.approx(4800 / 64)
    assert [value_of(report, each, "foundation_total") for each in ("a", "w")] == pytest.approx(
        [4800, 1200 * 12]
    )


def test_a_header_is_checked_where_it_bears_on_its_wall():
    assert provided(header(), "h", "header-on-wall") == pytest.approx(4800 / 36)


def test_a_header_of_two_spans_must_say_what_is_under_its_middle():
    report = wall("width: 8 ft, header: h", more="beams: [{id: h, use: header, spans: [4 ft, 4 ft]}]")
    assert one(report, "h", "bending").missing == ("beams[0].bears_on",)


@pytest.mark.parametrize(
    ("own", "beams"),
    [
        ("point_loads: [{position: 2 ft, dead: 3000 lb}]", ""),
        ("", f"{{{GIRDER}, bears_on: [upper at 5 ft, none]}}"),
    ],
)
def test_an_opening_above_sheds_its_load_over_the_one_below(own, beams):
    report = check(
        f"""
        walls: [{{id: w, {UNLOADED}}}, {{id: upper, stands_on: w, {UNLOADED}}}]
        openings: [{{id: o, wall: w, width: 8 ft, height: 7 ft, sill_height: 0, position: 10 ft}},
                   {{id: above, wall: upper, width: 6 ft, height: 4 ft, position: 6 ft, header: h}}]
        beams: [{{id: h, use: header, span: 6 ft, {own}}}, {beams}]
        """
    )
    assert moment(report) == pytest.approx(3000 * 96 / 4)
