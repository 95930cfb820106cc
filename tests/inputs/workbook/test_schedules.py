"""Schedules as builders lay them out. No row is lost, and no other row becomes an element."""

import pytest

from timberlint.inputs.sources import read_source
from timberlint.inputs.workbook import assembly, schedules
from workbooks import faults, refusal_of, said, substance, workbook

WALLS = "ID,Height (ft)\nW1,9\n"


@pytest.fixture
def folder(write):
    def make(name, text):
        write(WALLS, "house/walls.csv")
        return write(text, f"house/{name}.csv").parent

    return make


def rows(folder, kind):
    document, _ = read_source(folder)
    assert document.problems == ()
    return document.data[kind]


def test_a_door_schedule_is_read_in_its_own_words(folder):
    text = "Door schedule\nDrawn by,Mark\nMark,Qty,Width (ft),Height (ft),Sliding joint,Remarks\n"
    text += "D1,2,2/8,6/8,✓,Oak\n"
    door = {
        "id": "D1",
        "count": 2,
        "width": "32 in",
        "height": "80 in",
        "sliding_joint": True,
        "notes": "Oak",
    }
    house = {"walls": [{"id": "W1", "height": "9 ft"}], "openings": [door]}
    assert substance(folder("openings", text)) == substance(house)


def test_a_title_with_the_word_mark_is_not_the_headings():
    assert (
        said(workbook(Walls=[["Drawn by", "Mark"], ["ID", "Height"], ["a", "9 ft"]]))["walls"][0]["id"] == "a"
    )


def test_a_heading_gives_its_unit_to_a_marked_figure(folder):
    (beam,) = rows(folder("beams", "Mark;Spacing (in);Line load: Dead (#/ft)\nJ1;24 o.c.;35\n"), "beams")
    assert (beam["spacing"], beam["line_load"]) == ("24 in", {"dead": "35 #/ft"})


LOADS = "ID,Dead load (lb),Live load (lb),Snow load (lb),Notes\n"


@pytest.mark.parametrize(
    "row", ["P1,900,45,000", "P1,900,0,45,000", "P1,1,200,450", "P1,900,800,120,500", "P1,900,800,120,500 lb"]
)
def test_a_figure_split_at_its_comma_is_refused(folder, row):
    message = refusal_of(folder("posts", LOADS + row))
    assert "may be one figure" in message
    assert "(id: P1)" in message


@pytest.mark.parametrize(
    ("row", "loads"),
    [
        ("P1,900,450,300,", ["900 lb", "450 lb", "300 lb"]),
        ("P1,0,450,300,2 ply", ["0 lb", "450 lb", "300 lb"]),
        ("P1,400,800,0,4", ["400 lb", "800 lb", "0 lb"]),
        ("P1,40 lb,450,0", ["40 lb", "450 lb", "0 lb"]),
        ('P1,900,"45,000",0', ["900 lb", "45,000 lb", "0 lb"]),
    ],
)
def test_figures_side_by_side_are_read(folder, row, loads):
    (post,) = rows(folder("posts", LOADS + row), "posts")
    assert [post[f"{each}_load"] for each in ("dead", "live", "snow")] == loads


def test_a_split_figure_of_the_building_is_refused(folder):
    text = "Fact,Value,Help\nSite: Climate: Hours above 67 (hr),3,100\n"
    assert "'3,100' may be one figure" in refusal_of(folder("building", text))


DOORS = "ID,Wall,Height,Settling space,Notes\nD1,W1,80 in,5 in,see A-2\n"


@pytest.mark.parametrize(
    "row", ["D3,W1,80,1", "D3", "patio,W1", "patio,,80,1", ",W1,80 in", "patio,,TBD,TBD", "patio,,80"]
)
def test_a_row_above_the_headings_is_refused(folder, row):
    assert "row 1: This row is above the headings" in refusal_of(folder("openings", f"{row}\n{DOORS}"))


@pytest.mark.parametrize(
    "title",
    [
        "Door schedule,,,Rev 2",
        "Job no.,,1234",
        "Date:,,2026-01-02,3",
        "Sheet A5",
        "Sheet,,1 of 2,2",
        "# D9,,80 in",
    ],
)
def test_a_title_is_skipped(folder, title):
    assert len(rows(folder("openings", f"{title}\n{DOORS}"), "openings")) == 1


@pytest.mark.parametrize(
    "more",
    [
        'D2,W1,80 in,5 in,"\nD3,W1,80 in,1 in,"\n',
        'D2,",",1 in\n',
        'D2, W1, 80 in, 5 in, " (left hand)\nD3, W1, 80 in, 1 in, trim 4"\n',
        'D2,W1,",5 in\nD3,W1,80",1 in\n',
        'D2,W1,80 in,5 in,"see A-2\nD3,W1,80 in,1"\n',
    ],
)
def test_a_lone_quote_that_would_swallow_cells_is_refused(folder, more):
    assert "Row 3 has a quote mark" in refusal_of(folder("openings", DOORS + more))


def test_a_note_of_several_lines_is_read(folder):
    note = "Oak, stained\nHinges,lock,stop,sill,sweep"
    assert rows(folder("openings", f'{DOORS}D2,W1,80 in,5 in,"{note}"\n'), "openings")[1]["notes"] == note


