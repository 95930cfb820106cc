"""The routes that only the page uses. They may change with it."""

from collections.abc import Sequence
from dataclasses import replace
from importlib import resources
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Query, Response
from fastapi.responses import JSONResponse
from pydantic import BaseModel, ValidationError

from timberlint.assemble.imported import misfits, with_doubts_stated
from timberlint.assemble.sources import building_model, check_document, read_model, read_source
from timberlint.building.model import element_lists
from timberlint.inputs.content import read_content
from timberlint.inputs.converting import plain_data
from timberlint.inputs.text.document import Document
from timberlint.packs.library import Library
from timberlint.problems import InputError, refusal
from timberlint.render import design_basis, wording
from timberlint.render.documents.drawings import drawings
from timberlint.render.documents.workings import working
from timberlint.render.figures import Figures
from timberlint.render.formats import FORMATS
from timberlint.render.page import calculator, forms
from timberlint.render.schedules import schedules
from timberlint.render.style import Style
from timberlint.report import Finding, Report
from timberlint.web.abandoning import stops_if_abandoned
from timberlint.web.requests import Body, SiteOf, Wanted

router = APIRouter()
_EXAMPLES = {
    file.name.removesuffix(".yaml"): file
    for file in sorted(resources.files("timberlint.examples").iterdir(), key=lambda file: file.name)
    if file.name.endswith(".yaml")
}


@router.get("/form")
def form(site: SiteOf) -> dict[str, Any]:
    library = Library(site.settings.rules)
    imposed = (
        [pack.id for pack in library.chosen(site.settings.standards)] if site.settings.standards else None
    )
    described = forms.describe([library.pack(name) for name in library.ids], library.building)
    return described | {
        "examples": list(_EXAMPLES),
        "imposed": imposed,
        "calculator": calculator.describe(site.settings.rules),
    }


@router.get("/examples/{name}")
def example(name: str) -> dict[str, Any]:
    if name not in _EXAMPLES:
        raise HTTPException(404, "There is no such example.")
    return {"building": plain_data(read_content(_EXAMPLES[name].read_bytes(), name))}


@router.post("/open")
@stops_if_abandoned
def open_file(body: Body) -> dict[str, Any]:
    return _opened(body.document, body.rules)


@router.post("/import")
@stops_if_abandoned
def import_model(body: Body, spec_name: str, spec_bytes: Annotated[int, Query(ge=0)]) -> dict[str, Any]:
    """Import an IFC model. The body is the spec and then the model."""
    spec, model = body.content[:spec_bytes], body.content[spec_bytes:]
    return _opened(read_model(model, body.name, spec, spec_name, body.rules), body.rules)


def _opened(document: Document, rules: Sequence[Path]) -> dict[str, Any]:
    """Return a file as a draft, with skipped elements in ``unresolved``. Refuse a spec that does not fit."""
    if misfits(document):
        raise InputError(document.doubts_as_problems())
    building = plain_data(with_doubts_stated(document))
    # The form could not show such a list, and its first edit would replace it.
    lists = element_lists(building_model(rules))
    if faulty := [name for name in lists if isinstance(building.get(name), dict)]:
        raise InputError(
            document.problem((name,), "Write a list, with '-' before each entry.") for name in faulty
        )
    return {"building": building, "remarks": document.remarks}


class _Draft(BaseModel):
    building: dict[str, Any]
    remarks: list[str] = []


@router.post("/report")
@stops_if_abandoned
def draft_report(
    body: Body,
    wanted: Wanted,
    site: SiteOf,
    format_: Annotated[Literal["pdf", "html"], Query(alias="format")],
) -> Response:
    """Write a draft's report, with what was said when its model was imported."""
    try:
        draft = _Draft.model_validate_json(body.content)
    except ValidationError:
        raise refusal("This is not a draft.") from None
    document, source = read_source(draft.building, rules=body.rules)
    document = replace(document, name=body.name, remarks=tuple(f"On import: {it}" for it in draft.remarks))
    report = check_document(document, source.model_copy(update={"name": "entered on the web page"}), wanted)
    style = Style(paper=site.settings.paper, templates=site.settings.templates)
    return Response(FORMATS[format_].whole(report, style), media_type="application/octet-stream")


@router.post("/settling")
@stops_if_abandoned
def settling(question: calculator.Question, wanted: Wanted) -> list[dict[str, Any]]:
    return calculator.settling(question, wanted)


@router.post("/preview")
@stops_if_abandoned
def preview(body: Body, wanted: Wanted, focus: str = "", tab: str = "") -> JSONResponse:
    """Check a draft, and send the schedules of the list ``tab`` and the drawing of the element ``focus``.

    With no focus, the drawings that show a failure are sent.
    """
    report = check_document(body.document, body.source, replace(wanted, brief=True))
    figures = Figures(report)
    failing = wording.with_status(report, "fail")
    subjects = [focus] if focus else [each.member or each.element for each in failing]
    shown = {*subjects, *(name for each in subjects for name in figures.holders(each))}
    data = {
        "verdict": report.verdict,
        "summary": wording.summary(report),
        "cautions": [f"{each.title}. {wording.caution(each)}" for each in report.standards],
        "basis": design_basis.topics(report),
        "findings": [
            _line(each) for each in report.findings if each.status != "needs_info" or not each.missing
        ],
        "questions": [
            {
                "element": each.element,
                "path": each.location.path,
                "text": each.about,
                "is_doubt": each.is_doubt,
            }
            for each in report.questions
        ],
        "states": list(_states(report).items()),
        "schedules": schedules(figures, tab),
        "drawings": drawings(figures, shown),
    }
    return JSONResponse(data)


def _states(report: Report) -> dict[str, dict[str, str]]:
    """Return each element's worst status. A member takes in those of its cuts."""
    to_do = {"kind": "needs_info", "label": "TO DO"}
    states = [(each.element, to_do) for each in report.questions]
    for each in report.findings:
        badge = to_do if each.status == "needs_info" else wording.badge(each)
        states += ((name, badge) for name in (each.element, each.member) if name)
    worst_first = [each["kind"] for each in wording.BADGES]
    return dict(sorted(states, key=lambda each: -worst_first.index(each[1]["kind"])))


def _line(finding: Finding) -> dict[str, Any]:
    return {
        "badge": wording.badge(finding),
        "section": finding.section,
        "subject": wording.subject(finding),
        "message": wording.with_fix(finding),
        "remedies": finding.remedies,
        "path": finding.location.path,
        "missing": finding.missing,
        "working": working(finding)["lines"] if finding.status == "fail" else [],
    }
