"""The bad entries of a draft, each at its field."""

import re
from functools import partial
from typing import Any

from timberlint.assemble.editing.bad_entries import BadEntry
from timberlint.assemble.editing.drafting import CheckedDraft
from timberlint.assemble.editing.places import Place
from timberlint.building.model import INCLUDE, element_lists
from timberlint.building.parsing import IF_DECLARED
from timberlint.names import listed
from timberlint.problems import Problem, Unwritten, format_path
from timberlint.render.labels import field_label, in_trade_words, list_label
from timberlint.render.labels.fields import in_a_sentence
from timberlint.render.page.metric import with_metric_example
from timberlint.render.page.places import Places

_FOR_A_FILE = "Expected named fields"
_ON_THE_PAGE = {"the id '": "the mark '", "The id '": "The mark '", "element needs an id": "row needs a mark"}
_SUGGESTED = re.compile(r" (?:Did you mean (?P<keys>.*)\?|(?:Use|The choices include) .*\.)")


def problems(draft: CheckedDraft) -> list[dict[str, Any]]:
    inspection = draft.inspection
    places = Places(inspection.index.making.document if inspection else draft.files.own)
    found = []
    for entry in draft.bad:
        place, text = place_of(entry, draft), entry.problem.message
        if text.startswith(_FOR_A_FILE):
            text = "This is not one value. Fill in its parts instead."
        for words, on_the_page in _ON_THE_PAGE.items():
            text = text.replace(words, on_the_page)
        if inspection and inspection.options.units == "si":
            text = with_metric_example(text)
        if entry.problem.file not in ("", draft.files.own.name):
            text = f"In {_in_file(entry.problem)}: {text}"
        if entry.is_stray:
            text = _SUGGESTED.sub(
                partial(_in_words, entry=entry, places=places), text.replace(f" {IF_DECLARED}", "")
            )
        is_own_stray = entry.is_stray and draft.files.named(entry.problem.file) is draft.files.own
        found.append(
            {
                **places.at(place),
                **({"label": "An entry that fits no field"} if entry.is_stray else {}),
                "text": in_trade_words(text, inspection.report) if inspection else text,
                "stray": entry.path if is_own_stray else None,
            }
        )
    return found


def _in_file(problem: Problem) -> str:
    return ", ".join(filter(None, (problem.file, f"line {problem.line}" if problem.line else problem.cell)))


def _in_words(suggested: re.Match[str], entry: BadEntry, places: Places) -> str:
    """Name the fields that a stray key may be a slip for. A list of all that there are is left out."""
    keys = re.findall(r"'(\w+)'", suggested["keys"] or "")
    parts = (places.parts(Place(format_path((*entry.path[:-1], each)), None)) for each in keys)
    labels = [
        in_a_sentence(field_label(kind, field) if field else list_label(kind)) for kind, _, field in parts
    ]
    return f" It may be a slip for {listed(labels, 'or')}." if labels else ""


def place_of(entry: BadEntry, draft: CheckedDraft) -> Place:
    """Return a bad entry's field. One in an included file is where the draft would override it."""
    problem, path = entry.problem, entry.path
    document = draft.files.named(problem.file)
    if problem.file == draft.files.own.name or not problem.file:
        return Place(problem.field, None)
    if entry.is_stray or not draft.inspection or not path:
        return Place(INCLUDE, None)
    if path[0] not in element_lists(draft.files.model):
        return Place(problem.field, document.included_as)
    if not problem.element or path[2:] in ((), ("id",)):
        return Place(INCLUDE, None)
    named = format_path((path[0], Unwritten.of(0, problem.element)))
    return Place(named + problem.field.partition("]")[2], document.included_as)
