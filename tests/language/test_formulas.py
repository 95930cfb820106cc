"""The functions of mechanics in the rule language: their workings, their unknowns and their errors."""

import math
import random
import re

import pytest

import timberlint
from helpers import evaluate, finding
from pack_writing import write_pack
from timberlint.language.terms import Term
from timberlint.language.types import ExpressionError
from timberlint.packs.library import built_in_pack

# What a reviewer's calculator takes each unit as. SI figures are in newtons and millimetres.
UNIT = re.compile(r" (?:lb-in|lb/in|N-mm|N/mm|kN/m|psi|MPa|rad|in[234]?|mm[234]?|lb|N)\b")
BUTTONS = {"sin": math.sin, "acos": math.acos, "π": math.pi, "min": min, "max": max}
MECHANICS = re.compile(r"(R_|V_|x_0|M\(.*,|δ\(.*,|slope|turn|[uv]_\d|[AQI]_[whcnf]|y_[nf]|S_n|A$)")
BEAM = {"span": "100 in", "dead_line": "10 lb/in", "snow_line": "0 plf", "roof_live_line": "0 plf"}
DEAD, LIVE = 'load_cases(name="D")', 'load_cases(name="D + L")'


def calculator(text):
    keyed = UNIT.sub("", re.sub(r"(?<=\d),(?=\d)", "", text))
    return eval(keyed.replace("×", "*").replace("−", "-").replace("^", "**"), {"__builtins__": {}}, BUTTONS)


def building(seed):
    rng = random.Random(seed)
    shapes = [
        {"shape": "round", "diameter": "12 in"},
        {"shape": "sawn-round", "diameter": "12 in", "height": rng.choice(("9 in", "11 in"))},
        {"shape": "rectangular", "width": "6 in", "height": "12 in"},
    ]
    log = shapes[seed % 3] | {"id": "log", "species": "Lodgepole pine", "agency": "TP", "grade": "No. 1"}
    log |= {"design_values": {"fb": "1200 psi", "fv": "150 psi", "fc_perp": "400 psi", "e": "1100000 psi"}}
    log |= {"kerf": {"depth": "3 in", "width": "1/4 in"} if seed % 2 else "none"}
    loads = [
        {"position": f"{rng.randint(5, 150)} in", "dead": f"{rng.choice((200, 4000))} lb", "live": "700 lb"}
        for _ in range(1 + seed % 4 * 3)
    ]
    beam = {"id": "beam", "log": "log", "use": "floor", "span": "13 ft", "point_loads": loads}
    beam |= {
        "line_load": {"dead": "60 plf", "live": "160 plf"},
        "bearing_length": "4 in",
        "bearing_width": "4 in",
    }
    beam |= {"fire": {"required_rating": "1 hr", "top_protected": True}}
    cuts = [
        {
            "id": "notch",
            "kind": "notch",
            "face": rng.choice(("top", "bottom")),
            "depth": "1.5 in",
            "length": "3 in",
        },
        {"id": "hole", "kind": "round-hole", "diameter": "2 in", "elevation": "4 in"},
    ]
    places = [{"member": "beam", "position": f"{feet} ft"} for feet in (2, 10)]
    cuts = [cut | place for cut, place in zip(cuts, places, strict=True)]
    return {"site": {"climate_zone": "dry"}, "logs": [log], "beams": [beam], "cuts": cuts}


def steps_of(report):
    return list(dict.fromkeys(step for each in report.findings for step in each.steps))


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("seed", range(12))
def test_a_calculator_gets_each_result_from_the_numbers_shown(seed, units):
    steps = steps_of(timberlint.check(building(seed), units=units))
    worked = [
        each for each in steps if each.kind == "value" and each.substituted and MECHANICS.match(each.symbol)
    ]
    assert len(worked) > 20
    for step in worked:
        # The figures are rounded to four digits, and a shear may be a small difference between large ones.
        slack = 0.001 * max(map(float, re.findall(r"\d+\.?\d*", step.substituted.replace(",", ""))))
        expected = pytest.approx(calculator(step.result), rel=0.005, abs=slack * step.symbol.startswith("V"))
        assert calculator(step.substituted.rpartition(" = ")[2]) == expected, step
    assert not any(re.search(r"span_|round_|_of_section|outline", step.formula) for step in steps)


@pytest.mark.parametrize("seed", range(6))
def test_every_symbol_of_a_formula_has_a_line_before_it(seed):
    for each in timberlint.check(building(seed)).findings:
        known = set()
        for step in each.steps:
            assert (
                set(re.findall(r"\b(?:[uv]_\d|[AQI]_[whc]|y_n|R_left|slope|turn)\b", step.formula)) <= known
            )
            known.add(step.symbol.partition("(")[0])


def test_the_lowest_point_shows_two_slopes_that_agree():
    steps = {each.symbol: each for each in finding(building(1), "live-deflection").steps}
    assert steps["x_δ(L)"].formula == "the x at which turn equals slope"
    assert steps["turn"].result == steps["slope"].result


def test_a_greatest_moment_under_a_load_shows_the_shear_on_each_side():
    house = building(0)
    house["beams"][0]["point_loads"] = [{"position": "5 ft", "dead": "9000 lb"}]
    steps = {each.symbol.partition("(")[0]: each for each in finding(house, "bending").steps}
    assert (steps["x_0"].formula, steps["x_0"].result) == ("a_p[1]", "60 in")
    assert calculator(steps["V_left"].result) > 0 > calculator(steps["V_right"].result)


