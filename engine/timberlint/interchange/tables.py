"""Finds the headings and entries on a sheet, whatever surrounds them."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

from timberlint.building.facts import Choice, Measure, YesNo
from timberlint.formats.grid import Grid, Row
from timberlint.interchange.cells import Heading, read_cell, read_heading
from timberlint.interchange.layout import IGNORED, Keys, Sheet
from timberlint.names import fold, quoted

Complain = Callable[[str, str], None]
"""Takes a cell and what is wrong with it."""
FACT_HEADINGS = ("fact", "field", "key", "name", "item")
_MOST_TITLE_ROWS = 30


@dataclass(frozen=True)
class Entry:
    """What a row says or, for the building, what the whole sheet says."""

    values: dict[Keys, str]
    cell: Callable[[Keys], str]
    """Where a field is, or would be."""


def read_entries(grid: Grid, sheet: Sheet, complain: Complain) -> list[Entry]:
    table = _Table(grid, sheet, complain)
    return list(table.rows() if sheet.keys else table.facts())


def _nearest(places: dict[Keys, int], keys: Keys) -> int | None:
    """A group without a place of its own is at its first field."""
    if keys in places or not keys:
        return places.get(keys)
    return next((place for each, place in places.items() if each[: len(keys)] == keys), None)


class _Table:
    def __init__(self, grid: Grid, sheet: Sheet, complain: Complain) -> None:
        self._grid, self._sheet, self._complain = grid, sheet, complain
        self._rows = sorted(grid.rows.items())
        self._places: dict[Keys, int] = {}

    def rows(self) -> Iterator[Entry]:
        first = self._sheet.columns[self._sheet.first]
        start = self._find(lambda names: any(self._sheet.by_heading.get(each) is first for each in names))
        if start is None:
            self._no_headings(f"with the heading {quoted(first.heading)}")
            return
        top, titles = self._rows[start]
        headings = {at: self._heading(text, at, self._grid.cell(top, at)) for at, text in titles.items()}
        for number, row in self._rows[:start]:
            if self._looks_like_entry(row, headings):
                self._complain(self._grid.cell(number), "This row is above the headings. Move it below them.")
        for number, row in self._rows[start + 1 :]:
            values: dict[Keys, str] = {}
            for at, text in row.items() if row != titles else ():
                if at not in headings:
                    self._complain(self._grid.cell(number, at), f"{quoted(text)} is under no heading.")
                    headings[at] = None
                elif heading := headings[at]:
                    self._put(values, text, heading, number, at)
            if values:
                yield Entry(values, self._cells_of_row(number))

    def facts(self) -> Iterator[Entry]:
        start = self._find(lambda names: "value" in names and not names.isdisjoint(FACT_HEADINGS))
        if start is None:
            self._no_headings("with the headings 'Fact' and 'Value'")
            return
        titles = self._rows[start][1]
        at_fact = min(at for at, text in titles.items() if fold(text) in FACT_HEADINGS)
        at_value = min(at for at, text in titles.items() if fold(text) == "value")
        known = {at for at, text in titles.items() if fold(text) == "help" or text.startswith(IGNORED)}
        known |= {at_fact, at_value}
        for number, row in self._rows[:start]:
            if at_value in row and fold(row.get(at_fact, "")) in self._sheet.by_heading:
                self._complain(self._grid.cell(number), "This row is above the headings. Move it below them.")
        values: dict[Keys, str] = {}
        for number, row in self._rows[start + 1 :]:
            if row == titles or row.get(at_fact, "").startswith(IGNORED):
                continue
            for at in sorted(row.keys() - (known if at_fact in row else known - {at_value})):
                self._complain(self._grid.cell(number, at), f"{quoted(row[at])} is not the value of a fact.")
            label = row.get(at_fact)
            heading = self._heading(label, number, self._grid.cell(number, at_fact)) if label else None
            if heading and at_value in row:
                self._put(values, row[at_value], heading, number, at_value)

        def cell(keys: Keys) -> str:
            number = _nearest(self._places, keys)
            return self._grid.cell(number, at_value) if number else self._grid.name

        yield Entry(values, cell)

    def _find(self, is_headings: Callable[[set[str]], bool]) -> int | None:
        rows = islice(enumerate(self._rows), _MOST_TITLE_ROWS)
        return next((at for at, (_, row) in rows if is_headings(set(map(fold, row.values())))), None)

    def _no_headings(self, wanted: str) -> None:
        self._complain(self._grid.name, f"The sheet needs a row {wanted}, near its top.")

    def _heading(self, text: str, place: int, cell: str) -> Heading | None:
        if text.startswith(IGNORED):
            counted = re.fullmatch(r"#\s*of\s+(.*)", text, re.IGNORECASE)
            if counted and (column := self._sheet.by_heading.get(fold(counted[1]))):
                self._complain(cell, f"{quoted(text)} would be ignored. Head it {quoted(column.heading)}.")
            return None
        try:
            heading = read_heading(text, self._sheet)
        except ValueError as error:
            self._complain(cell, str(error))
            return None
        if self._places.setdefault(heading.column.keys, place) != place:
            self._complain(cell, f"{quoted(heading.column.heading)} is given twice.")
            return None
        return heading

    def _put(self, values: dict[Keys, str], text: str, heading: Heading, row: int, column: int) -> None:
        try:
            values[heading.column.keys] = read_cell(text, heading, self._grid.decimal_commas)
        except ValueError as error:
            self._complain(self._grid.cell(row, column), str(error))

    def _cells_of_row(self, number: int) -> Callable[[Keys], str]:
        return lambda keys: self._grid.cell(number, _nearest(self._places, keys or self._sheet.first))

    def _looks_like_entry(self, row: Row, headings: dict[int, Heading | None]) -> bool:
        """Sorting a sheet can leave entries above its headings, where they would pass for titles."""
        if self._places.get(self._sheet.first) not in row:
            return False
        for at, text in row.items():
            heading = headings.get(at)
            if heading and isinstance(heading.column.fact, Measure | Choice | YesNo):
                try:
                    heading.column.fact.parse(read_cell(text, heading, self._grid.decimal_commas))
                except ValueError:
                    continue
                return True
        return False
