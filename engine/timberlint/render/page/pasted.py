"""Reads rows that are pasted into a schedule from a spreadsheet, as a workbook's would be read.

A value that is merely wrong is passed on, for the check to mark in its box. If a cell has no place, or
could be misread, the whole paste is refused.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from pydantic import BaseModel

from timberlint.building.containers import Group, Items, Reference, says_none
from timberlint.building.facts import NONE, Choice, YesNo, as_flag, is_none
from timberlint.building.measures import Measure
from timberlint.building.model import Building
from timberlint.building.support_notation import Bearers, as_list, read_supports
from timberlint.building.supports import Supports
from timberlint.building.undetermined import is_unknown
from timberlint.inputs.workbook import asides
from timberlint.inputs.workbook.cells import Heading, read_cell, split_list
from timberlint.inputs.workbook.clipboard import clipboard_rows
from timberlint.inputs.workbook.layout import Column, Keys, Sheet, sheets_of
from timberlint.language.unit_spellings import unit_spelt
from timberlint.names import fold, listed, quoted
from timberlint.problems import refusal
from timberlint.render.labels import choice_label
from timberlint.render.page.pasted_columns import columns_of, label_of

_MOST_ROWS, _MOST_COLUMNS, _MOST_FAULTS = 1000, 200, 5
_DECIMAL_COMMA = re.compile(r"\d+,\d{1,2}(?![\d,])")


class Paste(BaseModel):
    text: str
    kind: str
    columns: list[str]
    """The schedule's columns, from the one that has the focus."""
    ids: dict[str, list[str]] = {}
    """The names in each of the building's lists."""


class _Row(NamedTuple):
    number: int
    """Counted from 1 in what was pasted."""
    texts: dict[Keys, str]


def read_paste(paste: Paste, building: type[Building]) -> dict[str, Any]:
    """Return the pasted rows, the labels of their columns, and a sentence for whatever was left out.

    A row is a list of its cells, each with the keys of its field and its value, which is None if it is blank.
    """
    sheet = sheets_of(building).get((paste.kind,))
    if sheet is None or any((name,) not in sheet.columns for name in paste.columns):
        raise refusal("The page does not match the server. Reload it, and paste again.")
    try:
        return _Reader(paste, sheet).read()
    except ValueError as error:
        raise refusal(str(error)) from None