@pytest.mark.parametrize("mark", ['"', "〃", "Ditto"])
def test_a_ditto_mark_is_not_taken_for_a_value(mark):
    book = workbook(Abutments=[["ID", "Kind", "Notes"], ["a", "chimney", "Stone"], ["b", mark, mark]])
    ((cell, message),) = faults(book)
    assert (cell, "ditto" in message) == ("Abutments!B3", True)


@pytest.mark.parametrize(
    "row",
    [
        *(
            "SECOND FLOOR",
            "Upper level",
            "Level 2",
            "Interior walls",
            "GARAGE",
            "Garage",
            "Notes:",
            "Total,18",
        ),
        *(
            "* To top of plate",
            "1. Verify in field",
            "(a) See A-2",
            "all heights are to the plate",
            "See sheet.",
        ),
    ],
)
def test_a_subheading_a_footnote_or_a_total_is_refused_until_it_is_marked(write, row):
    message = refusal_of(write(f"{WALLS}{row}\nW2,9\n", "walls.csv").parent)
    assert "walls.csv!A3" in message
    assert "looks like a subheading" in message
    marked = write(f"{WALLS}# {row.removeprefix('1. ')}\nW2,9\n", "walls.csv").parent
    assert [each["id"] for each in rows(marked, "walls")] == ["W1", "W2"]


@pytest.mark.parametrize("row", ["W2", "north wall", "loft", "#2", "# 2", "1.10", "A.", "Second floor,8"])
def test_an_element_with_only_its_id_is_kept(write, row):
    assert len(rows(write(f"{WALLS}{row}\n", "walls.csv").parent, "walls")) == 2


def test_a_row_that_another_names_is_an_element(write):
    write('ID,Wall\ns,"W1, Second floor"\n', "stairs.csv")
    assert len(rows(write(f"{WALLS}Second floor\n", "walls.csv").parent, "walls")) == 2


def test_a_marked_subheading_may_be_merged_across_its_row():
    book = workbook(Walls=[["ID", "Height"], ["# Main floor"], ["north", "9 ft"]])
    book["Walls"].merge_cells("A2:B2")
    assert said(book) == {"walls": [{"id": "north", "height": "9 ft"}]}


@pytest.mark.parametrize("wall", ["{id: Second floor}", "{id: '# north'}", "{id: b, exterior: ditto}"])
def test_convert_refuses_what_a_workbook_would_not_give_back(cli, write, tmp_path, wall):
    code, _, err = cli(
        "convert", write(f"walls: [{{id: a, height: 9 ft}}, {wall}]"), "-o", tmp_path / "a.xlsx"
    )
    assert (code, "walls[1]" in err) == (2, True)


@pytest.mark.parametrize("module", [assembly, schedules])
def test_the_limit_on_elements_is_exact(write, monkeypatch, module):
    monkeypatch.setattr(module, "MOST_ELEMENTS", 3)
    assert len(rows(write("Walls\nID\na\nb\nc\n", "walls.csv").parent, "walls")) == 3
    assert "elements" in refusal_of(write("ID\na\nb\nc\nd\n", "walls.csv").parent)


@pytest.mark.parametrize("typed", [6 / 8, 6 / 10, 6 / 4])
def test_a_door_size_that_excel_has_reduced_is_refused(typed):
    ((_, message),) = faults(workbook(Openings=[["ID", "Height (ft)"], ["D1", (typed, "# ?/?")]]))
    assert "fraction format" in message


def test_inches_in_a_fraction_format_are_read():
    book = workbook(Openings=[["ID", "Height (in)"], ["D1", (80.5, "# ?/?")]])
    assert said(book)["openings"][0]["height"] == "80 1/2 in"


def test_a_row_of_units_is_told_where_they_go(write):
    assert "row 2: Put each unit in its heading" in refusal_of(
        write("ID,Height\n,(ft)\nW1,9\n", "walls.csv").parent
    )


def test_a_hash_does_not_hide_a_row_of_facts():
    sheet = [
        ["# Status", "ID", "Span"],
        ["# check it", "B1", "32 ft"],
        ["# check it", "B2"],
        [None, "# B3", "9 ft"],
    ]
    assert [each["id"] for each in said(workbook(Beams=sheet))["beams"]] == ["B1", "B2", "# B3"]


def test_a_footnote_with_a_comma_is_no_element(write):
    assert "looks like a subheading" in refusal_of(
        write("ID,Notes\nW1,\n* Verify in field, by GC\n", "walls.csv").parent
    )


def test_a_word_in_brackets_may_name_another_column():
    (log,) = said(workbook(Logs=[["Mark", "Diameter (butt)", "Dia. (tip)"], ["r", "14 in", "12 in"]]))["logs"]
    assert log == {"id": "r", "butt_diameter": "14 in", "diameter": "12 in"}


def test_the_usual_headings_of_a_door_schedule_are_read():
    sheet = [["Mark", "Type", "R.O. Width", "U-Value"], ["D1", "door", "3-0", "0.30"]]
    assert list(said(workbook(Openings=sheet))["openings"][0]) == ["id", "kind", "width", "u_factor"]
