"""What follows from a standard profile's sizes, against outlines that are measured strip by strip."""

import math
import random
import re

import numpy as np
import pytest

import timberlint
from helpers import evaluate, finding, status_at, value_of
from timberlint.evaluate.intake import take_in
from timberlint.evaluate.options import Options
from timberlint.inputs.sources import read_source
from timberlint.render.documents.drawings import profile
from timberlint.render.figures import Figures
from timberlint.sizing.least_sizes import sizes

WOOD = {"id": "log", "species": "Eastern white pine", "agency": "TP", "grade": "Premium"}
D_LOG = {"shape": "d-log", "width": "8 in", "stack_height": "8 in"}
COPED = {"shape": "Swedish cope", "diameter": "10 in"}
FITTED = {"contoured": True, "air_space": "0 in"}
SWEDISH = COPED | {"cope": FITTED | {"width": "6 in"}}
SQUARE = {"shape": "square", "width": "6 in", "stack_height": "8 in"}
BEAM = {"id": "beam", "log": "log", "use": "floor", "span": "8 ft"} | {
    "line_load": {"dead": "100 plf", "live": "400 plf"}
}


def building(log, **more):
    wall = {"id": "wall", "log": "log", "height": "8 ft", "fire": {"required_rating": "1 hr"}}
    return {"site": {"climate_zone": "moist"}, "logs": [WOOD | log], "walls": [wall]} | more


def checked(log, **more):
    return timberlint.check(building(log, **more))


def inches(**lengths):
    return {name: f"{size:.9f} in" for name, size in lengths.items()}


def figures(report, *names):
    return [value_of(report, "log", name) for name in names]


def largest_rectangle(levels, widths):
    """The width and height of the greatest area, trying every bottom and top. The outline is convex."""
    across = np.minimum.outer(widths, widths)
    heights = np.subtract.outer(levels, levels)
    best = np.unravel_index(np.argmax(across * heights), heights.shape)
    return across[best], heights[best]


@pytest.mark.parametrize("seed", range(16))
def test_round_faces_agree_with_the_measured_outline(seed):
    pick = random.Random(seed).uniform
    shape, faces = (("d-log", 1), ("double-d", 2))[seed % 2]
    height, flat = pick(5, 12), pick(3, 8)
    radius = height / 2 * pick(1.01, 2.5)
    levels = np.linspace(-height / 2, height / 2, 1201)
    reach = np.sqrt(radius**2 - levels**2)
    widths = flat + faces * (reach - reach[0])
    overall = inches(width=widths.max(), stack_height=height)
    thickness = ((widths[1:] + widths[:-1]) / 2).mean()
    for face in (inches(flat_width=flat), inches(bearing_width=flat), inches(diameter=2 * radius)):
        report = checked({"shape": shape, "bearing": "flat"} | overall | face)
        assert value_of(report, "log", "thickness") == pytest.approx(thickness, rel=1e-4)
        rectangle = figures(report, "inscribed_width", "inscribed_height")
        assert rectangle == pytest.approx(largest_rectangle(levels, widths), abs=0.02)
        seam = None if "diameter" in face else pytest.approx(widths.min(), rel=1e-4)
        assert value_of(report, "log", "narrowest_width") == seam


@pytest.mark.parametrize("seed", range(8))
def test_a_coped_round_agrees_with_two_nested_circles(seed):
    pick = random.Random(seed).uniform
    radius = pick(4, 8)
    stack = 2 * radius * pick(0.65, 0.84)
    # The two circles cross half way between their centres.
    cope = 2 * math.sqrt(radius**2 - (stack / 2) ** 2)
    across = np.linspace(-radius, radius, 200_001)
    top = np.sqrt(np.maximum(radius**2 - across**2, 0))
    area = (top - np.maximum(-top, top - stack)).mean() * 2 * radius
    levels = np.linspace(radius - stack, radius, 1501)
    widths = 2 * np.sqrt(np.maximum(radius**2 - levels**2, 0))
    log = {"shape": "Swedish cope", "cope": FITTED | inches(width=cope)} | inches(diameter=2 * radius)
    for stated in ({}, inches(stack_height=stack)):
        report = checked(log | stated)
        found = figures(report, "stacked_height", "thickness", "narrowest_width")
        assert found == pytest.approx([stack, area / stack, cope], rel=1e-3)
        rectangle = figures(report, "inscribed_width", "inscribed_height")
        assert rectangle == pytest.approx(largest_rectangle(levels, widths), abs=0.02)


