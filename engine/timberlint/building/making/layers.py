"""Lays one set of facts under another, so that the upper keeps all that it states."""

from collections.abc import Iterator, Mapping
from typing import Any

from timberlint.building.facts import is_blank
from timberlint.problems import FieldPath
from timberlint.trade_words import trade_words

# A field that says the same thing in another way keeps these out.
_REPLACES = {
    "size": ("width", "height", "frame_height"),
    "width": ("size",),
    "height": ("size", "frame_height"),
    "frame_height": ("height",),
    "head_height": ("sill_height",),
    "stories": ("wall", "involved_height"),
    "span": ("spans",),
    "spans": ("span",),
}


def is_left_out(value: object) -> bool:
    """Return whether a value is blank or a dash. TBD is not left out: it says that the fact is its own."""
    return is_blank(value) or (isinstance(value, str) and value in trade_words().blank)


def fill(own: dict[str, Any], layer: Mapping[str, Any]) -> list[FieldPath]:
    """Give ``own`` each fact of ``layer`` that it leaves out, and return those fields.

    A group within ``own`` is copied before it is changed, since a YAML alias may share it.
    """
    return list(_fill(own, layer))


def fill_element(own: dict[str, Any], layer: Mapping[str, Any]) -> list[FieldPath]:
    """Do as ``fill`` does, but leave out what the element states in another way."""
    replaced = {it for field, others in _REPLACES.items() if not is_left_out(own.get(field)) for it in others}
    return fill(own, {field: value for field, value in layer.items() if field not in replaced})


def _fill(own: dict[str, Any], layer: Mapping[str, Any]) -> Iterator[FieldPath]:
    for field, value in layer.items():
        stated = own.get(field)
        if value and isinstance(value, dict) and (isinstance(stated, dict) or is_left_out(stated)):
            group = dict(stated) if isinstance(stated, dict) else {}
            if taken := fill(group, value):
                own[field] = group
                yield from ((field, *each) for each in taken)
        elif is_left_out(stated) and not is_left_out(value):
            own[field] = value
            yield (field,)
