"""Section geometry, against sums of thin strips and published figures."""

import math
import random
from itertools import pairwise

import pytest

from helpers import printed
from timberlint.mechanics import net_sections
from timberlint.mechanics.outlines import Circle, Rectangle, round_area, round_inertia, round_moment

STRIPS = 4000


def integrals(width_at, low, high):
    """The area and its moments about height zero. The strips narrow at the ends, where a chord turns fast."""
    edges = [low + (high - low) * (1 - math.cos(math.pi * step / STRIPS)) / 2 for step in range(STRIPS + 1)]
    strips = [((under + over) / 2, over - under) for under, over in pairwise(edges)]
    return [sum(width_at(y) * y**power * height for y, height in strips) for power in range(3)]


def chord(diameter):
    return lambda y: 2 * math.sqrt(max(y * (diameter - y), 0))


def properties(section):
    return [each(section) for each in (net_sections.area, net_sections.inertia, net_sections.modulus)]


@pytest.mark.parametrize(("low", "high"), [(0, 12), (0, 10.2), (1.5, 12), (0.6, 11.4), (5, 5.5), (-3, 20)])
def test_a_part_of_a_circle_agrees_with_thin_strips(low, high):
    found = [each(12, low, high) for each in (round_area, round_moment, round_inertia)]
    assert found == pytest.approx(integrals(chord(12), max(low, 0), min(high, 12)), rel=1e-6)


@pytest.mark.parametrize(
    ("diameter", "low", "high"), [(12, 4, 4), (12, 5, 4), (12, 13, 14), (12, -2, 0), (0, 0, 3)]
)
def test_no_part_of_a_circle_has_no_area(diameter, low, high):
    assert [each(diameter, low, high) for each in (round_area, round_moment, round_inertia)] == [0, 0, 0]


@pytest.mark.parametrize("seed", range(20))
def test_a_notched_holed_and_kerfed_section_agrees_with_thin_strips(seed):
    rng = random.Random(seed)
    outline, width_at = (Circle(12.0), chord(12)) if seed % 2 else (Rectangle(5.5), lambda y: 5.5)
    bottom, low, high, top = rng.uniform(0, 2), rng.uniform(3, 4), rng.uniform(4, 6), rng.uniform(10, 12)
    kerf = rng.uniform(1, 3) if seed % 4 > 1 else 0
    parts = [
        integrals(width_at, bottom, low),
        integrals(width_at, high, top),
        integrals(lambda y: -0.25, top - kerf, top),
    ]
    area, first, second = map(sum, zip(*parts, strict=True))
    centroid, inertia = first / area, second - first**2 / area
    section = (
        net_sections.cut_and_kerfed(outline, bottom, top, low, high, 0.25 * kerf, kerf)
        if kerf
        else net_sections.cut(outline, bottom, top, low, high)
    )
    expected = [area, inertia, inertia / max(centroid - bottom, top - centroid)]
    assert properties(section) == pytest.approx(expected, rel=1e-5)


def test_a_half_round_has_the_handbook_properties():
    inertia = (math.pi / 8 - 8 / (9 * math.pi)) * 6**4
    expected = [math.pi * 6**2 / 2, inertia, inertia / (6 - 4 * 6 / (3 * math.pi))]
    assert properties(net_sections.cut(Circle(12.0), 0, 6, 0, 0)) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("row", printed("icc-section-properties"), ids=lambda row: row["diameter"])
@pytest.mark.parametrize(("shape", "share"), [("round", 1), ("sawn", 0.85)])
def test_round_and_sawn_logs_agree_with_the_standards_table(row, shape, share):
    diameter = float(row["diameter"])
    expected = [float(row[f"{shape}_{name}"]) for name in ("area", "inertia", "modulus")]
    section = net_sections.cut(Circle(diameter), 0, share * diameter, 0, 0)
    area, inertia, modulus = properties(section)
    assert [area, modulus] == pytest.approx(expected[::2], rel=0.001, abs=0.06)
    # The table's 0.5612 r⁴ for a sawn log is 0.4% under what its own area and modulus imply.
    assert inertia == pytest.approx(expected[1], rel=0.005 if shape == "sawn" else 0.001)


def test_cuts_that_take_all_the_wood_leave_nothing():
    assert properties(net_sections.cut(Circle(12.0), 2, 5, 2, 5)) == [0, 0, 0]
    assert properties(net_sections.cut_and_kerfed(Rectangle(0.1), 0, 3, 0, 0, 0.3, 3)) == [0, 0, 0]