@pytest.mark.parametrize(
    ("log", "status", "field"),
    [
        (D_LOG | {"bearing_width": "6 in"}, "pass", "bearing_width"),
        (D_LOG | {"bearing_width": "5 in"}, "needs_info", "flat_width"),
        (D_LOG | {"bearing_width": "5 in", "flat_width": "6 in"}, "pass", "flat_width"),
        (D_LOG | {"bearing_width": "5 in", "min_width": "6 in"}, "pass", "min_width"),
        (D_LOG | {"flat_width": "5 in", "min_width": "6 in"}, "fail", "flat_width"),
        (D_LOG | {"flat_width": "6 in"}, "needs_info", "bearing"),
        (D_LOG | {"bearing_width": "8 in"}, "needs_info", "min_width"),
        (D_LOG | {"diameter": "20 in", "bearing": "flat"}, "needs_info", "min_width"),
        (D_LOG | {"flat_width": "7 in", "chinking": {"height": "2 in"}}, "needs_info", "min_width"),
        (D_LOG | {"bearing_width": "7 in", "bearing": "coped"}, "needs_info", "min_width"),
        (SQUARE | {"bearing": "flat"}, "pass", "width"),
        (SQUARE | {"bearing": "flat", "flat_width": "5 in"}, "fail", "flat_width"),
        (SQUARE | {"bearing": "noncontact"}, "needs_info", "min_width"),
        (SQUARE, "needs_info", "bearing"),
        (SQUARE | {"width": "8 in", "bearing_width": "4 in"}, "needs_info", "flat_width"),
        (SQUARE | {"width": "5 in", "bearing_width": "5 in"}, "fail", "bearing_width"),
        (SQUARE | {"bearing": "flat", "inscribed": inches(width=6, height=8)}, "pass", "width"),
        (SQUARE | {"bearing": "flat", "inscribed": inches(width=5, height=8)}, "needs_info", "min_width"),
        (SQUARE | {"bearing": "flat", "inscribed": inches(width=6, height=7)}, "needs_info", "min_width"),
        (SQUARE | {"bearing": "flat", "area": "46 in2"}, "needs_info", "min_width"),
        (SWEDISH, "pass", "cope.width"),
        (SWEDISH | {"bearing_width": "1 in"}, "needs_info", "min_width"),
        (SWEDISH | {"stack_height": "7 in"}, "needs_info", "min_width"),
        (COPED | {"cope": {"width": "6 in"}}, "needs_info", "min_width"),
        (COPED | {"cope": {"width": "6 in", "contoured": True}}, "needs_info", "min_width"),
        (COPED | {"cope": {"width": "6 in", "air_space": "0 in"}}, "needs_info", "min_width"),
        (COPED | {"cope": {"width": "4 in"}, "min_width": "6 in"}, "fail", "cope.width"),
        (COPED | {"stack_height": "7 in"}, "needs_info", "min_width"),
        (SWEDISH | {"stack_height": "9 in"}, "needs_info", "min_width"),
        (SWEDISH | {"butt_diameter": "13 in"}, "needs_info", "min_width"),
        (COPED | {"cope": FITTED | {"width": "6 in", "depth": "2 in"}}, "needs_info", "min_width"),
    ],
)
def test_the_fire_rating_rests_on_the_seam(log, status, field):
    found = finding(checked(log), "prescriptive-thickness")
    assert (found.status, found.location.path) == (status, f"logs[0].{field}")


def test_an_overruled_narrowest_width_is_named():
    found = finding(
        checked(COPED | {"cope": {"width": "4 in"}, "min_width": "6 in"}), "prescriptive-thickness"
    )
    assert "stated as 6 in, but the seam between two logs is only 4 in wide" in found.message


