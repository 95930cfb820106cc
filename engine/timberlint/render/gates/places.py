"""Finds the file and line that a finding or a fault points at, for the formats that a pipeline reads."""

import os
import re
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from timberlint.inputs.text.reading import decode, read_bytes
from timberlint.inputs.workbook.csv_reader import DECLARED_DELIMITER, DELIMITERS
from timberlint.problems import InputError, Problem
from timberlint.report import Location

_CELL = re.compile(r"(?P<file>.*?)(?:(?:![A-Z]+| row )(?P<row>\d+))?", re.DOTALL)
_QUOTED_CELL_OR_ROW_END = re.compile(rf'(?<![^\n{DELIMITERS}]) *+"(?:[^"]|"")*+"|(?P<end>\n)')


class Place(NamedTuple):
    file: str
    line: int | None


class Places:
    """The places in one building. ``path`` is empty for an upload, whose ``name`` is never opened."""

    def __init__(self, path: str, name: str = "") -> None:
        self.building = path or name
        self._is_on_disk = bool(path)
        self._is_folder = os.path.isdir(path)  # noqa: PTH112  Path.is_dir raises for a closed folder.
        self._lines: dict[str, list[str]] = {}
        self._rows: dict[str, list[int]] = {}

    @cached_property
    def whole(self) -> str:
        """The file that stands for the building. An annotation needs one, so a folder gives its first."""
        if not self._is_folder:
            return self.building
        from timberlint.inputs.workbook.schedules import is_schedule

        try:
            return min(filter(is_schedule, Path(self.building).iterdir())).as_posix()
        except (OSError, ValueError):
            return self.building

    def of(self, at: Location | Problem) -> Place:
        if isinstance(at, Location) and at.file:
            folder = self.building if self._is_folder else os.path.dirname(self.building)  # noqa: PTH120
            return Place(Path(os.path.normpath(Path(folder, at.file))).as_posix(), at.line)
        cell = _CELL.fullmatch(at.cell) if self._is_folder and at.cell else None
        if cell is None:
            return Place(self.whole, at.line)
        file = Path(self.building, cell["file"]).as_posix()
        return Place(file, self._line_of_row(file, int(cell["row"])) if cell["row"] else None)

    def width(self, place: Place) -> int:
        """Return how many characters a place's line has, or 0 if it has no line."""
        lines = self._lines_of(place.file) if place.line else []
        return len(lines[place.line - 1]) if place.line and place.line <= len(lines) else 0

    def _lines_of(self, file: str) -> list[str]:
        if file not in self._lines:
            # A pipe cannot be read twice.
            can_read = self._is_on_disk and os.path.isfile(file)  # noqa: PTH113
            try:
                self._lines[file] = decode(read_bytes(Path(file)), file).split("\n") if can_read else []
            except InputError:
                self._lines[file] = []
        return self._lines[file]

    def _line_of_row(self, file: str, row: int) -> int:
        """Return the line on which a row of a CSV file starts.

        A cell may hold several lines, and Excel's sep= line is no row.
        """
        if file not in self._rows:
            text = "\n".join(self._lines_of(file))
            line, starts = 1, [1]
            for found in _QUOTED_CELL_OR_ROW_END.finditer(text):
                line += found[0].count("\n")
                if found["end"]:
                    starts.append(line)
            self._rows[file] = starts[1:] if DECLARED_DELIMITER.match(text) else starts
        starts = self._rows[file]
        return starts[row - 1] if 0 < row <= len(starts) else row


class FaultPlaces:
    """The places of faults, which may be in several files."""

    def __init__(self, path: str = "") -> None:
        self._path = path
        self._files: dict[str, Places] = {}

    def of(self, problem: Problem) -> Place:
        file = Path(problem.file).as_posix() if problem.file else self._path
        if file not in self._files:
            self._files[file] = Places(file)
        return self._files[file].of(problem)