def test_no_formula_is_built_for_a_result(monkeypatch):
    monkeypatch.delattr(Term, "__init__")
    beam = BEAM | {"live_line": "0 plf", "point_loads": [{"position": "20 in", "dead": "1000 lb"}]}
    assert evaluate("beams", f"moment({DEAD})", beam) == 24500
    assert (
        evaluate("logs", "net_modulus(2 in, 12 in, 0 in, 0 in)", {"shape": "round", "diameter": "12 in"}) > 0
    )


def test_known_loads_bound_a_result_that_waits_on_another():
    beam = BEAM | {
        "use": "floor",
        "spacing": "4 ft",
        "point_loads": [{"position": "20 in", "dead": "1000 lb"}],
    }
    reaction = evaluate("beams", f"left_reaction({LIVE})", beam)
    assert (reaction.low, reaction.high) == (1300, math.inf)
    assert [each.path for each in reaction.missing] == [("live_load",)]


def test_a_load_with_no_size_still_lets_the_others_prove_a_failure():
    house = building(0)
    house["beams"][0]["point_loads"] = [{"position": "6 ft", "dead": "30000 lb"}, {"position": "1 ft"}]
    assert finding(house, "bearing").status == "fail"


@pytest.mark.parametrize(("count", "formula"), [(2, "max(L − "), (200, "the x at which")])
def test_the_bound_on_an_unknown_place_of_zero_shear_is_shown(count, formula):
    house = building(0)
    known = [{"position": f"{1 + number * 0.7:.1f} in", "dead": "50 lb"} for number in range(count - 1)]
    house["beams"][0]["point_loads"] = [*known, {"position": "1 ft"}]
    (step,) = (each for each in finding(house, "bending").steps if each.symbol == "x_0(D)")
    assert step.formula.startswith(formula)


def test_only_the_combinations_that_hold_a_load_ask_where_it_is():
    beam = BEAM | {"live_line": "5 lb/in", "point_loads": [{"dead": "1000 lb"}]}
    beam |= {"log": {"stiffness": "1000000 psi", "section_inertia": "100 in4"}}
    assert evaluate("beams", "live_deflection", beam) == pytest.approx(5 * 5 * 100**4 / (384 * 1e8))
    missing = evaluate("beams", f"deflection({DEAD})", beam).missing
    assert [each.path for each in missing] == [("point_loads", "position")]


def test_forces_from_a_list_that_is_not_stated_are_unknown_and_not_nothing():
    forces = "forces_at((each.dead, each.position) for each in point_loads)"
    moment = evaluate("beams", f"span_moment_at(dead_line, 50 in, span, {forces})", BEAM)
    assert [each.path for each in moment.missing] == [("point_loads",)]


def test_a_check_that_calls_mechanics_itself_shows_the_whole_formula(tmp_path):
    rule = """
        - {rule: wood, section: "1", title: Wood, summary: Enough., for: logs, fix: More.,
           require: "round_area(diameter, 0 in, 6 in) >= 50 in2"}
        """
    house = {"logs": [{"id": "log", "diameter": "12 in"}]}
    check = finding(house, "wood", rules=[write_pack(tmp_path / "pack", rule)], standards=["tiny"]).steps[-1]
    assert calculator(check.substituted.partition(" ≥ ")[0]) == pytest.approx(math.pi * 6**2 / 2)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("span_left_reaction(span, span, point_forces(load_cases(name='D')))", "needs a load per length"),
        ("span_left_reaction(dead_line, span, point_loads)", "needs one of the sets of point forces"),
        ("area_of_section(circle_outline(span))", "needs one of the net sections"),
        ("forces_at(point_loads)", r"Write forces_at\(\(force, position\) for item in list\)"),
        ("forces_at((each.position, each.dead) for each in point_loads)", "needs a force"),
        ("round_area(span)", "takes 3 arguments, not 1"),
    ],
)
def test_a_wrong_argument_is_refused_when_the_pack_loads(text, message):
    with pytest.raises(ExpressionError, match=message):
        built_in_pack("icc400-2007").namespace.expression(text, "beams")


def test_a_packs_own_value_hides_a_newer_function(tmp_path):
    entries = """
        - {value: span_moment_at, section: "1", title: Mine, for: beams, takes: {x: in}, is: 2 * x}
        - {rule: own, section: "1", title: Own, summary: Own., for: beams, fix: Less.,
           require: span_moment_at(span) <= 20 ft}
        """
    house = {"beams": [{"id": "beam", "span": "100 in"}]}
    found = finding(house, "own", rules=[write_pack(tmp_path / "pack", entries)], standards=["tiny"])
    assert found.provided.value == 200


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        ('checked_for(case) == "strength"', 6),
        ('checked_for(case) == "deflection"', 5),
        ("case.live * span > 80 in", 2),
        ("case.live * live_line > 0 plf", 0),
    ],
)
def test_rows_are_picked_alike_whether_or_not_the_test_reads_the_element(test, expected):
    beam = BEAM | {"live_line": "0 plf"}
    assert evaluate("beams", f"sum(1 for case in load_cases if {test})", beam) == expected
