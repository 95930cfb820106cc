"""The look of a workbook's cells, and how text is put in one."""

import textwrap
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from timberlint.inputs.workbook.grid import column_letters
from timberlint.inputs.workbook.xlsx_escapes import escaped
from timberlint.names import quoted
from timberlint.problems import refusal

GREEN, GREY, AMBER = "2F5D46", "A6A6A6", "C98A2B"
TEXT = "@"
_LONGEST_CELL = 32_767
_LINE_HEIGHT, _TALLEST = 14, 409
# A column is measured in digits, which are wider than most letters.
_LETTERS_A_WIDTH = 1.15


def add_styles(book: Workbook) -> None:
    """Give a workbook those of our named styles that it lacks."""
    line = Side("thin", color="D5DDD5")
    boxed: dict[str, Any] = {
        "border": Border(line, line, line, line),
        "alignment": Alignment(wrap_text=True, vertical="center"),
    }
    plain: dict[str, Any] = {"alignment": Alignment(vertical="center")}

    def add(name: str, font: dict[str, Any], fill: str = "", **rest: Any) -> None:
        if name not in book.named_styles:
            shade = PatternFill("solid", fill) if fill else PatternFill()
            book.add_named_style(NamedStyle(name, Font("Calibri", **{"size": 11, **font}), shade, **rest))

    add("Sheet title", {"size": 15, "bold": True, "color": GREEN}, **plain)
    add("Sheet note", {"size": 10, "italic": True, "color": "4A564E"}, **plain)
    add("Part title", {"size": 12, "bold": True, "color": GREEN}, "CFDFD3", **plain)
    add("Column heading", {"bold": True, "color": "FFFFFF"}, GREEN, **boxed)
    add("Field help", {"size": 9, "color": "4A564E"}, "EEF3EE", **boxed)
    add("Field name", {"bold": True}, "EEF3EE", **boxed)
    add("Field value", {}, number_format=TEXT, **boxed)
    add("Typical value", {"italic": True}, "F3EFE2", number_format=TEXT, **boxed)
    # Excel shows a long text in a Text cell as a row of hashes.
    add("Result text", {"size": 10}, **boxed)


def put(page: Worksheet, row: int, column: int, text: str | None, style: str) -> None:
    written = escaped(text) if text else None
    if written and len(written) > _LONGEST_CELL:
        # openpyxl would cut it short without a word.
        place = f"{page.title}!{column_letters(column)}{row}"
        raise refusal(f"A workbook cannot hold this. {quoted(text)} is too long for the cell {place}.")
    cell = page.cell(row, column, written)
    cell.style = style
    if text:
        # openpyxl takes text that starts with = for a formula, and #N/A for an error.
        cell.data_type = "s"


def height_for(*cells: tuple[str, float]) -> float:
    """Return a row's height for some texts, each with its column's width. Not every program fits rows."""
    counts = (
        sum(len(textwrap.wrap(line, int(width * _LETTERS_A_WIDTH))) for line in text.split("\n"))
        for text, width in cells
    )
    return min(_TALLEST, max(1, *counts) * _LINE_HEIGHT + 4)


def start_form(page: Worksheet, title: str, widths: tuple[int, ...]) -> None:
    """Start a sheet that is read from the top down, and is printed one page wide."""
    put(page, 1, 1, title, "Sheet title")
    page.row_dimensions[1].height = 28
    page.sheet_view.showGridLines = False
    page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    page.page_setup.fitToHeight = 0
    for at, width in enumerate(widths, 1):
        page.column_dimensions[column_letters(at)].width = width
