"""Sloping, continuous and jacked beams through ``check``, against PyNiteFEA and the laws of statics."""

import math
import random
import re

import numpy as np
import pytest

import timberlint
from helpers import value_of
from inclined_beams import Shape, Solved, on_bay, random_shape

# Lodgepole pine, TP Unsawn, in ICC 400 Table 302.2(3).
LOG = {"species": "LPP", "agency": "TP", "grade": "Unsawn", "shape": "round", "kerf": "none"}
FB, FV, FC_PERP, E = 1500, 125, 395, 1.1e6
DIAMETER, SPACING, SEAT = 12, 48, 10
AREA, MODULUS, INERTIA = math.pi * DIAMETER**2 / 4, math.pi * DIAMETER**3 / 32, math.pi * DIAMETER**4 / 64
PSF = {"dead": 15, "snow": 50, "roof live": 20, "live": 0}
LEAST = {"dead": 1, "live": 0, "snow": 0.5, "roof live": 0}
VARIABLE = [
    (1.0, {"live": 1}),
    (1.15, {"snow": 1}),
    (1.25, {"roof live": 1}),
    (1.15, {"live": 0.75, "snow": 0.75}),
    (1.25, {"live": 0.75, "roof live": 0.75}),
]
COMBINATIONS = [(duration, factors | {"dead": 1}) for duration, factors in [(0.9, {}), *VARIABLE]]
KINDS = ("dead", "live", "snow")


def random_beam(seed, spans=None):
    """A shape, and its point and partial loads. Each load has its ends and its size by kind."""
    rng = random.Random(seed)
    shape = random_shape(rng, spans or 1 + seed % 4)._replace(degrees=rng.uniform(10, 55) if seed % 5 else 0)
    places = range(shape.bays[0][0], shape.bays[-1][1])
    points = [(rng.choice(places) + 0.5, None, 900) for _ in range(rng.randint(0, 2))]
    partials = [(*sorted(rng.sample(places, 2)), 10) for _ in range(rng.randint(0, 1))]
    return shape, [
        (*ends, {kind: rng.randint(0, most) for kind in KINDS}) for *ends, most in points + partials
    ]


def checked(shape, loads, jacks=(), **options):
    def sizes(by_kind, unit):
        return {kind: f"{size} {unit}" for kind, size in by_kind.items()}

    posts = [{"id": f"post-{at}", "log": "post", "length": "8 ft"} for at in range(len(shape.supports))]
    for at in jacks:
        posts[at]["settling_device"] = {"travel": "6 in"}
    spans = [f"{each} in" for each in shape.spans]
    beam = {"id": "beam", "log": "log", "use": "roof", "ceiling": "none", "spacing": f"{SPACING} in"}
    beam |= {"span": spans[0]} if len(spans) == 1 else {"spans": spans}
    beam |= {
        "overhangs": {"left": f"{shape.left} in", "right": f"{shape.right} in"},
        "slope": f"{shape.degrees} deg",
        "dead_load": f"{PSF['dead']} psf",
        "snow_load": f"{PSF['snow']} psf",
        "bearing_length": f"{SEAT} in",
        "bearing_width": f"{SEAT} in",
        "bears_on": [each["id"] for each in posts],
        "point_loads": [{"position": f"{at} in"} | sizes(by, "lb") for at, end, by in loads if end is None],
        "partial_loads": [
            {"start": f"{start} in", "end": f"{end} in"} | sizes(by, "lb/in")
            for start, end, by in loads
            if end is not None
        ],
    }
    logs = [LOG | {"id": "log", "diameter": f"{DIAMETER} in"}, LOG | {"id": "post", "diameter": "16 in"}]
    house = {"site": {"climate_zone": "moist"}, "logs": logs, "beams": [beam], "posts": posts}
    return timberlint.check(house, **options)


