"""Facts that a pack declares for itself. A building states them under ``local``."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from timberlint.building.facts import Choice, FieldKind, Remark, YesNo
from timberlint.building.measures import Measure
from timberlint.language.types import ExpressionError, named_type

if TYPE_CHECKING:
    from timberlint.packs.source import FactSource, Statable

LOCAL = "local"


class LocalFact(NamedTuple):
    kind: FieldKind
    description: str

    def read(self, text: str | None) -> Any:
        """Return what the text states, or None if it is not known."""
        return None if text is None or self.kind.is_undetermined(text) else self.kind.parse(text)


def local_kind(kind: str) -> str:
    """Return the kind of entity that holds an element's local facts."""
    return f"{LOCAL} facts of {kind}"


def local_fact(source: FactSource) -> LocalFact:
    if (source.unit is None) == (not source.choices):
        raise ExpressionError("A fact needs either 'unit' or 'choices'.")
    return LocalFact(field_kind(source), source.description)


def field_kind(source: Statable, example: str | None = None) -> FieldKind:
    """Return the kind of field that a unit or a set of choices stands for."""
    if source.unit is None:
        return Choice(*source.choices)
    type_ = named_type(source.unit)
    unit = type_.shown_in.name
    plain = {"flag": YesNo(), "text": Remark()}
    return plain.get(type_.form) or Measure(unit, example or f"10 {unit}".strip())