class _Reader:
    def __init__(self, paste: Paste, sheet: Sheet) -> None:
        self._sheet, self._names = sheet, paste.ids
        self._ids = {name for names in paste.ids.values() for name in names}
        self._bearers = Bearers({kind: [{"id": it} for it in names] for kind, names in paste.ids.items()})
        self._cells = clipboard_rows(paste.text)
        if len(self._cells) > _MOST_ROWS or max(map(len, self._cells)) > _MOST_COLUMNS:
            raise ValueError(f"Copy at most {_MOST_ROWS:,} rows and {_MOST_COLUMNS} columns at a time.")
        self._columns = columns_of(self._cells, sheet, paste.columns, self._ids)
        self._headings = {each.column.keys: each for each in self._columns.headings if each}
        if asides.ID in self._headings and any(map(any, self._cells)) and _is_csv(self._cells):
            raise ValueError("This text is not in cells. Open it in a spreadsheet, and copy it from there.")
        self._left_out = list(self._titles_and_strangers())
        self._faults: list[str] = []

    def read(self) -> dict[str, Any]:
        rows = self._without_asides(list(self._rows()))
        self._find_repeated_names(rows)
        has_commas = any(
            isinstance(self._headings[keys].column.field_kind, Measure) and _DECIMAL_COMMA.match(text)
            for row in rows
            for keys, text in row.texts.items()
        )
        read = [self._read_row(row, has_commas) for row in rows]
        if self._faults:
            more = len(self._faults) - _MOST_FAULTS
            raise ValueError("\n".join([*self._faults[:_MOST_FAULTS], *[f"And {more} more."] * (more > 0)]))
        used = {keys for row in rows for keys in row.texts}
        return {
            "rows": read,
            "columns": [self._label(keys) for keys in self._headings if keys in used],
            "has_headings": bool(self._columns.titles),
            "left_out": self._left_out,
        }

    def _label(self, keys: Keys) -> str:
        return label_of(self._headings[keys].column, self._sheet)

    def _titles_and_strangers(self) -> Iterator[str]:
        headings, titles, first_row = self._columns
        for number, cells in enumerate(self._cells[: max(first_row - 1, 0)], 1):
            if any(cells):
                yield f"Row {number} ({quoted(' '.join(filter(None, cells)))}) is above the headings."
        if strangers := [
            quoted(it) for it, heading in zip(titles, headings, strict=False) if it and not heading
        ]:
            yield f"This schedule has no column for {listed(strangers, 'or')}."

    def _rows(self) -> Iterator[_Row]:
        headings, titles, first_row = self._columns
        for number, cells in enumerate(self._cells[first_row:], first_row + 1):
            if cells == titles:
                continue
            if titles and number == first_row + 1 and _are_units(cells):
                raise ValueError(f"Row {number} holds units. Put each in its heading, as in Height (ft).")
            for at, text in enumerate(cells):
                if text and not any((titles or headings)[at : at + 1]):
                    raise ValueError(self._no_place(text, number))
            pairs = zip(headings, cells, strict=False)
            yield _Row(number, {heading.column.keys: text for heading, text in pairs if heading})

    def _no_place(self, text: str, number: int) -> str:
        if self._columns.titles:
            return f"Row {number}: {quoted(text)} is under no heading. Give its column one, or leave it out."
        labels = listed(map(self._label, self._headings))
        return (
            f"Row {number}: {quoted(text)} would fall beyond the last column. From this cell on, there is "
            f"room for {labels}. Start further left, or copy the headings with the rows."
        )

    def _without_asides(self, rows: list[_Row]) -> list[_Row]:
        """Leave out subheadings, footnotes and totals. Blank rows go too, where rows have names."""
        if asides.ID not in self._headings:
            return rows
        rows = [row for row in rows if any(row.texts.values())]
        filled = [{keys: text for keys, text in row.texts.items() if text} for row in rows]
        suspects = {at for _, at in asides.asides({self._sheet.keys: filled}, self._sheet.building)}
        kept = []
        for at, row in enumerate(rows):
            name = row.texts.get(asides.ID, "")
            is_aside = at in suspects or asides.is_marked_aside(name) or is_none(name)
            if is_aside and not asides.is_typical(name) and name not in self._ids:
                self._left_out.append(f"Row {row.number} ({quoted(name)}) looks like a note or a total.")
            else:
                kept.append(row)
        return kept

    def _find_repeated_names(self, rows: list[_Row]) -> None:
        first: dict[str, int] = {}
        for number, texts in rows:
            if (name := texts.get(asides.ID)) and first.setdefault(name, number) != number:
                self._faults.append(f"Rows {first[name]} and {number} are both named {quoted(name)}.")

    def _read_row(self, row: _Row, has_commas: bool) -> dict[str, Any]:
        values: dict[Keys, object] = {}
        # A group's own cell comes before those of its fields.
        for keys in sorted(row.texts, key=len):
            text = row.texts[keys]
            try:
                values[keys] = self._value(text, self._headings[keys], has_commas) if text else None
                if text and (outer := next((it for it in values if _denies(it, values[it], keys)), None)):
                    raise ValueError(f"This is filled in, but {self._label(outer)} says {row.texts[outer]}.")
            except ValueError as error:
                self._faults.append(f"Row {row.number}, {self._label(keys)}: {error}")
        name = str(values.pop(asides.ID, None) or "")
        cells = [{"keys": keys, "value": value} for keys, value in values.items()]
        return {"name": name, "is_typical": asides.is_typical(name), "cells": cells}

    def _value(self, cell: str, heading: Heading, has_commas: bool) -> object:
        """Return a cell's value in the form that the page's own controls give it."""
        column, text = heading.column, read_cell(cell, heading, has_commas)
        match column.field_kind:
            case Reference() as reference:
                names = split_list(text, self._ids) if reference.several else text
                if isinstance(names, str):
                    return self._as_named(names, reference)
                return [self._as_named(name, reference) for name in names]
            case Choice() as choice:
                return choice.named(text) or self._labelled(text, column, choice) or text
            case YesNo():
                return text if as_flag(text) is None else as_flag(text)
            case Supports():
                with suppress(ValueError):
                    return as_list(read_supports(text, self._bearers), self._bearers) or text
            case Group() as group if not is_unknown(text):
                return _presence(text, group)
        return text

    def _as_named(self, text: str, reference: Reference) -> str:
        """Return the one name that differs only in its capitals, since a spreadsheet adds those unasked."""
        names = (name for kind in reference.kinds for name in self._names.get(kind, ()))
        alike = [name for name in names if name.casefold() == text.casefold()]
        return alike[0] if len(alike) == 1 else text

    def _labelled(self, text: str, column: Column, choice: Choice) -> str | None:
        field = ".".join(column.keys)
        labels = {fold(choice_label(self._sheet.kind, field, each)): each for each in choice.choices}
        return labels.get(fold(text))


def _are_units(cells: list[str]) -> bool:
    filled = list(filter(None, (text.strip("[]()-–") for text in cells)))
    return bool(filled) and all(map(unit_spelt, filled))


def _is_csv(cells: list[list[str]]) -> bool:
    return all(len(row) == 1 and len(re.findall("[,;]", row[0])) > 1 for row in cells if any(row))


def _denies(outer: Keys, value: object, keys: Keys) -> bool:
    """Return whether a group's own cell leaves no room for one of its fields."""
    return outer != keys and keys[: len(outer)] == outer and isinstance(value, str)


def _presence(text: str, group: Group) -> object:
    if says_none(text):
        return NONE
    if isinstance(group, Items):
        raise ValueError("Only none can be pasted here. Enter each of them under Details.")
    if not as_flag(text):
        raise ValueError("Write yes or none here. Each of its figures needs a column of its own.")
    return {}
