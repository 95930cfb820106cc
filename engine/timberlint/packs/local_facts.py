"""Facts that a pack declares for itself. A building states them under ``local``."""

from typing import Any, NamedTuple

from timberlint.building.facts import Choice, FieldKind, Remark, YesNo
from timberlint.building.measures import Measure
from timberlint.language.types import ExpressionError
from timberlint.packs.csv_tables import named_type
from timberlint.packs.source import FactSource

LOCAL = "local"


class LocalFact(NamedTuple):
    kind: FieldKind
    description: str

    def read(self, text: str | None) -> Any:
        """None if it is not known."""
        return None if text is None or self.kind.is_undetermined(text) else self.kind.parse(text)


def local_kind(kind: str) -> str:
    """The kind of entity that holds an element's local facts."""
    return f"{LOCAL} facts of {kind}"


def local_fact(source: FactSource) -> LocalFact:
    if (source.unit is None) == (not source.choices):
        raise ExpressionError("A fact needs either 'unit' or 'choices'.")
    if source.unit is None:
        return LocalFact(Choice(*source.choices), source.description)
    type_ = named_type(source.unit)
    unit = type_.shown_in.name
    kind = {"flag": YesNo(), "text": Remark()}.get(type_.form) or Measure(unit, f"10 {unit}".strip())
    return LocalFact(kind, source.description)
