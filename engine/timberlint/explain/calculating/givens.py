"""The amounts that come from the building's file or from a table, and how any figure is measured."""

import math
import re
from typing import Any

from timberlint.building.base import BUILDING_ID
from timberlint.calculations import Amount, Measure, Owner
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.records import CutRecord, PartRecord, Record
from timberlint.language.scope import Entity
from timberlint.language.tables import Row
from timberlint.language.types import Type
from timberlint.language.units import ANGLE, UNITS
from timberlint.language.unknown import Datum, Unknown
from timberlint.language.values import Definition, FactRead
from timberlint.problems import FieldPath, within_element
from timberlint.report import Location, line_or_cell

_STATED = "stated"


def measure_of(type_: Type) -> Measure:
    return Measure(type_.shown_in.name, tuple(type_.dimension))


def measure_named(unit: str) -> Measure:
    return Measure(unit, tuple(UNITS[unit].dimension))


def value_of(datum: Datum, type_: Type) -> float | None:
    """Return a figure of the language, whose angles are in degrees."""
    if not isinstance(datum, float):
        return None
    return math.radians(datum) if type_.dimension == ANGLE else datum


def least_of(datum: Datum) -> float | None:
    return datum.low if isinstance(datum, Unknown) and 0 < datum.low < math.inf else None


def owner_of(entity: Entity) -> Owner:
    if not isinstance(entity, Record):
        return Owner(BUILDING_ID)
    part = "" if isinstance(entity, CutRecord) else entity.label
    # A seat is labelled with its member, which a sheet for several members must not repeat.
    part = "" if part == entity.element else part.removeprefix(f"{entity.element} at ")
    if isinstance(entity, PartRecord) and entity.label == f"{entity.element} at {part}":
        part = f"support {part}"
    return Owner(entity.element, entity.member_id, f"no. {part}" if part.isdecimal() else part)


def words_of(name: str) -> str:
    return name.replace("_", " ").capitalize()


def declared(symbol: str, name: str) -> str:
    """Return a symbol, or nothing if it is only the name standing in for one."""
    return "" if symbol == name and len(name) > 1 else symbol


def field_at(path: FieldPath) -> tuple[str, str]:
    inner = within_element(path)
    return (BUILDING_ID if inner is path else str(path[0])), ".".join(
        each for each in inner if isinstance(each, str)
    )


class Givens:
    def __init__(self, graph: Graph) -> None:
        self._pack, self._document = graph.pack, graph.index.making.document
        self._reported = {each.definition for each in graph.pack.values if each.entry.source.report}
        self._citations = {each.definition: each.entry.source.citation for each in graph.pack.values}
        self._titles = {
            (each.kind, each.definition.name, each.definition.symbol): each.definition.title
            for each in graph.pack.values
        }

    def is_reported(self, definition: Definition) -> bool:
        return definition in self._reported

    def citation(self, definition: Definition) -> str:
        return self._citations.get(definition, "")

    def symbol(self, kind: str, field: str) -> str:
        """Return the symbol that the pack declares for a field, or nothing."""
        return declared((self._pack.namespace.fact(kind, field) or (None, field))[1], field)

    def place(self, path: FieldPath) -> str:
        """Return the line or cell that states a field."""
        document, source, _ = self._document.origin(path)
        at = Location(
            path="", line=document.line(source), cell=document.cell(source), file=document.included_as
        )
        return line_or_cell(at) or _STATED

    def is_coefficient(self, read: FactRead) -> bool:
        return read.owner is not None and _column(read) in self._pack.manifest.coefficients

    def cell(self, row: Row, read: FactRead, owner: Owner) -> Amount:
        return Amount(
            name=read.name,
            title=self._pack.manifest.column_titles.get(_column(read)) or words_of(read.name),
            value=value_of(row.facts[read.name], read.type),
            measure=measure_of(read.type),
            owner=owner,
            symbol=declared(read.symbol, read.name),
            origin="table",
            source=re.sub(r" \(printed: .*\)$", "", row.citation),
        )

    def fact(self, holder: Record, read: FactRead) -> Amount:
        """Return a field, or a figure that follows from where the elements are."""
        datum, owner, symbol = holder.facts[read.name], owner_of(holder), declared(read.symbol, read.name)
        shared: dict[str, Any] = {
            "value": value_of(datum, read.type),
            "measure": measure_of(read.type),
            "origin": "stated",
        }
        if not holder.is_field(read.name):
            title = f"{words_of(read.name)} of the {holder.kind.lower()}"
            return Amount(read.name, title, owner=owner, symbol=symbol, source="from the layout", **shared)
        path = holder.path_of(read.name)
        kind, dotted = field = field_at(path)
        if isinstance(holder, PartRecord):
            own = dotted.partition(".")[0]
            symbol = self.symbol(kind, own)
            owner = owner if isinstance(path[-1], int) else owner._replace(part="")
        # A field and the value that hides it are one thing, so they have one title.
        title = self._titles.get((kind, dotted, symbol), "")
        source = self.place(path) if isinstance(datum, float) else "not stated"
        return Amount(dotted, title, owner=owner, symbol=symbol, field=field, source=source, **shared)


def _column(read: FactRead) -> str:
    return f"{read.owner.type.kind if read.owner else ''}.{read.name}"
