"""Puts back the saved values of formulas, which openpyxl drops. Without them a copy could not be read."""

import io
import re
import zipfile
from collections.abc import Iterator
from functools import partial
from typing import Any
from xml.etree.ElementTree import fromstring
from xml.sax.saxutils import escape, quoteattr

from openpyxl.reader.excel import ExcelReader

from timberlint.inputs.workbook.xlsx_archive import unpacked

Saved = dict[str, tuple[str, str]]
"""By cell: the type of its formula's value, and the value."""

# As openpyxl writes a formula.
_FORMULA_CELL = re.compile(
    r'<c r="(\w+)"( s="\d+")?[^<>]*>(<f\b[^<>]*(?:/>|>[^<]*</f>))(?:<v ?/>|<v></v>)</c>'
)


def with_saved_values(copy: bytes, original: bytes) -> bytes:
    """Return the copy, with the value that each of its formulas has in the same cell of the original."""
    values = {name: dict(_saved(xml)) for name, _, xml in _sheets(original)}
    mended = {
        part: _FORMULA_CELL.sub(partial(_with_value, values[name]), xml.decode()).encode()
        for name, part, xml in _sheets(copy)
        if values.get(name)
    }
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(copy)) as old, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
        for part in old.namelist():
            new.writestr(part, mended.get(part) or old.read(part))
    return file.getvalue()


def _sheets(content: bytes) -> Iterator[tuple[str, str, bytes]]:
    """Yield each sheet's name, its part of the archive, and its XML."""
    excel: Any = ExcelReader(unpacked(content, ""), read_only=True, keep_links=False)
    excel.read_manifest()
    excel.read_workbook()
    for sheet, link in excel.parser.find_sheets():
        yield sheet.name, link.target, excel.archive.read(link.target)


def _saved(xml: bytes) -> Iterator[tuple[str, tuple[str, str]]]:
    for cell in fromstring(xml).iterfind(".//{*}c") if re.search(rb"[<:]f[ >/]", xml) else ():
        kind, value = cell.get("t", "n"), cell.findtext("{*}v")
        # The copy numbers its shared strings anew.
        if cell.find("{*}f") is not None and value is not None and kind != "s":
            yield cell.get("r", ""), (kind, value)


def _with_value(values: Saved, cell: re.Match[str]) -> str:
    if cell[1] not in values:
        return cell[0]
    kind, value = values[cell[1]]
    return f'<c r="{cell[1]}"{cell[2] or ""} t={quoteattr(kind)}>{cell[3]}<v>{escape(value)}</v></c>'
