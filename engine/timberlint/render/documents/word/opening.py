"""Opens a department's Word file, and saves a document."""

import io
import zipfile
import zlib
from pathlib import Path

import docx
from docx.document import Document
from docx.opc.constants import CONTENT_TYPE

from timberlint.inputs.text.reading import read_bytes
from timberlint.problems import refusal

_TYPES = "[Content_Types].xml"
_OF_A_DOTX = CONTENT_TYPE.WML_DOCUMENT_MAIN.replace("document.main", "template.main")
_MOST_UNPACKED = 200_000_000


def opened(path: Path) -> Document:
    content = read_bytes(path)
    try:
        return docx.Document(_as_document(content, path))
    except (zipfile.BadZipFile, KeyError, ValueError, SyntaxError, AttributeError, RuntimeError, zlib.error):
        advice = "Open it in Word, and save it as a Word Document (.docx) with no password."
        raise refusal(f"This is not a Word file that can be read. {advice}", str(path)) from None


def _as_document(content: bytes, path: Path) -> io.BytesIO:
    """Return the file marked as a document, since python-docx refuses a .dotx, which differs in no more."""
    marked = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as given, zipfile.ZipFile(marked, "w") as copy:
        if sum(each.file_size for each in given.infolist()) > _MOST_UNPACKED:
            raise refusal("This is too large for a letterhead. Make its pictures smaller.", str(path))
        for name in given.namelist():
            part = given.read(name)
            if name == _TYPES:
                part = part.replace(_OF_A_DOTX.encode(), CONTENT_TYPE.WML_DOCUMENT_MAIN.encode())
            copy.writestr(name, part)
    return marked


def saved(document: Document) -> bytes:
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()
