"""A workbook says what its cells show, however it was saved."""

import io
import shutil
import subprocess
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import FAULTY, skip_unless_required
from timberlint.inputs.content import read_content
from timberlint.inputs.converting import plain_data, write_building
from timberlint.inputs.text.reading import read_mapping
from timberlint.inputs.workbook.grid import DATE_ADVICE
from timberlint.inputs.workbook.number_formats import ShownFraction
from timberlint.inputs.workbook.writing import write_workbook
from timberlint.inputs.workbook.xlsx_reader import read_grids
from timberlint.problems import InputError
from workbooks import edited, saved, workbook, zipped

SHOWN = [
    (("7 1/2", '@" in"'), "7 1/2 in"),
    (("8", '0;-0;0;@" in"'), "8 in"),
    (("8", '0" ft";@" in"'), "8 in"),
    (("8", r"@\ \i\n"), "8 in"),
    (("8'-6", r"@\""), "8'-6 \""),
    ((8, '@" in"'), "8 in"),
    (("8", '0" in"'), "8"),
    (("8", '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)'), "8"),
    (("9 ft", '@" in"'), "9 ft"),
    (("Height", '@" in"'), "Height"),
    (("none", '@" in"'), "none"),
    ((2500, '0"#"'), "2500 #"),
    ((2500, r"#,##0\#"), "2500 #"),
    ((350, '0" #/ft"'), "350 #/ft"),
    (("350", '@" #/ft"'), "350 #/ft"),
    ((3, '0" in; typ."'), "3 in; typ"),
    ((1200, "0.00E+00"), "1200"),
    ((9, 'General" ft"'), "9 ft"),
    ((0.75, "?/8"), "6/8"),
    ((0.75, "# ?/8"), "6/8"),
    ((0.75, "# ?/?"), "3/4"),
    ((1.5, "?/4"), "6/4"),
    ((7.5, "# ?/?"), "7 1/2"),
    ((7.5, "?/8"), "7 4/8"),
    ((-7.5, "# ?/?"), "-7 1/2"),
    ((7.5, '# ??/??" in"'), "7 1/2 in"),
    ((1 / 3, "# ?/?"), "1/3"),
    ((0.3125, "# ??/??"), "5/16"),
    ((0.3125, "# ?/?"), "0.3125"),
    ((0.7, "?/8"), "0.7"),
    ((3, "# ?/?"), "3"),
    ((0, "# ?/?"), "0"),
]
TEXTS = ["a\x0bb", "_x0041_", "x005F_", "a_x005F_b", "_x0041\rb", "a\r\nb", "a\nb"]


def column(content):
    (grid,) = (each for each in read_grids(content, "a.xlsx") if each.name == "Walls")
    return [row[1] for row in grid.rows.values()]


def holding(*cells):
    return saved(workbook(Walls=[[cell] for cell in cells]))


def with_ids(texts):
    return write_workbook({("walls",): [{("id",): text} for text in texts]})


@pytest.mark.parametrize(("cell", "shown"), SHOWN)
def test_a_cell_says_what_its_format_shows(cell, shown):
    assert column(holding(cell)) == [shown]


def test_a_fraction_that_excel_may_have_reduced_is_marked():
    cells = column(holding((0.75, "# ?/?"), "3/4"))
    assert [isinstance(each, ShownFraction) for each in cells] == [True, False]


def test_text_whose_format_adds_to_the_figure_is_refused():
    assert "another figure" in column(holding(("6", '"8\'-"@')))[0]


def in_built_in_format(number):
    return column(edited(holding((0.75, "0.00")), (b'<xf numFmtId="2"', b'<xf numFmtId="%d"' % number)))[0]


@pytest.mark.parametrize("number", [*range(27, 37), *range(50, 59), *range(71, 82)])
def test_the_built_in_east_asian_and_thai_dates_are_dates(number):
    assert in_built_in_format(number) == DATE_ADVICE


def test_the_other_built_in_thai_formats_are_figures():
    assert list(map(in_built_in_format, (59, 62, 67, 69))) == ["0.75", "0.75", "75%", "3/4"]


