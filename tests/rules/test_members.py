"""Continuous, overhanging and sloping members, eccentric posts, and sawn lumber and glulam."""

import pytest

import timberlint
from helpers import finding, status_at, value_of
from weightless import asked, check, one, provided

FLOOR = "use: floor, line_load: {dead: 120 plf, live: 240 plf}"
ROOF = "use: roof, ceiling: none, line_load: {dead: 60 plf, snow: 120 plf}"
RAFTER = f"id: rafter, span: 100 in, slope: 60 deg, {ROOF}"


def beam(facts, more=""):
    return check(f"beams: [{{id: b, {FLOOR}, {facts}}}]\n{more}")


def test_two_spans_are_checked_in_both_senses_for_the_worst_pattern():
    report = beam("spans: [100 in, 100 in]")
    # Both loaded: w L² / 8. One loaded: R = 375 + 875 lb, and M = R² / 2w.
    assert provided(report, "b", "negative-bending") == pytest.approx(30 * 100**2 / 8 / 144)
    assert provided(report, "b", "bending") == pytest.approx(1250**2 / 60 / 144)
    assert provided(report, "b", "shear") == pytest.approx(1.5 * (1875 - 30 * 12) / 72)
    assert provided(report, "b", "bearing") == pytest.approx(3750 / 36)


def test_the_working_gives_each_reaction_and_support_moment():
    steps = {each.symbol: each.result for each in one(beam("spans: [100 in, 100 in]"), "b", "bearing").steps}
    assert [steps[name] for name in ("R_A", "R_B", "R_C", "ΣW")] == [
        "1125 lb",
        "3750 lb",
        "1125 lb",
        "6000 lb",
    ]
    assert steps["M_B"] == "-37,500 lb-in"


def test_an_overhang_takes_its_deflection_limit_on_twice_its_length():
    # With live load on the overhang alone, the tip drops w a³ (4 L + 3 a) / 24 E I.
    found = one(beam("span: 60 in, overhangs: {right: 60 in}"), "b", "live-deflection")
    assert found.provided.value == pytest.approx(20 * 60**3 * 420 / (24 * 864e6))
    assert found.limit.value == pytest.approx(120 / 360)
    assert found.message.endswith("(right overhang).")


@pytest.mark.parametrize(
    ("hold_down", "status"), [("null", "needs_info"), ("1500 lb", "pass"), ("1499 lb", "fail")]
)
def test_uplift_needs_a_hold_down(hold_down, status):
    # 10 lb/in on the span gives 300 lb, and 30 lb/in on the overhang lifts 30 x 7200 / 2 / 60 = 1800 lb.
    found = one(
        beam(f"span: 60 in, overhangs: {{right: 84.85281374 in}}, hold_down: {hold_down}"), "b", "uplift"
    )
    assert found.status == status
    assert "support A with 1500 lb" in found.message


def test_a_partial_load_acts_only_where_it_is():
    load = "{start: 0, end: 50 in, dead: 0, live: 120 plf}"
    text = f"beams: [{{id: b, use: floor, span: 100 in, partial_loads: [{load}]}}]"
    assert provided(check(text), "b", "bending") == pytest.approx(375**2 / 20 / 144)


def test_a_slope_adds_to_dead_load_and_deflection_and_lessens_shear():
    report = check(f"beams: [{{{RAFTER}, thrust: false}}]")
    assert provided(report, "rafter", "bending") == pytest.approx(20 * 100**2 / 8 / 144)
    assert provided(report, "rafter", "shear") == pytest.approx(1.5 * 0.5 * 20 * (50 - 6) / 72)
    deflection = one(report, "rafter", "live-deflection")
    assert deflection.provided.value == pytest.approx(4 * 5 * 10 * 100**4 / (384 * 864e6))
    assert deflection.limit.value == pytest.approx(200 / 180)


def test_a_rafter_is_asked_what_holds_its_high_end():
    report = check(f"beams: [{{{RAFTER}}}]")
    assert one(report, "rafter", "bending").missing == ("beams[0].bears_on",)


@pytest.mark.parametrize("facts", ["slope: 45 deg, thrust: true", "supports: truss", "supports: knee-braced"])
def test_what_pushes_outward_needs_an_engineer(facts):
    report = beam(f"span: 100 in, {facts}")
    assert one(report, "b", "other-span").missing == ("beams[0].engineering",)
    assert one(report, "b", "bending") is None


def test_a_tapered_log_says_that_it_is_taken_at_its_small_end():
    graded = "species: Lodgepole pine, agency: TP, grade: Unsawn"
    log = f"logs: [{{id: pole, shape: round, diameter: 10 in, butt_diameter: 12 in, {graded}}}]"
    found = one(beam("span: 100 in, log: pole", log), "b", "bending")
    assert found.provided.value == pytest.approx(37500 / 98.175, rel=1e-4)
    assert "small end of 10 in" in found.message


def notched(position, face="top"):
    notch = f"kind: notch, face: {face}, position: {position}, depth: 2 in, length: 4 in"
    cut = f"cuts: [{{id: n, member: b, {notch}}}]"
    return beam("spans: [90 in, 150 in], overhangs: {left: 36 in}", cut)


@pytest.mark.parametrize(
    ("position", "status"),
    [
        ("28 in", "pass"),
        ("29 in", "fail"),
        ("62 in", "pass"),
        ("138 in", "pass"),
        ("139 in", "fail"),
        ("192 in", "pass"),
    ],
)
def test_the_thirds_are_those_of_each_span(position, status):
    assert one(notched(position), "n", "notch-location").status == status


