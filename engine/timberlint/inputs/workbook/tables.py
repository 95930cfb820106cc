"""Finds the headings and entries on a sheet, whatever surrounds them."""

import re
from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Protocol

from timberlint.building.containers import Reference
from timberlint.building.facts import Choice, YesNo
from timberlint.building.field_names import other_field_names
from timberlint.building.measures import Measure
from timberlint.building.model import HOUSE, INCLUDE
from timberlint.building.placeholders import is_undetermined
from timberlint.building.supports import Spans
from timberlint.inputs.workbook.asides import is_marked_aside, is_title, is_total
from timberlint.inputs.workbook.cells import Heading, read_cell, read_heading
from timberlint.inputs.workbook.grid import COMMA_ADVICE, Grid, Row, Unreadable
from timberlint.inputs.workbook.layout import IGNORED, Keys, Sheet
from timberlint.inputs.workbook.split_figures import is_split
from timberlint.language.unit_spellings import unit_spelt
from timberlint.names import fold, listed, quoted
from timberlint.trade_words import trade_words


class Complain(Protocol):
    def __call__(self, cell: str, message: str, element: str | None = None) -> None: ...


FACT_HEADINGS = ("fact", "field", "key", "name", "item")
_MOST_TITLE_ROWS = 30
_ABOVE = "This row is above the headings. Move it below them."
_IF_A_TITLE = f"If it is a title, start it with {IGNORED} and a space."


@dataclass(frozen=True)
class Entry:
    """What a row says or, for the building, what the whole sheet says."""

    values: dict[Keys, str]
    cell: Callable[[Keys], str]
    """Where a field is, or would be."""


def _nearest(places: dict[Keys, int], keys: Keys) -> int | None:
    """Return the row or column of a field. A group without one of its own is at its first field."""
    if keys in places or not keys:
        return places.get(keys)
    return next((place for each, place in places.items() if each[: len(keys)] == keys), None)


