"""What many tests share."""

import csv
import os
import subprocess
import sys
from pathlib import Path

import pytest

import timberlint
from timberlint.evaluate.examples import Sketch
from timberlint.packs.library import built_in_pack
from timberlint.report import WORST_FIRST

ROOT = Path(__file__).parent.parent
TESTS = ROOT / "tests"
CABIN = ROOT / "examples" / "cabin.yaml"
FAULTY = ROOT / "examples" / "cabin-with-faults.yaml"


def run(*arguments, **options):
    """The real command, in its own process."""
    command = [sys.executable, "-m", "timberlint", *map(str, arguments)]
    return subprocess.run(command, **{"capture_output": True, "text": True, "check": False} | options)


def findings_at(report, element, section):
    return [each for each in report.findings if (each.element, each.section) == (element, section)]


def status_at(report, element, section):
    statuses = (each.status for each in findings_at(report, element, section))
    return min(statuses, key=WORST_FIRST.index, default="not_applicable")


def finding(building, rule, **options):
    """The one finding of a rule, given by the last part of its id."""
    report = building if isinstance(building, timberlint.Report) else timberlint.check(building, **options)
    (found,) = (each for each in report.findings if each.rule.endswith(f"/{rule}"))
    return found


def value_of(report, element, name):
    return next((each.value for each in report.values if (each.element, each.name) == (element, name)), None)


def printed(name):
    """The rows of a published table."""
    return list(csv.DictReader((TESTS / "printed" / f"{name}.csv").read_text(encoding="utf-8").splitlines()))


def evaluate(kind, expression, given):
    """An expression of the 2007 pack, in base units, on an element with only the given facts."""
    names = built_in_pack("icc400-2007").namespace
    return names.expression(expression, kind).evaluate(Sketch(names, kind, given).scope)


def skip_unless_required(reason):
    """CI installs every tool, so there a missing one is a failure."""
    (pytest.fail if os.environ.get("REQUIRE_ALL") else pytest.skip)(reason)
