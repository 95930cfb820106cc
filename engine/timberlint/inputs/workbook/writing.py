"""Writes the workbook that people fill in: empty as a template, or holding a building."""

import io
from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import Outline
from openpyxl.worksheet.worksheet import Worksheet

from timberlint.building.containers import Reference
from timberlint.building.list_names import CHOICES, HOW_TO
from timberlint.building.model import HOUSE, Building
from timberlint.inputs.workbook.arrangement import Arrangement, Page
from timberlint.inputs.workbook.asides import ID, TYPICAL_ROW
from timberlint.inputs.workbook.flattening import Cells, Rows
from timberlint.inputs.workbook.grid import column_letters
from timberlint.inputs.workbook.guidance import HOW_TO_STEPS, LEGEND, choices_for, help_for
from timberlint.inputs.workbook.layout import IGNORED, PRESENT, Column, Sheet
from timberlint.inputs.workbook.styling import (
    AMBER,
    GREEN,
    GREY,
    TEXT,
    add_styles,
    height_for,
    put,
    start_form,
)
from timberlint.inputs.workbook.template import note_beside_a_house

_HEADINGS = 3
_SPARE_ROWS = 1000
_RULED_ROWS = 12
_FACT_WIDTHS = (40, 28, 76)


def write_workbook(rows: Rows, building: type[Building] = Building, standards: Sequence[str] = ()) -> bytes:
    """Return a workbook that shows what these standards commonly need, and whatever holds a value."""
    arrangement = Arrangement(rows, building, standards)
    writer = _Writer(arrangement)
    for page in arrangement.pages():
        if page.sheet.keys:
            writer.schedule(page, rows.get(page.sheet.keys, []))
        else:
            writer.facts(page)
    return writer.saved()


