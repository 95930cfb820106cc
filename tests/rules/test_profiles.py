"""What follows from a standard profile's sizes, against outlines that are measured strip by strip."""

import math
import random

import numpy as np
import pytest

import timberlint
from helpers import finding, status_at, value_of
from timberlint.evaluate.intake import take_in
from timberlint.evaluate.options import Options
from timberlint.inputs.sources import read_source
from timberlint.render.documents.drawings import profile
from timberlint.render.figures import Figures
from timberlint.sizing.least_sizes import sizes

WOOD = {"id": "log", "species": "Eastern white pine", "agency": "TP", "grade": "Premium"}
D_LOG = {"shape": "d-log", "width": "8 in", "stack_height": "8 in"}
COPED = {"shape": "Swedish cope", "diameter": "10 in"}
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
    log = {"shape": "Swedish cope", "cope": inches(width=cope)} | inches(diameter=2 * radius)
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
        (D_LOG | {"bearing_width": "5 in"}, "fail", "bearing_width"),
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
        (COPED | {"cope": {"width": "6 in"}}, "pass", "cope.width"),
        (COPED | {"cope": {"width": "4 in"}, "min_width": "6 in"}, "fail", "cope.width"),
        (COPED | {"stack_height": "7 in"}, "needs_info", "min_width"),
        (COPED | {"cope": {"width": "6 in"}, "stack_height": "9 in"}, "needs_info", "min_width"),
        (COPED | {"cope": {"width": "6 in"}, "butt_diameter": "13 in"}, "needs_info", "min_width"),
        (COPED | {"cope": {"width": "6 in", "depth": "2 in"}}, "needs_info", "min_width"),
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
        (D_LOG | {"bearing_width": "5 in"}, 1, "narrowest 5 in FAILS"),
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
