"""Writes the workbook that people fill in: empty as a template, or holding a building."""

import io
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from timberlint.building.containers import Group, Items, Reference
from timberlint.building.list_names import CHOICES, HOW_TO
from timberlint.building.model import ELEMENT_LISTS, Building
from timberlint.inputs.workbook.flattening import Cells, Rows
from timberlint.inputs.workbook.grid import column_letters
from timberlint.inputs.workbook.guidance import HOW_TO_STEPS, choices_for, help_for
from timberlint.inputs.workbook.layout import OPEN_GROUPS, Column, Sheet, open_column, sheets_of
from timberlint.inputs.workbook.xlsx_escapes import escaped
from timberlint.names import quoted
from timberlint.problems import refusal

_GREEN, _PALE, _GREY = "2F5D46", "EEF3EE", "A6A6A6"
_HEADINGS = 3
_SPARE_ROWS = 1000
_RULED_ROWS = 12
_FIRST_OTHER_STANDARD = ("framing_stacks",)
_RARE = (("$schema",), ("format",), ("ifc_guid",))
_TEXT = "@"
_LONGEST_CELL = 32_767


def write_workbook(rows: Rows, building: type[Building] = Building) -> bytes:
    writer = _Writer()
    colour = _GREEN
    for sheet in _in_order(building):
        keys = sheet.keys
        colour = _GREY if keys == _FIRST_OTHER_STANDARD else colour
        page = writer.page(sheet.name, colour)
        if keys:
            writer.schedule(page, sheet, rows.get(keys, []))
        else:
            writer.facts(page, sheet, next(iter(rows.get(keys, [])), {}))
    return writer.saved()


def _in_order(building: type[Building]) -> list[Sheet]:
    """Return the sheets, with a pack's own lists ahead of those that only other standards need."""
    sheets = sheets_of(building)
    declared = [each for keys, each in sheets.items() if keys and keys[0] not in ELEMENT_LISTS]
    built_in = [each for each in sheets.values() if each not in declared]
    place = built_in.index(sheets[_FIRST_OTHER_STANDARD])
    return [*built_in[:place], *declared, *built_in[place:]]


def _columns(sheet: Sheet, rows: list[Cells]) -> list[Column]:
    used = {keys: None for row in rows for keys in row}

    def is_offered(column: Column) -> bool:
        if isinstance(column.field_kind, Items):
            return bool(sheet.keys)
        return (
            column.field_kind.may_be_none
            if isinstance(column.field_kind, Group)
            else column.keys not in _RARE
        )

    columns = [each for each in sheet.columns.values() if each.keys in used or is_offered(each)]
    return columns + [open_column(*keys) for keys in used if keys[0] in OPEN_GROUPS]


def _styles() -> list[NamedStyle]:
    line = Side("thin", color="D5DDD5")
    box = Border(line, line, line, line)
    pale, green = PatternFill("solid", _PALE), PatternFill("solid", _GREEN)
    middle = Alignment(wrap_text=True, vertical="center")

    def style(name: str, font: dict[str, Any], **rest: Any) -> NamedStyle:
        return NamedStyle(name, Font("Calibri", **dict(font, size=font.get("size", 11))), **rest)

    return [
        style(
            "Sheet title", {"size": 15, "bold": True, "color": _GREEN}, alignment=Alignment(vertical="center")
        ),
        style("Column heading", {"bold": True, "color": "FFFFFF"}, fill=green, border=box, alignment=middle),
        style("Field help", {"size": 9, "color": "4A564E"}, fill=pale, border=box, alignment=middle),
        style("Field name", {"bold": True}, fill=pale, border=box, alignment=middle),
        style("Field value", {}, border=box, alignment=middle, number_format=_TEXT),
    ]


def _put(page: Worksheet, row: int, column: int, text: str | None, style: str) -> None:
    written = text and escaped(text)
    if written and len(written) > _LONGEST_CELL:
        # openpyxl would cut it short without a word.
        place = f"{page.title}!{column_letters(column)}{row}"
        raise refusal(f"A workbook cannot hold this. {quoted(text)} is too long for the cell {place}.")
    cell = page.cell(row, column, written)
    cell.style = style
    if text:
        # openpyxl takes text that starts with = for a formula, and #N/A for an error.
        cell.data_type = "s"


