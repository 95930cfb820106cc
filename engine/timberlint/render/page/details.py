"""What the page asks for only when it is opened: a working, the passes, the design basis or the schedules."""

from typing import Any, Literal

from timberlint.assemble.editing.inspection import Inspection
from timberlint.render import design_basis, wording
from timberlint.render.documents.sheets import calculation_sheets
from timberlint.render.figures import Figures
from timberlint.render.labels import in_trade_words
from timberlint.render.page.findings import key_of, line
from timberlint.render.page.places import Places
from timberlint.render.schedules import schedules
from timberlint.render.templates import fill
from timberlint.report import Report

Part = Literal["working", "passed", "basis", "schedules"]
_NO_WORKING: dict[str, Any] = {"remedies": [], "sheets": "", "number": None}


def describe(inspection: Inspection | None, part: Part, key: str, tab: str) -> dict[str, Any]:
    """Return one part. ``key`` chooses the finding of a working, and ``tab`` the list of the schedules."""
    if inspection is None:
        return _NO_WORKING | {"findings": [], "basis": [], "schedules": []}
    report = inspection.report
    if part == "working":
        return _working(report, key)
    if part == "basis":
        return {"basis": [(it, in_trade_words(text, report)) for it, text in design_basis.topics(report)]}
    if part == "schedules":
        return {"schedules": schedules(Figures(report), tab)}
    places, passed = Places(inspection.index.making.document), wording.with_status(report, "pass", "exempt")
    return {"findings": [line(each, report, [places.at(each.location)]) for each in passed]}


def _working(report: Report, key: str) -> dict[str, Any]:
    """Return all the sheets, since one refers to others, and the number of the finding's own."""
    finding = next((each for each in report.findings if key_of(each) == key), None)
    if finding is None:
        return _NO_WORKING
    sheets = calculation_sheets(Figures(report))
    return {
        "remedies": [in_trade_words(each, report) for each in finding.remedies],
        "sheets": fill("page-sheets.html.jinja", data=sheets),
        "number": sheets["numbers"].get(finding.member or finding.element),
    }
