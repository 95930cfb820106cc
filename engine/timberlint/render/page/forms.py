"""Describes the building's fields to the page, which makes its forms from them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from pydantic import BaseModel

from timberlint.building.base import REMARKS
from timberlint.building.containers import Confirmations, Group, Items, Local, Reference, field_kinds
from timberlint.building.facts import Choice, FieldKind, YesNo
from timberlint.building.making.spanned import names_every_wall
from timberlint.building.measures import Measure
from timberlint.building.model import ELEMENT_LISTS, HOUSE, INCLUDE, TYPICAL, Building, element_lists
from timberlint.building.stories import Stories
from timberlint.building.supports import BEARERS, PLACE, Spans, Supports
from timberlint.packs.pack import Pack
from timberlint.render.documents.drawings import status_legend, term_sketch
from timberlint.render.labels import choice_label, element_noun, field_label, list_label
from timberlint.render.page.drafts import bundled
from timberlint.render.page.metric import metric_example
from timberlint.render.page.presentation import presentation

# The page has a place of its own for each of these, or does not show it.
_APART = ("editor_schema", "format", "standards", HOUSE, INCLUDE)
_EVERY_WALL = "all walls"
_WHOLE = "building"


class _Place(NamedTuple):
    """A field as its label names it: its list, or the whole building, and its dotted name there."""

    kind: str
    dotted: str = ""

    def within(self, name: str) -> "_Place":
        return _Place(self.kind, f"{self.dotted}.{name}" if self.dotted else name)


def describe(packs: Sequence[Pack], building: type[Building]) -> dict[str, Any]:
    """Return the fields of the building, its house and each list, with the standards and log systems."""
    kinds = element_lists(building)
    whole = _fields(_WHOLE, building, _Place(_WHOLE), packs, (*kinds, TYPICAL))
    return {
        "building": [each for each in whole if each["name"] not in _APART],
        "house": next(each for each in whole if each["name"] == HOUSE),
        "lists": [_list(kind, building, packs) for kind in kinds],
        "standards": [
            {"id": pack.id, "title": pack.manifest.title, "default": pack.manifest.default} for pack in packs
        ],
        "sketches": {name: term_sketch(name) for name in presentation().sketches},
        "legend": status_legend(),
        **bundled(),
    }


def _list(kind: str, building: type[Building], packs: Sequence[Pack]) -> dict[str, Any]:
    about, shown = building.model_fields[kind], presentation()
    fields = _fields(kind, element_lists(building)[kind], _Place(kind), packs)
    plain = [each["name"] for each in fields if "fields" not in each and each["name"] not in ("id", *REMARKS)]
    return {
        "name": kind,
        "label": about.title or list_label(kind),
        "singular": shown.singular.get(kind) or element_noun(kind),
        "help": about.description or "",
        "fields": fields,
        "columns": ["id", *shown.columns.get(kind, plain[:3])],
        "standards": [pack.id for pack in packs if kind in pack.manifest.looks_at],
        "is_declared": kind not in ELEMENT_LISTS,
    }


def _fields(
    kind: str, model: type[BaseModel], holder: _Place, packs: Sequence[Pack], without: Sequence[str] = ()
) -> list[dict[str, Any]]:
    fields = []
    for name, fact in sorted(field_kinds(model).items(), key=lambda each: each[0] in REMARKS):
        if name in without:
            continue
        about, place = model.model_fields[name], holder.within(name)
        field = _field(place, fact, about.description or "") | ({"label": about.title} if about.title else {})
        if isinstance(fact, Group):
            field["fields"] = _fields(fact.type.kind, fact.model, place, packs)
        elif isinstance(fact, Supports):
            field["several"] = kind == "beams"
        elif isinstance(fact, Reference) and fact.several and names_every_wall(name, _EVERY_WALL):
            field["every"] = None if kind == "openings" else _EVERY_WALL
        elif isinstance(fact, Confirmations):
            field["type"] = "reasons"
        elif isinstance(fact, Local):
            local = {name: each for pack in packs for name, each in pack.local_facts(kind).items()}
            inner = [_field(place.within(name), *each) for name, each in local.items()]
            field |= {"type": "group", "fields": inner}
        elif known := [pack.vocabularies[kind, name] for pack in packs if (kind, name) in pack.vocabularies]:
            field["suggestions"] = sorted({spelling for each in known for spelling in each.spellings})
        fields += [field] * (field.get("fields") != [])
    return fields


def _examples(example: str) -> dict[str, dict[str, str]]:
    return {"examples": {"us": example, "si": metric_example(example)}}


def _field(place: _Place, fact: FieldKind, description: str) -> dict[str, Any]:
    field: dict[str, Any] = {
        "name": place.dotted.rpartition(".")[2],
        "label": field_label(*place),
        "help": presentation().help_for(*place) or description,
    }
    if sketch := presentation().sketch_of(*place):
        field["sketch"] = sketch
    match fact:
        case Group():
            return field | {"type": "items" if isinstance(fact, Items) else "group", "none": fact.may_be_none}
        case Reference():
            return field | {
                "type": "reference",
                "kinds": fact.kinds,
                "several": fact.several,
                "none": fact.may_be_none,
            }
        case Supports():
            return field | {"type": "supports", "words": BEARERS, **_examples(PLACE.example)}
        case Spans():
            return field | {"type": "text", **_examples(fact.example), "several": True}
        case Stories():
            return field | {"type": "text", **_examples("1 to roof"), "several": True}
        case Choice():
            labels = {each: choice_label(*place, each) for each in fact.choices}
            return field | {"type": "choice", "choices": fact.choices, "choice_labels": labels}
        case YesNo():
            return field | {"type": "flag"}
        case Measure():
            return field | {"type": "text", **_examples(fact.example), "suggestions": fact.words}
    return field | {"type": "text"}
