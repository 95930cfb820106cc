"""Describes the building's fields to the page, which makes its forms from them."""

from collections.abc import Sequence
from typing import Any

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

# What a schedule shows without being asked. Other lists show their first few fields.
_COLUMNS = {
    "logs": ("species", "grade", "shape", "stack_height", "diameter"),
    "walls": ("log", "height", "length", "exterior"),
    "openings": ("wall", "kind", "size", "width", "height", "settling_space"),
    "abutments": ("wall", "kind", "stories", "involved_height", "settling_space"),
    "stairs": ("wall", "stories", "involved_height", "adjustment"),
    "services": ("wall", "kind", "stories", "involved_height", "movement"),
    "penetrations": ("wall", "kind", "stories", "involved_height"),
    "posts": ("log", "length", "wall", "involved_height"),
    "beams": ("log", "use", "span", "spans", "spacing"),
    "cuts": ("member", "kind", "position", "depth"),
}
# The page has a place of its own for each of these, or does not show it.
_APART = ("editor_schema", "format", "standards", HOUSE, INCLUDE, TYPICAL)
_EVERY_WALL = "all walls"
_LABELS = {
    "u_factor": "U-factor",
    "r_value": "R-value",
    "f_rating": "F rating",
    "ifc_guid": "IFC GUID",
    "id": "Name",
}


def describe(packs: Sequence[Pack], building: type[Building]) -> dict[str, Any]:
    """Return the fields of the building, its house and each list, and the standards to choose from."""
    whole, kinds = _fields("building", building, packs), element_lists(building)
    lists = [
        each
        | {
            "columns": _columns(each),
            "standards": [pack.id for pack in packs if each["name"] in pack.manifest.looks_at],
            "is_declared": each["name"] not in ELEMENT_LISTS,
        }
        for each in whole
        if each["name"] in kinds
    ]
    return {
        "building": [each for each in whole if each["name"] not in (*kinds, *_APART)],
        "house": next(each for each in whole if each["name"] == HOUSE),
        "lists": lists,
        "standards": [
            {"id": pack.id, "title": pack.manifest.title, "default": pack.manifest.default} for pack in packs
        ],
    }


def _columns(elements: dict[str, Any]) -> list[str]:
    plain = [
        each["name"]
        for each in elements["fields"]
        if "fields" not in each and each["name"] not in ("id", *REMARKS)
    ]
    return ["id", *_COLUMNS.get(elements["name"], plain[:3])]


def _fields(kind: str, model: type[BaseModel], packs: Sequence[Pack]) -> list[dict[str, Any]]:
    fields = []
    for name, fact in sorted(field_kinds(model).items(), key=lambda each: each[0] in REMARKS):
        about = model.model_fields[name]
        field = _field(name, fact, about.description or "") | ({"label": about.title} if about.title else {})
        if isinstance(fact, Group):
            field["fields"] = _fields(fact.type.kind, fact.model, packs)
        elif isinstance(fact, Supports):
            field["several"] = kind == "beams"
        elif isinstance(fact, Reference) and fact.several and names_every_wall(name, _EVERY_WALL):
            field["every"] = None if kind == "openings" else _EVERY_WALL
        elif isinstance(fact, Confirmations):
            field["type"] = "reasons"
        elif isinstance(fact, Local):
            local = {name: each for pack in packs for name, each in pack.local_facts(kind).items()}
            field |= {"type": "group", "fields": [_field(name, *each) for name, each in local.items()]}
        elif known := [pack.vocabularies[kind, name] for pack in packs if (kind, name) in pack.vocabularies]:
            field["suggestions"] = sorted({spelling for each in known for spelling in each.spellings})
        fields += [field] * (field.get("fields") != [])
    return fields


def _field(name: str, fact: FieldKind, description: str) -> dict[str, Any]:
    field: dict[str, Any] = {
        "name": name,
        "label": _LABELS.get(name) or name.replace("_", " ").capitalize(),
        "help": description,
    }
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
            return field | {"type": "supports", "words": BEARERS, "example": PLACE.example}
        case Spans():
            return field | {"type": "text", "example": fact.example, "several": True}
        case Stories():
            return field | {"type": "text", "example": "1 to roof", "several": True}
        case Choice():
            return field | {"type": "choice", "choices": fact.choices}
        case YesNo():
            return field | {"type": "flag"}
        case Measure():
            return field | {"type": "text", "example": fact.example, "suggestions": fact.words}
    return field | {"type": "text"}
