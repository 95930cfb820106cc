"""Rows pasted from a spreadsheet reach the right fields, or the paste says why not."""

import csv
import io
import random

import pytest

from timberlint import InputError
from timberlint.building.model import ELEMENT_LISTS, Building
from timberlint.inputs.workbook.clipboard import clipboard_rows
from timberlint.inputs.workbook.layout import sheets_of
from timberlint.render.labels import choice_label, field_label
from timberlint.render.page.pasted import Paste, read_paste

SHOWN = ["id", "wall", "kind", "size", "count"]
IDS = {"walls": ["front", "back", "wall"], "posts": ["P1"], "beams": ["girder"]}
# As LibreOffice Calc put it on the clipboard. It quotes nothing.
FROM_CALC = (
    "Mark\tWall\tType\tR.O. width\tR.O. height (in)\tQty\tSliding joint\tRemarks\n"
    'D1\tfront\tdoor\t3\'-2"\t84\t1\t1\tSay "hi" second 3"\n'
    'W1\tfront, back\twindow\t4\'-0 1/2"\t50.5\t2\t0\t"\n'
    "\t\t\t\t\t\t\t\n"
    'W2\tleft\t"big"\t\t\t3\tyes\ta b\n'
)


def read(text, kind="openings", columns=SHOWN):
    return read_paste(Paste(text=text, kind=kind, columns=columns, ids=IDS), Building)


def facts(*arguments):
    """Each row's name, with the value of each dotted field."""
    rows = read(*arguments)["rows"]
    return [(row["name"], {".".join(it["keys"]): it["value"] for it in row["cells"]}) for row in rows]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("a\tb\r\nc\td\r\n", [["a", "b"], ["c", "d"]]),
        ("a\tb\rc\td", [["a", "b"], ["c", "d"]]),
        ("\ta\t\n\t\tb\n", [["", "a", ""], ["", "", "b"]]),
        ("a\r\n\r\nb\r\n", [["a"], [""], ["b"]]),
        ('3\'-0"\t6\'-8"\r\n2\'-6"\t4"\r\n', [["3'-0\"", "6'-8\""], ["2'-6\"", '4"']]),
        ('"Height\n(in)"\t"a 3"" gap\nabove"\r\n', [["Height (in)", 'a 3" gap above']]),
        ('"3\'-0"""\t"16 ft, 14 ft"\n', [["3'-0\"", "16 ft, 14 ft"]]),
        ('a\t"b\tc"\nd\te\n', [["a", "b c"], ["d", "e"]]),
        ('"\t3"\n"\t4"\n', [['"', '3"'], ['"', '4"']]),
        ('"\n3"\n', [['"'], ['3"']]),
        ('"big\t3"\nsmall\t2"\n', [['"big', '3"'], ["small", '2"']]),
        ("\ufeff 8\u00a0in \tx", [["8 in", "x"]]),
    ],
)
def test_the_clipboard_is_split_into_cells(text, rows):
    assert clipboard_rows(text) == rows


def test_whatever_the_csv_module_quotes_is_read_back():
    chance, pieces = random.Random(1), ["", "W1", "3'-0\"", '6"', 'a "b" c', "x\ny", "1,200"]
    for _ in range(200):
        rows = [chance.choices(pieces, k=3) for _ in range(3)]
        csv.writer(text := io.StringIO(), dialect="excel-tab").writerows(rows)
        assert clipboard_rows(text.getvalue()) == [[it.replace("\n", " ") for it in row] for row in rows]


def test_with_no_headings_the_cells_follow_the_schedules_columns_and_a_blank_one_clears():
    assert facts("door\t3'-0\" x 6'-8\"\r\n\t\r\n\t3040\r\n", "openings", SHOWN[2:]) == [
        ("", {"kind": "door", "size": "3'-0\" x 6'-8\""}),
        ("", {"kind": None, "size": None}),
        ("", {"kind": None, "size": "3040"}),
    ]


def test_headings_choose_the_fields_and_lend_their_units():
    first, second, third = facts(FROM_CALC)
    assert (first[0], first[1]["width"], first[1]["height"]) == ("D1", "3'-2\"", "84 in")
    assert (second[1]["wall"], second[1]["height"]) == (["front", "back"], "50.5 in")
    assert (third[0], third[1]["width"], third[1]["sliding_joint"]) == ("W2", None, True)


@pytest.mark.parametrize("kind", ELEMENT_LISTS)
def test_every_label_key_and_workbook_heading_leads_to_its_own_field(kind):
    for keys, column in sheets_of(Building)[kind,].columns.items():
        dotted = ".".join(keys)
        for heading in {field_label(kind, dotted), dotted, column.heading} if dotted != "id" else ():
            assert facts(f"Mark\t{heading}\nA1\t\n", kind, ["id"]) == [("A1", {dotted: None})], heading


