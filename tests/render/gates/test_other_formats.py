"""Markdown, CSV, SI units, and templates of the user's own."""

import csv
import io
import json
import re

import pytest

import timberlint
from awkward_house import awkward_house
from helpers import FAULTY
from timberlint.render.documents.drawings import drawings
from timberlint.render.documents.notation import runs
from timberlint.render.figures import Figures, percent_used
from timberlint.render.formats import FORMATS
from timberlint.render.style import Style


@pytest.fixture(scope="module")
def awkward():
    return timberlint.check(awkward_house())


def output(name, report, **style):
    return FORMATS[name].whole(report, Style(**style)).decode()


def test_csv_has_a_mark_for_excel_and_a_row_for_each_finding(faulty):
    text = output("csv", faulty)
    rows = list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))
    assert text.startswith("\ufefffile,")
    assert [row["status"] for row in rows] == [each.status for each in faulty.findings]


def test_no_csv_cell_is_a_formula(awkward):
    cells = {cell for row in csv.reader(io.StringIO(output("csv", awkward))) for cell in row}
    assert {"'=cmd|' /C calc'!A0", "'-unsized", "'+unplaced"} <= cells
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


def test_markdown_keeps_names_as_text_and_fits_a_comment(awkward):
    text = output("markdown", awkward, list_all=True)
    assert "&lt;img" in text
    assert not any(each in text for each in ("<img", "@team", "[a](b)", " *b*"))
    assert {len(re.findall(r"(?<!\\)\|", row)) for row in text.splitlines() if row.startswith("|")} == {7}
    assert len(text) < 65_536
    assert "more are left out" in text


@pytest.mark.parametrize(
    ("name", "start"), [("r.HTML", b"<!doctype"), ("r.pdf", b"%PDF"), ("r.md", b"## FAIL"), ("r.json", b"{")]
)
def test_the_format_follows_the_suffix(cli, tmp_path, name, start):
    assert cli("check", FAULTY, "--select", "302.2.4.3", "--output", tmp_path / name).code == 1
    assert (tmp_path / name).read_bytes().lstrip().startswith(start)


@pytest.mark.parametrize("name", ["text", "html", "markdown", "csv"])
def test_si_reaches_every_format(name):
    text = output(name, timberlint.check(FAULTY, units="si", select=["302.2.4.3", "304.3.1"]))
    assert "114.3" in text
    assert "4 1/2 in" not in text


def test_a_beam_is_drawn_to_scale_with_its_offending_cut_dimensioned(faulty):
    (joist,) = (each for each in drawings(Figures(faulty)) if each["elements"] == ["joist-2"])
    notch = re.search(r'd="M([\d.]+) ([\d.]+)L([\d.]+) [^"]*" fill="#fff" stroke="#b3141c"', joist["svg"])
    left, top, right = map(float, notch.groups())
    # The 162 in span is drawn from 30 to 600, and the notch is 3 in long at its middle.
    assert ((left + right) / 2, right - left) == pytest.approx((315, 570 * 3 / 162), abs=0.2)
    assert top == 46
    assert "FAILS. top notch, length 3 in" in joist["svg"]


def test_what_has_no_position_is_not_placed(awkward):
    by_element = {each["elements"][0]: each for each in drawings(Figures(awkward))}
    assert "SCHEMATIC" in by_element["-unsized"]["svg"]
    (crowded,) = (
        each for each in by_element.values() if any(row["name"] == "+unplaced" for row in each["key"])
    )
    assert "position not stated" in crowded["key"][-1]["text"]
    assert "not drawn" in crowded["caption"]


def test_a_share_just_over_the_limit_never_shows_as_100(faulty):
    shares = [
        percent_used(faulty.findings[0].model_copy(update={"ratio": each})) for each in (0.57, 1.0, 1.0001)
    ]
    assert shares == ["57%", "100%", "101%"]


def test_symbols_are_lowered_and_names_are_not():
    assert runs("MC_D + dead_load[my_id]^2") == (
        ("MC", ""),
        ("D", "sub"),
        (" + dead_load[my_id]", ""),
        ("2", "sup"),
    )


def test_a_users_template_replaces_the_built_in_one(cli, write):
    folder = write("{{ report.verdict }}!", "mine/report.txt.jinja").parent
    assert cli("check", FAULTY, "--templates", folder) == (1, "fail!", "")


@pytest.mark.parametrize(
    ("name", "text", "format_", "complaint"),
    [
        ("report.txt.jinja", "\n{{ verdikt }}", "text", "report.txt.jinja:2: The template is faulty"),
        ("report.txt.jinja", "{% if %}", "text", "report.txt.jinja:1: The template is faulty"),
        ("reprot.txt.jinja", "", "text", "Did you mean 'report.txt.jinja'"),
        ("report.typ", "#nonsense", "pdf", "report.typ: The template is faulty"),
    ],
)
def test_a_faulty_template_is_named(cli, write, name, text, format_, complaint):
    folder = write(text, f"mine/{name}").parent
    code, _, err = cli("check", FAULTY, "--select", "303.2.1", "--templates", folder, "--format", format_)
    assert code == 2
    assert complaint in err


@pytest.mark.parametrize(
    ("format_", "layout"), [("json", {"indent": 1}), ("jsonl", {"separators": (",", ":")})]
)
def test_the_json_report_is_what_the_standard_library_would_write(format_, layout, faulty):
    name = 'Caf\xe9 \u2264 \U0001f332 \\xe9 \x7f "steps": [] "steps":[]'
    awkward = timberlint.check({"project": {"name": name}, "walls": [{"id": name, "height": "9 ft"}]})
    assert awkward.project.name == name
    assert {bool(each.steps) for each in awkward.findings} == {True, False}
    for report in (awkward, faulty, faulty.model_copy(update={"findings": ()})):
        assert (
            FORMATS[format_].whole(report, Style()).decode() == json.dumps(report.to_dict(), **layout) + "\n"
        )
