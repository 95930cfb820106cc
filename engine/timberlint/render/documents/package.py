"""Arranges a report as a calculation package: plain data that the HTML and PDF templates both lay out."""

import datetime
from collections import Counter
from itertools import groupby
from typing import Any

from timberlint.building.base import BUILDING_ID
from timberlint.render import asking, design_basis, made, wording
from timberlint.render.documents.drawings import drawings
from timberlint.render.documents.notation import runs
from timberlint.render.documents.released_schedules import released_schedules
from timberlint.render.documents.sheets import calculation_sheets
from timberlint.render.documents.summary import summary_pages
from timberlint.render.documents.workings import working
from timberlint.render.figures import Figures, percent_used, worst
from timberlint.render.schedules import schedules
from timberlint.report import (
    CONSISTENCY_SECTION,
    HOUSE_SECTION,
    Finding,
    Inquiry,
    Report,
    Step,
    field_and_place,
)

_QUIET = ("pass", "exempt", "not_applicable")


def heading(report: Report) -> dict[str, Any]:
    """Return what identifies the check, on a package or a letter."""
    project = report.project
    details = {"Address": project.address, "Designer": project.designer, "Permit": project.permit}
    return {
        "name": project.name or report.input.name,
        "details": [[label, text] for label, text in details.items() if text],
        "file": report.input.name,
        "sha256": report.input.sha256,
        "includes": wording.includes(report),
        "tool": f"{report.tool.name} {report.tool.version}",
        "standards": [
            {"title": each.title, "caution": wording.caution(each), "sha256": each.sha256}
            for each in report.standards
        ],
        "partial": wording.partial(report),
        "design_basis": design_basis.topics(report),
    }


def package(
    report: Report, *, condensed: bool, has_trace: bool = True, date: datetime.date | None = None
) -> dict[str, Any]:
    """Return the package, dated today by default.

    The trace has every finding, figure and drawing. ``condensed`` groups its like findings, and works only
    failures and governing cases.
    """
    figures = Figures(report)
    filled, chapters, sheets = schedules(figures), _chapters(report), calculation_sheets(figures)
    return {
        **heading(report),
        "date": wording.long_date(date or datetime.date.today()),
        "verdict": report.verdict,
        "summary": wording.summary(report),
        "chapters": chapters,
        "summary_pages": summary_pages(figures, len(chapters["rows"]), sheets["numbers"]),
        "sheets": sheets,
        "failures": [_line(figures, each) for each in wording.failures(report)],
        "from_the_model": wording.from_the_model(report),
        "questions": _questions(report),
        **_asked(report),
        "reviews": [
            _line(figures, group[0]) | {"subject": ", ".join(wording.subjects(group))}
            for group in wording.alike(wording.with_status(report, "review", "waived"))
        ],
        "idle_waivers": wording.idle_waivers(report),
        "schedules": filled,
        **released_schedules(filled),
        "condensed": condensed,
        **(_trace(figures, condensed) if has_trace else {}),
        "assumptions": [
            {"section": each.section, "text": each.text, "elements": wording.some(each.elements)}
            for each in report.assumptions
        ],
        "notes": [reading.model_dump() for reading in wording.readings(report)],
        "not_checked": wording.not_checked(report),
    }


def _trace(figures: Figures, condensed: bool) -> dict[str, Any]:
    report = figures.report
    texts = {each.rests_on for each in report.findings if each.section != CONSISTENCY_SECTION}
    return {
        "drawings": drawings(figures),
        "sections": _sections(figures, condensed),
        "several_texts": len(texts) > 1,
        "figures": _values(figures),
        "made": _made(report),
    }


def _questions(report: Report) -> list[dict[str, Any]]:
    """Return the questions with the doubts, so that a template that knows only this list shows both."""
    stuck = wording.undecidable(report)
    rows = [
        *((wording.subject(it), it.location, it.message, it.section, False) for it in stuck),
        *(
            (it.element, it.location, it.text, wording.some(it.sections), it.is_doubt)
            for it in report.questions
        ),
    ]
    return [
        {
            "element": element,
            "place": field_and_place(at),
            "text": text,
            "sections": sections,
            "is_doubt": doubt,
        }
        for element, at, text, sections, doubt in rows
    ]


def _asked(report: Report) -> dict[str, Any]:
    stuck = (
        {"question": f"{wording.subject(it)}: {it.message}", "about": "", "how": "", "sections": it.section}
        for it in wording.undecidable(report)
    )
    return {
        "inquiries": [*map(_inquiry, asking.questions_after_the_least(report)), *stuck],
        "checklist": {
            "title": asking.CHECKLIST,
            "note": asking.CHECKLIST_NOTE,
            "rows": [_inquiry(each) | {"field": each.fields[0]} for each in asking.checklist(report)],
        },
        "least": {
            "title": asking.LEAST,
            "note": asking.LEAST_NOTE,
            "rows": [each._asdict() for each in asking.least_table(report)],
        },
    }


