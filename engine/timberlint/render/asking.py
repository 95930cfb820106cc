"""Arranges what a report asks for, and the least figures that would pass, for people to read."""

import re
from typing import NamedTuple

from timberlint.assemble.prompts import ANY_LIST
from timberlint.assemble.prompts import wording as prompts
from timberlint.building.base import BUILDING_ID
from timberlint.building.containers import Group, Items
from timberlint.language.display import Display
from timberlint.language.units import UNITS
from timberlint.names import a_few
from timberlint.problems import written_within_element
from timberlint.render.labels import element_names, field_label, in_trade_words
from timberlint.render.labels.fields import Field, built_in_fields, in_a_sentence, without_positions
from timberlint.report import Inquiry, Report
from timberlint.review.inquiries import inquiries

CHECKLIST = "Checklist of declarations"
CHECKLIST_NOTE = "Answer each with true or false, at the field that follows it."
LEAST = "Least gaps and sizes that pass"
LEAST_NOTE = (
    "The file does not give these yet. Each rests on the facts stated so far. One that is still missing or "
    "in doubt, such as a notch, a kerf or a fire rating, can call for more. A member's own size needs a log "
    "type of its own."
)
_FEWEST_WORDS = 5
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
    names = "" if kind == BUILDING_ID else element_names(inquiry.elements, report, placed=False)
    known = built_in_fields().get(kind, {}).get(field)
    written = next(filter(None, map(prompts().questions.get, keys_of(kind, field))), "")
    question = inquiry.question
    if report.inquiries and written:
        # "The d8 logs" already reads well.
        question = question if "{} logs" in written else _with_names(inquiry, names, at=-1)
    elif report.inquiries and question.startswith(("For ", "Is ")):
        several = len(inquiry.elements) > 1 and question.startswith("For ")
        question = _with_names(inquiry, "each of " * several + names, at=0)
    elif known and (request := _request(known)):
        question = f"For {names}, {request}" if names else request[0].upper() + request[1:]
    elif known or not question.startswith("Which "):
        question = f"Give the {in_a_sentence(field_label(kind, field))}{f' of {names}' * bool(names)}."
    about = inquiry.about.removeprefix(known.description if known else "").strip()
    return question, in_trade_words(about, report)


def _with_names(inquiry: Inquiry, names: str, at: int) -> str:
    """Put names in the place of a question's ids. An id may be one of its other words too."""
    ids = rf"(?<![\w-])(?:walls? )?{re.escape(a_few(inquiry.elements))}(?![\w-])"
    if not (names and (found := list(re.finditer(ids, inquiry.question)))):
        return inquiry.question
    return inquiry.question[: found[at].start()] + names + inquiry.question[found[at].end() :]


def _request(field: Field) -> str:
    """Ask for what a field's description says that it is, unless its label would say that better."""
    what = in_a_sentence(re.split(r";|\.(?: |$)", field.description)[0])
    first = what.partition(" ")[0].lower()
    if re.search(r"[:_]| if |^\d", what) or what.count(" ") < _FEWEST_WORDS - 1:
        return ""
    if first in ("how", "what", "where", "whether", "which"):
        return f"say {what}."
    if first in ("the", "a", "an", "its"):
        return f"{'show' if isinstance(field.kind, Group) else 'give'} {first}{what[len(first) :]}."
    return f"show any {what}." if isinstance(field.kind, Items) else f"give the {what}."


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
