"""The findings, written into a copy of the building's workbook."""

import hashlib
import shutil
import subprocess

import openpyxl
import pytest
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font, PatternFill

import timberlint
from helpers import CABIN, FAULTY, ROOT, TESTS, skip_unless_required
from workbooks import edited, saved, substance, workbook

SMALL = ROOT / "examples" / "small-cabin.yaml"
SUMMARY, STATUS, FINDINGS = "# timberlint result", "# timberlint status", "# timberlint findings"
# A kerf may be half as deep as its log is high.
LOGS = [["ID", "Shape", "Stack height", "Kerf: Depth", "Species"], ["r8", "d-log", "8 in", "5 in"]]


@pytest.fixture
def run(cli, tmp_path):
    """Checks a file or a workbook into a copy, and gives the outcome and the copy."""

    def check(source, *options, name="result.xlsx"):
        if not hasattr(source, "exists"):
            (tmp_path / "own.xlsx").write_bytes(source if isinstance(source, bytes) else saved(source))
            source = tmp_path / "own.xlsx"
        outcome = cli("check", source, "--output", tmp_path / name, *options)
        assert outcome.code != 2, outcome.err
        return outcome, openpyxl.load_workbook(tmp_path / name)

    return check


def results(page, row):
    headings = {cell.value: cell.column for each in page.iter_rows(max_row=5) for cell in each}
    return tuple(page.cell(row, headings[name]).value for name in (STATUS, FINDINGS))


def marked(page):
    rules = (each for each in page.conditional_formatting if "timberlint" in each.rules[0].formula[0])
    return {cell for each in rules for cell in str(each.sqref).split()}


def text_of(page):
    return "\n".join(str(value) for row in page.values for value in row if value)


def row_of(page, first):
    return next(cell.row for cell in page["A"] if cell.value == first)


def test_a_failure_and_a_question_stand_beside_their_row_and_mark_their_cells(run):
    outcome, book = run(workbook(Logs=LOGS))
    status, text = results(book["Logs"], 2)
    assert (outcome.code, status, marked(book["Logs"])) == (1, "FAIL", {"D2", "E2"})
    assert "302.2.4.3" in text.splitlines()[0]
    assert text.splitlines()[0].endswith("[D2]")


def test_the_summary_opens_first_with_the_verdict_hash_caution_and_what_has_no_cell(run, tmp_path):
    _, book = run(workbook(Logs=LOGS))
    text, report = text_of(book.active), timberlint.check(tmp_path / "own.xlsx")
    assert (book.sheetnames[0], book.active.title, book.active["A2"].value) == (SUMMARY, SUMMARY, "FAIL")
    assert hashlib.sha256((tmp_path / "own.xlsx").read_bytes()).hexdigest() in text
    assert report.standards[0].caution in text
    assert [each.text for each in report.questions if each.text not in text] == []
    assert "'Logs'!D2" in [cell.hyperlink.location for cell in book.active["E"] if cell.hyperlink]


def test_a_corrected_copy_loses_its_old_results(run, tmp_path):
    _, book = run(workbook(Logs=[*LOGS, ["r9", "d-log", "8 in", "6 in"]]))
    book["Logs"]["D2"] = "3 in"
    for cell in book["Logs"][3][:5]:
        cell.value = None
    outcome, again = run(book, name="again.xlsx")
    page = again["Logs"]
    assert (outcome.code, again.sheetnames.count(SUMMARY), len(again.sheetnames)) == (3, 1, 3)
    assert [cell.value for cell in page[1]] == [*LOGS[0], STATUS, FINDINGS]
    assert (results(page, 2)[0], results(page, 3), marked(page)) == ("NEEDS INFO", (None, None), {"E2"})


@pytest.mark.parametrize(
    ("source", "code"), [(CABIN, 0), (FAULTY, 1), (TESTS / "frozen" / "building.xlsx", 1)], ids=range(3)
)
def test_the_copy_gives_the_same_findings_and_the_exit_code_is_that_of_any_check(run, tmp_path, source, code):
    before = source.read_bytes()
    outcome, book = run(source)
    assert (outcome.code, outcome.err, source.read_bytes()) == (code, "", before)
    assert substance(tmp_path / "result.xlsx") == substance(source)
    for finding in timberlint.check(tmp_path / "result.xlsx").findings:
        if finding.status == "fail":
            sheet, cell = finding.location.cell.split("!")
            assert (cell in marked(book[sheet]), results(book[sheet], book[sheet][cell].row)[0]) == (
                True,
                "FAIL",
            )


