"""Writes the report for a terminal."""

from timberlint.render.style import Style
from timberlint.render.templates import fill
from timberlint.report import Report

SEPARATOR = "\n"


def render(report: Report, style: Style) -> str:
    explains = style.explains or style.list_all
    return fill(
        "report.txt.jinja", style.templates, report=report, list_all=style.list_all, explains=explains
    )