def test_stated_figures_are_used_and_bring_no_assumption_about_the_outline():
    stated = {"area": "56 in2", "min_width": "5 in", "inscribed": {"width": "5 in", "height": "8 in"}}
    report = checked(D_LOG | {"bearing_width": "5 in", "bearing": "flat"} | stated, beams=[BEAM])
    assert figures(report, "thickness", "narrowest_width", "inscribed_width") == [7, 5, None]
    assert [each.text for each in report.assumptions if "arc" in each.text.split()] == []


def test_the_arc_is_a_listed_assumption():
    assumed = checked(D_LOG | {"flat_width": "5 in"}).assumptions
    assert [each.elements for each in assumed if "circular arc" in each.text] == [("log",)]


@pytest.mark.parametrize(
    "stated",
    [
        {"area": "64 in2"},
        {"inscribed": {"width": "6 in", "height": "8 in"}},
        {"diameter": "8 in", "flat_width": "6 in"},
    ],
)
def test_a_figure_that_the_outline_belies_is_doubted(stated):
    log = D_LOG | {"flat_width": "4 in"}
    statuses = [status_at(checked(each), "log", "consistency") for each in (log, log | stated)]
    assert statuses == ["not_applicable", "needs_info"]


@pytest.mark.parametrize(
    ("log", "words"),
    [
        (D_LOG | {"flat_width": "9 in"}, "flat_width: 9 in is wider than the 8 in log"),
        (D_LOG | {"flat_width": "5 in", "bearing_width": "6 in"}, "wider than the 5 in flat"),
        (D_LOG | {"shape": "DD", "diameter": "7 in"}, "cannot be joined by a face of 7 in"),
        (D_LOG | {"diameter": "6 in"}, "cannot be joined by a face of 6 in"),
        (D_LOG | {"shape": "DD", "width": "6 in", "diameter": "8 in"}, "takes up 8 in, which leaves no flat"),
        (SQUARE | inches(width=12, stack_height=4, flat_width=2), "take 10 in from a side only 4 in high"),
        (SQUARE | inches(width=12, stack_height=4, flat_width=6), "take 6 in from a side only 4 in high"),
        (SQUARE | {"groove_depth": "5 in"}, "groove_depth: A groove of 5 in reaches past the middle"),
        (COPED | {"groove_depth": "1 in"}, "The groove of a round log is its cope"),
    ],
)
def test_a_profile_that_cannot_exist_is_refused(log, words):
    with pytest.raises(timberlint.InputError, match=words):
        checked(log)


@pytest.mark.parametrize("word", ["double-d", "Double D", "DD", "round-round", "double round"])
def test_the_trades_words_for_a_double_d(word):
    # A 10 in circle with flats 6 in apart: two triangles of 12 in2, and two sectors of asin(0.6) x 25 in2.
    report = checked({"shape": word} | inches(width=10, stack_height=6, flat_width=8))
    assert value_of(report, "log", "thickness") == pytest.approx((24 + 50 * math.asin(0.6)) / 6, rel=1e-4)


@pytest.mark.parametrize(
    ("log", "width", "height"),
    [(SQUARE, 6, 8), ({"shape": "double-d"} | inches(width=10, stack_height=6, flat_width=8), 8, 6)],
)
def test_courses_over_an_opening_take_the_rectangle_that_is_worked_out(log, width, height):
    def ratios(facts):
        whole = building(facts | {"bearing": "flat", "kerf": "none"})
        whole["walls"][0] |= {"floor_load": "0 plf", "roof_load": "300 plf", "exterior": True}
        door = {"id": "door", "wall": "wall", "width": "3 ft", "height": "80 in", "involved_height": "80 in"}
        found = timberlint.check(whole | {"openings": [door]}).findings
        return [each.ratio for each in found if (each.element, each.section) == ("door", "302.2.3.2")]

    worked_out = ratios(log)
    assert any(worked_out)
    assert worked_out == pytest.approx(ratios(log | {"inscribed": inches(width=width, height=height)}))


def test_a_beam_bears_on_its_flat_and_not_on_its_inscribed_width():
    def stress(seat):
        beam = BEAM | {"bearing_length": "4 in", "bearing_width": seat}
        found = checked(D_LOG | {"flat_width": "4 in"}, beams=[beam]).findings
        return max(each.provided.value for each in found if "bearing" in each.rule and each.ratio)

    assert stress("5 in") == stress("4 in") == pytest.approx(stress("2 in") / 2)


