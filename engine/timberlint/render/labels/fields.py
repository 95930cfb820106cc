"""Labels a building's fields, lists and choices. What a local pack adds is labelled from its own name."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from pydantic import BaseModel

from timberlint.assemble.prompts import ANY_LIST
from timberlint.building.base import BUILDING_ID
from timberlint.building.containers import Group, field_kinds
from timberlint.building.facts import FieldKind
from timberlint.building.model import ELEMENT_LISTS, Building
from timberlint.packs.local_facts import LOCAL
from timberlint.render.labels.data import label_data

_POSITION = re.compile(r"\[[^\]]*\]")


class Field(NamedTuple):
    kind: FieldKind | None
    description: str


@cache
def built_in_fields() -> dict[str, dict[str, Field]]:
    """Return the dotted fields and groups of the building and of each built-in list."""
    models: dict[str, type[BaseModel]] = {BUILDING_ID: Building, **ELEMENT_LISTS}
    return {kind: dict(_fields(model, "")) for kind, model in models.items()}


def _fields(model: type[BaseModel], prefix: str) -> Iterator[tuple[str, Field]]:
    kinds = field_kinds(model)
    for name, about in model.model_fields.items():
        yield prefix + name, Field(kind := kinds.get(name), about.description or "")
        if isinstance(kind, Group) and not (model is Building and name in ELEMENT_LISTS):
            yield from _fields(kind.model, f"{prefix}{name}.")


def without_positions(field: str) -> str:
    return _POSITION.sub("", field)


def written_label(kind: str, field: str) -> str | None:
    """Return the label that the data gives a field, if it gives one."""
    data = label_data()
    if kind == BUILDING_ID and field in data.lists:
        return list_label(field)
    return data.fields.get(kind, {}).get(field) or data.fields[ANY_LIST].get(field)


def field_label(kind: str, field: str) -> str:
    """Return the short name of a dotted field or group of a list, or of the building."""
    field = without_positions(field)
    return written_label(kind, field) or _capital(plain_words(field.removeprefix(f"{LOCAL}.")))


def choice_label(kind: str, field: str, choice: str) -> str:
    choices = label_data().choices if without_positions(field) in built_in_fields().get(kind, ()) else {}
    written = choices.get(f"{field.rpartition('.')[2]}.{choice}") or choices.get(choice)
    return written or _capital(choice.replace("-", " ").replace("_", " "))


def list_label(kind: str) -> str:
    return names[0] if (names := label_data().lists.get(kind)) else _capital(plain_words(kind))


def element_noun(kind: str) -> str:
    """Return what one element of a list is called, as it is written within a sentence."""
    if names := label_data().lists.get(kind):
        return names[1]
    return re.sub(r"(?<=[cs]h)es$|(?<=ss)es$|(?<=x)es$|(?<!s)s$", "", re.sub("ies$", "y", plain_words(kind)))


def plain_words(name: str) -> str:
    return name.replace(".", " ").replace("_", " ")


def in_a_sentence(label: str) -> str:
    """Return a label without its first capital, unless that is part of a name such as U-factor or ZIP."""
    return label[0].lower() + label[1:] if label[1:2].islower() else label


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]
