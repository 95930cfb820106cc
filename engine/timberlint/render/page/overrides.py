"""Finds the facts of the house that an element's own entry replaces, since the house's form hides that."""

from collections.abc import Iterator, Mapping
from typing import Any

from timberlint.building.making.layers import is_left_out
from timberlint.building.model import HOUSE
from timberlint.inputs.text.document import Document
from timberlint.problems import FieldPath, format_path


def overrides(own: Document, made: Document, kinds: Mapping[str, object]) -> Iterator[dict[str, Any]]:
    """Yield each replaced fact's path in the house, and the element and field that replace it.

    ``made`` is the whole building as it would be with none of the entries of ``own``.
    """
    for kind in kinds:
        entries, elements = own.data.get(kind), made.data.get(kind)
        if not (isinstance(entries, list) and isinstance(elements, list)):
            continue
        positions = {made.element((kind, position)): position for position in range(len(elements))}
        for number, entry in enumerate(entries):
            name = own.element((kind, number))
            if not name or name not in positions:
                continue
            for field in _replaced(entry, elements[positions[name]]):
                source = made.origin((kind, positions[name], *field)).path
                if source[:1] == (HOUSE,):
                    yield {"path": format_path(source), "element": name, "by": [kind, number, *field]}


def _replaced(entry: object, element: object) -> Iterator[FieldPath]:
    if not (isinstance(entry, dict) and isinstance(element, dict)):
        return
    for name, value in entry.items():
        if name == "id" or name not in element or is_left_out(value) or value == element[name]:
            continue
        if isinstance(value, dict) and isinstance(element[name], dict):
            yield from ((name, *inner) for inner in _replaced(value, element[name]))
        else:
            yield (name,)