@pytest.mark.parametrize("shape", ["d-log", "double-d"])
def test_a_size_keeps_the_outline_and_is_the_least_that_passes(shape):
    def house(height):
        outline = inches(width=height, stack_height=height, flat_width=height * 5 / 8)
        beam = BEAM | {"bearing_length": "6 in", "bearing_width": "4 in", "fire": "none"}
        return {"site": {"climate_zone": "moist"}, "beams": [beam]} | {
            "logs": [WOOD | {"shape": shape, "kerf": "none"} | outline]
        }

    (size,) = sizes(*take_in(read_source(house(6))[0], Options()))
    assert size.field == "stack_height"
    assert "flat_width" in size.note
    statuses = [status_at(timberlint.check(house(size.value - less)), "beam", "302.2.3.2") for less in (0, 1)]
    assert statuses == ["pass", "fail"]


@pytest.mark.parametrize(
    ("log", "arcs", "words"),
    [
        (D_LOG | {"flat_width": "5 in", "bearing": "flat"}, 1, "narrowest 5 in FAILS"),
        (D_LOG | {"shape": "double-d", "diameter": "10 in"}, 2, "flats 4 in"),
        (D_LOG | {"flat_width": "3 in"}, 0, "height 8 in"),
        (COPED | {"cope": {"width": "6 in"}}, 0, "stacks at 8 in"),
    ],
)
def test_the_drawing_shows_the_outline_that_is_calculated(log, arcs, words):
    report = checked(log)
    svg = profile.draw(Figures(report), "log").svg
    assert (svg.count(" 0 0 1 "), words in svg) == (arcs, True)
    assert (value_of(report, "log", "thickness") is None) == ("dasharray" in svg)


def with_beam(log, beam=BEAM, **more):
    return timberlint.check(
        {"site": {"climate_zone": "moist"}, "logs": [WOOD | {"kerf": "none"} | log], "beams": [beam]} | more
    )


def modulus_by_strips(width, bottom, top, hole=(0, 0)):
    levels = np.linspace(bottom, top, 200_001)
    wood = levels[(levels <= hole[0]) | (levels >= hole[1])]
    arms = wood - wood.mean()
    return width * (levels[1] - levels[0]) * (arms**2).sum() / abs(arms).max()


def bending_modulus(log):
    """The modulus that a beam is checked on, from its stress against that of a 6 by 12 in timber."""
    # So great a load leaves the beam's own weight of no account.
    beam = BEAM | {"line_load": {"dead": "1000000 plf", "live": "0 plf"}}
    timber = {"shape": "rectangular"} | inches(width=6, height=12)
    stresses = [finding(with_beam(each, beam), "bending").provided.value for each in (timber, log)]
    return 144 * stresses[0] / stresses[1]


ROUND = {"shape": "round", "diameter": "12 in"}
DEEP_COPE = ROUND | {"cope": FITTED | inches(width=8, depth=1.53)}


# Levels are above the points of the cope or the bottom flat. The points of an 8 in cope are 4.472 in
# below the centre of the log, and those of a 5 in cope 5.454 in.
@pytest.mark.parametrize(
    ("log", "width", "bottom", "top"),
    [
        (DEEP_COPE, 9.644, 1.53, 8.042),
        (ROUND | {"cope": FITTED | inches(width=8)}, 9.644, 1.528, 8.042),
        (DEEP_COPE | {"inscribed": inches(width=9.644, height=6.512)}, 9.644, 1.53, 8.042),
        (ROUND | {"cope": FITTED | inches(width=5, depth=0.546)}, 8.485, 5.454 - 4.243, 5.454 + 4.243),
        (SQUARE | inches(groove_depth=0.5), 6, 0.5, 8),
        (D_LOG | inches(flat_width=7.5, height=8.5, groove_depth=0.75), 7.5, 0.75, 8),
    ],
)
def test_a_hole_is_cut_from_the_rectangle_where_that_stands(log, width, bottom, top):
    hole = {"id": "hole", "member": "beam", "kind": "round-hole", "position": "4 ft"}
    report = with_beam(log, cuts=[hole | inches(diameter=2, elevation=6.5)])
    net, whole = finding(report, "net-bending"), finding(report, "bending")
    share = modulus_by_strips(width, bottom, top, (5.5, 7.5)) / (width * (top - bottom) ** 2 / 6)
    assert whole.ratio / net.ratio == pytest.approx(share, rel=3e-3)
    assert bending_modulus(log) == pytest.approx(width * (top - bottom) ** 2 / 6, rel=2e-3)


