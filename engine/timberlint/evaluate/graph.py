"""Presents a building to one pack's rules, and follows the links between its elements."""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from operator import attrgetter
from typing import Any

from timberlint.building.base import BUILDING_ID
from timberlint.building.index import Entry, Index
from timberlint.building.kinds import models_of
from timberlint.building.stacks import MOST_STACKS, Stack, stacked_with, stacks_among
from timberlint.evaluate import bays, lintels, seats
from timberlint.evaluate.neighbours import CutsAlongBeam, Neighbours, doubt_about, overlapping
from timberlint.evaluate.records import CutRecord, Record
from timberlint.language.unknown import Absent, Datum, Missing, Unknown
from timberlint.once import once
from timberlint.packs.pack import Pack

_TO_PARTS: dict[str, Callable[[Record], Datum]] = {
    "bays": bays.bays_of,
    "bay": bays.bay_of_cut,
    "seats": seats.seats_of,
    "carried": seats.carried_by,
    "row": seats.row_of,
    "leads_row": seats.leads_row,
    "repeats": seats.repeats,
    "previous": seats.previous_on_wall,
    "next": seats.next_on_wall,
    "lintels": lintels.lintels_of,
    "landings": lintels.landings_on,
    "headers": lintels.headers_in,
}


class Graph:
    """The records of one building for one pack. ``amend`` can change an element, for trying a change."""

    def __init__(
        self, index: Index, pack: Pack, amend: Callable[[Entry], Any] = attrgetter("element")
    ) -> None:
        self._amend = amend
        self.index = index
        self.models = models_of(type(index.building))
        self.pack = pack
        self.building = Record(self, BUILDING_ID, index.building, (), BUILDING_ID)
        self._records: dict[tuple[str, str | None], Record] = {}
        self._lists: dict[str, list[Record]] = {}
        self._along_beam: dict[str, CutsAlongBeam] = {}

    def elements(self, kind: str) -> Sequence[Record]:
        """Return the records of a list, with a cut once for each of its members; or else the building's."""
        if kind not in self.index.lists:
            return (self.building,)
        if kind not in self._lists:
            self._lists[kind] = [
                self.by_id(entry.element.id, member)
                for entry in self.index.lists[kind]
                for member in (entry.element.member if kind == "cuts" else None) or (None,)
            ]
        return self._lists[kind]

    def by_id(self, element: str, member: str | None = None) -> Record:
        record = self._records.get((element, member))
        if record is None:
            entry = self.index.by_id[element]
            if entry.kind == "cuts":
                record = CutRecord(self, entry.kind, self._amend(entry), entry.path, element)
                record.member = self.index.by_id[member] if member else None
            else:
                record = Record(self, entry.kind, self._amend(entry), entry.path, element)
            self._records[element, member] = record
        return record

    def counterpart(self, record: Record) -> Record:
        """Return this graph's record for one of another graph."""
        return self.building if record.kind == BUILDING_ID else self.by_id(record.element, record.member_id)

    def follow(self, record: Record, link: str) -> Datum:
        if link == BUILDING_ID:
            return self.building
        if link in _TO_PARTS:
            return _TO_PARTS[link](record)
        if isinstance(record, CutRecord):
            return self._follow_from_cut(record, link)
        if link == "walls_on":
            return self._sorted(self.index.referring("walls", "stands_on", record.element))
        if link == "openings" and record.kind == "beams":
            return self._sorted(self.index.referring("openings", "header", record.element))
        if link in ("walls_above", "walls_below"):
            return self._sorted(stacked_with(self.index, record.element, upward=link == "walls_above"))
        if link == "stacks":
            return self._stacks(record)
        if link == "overlapping":
            return self._sorted(self._overlaps.get(record.element, ()))
        if link == "cuts":
            return self._contents(record, "cuts", "member", self._strays, record.element)
        if link == "openings":
            return self._contents(
                record, link, "wall", doubt_about(self.index.referring(link, "wall", None), "wall")
            )
        return self._sorted(self.index.referring(link, "log", record.element))

    def _sorted(self, entries: Iterable[Entry], member: str | None = None) -> tuple[Record, ...]:
        # By id, so that sums and ties do not depend on the order of the file.
        return tuple(self.by_id(each, member) for each in sorted(entry.element.id for entry in entries))

    def _contents(
        self, holder: Record, kind: str, field: str, strays: tuple[Unknown, ...], member: str | None = None
    ) -> Datum:
        if getattr(self.index.building, kind) is None:
            return Unknown((Missing((kind,)),))
        return self._sorted(self.index.referring(kind, field, holder.element), member) + strays

    def _stacks(self, record: Record) -> Datum:
        is_wall = record.kind == "walls"
        walls = (record, *record.fact("walls_below")) if is_wall else record.fact("wall")
        if isinstance(walls, Unknown):
            return walls
        found = list(islice(stacks_among(self.index, [each.element for each in walls]), MOST_STACKS + 1))
        if len(found) > MOST_STACKS:
            reason = f"Its walls make more than {MOST_STACKS:,} stacks. Describe it as several elements."
            return Unknown((Missing(record.path_of("stands_on" if is_wall else "wall"), reason),))
        return tuple(
            Record(
                self,
                Stack.__name__,
                Stack.model_construct(walls=ids, top=ids[-1:]),
                record.path,
                record.element,
                " + ".join(ids),
            )
            for ids in found
        )

    @once
    def _overlaps(self) -> dict[str, tuple[Entry, ...]]:
        return overlapping(self.index.lists["openings"])

    @once
    def _strays(self) -> tuple[Unknown, ...]:
        """Unknowns that stand for the notches and holes that could be in any beam."""
        memberless = self.index.referring("cuts", "member", None)
        return doubt_about((entry for entry in memberless if entry.element.kind != "joint"), "member")

    def _follow_from_cut(self, cut: CutRecord, link: str) -> Datum:
        missing = (Missing(cut.path_of("member")),)
        if cut.member is None:
            return Unknown(missing)
        member = cut.member.element.id
        if link in ("beam", "wall"):
            return self.by_id(member) if cut.member.kind == f"{link}s" else Absent(missing)
        if cut.member.kind != "beams":
            return ()
        if member not in self._along_beam:
            cuts = self.index.referring("cuts", "member", member)
            self._along_beam[member] = CutsAlongBeam(cuts, cut.member.element.between_supports, self._strays)
        along, entry = self._along_beam[member], self.index.by_id[cut.element]
        found: Neighbours = along.left_of(entry) if link == "left_neighbours" else along.notches_near(entry)
        return tuple(
            each if isinstance(each, Unknown) else self.by_id(each.element.id, member) for each in found
        )
