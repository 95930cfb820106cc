"""The trade's names for fields, such as Mark for id."""

from functools import cache
from typing import Any

from pydantic import BaseModel

from timberlint.building.containers import Group, field_kinds
from timberlint.building.model import TYPICAL, Building, element_lists
from timberlint.building.validation import spell_key
from timberlint.inputs.text.document import Document, LinedDict
from timberlint.names import fold
from timberlint.trade_words import trade_words


@cache
def other_field_names() -> dict[str, str]:
    """Map each of the trade's names, folded, to the field that it means."""
    return {fold(name): field for field, names in trade_words().fields.items() for name in names}


def field_named(name: str) -> str:
    """Return the field of an element that a name stands for, however it is spelt."""
    return other_field_names().get(fold(name)) or spell_key(name)


def with_our_field_names(document: Document, building: type[Building] = Building) -> Document:
    """Replace the trade's names for fields with ours, in place, and return the document.

    A key that stands beside the field it means is left, to be refused.
    """
    seen: set[int] = set()
    _rename(document.data, building, seen)
    typical = document.data.get(TYPICAL) if isinstance(document.data, dict) else None
    for kind, model in element_lists(building).items() if isinstance(typical, dict) else ():
        _rename(document.data[TYPICAL].get(kind), model, seen)
    return document


def _rename(node: Any, model: type[BaseModel], seen: set[int]) -> None:
    """Rename the keys of a node and its groups. ``seen`` keeps a YAML alias from being walked again."""
    if id(node) in seen:
        return
    seen.add(id(node))
    kinds_by_field = field_kinds(model)
    for fields in node if isinstance(node, list) else [node]:
        for key in list(fields) if isinstance(fields, LinedDict) else ():
            if isinstance(field_kind := kinds_by_field.get(key), Group):
                _rename(fields[key], field_kind.model, seen)
            elif (
                field_kind is None
                and (field := other_field_names().get(fold(key))) in kinds_by_field
                and field not in fields
            ):
                renamed = {field if each == key else each: value for each, value in fields.items()}
                fields.clear()
                fields.update(renamed)
                fields.lines[field] = fields.lines[key]
