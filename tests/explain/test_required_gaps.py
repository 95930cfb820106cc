"""A required gap is shown rounded up. The wall here settles by the prescribed 6%."""

import pytest

import timberlint
from helpers import finding
from timberlint.render.figures import Figures
from timberlint.render.schedules import schedules


def report_with(gap, units="us"):
    """6% of 80 in is 4.8 in, or 121.92 mm."""
    door = {"id": "door", "wall": "north", "involved_height": "80 in", "settling_space": gap}
    return timberlint.check({"walls": [{"id": "north", "height": "9 ft"}], "openings": [door]}, units=units)


def scheduled(report):
    (settling,) = (each for each in schedules(Figures(report)) if each["name"] == "settling")
    names = (each["name"] for each in settling["columns"])
    return dict(zip(names, (each["text"] for each in settling["rows"][0]["cells"]), strict=True))


@pytest.mark.parametrize(
    ("gap", "units", "status", "required"),
    [
        ("4 3/4 in", "us", "fail", "4 13/16 in"),
        ("5 in", "us", "pass", "4 13/16 in"),
        ("4 13/16 in", "us", "pass", "4 13/16 in"),
        ("100 mm", "si", "fail", "122 mm"),
        # It passes, so it must not be shown against a greater figure.
        ("4.81 in", "us", "pass", "4.8 in"),
    ],
)
def test_the_message_the_summary_and_the_schedule_agree(gap, units, status, required):
    report = report_with(gap, units)
    found = finding(report, "settling-gap")
    assert found.status == status
    assert found.message.endswith(f"the minimum of {required}.")
    assert Figures(report).sides(found)[1] == scheduled(report)["required"] == required


def test_the_working_and_the_json_keep_the_exact_figure():
    found = finding(report_with("4 in"), "settling-gap")
    assert found.limit.value == pytest.approx(4.8)
    assert "4.8 in" in found.steps[-1].result


def test_a_gap_that_is_not_stated_is_scheduled_rounded_up():
    assert scheduled(report_with(None))["required"] == "4 13/16 in"
