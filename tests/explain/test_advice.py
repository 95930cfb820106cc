"""A failure that the default settling causes says what to state in order to calculate instead."""

import pytest

import timberlint
import weightless
from helpers import finding
from pack_writing import write_pack

STATE = "settling: {method: least}"
LOG = {"species": "Eastern white pine", "stack_height": "8 in", "area": "56 in2", "bearing": "flat"} | {
    "bearing_width": "4 in",
    "cope": "none",
    "design_moisture": "19%",
    "design_values": {"fc_perp": "350 psi"},
}
LOADS = {"floor_load": "400 plf", "roof_load": "1200 plf"}
SLOT = {"angle_from_vertical": "90 deg", "attaches_abutment": True, "slot_travel": "1 in"}
TIGHT = {"settling_space": "1 in", "flexible_connections": False}
FAILURES = {
    "settling-gap": ("openings", {"settling_space": "1 in", "sliding_joint": False}),
    "device-travel": ("posts", {"settling_device": {"travel": "1 in"}}),
    "stair-adjustment": ("stairs", {"adjustment": "1 in"}),
    "service-movement": ("services", {"movement": "1 in"}),
    "pipe-movement": ("penetrations", {"kind": "pipe", **TIGHT}),
    "penetration-gap": ("penetrations", {"kind": "duct", **TIGHT}),
    "slot-travel": ("fasteners", SLOT),
}


def house(log, rule="settling-gap", **wall):
    kind, facts = FAILURES[rule]
    return {
        "site": {"climate_zone": "moist"},
        "logs": [{"id": "log", **log}],
        "walls": [{"id": "wall", "log": "log", "height": "9 ft", **wall}],
        kind: [{"id": "it", "wall": "wall", "involved_height": "9 ft", **facts}],
    }


@pytest.mark.parametrize("rule", FAILURES)
def test_it_names_the_method_and_the_facts_though_nothing_can_yet_pass(rule):
    found = finding(house({}, rule), rule)
    assert not any("another method" in each for each in found.remedies)
    assert STATE in found.fix
    for name in ("logs.species", "logs.design_moisture", "logs.bearing_width", "walls.roof_load"):
        assert name in found.fix


def test_it_gives_the_limit_that_the_stated_facts_would_leave():
    # 1.6875 + 2.16 + 0.4571
    assert finding(house(LOG), "settling-gap").fix.endswith(
        "it would still fail, against 4.305 in. "
        "Settling could be less if the plans also stated walls.floor_load and walls.roof_load."
    )
    assert finding(house(LOG, **LOADS), "settling-gap").fix.endswith("It would then pass, against 0.4571 in.")


def test_it_follows_the_wall_that_would_then_govern():
    building = house(LOG, **LOADS)
    building["walls"].append({"id": "without-loads", "log": "log", "height": "9 ft"})
    building["openings"][0]["wall"] = ["wall", "without-loads"]
    assert finding(building, "settling-gap").fix.endswith("walls.floor_load and walls.roof_load.")


def test_a_method_that_another_wall_states_is_left_alone():
    building = house(LOG, **LOADS)
    tested = {"method": "test", "total": "2%"}
    building["walls"].append({"id": "tested", "log": "log", "height": "9 ft", "settling": tested})
    building["openings"][0]["wall"] = ["wall", "tested"]
    assert finding(building, "settling-gap").fix.endswith("it would still fail, against 2.16 in.")


@pytest.mark.parametrize(
    ("dead", "device", "is_told"), [(60, "adjustments: 4", True), (900, "travel: 7 in", False)]
)
def test_a_jack_is_told_only_if_less_settling_would_help(dead, device, is_told):
    report = weightless.check(
        f"""
        beams: [{{id: b, use: roof, ceiling: none, line_load: {{dead: {dead} plf, snow: 120 plf}},
                  unbraced_length: 0, unbraced_bottom: 0, spans: [200 in, 200 in], bears_on: [w, p, w]}}]
        posts: [{{id: p, wall: w, involved_height: 100 in, settling_device: {{{device}}}}}]
        walls: [{{id: w, height: 100 in}}]
        """
    )
    assert (STATE in weightless.one(report, "b", "jack-lag").fix) is is_told


@pytest.mark.parametrize("settling", [{"method": "prescriptive"}, {"method": "calculated"}, {"total": "7%"}])
def test_a_figure_that_the_file_chose_gets_none(settling):
    assert finding(house(LOG, settling=settling), "settling-gap").fix.count(". ") == 0


def test_a_failure_that_does_not_rest_on_the_rate_gets_none():
    assert STATE not in finding(house(LOG), "sliding-joint").fix


def test_a_stated_total_under_the_default_is_told_the_method():
    assert "method: least" in finding(house(LOG, settling={"total": "2%"}), "prescriptive-total").fix


@pytest.mark.parametrize(
    ("advice", "message"),
    [
        ("through: no_such", "'no_such' is not a value of walls"),
        ("through: stated_rate, tries: {settling.method: lest}", "'lest' is not one of the choices"),
        ("through: stated_rate, tries: {settling_method: calculated}", "'settling_method' is not a field"),
    ],
)
def test_faulty_advice_is_refused(advice, message, tmp_path):
    entry = (
        "- {alternative: own, section: '1', for: walls, affects: settling_rate,\n"
        "   choices: {settling.method: [calculated]},\n"
        f"   advice: [{{when: 'true', lacks: height, then: State, {advice}}}]}}\n"
    )
    with pytest.raises(timberlint.InputError, match=message):
        timberlint.check(house(LOG), rules=[write_pack(tmp_path / "pack", entry, extends="icc400-2007")])


def test_no_pass_is_promised_on_a_moisture_that_nobody_certifies():
    log = LOG | {"design_moisture": "12%", "moisture_certified_by": "none"}
    found = finding(house(log, **LOADS), "settling-gap")
    assert "not certified (302.2.2.1.2)" in found.fix
    assert "pass" not in " ".join((found.fix, *found.remedies))
