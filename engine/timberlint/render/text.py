"""The report for a terminal."""

from timberlint.render.templates import fill
from timberlint.report import Report


def render(report: Report, *, list_all: bool = False) -> str:
    return fill("report.txt.jinja", report=report, list_all=list_all)
