"""The kinds of field that say where a member is held up: its spans, and what it bears on."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic.json_schema import JsonSchemaValue

from timberlint.building.facts import NONE, FieldKind, as_text, is_blank, is_none
from timberlint.building.measures import Measure
from timberlint.language.types import Type
from timberlint.names import listed, quoted, suggestion
from timberlint.once import once

MOST_SPANS = 20
BEARERS = {"wall": "walls", "post": "posts", "beam": "beams"}
"""Each word that names a support, with its list."""
PLACE = Measure("in", "4 ft", signed=True)
_AT = "at"
# A comma between two digits is part of a number.
_BETWEEN = re.compile(r"[;\n]|(?<!\d),|,(?!\d{3}(?!\d))")
_WITH_PLACE = re.compile(r"(.+?)(?:\s+at\s+|\s*@\s*)([-−]?\s*\d.*)", re.IGNORECASE)


def entries(value: object) -> list[Any]:
    """Return the entries of a list, which may also be written as one text with commas or semicolons."""
    if isinstance(value, list):
        items = value
    elif isinstance(value, dict):
        items = [value]
    else:
        items = [each.strip() for each in _BETWEEN.split(value if isinstance(value, str) else as_text(value))]
    if any(map(is_blank, items)):
        raise ValueError("The list has a blank entry.")
    return items


@dataclass(frozen=True)
class Spans(FieldKind):
    """Several lengths, in order. Rules see each as a ``Bay``."""

    each: Measure

    @once
    def type(self) -> Type:
        return Type("list", kind="Bay")

    def parse(self, value: object) -> tuple[float, ...]:
        if is_none(value):
            raise ValueError(f"This cannot be none. Give {self.hint()}, or leave it out.")
        if len(items := entries(value)) > MOST_SPANS:
            raise ValueError(f"A member may have {MOST_SPANS} spans.")
        return tuple(float(self.each.parse(item)) for item in items)

    def forms(self) -> list[JsonSchemaValue]:
        one = {"anyOf": self.each.forms()}
        return [{"type": "array", "items": one, "minItems": 1, "maxItems": MOST_SPANS}, *self.each.forms()]

    def hint(self) -> str:
        return "the spans from the left, such as 16 ft, 14 ft"


class Support(NamedTuple):
    """What one support of a member is. ``id`` is None if the file does not describe it."""

    id: str | None
    at: float | None = None
    kind: str | None = None
    """The list that the file says it is in."""


class Supports(FieldKind):
    """What holds a member up, one entry a support. Rules see each as a ``Seat``."""

    @once
    def type(self) -> Type:
        return Type("list", kind="Seat")

    def parse(self, value: object) -> tuple[Support, ...]:
        return () if is_none(value) else tuple(map(self._support, entries(value)))

    def _support(self, entry: object) -> Support:
        if is_none(entry):
            return Support(None)
        if isinstance(entry, dict):
            return self._from_fields(entry)
        if placed := _WITH_PLACE.fullmatch(text := as_text(entry)):
            return Support(placed[1], float(PLACE.parse(placed[2])))
        return Support(text)

    def _from_fields(self, fields: dict[str, Any]) -> Support:
        for key in fields:
            if key not in (*BEARERS, _AT):
                raise ValueError(f"{quoted(key)} is not part of a support.{suggestion(key, [*BEARERS, _AT])}")
        named = [word for word in BEARERS if not is_blank(fields.get(word))]
        if len(named) != 1:
            raise ValueError(
                f"A support names one {listed(BEARERS, 'or')}, as in {{beam: girder, at: 4 ft}}."
            )
        at = None if is_blank(fields.get(_AT)) else float(PLACE.parse(fields[_AT]))
        return Support(as_text(fields[named[0]]), at, BEARERS[named[0]])

    def forms(self) -> list[JsonSchemaValue]:
        (name,) = super().forms()
        properties = dict.fromkeys(BEARERS, name) | {_AT: {"anyOf": [*PLACE.forms(), {"type": "null"}]}}
        placed = {"type": "object", "properties": properties, "additionalProperties": False}
        return [name, placed, {"type": "array", "items": {"anyOf": [name, placed]}}]

    def hint(self) -> str:
        return f"the id of a wall, post or beam for each support, or {NONE}, such as north, girder at 4 ft"