def loads_of(kind, shape, loads, report):
    """The loads of one kind, per length on plan. Spread dead load is given per length of the slope."""
    weight = value_of(report, "beam", "self_weight") / 12 if kind == "dead" else 0
    on_plan = 1 / math.cos(math.radians(shape.degrees)) if kind == "dead" else 1
    found = [((PSF[kind] * SPACING / 144 + weight) * on_plan, shape.bays[0][0], shape.bays[-1][1])]
    found += [(by.get(kind, 0) * (1 if end is None else on_plan), start, end) for start, end, by in loads]
    return [each for each in found if each[0]]


class Oracle:
    """The worst of every pattern, found at each station from PyNite's result for each bay's load alone."""

    def __init__(self, shape, loads, report):
        cases = {"dead:": loads_of("dead", shape, loads, report)}
        for kind in ("live", "snow", "roof live"):
            whole = loads_of(kind, shape, loads, report)
            cases |= {f"{kind}:{bay}": part for bay in shape.bays if (part := on_bay(whole, *bay))}
        self.marks = [end for each in loads for end in each[:2]]
        self.solved = Solved(shape, E * INERTIA, cases, marks=self.marks, depth=DIAMETER)
        self.lags = []

    def add_lag(self, support, lag):
        shape = self.solved.shape
        self.lags.append(Solved(shape, E * INERTIA, {"lag": []}, {support: lag}, self.marks, DIAMETER))

    def worst(self, what, factors, sign):
        total = sum(np.maximum(sign * each.results["lag"][what], 0) for each in self.lags)
        for case, results in self.solved.results.items():
            kind = case.partition(":")[0]
            full = sign * factors.get(kind, 0) * results[what]
            total = total + np.maximum(full, LEAST[kind] * full)
        return total

    def size(self, what, factors, signs=(1, -1)):
        return np.max([self.worst(what, factors, sign) for sign in signs], axis=0)

    def governing(self, what, signs=(1, -1)):
        """The greatest figure in the combination that uses most of its strength, and its duration factor."""
        found = [(self.size(what, factors, signs).max(), duration) for duration, factors in COMBINATIONS]
        return max(found, key=lambda each: each[0] / each[1])

    def deflection(self, start, end):
        within = (start < self.solved.places) & (self.solved.places < end)
        return max(self.size("deflection", factors)[within].max() for _, factors in VARIABLE)


def figures_of(report, posts):
    """The beam's figures, and the loads on its posts in the order given."""
    rules = ("bending", "negative-bending", "shear", "bearing", "live-deflection")
    findings = {each.rule.rpartition("/")[2]: each for each in report.findings if each.element == "beam"}
    found = {rule: findings[rule].provided.value for rule in rules if rule in findings}
    found |= {
        name: value_of(report, "beam", name) or 0 for name in ("bending_stress", "live_deflection", "uplift")
    }
    for name, at in enumerate(posts):
        found |= {f"{kind} on {name}": value_of(report, f"post-{at}", f"carried_{kind}") for kind in KINDS}
    return found


@pytest.mark.parametrize("seed", range(40))
def test_a_checked_beam_agrees_with_an_inclined_member_in_pynite(seed):
    shape, loads = random_beam(seed)
    report = checked(shape, loads)
    oracle, ends = Oracle(shape, loads, report), shape.supports
    sags = {bay: oracle.deflection(*bay) for bay in shape.bays}
    limit_lengths = {bay: (bay[1] - bay[0]) * (1 if set(bay) <= set(ends) else 2) for bay in shape.bays}
    expected = {
        "bending_stress": oracle.governing("moment")[0] / MODULUS,
        "bending": oracle.governing("moment", [1])[0] / MODULUS,
        "shear": 4 * oracle.governing("shear")[0] / (3 * AREA),
        "bearing": max(oracle.worst("reaction", each, 1).max() for _, each in COMBINATIONS) / SEAT**2,
        "uplift": max(0, *(oracle.worst("reaction", each, -1).max() for _, each in COMBINATIONS)),
        "live_deflection": oracle.deflection(0, ends[-1]),
        "live-deflection": sags[max(sags, key=lambda bay: sags[bay] / limit_lengths[bay])],
    }
    if len(shape.bays) > 1:
        expected["negative-bending"] = oracle.governing("moment", [-1])[0] / MODULUS
    for kind in KINDS:
        reactions = oracle.worst("reaction", {kind: 1}, 1)
        # Snow that lifts a support is given no credit.
        reactions = np.maximum(reactions, 0) if kind == "snow" else reactions
        expected |= {f"{kind} on {at}": each for at, each in enumerate(reactions)}
    assert figures_of(report, range(len(ends))) == pytest.approx(expected, rel=0.001, abs=1e-6)


