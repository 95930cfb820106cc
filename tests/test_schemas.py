import json

import jsonschema
import pytest
import yaml

import timberlint
from helpers import FAULTY, ROOT, TESTS
from timberlint.json_schemas import NAMES

BUILDINGS = [*sorted((ROOT / "examples").glob("*.yaml")), *sorted((TESTS / "cases").glob("*.yaml"))]


def schema(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text())


def errors(name, data):
    return [error.message for error in jsonschema.Draft202012Validator(schema(name)).iter_errors(data)]


def load(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", NAMES)
def test_a_schema_is_valid_and_describes_every_field(name, cli):
    whole = schema(name)
    jsonschema.Draft202012Validator.check_schema(whole)
    parts = [whole, *whole.get("$defs", {}).values()]
    assert all(field.get("description") for part in parts for field in part.get("properties", {}).values())
    assert json.loads(cli("schema", name).out) == whole


@pytest.mark.parametrize("building", BUILDINGS, ids=lambda path: path.stem)
def test_a_building_fits_its_schema(building):
    assert errors("building", load(building)) == []


@pytest.mark.parametrize("building", [FAULTY, TESTS / "cases" / "unknowns.yaml"], ids=lambda path: path.stem)
def test_a_report_fits_its_schema(building):
    assert errors("report", timberlint.check(building).to_dict()) == []


def test_every_rule_file_fits_its_schema():
    for path in (ROOT / "rules").glob("*/*.yaml"):
        assert errors("pack" if path.name == "pack.yaml" else "rules", load(path)) == [], path


@pytest.mark.parametrize("log", [{"stack_hieght": "8 in"}, {"stack_height": 8}, {"shape": "oval"}])
def test_an_editor_marks_a_wrong_key_a_bare_number_and_a_wrong_choice(log):
    assert errors("building", {"logs": [{"id": "d8", **log}]})
