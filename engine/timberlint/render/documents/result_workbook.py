"""Writes a report into a copy of the building's workbook, which can be corrected and checked again."""

import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from openpyxl import Workbook, load_workbook

from timberlint.building.index import Index
from timberlint.building.model import INCLUDE, Building
from timberlint.inputs.includes import SUFFIXES
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.limits import LARGEST_UNZIPPED
from timberlint.inputs.workbook.assembly import assemble
from timberlint.inputs.workbook.cells import join_list
from timberlint.inputs.workbook.formula_values import with_saved_values
from timberlint.inputs.workbook.grid import Grid
from timberlint.inputs.workbook.layout import Sheet, is_ignored, sheet_named
from timberlint.inputs.workbook.styling import add_styles
from timberlint.inputs.workbook.xlsx_escapes import escaped
from timberlint.inputs.workbook.xlsx_reader import read_grids
from timberlint.render.documents.result_marks import MarkedSheet
from timberlint.render.documents.result_remarks import Place, Remark, Remarks, places_of
from timberlint.render.documents.result_summary import add_summary
from timberlint.report import Report

_DRAWINGS = re.compile(r"xl/(media/|charts/|drawings/drawing|pivotTables/|vbaProject|threadedComments/)")
_DRAWINGS_LOST = (
    "Pictures, shapes, charts, pivot tables, threaded comments and macros may be missing from this copy. "
    "To keep them, make your corrections in the original."
)


class CopyError(Exception):
    """A copy of the workbook would not say what the workbook does."""


def annotated(
    content: bytes, written: Document, report: Report, index: Index, cautions: Sequence[str] = ()
) -> bytes:
    """Return a copy of the workbook with the report in it, which includes what ``written`` does."""
    building = type(index.building)
    grids = read_grids(content, written.name)
    sheets = assemble(grids, written.name, building=building)
    try:
        with warnings.catch_warnings(action="ignore"):
            book, lost = _opened(content)
            pages = {grid.name: MarkedSheet(book[grid.name], grid, it) for grid, it in _read(grids, building)}
            free = {kind: place for page in pages.values() for kind, place in page.first_empty_cell()}
            remarks = list(Remarks(report, index, sheets, free))
            _mark(pages, remarks)
            add_summary(book, report, remarks, [*cautions, *lost, *_redirect(book, sheets, written)])
            book.save(file := io.BytesIO())
            copy = with_saved_values(file.getvalue(), content)
        again = assemble(read_grids(copy, written.name), written.name, building=building)
    except Exception as error:
        # openpyxl raises almost anything at a workbook that another program wrote in its own way.
        raise CopyError from error
    if again.problems or _facts(again) != _facts(sheets):
        raise CopyError
    return copy


def _facts(document: Document) -> dict[str, Any]:
    return {**document.data, INCLUDE: None}


def _opened(content: bytes) -> tuple[Workbook, list[str]]:
    """Return the workbook, and a caution if it has something that a copy may lose."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(each.file_size for each in archive.infolist()) > LARGEST_UNZIPPED:
            raise CopyError
        has_drawings = any(map(_DRAWINGS.match, archive.namelist()))
        is_uncalculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml")))
    book = load_workbook(io.BytesIO(content), rich_text=True)
    # openpyxl would set this, and a formula's saved 0 would then be taken for one that was never worked out.
    if book.calculation:
        book.calculation.fullCalcOnLoad = is_uncalculated
    add_styles(book)
    return book, [_DRAWINGS_LOST] * has_drawings


def _read(grids: list[Grid], building: type[Building]) -> Iterator[tuple[Grid, Sheet]]:
    for grid in grids:
        if grid.rows and not is_ignored(grid.name) and (sheet := sheet_named(grid.name, building)):
            yield grid, sheet


def _mark(pages: dict[str, MarkedSheet], remarks: list[Remark]) -> None:
    rows: dict[str, dict[int, list[Remark]]] = defaultdict(lambda: defaultdict(list))
    for remark in remarks:
        for sheet, row in {each[:2] for each in places_of(remark)}:
            rows[sheet][row].append(remark)
    for name, page in pages.items():
        page.write(rows[name])


def _redirect(book: Workbook, sheets: Document, written: Document) -> list[str]:
    """Name the included files as they are found from the copy's folder, and say so if that is a change."""
    old, new = (_included(each) for each in (sheets, written))
    if old == new or not (place := Place.of(sheets.cell((INCLUDE,)))):
        return []
    cell = book[place.sheet][f"{place.column}{place.row}"]
    cell.value, cell.data_type = escaped(new), "s"
    return [f"{place} now says {new}, in place of {old}, since this copy is in another folder."]


def _included(document: Document) -> str:
    names = document.data.get(INCLUDE) or []
    entries = [str(each).strip() for each in (names if isinstance(names, list) else [names])]
    return join_list(entries, ()) if any(each.lower().endswith(SUFFIXES) for each in entries) else ""
