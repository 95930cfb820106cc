"""Workbooks as people fill them in."""

import datetime
import shutil
import subprocess
import sys

import openpyxl
import pytest

import timberlint
from helpers import FAULTY, skip_unless_required
from timberlint.building.model import Building
from timberlint.inputs.workbook.layout import sheets_of
from timberlint.names import fold
from workbooks import faults, read, refusal_of, said, saved, substance, workbook


def wall(heading, cell):
    return workbook(Walls=[["ID", heading], ["north", cell]])


def test_titles_blank_rows_column_order_and_letter_case_do_not_matter():
    rows = [
        ["Wall schedule"],
        [],
        ["HEIGHT", "exterior", " Id "],
        [],
        ["9 ft", "Yes", 1],
        ["8 ft", False, 2.0],
    ]
    assert said(workbook(WALLS=rows))["walls"] == [
        {"height": "9 ft", "exterior": "Yes", "id": "1"},
        {"height": "8 ft", "exterior": "false", "id": "2"},
    ]


@pytest.mark.parametrize(
    ("heading", "cell", "value"),
    [
        ("Height (ft)", 9, "9 ft"),
        ("height [mm]", 0.1 + 0.2, "0.3 mm"),
        ("Height, in", "7 1/2", "7 1/2 in"),
        ("Height (ft)", "90 in", "90 in"),
        ("Height (in)", (9, '0.0" ft"'), "9 ft"),
        ("Height (in)", (8, "# ?/16"), "8 in"),
        ("Height (in)", (1200, "_(* #,##0_);_(* (#,##0)"), "1200 in"),
        ("Settling: Total", (0.035, "0.0%"), {"total": "3.5%"}),
        ("settling total (%)", (0.07, "0%"), {"total": "7%"}),
        ("settling.total (%)", 6, {"total": "6%"}),
    ],
)
def test_a_figure_takes_its_unit_from_its_cell_or_else_its_heading(heading, cell, value):
    assert list(said(wall(heading, cell))["walls"][0].values()) == ["north", value]


@pytest.mark.parametrize(
    ("heading", "cell", "place", "why"),
    [
        ("Height (in)", (datetime.date(2026, 1, 2), "d-mmm"), "Walls!B2", "into a date"),
        ("Height", "2-Jan", "Walls!B2", "into a date"),
        ("Height (ft)", "=4+5", "Walls!B2", "no saved value"),
        ("Height (ft)", "#REF!", "Walls!B2", "#REF!"),
        ("Height", (86, "0\\'-0\\\""), "Walls!B2", "another figure"),
        ("Height", (14, '[<12]0" in";0" ft"'), "Walls!B2", "another figure"),
        ("Settling: Total (%)", 0.06, "Walls!B2", "% sign"),
        ("Height (1/16 in)", 3, "Walls!B1", "not a unit"),
        ("Hieght", "9 ft", "Walls!B1", "Did you mean 'Height'?"),
        ("id", "south", "Walls!B1", "given twice"),
        (None, "9 ft", "Walls!B2", "under no heading"),
        ("Fire", "1 hr", "Walls!B2", "yes or none"),
    ],
)
def test_a_cell_that_cannot_be_trusted_is_named_with_the_cause(heading, cell, place, why):
    ((found, message),) = faults(wall(heading, cell))
    assert (found, why in message) == (place, True)


def test_an_unknown_sheet_is_named_and_a_marked_one_is_ignored():
    book = workbook(Wals=[["ID"], ["a"]], Logs=[["ID", "# Price"], ["d8", 12]], **{"# Costs": [["x"]]})
    ((place, message),) = faults(book)
    assert (place, "'Walls'" in message, read(book).data) == ("Wals", True, {"logs": [{"id": "d8"}]})


def test_a_row_sorted_above_the_headings_is_not_taken_for_a_title():
    book = workbook(Walls=[["east", "9 ft"], ["ID", "Height"], ["north", "9 ft"]])
    assert faults(book)[0][0] == "Walls row 1"


def test_a_value_merged_down_a_column_is_refused():
    book = workbook(Walls=[["Walls"], ["ID", "Height"], ["north", "9 ft"], ["south"]])
    book["Walls"].merge_cells("A1:B1")
    book["Walls"].merge_cells("B3:B4")
    assert [place for place, _ in faults(book)] == ["Walls!B4"]


