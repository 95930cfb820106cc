"""Writes findings beside the rows of one sheet, and marks their cells, in place of any earlier ones."""

from collections.abc import Iterator, Mapping
from copy import copy
from typing import Any

from openpyxl.formatting.formatting import ConditionalFormattingList
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import column_index_from_string
from openpyxl.worksheet.dimensions import ColumnDimension

from timberlint.inputs.workbook.grid import Grid, column_letters
from timberlint.inputs.workbook.layout import IGNORED, Sheet
from timberlint.inputs.workbook.styling import height_for, put
from timberlint.inputs.workbook.tables import Table
from timberlint.render import wording
from timberlint.render.documents.result_remarks import SETTLED, Place, Remark, is_asked, label, merged
from timberlint.render.inert import legible
from timberlint.report import TOOL, WORST_FIRST, Status

SUMMARY = f"{IGNORED} {TOOL} result"
_FINDINGS = f"{IGNORED} {TOOL} findings"
_COLUMNS = {f"{IGNORED} {TOOL} status": 20, _FINDINGS: 90}
# A mark is a conditional format that always holds, so it leaves the cell's own format as it is.
_ALWAYS = f'LEN("{TOOL}")>0'
_COLOURS: dict[Status, tuple[str, str]] = {
    "fail": ("9C0006", "FFC7CE"),
    "needs_info": ("7F5200", "FFEB9C"),
    "review": ("1F3F7A", "D6E2F7"),
    "waived": ("1F3F7A", "D6E2F7"),
}
_SETTLED_COLOURS = ("1E5C2E", "DFF0E0")
_MOST_LINES = 6
_LONGEST_TEXT = 8_000


def put_text(page: Any, row: int, column: int, text: str, style: str = "Result text") -> None:
    shown = legible(text, "\n")
    put(page, row, column, shown[:_LONGEST_TEXT] + "..." * (len(shown) > _LONGEST_TEXT), style)


def put_status(page: Any, row: int, column: int, text: str, status: Status) -> None:
    put_text(page, row, column, text)
    ink, shade = _COLOURS.get(status, _SETTLED_COLOURS)
    cell = page.cell(row, column)
    cell.font, cell.fill = Font("Calibri", size=10, bold=True, color=ink), PatternFill("solid", shade)


def _height_beside(findings: Any) -> float:
    return height_for((str(findings.value or ""), _COLUMNS[_FINDINGS]))


