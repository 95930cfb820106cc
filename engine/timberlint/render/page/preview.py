"""The results that the page shows beside a draft."""

from typing import Any

from timberlint.render import design_basis, wording
from timberlint.render.documents.drawings import drawings
from timberlint.render.documents.workings import working
from timberlint.render.figures import Figures
from timberlint.render.schedules import schedules
from timberlint.report import Finding, Question, Report


def describe(report: Report, focus: str, tab: str) -> dict[str, Any]:
    """Return the findings, the schedules of the list ``tab`` and the drawing of the element ``focus``.

    With no focus, the drawings are those that show a failure.
    """
    figures = Figures(report)
    failing = wording.with_status(report, "fail")
    subjects = [focus] if focus else [each.member or each.element for each in failing]
    shown = {*subjects, *(name for each in subjects for name in figures.holders(each))}
    kinds = {each.id: each.kind for each in report.elements} if wording.doubtful_facts(report) else {}
    return {
        "verdict": report.verdict,
        "summary": wording.summary(report),
        "cautions": [f"{each.title}. {wording.caution(each)}" for each in report.standards],
        "basis": design_basis.topics(report),
        "findings": [
            _line(each) for each in report.findings if each.status != "needs_info" or not each.missing
        ],
        "questions": [_question(each, kinds) for each in report.questions],
        "states": list(_states(report).items()),
        "schedules": schedules(figures, tab),
        "drawings": drawings(figures, shown),
    }


def _question(question: Question, kinds: dict[str, str]) -> dict[str, Any]:
    doubted = question.doubted
    return {
        "element": question.element,
        "path": question.location.path,
        "file": question.location.file,
        "text": question.about,
        "doubt": {"list": kinds.get(question.element), "field": doubted} if doubted else None,
    }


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
        "file": finding.location.file,
        "missing": finding.missing,
        "working": working(finding)["lines"] if finding.status == "fail" else [],
    }
