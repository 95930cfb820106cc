import pytest

import timberlint
from helpers import CABIN, FAULTY, ROOT, TESTS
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
        for part in ("FAIL", "ICC 400-2007", "Failures", "Missing facts", "To review", " passed: ")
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


@pytest.mark.parametrize(
    ("building", "most", "verdict"),
    [
        (CABIN, 40, "CONDITIONAL"),
        (ROOT / "examples" / "small-cabin.yaml", 40, "PASS"),
        (FAULTY, 90, "FAIL"),
        (TESTS / "frozen" / "building.yaml", 90, "FAIL"),
    ],
)
def test_the_report_is_short_and_ends_with_its_verdict(building, most, verdict):
    lines = render(timberlint.check(building)).splitlines()
    assert len(lines) <= most
    assert any(line.startswith(f"{verdict}: ") for line in lines[-2:])


def test_the_flag_that_the_report_names_adds_workings_assumptions_and_readings(cli):
    hidden = ["4.5 in > 4 in: not met", "The logs are green", "Readings of the standard"]
    short, explained = cli("check", FAULTY).out, cli("check", FAULTY, "--explain").out
    assert "Add --explain" in short
    assert [each for each in hidden if each in short] == []
    assert [each for each in hidden if each not in explained] == []


def test_an_assumption_that_leaves_something_unchecked_needs_no_flag():
    output = render(timberlint.check(ROOT / "examples" / "small-cabin.yaml"))
    assert "purlins and ridge is not checked" in output
    assert "shims and bucks" not in output


def test_like_failures_share_an_entry_that_gives_each_place():
    fasteners = [
        {"id": name, "kind": "lag-screw", "angle_from_vertical": "0 deg", "head_depth": 0, "wall": "w"}
        for name in ("north-lags", "south-lags")
    ]
    output = render(timberlint.check({"walls": [{"id": "w"}], "fasteners": fasteners}, select=["304.3.6.1"]))
    assert output.count("Sink the head") == 1
    assert "north-lags (fasteners[0].head_depth)" in output
    assert "south-lags (fasteners[1].head_depth)" in output
