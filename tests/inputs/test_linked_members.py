"""Spans, slopes and supports keep their meaning in every form of a building."""

import csv
import datetime
import json

import jsonschema
import openpyxl
import pytest
import yaml

import timberlint
from helpers import CABIN, TESTS
from workbooks import refusal_of, saved, substance, workbook

LINKED = TESTS / "linked-members.yaml"


def facts(source, element):
    (found,) = (each for each in timberlint.check(source, select=["302.1"]).elements if each.id == element)
    return {fact.field: fact.value for fact in found.facts}


@pytest.fixture
def beams(tmp_path):
    def save(*rows, **sheets):
        path = tmp_path / "house.xlsx"
        path.write_bytes(saved(workbook(Beams=rows, **sheets)))
        return path

    return save


def test_every_form_gives_the_same_report(cli, tmp_path):
    source, expected = LINKED, substance(LINKED)
    for suffix in (".xlsx", ".json", ".yaml"):
        assert cli("convert", source, "--output", tmp_path / f"house{suffix}").code == 0
        source = tmp_path / f"house{suffix}"
        assert substance(source) == expected


@pytest.mark.parametrize("delimiter", [",", "\t"])
def test_the_sheets_saved_as_schedules_give_the_same_report(cli, tmp_path, delimiter):
    cli("convert", LINKED, "--output", tmp_path / "house.xlsx")
    folder = tmp_path / "schedules"
    folder.mkdir()
    for sheet in openpyxl.load_workbook(tmp_path / "house.xlsx"):
        if sheet.title not in ("How to", "Choices"):
            with (folder / f"{sheet.title}.csv").open("w", encoding="utf-8", newline="") as file:
                csv.writer(file, delimiter=delimiter).writerows(sheet.values)
    assert substance(folder) == substance(LINKED)


@pytest.mark.parametrize("name", ["a, b", "a; b", "a at 4 ft", "@", '8" wall', '"c"', "TBD", "slab", "1.10"])
def test_a_support_with_an_awkward_id_survives_a_workbook(cli, write, tmp_path, name):
    supports = [{"wall": name}, {"wall": name, "at": "1,270 mm"}, "a"]
    house = {"walls": [{"id": name}, {"id": "a"}], "beams": [{"id": "it", "bears_on": supports}]}
    assert cli("convert", write(json.dumps(house), "house.json"), "--output", tmp_path / "b.xlsx").code == 0
    assert facts(tmp_path / "b.xlsx", "it") == {
        "bears_on[0]": (name,),
        "bears_on[1]": (name,),
        "bears_on[1].at": 50,
        "bears_on[2]": ("a",),
    }


def test_a_builders_headings_are_read_with_their_units(beams):
    book = beams(
        ["Mark", "Spans (ft)", "Pitch", "Left cantilever (ft)", "Sits on"],
        ["R1", "16, 2 @ 14", "12/12", 3, "none, G1 at 4 ft, footing, none"],
        ["G1", 10],
        **{"Partial loads": [["Beam", "From (ft)", "To (ft)", "Snow (plf)"], ["R1", -2, 5, 120]]},
    )
    assert facts(book, "R1") == {
        "spans[0]": 192,
        "spans[1]": 168,
        "spans[2]": 168,
        "overhangs.left": 36,
        "slope": 45,
        "bears_on[0]": "none",
        "bears_on[1]": ("G1",),
        "bears_on[1].at": 48,
        "bears_on[2]": "none",
        "bears_on[3]": "none",
        "partial_loads[0].start": -24,
        "partial_loads[0].end": 60,
        "partial_loads[0].snow": 120,
    }


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Slope", (datetime.time(12, 12), "h:mm")),
        ("Slope (deg)", (datetime.time(6, 12), "h:mm")),
        ("Slope", (datetime.date(2025, 6, 12), "d-mmm")),
        ("Slope", (732 / 1440, "General")),
        ("Slope (deg)", (732 / 1440, "General")),
        ("Spans", (datetime.date(2025, 12, 14), "d-mmm")),
    ],
)
def test_a_figure_that_excel_made_a_time_or_a_date_is_refused(beams, heading, cell):
    message = refusal_of(beams(["ID", heading], ["R1", cell]))
    assert "Beams!B2" in message
    assert "Format the cell as Text" in message


