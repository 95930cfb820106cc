"""Tables, and looking a row up in one."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from timberlint.language.node import Node
from timberlint.language.scope import Entity, Scope
from timberlint.language.types import ExpressionError, Type, expect
from timberlint.language.unknown import Absent, Datum, Unknown, unknown_from
from timberlint.names import fold, listed
from timberlint.once import once
from timberlint.tolerance import order

Match = Literal["exact", "next-up", "next-down"]


class _Cells(dict[str, Datum]):
    __slots__ = ()

    def __missing__(self, name: str) -> Datum:
        return Absent()


class Row(Entity):
    """A blank cell is absent. ``readings`` maps a column, or "" for the whole row, to the readings on it."""

    __slots__ = ("citation", "is_amendment", "readings")

    def __init__(
        self, label: str, citation: str, cells: dict[str, Datum], readings: Mapping[str, tuple[str, ...]]
    ) -> None:
        # A row has no values or scope of its own, and there are many to load.
        self.label, self.path, self.citation = label, (), citation
        self.facts = _Cells(cells)
        self.readings = readings
        self.is_amendment = False


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    citation: str
    columns: Mapping[str, Type]
    keys: Mapping[str, Match]
    rows: tuple[Row, ...]

    @once
    def _index(self) -> "_Level":
        return _Level(self.rows, sorted(self.keys.items(), key=lambda key: key[1] != "exact"))

    def find(self, wanted: Mapping[str, Datum]) -> Row | None:
        return self._index.find(wanted)


def _exactly(cell: Datum) -> Datum:
    return fold(cell) if isinstance(cell, str) else round(cell, 9)


class _Level:
    """An index of some rows by their first key, and beneath that by the rest."""

    def __init__(self, rows: Sequence[Row], keys: Sequence[tuple[str, Match]]) -> None:
        (self._key, self._match), *rest = keys
        groups: dict[Datum, list[Row]] = {}
        for row in rows:
            cell = row.facts[self._key]
            groups.setdefault(_exactly(cell) if self._match == "exact" else cell, []).append(row)
        self._found = {cell: _Level(some, rest) if rest else some[0] for cell, some in groups.items()}
        self._ordered = [] if self._match == "exact" else sorted(groups, reverse=self._match == "next-down")

    def find(self, wanted: Mapping[str, Datum]) -> Row | None:
        cell = wanted[self._key]
        found = self._found.get(_exactly(cell) if self._match == "exact" else self._next(cell))
        return found.find(wanted) if isinstance(found, _Level) else found

    def _next(self, cell: float) -> float | None:
        side = 1 if self._match == "next-up" else -1
        place = bisect_left(self._ordered, 0, key=lambda each: side * order(each, cell))
        return self._ordered[place] if place < len(self._ordered) else None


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
        kinds = set(map(type, keys))
        if Absent in kinds:
            return Absent()
        if Unknown in kinds:
            return unknown_from(keys)
        return self.table.find(dict(zip(self.names, keys, strict=True))) or Absent()
