"""Unpacks a workbook within limits, before any of it is parsed."""

import io
import re
import zipfile

from timberlint.inputs.text.limits import LARGEST_UNZIPPED, MOST_CELLS, MOST_ELEMENTS, too_many_cells
from timberlint.problems import refusal

_MOST_PARTS = 2_000
# Styles and the like become objects that take far more room than their text.
_MOST_OTHER_TAGS = 300_000
_TAGS_A_CELL = 10
# Rows are counted without parsing, so too many elements are refused at once.
_MOST_ROWS = MOST_ELEMENTS
_OTHER_KINDS = {
    "xl/workbook.bin": "An Excel binary workbook (.xlsb)",
    "content.xml": "An OpenDocument file, such as .ods,",
    "Index/Document.iwa": "An Apple Numbers or Pages file",
    "Index.zip": "An Apple Numbers or Pages file",
}
# Strict Open XML has the same parts and cells, under other namespaces.
_STRICT = re.compile(rb"""(?<==["'])http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument)/""")
_TRANSITIONAL = rb"http://schemas.openxmlformats.org/\1/2006/"
_SAVE_AGAIN = "Open it in Excel, and save it again as .xlsx."


def unpacked(content: bytes, name: str) -> io.BytesIO:
    """Return an uncompressed copy of the workbook with only its XML, or refuse one that is too large.

    No part of the copy can be larger than it claims.
    """
    if content.count(b"PK\x01\x02") > _MOST_PARTS:
        raise refusal(f"The workbook has more than {_MOST_PARTS:,} parts.", name)
    copy = io.BytesIO()
    cells = rows = tags = other_tags = 0
    with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(copy, "w") as plain:
        if "xl/workbook.xml" not in archive.namelist():
            raise refusal(_what_it_is(archive.namelist()), name)
        parts = [each for each in archive.infolist() if each.filename.endswith((".xml", ".rels"))]
        if sum(each.file_size for each in parts) > LARGEST_UNZIPPED:
            raise refusal(f"The workbook is larger than {LARGEST_UNZIPPED // 2**20} MB when unzipped.", name)
        for part in parts:
            if part.flag_bits & 1:
                raise refusal("A workbook with a password is not supported. Save it with none.", name)
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise refusal(f"The workbook's kind of compression is not supported. {_SAVE_AGAIN}", name)
            with archive.open(part) as file:
                xml = file.read(part.file_size)
            if b"\0" in xml[:4] and part.filename.startswith("xl/"):
                raise refusal(f"A workbook in UTF-16 is not supported. {_SAVE_AGAIN}", name)
            if b"<!DOCTYPE" in xml:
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
            plain.writestr(part.filename, _STRICT.sub(_TRANSITIONAL, xml) if b"purl.oclc" in xml else xml)
    if tags > _TAGS_A_CELL * (cells + rows) + _MOST_OTHER_TAGS:
        raise refusal("The sheets hold far more formatting than cells. Copy them into a new workbook.", name)
    return copy


def _what_it_is(parts: list[str]) -> str:
    for part, kind in _OTHER_KINDS.items():
        if any(each == part or each.endswith(f".numbers/{part}") for each in parts):
            return f"{kind} is not supported. Save or export it as .xlsx."
    return "This is not an Excel workbook. Save it as .xlsx."