def strength_used_at_the_lag(shape, loads, jacks):
    report = checked(shape, loads, jacks)
    oracle, lag = Oracle(shape, loads, report), value_of(report, "beam", "jack_lag")
    assert lag > 0
    for support in jacks:
        oracle.add_lag(support, lag)
    (moment, for_moment), (shear, for_shear) = oracle.governing("moment"), oracle.governing("shear")
    return max(
        moment / (MODULUS * FB * for_moment),
        4 * shear / (3 * AREA * FV * for_shear),
        max(oracle.worst("reaction", each, 1).max() for _, each in COMBINATIONS) / (SEAT**2 * FC_PERP),
    )


@pytest.mark.parametrize("seed", range(12))
def test_no_pattern_overstresses_a_beam_whose_jacks_lag_as_far_as_is_reported(seed):
    shape, loads = random_beam(seed, spans=2 + seed % 3)
    jacks = random.Random(seed).sample(range(len(shape.supports)), 1 + seed % 2)
    assert strength_used_at_the_lag(shape, loads, jacks) <= 1.001


@pytest.mark.parametrize("shape", [Shape([192, 192]), Shape([168, 216])])
def test_a_two_span_ridge_just_reaches_its_limit_at_the_reported_lag(shape):
    assert strength_used_at_the_lag(shape, [], [1]) == pytest.approx(1, rel=0.001)


@pytest.mark.parametrize("seed", range(100, 112))
def test_the_posts_carry_the_dead_load_and_a_mirrored_beam_gives_mirrored_figures(seed):
    shape, loads = random_beam(seed)
    report, posts, length = checked(shape, loads), range(len(shape.supports)), sum(shape.spans)
    dead = loads_of("dead", shape, loads, report)
    applied = sum(size if end is None else size * (end - start) for size, start, end in dead)
    assert sum(value_of(report, f"post-{at}", "carried_dead") for at in posts) == pytest.approx(applied)

    image = Shape(shape.spans[::-1], shape.right, shape.left, shape.degrees)
    turned = [
        (length - start, None, by) if end is None else (length - end, length - start, by)
        for start, end, by in loads
    ]
    assert figures_of(checked(image, turned), posts[::-1]) == pytest.approx(figures_of(report, posts))


def calculator(text):
    keyed = re.sub(r" (?:lb-in|lb/in|psi|in[234]?|lb)\b|(?<=\d),(?=\d)", "", text)
    return eval(keyed.replace("×", "*").replace("−", "-").replace("^", "**"), {"__builtins__": {}})


@pytest.mark.parametrize("seed", range(4))
def test_a_calculator_gets_each_moment_and_reaction_from_the_printed_working(seed):
    report = checked(*random_beam(seed, spans=2 + seed % 2), jacks=[1])
    steps = dict.fromkeys(step for each in report.findings if each.element == "beam" for step in each.steps)
    worked = [it for it in steps if it.substituted and re.fullmatch(r"[MRVθ]_[A-D]+|Σ[RW]", it.symbol)]
    assert {each.symbol for each in worked} >= {"M_B", "V_AB", "R_B", "ΣR", "ΣW"}
    for step in worked:
        # The figures are rounded to four digits, and a result may be a small difference between large ones.
        largest = max(abs(calculator(each.result)) for each in worked if each.symbol[0] == step.symbol[0])
        slack = 0.002 * (largest if step.symbol != "ΣR" else 10_000)
        assert calculator(step.substituted) == pytest.approx(calculator(step.result), rel=0.005, abs=slack), (
            step
        )
