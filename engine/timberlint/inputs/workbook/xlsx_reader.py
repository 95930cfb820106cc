"""Reads each sheet of a workbook as the text that its cells stand for.

openpyxl finds the sheets. The rest is read here, because its reader gives a formula or its value but not
both, leaves out merged ranges in streaming mode, and garbles the escapes in shared strings.
"""

import re
import warnings
from collections.abc import Iterator
from functools import cache
from typing import IO, Any
from xml.etree.ElementTree import Element, fromstring, iterparse

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.xml.constants import ARC_STYLE, SHARED_STRINGS

from timberlint.inputs.text.limits import MOST_CELLS, too_many_cells
from timberlint.inputs.text.spaces import plain_spaces
from timberlint.inputs.workbook.grid import DATE_ADVICE, FORMULA_ADVICE, Grid, Unreadable
from timberlint.inputs.workbook.number_formats import REGIONAL_CODES, NumberFormat
from timberlint.inputs.workbook.xlsx_archive import unpacked
from timberlint.inputs.workbook.xlsx_escapes import unescaped
from timberlint.problems import InputError, refusal

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_ROW, _CELL, _VALUE, _FORMULA, _MERGE = (_MAIN + tag for tag in ("row", "c", "v", "f", "mergeCell"))
_STRING, _RUN, _TEXT = (_MAIN + tag for tag in ("si", "r", "t"))
_NOT_CALCULATED = Unreadable("This formula has no saved value. Open the workbook in Excel, and save it.")
_MERGED = Unreadable("This cell is merged with another. Unmerge them, and give each its own value.")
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
        self._excel.read_manifest()
        self._excel.read_workbook()
        self._strings = list(self._shared_strings())
        self._codes = self._format_codes()
        # Programs that cannot calculate save 0 for each formula, and ask Excel to work them out on opening.
        workbook = self._excel.archive.read("xl/workbook.xml")
        self._never_calculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', workbook))
        self._compiled = cache(NumberFormat)
        self._cells = self._merged = 0

    def grids(self) -> list[Grid]:
        grids = []
        for sheet, link in self._excel.parser.find_sheets():
            with self._excel.archive.open(link.target) as xml:
                grids.append(self._grid(sheet.name, xml))
        if not grids:
            raise refusal(
                "This kind of workbook is not supported. Save it as an Excel workbook (.xlsx).", self._name
            )
        return grids

    def _shared_strings(self) -> Iterator[str]:
        if part := self._excel.package.find(SHARED_STRINGS):
            with self._excel.archive.open(part.PartName[1:]) as xml:
                for _, element in iterparse(xml):
                    if element.tag == _STRING:
                        yield _joined(element)
                        element.clear()

    def _format_codes(self) -> dict[int, str]:
        """Return the number format of each style of cell."""
        if ARC_STYLE not in self._excel.valid_files:
            return {}
        styles = fromstring(self._excel.archive.read(ARC_STYLE))
        codes = BUILTIN_FORMATS | REGIONAL_CODES
        for each in styles.iterfind(f"{_MAIN}numFmts/{_MAIN}numFmt"):
            codes[int(each.attrib["numFmtId"])] = unescaped(each.get("formatCode", ""))
        used = (int(each.get("numFmtId", 0)) for each in styles.iterfind(f"{_MAIN}cellXfs/{_MAIN}xf"))
        return {style: codes.get(number, "General") for style, number in enumerate(used)}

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
        """Mark all but the first cell of a filled, merged range as unreadable.

        A merged value looks as if it held for each cell, but only the first has it.
        """
        left, top, right, bottom = (each or 1 for each in range_boundaries(reference))
        if left not in grid.rows.get(top, ()):
            return
        self._merged += (right - left + 1) * (bottom - top + 1)
        if self._merged > _MOST_MERGED:
            raise refusal(f"The workbook has more than {_MOST_MERGED:,} merged cells.", self._name)
        for row in range(top, bottom + 1):
            if row in grid.rows:
                grid.rows[row] |= dict.fromkeys(range(left + (row == top), right + 1), _MERGED)

    def _format(self, cell: Element) -> NumberFormat:
        return self._compiled(self._codes.get(int(cell.get("s", 0)), "General"))

    def _text(self, cell: Element) -> str:
        kind, value = cell.get("t", "n"), cell.findtext(_VALUE)
        if cell.find(_FORMULA) is not None and kind != "inlineStr":
            is_missing = value is None or (not value and kind != "str")
            if is_missing or (self._never_calculated and value == "0"):
                return _NOT_CALCULATED
        if kind == "inlineStr":
            value = "".join(map(_joined, cell.iterfind(f"{_MAIN}is")))
        if not value:
            return ""
        match kind:
            case "n":
                return self._format(cell).number(float(value))
            case "b":
                return "true" if value in ("1", "true") else "false"
            case "d":
                return Unreadable(DATE_ADVICE)
            case "e":
                return Unreadable(
                    FORMULA_ADVICE if value == "#NAME?" else f"This cell shows the error {value}."
                )
            case "s":
                value = self._strings[int(value)]
            case "str":
                value = unescaped(value)
        return self._format(cell).text(plain_spaces(value).strip())


def _joined(string: Element) -> str:
    """Return a string's text, which may be in runs of different fonts, without its phonetic guide."""
    runs = (string, *string.findall(_RUN))
    return "".join(unescaped(run.findtext(_TEXT) or "") for run in runs)
