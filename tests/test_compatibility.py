"""What was released keeps working. The files in ``frozen/`` are format 1, and are never edited."""

import json

import pytest
import yaml

import timberlint
from helpers import ROOT, TESTS
from public_surface import public_surface
from timberlint.inputs.converting import plain_data
from timberlint.inputs.saved_report import saved_report
from timberlint.inputs.sources import read_as_written

FROZEN = TESTS / "frozen"
BUILDING = FROZEN / "building.yaml"
# As the building's comments mark them.
FAULTS = {
    ("302.2.4.3", "d8"),
    ("302.2.4.4", "drain-notch"),
    ("303.2.1", "garage-wall"),
    ("304.3.1", "patio-door"),
    ("304.3.6.1", "garage-lags"),
}


def having(status, report):
    return {(each.section, each.element) for each in report.findings if each.status == status}


def holds(whole, part):
    """Whether all that ``part`` says is in ``whole``, which may have gained fields."""
    if isinstance(part, dict):
        return all(key in whole and holds(whole[key], each) for key, each in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(holds, whole, part))
    return whole == part


@pytest.fixture(scope="module")
def saved():
    return json.loads((FROZEN / "report.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", ["building.yaml", "building.xlsx"])
def test_a_stored_building_opens_whole(name, saved):
    report = timberlint.check(FROZEN / name)
    assert having("fail", report) >= FAULTS

    def facts(data):
        return {
            (each["id"], fact["field"], str(fact["value"]))
            for each in data["elements"]
            for fact in each["facts"]
        }

    assert facts(report.to_dict()) >= facts(saved)


def test_a_filled_in_template_keeps_its_elements_called_typical():
    report = timberlint.check(FROZEN / "filled-template.xlsx")
    facts = {each.id: {fact.field: fact.value for fact in each.facts} for each in report.elements}
    assert facts.keys() == {"building", "Typical", "TYP", "house", "Typical unless noted", "D2"}
    assert (facts["TYP"]["height"], facts["Typical unless noted"]["settling_space"]) == (108, 1)
    assert (facts["house"].keys(), facts["D2"].keys()) == ({"log"}, {"wall"})


def test_a_stored_workbook_with_a_house_opens_whole():
    stated = yaml.safe_load((FROZEN / "house.yaml").read_text(encoding="utf-8"))
    assert plain_data(read_as_written(FROZEN / "house.xlsx")) == stated
    report = timberlint.check(FROZEN / "house.xlsx")
    facts = {each.id: {fact.field: fact.value for fact in each.facts} for each in report.elements}
    assert (facts["front"]["length"], facts["D1"]["settling_space"]) == (32 * 12, 1.5)
    assert (facts["W1"]["settling_space"], facts["d8"]["stack_height"]) == (2, 8)


def test_a_stored_waiver_still_holds():
    assert having("waived", timberlint.check(BUILDING, waivers=FROZEN / "waivers.yaml")) == {
        ("302.2.4.3", "d8")
    }


def test_a_stored_pack_still_amends_and_passes_its_examples(cli):
    assert cli("rules", "test", FROZEN / "pack").code == 0
    report = timberlint.check(BUILDING, rules=[FROZEN / "pack"], select=["kerf-depth"])
    (kerf,) = (each for each in report.findings if each.element == "d8")
    assert kerf.limit.value == pytest.approx(8 / 3)


def test_a_stored_report_opens_whole_and_can_be_compared(cli, saved):
    assert holds(saved_report((FROZEN / "report.json").read_bytes(), "report.json").to_dict(), saved)
    code, out, _ = cli("diff", FROZEN / "report.json", BUILDING)
    assert (code, "patio-door" in out) == (0, True)


def test_a_stored_spec_still_fits_its_model():
    report = timberlint.check(ROOT / "examples" / "model" / "cabin.ifc", spec=FROZEN / "spec.yaml")
    assert {section for section, _ in having("fail", report)} == {"304.3.1"}


def test_nothing_that_was_public_is_gone():
    assert (
        set((FROZEN / "surface.txt").read_text(encoding="utf-8").splitlines()) - set(public_surface())
        == set()
    )


def test_a_stored_pack_with_a_list_and_a_schedule_still_checks_it():
    stove = {"id": "stove", "fuel": "wood", "heat_shield": True, "clearance": "17 in"}
    report = timberlint.check({"stoves": [stove]}, rules=[FROZEN / "pack-with-list"])
    (clearance,) = (each for each in report.findings if each.rule.endswith("/stove-clearance"))
    assert (clearance.status, clearance.limit.value) == ("fail", 18)
    assert "stoves" in [each.name for each in report.layout.schedules]


def test_a_stored_building_with_a_load_path_opens_whole():
    report = timberlint.check(FROZEN / "linked.yaml")
    fields = {(each.id, fact.field) for each in report.elements for fact in each.facts}
    assert fields >= {
        ("Rafters", "slope"),
        ("Rafters", "overhangs.left"),
        ("Ridge", "spans[1]"),
        ("Ridge", "bears_on[2]"),
        ("G1", "header"),
        ("King", "eccentricity"),
        ("King", "settling_device.adjustments"),
    }
    # Its 8 in post is 19 ft long, under 20,000 lb.
    assert ("King", "302.2.3.2") in {
        (it.element, it.section) for it in report.findings if it.status == "fail"
    }
