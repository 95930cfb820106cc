"""Writes the calculation package as one web page, with no scripts and nothing to fetch."""

from timberlint.render.documents.package import package
from timberlint.render.style import Style
from timberlint.render.templates import fill
from timberlint.report import Report


def render(report: Report, style: Style) -> str:
    data = package(report, condensed=False, date=style.date)
    lines = [line for section in data["sections"] for rule in section["rules"] for line in rule["lines"]]
    # Filters match on numbered classes, so no name of the user's reaches the style sheet.
    elements = dict.fromkeys(element for line in lines for element in line["elements"])
    numbers = {element: number for number, element in enumerate(sorted(elements, key=str.casefold))}
    return fill("report.html.jinja", style.templates, p=data, numbers=numbers, list_all=style.list_all)