class MarkedSheet:
    def __init__(self, page: Any, grid: Grid, sheet: Sheet) -> None:
        self._page, self._sheet = page, sheet
        self._table = Table(grid, sheet, lambda *fault, **named: None)
        self._headings = self._table.heading_rows
        titles = grid.rows[self._headings[0]]
        self._earlier = {text: at for at, text in titles.items() if text in _COLUMNS}
        filled = (number for number, row in grid.rows.items() if row.keys() - self._earlier.values())
        self._last_row = max(filled)

    def first_empty_cell(self) -> Iterator[tuple[str, Place]]:
        """Yield, for a list, its name and the cell where its next element would be named."""
        if len(self._sheet.keys) == 1:
            column = column_letters(self._table.id_column)
            yield self._sheet.keys[0], Place(self._page.title, self._last_row + 1, column)

    def write(self, rows: Mapping[int, list[Remark]]) -> None:
        self._clear()
        if not rows:
            return
        at_status, at_text = self._columns()
        marks: dict[Status, list[str]] = {}
        for row, remarks in sorted(rows.items()):
            remarks = sorted(
                remarks, key=lambda each: (WORST_FIRST.index(each.status), label(each) != "PASS")
            )
            put_status(self._page, row, at_status, label(remarks[0]), remarks[0].status)
            put_text(self._page, row, at_text, "\n".join(self._lines(row, remarks)))
            dimension = self._page.row_dimensions[row]
            dimension.height = max(dimension.height or 0, _height_beside(self._page.cell(row, at_text)))
            if remarks[0].status not in SETTLED:
                self._page.sheet_state, dimension.hidden = "visible", False
            for column, status in self._cells_to_mark(row, remarks).items():
                self._dimension(column_index_from_string(column)).hidden = False
                marks.setdefault(status, []).append(f"{column}{row}")
        for status, cells in marks.items():
            ink, shade = _COLOURS[status]
            line, fill = Side("thin", color=ink), PatternFill("solid", shade, shade)
            look = DifferentialStyle(
                Font(bold=True, color=ink), fill=fill, border=Border(line, line, line, line)
            )
            rule = Rule("expression", formula=[_ALWAYS], dxf=look)
            self._page.conditional_formatting.add(" ".join(cells), rule)

    def _clear(self) -> None:
        kept = ConditionalFormattingList()
        for cells in self._page.conditional_formatting:
            for rule in cells.rules:
                if list(rule.formula) != [_ALWAYS]:
                    kept.add(str(cells.sqref), rule)
        self._page.conditional_formatting = kept
        for (row, column), cell in self._page._cells.items():
            if column in self._earlier.values() and row > self._headings[0] and row not in self._headings:
                dimension = self._page.row_dimensions[row]
                if column == self._earlier.get(_FINDINGS) and dimension.height == _height_beside(cell):
                    dimension.height = None
                cell.value, cell.style = None, "Normal"

    def _columns(self) -> Iterator[int]:
        """Yield the two columns of results. New ones go after all else, so that no formula is disturbed."""
        filled = (column for (_, column), cell in self._page._cells.items() if cell.value is not None)
        last = max((*filled, *(each.max_col for each in self._page.merged_cells.ranges)))
        for heading, width in _COLUMNS.items():
            if (at := self._earlier.get(heading)) is None:
                at = last = last + 1
                dimension = self._dimension(at)
                dimension.width, dimension.hidden, dimension.outlineLevel = width, False, 0
                for row in self._headings:
                    put(self._page, row, at, heading, "Column heading")
            yield at

    def _dimension(self, at: int) -> Any:
        """Return a column's own settings. A workbook may hold one set for a run of columns."""
        dimensions = self._page.column_dimensions
        for run in list(dimensions.values()):
            if run.min and run.max and run.min <= at <= run.max and run.min < run.max:
                for first, last in ((run.min, at - 1), (at, at), (at + 1, run.max)):
                    if first <= last:
                        part: ColumnDimension = copy(run)
                        part.index, part.min, part.max = column_letters(first), first, last
                        dimensions[part.index] = part
        return dimensions[column_letters(at)]

    def _is_here(self, place: Place | None, row: int) -> bool:
        return place is not None and place[:2] == (self._page.title, row)

    def _cells_to_mark(self, row: int, worst_first: list[Remark]) -> dict[str, Status]:
        found: dict[str, Status] = {}
        for each in worst_first:
            place = each.cell if self._is_here(each.cell, row) else None
            # If the fault lies elsewhere, an element's id is marked, but not a sound figure of the house.
            if place is None and self._sheet.keys and each.status != "needs_info":
                place = each.row
            if place and place.column and each.status not in SETTLED and not is_asked(each):
                found.setdefault(place.column, each.status)
        return found

    def _lines(self, row: int, worst_first: list[Remark]) -> Iterator[str]:
        open_ = merged(each for each in worst_first if each.status not in SETTLED and not is_asked(each))
        for each in open_[:_MOST_LINES]:
            if each.cell and each.cell.column:
                where = f"{each.cell.column}{row}" if self._is_here(each.cell, row) else str(each.cell)
            else:
                where = each.field
            yield f"{label(each)}, {each.element}, {each.section}. {each.text} [{where}]"
        if open_[_MOST_LINES:]:
            yield f"The sheet '{SUMMARY}' has {len(open_) - _MOST_LINES} more."
        groups: dict[str, list[Remark]] = {}
        for each in worst_first:
            if each.status in SETTLED or is_asked(each):
                groups.setdefault(label(each), []).append(each)
        for name, group in groups.items():
            elements = wording.some(each.element for each in group)
            yield f"{name}, {elements}: {wording.some(each.section for each in group)}."
