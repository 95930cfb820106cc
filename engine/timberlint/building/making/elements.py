"""Puts a building's made elements and facts in place.

An element takes its facts from its own entry, then from the house, then from ``typical``.
"""

from collections.abc import Iterator
from typing import Any

from timberlint.building.facts import is_none
from timberlint.building.making import openings, spanned
from timberlint.building.making.draft import Draft
from timberlint.building.making.house import HouseElements
from timberlint.building.making.layers import is_left_out
from timberlint.building.making.record import Making
from timberlint.building.making.typical import typical_facts
from timberlint.building.model import HOUSE, INCLUDE, TYPICAL, Building, element_lists
from timberlint.inputs.text.composed import ComposedDocument
from timberlint.inputs.text.document import Document, written_ids

_MAKING_FIELDS = frozenset((spanned.STORIES, *openings.FIELDS))


def make_elements(written: Document, model: type[Building]) -> Making:
    if not _has_something_to_make(written.data):
        return Making(written)
    document = ComposedDocument.over(written)
    making = Making(document)
    if not (is_left_out(names := written.data.get(INCLUDE)) or is_none(names)):
        making.faults.append(((INCLUDE,), "The spec of a model cannot include other files."))
    typical = typical_facts(written, model, making)
    house = HouseElements(document, model, making)
    drafts = list(_drafts(document, model, making))
    walls, ids = [each.id for each in drafts if each.path[0] == "walls"], set(written_ids(document.data))
    for draft in drafts:
        kind, made = str(draft.path[0]), house.made.get(draft.path)
        if made:
            house.give_facts(draft, made, typical.get(kind, {}))
        spanned.mark_if_through_roof(draft)
        draft.take(typical.get(kind, {}), (TYPICAL, kind))
        if made:
            draft.make(made.defaults, made.source)
            draft.make(made.facts, made.source, unknown=True)
        spanned.mark_if_through_roof(draft)
        spanned.span_stories(draft, house.plan)
        spanned.list_every_wall(draft, walls, ids)
        if kind == "openings":
            openings.make_rough_opening(draft)
    house.ask_what_beams_bear_on(drafts)
    return making


def _entries(data: dict[str, Any]) -> Iterator[dict[str, Any]]:
    lists = (each for each in data.values() if isinstance(each, list))
    return (entry for entries in lists for entry in entries if isinstance(entry, dict))


def _has_something_to_make(data: dict[str, Any]) -> bool:
    return not data.keys().isdisjoint((HOUSE, TYPICAL, INCLUDE)) or any(
        not _MAKING_FIELDS.isdisjoint(entry)
        or any(spanned.names_every_wall(field, entry.get(field)) for field in ("wall", "member"))
        for entry in _entries(data)
    )


def _drafts(document: ComposedDocument, model: type[Building], making: Making) -> Iterator[Draft]:
    for kind, element_model in element_lists(model).items():
        entries = document.own_copy(kind) if isinstance(document.data.get(kind), list) else ()
        for at, entry in enumerate(entries):
            if isinstance(entry, dict):
                yield Draft(making, document, (kind, at), element_model)
