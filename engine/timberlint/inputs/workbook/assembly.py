"""Puts a building together from its sheets."""

from collections.abc import Iterable
from typing import Any

from timberlint.building.containers import Group, Items, says_none
from timberlint.building.facts import NONE, as_flag, is_none
from timberlint.building.list_names import list_key
from timberlint.building.model import FORMAT, HOUSE, TYPICAL, Building
from timberlint.building.parsing import IF_DECLARED
from timberlint.building.placeholders import is_undetermined
from timberlint.building.undetermined import is_unknown
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.limits import MOST_ELEMENTS, too_many_elements
from timberlint.inputs.workbook import asides
from timberlint.inputs.workbook.cells import split_list
from timberlint.inputs.workbook.grid import Grid
from timberlint.inputs.workbook.layout import (
    HOUSE_SHEET,
    IGNORED,
    OWNER,
    PRESENT,
    Keys,
    Sheet,
    is_ignored,
    sheet_named,
    sheets_of,
)
from timberlint.inputs.workbook.tables import Entry, Table
from timberlint.names import quoted, suggestion
from timberlint.problems import FieldPath, InputError, Problem
from timberlint.trade_words import trade_words

_MOST_PROBLEMS = 200


def assemble(
    grids: Iterable[Grid],
    name: str,
    sheet_names: dict[str, str] | None = None,
    building: type[Building] = Building,
) -> Document:
    """Return the building. ``sheet_names`` gives the sheet that a grid holds, where its own name does not."""
    return _Assembly(name, building).document(grids, sheet_names or {})


