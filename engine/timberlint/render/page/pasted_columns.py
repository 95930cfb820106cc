"""Works out which field each column of pasted cells is for."""

import re
from collections.abc import Container, Sequence
from contextlib import suppress
from typing import NamedTuple

from timberlint.inputs.workbook.cells import Heading, read_heading
from timberlint.inputs.workbook.layout import Column, Sheet
from timberlint.names import fold, listed, quoted
from timberlint.render.labels import field_label

_MOST_TITLE_ROWS = 5
_FIGURE = re.compile(r"\d.{0,20}")
_UNIT = re.compile(r"(.*?)\s*([(\[,].*)")


class Columns(NamedTuple):
    headings: list[Heading | None]
    """One for each column, or None for a column that is no field of the list."""
    titles: list[str]
    """The row of headings as it was pasted. It is empty if there was none."""
    first_row: int
    """The position of the row after the headings."""


def label_of(column: Column, sheet: Sheet) -> str:
    return field_label(sheet.kind, ".".join(column.keys))


def columns_of(rows: list[list[str]], sheet: Sheet, shown: Sequence[str], ids: Container[str]) -> Columns:
    """Return the columns that a row of headings names or, if there is none, the ``shown`` ones in order."""
    labels = {fold(label_of(each, sheet)): each for each in sheet.columns.values()}
    for number, row in enumerate(rows[: _MOST_TITLE_ROWS + 1]):
        filled = list(filter(None, row))
        # Most rows of a schedule have a figure. A title or a line of help may only start with one.
        if len(filled) > 1 and any(map(_FIGURE.fullmatch, filled)):
            break
        headings = [_heading(text, sheet, labels) if text else None for text in row]
        named = [
            each.column.keys for each, text in zip(headings, row, strict=True) if each and text not in ids
        ]
        if (
            len(named) > 1
            or sheet.first in named
            or (named and len(row) == 1 and number == 0 < len(rows) - 1)
        ):
            _refuse_repeats(headings, row, sheet)
            return Columns(headings, row, number + 1)
    return Columns([Heading(sheet.columns[name,]) for name in shown], [], 0)


def _heading(text: str, sheet: Sheet, labels: dict[str, Column]) -> Heading | None:
    """Read a heading as a workbook would. Failing that, look for it among the page's labels."""
    spellings = [text]
    if column := labels.get(fold(text)):
        # Part of a label may be in brackets, where a workbook would take it for a unit.
        spellings.insert(int(fold(text) in sheet.by_heading), column.heading)
    elif (parts := _UNIT.fullmatch(text)) and (column := labels.get(fold(parts[1]))):
        spellings.append(f"{column.heading} {parts[2]}")
    for spelling in spellings:
        with suppress(ValueError):
            return read_heading(spelling, sheet)
    return None


def _refuse_repeats(headings: list[Heading | None], titles: list[str], sheet: Sheet) -> None:
    for heading in filter(None, headings):
        same = [
            quoted(title)
            for each, title in zip(headings, titles, strict=True)
            if each and each.column.keys == heading.column.keys
        ]
        if len(same) > 1:
            label = label_of(heading.column, sheet)
            raise ValueError(f"The columns {listed(same)} are each for {label}. Copy only one of them.")
