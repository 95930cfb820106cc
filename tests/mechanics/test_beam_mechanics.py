"""Forces, deflections and net sections, as the rules work them out, against independent calculations."""

import math
import random

import pytest

from finite_elements import INERTIA, E, finite_elements
from helpers import evaluate

CASE = 'load_cases(name="D + 0.75 L + 0.75 S")'


@pytest.mark.parametrize("seed", range(20))
def test_forces_and_deflections_agree_with_pynite(seed):
    rng = random.Random(seed)
    span, dead, live, snow = rng.randint(60, 300), *(rng.randint(1, 30) for _ in range(3))
    points = [[rng.randint(1, span - 1), *(rng.randint(0, 4000) for _ in range(3))] for _ in range(seed % 5)]
    beam = {
        "span": f"{span} in",
        "dead_line": f"{dead} lb/in",
        "live_line": f"{live} lb/in",
        "snow_line": f"{snow} lb/in",
        "roof_live_line": "0 plf",
        "point_loads": [
            {"position": f"{at} in", "dead": f"{d} lb", "live": f"{li} lb", "snow": f"{s} lb"}
            for at, d, li, s in points
        ],
        "log": {"stiffness": f"{E} psi", "section_inertia": f"{INERTIA} in4"},
    }
    model = finite_elements(
        span, dead + 0.75 * (live + snow), [(at, d + 0.75 * (li + s)) for at, d, li, s in points]
    )
    member, x = model.members["beam"], rng.randint(1, span - 1) + 0.5
    expected = {
        f"left_reaction({CASE})": model.nodes["left"].RxnFY["Combo 1"],
        f"right_reaction({CASE})": model.nodes["right"].RxnFY["Combo 1"],
        f"moment({CASE})": -member.min_moment("Mz"),
        f"moment_at({CASE}, {x} in)": -member.moment("Mz", x),
        f"shear_before({CASE}, {x} in)": member.shear("Fy", x),
        f"deflection({CASE})": -min(member.deflection("dy", span * step / 1000) for step in range(400, 601)),
    }
    assert {text: evaluate("beams", text, beam) for text in expected} == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("bottom", "top", "low", "high", "kerf"),
    [(3, 12, 0, 0, 0), (0, 10, 0, 0, 3), (0, 12, 2, 5, 0), (0, 12, 4, 7, 2)],
)
def test_a_net_round_section_agrees_with_a_sum_of_thin_strips(bottom, top, low, high, kerf):
    step = 0.001
    heights = [(number + 0.5) * step for number in range(round(bottom / step), round(top / step))]
    strips = [
        (y, step * (2 * math.sqrt(y * (12 - y)) - 0.25 * (y > top - kerf)))
        for y in heights
        if not low < y < high
    ]
    area = sum(strip for _, strip in strips)
    centroid = sum(y * strip for y, strip in strips) / area
    modulus = sum((y - centroid) ** 2 * strip for y, strip in strips) / max(centroid - bottom, top - centroid)
    log = {"shape": "round", "diameter": "12 in", "kerf": {"depth": f"{kerf} in", "width": "1/4 in"}}
    sizes = f"({bottom} in, {top} in, {low} in, {high} in)"
    found = [evaluate("logs", name + sizes, log) for name in ("net_area", "net_modulus")]
    assert found == pytest.approx([area, modulus], rel=1e-5)
