"""The settling schedule, the member schedule and the table of values."""

from collections.abc import Iterator
from typing import Any

from timberlint.building.kinds import GAP_FIELDS
from timberlint.render import wording
from timberlint.render.figures import Figures, percent_used, worst
from timberlint.report import Finding

_SETTLING = "settling"


def gap_finding(figures: Figures, element: str) -> Finding | None:
    return worst(each for each in figures.findings(element) if each.schedule == _SETTLING)


def settling(figures: Figures) -> Iterator[dict[str, Any]]:
    for element in figures.ids(*GAP_FIELDS):
        if finding := gap_finding(figures, element):
            field = GAP_FIELDS[figures.kinds[element]]
            provided, required = figures.lengths(
                *(figures.number(element, each) for each in (field, "required_allowance"))
            )
            if finding.status == "pass" and finding.basis == "declared":
                provided = "flexible"
            yield {
                "element": element,
                "wall": figures.text(element, "wall"),
                "height": figures.length(figures.number(element, "involved_height")),
                "required": required,
                "provided": "none" if figures.fact(element, field.partition(".")[0]) == "none" else provided,
                "section": finding.section,
                "badge": wording.badge(finding),
            }


def members(figures: Figures) -> dict[str, Any]:
    found = {member: _findings_of(figures, member) for member in figures.ids("beams", "posts")}
    columns = list(
        dict.fromkeys(
            each.schedule
            for member in figures.ids("beams") + figures.ids("posts")
            for each in found[member]
            if each.schedule
        )
    )
    rows = []
    for member, findings in found.items():
        if overall := worst(findings):
            cells = (worst(each for each in findings if each.schedule == column) for column in columns)
            log = figures.text(member, "log")
            rows.append(
                {
                    "element": member,
                    "log": log,
                    "size": _size(figures, log),
                    "span": figures.length(
                        figures.number(member, "span") or figures.number(member, "length")
                    ),
                    "used": [_cell(each) for each in cells],
                    "badge": wording.badge(overall),
                }
            )
    return {"columns": columns, "rows": rows}


def _findings_of(figures: Figures, member: str) -> list[Finding]:
    """Its own and those of its cuts, apart from settling."""
    at_cuts = [each for cut in figures.naming("cuts", member) for each in figures.findings(cut, member)]
    return [each for each in figures.findings(member) + at_cuts if each.schedule != _SETTLING]


def _cell(finding: Finding | None) -> dict[str, Any]:
    if finding is None:
        return {"text": "–", "fails": False}
    fails = finding.status == "fail"
    return {"text": percent_used(finding) or ("fails" if fails else "?"), "fails": fails}


def _size(figures: Figures, log: str) -> str:
    for prefix in ("inscribed.", ""):
        width, height = (figures.number(log, prefix + each) for each in ("width", "height"))
        if width and height:
            return f"{figures.length(width)} × {figures.length(height)}"
    diameter = figures.number(log, "diameter")
    return f"{figures.length(diameter)} {figures.text(log, 'shape')}" if diameter else ""


def values(figures: Figures) -> list[dict[str, Any]]:
    """Elements with the same figures share a row."""
    by_element: dict[str, dict[str, None]] = {}
    for value in figures.report.values:
        if value.name not in ("required_allowance", "involved_height"):
            text = f"{value.name.replace('_', ' ')} {figures.written(value)}"
            by_element.setdefault(value.element, {})[text] = None
    alike: dict[str, list[str]] = {}
    for element in filter(by_element.__contains__, figures.kinds):
        alike.setdefault("; ".join(by_element[element]), []).append(element)
    return [{"elements": ", ".join(elements), "text": text} for text, elements in alike.items()]
