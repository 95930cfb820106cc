"""What a sheet holds, before any of it is written."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from timberlint.calculations import Amount, Condition, Expression, Measure, Owner, Test
from timberlint.render.documents.sheets.grouping import Group


@dataclass(eq=False)
class Entry:
    """An amount as one sheet shows it. ``about`` names whose it is, where that is not the sheet's own."""

    amount: Amount
    about: str
    others: dict[str, None] = field(default_factory=dict)
    """The other elements that it is given for."""
    line: "Line | None" = None
    """Where it is worked out, on this sheet or another."""
    given_on: int | None = None
    """The other sheet that says where it comes from."""


@dataclass(eq=False)
class Row:
    """One element's arithmetic in a table. Each amount of the formula is a cell."""

    owner: Owner
    formula: Expression
    measure: Measure
    cells: dict[Amount, Entry]


@dataclass(eq=False)
class Line:
    """A numbered step: an amount's formula, a sum with its ``rows``, or some comparisons."""

    number: str
    entry: Entry | None = None
    rows: Sequence[Row] = ()
    tests: Sequence[Test] = ()
    title: str = ""
    section: str = ""
    answer: str = ""


@dataclass(eq=False)
class Sheet:
    group: Group
    entries: dict[Hashable, Entry] = field(default_factory=dict)
    lines: list[Line] = field(default_factory=list)
    left_out: dict[Hashable, Amount] = field(default_factory=dict)
    unworked: list[Condition] = field(default_factory=list)
    """The conditions that it gives only the figures of."""

    def next_number(self) -> str:
        return f"{self.group.number}.{len(self.lines) + 1}"

    def inputs(self) -> list[Entry]:
        """Return what the sheet takes as given, and then what it takes from other sheets."""
        worked = {line.entry for line in self.lines}
        taken = (each for each in self.entries.values() if each not in worked)
        return sorted(
            taken,
            key=lambda each: (bool(each.line or each.given_on), each.amount.origin != "stated", _cited(each)),
        )


def _cited(entry: Entry) -> str:
    """Return the row of a table that gives an entry, so that those from one row come together."""
    return entry.amount.source if entry.amount.origin == "table" and not entry.given_on else ""
