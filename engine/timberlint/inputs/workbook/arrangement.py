"""Decides which sheets, rows and columns a workbook shows, and which it keeps out of sight."""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from timberlint.building.containers import Group, Items
from timberlint.building.model import ELEMENT_LISTS, HOUSE, TYPICAL, Building
from timberlint.building.stories import Stories
from timberlint.inputs.workbook.flattening import Cells, Rows
from timberlint.inputs.workbook.layout import (
    HOUSE_SHEET,
    OPEN_GROUPS,
    Column,
    Keys,
    Sheet,
    open_column,
    sheet_named,
    sheets_of,
)
from timberlint.inputs.workbook.template import REQUIRED, common_to, house_labels, house_parts

_RARE = (("$schema",), ("format",), ("ifc_guid",), (TYPICAL,))


class Block(NamedTuple):
    """A part of a sheet of facts, or the whole of a schedule."""

    title: str
    shown: list[Column]
    folded: list[Column]
    """These hold no value, and are grouped out of sight."""


class Page(NamedTuple):
    name: str
    sheet: Sheet
    blocks: list[Block]
    is_shown: bool


class Arrangement:
    """The pages of a workbook that holds these rows. Whatever holds a value is shown."""

    def __init__(self, rows: Rows, building: type[Building], standards: Sequence[str]) -> None:
        self._rows, self._sheets, self._common = rows, sheets_of(building), common_to(standards)
        self.facts: Cells = next(iter(rows.get((), [])), {})
        self.has_house = any(keys[0] == HOUSE for keys in self.facts)
        # A pack's own list may have taken the name.
        self._may_have_house_sheet = sheet_named(HOUSE_SHEET, building) is self._sheets[()]

    def pages(self) -> list[Page]:
        """Return the pages in order, with those that are shown first."""
        *house, building = self._fact_pages()
        declared = [keys for keys in self._sheets if keys and keys[0] not in ELEMENT_LISTS]
        order = dict.fromkeys((*self._common, *declared, *self._sheets))
        schedules = [self._schedule(self._sheets[keys], keys in declared) for keys in order if keys]
        pages = [*house, *schedules, building] if house and self.has_house else [building, *schedules, *house]
        return sorted(pages, key=lambda page: not page.is_shown)

    def heading(self, page: Page, column: Column) -> str:
        is_required = self._common.get(page.sheet.keys, {}).get(column.keys)
        name = column.label if page.name == HOUSE_SHEET else column.heading
        return f"{name} {REQUIRED}" if is_required else name

    def _fact_pages(self) -> Iterator[Page]:
        sheet = self._sheets[()]
        columns = _offered(sheet, [self.facts])
        if self._may_have_house_sheet:
            tops = {keys[0] for keys in house_labels()} if self.has_house else {HOUSE}
            blocks = list(self._house_blocks([each for each in columns if each.keys[0] in tops]))
            yield Page(HOUSE_SHEET, sheet, blocks, self.has_house)
            columns = [each for each in columns if each.keys[0] not in tops]
        yield Page(sheet.name, sheet, [self._block("", (), columns)], is_shown=True)

    def _house_blocks(self, columns: list[Column]) -> Iterator[Block]:
        order = {keys: at for at, keys in enumerate(house_labels())}
        columns = sorted(columns, key=lambda each: order.get(each.keys, len(order)))
        for title in house_parts():
            if own := [each for each in columns if _part_of(each.keys) == title]:
                yield self._block(title, (), own)

    def _schedule(self, sheet: Sheet, is_declared: bool) -> Page:
        columns = _offered(sheet, self._rows.get(sheet.keys, []))
        if common := self._common.get(sheet.keys):
            # Remarks stay last.
            order = {keys: at for at, keys in enumerate((sheet.first, *common))} | {("notes",): len(columns)}
            columns.sort(key=lambda each: order.get(each.keys, len(common) + 1))
            block = self._block("", sheet.keys, columns)
        else:
            block = Block("", columns, [])
        return Page(sheet.name, sheet, [block], bool(is_declared or common or self._rows.get(sheet.keys)))

    def _block(self, title: str, sheet: Keys, columns: list[Column]) -> Block:
        wanted = {self._sheets[sheet].first, *self._common.get(sheet, ())}
        if self.has_house:
            wanted.add((HOUSE,))
        else:
            wanted -= {each.keys for each in columns if isinstance(each.field_kind, Stories)}
        wanted.update(keys for row in self._rows.get(sheet, ()) for keys in row)
        return Block(
            title,
            [each for each in columns if each.keys in wanted],
            [each for each in columns if each.keys not in wanted],
        )


def _part_of(keys: Keys) -> str:
    """Return a field's part of the House sheet. One with no label goes with its nearest relative."""

    def kinship(other: Keys) -> tuple[bool, int]:
        shared = takewhile(lambda pair: pair[0] == pair[1], zip(keys, other, strict=False))
        return other == keys, len(list(shared))

    return max(house_parts(), key=lambda title: max(map(kinship, house_parts()[title])))


def _offered(sheet: Sheet, rows: list[Cells]) -> list[Column]:
    used = {keys: None for row in rows for keys in row}

    def is_offered(column: Column) -> bool:
        if isinstance(column.field_kind, Items):
            return bool(sheet.keys)
        if isinstance(column.field_kind, Group):
            return column.field_kind.may_be_none or column.keys == (HOUSE,)
        return column.keys not in _RARE

    columns = [each for each in sheet.columns.values() if each.keys in used or is_offered(each)]
    return columns + [open_column(*keys) for keys in used if keys[0] in OPEN_GROUPS]
