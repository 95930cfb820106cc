"""Lays a building out as rows of text, and refuses whatever would not be read back the same."""

import re
from collections import Counter, defaultdict
from typing import Any

from timberlint.building.containers import Group, Items, says_none
from timberlint.building.facts import NONE, Evidence, YesNo, as_flag, as_text, is_blank, is_none
from timberlint.building.house import Part
from timberlint.building.making.layers import is_left_out
from timberlint.building.measures import Measure
from timberlint.building.model import TYPICAL, Building, Typical, element_lists
from timberlint.building.parsing import list_hint
from timberlint.building.placeholders import is_undetermined
from timberlint.building.span_notation import span_entries, spans_as_text
from timberlint.building.stories import Stories
from timberlint.building.support_notation import Bearers, as_one_text, read_supports
from timberlint.building.supports import Spans, Supports
from timberlint.building.undetermined import is_unknown
from timberlint.inputs.text.document import Document, written_ids
from timberlint.inputs.workbook.asides import ID, TYPICAL_ROW, asides, is_marked_aside, is_typical
from timberlint.inputs.workbook.cells import is_ditto, join_list, read_heading
from timberlint.inputs.workbook.layout import (
    OPEN_GROUPS,
    OWNER,
    PRESENT,
    Column,
    Keys,
    Sheet,
    open_column,
    sheets_of,
)
from timberlint.names import quoted
from timberlint.problems import FieldPath, InputError, Problem

Cells = dict[Keys, str]
Rows = dict[Keys, list[Cells]]
"""The rows of each sheet. The building has just one."""
_MAY_BE_NONE = (Measure, Evidence, Spans, Supports, Typical)
# A cell would not show these.
_UNWRITABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def flatten(data: dict[str, Any], document: Document, building: type[Building]) -> Rows:
    flattener = _Flattener(data, document)
    flattener.add_row(sheets_of(building)[()], data, (), {})
    if not flattener.problems:
        for keys, number in asides(flattener.rows, building):
            flattener.refuse(
                (*keys, number, "id"), "It would be taken for a subheading, a footnote or a total."
            )
        flattener.add_typical_rows(sheets_of(building)[()], data.get(TYPICAL))
    if flattener.problems:
        raise InputError(flattener.problems)
    return flattener.rows


def _text(value: object) -> str:
    text = as_text(value)
    if _UNWRITABLE.search(text):
        raise ValueError("The text holds a control character.")
    return text


