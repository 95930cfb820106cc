"""Slips in JSON and in the settings are named with their line and cure."""

from pathlib import Path

import pytest

from timberlint.inputs.text.reading import read_document
from timberlint.problems import InputError
from timberlint.settings import load_settings


def json_problems(text):
    try:
        return read_document(text.encode(), "a.json").problems
    except InputError as error:
        return error.problems


@pytest.mark.parametrize(
    ("line", "cure"),
    [
        ('"height": "9 ft", // to the plate', "no comments"),
        ('"height": "9 ft" /* to the plate */,', "no comments"),
        ("# the north wall", "no comments"),
        ('"fire": {"a": 1,},', "Delete the comma"),
        ('"wall": ["a",\n],', "Delete the comma"),
        ('"height": "9 ft"', "comma is missing"),
        ('"height": "9 ft" "width": "3 ft",', "comma is missing"),
        ('"courses": 12', "comma is missing"),
        ('"wall": ["a" "b"],', "comma is missing"),
        ('"wall": [{} {}],', "comma is missing"),
        ("'height': '9 ft',", "not single"),
        ("\"height\": '9 ft',", "not single"),
        ('"height": “9 ft”,', "curly"),
        ('height: "9 ft",', "around the name 'height'"),
        ('"height" "9 ft",', "Put a colon"),
        ('"height" = "9 ft",', "Put a colon"),
        ('"height": 9 ft,', "around '9 ft'"),
        ('"height": 9ft,', "around '9ft'"),
        ('"height": 8\'-6",', "around '8'-6\"'"),
        ('"height": ?,', "around '?'"),
        ('"grade": #2,', "around '#2'"),
        ('"shape": round,', "around 'round'"),
        ('"height": ,', "Give the value"),
        ('"roof_load": 1,200,', "comma splits"),
        ('"exterior": True,', "Write true"),
        ('"kerf": None,', 'Write null for a fact that is unknown, or "none"'),
        ('"height": "8\'-6"",', "inch mark"),
        ('"height": "8\'-6"", "width": "3 ft",', "inch mark"),
        ('"notes": "an 8" log",', "inch mark"),
        ('"notes": "open,', "closing quote"),
        ('"notes": "a\tb",', "a tab"),
        (r'"document": "C:\Users\pat",', "forward slashes"),
        (r'"document": "C:\users",', "forward slashes"),
        (r'"document": "C:\new\table",', "forward slashes"),
        (r'"document": "C:\new\",', "forward slashes"),
        ('"wall": ["a"},', "Put its ]"),
    ],
)
def test_a_slip_in_json_is_named_with_its_line_and_cure(line, cure):
    (problem,) = json_problems(f'{{"walls": [\n{{"id": "north",\n{line}\n"log": "d8"}}]}}')
    assert cure in problem.message
    assert problem.line == 3


@pytest.mark.parametrize(
    ("text", "line", "cure"),
    [
        ('// The cabin\n{"walls": []}', 1, "no comments"),
        ('{"logs": [],\n"walls": [\n{"id": "a"}\n', 2, "Add its ]"),
        ('{"logs": []}\n}', 2, "More follows"),
        ('{"logs": "cut sho', 1, "closing quote"),
    ],
)
def test_a_slip_at_either_end_of_json_is_named(text, line, cure):
    (problem,) = json_problems(text)
    assert (problem.line, cure in problem.message) == (line, True)


def test_a_json_number_that_would_lose_digits_stays_as_typed():
    assert read_document(b"[45.000, 1.10, 0.5, 45]", "a.json").data == ["45.000", "1.10", 0.5, 45]


def test_a_comment_above_a_building_in_json_is_named(cli, write):
    assert "JSON has no comments" in cli("check", write("// Cabin\n{}", "house.json")).err


def test_a_waiver_without_its_dash_is_named(cli, write):
    waivers = write("waivers:\n  project: Cabin\n", "waivers.yaml")
    assert ":1: waivers: This must be a list" in cli("check", write("walls: none"), "--waivers", waivers).err


def settings(folder, text):
    (folder / "timberlint.toml").write_text(text, encoding="utf-8")
    return load_settings(folder / "timberlint.toml")


@pytest.mark.parametrize(
    ("line", "cure"),
    [
        ("units = si", "double quotes around 'si'"),
        ("rules = [county, city]", "double quotes around 'county'"),
        (r"waivers = C:\jobs\w.yaml", "forward slashes"),
        (r'waivers = "C:\Users\pat\w.yaml"', "forward slashes"),
        (r'waivers = "C:\new\table"', "forward slashes"),
        (r'rules = ["county\rules"]', "forward slashes"),
        (r'rules = "county\"', "forward slashes"),
        ("strict = True", "true or false, in small letters"),
        ("strict = yes", "true or false"),
        ('strict = "maybe"', "must be true or false"),
        ('units: "si"', "equals sign"),
        ("units =", "value is missing"),
        ("units = “si”", "curly"),
        ('units = "si', "closing quote"),
        ('units = "metric"', "Write 'us' or 'si'"),
        ('units = "si" // metric', "comment with #"),
        ("; metric", "comment with #"),
        ('letter.address = "the "old" mill"', "ends the text too early"),
        ('rules = "county", "city"', "square brackets"),
        ('rules = ["county" "city"]', "comma is missing"),
        ('rules = ["county"', "End the list"),
        ('waivers = ["a.yaml"]', "one path"),
        ("rules = 3", "must be a list"),
        ("jobs = 2", "given twice"),
        ("[letter", "heading"),
    ],
)
@pytest.mark.parametrize("after", ["", '\npaper = "a4"\n'])
def test_a_slip_in_the_settings_is_named_with_its_line_and_cure(tmp_path, line, cure, after):
    with pytest.raises(InputError) as caught:
        settings(tmp_path, f"jobs = 1\n{line}{after}")
    (problem,) = caught.value.problems
    assert cure in problem.message
    assert problem.line == 2


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        ('rules = [\n"county"\n"city",\n]', ":3: .*comma is missing"),
        ('rules = [\n"county",\ncity,\n]', ":3: .*around 'city'"),
        ('[letter]\nreviewer = "Pat"\nstrict = true', ":3: .*Move it above"),
        ("```toml\njobs = 1\n```", ":1: .*backticks"),
        ("a = " + "[" * 5000, "nested"),
    ],
    ids=range(5),
)
def test_a_slip_across_lines_of_the_settings_is_named(tmp_path, text, cure):
    with pytest.raises(InputError, match=cure):
        settings(tmp_path, text)


def test_one_folder_or_pack_needs_no_list(tmp_path):
    found = settings(tmp_path, 'rules = "county"\nstandards\xa0=\xa0"ibc-wood"')
    assert (found.rules, found.standards) == ((tmp_path / "county",), ("ibc-wood",))


def test_a_windows_path_in_single_quotes_is_kept(tmp_path):
    assert settings(tmp_path, r"waivers = 'new\table'").waivers == tmp_path / Path(r"new\table")
