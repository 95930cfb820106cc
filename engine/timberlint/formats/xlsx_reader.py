"""Reads each sheet of a workbook as the text that its cells stand for.

openpyxl finds the sheets, strings and number formats. The cells are read here, because its reader gives
a formula or its value but not both, and in streaming mode it leaves out merged ranges.
"""

import re
import warnings
from collections.abc import Callable
from functools import cache
from typing import IO, Any
from xml.etree.ElementTree import Element, iterparse

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from timberlint.formats.grid import DATE_ADVICE, Grid, Unreadable
from timberlint.formats.limits import MOST_CELLS, too_many_cells
from timberlint.formats.spaces import plain_spaces
from timberlint.formats.xlsx_archive import unpacked
from timberlint.problems import InputError, refusal

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_ROW, _CELL, _VALUE, _FORMULA, _MERGE = (_MAIN + tag for tag in ("row", "c", "v", "f", "mergeCell"))
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_NOT_CALCULATED = Unreadable("This formula has no saved value. Open the workbook in Excel, and save it.")
_MERGED = Unreadable("This cell is merged with another. Unmerge them, and give each its own value.")
_DISGUISED = Unreadable(
    "This cell's format shows another figure than it holds. Format it as Text, and retype it."
)
_MOST_MERGED = 100_000


def read_grids(content: bytes, name: str) -> list[Grid]:
    try:
        with warnings.catch_warnings(action="ignore"):
            return _Reader(content, name).grids()
    except InputError:
        raise
    except Exception:
        # A damaged file can make zipfile, the XML parser or openpyxl raise almost anything.
        raise refusal(
            "The workbook is damaged. Open it in Excel, and save it again as .xlsx.", name
        ) from None


class _Reader:
    def __init__(self, content: bytes, name: str) -> None:
        self._name = name
        self._excel: Any = ExcelReader(unpacked(content, name), read_only=True, keep_links=False)
        self._excel.read()
        # Programs that cannot calculate save 0 for each formula, and ask Excel to work them out on opening.
        workbook = self._excel.archive.read("xl/workbook.xml")
        self._never_calculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', workbook))
        self._writer = cache(self._number_writer)
        self._cells = self._merged = 0

    def grids(self) -> list[Grid]:
        grids = []
        for sheet, link in self._excel.parser.find_sheets():
            with self._excel.archive.open(link.target) as xml:
                grids.append(self._grid(sheet.name, xml))
        return grids

    def _grid(self, name: str, xml: IO[bytes]) -> Grid:
        grid, row = Grid(name), 0
        for _, element in iterparse(xml):
            if element.tag == _ROW:
                row, column = int(element.get("r", row + 1)), 0
                for cell in element.iterfind(_CELL):
                    reference = cell.get("r")
                    column = coordinate_to_tuple(reference)[1] if reference else column + 1
                    if text := self._text(cell):
                        grid.rows.setdefault(row, {})[column] = text
                self._cells += len(element)
                if self._cells > MOST_CELLS:
                    raise too_many_cells(self._name)
                element.clear()
            elif element.tag == _MERGE:
                self._mark_merged(grid, element.attrib["ref"])
        return grid

    def _mark_merged(self, grid: Grid, reference: str) -> None:
        """A merged value looks as if it held for each cell, but only the first has it."""
        left, top, right, bottom = (each or 1 for each in range_boundaries(reference))
        if left not in grid.rows.get(top, ()):
            return
        self._merged += (right - left + 1) * (bottom - top + 1)
        if self._merged > _MOST_MERGED:
            raise refusal(f"The workbook has more than {_MOST_MERGED:,} merged cells.", self._name)
        for row in range(top, bottom + 1):
            if row in grid.rows:
                grid.rows[row] |= dict.fromkeys(range(left + (row == top), right + 1), _MERGED)

    def _text(self, cell: Element) -> str:
        kind, value = cell.get("t", "n"), cell.findtext(_VALUE)
        if cell.find(_FORMULA) is not None and kind != "inlineStr":
            is_missing = value is None or (not value and kind != "str")
            if is_missing or (self._never_calculated and value == "0"):
                return _NOT_CALCULATED
        if kind == "inlineStr":
            runs = (*cell.iterfind(f"{_MAIN}is/{_MAIN}t"), *cell.iterfind(f"{_MAIN}is/{_MAIN}r/{_MAIN}t"))
            value = "".join(run.text or "" for run in runs)
        if not value:
            return ""
        match kind:
            case "n":
                return self._writer(int(cell.get("s", 0)))(float(value))
            case "b":
                return "true" if value in ("1", "true") else "false"
            case "d":
                return Unreadable(DATE_ADVICE)
            case "e":
                return Unreadable(f"This cell shows the error {value}.")
            case "s":
                value = str(self._excel.shared_strings[int(value)])
        return plain_spaces(value.replace("_x000D_", "")).strip()

    def _number_writer(self, style: int) -> Callable[[float], str]:
        """A format may show a percent sign or a unit, which is then part of what the cell says."""
        code = ReadOnlyCell(self._excel.wb.worksheets[0], 1, 1, None, style_id=style).number_format or ""
        if is_date_format(code):
            return lambda _: Unreadable(DATE_ADVICE)
        if re.search(r"\[[<>=]", code):
            return lambda _: _DISGUISED
        positive = code.split(";")[0]
        if "%" in _LITERAL.sub("", positive):
            return lambda number: f"{number * 100:.15g}%"
        after_digits = re.split(r"/\d+|[0#?]|General", _LITERAL.sub(_masked, positive))[-1]
        end = len(positive) - len(after_digits)
        before, unit = (_LITERAL.sub(_shown, part).strip(" .@") for part in (positive[:end], positive[end:]))
        if re.search("['′]|ft", before) or re.match(r"[\d/,]", unit):
            return lambda _: _DISGUISED
        return lambda number: f"{number:.15g} {unit}".strip()


def _shown(literal: re.Match[str]) -> str:
    return literal[1] or literal[2] or ""


def _masked(literal: re.Match[str]) -> str:
    return " " * len(literal[0])
