"""Decides what a result workbook says, and beside which cell."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from timberlint.building.index import Index
from timberlint.building.model import HOUSE, TYPICAL
from timberlint.inputs.text.document import Document
from timberlint.problems import FieldPath
from timberlint.render import wording
from timberlint.report import Finding, Location, Question, Report, Status, field_and_place

SETTLED: tuple[Status, ...] = ("pass", "exempt", "not_applicable")
"""The statuses that ask nothing of the reader."""
_BY_ID = re.compile(r"(\w+)\[(?!\d+\])(.+?)\](?:\.(.*))?", re.DOTALL)
_PLACE = re.compile(r"(.*)(?:!([A-Z]+)(\d+)| row (\d+))", re.DOTALL)


class Place(NamedTuple):
    """A cell or, with no column, a row."""

    sheet: str
    row: int
    column: str

    @classmethod
    def of(cls, written: str | None) -> "Place | None":
        """Return the cell or row that a text names, or None if it names only a sheet."""
        found = _PLACE.fullmatch(written or "")
        return cls(found[1], int(found[3] or found[4]), found[2] or "") if found else None

    def __str__(self) -> str:
        return f"{self.sheet}!{self.column}{self.row}" if self.column else f"{self.sheet} row {self.row}"


class Remark(NamedTuple):
    """A finding or a question."""

    status: Status
    element: str
    section: str
    text: str
    field: str
    """The fact that it is chiefly about, with its place if that is in an included file."""
    cell: Place | None
    """Where that fact is, or would be."""
    row: Place | None
    """Where its element is listed, or made from."""
    finding: Finding | None = None


class Remarks:
    """``sheets`` is the building as the workbook holds it. ``free`` has each list's first empty cell."""

    def __init__(self, report: Report, index: Index, sheets: Document, free: Mapping[str, Place]) -> None:
        self._report, self._sheets, self._free = report, sheets, free
        origins = {each.element.id: index.making.document.origin(each.path) for each in index}
        own = {name: each.path for name, each in origins.items() if not each.document.included_as}
        self._made = {name for name, path in own.items() if path[0] == HOUSE}
        self._rows = {name: self._place(self._first_fact(path)) for name, path in own.items()}

    def __iter__(self) -> Iterator[Remark]:
        yield from map(self._of_finding, self._report.findings)
        yield from map(self._of_question, self._report.questions)

    def _of_finding(self, finding: Finding) -> Remark:
        text = wording.with_fix(finding)
        return Remark(
            finding.status,
            wording.subject(finding),
            finding.section,
            text if text.startswith(finding.title) else f"{finding.title}: {text}",
            _field(finding.location),
            self._cell(finding.location),
            self._rows.get(finding.element),
            finding,
        )

    def _of_question(self, question: Question) -> Remark:
        location = question.location
        cell = self._cell(location)
        if (by_id := _BY_ID.fullmatch(location.path)) and question.element in self._made:
            # A made element has no row, and takes what it lacks from the typical one.
            cell = self._place((TYPICAL, by_id[1], *_path(by_id[3] or "")))
        sections = ", ".join(question.sections)
        row = self._rows.get(question.element)
        return Remark("needs_info", question.element, sections, question.text, _field(location), cell, row)

    def _cell(self, location: Location) -> Place | None:
        if location.file or not location.path or _BY_ID.fullmatch(location.path):
            return None
        return self._place(self._first_fact(_path(location.path)))

    def _place(self, path: FieldPath) -> Place | None:
        return Place.of(self._sheets.cell(path)) or (self._free.get(str(path[0])) if len(path) == 1 else None)

    def _first_fact(self, path: FieldPath) -> FieldPath:
        """Return the first fact that is stated of a part of the house. The part's own row may be folded."""
        if path[0] != HOUSE or len(path) == 1:
            return path
        node = self._sheets.data
        for key in path:
            node = node.get(key) if isinstance(node, dict) else None
        while node and isinstance(node, dict):
            key, node = next(iter(node.items()))
            path = (*path, key)
        return path


def is_asked(remark: Remark) -> bool:
    """Return whether it is a finding that only waits on a question."""
    return bool(remark.finding and remark.status == "needs_info" and remark.finding.missing)


def places_of(remark: Remark) -> list[Place]:
    """Return where a remark is written. An element's row has all its findings, and hides no failure."""
    if remark.finding is None:
        places = [remark.cell or remark.row]
    elif is_asked(remark):
        places = [remark.row]
    elif remark.status in SETTLED:
        places = [remark.row or remark.cell]
    else:
        places = [remark.cell, remark.row]
    return [each for each in places if each]


def merged(remarks: Iterable[Remark]) -> list[Remark]:
    """Return one remark for those that say the same thing, at the same cell, of different elements."""
    groups: dict[object, list[Remark]] = {}
    for each in remarks:
        groups.setdefault((each.status, each.section, each.text, each.cell), []).append(each)
    return [
        group[0]._replace(
            element=wording.some(each.element for each in group),
            field=wording.some(each.field for each in group),
        )
        for group in groups.values()
    ]


def label(remark: Remark) -> str:
    return wording.badge(remark.finding)["label"] if remark.finding else "NEEDS INFO"


def _field(location: Location) -> str:
    return field_and_place(location) if location.file else location.path


def _path(written: str) -> FieldPath:
    parts = re.findall(r"\[(\d+)\]|([^.\[\]]+)", written)
    return tuple(int(number) if number else name for number, name in parts)
