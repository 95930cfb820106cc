"""The House sheet, typical rows, included workbooks, and what a template shows."""

import csv
import datetime
import io
import shutil

import openpyxl
import pytest
import yaml

import timberlint
from helpers import ROOT
from timberlint.building.model import Building
from timberlint.inputs.content import read_content
from timberlint.inputs.converting import plain_data, write_building
from timberlint.inputs.text.reading import read_mapping
from timberlint.inputs.workbook.layout import sheets_of
from timberlint.inputs.workbook.template import common_to, house_labels
from timberlint.names import fold
from timberlint.packs.library import pack_ids
from workbooks import faults, refusal_of, said, saved, substance, workbook

EXAMPLES = ROOT / "examples"
SMALL = EXAMPLES / "small-cabin.yaml"
SYSTEM = EXAMPLES / "systems" / "milled-d8.yaml"
TYPICAL = "** Typical unless noted"


def facts(*rows):
    return [["Fact", "Value"], *map(list, rows)]


def written(data):
    return write_building(read_mapping(data, "house"), ".xlsx")


def through(data):
    return plain_data(read_content(written(data), "house.xlsx"))


def template(cli, tmp_path, *options):
    assert cli("init", tmp_path / "new.xlsx", *options).code == 0
    return openpyxl.load_workbook(tmp_path / "new.xlsx")


def shown(book):
    return [page.title for page in book if page.sheet_state == "visible"]


def is_hidden(cell):
    page = cell.parent
    folded = page.row_dimensions[cell.row].hidden or page.column_dimensions[cell.column_letter].hidden
    return folded or page.sheet_state != "visible"


def beside(page, label):
    return next(row[1] for row in page.rows if row[0].value == label)


def test_a_house_is_read_by_the_trades_labels_or_by_its_fields():
    rows = facts(
        ("Length (ft) *", 32),
        ("story heights, ft", "9, 8"),
        ("Roof: Gables", "log"),
        ("House: Roof: Snow load", "50 psf"),
        ("Ridge posts at *", "16 ft"),
        ("Purlins", "none"),
        ("Log system file", 'a.yaml, "Acme, Inc.xlsx"'),
    )
    roof = {"gables": "log", "snow_load": "50 psf", "ridge": {"posts": {"at": "16 ft"}}, "purlins": "none"}
    assert said(workbook(House=rows, Building=facts(("System", "Acme")))) == {
        "house": {"length": "32 ft", "stories": "9 ft, 8 ft", "roof": roof},
        "include": ["a.yaml", "Acme, Inc.xlsx"],
        "system": "Acme",
    }


def test_a_fact_on_both_sheets_is_refused():
    book = workbook(House=facts(("Width", "24 ft")), Building=facts(("House: Width", "20 ft")))
    assert faults(book) == [("Building!B2", "This is given in House!B2 too. Clear one.")]


def test_a_title_block_is_skipped_but_a_house_fact_above_the_headings_is_not():
    titles = [["Address", "1 Elm St"], ["House", "The Smiths"]]
    assert said(workbook(Building=titles + facts(("Energy", "none")))) == {"energy": "none"}
    assert faults(workbook(House=[["Roof pitch", "6:12"], *facts()]))[0][0] == "House row 1"


def test_each_label_names_its_own_field_and_each_field_of_the_house_has_one():
    sheet = sheets_of(Building)[()]
    assert [
        keys for keys, label in house_labels().items() if sheet.by_heading[fold(label)].keys != keys
    ] == []
    assert {keys for keys in sheet.columns if keys[0] == "house"} - house_labels().keys() == {
        ("house", "roof")
    }


@pytest.mark.parametrize("standard", pack_ids())
def test_what_a_standard_commonly_needs_is_in_its_template(cli, tmp_path, standard):
    book, sheets = template(cli, tmp_path, "--standard", standard), sheets_of(Building)
    for keys, fields in common_to([standard]).items():
        pages = [book[sheets[keys].name]] if keys else [book["House"], book["Building"]]
        cells = [cell for page in pages for cell in (page[3] if keys else page["A"]) if not is_hidden(cell)]
        names = (cell.value for cell in cells if cell.value)
        found = {
            it.keys: name.endswith("*") for name in names if (it := sheets[keys].by_heading.get(fold(name)))
        }
        assert found.items() >= fields.items()
    assert [each.id for each in timberlint.check(tmp_path / "new.xlsx").standards] == [standard]


