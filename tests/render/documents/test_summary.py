"""The summary that opens the PDF and the HTML."""

import datetime

import pypdfium2
import pytest

import timberlint
from awkward_house import awkward_house
from helpers import FAULTY, ROOT, TESTS
from timberlint.render.documents import html, pdf
from timberlint.render.style import Style

SIGNING = "For the plan reviewer"
CROWDED = {
    "faulty": FAULTY,
    "small": ROOT / "examples" / "small-cabin.yaml",
    "bare": TESTS / "bare-house.yaml",
    "awkward": awkward_house(),
    "empty": {"project": {"name": "Nothing yet"}},
    **{name: TESTS / "cases" / f"{name}.yaml" for name in ("accommodation", "fire", "load-path")},
}


def texts(content):
    pages = (page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(content))
    return [" ".join(each.replace("\u200b", "").replace("\ufffe", "-").split()) for each in pages]


def summary_length(pages):
    return next(number for number, text in enumerate(pages, 1) if "Reviewed by" in text)


@pytest.mark.parametrize("name", CROWDED)
def test_it_fits_two_pages_and_says_what_was_not_checked(name, open_page, tmp_path):
    report = timberlint.check(CROWDED[name])
    (tmp_path / "report.html").write_text(html.render(report, Style()), encoding="utf-8")
    printed = open_page((tmp_path / "report.html").as_uri()).pdf(format="Letter", page_ranges="1-3")
    for pages in (texts(pdf.render(report, Style())), texts(printed)):
        assert summary_length(pages) <= 2
        summary = " ".join(pages[: summary_length(pages)])
        assert [each for each in (SIGNING, "ICC 400-2007", "Chapter 4") if each not in summary] == []


def test_what_does_not_fit_is_counted_and_follows_it():
    logs = [
        {"id": f"log{number}x", "stack_height": "8 in", "kerf": {"depth": f"{4 + number / 50} in"}}
        for number in range(1, 81)
    ]
    pages = texts(pdf.render(timberlint.check({"logs": logs}, select=["302.2.4.3"]), Style()))
    length = summary_length(pages)
    summary, rest = " ".join(pages[:length]), " ".join(pages[length:]).partition("Failures, continued")[2]
    left_out = [each["id"] for each in logs if f"302.2.4.3 {each['id']}" not in summary]
    assert 0 < len(left_out) < 80
    assert f"{len(left_out)} of the 80 entries" in summary
    assert [each for each in left_out if f"302.2.4.3 {each}" not in rest] == []


@pytest.mark.parametrize("suffix", ["pdf", "html"])
def test_it_is_dated_today_or_as_asked(cli, tmp_path, suffix):
    def written(*options):
        output = tmp_path / f"report.{suffix}"
        cli("check", FAULTY, "--select", "302.2.4.3", "--output", output, *options)
        return texts(output)[0] if suffix == "pdf" else output.read_text(encoding="utf-8")

    assert "March 4, 2020" in written("--date", "2020-03-04")
    days = [datetime.date.today()]
    undated = written()
    days.append(datetime.date.today())
    assert any(f"{day:%B} {day.day}, {day.year}" in undated for day in days)


def test_a_kind_of_check_that_fails_has_no_passing_governing_case(faulty):
    governing = html.render(faulty, Style()).partition('id="governing"')[2].partition("</section>")[0]
    assert "Bending stress" in governing
    assert "Settling gap" not in governing