@pytest.mark.parametrize("text", ["12-Jun", "Jun-12", "6/12/2025", "12:12:00 PM", "6:12 AM"])
def test_such_a_slope_is_refused_in_a_schedule_too(write, text):
    message = refusal_of(write(f"ID,Slope\nR1,{text}\n", "house/beams.csv").parent)
    assert "beams.csv!B2" in message
    assert "Format the cell as Text" in message


def test_a_schedule_with_semicolons_has_decimal_commas_in_its_spans(write):
    folder = write('ID;Spans (m);Spacing (m)\nR1;"2,54; 5,08";0,6\n', "house/beams.csv").parent
    assert [facts(folder, "R1")[f"spans[{at}]"] for at in (0, 1)] == pytest.approx([100, 200])
    folder = write("ID;Spans (ft);Spacing (ft)\nR1;16,14;1,5\n", "other/beams.csv").parent
    assert "may be one span or several" in refusal_of(folder)


def test_a_faulty_support_is_reported_at_its_cell(beams):
    message = refusal_of(beams(["ID", "Span", "Bears on"], ["J1", "8 ft", "none, G9"]))
    assert "house.xlsx: Beams!C2: beams[0].bears_on: " in message


def test_the_template_keeps_excel_from_changing_what_is_typed(cli, tmp_path):
    cli("init", tmp_path / "new.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "new.xlsx")["Beams"]
    columns = {cell.value: cell.column_letter for row in sheet["1:3"] for cell in row}
    formats = {
        sheet.column_dimensions[columns[name]].number_format for name in ("Spans", "Slope", "Bears on")
    }
    assert formats == {"@"}


def test_the_schema_accepts_what_the_reader_accepts(cli):
    validator = jsonschema.Draft202012Validator(json.loads(cli("schema", "building").out))
    house = yaml.safe_load(LINKED.read_text(encoding="utf-8"))
    beams = [
        {"spans": "2 @ 16 ft, 8 ft", "slope": "6/12", "bears_on": "north, girder at 4 ft, none, none"},
        {"spans": ["16 ft", "TBD"], "slope": 0, "bears_on": ["TBD", {"beam": "girder", "at": "TBD"}]},
        {"spans": "TBD", "slope": "flat", "bears_on": "none", "overhangs": {"left": "TBD"}},
    ]
    house["beams"] += [{"id": f"b{number}", **each} for number, each in enumerate(beams)]
    assert timberlint.check(house, select=["302.1"]).verdict == "incomplete"
    assert [error.message for error in validator.iter_errors(house)] == []
    for wrong in ({"spans": [16, 14]}, {"slope": 6}, {"bears_on": [{"girder": "4 ft"}]}):
        assert not validator.is_valid({"beams": [{"id": "b", **wrong}]})


def test_a_comparison_lists_each_changed_span_and_support(cli, write):
    text = LINKED.read_text(encoding="utf-8").replace("14'-6\"", "15 ft").replace("at: 4 ft", "at: 5 ft")
    text = text.replace("king-post, none", "none, king-post").replace('"12:12"', "45 deg")
    out = cli("diff", LINKED, write(text)).out
    assert "Inputs changed (4)" in out
    assert "ridge: spans[1] was 14'-6\", and is now 15'-0\"" in out
    assert "ridge: bears_on[1] was king-post, and is now none" in out
    assert "king-post: bears_on[0].at was 4'-0\", and is now 5'-0\"" in out


@pytest.mark.parametrize(
    ("field", "value", "question"),
    [
        ("bears_on", ["none", "TBD"], "What does joist-1 bear on?"),
        ("overhangs", {}, "For joist-1, say how far it runs on"),
        ("overhangs", {"left": "TBD"}, "For joist-1, give the overhang past the left support"),
        ("slope", "TBD", "For joist-1, give its slope"),
        ("partial_loads", "TBD", "For joist-1, show any loads along part of its length"),
    ],
)
def test_the_letter_asks_for_what_is_undetermined_of_a_sound_beam(cli, write, field, value, question):
    house = yaml.safe_load(CABIN.read_text(encoding="utf-8"))
    house["beams"][0][field] = value
    letter = cli("letter", write(json.dumps(house), "house.json"), "--format", "text").out
    assert question in " ".join(letter.split())
