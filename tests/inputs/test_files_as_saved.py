"""Files as people save and type them, and files too large to be meant."""

import csv
import io
import json
import zipfile

import openpyxl
import pytest

import timberlint
from helpers import CABIN
from timberlint.inputs import content as reading
from timberlint.inputs.content import read_content
from timberlint.inputs.sources import read_source
from timberlint.inputs.workbook import xlsx_archive
from timberlint.problems import InputError
from workbooks import refusal_of, saved, substance, workbook

CLEAN = """\
site:
  climate_zone: warm-humid
logs:
  - id: "8"
    design_moisture: 19%
    kerf: none
walls:
  - id: north wall
    log: "8"
    height: 90 in
    exterior: true
"""
WALLS = saved(workbook(Walls=[["ID", "Height"], ["north", "9 ft"]]))


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        *[
            ("90 in", each)
            for each in ("7 ft. 6 in.", "90 inches", "7½ ft", "7’-6”", "7′ 6″", "228,6 cm", "7,5 ft")
        ],
        *[(" ", "\xa0"), ("\n", "\r\n"), ('"8"', "8"), ("19%", "19"), ("none", "No"), ("true", "YES")],
        *[("climate_zone", "Climate Zone"), ("warm-humid", "Warm Humid"), ("walls", "WALLS")],
    ],
)
def test_another_way_of_typing_gives_the_same_findings(write, clean, typed):
    assert substance(write(CLEAN.replace(clean, typed), "typed.yaml")) == substance(write(CLEAN))


@pytest.mark.parametrize("name", ["a.XLSX", "a.yaml", "a.json", "a.txt", "a"])
@pytest.mark.parametrize(
    "content",
    [
        WALLS,
        b"walls: [{id: north, height: 9 ft}]",
        '{"walls":\xa0[{"id": "north", "height": "9 ft"}]}'.encode("utf-16"),
    ],
    ids=["workbook", "yaml", "json"],
)
def test_the_content_decides_and_not_the_suffix(content, name):
    assert read_content(content, name).data == {"walls": [{"id": "north", "height": "9 ft"}]}


@pytest.mark.parametrize(
    ("content", "name", "why"),
    [
        (b'{"walls": [}', "a.txt", "not valid JSON"),
        (b'{"walls": [}', "a.yaml", "not valid JSON"),
        ('{"walls": “none”}'.encode(), "a.json", "curly"),
        (b"\xd0\xcf\x11\xe0", "a.xlsx", "old Excel"),
        (WALLS[:900], "a.xlsx", "damaged"),
        (b"id,height\nnorth,9 ft", "walls.csv", "Name the folder"),
    ],
    ids=range(6),
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(content, name, why):
    with pytest.raises(InputError, match=why):
        read_content(content, name)


@pytest.mark.parametrize(("encoding", "delimiter"), [("utf-8-sig", ","), ("utf-16", "\t"), ("cp1252", ";")])
def test_the_sheets_of_a_workbook_saved_as_csv_are_one_building(cli, tmp_path, encoding, delimiter):
    cli("convert", CABIN, "-o", tmp_path / "cabin.xlsx")
    folder = tmp_path / "jobs" / "cabin"
    folder.mkdir(parents=True)
    for page in openpyxl.load_workbook(tmp_path / "cabin.xlsx"):
        with (folder / f"cabin-{page.title}.CSV").open(
            "w", encoding=encoding, errors="replace", newline=""
        ) as file:
            csv.writer(file, delimiter=delimiter).writerows(page.values)
    assert substance(folder) == substance(CABIN)
    assert json.loads(cli("check", folder.parent, "--format", "jsonl").out)["input"]["name"] == "cabin"


@pytest.mark.parametrize(
    ("typed", "meant"), [("7,5", "7.5 plf"), ("1.200,5", "1200.5 plf"), ("0,125 klf", "0.125 klf")]
)
def test_with_semicolons_a_comma_marks_decimals(write, typed, meant):
    document, _ = read_source(write(f"Walls, revised\nid;Roof load (plf)\nnorth;{typed}", "walls.csv").parent)
    assert document.data["walls"][0]["roof_load"] == meant


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("id;Roof load (plf)\nnorth;1.200", "walls.csv!B2: '1.200' is ambiguous"),
        ("id;Roof load (plf)\nnorth;1,200", "walls.csv!B2: '1,200' is ambiguous"),
        ("id,Roof load (plf),Notes\nnorth,1,200,", "Row 2 has more cells"),
        ('id,notes\nnorth,"open\nsouth,', "Check its quotes"),
        ('id,height\nnorth,"1,125 in"', "ambiguous"),
    ],
)
def test_a_doubtful_schedule_is_refused(write, text, why):
    assert why in refusal_of(write(text, "walls.csv").parent)