@pytest.mark.parametrize(
    ("log", "below_centre"),
    [
        # The tip lies on a 16 in butt, whose centre is 10 in below its own.
        (ROUND | {"cope": FITTED} | inches(butt_diameter=16, stack_height=10), 10 - 8),
        (ROUND | {"cope": FITTED} | inches(butt_diameter=16, stack_height=12), 12 - 8),
        # The stack height is that of a shallow cope, but this one is cut 3 in deep.
        (ROUND | {"cope": inches(width=4, depth=3)} | inches(stack_height=11), math.sqrt(36 - 4) - 3),
    ],
)
def test_the_rectangle_stands_on_the_highest_that_the_cope_can_be(log, below_centre):
    levels = np.linspace(-below_centre, 6, 2001)
    width, height = largest_rectangle(levels, 2 * np.sqrt(36 - levels**2))
    assert bending_modulus(log) == pytest.approx(width * height**2 / 6, rel=2e-3)


@pytest.mark.parametrize("cope", [{"contoured": False}, {}, {"depth": "2 in"}])
def test_a_deep_cope_that_may_not_fit_asks_for_its_air_space(cope):
    found = finding(with_beam(ROUND | {"stack_height": "9 in", "cope": cope}), "bending")
    assert (found.status, found.missing) == ("needs_info", ("logs[0].cope.air_space",))


def test_courses_of_any_grade_lose_what_a_deep_cope_takes():
    def modulus(log):
        return evaluate("logs", "course_modulus", ROUND | {"grade": "Unsawn", "stack_height": "7 in"} | log)

    levels = np.linspace(-1, 6, 2001)
    width, height = largest_rectangle(levels, 2 * np.sqrt(36 - levels**2))
    assert modulus({"cope": FITTED}) == pytest.approx(width * height**2 / 6, rel=2e-3)
    assert [each.path for each in modulus({"cope.depth": "2 in"}).missing] == [("cope", "air_space")]


def test_a_chamfered_beam_weighs_all_but_its_corners():
    def area(log):
        return evaluate("logs", "whole_area", {"shape": "rectangular"} | inches(width=8, height=12) | log)

    assert area({"flat_width": "5 in"}) == pytest.approx(8 * 12 - 4 * 1.5 * 1.5 / 2)
    assert area({"flat_width": "5 in", "inscribed.width": "4 in"}) == area({"flat_width": "5 in"})


@pytest.mark.parametrize("log", [SQUARE, D_LOG | {"flat_width": "6 in"}])
def test_a_log_is_assumed_to_have_no_groove_until_its_depth_is_stated(log):
    def is_assumed(facts):
        return any("groove depth" in each.text for each in with_beam(facts).assumptions)

    assert (is_assumed(log), is_assumed(log | {"groove_depth": "0 in"})) == (True, False)


def test_a_section_from_the_bearing_width_can_pass_but_not_fail():
    def bending(live, **face):
        beam = BEAM | {"line_load": {"dead": "10 plf", "live": live}}
        found = finding(with_beam(D_LOG | {"shape": "double-d"} | inches(**face), beam), "bending")
        return found.status, found.missing

    assert bending("10 plf", bearing_width=2) == ("pass", ())
    assert bending("2000 plf", bearing_width=2) == ("needs_info", ("logs[0].flat_width",))
    assert bending("2000 plf", bearing_width=2, flat_width=2) == ("fail", ())


def test_a_doubted_face_is_given_as_stated_beside_the_least_that_would_do():
    # A rise of 2 in over a chord of 8 in needs a circle of 10 in.
    found = finding(checked(D_LOG | inches(diameter=8, flat_width=6.125)), "face-leaves-seam")
    assert re.findall(r"[\d.]+ in\b", found.message)[:2] == ["8 in", "10 in"]
