"""Reads a CSV file as Excel saves it in any country."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import pairwise

from timberlint.inputs.text.spaces import plain_spaces
from timberlint.inputs.workbook.grid import COMMA_ADVICE, Grid
from timberlint.problems import refusal

DELIMITERS = ",;\t|"
DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)
_SPLIT_FIGURE = re.compile(r"\d,\d")
_THOUSANDS_COMMA = re.compile(r"\d,\d{3}")
_BEFORE_COMMA = re.compile(r"[1-9]\d{0,2}")
_AFTER_COMMA = re.compile(r"\d{3}(?!\d)")
_QUOTES = "One that starts a cell runs on until the next. In place of a ditto mark, type the value."
_DECIMAL_COMMA = re.compile(r"\d+,\d{1,2}(?![\d,])")
_HEADING_LINES = 30


def read_csv(text: str, sheet: str, file: str, first_headings: frozenset[str]) -> Grid:
    """Return the cells of a CSV file.

    One of ``first_headings`` stands in the heading row, which shows the delimiter.
    """
    text, delimiter = _with_delimiter(plain_spaces(text), first_headings)
    grid = Grid(sheet, decimal_commas=delimiter == ";")
    lines = io.StringIO(text).readlines()
    reader = csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True)
    number = width = start = 0
    try:
        for number, cells in enumerate(reader, 1):
            written, start = "".join(lines[start : reader.line_num]), reader.line_num
            stripped = list(map(str.strip, cells))
            if number <= _HEADING_LINES or not width:
                is_headings = first_headings.intersection(map(str.casefold, stripped))
                width = max(width, len(cells)) if is_headings else width
            if '"' in written and any(_swallows_cells(cell, delimiter, width) for cell in cells):
                raise refusal(f"Row {number} has a quote mark that takes in other cells. {_QUOTES}", file)
            if delimiter == ",":
                if 0 < width < len(cells) and _SPLIT_FIGURE.search(",".join(cells)):
                    raise refusal(
                        f"Row {number} has more cells than there are headings. {COMMA_ADVICE}", file
                    )
                if _THOUSANDS_COMMA.search(written):
                    grid.run_on.update((number, column) for column in _run_on(stripped, written))
            if row := {column: cell for column, cell in enumerate(stripped, 1) if cell}:
                grid.rows[number] = row
    except csv.Error as error:
        cause = "is too long" if "field limit" in str(error) else "is not valid CSV"
        raise refusal(f"Row {number + 1} {cause}. Check its quotes. {_QUOTES}", file) from None
    if delimiter not in ",;":
        grid.decimal_commas = any(
            _DECIMAL_COMMA.match(cell) for row in grid.rows.values() for cell in row.values()
        )
    return grid


def count_rows(text: str, first_headings: frozenset[str]) -> int:
    """Count the rows under the headings that are not blank. This is far quicker than reading them."""
    text, delimiter = _with_delimiter(text, first_headings)
    rows = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in rows:
            if first_headings.intersection(cell.strip().casefold() for cell in cells):
                break
        return sum(map(any, rows))
    except csv.Error:
        return 0


def _with_delimiter(text: str, first_headings: frozenset[str]) -> tuple[str, str]:
    """Return the text, less any line that declares its delimiter, and the delimiter."""
    if declared := DECLARED_DELIMITER.match(text):
        return text[declared.end() :], declared[1]
    return text, _delimiter(text, first_headings)


def _swallows_cells(cell: str, delimiter: str, width: int) -> bool:
    """Return whether a ditto mark, or another lone quote, opened this cell, and a later one closed it."""
    if cell.lstrip(" ").startswith(delimiter):
        return True
    first, newline, rest = cell.partition("\n")
    if not newline or not first.strip():
        return delimiter in rest
    # What closes it is another ditto mark, alone in its cell, or the inch mark of a figure.
    last = cell.rstrip(" ")[-1]
    return (last.isnumeric() or last == delimiter) and cell.count(delimiter) >= max(2, width - 2)


def _run_on(cells: list[str], written: str) -> Iterator[int]:
    for column, (left, right) in enumerate(pairwise(cells), 1):
        if _BEFORE_COMMA.fullmatch(left) and _AFTER_COMMA.match(right) and f"{left},{right}" in written:
            yield column


def _delimiter(text: str, first_headings: frozenset[str]) -> str:
    for line in text.split("\n", _HEADING_LINES)[:_HEADING_LINES]:
        for delimiter in DELIMITERS:
            cells = [cell.strip(' "\t').casefold() for cell in line.split(delimiter)]
            if len(cells) > 1 and first_headings.intersection(cells):
                return delimiter
    return max(DELIMITERS, key=text.count)
