"""The kinds of field that say where a member is held up: its spans, its overhangs, and what it bears on."""

import re
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic import GetCoreSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from timberlint.building.containers import Group
from timberlint.building.facts import NONE, FieldKind, is_blank, is_none, spelt_as
from timberlint.building.measures import Measure
from timberlint.building.placeholders import is_undetermined
from timberlint.building.span_notation import MOST_SPANS, count_and_length, each_span, span_entries
from timberlint.building.support_notation import AT, BEARERS, MOST_SUPPORTS, Bearers, read_supports
from timberlint.language.types import Type
from timberlint.names import quoted
from timberlint.once import once
from timberlint.trade_words import trade_words

__all__ = ["BEARERS", "MOST_SPANS", "PLACE", "Overhanging", "Spans", "Support", "Supports"]

PLACE = Measure("in", "4 ft", signed=True)
_SEVERAL_FIGURES = re.compile(r"\d\D+\d")


@dataclass(frozen=True)
class Spans(FieldKind):
    """Several lengths, in order. Rules see each as a ``Bay``."""

    each: Measure
    example: str = "16 ft, 14 ft"

    @once
    def type(self) -> Type:
        return Type("list", kind="Bay")

    def parse(self, value: object) -> tuple[float, ...]:
        if is_none(value):
            raise ValueError(f"This cannot be none. Give {self.hint()}, or leave it out.")
        return tuple(map(self._length, each_span(value)))

    def _length(self, text: str) -> float:
        try:
            return float(self.each.parse(text))
        except ValueError as error:
            if "clear" in text.casefold() or "clr" in text.casefold():
                cause = f"{quoted(text)} is a clear span. Give spans between the centres of the supports."
            elif _SEVERAL_FIGURES.search(text) and self.each.hint() in str(error):
                cause = f"{quoted(text)} is not one length. Give {self.hint()}, with commas between them."
            else:
                raise
            raise ValueError(cause) from None

    def undetermined_entry(self, value: object) -> str | None:
        """Return an entry that says TBD or the like, if there is one."""
        with suppress(ValueError):
            return next((it for it in span_entries(value) if is_undetermined(count_and_length(it)[1])), None)
        return None

    def forms(self) -> list[JsonSchemaValue]:
        one = {"anyOf": [*self.each.forms(), spelt_as(*trade_words().undetermined)]}
        return [{"type": "array", "items": one, "minItems": 1, "maxItems": MOST_SPANS}, *self.each.forms()]

    def hint(self) -> str:
        return f"the spans from the left, such as {self.example}"


class Overhanging(Group):
    """A beam's overhangs. A bare yes, with neither end's length, leaves them unknown rather than zero."""

    def is_undetermined(self, value: object) -> bool:
        return value == {} or super().is_undetermined(value)

    def hint(self) -> str:
        return f"the length at each end, as in {{left: 3 ft, right: 0}}, or {NONE}"


class Support(NamedTuple):
    """What one support of a member is. ``id`` is None if the file does not describe it."""

    id: str | None
    at: float | None = None
    kind: str | None = None
    """The list that the file says it is in."""


class Supports(FieldKind):
    """What holds a member up, one entry a support. Rules see each as a ``Seat``.

    The context of validation is the file's ``Bearers``.
    """

    @once
    def type(self) -> Type:
        return Type("list", kind="Seat")

    def parse(self, value: object, bearers: Bearers | None = None) -> tuple[Support, ...]:
        supports = tuple(
            Support(name, None if place is None else float(PLACE.parse(place)), BEARERS.get(word or ""))
            for name, place, word in read_supports(value, bearers or Bearers({}))
        )
        return () if supports == (Support(None),) else supports

    def undetermined_entry(self, value: object, bearers: Bearers) -> str | None:
        """Return an id or a place that says TBD or the like, if there is one."""
        with suppress(ValueError):
            for name, place, _ in read_supports(value, bearers):
                for text in (None if name in bearers else name, place):
                    if text and is_undetermined(text):
                        return text
        return None

    def determined_entries(self, value: object, bearers: Bearers) -> list[object] | None:
        """Return the entries with each TBD taken out, so that the known supports keep their load."""
        entries: list[object] = []
        for name, place, word in read_supports(value, bearers):
            if name is None or (name not in bearers and is_undetermined(name)):
                entries.append(NONE)
            else:
                at = None if place is None or is_undetermined(place) else place
                entries.append({word or bearers.words.get(name, "wall"): name, AT: at})
        return None if all(each == NONE for each in entries) else entries

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda value, info: None if is_blank(value) else self.parse(value, info.context)
        )

    def forms(self) -> list[JsonSchemaValue]:
        (name,) = super().forms()
        blank = {"type": "null"}
        properties = {word: {"anyOf": [name, blank]} for word in BEARERS}
        unknown = spelt_as(*trade_words().undetermined, *trade_words().blank)
        properties[AT] = {"anyOf": [*PLACE.forms(), unknown, blank]}
        placed = {"type": "object", "properties": properties, "additionalProperties": False}
        return [
            name,
            placed,
            {"type": "array", "items": {"anyOf": [name, placed]}, "maxItems": MOST_SUPPORTS},
        ]

    def hint(self) -> str:
        return f"the id of a wall, post or beam for each support, or {NONE}, such as north, girder at 4 ft"