def test_an_overhang_has_no_middle_third_and_its_top_is_in_tension():
    report = notched("-18 in")
    assert one(report, "n", "notch-location") is None
    # The notch ends 20 in from the tip, and leaves 6 by 10 in.
    assert provided(report, "n", "net-negative-bending") == pytest.approx(30 * 20**2 / 2)
    assert one(report, "n", "notch-shear").limit.value == pytest.approx(2 / 3 * 150 * 60 * (10 / 12) ** 2)


@pytest.mark.parametrize(("face", "rule"), [("top", "notch-shear"), ("bottom", "net-shear")])
def test_over_an_inner_support_the_top_is_the_tension_face(face, rule):
    report = notched("90 in", face)
    assert [each for each in ("notch-shear", "net-shear") if one(report, "n", each)] == [rule]
    assert one(report, "n", "notch-depth").limit.value == pytest.approx(3)


def test_a_rated_beam_is_checked_over_its_supports_in_a_fire():
    report = beam("spans: [100 in, 100 in], unbraced_bottom: 0, fire: {required_rating: 1 hr}")
    found = one(report, "b", "negative-bending-in-fire")
    assert (found.provided.value, found.limit.value) == pytest.approx((37500, 2.85 * 1000 * 2.4 * 8.4**2 / 6))


# The American Wood Council's worked examples. Their adjusted values are the base ones here, under live load.
@pytest.mark.parametrize(
    ("depth", "length", "load", "moment", "values", "stability", "interaction"),
    [
        (5.5, 9, 1400, 12150, (2480, 2160, 580000), 0.433, 0.89),
        (7.25, 19, 483, 23.08 * 19**2 / 8 * 12, (2160, 1850, 510000), 0.188, 0.59),
    ],
)
def test_published_beam_columns(depth, length, load, moment, values, stability, interaction):
    given = {name: f"{each} psi" for name, each in zip(("fc", "fb", "e_min"), values, strict=True)}
    log = {
        "id": "stud",
        "product": "sawn-lumber",
        "shape": "rectangular",
        "width": "1.5 in",
        "height": f"{depth} in",
    }
    log |= {
        "species": "Southern pine",
        "design_moisture": "15%",
        "design_values": given | {"e": "1600000 psi"},
    }
    post = {
        "id": "p",
        "log": "stud",
        "length": f"{length} ft",
        "braced": True,
        "eccentricity": f"{moment / load:.4f} in",
    }
    post |= {"dead_load": 0, "live_load": f"{load} lb", "snow_load": 0}
    report = timberlint.check({"logs": [log], "posts": [post]})
    assert round(finding(report, "compression").limit.value / values[0], 3) == stability
    assert round(finding(report, "eccentric-post").provided.value, 2) == interaction


def test_a_small_plate_crushes_the_post_or_the_beam_on_it():
    report = check(
        f"""
        beams: [{{id: b, {FLOOR}, span: 200 in, bears_on: [p, none]}}]
        posts: [{{id: p, settling_device: {{plate_width: 2 in, plate_length: 3 in, at_top: true}}}}]
        """
    )
    assert provided(report, "p", "jack-plate") == pytest.approx(3000 / 6)
    assert one(report, "b", "bearing-on-post").status == "fail"


GLULAM = "logs: [{id: g, product: glulam, shape: rectangular, width: 6.75 in, height: 24 in, %s}]"
GLULAM_VALUES = (
    "design_values: {fb: 2400 psi, fv: 265 psi, fc_perp: 650 psi, e: 1800000 psi, document: Table 5A}"
)


def test_glulam_is_calculated_from_its_stated_values_which_a_person_checks():
    report = beam("log: g, span: 32 ft, unbraced_length: 0", GLULAM % GLULAM_VALUES)
    volume = (21 / 32 * 12 / 24 * 5.125 / 6.75) ** 0.1
    assert one(report, "b", "bending").limit.value == pytest.approx(2400 * volume)
    assert "Table 5A" in one(report, "g", "agency-values").message
    assert value_of(report, "b", "bending_stress") == pytest.approx(30 * 384**2 / 8 / 648)


def test_glulam_over_a_support_is_asked_for_its_value_there():
    report = beam("log: g, spans: [16 ft, 16 ft]", GLULAM % GLULAM_VALUES)
    assert one(report, "b", "negative-bending").missing == ("logs[3].design_values.fb_negative",)


def test_glulam_with_no_values_is_not_calculated():
    report = beam("log: g, span: 32 ft", GLULAM % "kerf: none")
    assert status_at(report, "b", "302.2.3.1") == "needs_info"
    assert {"beams[0].engineering", "logs[3].design_values"} <= asked(report)


@pytest.mark.parametrize(
    "facts",
    [
        {"slope": "6:12"},
        {"overhangs": {"left": "2 ft"}},
        {"span": None, "spans": ["12 ft", "12 ft"]},
        {"partial_loads": [{"start": 0, "end": "4 ft", "live": "100 plf"}]},
    ],
    ids=str,
)
def test_the_pole_guide_passes_nothing_that_its_method_leaves_out(facts):
    pole = {"id": "pole", "species": "White spruce", "shape": "round", "diameter": "12 in"}
    joist = {"id": "b", "log": "pole", "use": "floor", "span": "12 ft", "spacing": "2 ft"}
    joist |= {"dead_load": "10 psf", "live_load": "40 psf"}

    def questions(more):
        building = {"standards": ["uaf-poles"], "logs": [pole], "beams": [joist | more], "cuts": "none"}
        return asked(timberlint.check(building))

    assert "beams[0].engineering" in questions(facts) - questions({})
