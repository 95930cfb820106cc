"""A proof governs, an impossibility is refused, and a doubt is asked about."""

import pytest

import timberlint
from helpers import status_at
from sound_house import open_findings, sound_house

ROUND_8 = {"shape": "round", "diameter": "8 in", "butt_diameter": "none", "inscribed": None}
BY_LENGTH = {"spacing": None, "dead_load": None, "live_load": None}
JACK = {"travel": "1/2 in", "adjustable": True, "accessible": True}


def check(**changes):
    return timberlint.check(sound_house(**changes))


def test_the_sound_house_raises_no_doubt():
    report = check()
    assert report.verdict == "pass"
    assert [each for each in report.findings if each.section == "consistency"] == []


# Each limit is 6% of the height that the other facts prove.
@pytest.mark.parametrize(
    ("element", "changes", "section", "required"),
    [
        ("loft-post", {"involved_height": "8 in", "settling_device": JACK}, "304.3.3", 5.76),
        ("vent-stack", {"involved_height": "17 in", "movement": "1 1/4 in"}, "304.3.7", 12.24),
        ("chimney", {"involved_height": "3 ft", "settling_space": "2 1/4 in"}, "304.3.1", 12.24),
        ("door", {"involved_height": "2 ft", "settling_space": "2 in"}, "304.3.1", 5.04),
    ],
)
def test_a_proven_height_governs_and_the_finding_says_so(element, changes, section, required):
    report = check(**{element: changes})
    (failure,) = (each for each in report.findings if each.status == "fail")
    assert (failure.element, failure.limit.value) == (element, pytest.approx(required))
    assert failure.section.startswith(section)
    assert "is not used" in failure.message


def test_a_seat_is_no_wider_than_the_flat_that_its_notch_leaves():
    seat = {"id": "seat", "member": "joist", "kind": "notch", "face": "bottom", "position": "left-support"}
    joist = {"span": "8 ft", "spacing": "12 ft", "bearing_length": "1 1/2 in", "bearing_width": "12 in"}
    report = check(joist=joist, cuts=[seat | {"depth": "1/4 in", "length": "1 in"}])
    (failure,) = (each for each in report.findings if each.status == "fail")
    # About 2,730 lb on a flat of 2 sqrt(0.25 x 11.75) = 3.43 in, by 1 1/2 in.
    assert (failure.provided.value, failure.limit.value) == (pytest.approx(530, rel=0.01), 395)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"d8": ROUND_8 | {"area": "80 in2"}}, "logs[0].area"),
        ({"d8": ROUND_8 | {"area": None, "stack_height": "9 in"}}, "logs[0].stack_height"),
        ({"d8": {"width": "7 in"}}, "logs[0].area"),
        ({"d8": {"min_width": "8 in"}}, "logs[0].min_width"),
        ({"door": {"width": "24 ft"}}, "openings[0].width"),
        ({"door": {"position": "19 ft"}}, "openings[0].position"),
        ({"door": {"position": "1 ft"}}, "openings[0].position"),
        ({"door": {"height": "10 ft"}}, "openings[0].height"),
        ({"door": {"sill_height": "3 ft"}}, "openings[0].sill_height"),
        (
            {"upper": {"stands_on": "none"}, "door": {"wall": ["lower", "upper"], "height": "10 ft"}},
            "openings[0].height",
        ),
        ({"joist": {"confirmed": {"live_lode": "Attic"}}}, "beams[0].confirmed.live_lode"),
    ],
)
def test_what_cannot_be_is_an_input_error(changes, field):
    with pytest.raises(timberlint.InputError) as error:
        check(**changes)
    assert [each.field for each in error.value.problems] == [field]


def test_an_opening_may_run_up_through_stacked_walls():
    door = {"wall": ["lower", "upper"], "height": "10 ft", "settling_space": "7 1/4 in"}
    assert status_at(check(door=door), "door", "304.3.1") == "pass"


@pytest.mark.parametrize(
    ("changes", "element", "doubt"),
    [
        ({"stair": {"involved_height": "9 in", "adjustment": "3/4 in"}}, "stair", "stair-height"),
        ({"loft-post": {"wall": "none", "settling_device": "none"}}, "loft-post", "post-with-no-wall"),
        ({"joist": {"live_load": "1 psf"}}, "joist", "floor-live-load"),
        ({"joist": {"dead_load": "1 psf"}}, "joist", "beams-dead-load"),
        ({"joist": {"use": "roof", "snow_load": 0, "live_load": 0}}, "joist", "roof-load"),
        ({"lower": {"roof_load": 0}, "upper": {"roof_load": 0}}, "lower", "roof-on-walls"),
        (
            {"d8": {"species": "White oak", "specific_gravity": 0.31, "gravity_source": "nds"}},
            "d8",
            "gravity-of-species",
        ),
        ({"energy": {"method": "overall-u", "overall_u": "U-5"}}, "building", "building-energy-overall-u"),
        ({"chimney": {"wall": "lower", "involved_height": "9 ft 1 in"}}, "chimney", "wall-above"),
        ({"chimney": {"kind": "Stone fireplace", "involved_height": "3 ft"}}, "chimney", "height-spanned"),
        ({"door": {"settling_space": "52 in"}}, "door", "openings-settling-space"),
        (
            {"joist": BY_LENGTH | {"line_load": {"dead": "60 plf", "live": "16 plf"}}},
            "joist",
            "line-load-balance",
        ),
        (
            {"joist": BY_LENGTH | {"line_load": {"live": "0 plf"}, "point_loads": [{"dead": "300 lb"}]}},
            "joist",
            "floor-line-load",
        ),
    ],
)
def test_a_doubtful_fact_is_asked_about(changes, element, doubt):
    report = check(**changes)
    assert (element, doubt) in open_findings(report)
    assert status_at(report, element, "consistency") == "needs_info"


def test_a_chimney_may_leave_out_a_wall_whose_height_it_counts():
    assert check(chimney={"wall": "lower"}).verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"loft-post": {"snow_load": None}}, "posts[0].snow_load"),
        ({"loft-post": {"live_load": None}}, "posts[0].live_load"),
        ({"joist": {"use": "header"}}, "beams[0].snow_load"),
        ({"joist": {"use": "header", "live_load": None, "snow_load": "40 psf"}}, "beams[0].live_load"),
        ({"joist": {"supports": "continuous"}}, "beams[0].engineering"),
        ({"round12": {"product": "sawn-lumber", "grade": "No. 2", "agency": None}}, "design_values"),
    ],
)
def test_what_is_left_out_is_asked_for_and_fails_nothing(changes, missing):
    report = check(**changes)
    assert report.verdict == "incomplete"
    assert any(missing in each.location.path for each in report.questions)


def test_a_member_outside_the_method_goes_to_review_once_its_design_is_named():
    engineering = {"by": "Example Engineering", "document": "Calculation S-4"}
    assert check(joist={"supports": "continuous", "engineering": engineering}).verdict == "conditional"


def test_an_unstated_ceiling_is_listed_as_an_assumption():
    def assumed(**joist):
        report = check(joist={"use": "roof", "snow_load": "40 psf"} | joist)
        return any("ceiling" in each.text for each in report.assumptions)

    assert (assumed(), assumed(ceiling="none")) == (True, False)