def test_a_made_elements_failure_is_beside_the_house_and_an_included_fact_is_named(run, write, tmp_path):
    shutil.copytree(SMALL.parent / "systems", tmp_path / "job" / "systems")
    text = SMALL.read_text(encoding="utf-8").replace("ridge: {log: round12", "ridge: {log: round10")
    text = text.replace("50 psf", "150 psf").replace(
        "stair, stories: 1", "stair, involved_height: 90 ft, wall: front"
    )
    _, book = run(write(text, "job/cabin.yaml"))
    ridge = results(book["House"], row_of(book["House"], "Ridge log *"))
    stair = results(book["Stairs"], row_of(book["Stairs"], "stair"))
    assert (ridge[0], "FAIL, ridge" in ridge[1]) == ("FAIL", True)
    assert (stair[0], "of systems/milled-d8.yaml" in stair[1]) == ("FAIL", True)
    assert "typical.stairs.adjustment, line" in text_of(book[SUMMARY])
    assert substance(tmp_path / "result.xlsx") == substance(tmp_path / "job" / "cabin.yaml")


def test_a_copy_in_another_folder_still_finds_its_log_system(run, write, tmp_path):
    write("dowels: none", "job/acme.yaml")
    source = tmp_path / "job" / "a.xlsx"
    source.write_bytes(saved(workbook(House=[["Fact", "Value"], ["Log system file", "acme.yaml"]])))
    _, book = run(source)
    assert (book["House"]["B2"].value, "House!B2 now says" in text_of(book[SUMMARY])) == (
        "job/acme.yaml",
        True,
    )
    assert substance(tmp_path / "result.xlsx") == substance(source)


def test_an_empty_template_is_asked_at_its_empty_cells(cli, run, tmp_path):
    cli("init", tmp_path / "new.xlsx")
    outcome, book = run(tmp_path / "new.xlsx")
    fire = next(cell for cell in book["Walls"][3] if cell.value == "Fire *")
    assert outcome.code == 3
    assert f"B{row_of(book['House'], 'Length *')}" in marked(book["House"])
    assert (marked(book["Stairs"]), marked(book["Walls"])) == ({"A5"}, {f"{fire.column_letter}4"})


def test_a_hidden_cell_that_needs_attention_is_shown_and_its_neighbours_are_not(run):
    book = workbook(Logs=LOGS)
    book["Logs"].column_dimensions.group("B", "D", hidden=True)
    book["Logs"].column_dimensions.group("F", "XFD", hidden=True)
    book["Logs"].row_dimensions[2].hidden, book["Logs"].sheet_state = True, "hidden"
    page = run(book)[1]["Logs"]
    runs = [(each.min, each.max, each.hidden) for each in page.column_dimensions.values()]
    assert [each[:2] for each in runs if each[2]] == [(2, 3), (8, 16384)]
    assert (page.sheet_state, page.row_dimensions[2].hidden) == ("visible", False)


def test_own_formatting_sheets_formulas_and_their_values_are_kept(run, tmp_path):
    logs = [[*LOGS[0], "Count", "Notes"], [*LOGS[1], None, "=1+1", '="a<"&"b"'], ["# Upper"]]
    book = workbook(
        Logs=[*logs, logs[0]], Walls=[["ID", "Roof load (plf)"], ["w", "=2-2"]], **{"# Cost": [["=3*4"]]}
    )
    book.calculation.fullCalcOnLoad = False
    book["Logs"]["D2"].fill, book["Logs"]["D2"].font = PatternFill("solid", "FF00FFFF"), Font(italic=True)
    book["Logs"].conditional_formatting.add("F2", CellIsRule("greaterThan", ["1"], font=Font(bold=True)))
    values = {b"1+1": b"2", b"2-2": b"0", b"3*4": b"12", b'"a&lt;"&amp;"b"': b"a&lt;b"}
    empty = b"<v></v>" if openpyxl.LXML else b"<v />"
    changes = [(b"%s</f>%s" % (it, empty), b"%s</f><v>%s</v>" % (it, value)) for it, value in values.items()]
    outcome, copy = run(edited(saved(book), *changes, (b'<c r="G2">', b'<c r="G2" t="str">')))
    page, shown = copy["Logs"], openpyxl.load_workbook(tmp_path / "result.xlsx", data_only=True)
    assert (outcome.err, page["F2"].value, copy["# Cost"]["A1"].value) == ("", "=1+1", "=3*4")
    assert (shown["Logs"]["G2"].value, shown["# Cost"]["A1"].value) == ("a<b", 12)
    assert (page["D2"].fill.fgColor.rgb, page["D2"].font.italic) == ("FF00FFFF", True)
    assert "F2" in [str(each.sqref) for each in page.conditional_formatting]
    assert substance(tmp_path / "result.xlsx") == substance(tmp_path / "own.xlsx")


