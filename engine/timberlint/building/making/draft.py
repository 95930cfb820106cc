"""An element of the building, to which made facts are added with their origins and workings."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

from pydantic import BaseModel

from timberlint.building.containers import Group, field_kinds
from timberlint.building.making.figures import Stated, as_written, parts_of
from timberlint.building.making.layers import fill, is_left_out
from timberlint.building.making.record import Making, Working
from timberlint.inputs.text.composed import ComposedDocument
from timberlint.inputs.text.document import Origin
from timberlint.language.terms import Term
from timberlint.language.units import UNITS
from timberlint.language.unknown import Missing, Unknown
from timberlint.problems import FieldPath

UNDETERMINED = "TBD"
Facts = Mapping[str, object]
"""By field: a term, a place, a plain value, or a list or mapping of them."""


class Place(NamedTuple):
    """A place on a wall that a member bears on."""

    wall: str
    at: Term


@dataclass(frozen=True)
class IfNeeded:
    """A fact that could not be made, and whose fields are asked for only if a rule reads it."""

    missing: tuple[Missing, ...]


class Draft:
    """``fields`` is the element's entry in ``document``, and is changed in place."""

    def __init__(
        self, making: Making, document: ComposedDocument, path: FieldPath, model: type[BaseModel]
    ) -> None:
        self.making, self.path, self.model = making, path, model
        self._document = document
        self.fields: dict[str, Any] = document.data[path[0]][path[1]]
        self.id = str(self.fields.get("id")).strip()

    def states(self, field: str) -> bool:
        return not is_left_out(self.fields.get(field))

    def read(self, *fields: str) -> Any:
        """Return a field's value as its model reads it, or None if it is left out or faulty."""
        value, model = self.fields.get(fields[0]), self.model
        for outer, field in pairwise(fields):
            group = field_kinds(model)[outer]
            assert isinstance(group, Group)
            value, model = value.get(field) if isinstance(value, dict) else None, group.model
        with suppress(ValueError):
            return None if is_left_out(value) else field_kinds(model)[fields[-1]].parse(value)
        return None

    def figure(self, symbol: str, *fields: str, unit: str = "in") -> Stated:
        return Stated((*self.path, *fields), self.read(*fields), symbol, unit)

    def take(self, layer: Mapping[str, Any], source: FieldPath) -> None:
        """Add those of the facts written at ``source`` that it leaves out."""
        for field in fill(self.fields, layer):
            self._document.origins[*self.path, *field] = Origin(self._document, (*source, *field))

    def make(self, facts: Facts, source: FieldPath, *, unknown: bool = False, beside: bool = False) -> None:
        """Add the known made facts that it leaves out or, with ``unknown``, the others as TBD.

        With ``beside``, they are worked out from its own fields, and so those do not keep them out.
        """
        known = _written(facts, unknown=unknown)
        for field in fill(self.fields, known, every=beside):
            fact: Any = facts
            for name in field:
                fact = fact[name]
            self._record((*self.path, *field), fact, source)

    def _record(self, path: FieldPath, fact: object, source: FieldPath) -> None:
        terms = list(terms_in(fact))
        first = next((it for each in terms for it in parts_of(each) if isinstance(it, Stated)), None)
        self._document.origins[path] = Origin(self._document, first.path if first else source, is_made=True)
        if missing := fact.missing if isinstance(fact, IfNeeded) else _missing(fact):
            self.making.waiting[path] = missing
            if path[-1] == "spans":
                # A beam with no spans is asked for its span.
                self.making.waiting[*path[:-1], "span"] = missing
            self.making.lack(*(() if isinstance(fact, IfNeeded) else missing))
        elif isinstance(fact, list):
            for number, each in enumerate(fact):
                self._record((*path, number), each, source)
        elif terms and not isinstance(terms[0], Stated):
            self.making.workings[path] = Working(terms[0], UNITS[_unit(terms[0])])


def terms_in(fact: object) -> Iterator[Term]:
    if isinstance(fact, Term):
        yield fact
    elif isinstance(fact, list | Place):
        yield from (term for each in fact for term in terms_in(each))


def _missing(fact: object) -> tuple[Missing, ...]:
    unknowns = (term.datum for term in terms_in(fact) if isinstance(term.datum, Unknown))
    return tuple(dict.fromkeys(each for datum in unknowns for each in datum.missing))


def _unit(term: Term) -> str:
    unit = getattr(term.origin, "unit", UNITS["in"])
    return "in" if unit.dimension == UNITS["in"].dimension else unit.name


def _written(facts: Facts, *, unknown: bool) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for field, fact in facts.items():
        if fact and isinstance(fact, dict):
            if group := _written(fact, unknown=unknown):
                found[field] = group
        elif unknown or not (isinstance(fact, IfNeeded) or _missing(fact)):
            found[field] = written_value(fact)
    return found


def written_value(fact: object) -> object:
    """Return a made fact as a building file states it."""
    if isinstance(fact, list):
        return list(map(written_value, fact))
    if isinstance(fact, Place):
        return f"{fact.wall} at {written_value(fact.at)}"
    if isinstance(fact, IfNeeded) or _missing(fact):
        return UNDETERMINED
    if isinstance(fact, Stated) and fact.written is not None:
        return fact.written
    return as_written(fact.datum, UNITS[_unit(fact)]) if isinstance(fact, Term) else fact
