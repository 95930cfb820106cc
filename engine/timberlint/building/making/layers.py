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
    "sill_height": ("head_height",),
    "stories": ("wall", "involved_height"),
    "wall": ("stories",),
    "at": ("count",),
    "count": ("at",),
    "span": ("spans",),
    "spans": ("span",),
}


def is_left_out(value: object) -> bool:
    """Return whether a value is blank or a dash. TBD is not left out: it says that the fact is its own."""
    return is_blank(value) or (isinstance(value, str) and value in trade_words().blank)


def fill(own: dict[str, Any], layer: Mapping[str, Any], *, every: bool = False) -> list[FieldPath]:
    """Give ``own`` each fact of ``layer`` that it leaves out, and return those fields.

    A fact that it states in another way is not left out, unless ``every`` fact is wanted.
    """
    stated = [field for field in _REPLACES.keys() & own.keys() if not (every or is_left_out(own[field]))]
    replaced = {other for field in stated for other in _REPLACES[field]}
    return list(_fill(own, {field: value for field, value in layer.items() if field not in replaced}))


def _fill(own: dict[str, Any], layer: Mapping[str, Any]) -> Iterator[FieldPath]:
    for field, value in layer.items():
        stated = own.get(field)
        if value and isinstance(value, dict) and (isinstance(stated, dict) or is_left_out(stated)):
            # A YAML alias may share the group with another element.
            group = dict(stated) if isinstance(stated, dict) else {}
            if taken := fill(group, value):
                own[field] = group
                yield from ((field, *each) for each in taken)
        elif is_left_out(stated) and not is_left_out(value):
            own[field] = value
            yield (field,)
