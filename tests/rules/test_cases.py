"""Whole buildings against results worked out from the standards."""

import csv
from functools import cache

import pytest

import timberlint
from helpers import TESTS, findings_at, status_at
from timberlint.report import WORST_FIRST

check = cache(timberlint.check)


def expectations():
    for table in sorted((TESTS / "cases").glob("*.csv")):
        for row in csv.DictReader(table.read_text(encoding="utf-8").splitlines()):
            name = f"{table.stem}-{row['element']}-{row['check']}"
            yield pytest.param(
                table.with_suffix(".yaml"), row["element"], row["check"], row["expected"], id=name
            )


@pytest.mark.parametrize(("building", "element", "subject", "expected"), list(expectations()))
def test_a_building_gets_its_expected_result(building, element, subject, expected):
    report = check(building)
    first, *rest = expected.split()
    if subject == "verdict":
        assert report.verdict == expected
    elif first in WORST_FIRST:
        missing = " ".join(path for each in findings_at(report, element, subject) for path in each.missing)
        assert status_at(report, element, subject) == first
        assert all(field in missing for field in rest)
    else:
        (value,) = (each for each in report.values if (each.element, each.name) == (element, subject))
        last_digit = 10 ** -len(first.partition(".")[2])
        assert value.value == pytest.approx(float(first), rel=0.001, abs=0.51 * last_digit)
        assert rest in ([], [value.unit])
