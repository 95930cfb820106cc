"""Tables, and looking a row up in one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from timberlint.language.node import Node
from timberlint.language.scope import Entity, Scope
from timberlint.language.tolerance import order
from timberlint.language.types import ExpressionError, Type, expect
from timberlint.language.unknown import Absent, Datum, Unknown, unknown_from
from timberlint.names import fold, listed

Match = Literal["exact", "next-up", "next-down"]


class Row(Entity):
    """A blank cell is absent. ``readings`` maps a column, or "" for the whole row, to the readings on it."""

    __slots__ = ("citation", "is_amendment", "readings")

    def __init__(
        self, label: str, citation: str, cells: dict[str, Datum], readings: Mapping[str, tuple[str, ...]]
    ) -> None:
        super().__init__(label, ())
        self.citation = citation
        self.facts.update(cells)
        self.readings = readings
        self.is_amendment = False

    def read(self, name: str) -> Datum:
        return Absent()


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    citation: str
    columns: Mapping[str, Type]
    keys: Mapping[str, Match]
    rows: tuple[Row, ...]

    @cached_property
    def _groups(self) -> dict[tuple[Datum, ...], list[Row]]:
        groups: dict[tuple[Datum, ...], list[Row]] = {}
        for row in self.rows:
            groups.setdefault(self._exact_part(row.facts), []).append(row)
        return groups

    def _exact_part(self, cells: Mapping[str, Datum]) -> tuple[Datum, ...]:
        exact = (cells[key] for key, match in self.keys.items() if match == "exact")
        return tuple(fold(cell) if isinstance(cell, str) else round(cell, 9) for cell in exact)

    def find(self, wanted: Mapping[str, Datum]) -> Row | None:
        rows = self._groups.get(self._exact_part(wanted), [])
        for key, match in self.keys.items():
            if match != "exact":
                side, closest = (1, min) if match == "next-up" else (-1, max)
                rows = [row for row in rows if order(row.facts[key], wanted[key]) in (0, side)]
                best = closest((row.facts[key] for row in rows), default=None)
                rows = [row for row in rows if row.facts[key] == best]
        return rows[0] if rows else None


class Lookup(Node):
    """The row for some keys; absent if the table has none."""

    def __init__(self, table: Table, names: Sequence[str], operands: Sequence[Node]) -> None:
        if sorted(names) != sorted(table.keys):
            raise ExpressionError(f"Look up {table.name} by {listed(f'{key}=' for key in table.keys)}.")
        for name, operand in zip(names, operands, strict=True):
            expect(operand.type, table.columns[name], f"The key '{name}'")
        self.table = table
        self.names = names
        self.operands = operands
        self.type = Type("entity", kind=table.name)

    def evaluate(self, scope: Scope) -> Datum:
        return self.row(*[operand.evaluate(scope) for operand in self.operands])

    def row(self, *keys: Datum) -> Datum:
        if any(isinstance(key, Absent) for key in keys):
            return Absent()
        if any(isinstance(key, Unknown) for key in keys):
            return unknown_from(keys)
        return self.table.find(dict(zip(self.names, keys, strict=True))) or Absent()