class _Writer:
    def __init__(self, arrangement: Arrangement) -> None:
        self._arrangement = arrangement
        self._book = Workbook()
        self._book.properties.creator = "timberlint"
        self._book.remove(self._book.worksheets[0])
        add_styles(self._book)
        self._lists: dict[tuple[str, ...], str] = {}

    def facts(self, page: Page) -> None:
        tab = self._tab(page.name, GREEN, is_shown=page.is_shown)
        start_form(tab, page.name, _FACT_WIDTHS)
        put(tab, 2, 1, LEGEND, "Sheet note")
        for at, heading in enumerate(("Fact", "Value", "Help"), 1):
            put(tab, _HEADINGS, at, heading, "Column heading")
        for block in page.blocks:
            if block.title:
                row = tab.max_row + 1
                for at, text in enumerate((f"{IGNORED} {block.title}", None, None), 1):
                    put(tab, row, at, text, "Part title")
            for column in block.shown:
                self._fact(tab, page, column)
            if block.folded:
                more = f"{IGNORED} {len(block.folded)} more rows: press + at the left"
                put(tab, tab.max_row + 1, 1, more, "Sheet note")
                tab.row_dimensions[tab.max_row].collapsed = True
            for column in block.folded:
                folded = tab.row_dimensions[self._fact(tab, page, column)]
                folded.hidden, folded.outlineLevel = True, 1
        tab.sheet_properties.outlinePr = Outline(summaryBelow=False, summaryRight=True)
        tab.sheet_format.outlineLevelRow = 1
        tab.freeze_panes = f"A{_HEADINGS + 1}"

    def _fact(self, tab: Worksheet, page: Page, column: Column) -> int:
        """Add a fact's row, and return its number."""
        row, arrangement = tab.max_row + 1, self._arrangement
        implied = PRESENT if arrangement.has_house and column.keys == (HOUSE,) else ""
        value = arrangement.facts.get(column.keys, implied)
        texts = (arrangement.heading(page, column), value, help_for(page.sheet, column))
        for at, (text, style) in enumerate(zip(texts, ("name", "value", "help"), strict=True), 1):
            put(tab, row, at, text, f"Field {style}")
        tab.row_dimensions[row].height = height_for(*zip(texts, _FACT_WIDTHS, strict=True))
        self._offer(tab, page.sheet, column, f"B{row}")
        return row

    def schedule(self, page: Page, rows: list[Cells]) -> None:
        sheet, ((_, shown, folded),) = page.sheet, page.blocks
        tab = self._tab(page.name, GREEN, is_shown=page.is_shown)
        note = note_beside_a_house(sheet.keys) * self._arrangement.has_house
        put(tab, 1, 1, sheet.name, "Sheet title")
        put(tab, 1, 2, f"{sheet.description} {note}".strip(), "Sheet note")
        if len(sheet.keys) == 1 and not (rows and rows[0].get(ID) == TYPICAL_ROW):
            rows = [{ID: TYPICAL_ROW}, *rows]
        for at, column in enumerate((*shown, *folded), 1):
            self._column(tab, page, column, at, [row.get(column.keys) for row in rows])
            if at > len(shown):
                dimension = tab.column_dimensions[column_letters(at)]
                dimension.hidden, dimension.outlineLevel = True, 1
        if folded:
            after = len(shown) + len(folded) + 1
            put(tab, _HEADINGS, after, f"{IGNORED} {len(folded)} more columns: press + above", "Field help")
            dimension = tab.column_dimensions[column_letters(after)]
            dimension.width, dimension.collapsed = 14, True
        for row, height in enumerate((28, 96, 46), 1):
            tab.row_dimensions[row].height = height
        tab.freeze_panes = f"B{_HEADINGS + 1}"
        tab.print_title_cols = "A:A"

    def _column(self, tab: Worksheet, page: Page, column: Column, at: int, values: list[str | None]) -> None:
        letter, about = column_letters(at), help_for(page.sheet, column)
        longest = max(map(len, (*filter(None, values), *choices_for(column), "")))
        tab.column_dimensions[letter].width = min(36, max(17, longest + 3, len(about) / 6))
        tab.column_dimensions[letter].number_format = TEXT
        put(tab, 2, at, about, "Field help")
        put(tab, _HEADINGS, at, self._arrangement.heading(page, column), "Column heading")
        typical = _HEADINGS + 1 if len(page.sheet.keys) == 1 else None
        for row, text in enumerate(values + [None] * (_RULED_ROWS - len(values)), _HEADINGS + 1):
            # The column's own format serves the blank cells of a long schedule.
            if text or row <= _SPARE_ROWS:
                put(tab, row, at, text, "Typical value" if row == typical else "Field value")
        self._offer(tab, page.sheet, column, f"{letter}{_HEADINGS + 1}:{letter}{len(values) + _SPARE_ROWS}")

    def saved(self) -> bytes:
        tab = self._tab(HOW_TO, AMBER, is_shown=True)
        start_form(tab, "Describe a log building for timberlint", (30, 100))
        for row, (subject, text) in enumerate(HOW_TO_STEPS, _HEADINGS):
            put(tab, row, 1, subject, "Field name")
            put(tab, row, 2, text, "Result text")
            tab.row_dimensions[row].height = 42
        self._book.move_sheet(tab, 2 - len(self._book.worksheets))
        tab = self._tab(CHOICES, GREY, is_shown=False)
        for at, choices in enumerate(self._lists, 1):
            for row, choice in enumerate(choices, 1):
                put(tab, row, at, choice, "Field value")
        file = io.BytesIO()
        self._book.save(file)
        return file.getvalue()

    def _tab(self, name: str, colour: str, *, is_shown: bool) -> Worksheet:
        tab: Worksheet = self._book.create_sheet(name)
        tab.sheet_properties.tabColor = colour if is_shown else GREY
        tab.sheet_state = "visible" if is_shown else "hidden"
        tab.page_setup.orientation = "landscape"
        return tab

    def _offer(self, tab: Worksheet, sheet: Sheet, column: Column, cells: str) -> None:
        """Give the cells a drop-down. It is a range, as Excel allows a list in place only 255 characters."""
        if choices := choices_for(column):
            letter = column_letters(len(self._lists) + 1)
            source = self._lists.setdefault(choices, f"{CHOICES}!${letter}$1:${letter}${len(choices)}")
        elif isinstance(column.field_kind, Reference):
            # The typical row is no element.
            source = f"'{sheet.of(column.field_kind.kinds[0]).name}'!$A${_HEADINGS + 2}:$A${_SPARE_ROWS}"
        else:
            return
        # Other spellings are read too, so Excel must not refuse them.
        drop_down = DataValidation(type="list", formula1=source, allow_blank=True, showErrorMessage=False)
        drop_down.add(cells)
        tab.add_data_validation(drop_down)
