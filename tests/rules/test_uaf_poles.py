"""The uaf-poles pack against the tables and the example that the publication prints."""

import csv

import pytest

import timberlint
from helpers import ROOT, TESTS, status_at, value_of
from timberlint.evaluate.examples import Sketch
from timberlint.language.units import UNITS
from timberlint.packs.library import built_in_pack

NAMES = built_in_pack("uaf-poles").namespace
CHECKS = ("shear", "bending", "deflection", "live-load-deflection")
POLE = {"id": "pole", "species": "White spruce", "shape": "round", "diameter": "13 in", "kerf": "none"}
BEAM = {"id": "beam", "log": "pole", "use": "roof", "span": "20 ft", "deflection_limit": "L/480"}
ROOF = {"spacing": "4 ft", "dead_load": "15 psf", "snow_load": "50 psf"}
WEAKENINGS = [
    {"beam": {"point_loads": [{"position": "10 ft", "dead": "500 lb"}]}},
    {"log": {"kerf": {"depth": "3 in"}}},
    {"log": {"cope": {"depth": "1 in"}}},
    {"cuts": [{"id": "cut", "member": "beam", "kind": "notch"}]},
]


def printed(name):
    return list(csv.DictReader((TESTS / "printed" / name).read_text(encoding="utf-8").splitlines()))


def calculated(name, species, row, **given):
    log = {"species": f"Alaska {species}", "shape": "round", "diameter": f"{row['diameter_in']} in"}
    beam = Sketch(NAMES, "beams", {"log": log, "span": f"{row['span_ft']} ft", **given})
    return NAMES.value("beams", name).value(beam)


def check(log=None, beam=None, cuts="none", loads=ROOF, **options):
    lists = {"logs": [POLE | (log or {})], "beams": [BEAM | loads | (beam or {})], "cuts": cuts}
    return timberlint.check({"standards": ["uaf-poles"], **lists}, **options)


def statuses(report):
    return [status_at(report, "beam", section) for section in CHECKS]


def test_the_formulas_give_every_printed_load_but_the_misprint():
    rows = printed("uaf-allowable-loads.csv")
    differing = {}
    for row in rows:
        load = UNITS["plf"].from_base(calculated("allowable_load", row["species"], row))
        if load != pytest.approx(float(row["printed_plf"]), abs=1, rel=0.005):
            differing[row["species"], row["diameter_in"], row["span_ft"]] = round(load)
    assert len(rows) == 2128
    assert differing == {("hemlock", "21", "28"): 1022}


def test_the_formula_gives_every_printed_deflection_but_the_misprint():
    rows = printed("uaf-deflections.csv")
    differing = {}
    for row in rows:
        deflection = calculated("live_deflection", "cottonwood", row, uniform_live="200 plf")
        if deflection != pytest.approx(float(row["printed_in"]), abs=0.006):
            differing[row["span_ft"], row["diameter_in"]] = round(deflection, 2)
    assert len(rows) == 224
    assert differing == {("14", "11"): 0.23}


@pytest.mark.parametrize(
    ("diameter", "load", "deflection", "expected"),
    [
        ("11 in", 216, 0.85, ["pass", "pass", "fail", "fail"]),
        ("12 in", 311, 0.60, ["pass", "pass", "pass", "fail"]),
        ("13 in", 433, 0.44, ["pass", "pass", "pass", "pass"]),
    ],
)
def test_the_worked_example_needs_a_13_inch_pole(diameter, load, deflection, expected):
    report = check(log={"diameter": diameter})
    assert statuses(report) == expected
    assert round(value_of(report, "beam", "allowable_load")) == load
    assert round(value_of(report, "beam", "live_deflection"), 2) == deflection


def test_the_example_file_passes():
    assert timberlint.check(ROOT / "examples" / "alaska-poles.yaml").verdict == "pass"


@pytest.mark.parametrize("use", ["roof", "header"])
def test_line_loads_alone_give_the_same_result_as_area_loads(use):
    report = check(beam={"use": use}, loads={"line_load": {"dead": "60 plf", "live": 0, "snow": "200 plf"}})
    assert report.verdict == "pass"
    assert round(value_of(report, "beam", "live_deflection"), 2) == 0.44


@pytest.mark.parametrize(
    "change", [*WEAKENINGS, {"beam": {"supports": "cantilever"}}, {"log": {"shape": "sawn-round"}}]
)
def test_a_beam_outside_the_method_passes_no_check_and_waits_for_an_engineer(change):
    report = check(**change)
    assert status_at(report, "beam", "scope") == "needs_info"
    assert set(statuses(report)) <= {"review", "not_applicable"}
    assert check(**change, select=["bending"]).verdict == "incomplete"
    design = {"engineering": {"by": "Engineer of record", "document": "Sheet S-4"}}
    assert check(**change | {"beam": change.get("beam", {}) | design}).verdict == "conditional"


@pytest.mark.parametrize("change", [{"beam": {"span": "5 ft"}}, {"log": {"diameter": "25 in"}}])
def test_a_pole_beyond_the_tables_is_calculated_and_goes_to_review(change):
    report = check(**change)
    assert (statuses(report), report.verdict) == (["review"] * 4, "conditional")


@pytest.mark.parametrize("change", WEAKENINGS)
def test_a_pole_that_fails_when_whole_and_evenly_loaded_still_fails(change):
    assert status_at(check(**change, loads=ROOF | {"snow_load": "150 psf"}), "beam", "bending") == "fail"


@pytest.mark.parametrize("change", [{"cuts": None}, {"log": {"kerf": None}}])
def test_silence_about_cuts_leaves_the_checks_decided_and_the_building_incomplete(change):
    report = check(**change)
    assert (statuses(report), report.verdict) == (["pass"] * 4, "incomplete")
    assert check(**change, select=["bending"]).verdict == "incomplete"
