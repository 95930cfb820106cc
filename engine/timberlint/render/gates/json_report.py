"""Writes the report for programs."""

import json
import re

from timberlint.render.inert import in_json
from timberlint.render.style import Style
from timberlint.report import Report

_NOT_ASCII = re.compile(r"[^\n -~]+")


def render(report: Report, style: Style) -> str:
    return as_json(report, indent=1)


def as_json(report: Report, indent: int | None = None) -> str:
    """Write a report in ASCII, so that no console or shell can change its bytes."""
    written = _NOT_ASCII.sub(lambda found: json.dumps(found[0])[1:-1], report.model_dump_json(indent=indent))
    return in_json(written) + "\n"
