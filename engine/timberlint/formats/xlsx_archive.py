"""Unpacks a workbook within limits, before any of it is parsed."""

import io
import zipfile

from timberlint.formats.limits import LARGEST_UNZIPPED, MOST_CELLS, MOST_ELEMENTS, too_many_cells
from timberlint.problems import refusal

_MOST_PARTS = 2_000
# Styles and the like become objects that take far more room than their text.
_MOST_OTHER_TAGS = 300_000
_TAGS_A_CELL = 10
# Rows are counted without parsing, so too many elements are refused at once.
_MOST_ROWS = MOST_ELEMENTS


def unpacked(content: bytes, name: str) -> io.BytesIO:
    """A copy with only the XML, uncompressed, so that no part can be larger than it claims."""
    if content.count(b"PK\x01\x02") > _MOST_PARTS:
        raise refusal(f"The workbook has more than {_MOST_PARTS:,} parts.", name)
    copy = io.BytesIO()
    cells = rows = tags = other_tags = 0
    with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(copy, "w") as plain:
        if "xl/workbook.xml" not in archive.namelist():
            raise refusal("This is not an Excel workbook. Save it as .xlsx.", name)
        parts = [each for each in archive.infolist() if each.filename.endswith((".xml", ".rels"))]
        if sum(each.file_size for each in parts) > LARGEST_UNZIPPED:
            raise refusal(f"The workbook is larger than {LARGEST_UNZIPPED // 2**20} MB when unzipped.", name)
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("Excel does not compress in this way.")
            with archive.open(part) as file:
                xml = file.read(part.file_size)
            if b"<!DOCTYPE" in xml or (b"\0" in xml[:4] and part.filename.startswith("xl/")):
                raise ValueError("Excel does not write such XML.")
            if part.filename.startswith(("xl/worksheets/", "xl/sharedStrings", "xl/calcChain")):
                cells += sum(map(xml.count, (b"<c ", b"<c>", b"<c/", b":c r=")))
                rows += xml.count(b"</row>")
                tags += xml.count(b"<")
            else:
                other_tags += xml.count(b"<")
            if cells > MOST_CELLS:
                raise too_many_cells(name)
            if rows > _MOST_ROWS:
                raise refusal(f"The sheets hold more than {_MOST_ROWS:,} rows. Delete unused ones.", name)
            if other_tags > _MOST_OTHER_TAGS:
                raise refusal("The workbook has too many styles or drawings. Copy it into a new one.", name)
            plain.writestr(part.filename, xml)
    if tags > _TAGS_A_CELL * (cells + rows) + _MOST_OTHER_TAGS:
        raise refusal("The sheets hold far more formatting than cells. Copy them into a new workbook.", name)
    return copy