def test_a_workbook_that_cannot_be_copied_is_laid_out_afresh_with_a_warning(run, tmp_path):
    main = b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    strict = edited(saved(workbook(Logs=LOGS)), (main, b"http://purl.oclc.org/ooxml/spreadsheetml/main"))
    outcome, book = run(strict)
    assert (outcome.code, "afresh" in outcome.err, "afresh" in text_of(book[SUMMARY])) == (1, True, True)
    assert substance(tmp_path / "result.xlsx") == substance(tmp_path / "own.xlsx")


def test_a_picture_that_may_be_lost_is_told_of(run):
    _, book = run(edited(saved(workbook(Logs=LOGS)), added={"xl/media/image1.emf": b"logo"}))
    assert "Pictures" in text_of(book[SUMMARY])


def test_users_text_is_never_a_formula(run, write):
    _, book = run(write("project: {name: '=1+1'}\nwalls: [{id: '=2+2'}, {id: '#N/A'}]"))
    cells = [cell for page in book for row in page.rows for cell in row if cell.value]
    assert {"=1+1", "=2+2"} <= {cell.value for cell in book[SUMMARY]["B"]} | {book["Walls"]["A5"].value}
    assert {cell.data_type for cell in cells} == {"s"}


def test_schedules_and_a_partial_check(run, write):
    _, book = run(
        write("ID,Shape,Stack height,Kerf: Depth\nr8,d-log,8 in,5 in", "job/logs.csv").parent,
        "--select",
        "302.2.4",
    )
    assert (book[SUMMARY]["A2"].value, results(book["Logs"], 5)[0]) == ("FAIL, PARTIAL", "FAIL")


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        ((CABIN, FAULTY), "one building"),
        ((ROOT / "examples" / "model" / "cabin.ifc",), "`import`"),
        ((ROOT / "examples" / "missing.yaml",), "missing.yaml"),
    ],
)
def test_what_cannot_be_written_is_refused_and_leaves_no_file(cli, tmp_path, arguments, why):
    outcome = cli("check", *arguments, "-o", tmp_path / "result.xlsx")
    assert (outcome.code, why in outcome.err, list(tmp_path.iterdir())) == (2, True, [])


def test_the_input_is_never_replaced_and_the_copy_needs_a_name(cli, tmp_path):
    (file := tmp_path / "own.xlsx").write_bytes(content := saved(workbook(Logs=LOGS)))
    codes = [cli("check", file, *options).code for options in (("-o", file), ("--format", "xlsx"))]
    assert (codes, file.read_bytes()) == ([2, 2], content)


def test_a_copy_saved_by_libreoffice_is_checked_again_the_same(run, tmp_path):
    if not shutil.which("soffice"):
        skip_unless_required("LibreOffice is not on PATH.")
    _, first = run(FAULTY)
    command = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    command += ["--convert-to", "xlsx", "--outdir", "again", "result.xlsx"]
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    outcome, second = run(tmp_path / "again" / "result.xlsx", name="second.xlsx")
    assert (outcome.err, substance(tmp_path / "second.xlsx")) == ("", substance(FAULTY))
    assert list(second["Logs"].values) == list(first["Logs"].values)
    counts = [
        sum(len(each.rules) for each in book["Logs"].conditional_formatting) for book in (first, second)
    ]
    assert (counts, marked(second["Logs"])) == ([1, 1], marked(first["Logs"]))
