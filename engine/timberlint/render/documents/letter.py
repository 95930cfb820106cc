"""Writes a correction letter: numbered comments in plain language."""

import datetime
from collections.abc import Iterator
from itertools import chain, count
from typing import Any

from timberlint.render import asking, wording
from timberlint.render.documents.package import heading
from timberlint.render.documents.pdf import typeset
from timberlint.render.style import Style
from timberlint.render.templates import fill
from timberlint.report import CONSISTENCY_SECTION, HOUSE_SECTION, Finding, Inquiry, Report
from timberlint.settings import Letterhead

# A doubt cites no section, since no code requires it.
_DOUBT = "Consistency of the plans"
_HOUSE = "Description of the house"
_OPENINGS = {
    "fail": "The plans cannot be approved as submitted. Please answer each comment below, and resubmit.",
    "incomplete": "The review cannot be finished without more information. Please answer each comment below.",
    "conditional": "No corrections were found in what was checked. Please note the items below.",
    "pass": "No corrections were found in what was checked.",
}


def render(report: Report, letterhead: Letterhead, date: datetime.date, format_: str, style: Style) -> bytes:
    data = {
        **heading(report),
        **letterhead.model_dump(),
        "date": f"{date:%B} {date.day}, {date.year}",
        "opening": _OPENINGS[report.verdict],
        "parts": _numbered(report),
        "not_checked": wording.not_checked(report),
    }
    if format_ == "pdf":
        return typeset("letter.typ", data, style)
    return fill(f"letter.{'txt' if format_ == 'text' else format_}.jinja", style.templates, p=data).encode()


def _numbered(report: Report) -> list[dict[str, Any]]:
    parts = {
        "Corrections": _comments(wording.with_status(report, "fail")),
        "Information needed": chain(
            _questions(report, asking.questions(report)), _comments(wording.undecidable(report))
        ),
        "Please answer yes or no": _questions(report, asking.checklist(report)),
        "Figures in doubt": _doubts(report),
        "Items to be verified": _comments(wording.with_status(report, "review")),
        "Approved alternates": _comments(wording.with_status(report, "waived")),
    }
    numbers = count(1)
    numbered = {
        title: [each | {"number": next(numbers)} for each in comments] for title, comments in parts.items()
    }
    return [{"title": title, "comments": comments} for title, comments in numbered.items() if comments]


def _comments(findings: list[Finding]) -> Iterator[dict[str, Any]]:
    for group in wording.alike(findings):
        first = group[0]
        subjects = (
            wording.subject(each) + (f" on sheet {each.sheet}" if each.sheet else "") for each in group
        )
        yield {
            "citation": _DOUBT
            if first.section == CONSISTENCY_SECTION
            else f"{first.rests_on}, section {first.section}",
            "subject": ", ".join(subjects),
            "text": wording.with_fix(first),
        }


def _questions(report: Report, inquiries: list[Inquiry]) -> Iterator[dict[str, Any]]:
    cited = {
        path: each.rests_on
        for each in report.findings
        if each.status == "needs_info"
        for path in each.missing
    }
    for inquiry in inquiries:
        texts = dict.fromkeys(cited[path] for path in inquiry.fields if path in cited)
        sections = f"section{'s' * (len(inquiry.sections) > 1)} {wording.some(inquiry.sections)}"
        citation = f"{'; '.join(texts)}, {sections}".removeprefix(", ")
        yield {
            "citation": _HOUSE if inquiry.sections == (HOUSE_SECTION,) else citation,
            "subject": ", ".join(inquiry.elements),
            "text": asking.asked(inquiry) + ("" if inquiry.is_declaration else f" {inquiry.how}"),
        }


def _doubts(report: Report) -> Iterator[dict[str, Any]]:
    alike: dict[str, dict[str, None]] = {}
    for question in wording.doubtful_facts(report):
        alike.setdefault(question.about, {})[question.element] = None
    for about, elements in alike.items():
        yield {
            "citation": _DOUBT,
            "subject": ", ".join(elements),
            "text": f"{about} Please correct it, or say why it is right.",
        }
