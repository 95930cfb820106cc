import pytest

import timberlint
from helpers import CABIN, FAULTY, TESTS
from timberlint.render.documents import text
from timberlint.render.style import Style

BUILDINGS = [CABIN, FAULTY, *sorted((TESTS / "cases").glob("*.yaml"))]


def render(report, style=None):
    return text.render(report, style or Style())


@pytest.mark.parametrize("building", BUILDINGS, ids=lambda path: path.stem)
def test_the_report_is_ascii_and_fits_100_columns(building):
    output = render(timberlint.check(building, include_not_applicable=True), Style(list_all=True))
    assert output.isascii()
    assert max(map(len, output.splitlines())) <= 100


def test_the_parts_come_in_order_of_urgency():
    output = render(timberlint.check(TESTS / "cases" / "fire.yaml"))
    places = [
        output.index(part)
        for part in ("FAIL", "ICC 400-2007", "Failures", "Missing facts", "To review", "Passed")
    ]
    assert places == sorted(places)


def test_a_fact_is_asked_for_once_however_many_findings_wait_on_it():
    openings = [{"id": f"door{number}", "wall": "north"} for number in range(5)]
    report = timberlint.check({"walls": [{"id": "north"}], "openings": openings})
    assert sum("walls[0].exterior" in each.missing for each in report.findings) >= 5
    assert render(report).count("walls[0].exterior") == 1


def test_a_users_text_cannot_drive_the_terminal_or_forge_a_line():
    output = render(timberlint.check({"project": {"name": "\x1b[2J\nPASS: {{ 7 * 7 }}"}}))
    assert output.startswith("INCOMPLETE: \\x1b[2J PASS: {{ 7 * 7 }}")


def test_a_partial_report_says_so_first():
    assert render(timberlint.check(CABIN, select=["302.2.4.3"])).startswith("PASS, PARTIAL")