class _Flattener:
    def __init__(self, data: dict[str, Any], document: Document) -> None:
        self.rows: Rows = defaultdict(list)
        self.problems: list[Problem] = []
        self._document = document
        self._ids = Counter(written_ids(data))
        self._bearers = Bearers(data)

    def add_row(self, sheet: Sheet, fields: object, path: FieldPath, cells: Cells) -> None:
        if not isinstance(fields, dict):
            self.refuse(path, "Expected named fields.")
            return
        self.rows[sheet.keys].append(cells)
        # The rows of an element's own lists need its id.
        self._add_fields(
            sheet, dict(sorted(fields.items(), key=lambda each: each[0] != "id")), path, (), cells
        )
        if len(sheet.keys) == 1 and (not cells or is_none(cells.get(("id",)))):
            self.refuse(path, "The element needs an id, other than none.")
        elif len(sheet.keys) == 1 and is_marked_aside(cells.get(("id",), "")):
            self.refuse(path, "A row with this id would be ignored.")

    def add_typical_rows(self, building: Sheet, typical: object) -> None:
        """Put each list's typical facts in a row above its elements."""
        for kind, facts in typical.items() if isinstance(typical, dict) else ():
            path: FieldPath = (TYPICAL, kind)
            if kind not in element_lists(building.building):
                self.refuse(path, f"{quoted(kind)} is not a list.")
            elif isinstance(facts, dict) and "id" in facts:
                self.refuse((*path, "id"), "Each element has an id of its own.")
            elif isinstance(facts, dict):
                cells: Cells = {}
                self._add_fields(building.of(kind), facts, path, (), cells)
                self.rows[kind,].insert(0, {ID: TYPICAL_ROW, **cells})
            elif not (is_left_out(facts) or is_none(facts)):
                self.refuse(path, "Expected named fields.")
        for name in filter(is_typical, self._ids):
            self.refuse((), f"An element with the id {quoted(name)} would be taken for the typical row.")

    def _add_fields(
        self, sheet: Sheet, fields: dict[str, Any], path: FieldPath, above: Keys, cells: Cells
    ) -> None:
        for key, value in fields.items():
            keys, place = (*above, key), (*path, key)
            try:
                if key in OPEN_GROUPS and not above and len(sheet.keys) < 2:
                    self._add_open_group(sheet, key, value, cells)
                elif keys not in sheet.columns or keys == OWNER:
                    raise ValueError(f"{quoted(key)} is not a field.{list_hint(place, value)}")
                elif not (is_blank(value) or (place == (TYPICAL,) and isinstance(value, dict))):
                    self._add_value(sheet, sheet.columns[keys], value, place, cells)
            except ValueError as error:
                self.refuse(place, str(error))

    def _add_value(self, sheet: Sheet, column: Column, value: Any, path: FieldPath, cells: Cells) -> None:
        keys, field_kind = column.keys, column.field_kind
        if (
            isinstance(field_kind, Items)
            and field_kind.kind
            and isinstance(value, str)
            and is_undetermined(value)
        ):
            self.rows[keys].append({("id",): _text(value)})
        elif is_unknown(value):
            cells[keys] = _text(value)
        elif isinstance(value, str) and is_ditto(value.strip(), column):
            raise ValueError("It would be taken for a ditto mark.")
        elif isinstance(field_kind, Items):
            self._add_items(sheet.of(*sheet.keys, *keys), value, path, cells)
        elif isinstance(field_kind, Group) and isinstance(value, dict):
            before = len(cells)
            self._add_fields(sheet, value, path, keys, cells)
            if len(cells) == before:
                cells[keys] = PRESENT
        elif isinstance(field_kind, Part) and as_flag(value):
            cells[keys] = PRESENT
        elif isinstance(field_kind, Group):
            if not says_none(value):
                raise ValueError(f"Expected named fields: {field_kind.hint()}.")
            cells[keys] = NONE
        elif is_none(value) and (column.holds_list or isinstance(field_kind, _MAY_BE_NONE)):
            cells[keys] = NONE
        elif isinstance(field_kind, Spans) and isinstance(value, list):
            cells[keys] = _text(spans_as_text(span_entries(value)))
        elif isinstance(field_kind, Stories) and value and isinstance(value, list):
            # Out of its list, a lone number might be taken for a count.
            cells[keys] = ", ".join(map(_text, value)) if value[1:] else f"story {_text(value[0])}"
        elif isinstance(field_kind, Supports) and isinstance(value, list | dict):
            cells[keys] = _text(as_one_text(read_supports(value, self._bearers), self._bearers))
        elif column.holds_list:
            entries = value if isinstance(value, list) else [value]
            if any(map(is_blank, entries)):
                raise ValueError("The list has a blank entry.")
            cells[keys] = join_list(map(_text, entries), self._ids)
        elif isinstance(value, bool) and isinstance(field_kind, YesNo):
            cells[keys] = "yes" if value else "no"
        else:
            cells[keys] = _text(value)

    def _add_items(self, sheet: Sheet, value: object, path: FieldPath, owner: Cells) -> None:
        is_part = len(sheet.keys) == 2
        if is_none(value) and is_part:
            owner[sheet.keys[1:]] = NONE
        elif is_none(value):
            self.rows[sheet.keys].append({("id",): NONE})
        elif not isinstance(value, list):
            raise ValueError("Expected a list, or none.")
        elif path[0] == TYPICAL:
            raise ValueError("A typical row has no list of its own. Give each element this list.")
        elif is_part and (("id",) not in owner or self._ids[owner["id",]] > 1):
            raise ValueError("The element that has this list needs an id of its own.")
        else:
            for number, item in enumerate(value):
                self.add_row(sheet, item, (*path, number), {OWNER: owner["id",]} if is_part else {})

    def _add_open_group(self, sheet: Sheet, group: str, value: object, cells: Cells) -> None:
        if is_blank(value):
            return
        if not isinstance(value, dict):
            raise ValueError("Expected named fields.")
        for key, each in value.items():
            column = open_column(group, key)
            if read_heading(_text(column.heading), sheet).column.keys != column.keys:
                raise ValueError(f"{quoted(key)} cannot be a heading.")
            if not is_blank(each):
                cells[column.keys] = _text(each)

    def refuse(self, path: FieldPath, message: str) -> None:
        self.problems.append(self._document.problem(path, f"A workbook cannot hold this. {message}"))