class _Assembly:
    def __init__(self, name: str, building: type[Building]) -> None:
        self._name = name
        self._building = building
        self._sheets = sheets_of(building)
        self._problems: list[Problem] = []
        self._grids: dict[Keys, Grid] = {}
        self._fact_grids: dict[str, Grid] = {}
        """The Building sheet and the House sheet."""
        self._entries: dict[FieldPath, Entry] = {}
        self._ids: set[str] = set()
        self._data: dict[str, Any] = {}

    def document(self, grids: Iterable[Grid], sheet_names: dict[str, str]) -> Document:
        for grid in grids:
            self._recognise(grid, sheet_names.get(grid.name, grid.name))
        tables = {
            keys: Table(self._grids[keys], sheet, self._complain)
            for keys, sheet in self._sheets.items()
            if keys in self._grids
        }
        if sum(len(each.ids) for each in tables.values()) > MOST_ELEMENTS:
            raise too_many_elements(self._name)
        self._ids = {name for each in tables.values() for name in each.ids}
        found = {(): self._facts(), **{keys: table.entries(self._ids) for keys, table in tables.items()}}
        rows = {keys: [entry.values for entry in entries] for keys, entries in found.items()}
        typical: list[tuple[Keys, Entry]] = []
        for keys, number in list(asides.asides(rows, self._building)):
            entry = found[keys][number]
            if asides.is_typical(name := entry.values["id",]):
                typical.append((keys, entry))
            else:
                what = f"{quoted(name)} looks like a subheading, a footnote or a total."
                self._complain(entry.cell(()), f"{what} {asides.ADVICE}")
        for keys, entry in typical:
            found[keys].remove(entry)
        for keys, entries in found.items():
            (self._add_building, self._add_elements, self._add_parts)[len(keys)](self._sheets[keys], entries)
        for keys, entry in typical:
            self._add_typical(self._sheets[keys], entry)
        # A template with nothing filled in is a building of which nothing is known.
        data = self._data or ({"format": FORMAT} if self._grids or self._fact_grids else {})
        return Document(self._name, data, tuple(self._problems), self._cell)

    def _complain(self, cell: str, message: str, element: str | None = None) -> None:
        self._problems.append(Problem(self._name, None, "", message, cell, element))
        if len(self._problems) >= _MOST_PROBLEMS:
            stop = Problem(self._name, None, "", f"Reading stopped after {_MOST_PROBLEMS} faults.")
            raise InputError([*self._problems, stop])

    def _recognise(self, grid: Grid, name: str) -> None:
        if not grid.rows or is_ignored(grid.name) or is_ignored(name):
            return
        sheet = sheet_named(name, self._building)
        if sheet is None:
            nearest = suggestion(name, (HOUSE_SHEET, *(each.name for each in self._sheets.values())))
            advice = f"{IF_DECLARED} To have it ignored, start its name with {IGNORED}."
            self._complain(grid.name, f"{quoted(name)} is not a sheet of a building.{nearest} {advice}")
            return
        if sheet.keys:
            first, held = self._grids.setdefault(sheet.keys, grid), sheet.name.lower()
        else:
            first, held = self._fact_grids.setdefault(list_key(name), grid), list_key(name)
        if first is not grid:
            self._complain(grid.name, f"{quoted(first.name)} already holds the {held}.")

    def _facts(self) -> list[Entry]:
        """Return what the Building and House sheets say, as one entry."""
        tables = (Table(grid, self._sheets[()], self._complain) for grid in self._fact_grids.values())
        entries = [entry for table in tables for entry in table.entries(self._ids)]
        givers: dict[Keys, Entry] = {}
        for entry in entries:
            for keys in entry.values:
                if (first := givers.setdefault(keys, entry)) is not entry:
                    self._complain(entry.cell(keys), f"This is given in {first.cell(keys)} too. Clear one.")

        def cell(keys: Keys) -> str:
            cells = [each.cell(keys) for each in ([givers[keys]] if keys in givers else entries)]
            # A sheet with no row for the field gives only its own name.
            return next((each for each in cells if "!" in each), cells[0])

        return [Entry({keys: each.values[keys] for keys, each in givers.items()}, cell)] * bool(entries)

    def _add_typical(self, sheet: Sheet, entry: Entry) -> None:
        (kind,) = sheet.keys
        if first := self._entries.get((TYPICAL, kind)):
            self._complain(entry.cell(()), f"{first.cell(())} is already the typical row. Keep one.")
            return
        facts = self._fields(sheet, entry, (TYPICAL, kind))
        del facts["id"]
        if facts and isinstance(typical := self._data.setdefault(TYPICAL, {}), dict):
            typical[kind] = facts
        elif facts:
            said = f"{self._cell((TYPICAL,))} says {quoted(typical)}"
            self._complain(entry.cell(()), f"This row is filled in, but {said}. Clear one.")

    def _add_building(self, sheet: Sheet, entries: list[Entry]) -> None:
        for entry in entries:
            self._data = self._fields(sheet, entry, ())

    def _add_elements(self, sheet: Sheet, entries: list[Entry]) -> None:
        (kind,) = sheet.keys
        for entry in entries:
            only = entry.values["id",] if list(entry.values) == [("id",)] else None
            if only and len(entries) == 1 and is_undetermined(only):
                self._entries[kind,] = entry
                self._data.setdefault(kind, only)
            elif is_none(only):
                self._entries[kind,] = entry
                if len(entries) > 1:
                    self._complain(entry.cell(()), "This says there are none, but other rows list some.")
                else:
                    self._data.setdefault(kind, NONE)
            else:
                self._append(self._data, sheet, entry, ())

    def _add_parts(self, sheet: Sheet, entries: list[Entry]) -> None:
        kind = sheet.keys[0]
        elements = self._data[kind] if isinstance(self._data.get(kind), list) else []
        numbers = {each.get("id"): number for number, each in enumerate(elements) if "id" in each}
        for entry in entries:
            owner = entry.values.pop(OWNER, "")
            if owner in numbers:
                self._append(elements[numbers[owner]], sheet, entry, (kind, numbers[owner]))
            else:
                stated = f"{quoted(owner)} is not among the {self._sheets[kind,].name.lower()}. " * bool(
                    owner
                )
                self._complain(entry.cell(OWNER), f"{stated}Give the ID that this row belongs to.")

    def _append(self, holder: dict[str, Any], sheet: Sheet, entry: Entry, path: FieldPath) -> None:
        key = sheet.keys[-1]
        items = holder.setdefault(key, [])
        if isinstance(items, list):
            items.append(self._fields(sheet, entry, (*path, key, len(items))))
        else:
            said = self._entries[path].cell((key,)) if path in self._entries else "another row"
            self._complain(entry.cell(()), f"This row is listed, but {said} says {quoted(items)}. Clear one.")

    def _fields(self, sheet: Sheet, entry: Entry, path: FieldPath) -> dict[str, Any]:
        self._entries[path] = entry
        fields: dict[str, Any] = {}
        element = entry.values.get(("id",))
        # A group's own cell must be read before those of its fields.
        for keys in sorted(entry.values, key=len):
            holder = fields
            for depth, key in enumerate(keys[:-1], 1):
                if holder.get(key) in trade_words().blank:
                    del holder[key]
                holder = holder.setdefault(key, {})
                if not isinstance(holder, dict):
                    said = f"{entry.cell(keys[:depth])} says {quoted(holder)}"
                    self._complain(entry.cell(keys), f"This is filled in, but {said}. Clear one.", element)
                    break
            else:
                try:
                    holder[keys[-1]] = self._value(sheet, keys, entry.values[keys])
                except ValueError as error:
                    self._complain(entry.cell(keys), str(error), element)
        order = dict.fromkeys(keys[0] for keys in entry.values)
        return {key: fields[key] for key in order if key in fields}

    def _value(self, sheet: Sheet, keys: Keys, text: str) -> object:
        column = sheet.columns.get(keys)
        if column and column.holds_list:
            return split_list(text, self._ids)
        if is_unknown(text):
            return text
        if column and isinstance(column.field_kind, Items):
            if not says_none(text):
                home = self._sheets[(*sheet.keys, *keys)].name
                raise ValueError(f"Write none here, or leave it blank and list them on the sheet '{home}'.")
            return NONE
        if column and isinstance(column.field_kind, Group):
            if as_flag(text):
                return {}
            if not says_none(text):
                part = next(it for it in sheet.columns.values() if it.keys[:-1] == keys)
                example = quoted(part.label if keys[0] == HOUSE else part.heading)
                raise ValueError(
                    f"Write {PRESENT} or none here. The details have cells of their own, as in {example}."
                )
        return text

    def _cell(self, path: FieldPath) -> str | None:
        for length in range(len(path), 0, -1):
            if entry := self._entries.get(path[:length]):
                return entry.cell(tuple(part for part in path[length:] if isinstance(part, str)))
        keys = tuple(part for part in path if isinstance(part, str))
        if keys and keys[:1] in self._grids:
            return self._grids[keys[:1]].name
        return self._entries[()].cell(keys) if () in self._entries else None
