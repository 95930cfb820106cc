"""Converting loses no fact, or refuses."""

import io
import json

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import CABIN, ROOT
from timberlint.building.model import Building
from timberlint.inputs.content import read_content
from timberlint.inputs.converting import plain_data, write_building
from timberlint.inputs.text.reading import read_mapping
from timberlint.problems import InputError
from workbooks import substance

FORMS = (".yaml", ".json", ".xlsx")
AWKWARD = {
    "$schema": "building.schema.json",
    "standards": ["icc400-2007", "wwpa-tn10"],
    "energy": "none",
    "site": {"climate": {}},
    "local": {"frost_depth": "4 ft"},
    "logs": [
        {"id": "007", "kerf": {}, "cope": "none", "notes": "=1+1"},
        {"id": 1.5, "kerf": None, "notes": "#N/A", "local": {"lot_2": "a\nb"}},
    ],
    "walls": [{"id": each, "log": "007"} for each in ("a", "b", "a, b", '"c"', '8" wall', "1.10", "#1")],
    "stairs": [
        {"id": "s1", "wall": ["a", "b"]},
        {"id": "s2", "wall": "a, b"},
        {"id": "s3", "wall": ["a, b", '"c"', '8" wall', "1.10"]},
    ],
    "posts": [],
    "beams": [
        {"id": "b1", "point_loads": [{"dead": "1,200 lb"}, {}]},
        {"id": "b2", "point_loads": []},
        {"id": "b3"},
    ],
    "wood_frame": {"shear_panels": {"openings": {"detailed": False}}},
    "framing_stacks": [{"id": "f", "members": [{"role": "plate", "count": 3}]}],
    "diaphragms": [{"id": "d", "splices": [{"slip": "1/16 in"}]}],
}


def through(data, suffix):
    return plain_data(read_content(write_building(read_mapping(data, "house"), suffix), f"house{suffix}"))


@pytest.mark.parametrize("example", sorted((ROOT / "examples").glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example_gives_the_same_findings_after_every_form(cli, tmp_path, example):
    source = example
    for suffix in reversed(FORMS):
        assert cli("convert", source, "--output", tmp_path / f"house{suffix}").code == 0
        source = tmp_path / f"house{suffix}"
    assert substance(source) == substance(example)


@pytest.mark.parametrize("suffix", FORMS)
def test_unknown_none_empty_groups_inner_lists_and_awkward_ids_survive(suffix):
    assert Building.model_validate(through(AWKWARD, suffix)) == Building.model_validate(AWKWARD)


@pytest.mark.parametrize("suffix", FORMS)
def test_an_invalid_value_is_kept_as_typed(suffix):
    data = {"walls": [{"id": "north", "height": "tall", "log": "nothing"}]}
    assert through(data, suffix) == data


def test_text_is_never_written_as_a_formula():
    book = openpyxl.load_workbook(io.BytesIO(write_building(read_mapping(AWKWARD, "house"), ".xlsx")))
    assert {cell.data_type for row in book["Logs"].rows for cell in row if cell.value} == {"s"}


@pytest.mark.parametrize(
    "data",
    [
        {"walls": [{"id": "a", "colour": "red"}]},
        {"walls": [{"id": "a", "height": ["9 ft"]}]},
        {"walls": [{"id": "a", "fire": True}]},
        {"walls": [{"id": "a", "notes": "\x07"}]},
        {"walls": [{"id": "none"}]},
        {"walls": [{}]},
        {"walls": ["north"]},
        {"beams": [{"id": "b", "point_loads": [{}]}, {"id": "b"}]},
    ],
)
def test_what_a_workbook_cannot_hold_is_refused(data):
    with pytest.raises(InputError, match="A workbook cannot hold this"):
        write_building(read_mapping(data, "house"), ".xlsx")


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(st.text("ab01.:#-<'\" \n\t\x85\u2028½") | st.sampled_from(["null", "true", "1.10", "~", "<<"]))
def test_any_text_survives_yaml(text):
    assert through({"project": {"name": text}}, ".yaml") == {"project": {"name": text}}


@pytest.mark.parametrize("content", [b"[1]", b"", b"site: {}\nSite: {}"])
def test_what_is_not_one_mapping_has_no_plain_data(content):
    with pytest.raises(InputError):
        plain_data(read_content(content, "house"))


def test_plain_data_is_always_valid_json():
    data = plain_data(read_content(b'{"Stack Height": [NaN, 1.0, 12345678901234567890]}', "house"))
    assert json.dumps(data) == '{"stack_height": ["nan", "1.0", "12345678901234567890"]}'


def test_the_yaml_starter_checks_without_input_errors(cli, tmp_path):
    assert cli("init", tmp_path / "new.yaml").code == 0
    assert cli("check", tmp_path / "new.yaml").code == 3


def test_init_never_overwrites(cli, write):
    path = write("mine")
    assert (cli("init", path).code, path.read_text()) == (2, "mine")


@pytest.mark.parametrize("arguments", [("init",), ("convert", CABIN, "-o")])
def test_an_unknown_form_is_refused(cli, tmp_path, arguments):
    outcome = cli(*arguments, tmp_path / "house.docx")
    assert (outcome.code, ".xlsx" in outcome.err, list(tmp_path.iterdir())) == (2, True, [])
