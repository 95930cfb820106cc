import datetime
import re
import sys

import pypdfium2
import pytest

import timberlint
from awkward_house import awkward_house
from helpers import CABIN, FAULTY, TESTS
from timberlint.render.documents import pdf
from timberlint.render.style import Style


def texts(document):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


@pytest.fixture(scope="module")
def package(faulty):
    return pypdfium2.PdfDocument(pdf.render(faulty, Style()))


def test_page_one_has_the_verdict_the_edition_and_every_failure(package):
    expected = [
        "FAIL",
        "ICC 400-2007",
        "304 Settling",
        "302.2.4.3",
        "302.2.4.4",
        "303.2.1",
        "304.3.1",
        "304.3.6.1",
    ]
    assert [
        each for each in [*expected, "4 1/2 in", "Cut the kerf no deeper"] if each not in texts(package)[0]
    ] == []


def test_every_page_identifies_the_check(package, faulty):
    for number, text in enumerate(texts(package), 1):
        footer = f"timberlint {timberlint.__version__} · input {faulty.input.sha256[:16]}"
        footer += f" · page {number} of {len(package)}"
        assert re.search(f"Larch Hollow cabin ?{re.escape(footer)}", text)


def test_it_has_bookmarks_in_the_reviewers_order(package):
    titles = [each.get_title() for each in package.get_toc() if each.level == 0]
    assert titles == [
        "Failures",
        "Documents and details to verify",
        "Governing cases",
        "Design basis",
        "Checked against",
        "Not checked",
        "Calculation sheets",
        "Settling schedule",
        "Member schedule",
        "Assumptions",
        "Interpretations",
    ]


@pytest.mark.parametrize("paper", ["letter", "a4"])
@pytest.mark.parametrize("units", ["us", "si"])
def test_the_released_faulty_cabin_fits_twelve_pages(units, paper):
    report = timberlint.check(TESTS / "frozen" / "building.yaml", units=units)
    assert len(pypdfium2.PdfDocument(pdf.render(report, Style(paper=paper)))) <= 12


def test_it_is_repeatable(faulty):
    style = Style(date=datetime.date(2020, 3, 4))
    assert pdf.render(faulty, style) == pdf.render(faulty, style)


def test_all_prints_every_working():
    report = timberlint.check(CABIN, select=["302.2.4.1"])
    short, full = (
        " ".join(texts(pypdfium2.PdfDocument(pdf.render(report, Style(each))))) for each in (False, True)
    )
    assert (short.count(": met"), full.count(": met")) == (0, 6)


def test_names_stay_text_and_within_the_margins_of_a4():
    document = pypdfium2.PdfDocument(pdf.render(timberlint.check(awkward_house()), Style(paper="a4")))
    assert "Dvořák-Ñúñez <img src=x" in texts(document)[0]
    assert document[0].get_size() == pytest.approx((595.3, 841.9), abs=0.1)
    for page in document:
        text = page.get_textpage()
        assert max(text.get_rect(number)[2] for number in range(text.count_rects())) < 595.3 - 45


def test_a_missing_extra_gives_the_install_command(cli, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "typst", None)
    code, _, err = cli("check", FAULTY, "--output", tmp_path / "report.pdf")
    assert (code, list(tmp_path.iterdir())) == (2, [])
    assert 'pip install ".[pdf]"' in err