@pytest.mark.parametrize("mark", [TYPICAL, "*typical unless noted otherwise", "† TYP U.N.O."])
def test_a_typical_row_is_no_element_wherever_it_stands(mark):
    data = said(workbook(Stairs=[["ID", "Adjustment (in)"], ["S1"], [mark, 2], ["S2", 3]]))
    assert data == {
        "stairs": [{"id": "S1"}, {"id": "S2", "adjustment": "3 in"}],
        "typical": {"stairs": {"adjustment": "2 in"}},
    }


@pytest.mark.parametrize("name", ["Typical", "TYP", "Typical unless noted", "(typical)", "*TYP"])
def test_an_element_may_be_called_typical(name):
    data = said(workbook(Stairs=[["ID", "Adjustment"], [name, "2 in"]]))
    assert data == {"stairs": [{"id": name, "adjustment": "2 in"}]}


def test_a_row_that_another_names_is_an_element_even_with_the_typical_mark():
    book = workbook(Walls=[["ID", "Height"], [TYPICAL, "9 ft"]], Stairs=[["ID", "Wall"], ["S1", TYPICAL]])
    assert said(book)["walls"] == [{"id": TYPICAL, "height": "9 ft"}]


def test_a_typical_row_leaves_a_list_unknown_or_none():
    book = workbook(Posts=[["ID", "Fire"], [TYPICAL, "none"]], Stairs=[["ID"], [TYPICAL], ["none"]])
    assert said(book) == {"stairs": "none", "typical": {"posts": {"fire": "none"}}}


def test_two_typical_rows_are_refused():
    ((cell, message),) = faults(workbook(Stairs=[["ID", "Adjustment"], [TYPICAL], [TYPICAL, "3 in"]]))
    assert (cell, "Stairs!A2" in message) == ("Stairs!A3", True)


