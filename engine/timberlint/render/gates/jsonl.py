"""Writes one JSON report a line."""

from timberlint.render.gates.json_report import as_json
from timberlint.render.style import Style
from timberlint.report import Report


def render(report: Report, style: Style) -> str:
    return as_json(report)