class Table:
    def __init__(self, grid: Grid, sheet: Sheet, complain: Complain) -> None:
        self._grid, self._sheet, self._complain = grid, sheet, complain
        self._rows = sorted(grid.rows.items())
        self._places: dict[Keys, int] = {}

    @cached_property
    def ids(self) -> list[str]:
        """The texts under the ID heading of a list of elements."""
        if len(self._sheet.keys) != 1 or self._start is None:
            return []
        titles, at = self._rows[self._start][1], self.id_column
        rows = (row for _, row in self._rows[self._start + 1 :] if row != titles)
        return [row[at] for row in rows if at in row]

    def entries(self, ids: Container[str]) -> list[Entry]:
        """Return the sheet's entries. ``ids`` are those of the whole building."""
        return list(self._elements(ids) if self._sheet.keys else self._facts())

    @property
    def heading_rows(self) -> list[int]:
        """The number of the row of headings, and of each row that repeats it."""
        rows = [] if self._start is None else self._rows[self._start :]
        return [number for number, row in rows if row == rows[0][1]]

    @property
    def id_column(self) -> int:
        """The column that names each row of a list that has its headings."""
        titles = self._rows[self._start or 0][1]
        return min(at for at, text in titles.items() if self._is_first(fold(text)))

    @cached_property
    def _start(self) -> int | None:
        """The position of the row of headings. A title may say Mark too, so the likeliest row is taken."""
        if not self._sheet.keys:
            return self._find(lambda names: "value" in names and not names.isdisjoint(FACT_HEADINGS))
        others, known = other_field_names().keys(), self._sheet.by_heading.keys()
        start = self._find(lambda names: any(map(self._is_first, names - others)))
        if start is not None:
            return start
        rows = [set(map(fold, row.values())) for _, row in self._rows[:_MOST_TITLE_ROWS]]
        found = [at for at, names in enumerate(rows) if any(map(self._is_first, names))]
        return max(
            found, key=lambda at: sum(name.startswith(tuple(known)) for name in rows[at]), default=None
        )

    def _is_first(self, name: str) -> bool:
        return self._sheet.by_heading.get(name) is self._sheet.columns[self._sheet.first]

    def _elements(self, ids: Container[str]) -> Iterator[Entry]:
        if (start := self._start) is None:
            self._no_headings(f"with the heading {quoted(self._sheet.columns[self._sheet.first].heading)}")
            return
        top, titles = self._rows[start]
        headings = {at: self._heading(text, at, self._grid.cell(top, at)) for at, text in titles.items()}
        for number, row in self._rows[:start]:
            if self._looks_like_entry(row, headings, ids):
                self._complain(self._grid.cell(number), f"{_ABOVE} {_IF_A_TITLE}", self._id_in(row))
        for number, row in self._rows[start + 1 :]:
            if row == titles or self._is_marked(row, headings, ids):
                continue
            if self._id_in(row) is None and all(unit_spelt(text.strip("[]")) for text in row.values()):
                self._complain(self._grid.cell(number), "Put each unit in its heading, as in Height (ft).")
                continue
            values: dict[Keys, str] = {}
            for at, text in row.items():
                if at not in headings:
                    self._complain(
                        self._grid.cell(number, at), f"{quoted(text)} is under no heading.", self._id_in(row)
                    )
                    headings[at] = None
                elif heading := headings[at]:
                    self._put(values, text, heading, number, at)
                    if (number, at) in self._grid.run_on and is_split(row, at, headings):
                        self._complain_of_split(number, at)
            if values:
                yield Entry(values, self._cells_of_row(number))

    def _complain_of_split(self, number: int, at: int) -> None:
        row = self._grid.rows[number]
        figure = quoted(f"{row[at]},{row[at + 1]}")
        message = f"{figure} may be one figure. {COMMA_ADVICE} If it is two cells, give the first its unit."
        self._complain(self._grid.cell(number, at), message, self._id_in(row))

    def _id_in(self, row: Row) -> str | None:
        return row.get(self._places.get(self._sheet.first, 0))

    def _facts(self) -> Iterator[Entry]:
        if (start := self._start) is None:
            self._no_headings("with the headings 'Fact' and 'Value'")
            return
        titles = self._rows[start][1]
        at_fact = min(at for at, text in titles.items() if fold(text) in FACT_HEADINGS)
        at_value = min(at for at, text in titles.items() if fold(text) == "value")
        known = {at for at, text in titles.items() if fold(text) == "help" or text.startswith(IGNORED)}
        known |= {at_fact, at_value}
        for number, row in self._rows[:start]:
            if at_value in row and self._names_a_fact(row.get(at_fact, "")):
                self._complain(self._grid.cell(number), _ABOVE)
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
                if (number, at_value) in self._grid.run_on and isinstance(heading.column.field_kind, Measure):
                    self._complain_of_split(number, at_value)

        def cell(keys: Keys) -> str:
            number = _nearest(self._places, keys)
            return self._grid.cell(number, at_value) if number else self._grid.name

        yield Entry(values, cell)

    def _names_a_fact(self, text: str) -> bool:
        """Return whether a cell above the headings names a fact. A title block may well say Address."""
        column = self._sheet.by_heading.get(fold(text))
        if column is None or column.keys == (HOUSE,):
            return False
        return fold(text) == fold(column.heading) or column.keys[0] in (HOUSE, INCLUDE)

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
            others = trade_words().fields.get(heading.column.keys[0], ())
            same = f" {listed(others)} mean the same." if len(others) > 1 else ""
            self._complain(cell, f"{quoted(heading.column.heading)} is given twice.{same}")
            return None
        return heading

    def _put(self, values: dict[Keys, str], text: str, heading: Heading, row: int, column: int) -> None:
        try:
            values[heading.column.keys] = read_cell(text, heading, self._grid.decimal_commas)
        except ValueError as error:
            self._complain(self._grid.cell(row, column), str(error), self._id_in(self._grid.rows[row]))

    def _cells_of_row(self, number: int) -> Callable[[Keys], str]:
        return lambda keys: self._grid.cell(number, _nearest(self._places, keys or self._sheet.first))

    def _is_marked(self, row: Row, headings: dict[int, Heading | None], ids: Container[str]) -> bool:
        """Return whether a # sets the row aside. One with an element's facts stays, unless it is a total."""
        text = self._id_in(row) or row[min(row)]
        return is_marked_aside(text) and (is_total(text) or not self._signs(row, headings, ids))

    def _looks_like_entry(self, row: Row, headings: dict[int, Heading | None], ids: Container[str]) -> bool:
        """Return whether a row above the headings looks like an entry.

        Sorting a sheet can leave entries there, where they would pass for titles.
        """
        signs, name = self._signs(row, headings, ids), self._id_in(row)
        if name is None or is_title(name) or is_marked_aside(name):
            return signs > 2 and not is_marked_aside(name or row[min(row)])
        is_like_an_id = _stem(name) != name and _stem(name) in map(_stem, self.ids)
        # A name of several words is likelier a title, so it takes more to call it an entry.
        return is_like_an_id or signs >= (2 if " " in name else 1)

    def _signs(self, row: Row, headings: dict[int, Heading | None], ids: Container[str]) -> int:
        cells = ((text, headings.get(at)) for at, text in row.items())
        return sum(self._signs_of_entry(text, heading, ids) for text, heading in cells if heading)

    def _signs_of_entry(self, text: str, heading: Heading, ids: Container[str]) -> int:
        """Score how much a cell looks like part of an entry.

        A value that suits its column scores two. TBD, or a figure that may lack its unit, scores one.
        """
        field_kind = heading.column.field_kind
        if isinstance(text, Unreadable) or not isinstance(field_kind, Measure | Spans | Choice | YesNo):
            return 2 * (isinstance(field_kind, Reference) and text in ids)
        try:
            field_kind.parse(read_cell(text, heading, self._grid.decimal_commas))
        except ValueError:
            return int(is_undetermined(text) or (isinstance(field_kind, Measure) and text[0].isdecimal()))
        return 2


def _stem(name: str) -> str:
    """Return an id with a marker in place of its closing number, so that D1 and D12 give the same."""
    return re.sub(r"\d+[a-z]?$", "\0", name, flags=re.IGNORECASE)