def test_an_empty_sheet_is_unknown_and_none_is_none():
    assert said(workbook(Stairs=[["ID"]], Posts=[["ID"], ["None"]])) == {"posts": "none"}


@pytest.mark.parametrize(
    "sheets",
    [
        {"Posts": [["ID"], ["none"], ["p1"]]},
        {"Building": [["Fact", "Value"], ["Posts", "none"]], "Posts": [["ID"], ["p1"]]},
        {"Logs": [["ID", "Kerf: Depth", "Kerf"], ["d8", "2 in", "none"]]},
        {"Beams": [["ID", "Point loads"], ["b", "none"]], "Point loads": [["Beam", "Dead"], ["b", "9 lb"]]},
    ],
)
def test_none_beside_a_fact_is_a_contradiction(sheets):
    assert len(faults(workbook(**sheets))) == 1


def test_a_point_load_on_no_beam_is_refused():
    assert faults(workbook(**{"Point loads": [["Beam", "Dead"], ["b", "9 lb"]]}))[0][0] == "Point loads!A2"


def test_an_error_names_the_sheet_and_cell(tmp_path):
    (tmp_path / "house.xlsx").write_bytes(saved(wall("Height", 9)))
    assert "house.xlsx: Walls!B2: walls[0].height: '9' needs a unit" in refusal_of(tmp_path / "house.xlsx")


def test_findings_and_their_inputs_name_the_sheet_and_cell(cli, tmp_path):
    path = tmp_path / "house.xlsx"
    cli("convert", FAULTY, "-o", path)
    kerf = next(each for each in timberlint.check(path).findings if each.rule.endswith("kerf-depth"))
    sheet, cell = kerf.location.cell.split("!")
    assert openpyxl.load_workbook(path)[sheet][cell].value == "4 1/2 in"
    assert any(step.source.endswith(kerf.location.cell) for step in kerf.steps)
    for format_ in ("text", "markdown", "csv", "junit", "html"):
        assert kerf.location.cell in cli("check", path, "--format", format_).out


def test_a_missing_fact_is_asked_for_at_its_blank_cell(tmp_path):
    (tmp_path / "house.xlsx").write_bytes(saved(wall("Height", None)))
    assert "Walls!B2" in [each.location.cell for each in timberlint.check(tmp_path / "house.xlsx").questions]


def test_every_field_has_a_heading_and_every_sheet_a_name_that_excel_allows():
    for sheet in sheets_of(Building).values():
        assert len({fold(each.heading) for each in sheet.columns.values()}) == len(sheet.columns)
        assert len(sheet.name) <= 31


def test_the_template_has_text_cells_and_drop_downs_and_checks_as_incomplete(cli, tmp_path):
    cli("init", tmp_path / "new.xlsx")
    book = openpyxl.load_workbook(tmp_path / "new.xlsx")
    logs = book["Logs"]
    (species,) = (each for each in logs.data_validations.dataValidation if "B4" in each.sqref)
    assert (logs["B3"].value, logs["B4"].number_format) == ("Species *", "@")
    assert "Eastern white pine" in [cell.value for (cell,) in book["Choices"][species.formula1.split("!")[1]]]
    assert cli("check", tmp_path / "new.xlsx").code == 3


def test_a_workbook_saved_again_by_libreoffice_gives_the_findings_of_its_yaml(cli, tmp_path):
    if not shutil.which("soffice"):
        skip_unless_required("LibreOffice is not on PATH.")
    cli("convert", FAULTY, "-o", tmp_path / "house.xlsx")
    formulas = workbook(Walls=[["ID", "Height (ft)", "Notes"], ["north", "=4+5", '=""']])
    (tmp_path / "formulas.xlsx").write_bytes(saved(formulas))
    command = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    command += ["--convert-to", "xlsx", "--outdir", "again", "house.xlsx", "formulas.xlsx"]
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    assert substance(tmp_path / "again" / "house.xlsx") == substance(FAULTY)
    assert substance(tmp_path / "again" / "formulas.xlsx") == substance(
        {"walls": [{"id": "north", "height": "9 ft"}]}
    )


def test_without_the_extra_a_workbook_asks_for_it(tmp_path, monkeypatch):
    (tmp_path / "house.xlsx").write_bytes(saved(wall("Height", "9 ft")))
    monkeypatch.setitem(sys.modules, "timberlint.inputs.workbook.xlsx_reader", None)
    assert "excel extra" in refusal_of(tmp_path / "house.xlsx")
