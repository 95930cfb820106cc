"""Reads a folder of CSV files, each of which is one sheet of a building."""

import re
from contextlib import suppress
from pathlib import Path

from timberlint.building.list_names import list_key
from timberlint.building.model import Building
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.limits import MOST_CELLS, MOST_ELEMENTS, too_many_cells, too_many_elements
from timberlint.inputs.text.reading import decode, read_bytes, refuse_if_large
from timberlint.inputs.workbook.assembly import assemble
from timberlint.inputs.workbook.csv_reader import DELIMITERS, count_rows, read_csv
from timberlint.inputs.workbook.layout import HOUSE_SHEET, IGNORED, Sheet, is_ignored, sheet_named
from timberlint.inputs.workbook.tables import FACT_HEADINGS
from timberlint.names import meant_name
from timberlint.problems import refusal
from timberlint.trade_words import trade_words

SUFFIXES = (".csv", ".tsv")
_FIRST_HEADINGS = frozenset(
    ("id", "value", "belongs to", "belongs_to", *map(str.casefold, trade_words().fields["id"]))
)
_MOST_LINES = 5 * MOST_ELEMENTS


def is_schedule(path: Path, building: type[Building] = Building) -> bool:
    return may_be_schedule(path, building) and _sheet(path, building) is not None


def read_schedules(folder: Path, building: type[Building] = Building) -> tuple[Document, bytes]:
    """Return the building, and the names and contents of its files, for a checksum."""
    try:
        files = sorted(each for each in folder.iterdir() if may_be_schedule(each, building))
    except OSError as error:
        raise refusal(f"The folder cannot be read: {error.strerror}.", str(folder)) from None
    if not any(is_schedule(each, building) for each in files):
        raise refusal("This is a folder, and holds no schedule such as walls.csv. Name a file.", str(folder))
    everything, texts = b"", {}
    for file in files:
        content = read_bytes(file)
        everything += b"\0".join((file.name.encode(errors="replace"), content, b""))
        refuse_if_large(everything, str(folder))
        texts[file] = decode(content, str(file))
    cells = sum(max(map(text.count, DELIMITERS)) for text in texts.values())
    if cells > MOST_CELLS:
        raise too_many_cells(str(folder))
    lines = sum(text.count("\n") for text in texts.values())
    if lines > _MOST_LINES:
        raise refusal(f"The schedules hold more than {_MOST_LINES:,} lines.", str(folder))
    lists = (text for file, text in texts.items() if _lists_elements(file, building))
    if lines > MOST_ELEMENTS and sum(count_rows(text, _FIRST_HEADINGS) for text in lists) > MOST_ELEMENTS:
        raise too_many_elements(str(folder))
    grids = [read_csv(text, file.name, str(file), _FIRST_HEADINGS) for file, text in texts.items()]
    names = {file.name: _sheet_name(file, building) for file in files}
    return assemble(grids, str(folder), names, building), everything


def _sheet(path: Path, building: type[Building]) -> Sheet | None:
    name = _sheet_name(path, building)
    sheet = sheet_named(name, building)
    # A report or a note beside the building may well be named house.csv or house.txt.
    is_in_doubt = sheet is not None and not sheet.keys and list_key(name) == list_key(HOUSE_SHEET)
    return None if is_in_doubt and not _has_fact_headings(path) else sheet


def _has_fact_headings(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        lines = file.read(8192).replace(b"\0", b"").decode("ascii", "ignore").lower().splitlines()
        rows = ({cell.strip(' "') for cell in re.split(f"[{DELIMITERS}]", line)} for line in lines)
        return any("value" in row and not row.isdisjoint(FACT_HEADINGS) for row in rows)
    return False


def _lists_elements(path: Path, building: type[Building]) -> bool:
    sheet = _sheet(path, building)
    return sheet is not None and len(sheet.keys) == 1


def may_be_schedule(path: Path, building: type[Building] = Building) -> bool:
    """Return whether a file is read as part of its folder, whatever sheet it is named for."""
    is_hidden = path.name.startswith((".", "~$", IGNORED))
    # Excel saves "Unicode text" as .txt, but so are notes saved.
    is_text_export = path.suffix.lower() == ".txt" and _sheet(path, building) is not None
    return not is_hidden and (meant_name(path.name).endswith(SUFFIXES) or is_text_export)


def _sheet_name(path: Path, building: type[Building]) -> str:
    """Return the sheet's name in ``cabin-Walls.csv``, ``cabin - Walls.csv`` or ``cabin_Walls.csv``."""
    # Notepad saves walls.csv as walls.csv.txt.
    stem = re.sub(r"(?i)\.[ct]sv$", "", path.stem)
    endings = (stem[mark.end() :].strip() for mark in re.finditer("^|[-_]", stem))
    return next((each for each in endings if sheet_named(each, building) or is_ignored(each)), stem)