class _Writer:
    def __init__(self) -> None:
        self._book = Workbook()
        self._book.properties.creator = "timberlint"
        self._book.remove(self._book.worksheets[0])
        for style in _styles():
            self._book.add_named_style(style)
        self._lists: dict[tuple[str, ...], str] = {}
        page = self.page(HOW_TO, "C98A2B")
        self._start(page, "Describe a log building for timberlint", (30, 90))
        for row, (subject, text) in enumerate(HOW_TO_STEPS, _HEADINGS):
            _put(page, row, 1, subject, "Field name")
            _put(page, row, 2, text, "Field value")
            page.row_dimensions[row].height = 38

    def page(self, name: str, colour: str) -> Worksheet:
        page: Worksheet = self._book.create_sheet(name)
        page.sheet_properties.tabColor = colour
        page.page_setup.orientation = "landscape"
        return page

    def facts(self, page: Worksheet, sheet: Sheet, cells: Cells) -> None:
        self._start(page, sheet.name, (46, 32, 80))
        for at, heading in enumerate(("Fact", "Value", "Help"), 1):
            _put(page, _HEADINGS, at, heading, "Column heading")
        for row, column in enumerate(_columns(sheet, [cells]), _HEADINGS + 1):
            _put(page, row, 1, column.heading, "Field name")
            _put(page, row, 2, cells.get(column.keys), "Field value")
            _put(page, row, 3, help_for(sheet, column), "Field help")
            page.row_dimensions[row].height = 30
            self._offer(page, sheet, column, f"B{row}")
        page.freeze_panes = f"A{_HEADINGS + 1}"

    def schedule(self, page: Worksheet, sheet: Sheet, rows: list[Cells]) -> None:
        _put(page, 1, 1, sheet.name, "Sheet title")
        described = page.cell(1, 3, escaped(sheet.description))
        described.alignment, described.data_type = Alignment(vertical="center"), "s"
        for at, column in enumerate(_columns(sheet, rows), 1):
            letter = column_letters(at)
            values = [row.get(column.keys) for row in rows]
            about = help_for(sheet, column)
            longest = max(map(len, (*filter(None, values), *choices_for(column), "")))
            page.column_dimensions[letter].width = min(36, max(18, longest + 3, len(about) / 5))
            page.column_dimensions[letter].number_format = _TEXT
            _put(page, 2, at, about, "Field help")
            _put(page, _HEADINGS, at, column.heading, "Column heading")
            for row, text in enumerate(values + [None] * (_RULED_ROWS - len(rows)), _HEADINGS + 1):
                # The column's own format serves the blank cells of a long schedule.
                if text or row <= _SPARE_ROWS:
                    _put(page, row, at, text, "Field value")
            self._offer(page, sheet, column, f"{letter}{_HEADINGS + 1}:{letter}{len(rows) + _SPARE_ROWS}")
        for row, height in enumerate((28, 84, 46), 1):
            page.row_dimensions[row].height = height
        page.freeze_panes = f"B{_HEADINGS + 1}"
        page.print_title_cols = "A:A"

    def saved(self) -> bytes:
        page = self.page(CHOICES, _GREY)
        page.sheet_state = "hidden"
        for at, choices in enumerate(self._lists, 1):
            for row, choice in enumerate(choices, 1):
                _put(page, row, at, choice, "Field value")
        file = io.BytesIO()
        self._book.save(file)
        return file.getvalue()

    def _start(self, page: Worksheet, title: str, widths: tuple[int, ...]) -> None:
        _put(page, 1, 1, title, "Sheet title")
        page.row_dimensions[1].height = 28
        page.sheet_view.showGridLines = False
        page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        page.page_setup.fitToHeight = 0
        for at, width in enumerate(widths, 1):
            page.column_dimensions[column_letters(at)].width = width

    def _offer(self, page: Worksheet, sheet: Sheet, column: Column, cells: str) -> None:
        """Give the cells a drop-down. It is a range, as Excel allows a list in place only 255 characters."""
        if choices := choices_for(column):
            letter = column_letters(len(self._lists) + 1)
            source = self._lists.setdefault(choices, f"{CHOICES}!${letter}$1:${letter}${len(choices)}")
        elif isinstance(column.field_kind, Reference):
            source = f"'{sheet.of(column.field_kind.kinds[0]).name}'!$A${_HEADINGS + 1}:$A${_SPARE_ROWS}"
        else:
            return
        # Other spellings are read too, so Excel must not refuse them.
        drop_down = DataValidation(type="list", formula1=source, allow_blank=True, showErrorMessage=False)
        drop_down.add(cells)
        page.add_data_validation(drop_down)