@pytest.mark.parametrize("code", ['[$-411]ggge"年"', 'm"月"d"日"', "ว/ด/ปปปป", "bbbb", "[h]", "[Red][mm]:ss"])
def test_a_date_in_any_calendar_is_a_date(code):
    assert column(holding((46000, code))) == [DATE_ADVICE]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("a_x000B_b", "a\x0bb"),
        ("a_x000a_b", "a\nb"),
        ("a_x000D_\nb", "a\nb"),
        ("_x005F_x0008_", "_x0008_"),
        ("x005F_ _x12_", "x005F_ _x12_"),
        ("_xD83E__xDEB5_", "\U0001fab5"),
        ("9_x00A0_ft", "9 ft"),
    ],
)
@pytest.mark.parametrize(
    "cell",
    ['t="s"><v>0</v>', 't="inlineStr"><is><r><t>{}</t></r></is>', 't="str"><f>B1</f><v>{}</v>'],
    ids=["shared", "inline", "formula"],
)
def test_escapes_are_decoded_in_every_kind_of_string(written, meant, cell):
    main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    content = edited(
        holding(7),
        (b't="n"><v>7</v>', cell.format(written).encode()),
        (b"</Types>", f'<Override PartName="/xl/sharedStrings.xml" ContentType="{kind}"/></Types>'.encode()),
        added={
            "xl/sharedStrings.xml": f'<sst xmlns="{main}"><si><t>{written}</t><rPh><t>x</t></rPh></si></sst>'
        },
    )
    assert column(content) == [meant]


def test_text_that_needs_escapes_is_read_back_as_it_was_written():
    assert column(with_ids(TEXTS))[4:] == TEXTS


def test_text_too_long_for_a_cell_is_refused_and_not_cut():
    with pytest.raises(InputError, match="too long for the cell Walls!A5"):
        with_ids(["a" * 40_000])


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(
    st.lists(st.sampled_from(["C:", "..", "\n", "\t", "\x08", "\\", "ew", ".pdf", " #2", "?", '"', "\x85"]))
)
def test_text_that_looks_like_a_slip_survives_converting(pieces):
    data = {"project": {"notes": "".join(pieces)}}
    for suffix in (".yaml", ".json"):
        assert plain_data(read_content(write_building(read_mapping(data, "a"), suffix), f"a{suffix}")) == data


def as_strict(content):
    old, new = b"http://schemas.openxmlformats.org/%s/2006/%s", b"http://purl.oclc.org/ooxml/%s/%s"
    names = [(b"spreadsheetml", b"main"), (b"officeDocument", b"relationships"), (b"drawingml", b"main")]
    changes = [(old % each, new % each) for each in names]
    return edited(content, *changes, (b"<workbook ", b'<workbook conformance="strict" '))


def test_strict_open_xml_is_read():
    content = as_strict(saved(workbook(Walls=[["ID", "Height"], ["north", (9, '0" ft"')]])))
    assert b"purl.oclc.org" in zipfile.ZipFile(io.BytesIO(content)).read("xl/workbook.xml")
    assert read_content(content, "a.xlsx").data == {"walls": [{"id": "north", "height": "9 ft"}]}


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (zipped({"xl/workbook.bin": ""}), ".xlsb"),
        (zipped({"mimetype": "", "content.xml": ""}), ".ods"),
        (zipped({"Index/Document.iwa": ""}), "Numbers"),
        (zipped({"xl/workbook.xml": ""}, zipfile.ZIP_BZIP2), "compression"),
        (
            edited(
                holding(7),
                (b"spreadsheetml/2006/main", b"other"),
                (b"<sheets>", b"<a>"),
                (b"</sheets>", b"</a>"),
            ),
            "kind",
        ),
        (b'<?xml version="1.0"?>\n<Workbook/>', "XML"),
    ],
    ids=range(6),
)
def test_another_kind_of_workbook_is_unsupported_and_not_damaged(content, kind):
    with pytest.raises(InputError, match=f"{kind}.* not supported.*xlsx"):
        read_content(content, "a.xlsx")


def test_workbooks_saved_by_libreoffice_say_the_same(cli, tmp_path):
    if not shutil.which("soffice"):
        skip_unless_required("LibreOffice is not on PATH.")
    (tmp_path / "cells.xlsx").write_bytes(holding(*(cell for cell, _ in SHOWN)))
    (tmp_path / "texts.xlsx").write_bytes(with_ids(TEXTS[:4]))
    cli("convert", FAULTY, "-o", tmp_path / "house.xlsx")
    command = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    command += ["--convert-to", "xlsx", "--outdir", "again", "cells.xlsx", "texts.xlsx", "house.xlsx"]
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    cells, texts, house = (
        (tmp_path / "again" / f"{name}.xlsx").read_bytes() for name in ("cells", "texts", "house")
    )
    assert column(cells) == [shown for _, shown in SHOWN]
    assert column(texts)[4:] == TEXTS[:4]
    assert (
        read_content(as_strict(house), "a").data
        == read_content((tmp_path / "house.xlsx").read_bytes(), "a").data
    )
