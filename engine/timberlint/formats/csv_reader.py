"""Reads a CSV file as Excel saves it in any country."""

import csv
import io
import re

from timberlint.formats.grid import Grid
from timberlint.formats.spaces import plain_spaces
from timberlint.problems import refusal

DELIMITERS = ",;\t|"
_SPLIT_FIGURE = re.compile(r"\d,\d")
_DECIMAL_COMMA = re.compile(r"\d+,\d{1,2}(?![\d,])")
_HEADING_LINES = 30


def read_csv(text: str, sheet: str, file: str, first_headings: frozenset[str]) -> Grid:
    """One of ``first_headings`` stands in the heading row, which shows the delimiter."""
    if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _delimiter(text, first_headings)
    grid = Grid(sheet, decimal_commas=delimiter == ";")
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True, skipinitialspace=True)
    number = width = 0
    try:
        for number, cells in enumerate(reader, 1):
            stripped = [plain_spaces(cell).strip() for cell in cells]
            if not width and first_headings.intersection(map(str.casefold, stripped)):
                width = len(cells)
            if 0 < width < len(cells) and delimiter == "," and _SPLIT_FIGURE.search(",".join(cells)):
                advice = "Put quotes around a value that has a comma."
                raise refusal(f"Row {number} has more cells than there are headings. {advice}", file)
            if row := {column: cell for column, cell in enumerate(stripped, 1) if cell}:
                grid.rows[number] = row
    except csv.Error as error:
        raise refusal(f"Row {number + 1} is not valid CSV: {error}. Check its quotes.", file) from None
    if delimiter not in ",;":
        grid.decimal_commas = any(
            _DECIMAL_COMMA.match(cell) for row in grid.rows.values() for cell in row.values()
        )
    return grid


def _delimiter(text: str, first_headings: frozenset[str]) -> str:
    for line in text.split("\n", _HEADING_LINES)[:_HEADING_LINES]:
        for delimiter in DELIMITERS:
            cells = [plain_spaces(cell).strip(' "\t').casefold() for cell in line.split(delimiter)]
            if len(cells) > 1 and first_headings.intersection(cells):
                return delimiter
    return max(DELIMITERS, key=text.count)
