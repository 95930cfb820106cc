"""Arranges what a report asks for, and the least figures that would pass, for people to read."""

from typing import NamedTuple

from timberlint.language.display import Display
from timberlint.language.units import UNITS
from timberlint.render import wording
from timberlint.report import Inquiry, Question, Report, field_and_place

CHECKLIST = "Checklist of declarations"
CHECKLIST_NOTE = "Answer each with true or false, at the field that follows it."
LEAST = "Least gaps and sizes that pass"
LEAST_NOTE = (
    "The file does not give these yet. Each rests on the facts stated so far. One that is still missing or "
    "in doubt, such as a notch, a kerf or a fire rating, can call for more. A member's own size needs a log "
    "type of its own."
)
_SEE_LEAST = "The least that passes is given above."


class LeastRow(NamedTuple):
    elements: str
    field: str
    least: str
    section: str
    note: str


def _inquiries(report: Report) -> tuple[Inquiry, ...]:
    """Return the inquiries. A report that was saved before there were any has one made of each question."""
    if report.inquiries:
        return report.inquiries
    alike: dict[str, list[Question]] = {}
    for question in wording.missing_facts(report):
        alike.setdefault(question.about, []).append(question)
    return tuple(
        Inquiry(
            question="Please state the following.",
            about=about,
            how=f"Write it at {wording.some(field_and_place(each.location) for each in group)}.",
            elements=tuple(dict.fromkeys(each.element for each in group)),
            fields=tuple(each.location.path for each in group),
            sections=tuple(dict.fromkeys(section for each in group for section in each.sections)),
            findings=max(each.findings for each in group),
        )
        for about, group in alike.items()
    )


def questions(report: Report) -> list[Inquiry]:
    return [each for each in _inquiries(report) if not each.is_declaration]


def questions_after_the_least(report: Report) -> list[Inquiry]:
    """Return the questions. Those that the table of least figures answers point to it."""
    paths = {each.location.path for each in report.least_figures if each.least}
    answered = paths | {each.rpartition(".")[0] for each in paths}
    return [
        each
        if answered.isdisjoint(each.fields)
        else each.model_copy(update={"how": f"{each.how} {_SEE_LEAST}"})
        for each in questions(report)
    ]


def checklist(report: Report) -> list[Inquiry]:
    return [each for each in report.inquiries if each.is_declaration]


def asked(inquiry: Inquiry) -> str:
    return f"{inquiry.question} {inquiry.about}".strip()


def least_table(report: Report) -> list[LeastRow]:
    """Return the least figures. Elements that need the same share a row."""
    display = Display(report.units, builders=True)
    logs = {each.id for each in report.elements if each.kind == "logs"} if report.least_figures else ()
    alike: dict[tuple[str, str, str, str], list[str]] = {}
    for each in report.least_figures:
        least = "not sized"
        if each.least:
            unit = UNITS[each.least.unit]
            least = display.safe(unit.to_base(each.least.value), unit, upward=True)
        name = f"log type {each.element}" if each.element in logs else each.element
        alike.setdefault((each.field, least, each.section, each.note), []).append(name)
    return [LeastRow(", ".join(names), *row) for row, names in alike.items()]