def _inquiry(inquiry: Inquiry) -> dict[str, str]:
    said = inquiry.model_dump(include={"question", "about", "how"})
    return said | {"sections": wording.some(inquiry.sections)}


def _made(report: Report) -> dict[str, Any]:
    def written(step: Step) -> dict[str, Any]:
        # A field's name is no symbol, so its underscores make no subscripts.
        name = (
            ((step.symbol, ""),) if step.symbol == step.title and step.kind != "input" else runs(step.symbol)
        )
        rest = wording.equation(step).removeprefix(step.symbol)
        return {"text": (*name, *runs(rest)), "origin": made.meaning(step)}

    return {
        "title": made.TITLE,
        "given": list(map(written, made.givens(report))),
        "rows": [
            {"elements": it.elements, "lines": list(map(written, it.steps))} for it in made.rows(report)
        ],
    }


def _values(figures: Figures) -> list[dict[str, Any]]:
    """Return the values that no schedule shows. Elements with the same figures share a row."""
    layout = figures.report.layout
    scheduled = {read for each in layout.schedules for column in each.columns for read in column.reads}
    scheduled |= {(BUILDING_ID, name) for each in layout.schedules for name, _ in each.totals}
    by_element: dict[str, dict[str, None]] = {}
    for value in figures.report.values:
        if (figures.kinds.get(value.element), value.name) not in scheduled:
            text = f"{value.name.replace('_', ' ')} {figures.written(value)}"
            by_element.setdefault(value.element, {})[text] = None
    alike: dict[str, list[str]] = {}
    for element in filter(by_element.__contains__, figures.kinds):
        alike.setdefault("; ".join(by_element[element]), []).append(element)
    return [{"elements": ", ".join(elements), "text": text} for text, elements in alike.items()]


def _title(report: Report, standard: str, section: str) -> str:
    titles = (
        each.title
        for pack in report.standards
        if pack.id == standard
        for each in pack.sections
        if each.id == section
    )
    return next(titles, "")


def _chapter(report: Report, finding: Finding) -> str:
    chapter = finding.section.partition(".")[0]
    if chapter.isdecimal():
        return f"{chapter} {_title(report, finding.standard, chapter)}".strip()
    return chapter.capitalize() if chapter in (CONSISTENCY_SECTION, HOUSE_SECTION) else finding.standard


def _chapters(report: Report) -> dict[str, Any]:
    counted: dict[str, Counter[str]] = {}
    for finding in report.findings:
        counted.setdefault(_chapter(report, finding), Counter())[wording.badge_kind(finding)] += 1
    badges = [
        badge for badge in wording.BADGES if any(badge["kind"] in counts for counts in counted.values())
    ]
    rows = [
        [label, *(str(counts[badge["kind"]] or "–") for badge in badges)] for label, counts in counted.items()
    ]
    return {"badges": badges, "rows": rows}


def _line(figures: Figures, finding: Finding) -> dict[str, Any]:
    provided, limit = figures.sides(finding)
    return {
        "anchor": wording.anchor(finding),
        "section": finding.section,
        "rests_on": finding.rests_on,
        "title": finding.title,
        "subject": wording.subject(finding),
        "elements": [each for each in (finding.element, finding.member) if each],
        "place": wording.whereabouts(finding),
        "badge": wording.badge(finding),
        "provided": provided,
        "limit": limit,
        "used": percent_used(finding),
        "message": finding.message,
        "fix": finding.fix or "",
        "remedies": finding.remedies,
    }


def _sections(figures: Figures, condensed: bool) -> list[dict[str, Any]]:
    report, sections = figures.report, []
    printed: set[Step] = set()
    for (standard, section), found in groupby(report.findings, lambda each: (each.standard, each.section)):
        rules = []
        for _, of_rule in groupby(found, lambda each: each.rule):
            findings = list(of_rule)
            lines = (
                _condensed(figures, findings, printed)
                if condensed
                else [_line(figures, each) | {"working": working(each)} for each in findings]
            )
            rules.append({"title": findings[0].title, "rests_on": findings[0].rests_on, "lines": lines})
        sections.append({"section": section, "title": _title(report, standard, section), "rules": rules})
    return sections


def _condensed(figures: Figures, findings: list[Finding], printed: set[Step]) -> list[dict[str, Any]]:
    governing = worst(findings)
    groups: dict[object, list[Finding]] = {}
    for finding in findings:
        key = finding.location.path if finding.status == "needs_info" else finding.message
        groups.setdefault(finding if finding.status == "fail" else (finding.status, key), []).append(finding)
    lines = []
    for group in groups.values():
        line = _line(figures, group[0]) | {"subject": ", ".join(wording.subjects(group)), "working": None}
        if group[0].status == "fail":
            line["working"] = working(group[0])
            printed.update(group[0].steps)
        elif governing and governing in group and governing.provided and governing.limit:
            line |= {"working": working(governing, printed), "worked_for": wording.subject(governing)}
        lines.append(line | {"quiet": group[0].status in _QUIET and bool(line["provided"])})
    return lines
