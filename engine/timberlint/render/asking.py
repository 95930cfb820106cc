"""Arranges what a report asks for, and the least figures that would pass, for people to read."""

import re
from typing import NamedTuple

from timberlint.assemble.prompts import wording as prompts
from timberlint.building.base import BUILDING_ID
from timberlint.building.containers import Items
from timberlint.building.facts import YesNo
from timberlint.language.display import Display
from timberlint.language.units import UNITS
from timberlint.names import a_few
from timberlint.problems import written_within_element
from timberlint.render.labels import element_names, field_label, in_trade_words
from timberlint.render.labels.fields import ANY_LIST, built_in_fields, in_a_sentence, without_positions
from timberlint.report import Inquiry, Report
from timberlint.review.causes import inquiries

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


def questions(report: Report) -> list[Inquiry]:
    return [each for each in inquiries(report) if not each.is_declaration]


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


def field_asked(inquiry: Inquiry) -> tuple[str, str]:
    """Return the list, or the building, and the dotted field that an inquiry is about."""
    path = inquiry.fields[0]
    field = written_within_element(path)
    return BUILDING_ID if field == path else path.partition("[")[0], without_positions(field)


def keys_of(kind: str, field: str) -> list[str]:
    """Return the keys under which the files of ``rules/`` may word a field, the most particular first."""
    return [field] if kind == BUILDING_ID else [f"{kind}.{field}", f"{ANY_LIST}.{field}"]


def in_words(inquiry: Inquiry, report: Report) -> tuple[str, str]:
    """Return a question and what explains it, as a person would put them to someone who has the drawings."""
    kind, field = field_asked(inquiry)
    about = in_trade_words(inquiry.about, report)
    names = "" if kind == BUILDING_ID else element_names(inquiry.elements, report, placed=False)
    known = built_in_fields().get(kind, {}).get(field)
    written = next(filter(None, map(prompts().questions.get, keys_of(kind, field))), None)
    is_flag = isinstance(known.kind, YesNo) if known else inquiry.question.startswith(("For ", "Is "))
    if report.inquiries and (written or is_flag):
        # "The d8 logs" already reads well.
        keeps_ids = not names or "{} logs" in (written or "")
        ids = rf"(?<![\w-])(?:walls? )?{re.escape(a_few(inquiry.elements))}(?![\w-])"
        found = list(re.finditer(ids, inquiry.question))
        if not keeps_ids and found:
            start, end = found[-1 if written else 0].span()
            return inquiry.question[:start] + names + inquiry.question[end:], about
        return inquiry.question, about
    label = in_a_sentence(field_label(kind, field))
    if known and isinstance(known.kind, Items):
        return f"Which {label} are there{f' in {names}' * bool(names)}?", about
    return f"Give the {label}{f' of {names}' * bool(names)}.", about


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