def test_a_misnamed_schedule_is_not_passed_over(write):
    write("id\ndoor", "opennings.csv")
    assert "Did you mean 'Openings'?" in refusal_of(write("id\nnorth", "walls.csv").parent)


def changed(part, old, new):
    copy = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(WALLS)) as source,
        zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if part in name else source.read(name))
    return copy.getvalue()


def test_the_zero_saved_by_a_program_that_cannot_calculate_is_not_a_value():
    content = changed(
        "sheet2",
        b"</row></sheetData>",
        b'</row><row r="3"><c r="B3"><f>4+5</f><v>0</v></c></row></sheetData>',
    )
    assert "no saved value" in read_content(content, "a.xlsx").problems[0].message


def test_a_workbook_with_a_document_type_is_refused():
    with pytest.raises(InputError, match="damaged"):
        read_content(changed("sheet2", b"<worksheet", b"<!DOCTYPE worksheet><worksheet"), "a.xlsx")


@pytest.mark.parametrize(
    ("module", "limit", "content", "why"),
    [
        (xlsx_archive, "LARGEST_UNZIPPED", WALLS, "when unzipped"),
        (xlsx_archive, "MOST_CELLS", WALLS, "cells"),
        (reading, "MOST_ELEMENTS", b"walls: [{}]\nlogs: [{}]", "elements"),
        (reading, "MOST_VALUES", b"walls: [1, 2, 3]", "values"),
    ],
    ids=range(4),
)
def test_a_file_past_a_limit_is_refused(monkeypatch, module, limit, content, why):
    monkeypatch.setattr(module, limit, 1)
    with pytest.raises(InputError, match=why):
        read_content(content, "a")


def test_a_file_of_nothing_but_faults_gets_the_first_few():
    message = refusal_of({"walls": [{"id": number, "hieght": 1} for number in range(3000)]})
    assert ("more than 2,000 faults" in message, message.count("Did you mean")) == (True, 40)


def test_a_fault_far_down_a_long_list_keeps_its_position():
    walls = [{"id": number, "height": 9 if number == 249 else "9 ft"} for number in range(250)]
    assert refusal_of({"walls": walls}).startswith("<mapping>: walls[249].height")


def test_a_file_in_two_encodings_is_refused_at_the_odd_line():
    with pytest.raises(InputError, match="a:2: The file is UTF-8, but"):
        read_content("a: 7½ in\n".encode() + "b: 7½ in".encode("cp1252"), "a")


def test_a_schedule_saved_by_notepad_is_read(write):
    write("ID\nnorth\n", "house/walls.csv")
    folder = write("ID,Wall\nstair,north\n", "house/stairs.csv.txt").parent
    assert "stair" in {each.element for each in timberlint.check(folder).findings}


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("ID\tHeight (ft)\tRoof load (plf)\nnorth\t8,5\t1.200\n", "'1.200' is ambiguous"),
        ("ID\t# of courses\nnorth\t12\n", "Head it 'Courses'"),
    ],
)
def test_a_schedule_that_would_be_misread_is_refused(write, text, complaint):
    with pytest.raises(timberlint.InputError, match=complaint):
        timberlint.check(write(text, "house/walls.txt").parent)


def test_an_accent_matches_in_either_of_its_forms(write):
    report = timberlint.check(
        write("walls: [{id: s\u00fcd}]\nstairs: [{id: s, wall: su\u0308d, involved_height: 100 in}]")
    )
    assert [each.value for each in report.values if each.name == "required_allowance"] == [6]
