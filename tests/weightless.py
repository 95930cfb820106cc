"""Small buildings that can be worked by hand: the wood weighs nothing, and has round design values."""

import tempfile
from functools import cache
from pathlib import Path

import yaml

import timberlint
from pack_writing import write_pack

VALUES = "{fb: 1000 psi, fv: 150 psi, fc_perp: 400 psi, fc: 1000 psi, e: 1000000 psi, document: Letter 1}"
# The timber has A = 72 in2, S = 144 in3 and I = 864 in4. A course has A = 48 in2, S = 64 in3 and I = 256 in4.
LOGS = yaml.safe_load(
    f"""
    - {{id: timber, shape: rectangular, width: 6 in, height: 12 in, kerf: none, design_values: {VALUES}}}
    - {{id: block, shape: rectangular, width: 8 in, height: 8 in, kerf: none, design_values: {VALUES}}}
    - {{id: course, shape: rectangular, width: 6 in, height: 8 in, stack_height: 8 in, kerf: none, cope: none,
        bearing: flat, design_values: {VALUES}}}
    """
)
_FOLDER = tempfile.TemporaryDirectory()


@cache
def _pack():
    entry = "- {value: density, section: '1', title: None, for: logs, unit: pcf, is: 0 pcf}\n"
    return write_pack(Path(_FOLDER.name) / "pack", entry, extends="icc400-2007")


def check(text, **options):
    building = yaml.safe_load(text)
    for kind, usual in (
        ("beams", {"log": "timber", "bearing_length": "6 in", "bearing_width": "6 in"}),
        ("posts", {"log": "block", "length": "8 ft"}),
        ("walls", {"log": "course", "height": "9 ft", "length": "20 ft"}),
    ):
        if kind in building:
            building[kind] = [usual | each for each in building[kind]]
    return timberlint.check(building | {"logs": LOGS + building.get("logs", [])}, rules=[_pack()], **options)


def one(report, element, rule):
    """The one finding of a rule on an element, or None."""
    found = [each for each in report.findings if each.element == element and each.rule.endswith(f"/{rule}")]
    assert len(found) <= 1
    return found[0] if found else None


def provided(report, element, rule):
    return one(report, element, rule).provided.value


def asked(report):
    return {each.location.path for each in report.questions}
