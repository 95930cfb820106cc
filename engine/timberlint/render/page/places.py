"""Names the fields that the page leads to, in the words of the trade."""

import re
from collections.abc import Iterable
from typing import Any

from timberlint.assemble.editing.places import Place, own_place, source_place
from timberlint.building.base import BUILDING_ID
from timberlint.building.model import HOUSE, TYPICAL
from timberlint.inputs.text.document import Document
from timberlint.problems import FieldPath
from timberlint.render.labels import field_label, list_label
from timberlint.render.labels.fields import in_a_sentence
from timberlint.report import Location

_IN_ELEMENT = re.compile(r"(\w+)\[(.+?)\]((?:\.\w+|\[\d+\])*)", re.S)
_POSITIONS = re.compile(r"(\[\d+\])+$")


class Places:
    """``document`` is the building, which tells the id of the element at each position."""

    def __init__(self, document: Document) -> None:
        self._document = document

    def at(self, place: Place | Location) -> dict[str, Any]:
        return {"path": place.path, "file": place.file, "label": self.label(place)}

    def each(self, places: Iterable[Place | Location]) -> list[dict[str, Any]]:
        return [self.at(each) for each in dict.fromkeys(Place(each.path, each.file) for each in places)]

    def of_element(self, path: FieldPath) -> Place:
        return own_place(self._document, path)

    def of_fact(self, path: FieldPath) -> Place:
        """Return where to state a fact: in the house or the typical facts if it comes from there."""
        source = self._document.origin(path).path
        is_shared = source[:1] in ((HOUSE,), (TYPICAL,)) and source[-1] == path[-1]
        return (source_place if is_shared else own_place)(self._document, path)

    def label(self, place: Place | Location) -> str:
        kind, element, field = self.parts(place)
        name = field_label(kind, field) if field else ""
        if element:
            return f"{element}: {name}" if name else element
        if not place.path.startswith(TYPICAL):
            return name or "The building"
        return ": ".join(filter(None, (f"Typical {in_a_sentence(list_label(kind))}", name)))

    def parts(self, place: Place | Location) -> tuple[str, str, str]:
        """Return a place's list, its element if it has one, and its dotted field."""
        first, *rest = place.path.split(".", 2)
        if first == TYPICAL:
            return (rest[0], "", "".join(rest[1:])) if rest else ("facts", "", "")
        found = _IN_ELEMENT.fullmatch(place.path)
        entries = self._document.data.get(found[1]) if found else None
        if not (found and isinstance(entries, list) and any(isinstance(each, dict) for each in entries)):
            return BUILDING_ID, "", _POSITIONS.sub("", place.path)
        kind, element, field = found.groups()
        if element.isdecimal() and not place.file:
            element = self._document.element((kind, int(element))) or f"Row {int(element) + 1}"
        return kind, element, field.removeprefix(".")