@pytest.mark.parametrize(
    ("kind", "heading", "cell", "value"),
    [
        ("openings", "Sliding joint", "TRUE", True),
        ("openings", "Sliding joint", "No", False),
        ("openings", "Sliding joint", "perhaps", "perhaps"),
        ("openings", "Settling gap (in)", "1 1/2", "1 1/2 in"),
        ("openings", "Settling gap [mm]", '1 1/2"', '1 1/2"'),
        ("openings", "Width (m)", "0,9", "0.9 m"),
        ("openings", "Wall", "Front, BACK, side", ["front", "back", "side"]),
        ("logs", "Shape", "D-Log", "d-log"),
        ("logs", "Agency", choice_label("logs", "agency", "TP"), "TP"),
        ("walls", "settling.shrinkage", choice_label("walls", "settling.shrinkage", "method-a"), "method-a"),
        ("logs", "Kerf", "no", "none"),
        ("logs", "Kerf", "yes", {}),
        ("beams", "Spans (ft)", "16, 14", "16 ft, 14 ft"),
        ("beams", "Rests on", "front, P1", ["front", "P1"]),
    ],
)
def test_a_cell_takes_the_form_that_its_control_gives(kind, heading, cell, value):
    ((_, cells),) = facts(f"Mark\t{heading}\nA1\t{cell}\n", kind, ["id"])
    assert list(cells.values()) == [value]


def test_a_row_of_facts_is_not_taken_for_headings():
    assert facts("wall\nfront\n", "openings", ["wall"]) == [("", {"wall": "wall"}), ("", {"wall": "front"})]
    assert [name for name, _ in facts("header\twall\tsize\t3068\n")] == ["header"]


def test_whatever_is_left_out_is_named():
    headings = "Mark\tMaker\tSize\tQty"
    lines = ["WINDOW SCHEDULE", headings, "First floor", "W1\tAny\t3040\t2", headings, "Total\t\t\t2"]
    pasted = read("\n".join(lines))
    assert [row["name"] for row in pasted["rows"]] == ["W1"]
    assert pasted["left_out"] == [
        "Row 1 ('WINDOW SCHEDULE') is above the headings.",
        "This schedule has no column for 'Maker'.",
        "Row 3 ('First floor') looks like a note or a total.",
        "Row 6 ('Total') looks like a note or a total.",
    ]


def test_a_line_of_help_above_the_headings_is_passed_over():
    text = "A name.\t1 for single shear, 2 for double shear.\nID\tShear planes\npeg\t2\n"
    assert facts(text, "dowels", ["id"]) == [("peg", {"shear_planes": "2"})]


def test_a_workbooks_typical_row_is_known():
    rows = read("ID\tSliding joint\n** Typical unless noted\tyes\nW1\tno\n")["rows"]
    assert [row["is_typical"] for row in rows] == [True, False]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("W1\tfront\twindow\t3040\t2\tvinyl", "Row 1: 'vinyl' would fall beyond the last column"),
        ("Mark\t\tSize\nW1\tfront\t3040", "Row 2: 'front' is under no heading"),
        ("Mark\tSize\nW1\t3040\t2", "Row 2: '2' is under no heading"),
        ("Mark\tWidth\tR.O. width\nW1\t3 ft\t38 in", "'Width' and 'R.O. width' are each for"),
        ("Mark\tSize\nW1\t3040\nW1\t2630", "Rows 2 and 3 are both named 'W1'"),
        ('Mark\tWidth\nW1\t3 ft\nW2\t"', "Row 3, .*ditto mark"),
        ("Mark\tHeight\nW1\t8-Jun", "Row 2, .*turned this into a date"),
        ("Mark\tWidth\n-\t(in)\nW1\t36", "Row 2 holds units"),
        ("D1,front,door,3068\nW1,back,window,3040\n", "not in cells"),
        ("Mark\tWidth (mm)\nW1\t1.200\nW2\t900,5", "Row 2, .*ambiguous"),
        ("Mark\tEngineering\tEngineering: By\nW1\tnone\tA firm", "Row 2, Engineer: .* says none"),
        ("W1\tfront\n" * 1001, "at most 1,000 rows"),
    ],
    ids=range(12),
)
def test_a_cell_that_has_no_place_or_could_be_misread_stops_the_paste(text, said):
    with pytest.raises(InputError, match=said):
        read(text)


@pytest.mark.parametrize(("kind", "columns"), [("stoves", ["id"]), ("openings", ["colour"])])
def test_a_page_from_another_server_is_told_to_reload(kind, columns):
    with pytest.raises(InputError, match="Reload"):
        read("a\tb", kind, columns)
