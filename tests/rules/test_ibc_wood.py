"""The IBC's equations, against arithmetic done here in the code's own units."""

import pytest

import timberlint
from helpers import ROOT, findings_at, status_at, value_of

PANEL = {
    "id": "it",
    "unit_shear": "270 plf",
    "panel_rigidity": "35000 lb/in",
    "staple": "14-gauge x 2 in",
    "staple_spacing": "4 in",
    "structural_i": True,
    "seasoned": False,
    "blocked": True,
    "max_deflection": "1 in",
}
DIAPHRAGM = PANEL | {
    "length": "60 ft",
    "width": "26 ft",
    "chord_area": "10.5 in2",
    "chord_modulus": "1700000 psi",
    "splices": [{"distance": "20 ft", "slip": "0.03 in"}, {"distance": "12 ft", "slip": "0.05 in"}],
}
WALL = PANEL | {
    "height": "10 ft",
    "length": "6 ft",
    "post_area": "16.5 in2",
    "post_modulus": "1300000 psi",
    "anchorage_elongation": "0.09 in",
}
# 90 lb a staple lies midway between the rows for 80 lb and 100 lb.
SLIP = (0.018 + 0.028) / 2
FACTORS = [(True, False, 1), (False, False, 1.2), (True, True, 0.5), (False, True, 0.6)]


def diaphragm(**changes):
    return timberlint.check({"standards": ["ibc-wood"], "diaphragms": [DIAPHRAGM | changes]})


def wall(**changes):
    return timberlint.check({"standards": ["ibc-wood"], "shear_walls": [WALL | changes]})


def equation_23_1(slip, constant=0.188):
    bending = 5 * 270 * 60**3 / (8 * 1_700_000 * 10.5 * 26)
    return bending + 270 * 60 / (4 * 35_000) + constant * 60 * slip + (20 * 0.03 + 12 * 0.05) / (2 * 26)


@pytest.mark.parametrize(("structural_i", "seasoned", "factor"), FACTORS)
def test_a_diaphragm_deflects_by_equation_23_1(structural_i, seasoned, factor):
    report = diaphragm(structural_i=structural_i, seasoned=seasoned)
    assert value_of(report, "it", "deflection") == pytest.approx(equation_23_1(SLIP * factor))


@pytest.mark.parametrize(("structural_i", "seasoned", "factor"), FACTORS)
def test_a_shear_wall_deflects_by_equation_23_2_with_its_misprint_corrected(structural_i, seasoned, factor):
    bending = 8 * 270 * 10**3 / (1_300_000 * 16.5 * 6)
    expected = bending + 270 * 10 / 35_000 + 0.75 * 10 * SLIP * factor + 0.09 * 10 / 6
    report = wall(structural_i=structural_i, seasoned=seasoned)
    assert value_of(report, "it", "deflection") == pytest.approx(expected)


def test_a_diaphragm_that_is_not_uniformly_fastened_takes_its_approved_constant_to_review():
    report = diaphragm(uniformly_fastened=False, modified_constant={"value": 0.3, "document": "S-5"})
    assert value_of(report, "it", "deflection") == pytest.approx(equation_23_1(SLIP, 0.3))
    assert status_at(report, "it", "2305.2") == "review"
    assert status_at(diaphragm(uniformly_fastened=False), "it", "2305.2") == "needs_info"


def test_another_staple_takes_its_tested_slip_to_review():
    report = diaphragm(staple="16-gauge x 1.5 in", tested_slip={"slip": "0.05 in", "document": "Report 12"})
    assert value_of(report, "it", "deflection") == pytest.approx(equation_23_1(0.05))
    assert status_at(report, "it", "2305.2") == "review"


@pytest.mark.parametrize(
    "changes",
    [
        {"blocked": False},
        {"uniformly_fastened": False},
        {"staple": "16-gauge x 2 in"},
        {"unit_shear": "481 plf"},
    ],
)
def test_a_wall_that_the_equation_does_not_serve_fails_and_has_no_deflection(changes):
    report = wall(**changes)
    assert (status_at(report, "it", "2305.3"), value_of(report, "it", "deflection")) == ("fail", None)


@pytest.mark.parametrize("field", [name for name in DIAPHRAGM if name not in ("id", "max_deflection")])
def test_a_missing_fact_is_asked_for_unless_the_rest_already_fail(field):
    report = diaphragm(**{field: None})
    assert status_at(report, "it", "2305.2") == "needs_info"
    assert {path for each in findings_at(report, "it", "2305.2") for path in each.missing} == {
        f"diaphragms[0].{field}"
    }
    assert status_at(diaphragm(**{field: None}, max_deflection="0.01 in"), "it", "2305.2") == "fail"


def test_a_file_that_does_not_say_whether_the_fastening_is_uniform_is_asked():
    assert "shear_walls[0].uniformly_fastened" in [each.location.path for each in wall().questions]


def test_the_example_passes():
    assert timberlint.check(ROOT / "examples" / "stapled-panels.yaml").verdict == "pass"


@pytest.mark.parametrize(
    "staple", ["2 in x 14-gauge", '14 ga. x 2"', "14-Ga staple x 2 inches long", "14 gage x 51 mm"]
)
def test_the_tabulated_staple_is_known_however_it_is_written(staple):
    assert diaphragm(staple=staple).values == diaphragm().values != ()


def test_a_staple_without_its_length_is_asked_for():
    assert "diaphragms[0].staple" in {each.location.path for each in diaphragm(staple="14-gauge").questions}