def test_a_fault_in_a_typical_row_names_its_cell(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(saved(workbook(Stairs=[["ID", "Adjustment"], [TYPICAL, 2], ["S1"]])))
    assert "Stairs!B2: typical.stairs.adjustment: '2' needs a unit" in refusal_of(tmp_path / "a.xlsx")


def test_every_new_key_comes_back_from_a_workbook():
    data = {
        "include": ["a.yaml", "b, c.xlsx"],
        "system": "Acme",
        "site": {"postal_code": "05401"},
        "house": {"stories": "9 ft, 8 ft", "roof": {"pitch": "12:12", "ridge": {}, "purlins": "none"}},
        "walls": [{"id": "porch", "roof_strip": {"width": "4 ft", "slope": "6/12", "trusses": "none"}}],
        "openings": [{"id": "D1", "size": "3-0 x 6-8", "frame_allowance": {"width": "2 in"}}],
        "fasteners": [{"id": "lags", "wall": "all"}],
        "stairs": [{"id": "S1", "stories": "1-2"}],
        "typical": {
            "beams": {"point_loads": "none", "fire": {"required_rating": "1 hr"}, "local": {"a": "b"}}
        },
    }
    assert through(data) == data


def test_a_list_of_stories_and_a_bare_yes_are_written_as_text():
    data = through({"house": {"loft": True}, "stairs": [{"id": "S1", "stories": [1, 2]}]})
    assert data == {"house": {"loft": {}}, "stairs": [{"id": "S1", "stories": "1, 2"}]}


@pytest.mark.parametrize(
    "data",
    [
        {"typical": {"doors": {"size": "3068"}}},
        {"typical": {"walls": {"id": "a"}}},
        {"typical": {"walls": [{"height": "9 ft"}]}},
        {"typical": {"walls": {"colour": "red"}}},
        {"typical": {"beams": {"point_loads": [{"dead": "9 lb"}]}}},
        {"walls": [{"id": TYPICAL}], "stairs": [{"id": "S1", "wall": TYPICAL}]},
    ],
)
def test_what_a_typical_row_cannot_hold_is_refused(data):
    with pytest.raises(timberlint.InputError, match="A workbook cannot hold this"):
        written(data)


def test_a_cabin_and_its_log_system_give_the_same_findings_as_workbooks_and_as_schedules(cli, tmp_path):
    cli("convert", SYSTEM, "-o", tmp_path / "d8.xlsx")
    cabin = yaml.safe_load(SMALL.read_text(encoding="utf-8")) | {"include": "d8.xlsx"}
    (tmp_path / "cabin.xlsx").write_bytes(written(cabin))
    folder = tmp_path / "schedules"
    folder.mkdir()
    shutil.copy(tmp_path / "d8.xlsx", folder)
    for page in openpyxl.load_workbook(tmp_path / "cabin.xlsx"):
        with (folder / f"{page.title}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(page.values)
    assert substance(tmp_path / "cabin.xlsx") == substance(folder) == substance(SMALL)
    findings = timberlint.check(tmp_path / "cabin.xlsx").findings
    gap = next(each.location for each in findings if each.location.path == "typical.stairs.adjustment")
    sheet, cell = gap.cell.split("!")
    page = openpyxl.load_workbook(tmp_path / gap.file)[sheet]
    assert (page[f"A{cell[1:]}"].value, page[f"{cell[0]}3"].value) == (TYPICAL, "Adjustment *")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_house_alone_is_a_folder_of_schedules(tmp_path, encoding):
    (tmp_path / "cabin-House.csv").write_text("Value;Fact\n24 ft;Width", encoding=encoding)
    assert substance(tmp_path) == substance({"house": {"width": "24 ft"}})


def test_a_packs_own_list_keeps_the_name_house(cli, tmp_path):
    pack = tmp_path / "pack"
    shutil.copytree(ROOT / "tests" / "frozen" / "pack-with-list", pack)
    for file in pack.glob("*.yaml"):
        file.write_text(file.read_text(encoding="utf-8").replace("title: Stoves", "title: Houses"), "utf-8")
    book = template(cli, tmp_path, "--rules", pack)
    book["Houses"]["A5"], beside(book["Building"], "House: Width *").value = "den", "24 ft"
    book.save(tmp_path / "new.xlsx")
    cli("convert", tmp_path / "new.xlsx", "-o", tmp_path / "a.yaml", "--rules", pack)
    data = yaml.safe_load((tmp_path / "a.yaml").read_text(encoding="utf-8"))
    assert (book.active.title, data) == ("Building", {"house": {"width": "24 ft"}, "stoves": [{"id": "den"}]})


def test_a_report_named_house_does_not_make_its_folder_a_building(cli, write, tmp_path):
    building = write("walls: [{id: north}]")
    cli("check", building, "-o", tmp_path / "house.csv")
    assert cli("check", tmp_path).code == 3


def test_a_converted_building_finds_its_log_system_from_another_folder(cli, write, tmp_path):
    write("system: Acme", "maker/acme.yaml")
    cli("convert", write("include: [../maker/acme.yaml]", "jobs/a.yaml"), "-o", tmp_path / "a.yaml")
    assert yaml.safe_load((tmp_path / "a.yaml").read_text()) == {"include": ["maker/acme.yaml"]}


@pytest.mark.parametrize("command", ["check", "convert"])
@pytest.mark.parametrize("name", ["maker/acme.json", "maker/lags.xlsx"])
def test_an_included_file_is_never_replaced(cli, write, tmp_path, command, name):
    write('{"include": "lags.xlsx"}', "maker/acme.json")
    (tmp_path / "maker" / "lags.xlsx").write_bytes(written({"dowels": "none"}))
    before = (tmp_path / name).read_bytes()
    outcome = cli(command, write("include: [missing.yaml, maker/acme.json]"), "-o", tmp_path / name)
    assert (outcome.code, "would replace" in outcome.err, (tmp_path / name).read_bytes()) == (2, True, before)


def test_the_template_opens_at_the_house_and_hides_other_standards_sheets(cli, tmp_path):
    book = template(cli, tmp_path)
    assert (book.active.title, shown(book)[0]) == ("House", "House")
    assert {"Openings", "How to"} <= set(shown(book))
    assert {"Diaphragms", "Framing levels", "Beam point loads"} <= set(book.sheetnames) - set(shown(book))


def test_a_standard_that_needs_no_house_opens_at_the_building(cli, tmp_path):
    book = template(cli, tmp_path, "--standard", "wwpa-tn10")
    assert (book.active.title, {"House", "Logs"} & set(shown(book))) == ("Building", set())


def test_an_unknown_standard_starts_nothing(cli, tmp_path):
    assert (cli("init", tmp_path / "a.xlsx", "--standard", "icc500").code, list(tmp_path.iterdir())) == (
        2,
        [],
    )


def test_what_is_out_of_sight_is_grouped_and_is_read(cli, tmp_path):
    book = template(cli, tmp_path)
    rafters = beside(book["House"], "Rafter spacing")
    sill = next(cell for cell in book["Openings"][3] if cell.value == "Sill height").offset(1)
    rafters.value, sill.value, book["Diaphragms"]["A5"] = "2 ft", "3 ft", "none"
    assert [is_hidden(rafters), is_hidden(sill)] == [True, True]
    assert book["House"].row_dimensions[rafters.row].outlineLevel == 1
    assert book["Openings"].column_dimensions[sill.column_letter].outlineLevel == 1
    assert said(book) == {
        "house": {"roof": {"rafters": {"spacing": "2 ft"}}},
        "typical": {"openings": {"sill_height": "3 ft"}},
        "diaphragms": "none",
    }


@pytest.mark.parametrize("example", [*sorted(EXAMPLES.glob("*.yaml")), SYSTEM], ids=lambda path: path.stem)
def test_a_converted_workbook_hides_no_value(example):
    data = yaml.safe_load(example.read_text(encoding="utf-8"))
    book = openpyxl.load_workbook(io.BytesIO(written(data | {"standards": "uaf-poles"})))
    book.remove(book["Choices"])
    values = [
        cell
        for page in book
        for row in page.iter_rows(min_row=4)
        for cell in (row[1:2] if page["A3"].value == "Fact" else row)
        if cell.value not in (None, TYPICAL)
    ]
    assert (len(values) > 20, list(filter(is_hidden, values))) == (True, [])


def test_the_cells_that_excel_would_change_are_text(cli, tmp_path):
    book = template(cli, tmp_path)
    cells = [beside(book["House"], label) for label in ("Roof pitch *", "ZIP code *", "Story heights *")]
    formats = {cell.number_format for cell in cells}
    for sheet, heading in (("Openings", "Size *"), ("Stairs", "Stories *")):
        cell = next(cell for cell in book[sheet][3] if cell.value == heading)
        formats |= {
            cell.offset(1).number_format,
            book[sheet].column_dimensions[cell.column_letter].number_format,
        }
    assert formats == {"@"}


@pytest.mark.parametrize(
    ("sheet", "heading", "cell"),
    [
        ("House", "Roof pitch", (datetime.time(12, 12), "h:mm")),
        ("House", "Roof pitch", (datetime.date(2026, 6, 12), "d-mmm")),
        ("House", "Roof pitch", (732 / 1440, "General")),
        ("House", "Roof pitch", "12:12:00 PM"),
        ("House", "Roof pitch", "12-Jun"),
        ("House", "Story heights (ft-in)", "6-Aug"),
        ("Openings", "Size", (datetime.date(2000, 3, 1), "mmm-yy")),
        ("Openings", "Size", "Mar-00"),
        ("Stairs", "Stories", (datetime.date(2026, 1, 2), "d-mmm")),
        ("Stairs", "Stories", "2-Jan"),
        ("Stairs", "Stories", "1/2/2026"),
    ],
)
def test_what_excel_has_changed_is_refused_at_its_cell(tmp_path, sheet, heading, cell):
    rows = facts((heading, cell)) if sheet == "House" else [["ID", heading], ["A1", cell]]
    (tmp_path / "a.xlsx").write_bytes(saved(workbook(**{sheet: rows})))
    message = refusal_of(tmp_path / "a.xlsx")
    assert (f"{sheet}!B2" in message, "as Text" in message) == (True, True)


@pytest.mark.parametrize("cell", [5401, (5401, "00000"), (54011234, "00000\\-0000")])
def test_a_zip_code_that_has_lost_its_zero_is_doubted(cell):
    site = said(workbook(House=facts(("ZIP code", cell))))["site"]
    (doubt,) = (each for each in timberlint.check({"site": site}).questions if each.is_doubt)
    assert doubt.location.path == "site.postal_code"


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
def test_a_starter_states_no_figure_and_asks_for_the_house(cli, tmp_path, suffix):
    cli("init", tmp_path / f"new{suffix}")
    report = timberlint.check(tmp_path / f"new{suffix}")
    asked = {each.location.path for each in report.questions}
    assert report.counts.keys() == {"needs_info"}
    assert asked >= {"house.length", "house.width", "house.log", "house.stories", "openings"}
    assert [it for each in report.elements for it in each.facts if isinstance(it.value, float)] == []


def test_a_yaml_starter_for_another_standard_has_its_lists_and_no_house(cli, tmp_path):
    cli("init", tmp_path / "new.yaml", "--standard", "wwpa-tn10")
    data = yaml.safe_load((tmp_path / "new.yaml").read_text(encoding="utf-8"))
    assert (data["standards"], "house" in data, "framing_levels" in data) == (["wwpa-tn10"], False, True)
    assert cli("check", tmp_path / "new.yaml").code == 3
