"""Presents a building to one pack's rules."""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from operator import attrgetter
from typing import Any

from pydantic import BaseModel

from timberlint.building.base import BUILDING_ID
from timberlint.building.confirmations import stated_reason
from timberlint.building.containers import Group, Items, Reference, field_kinds
from timberlint.building.facts import NONE, Evidence
from timberlint.building.index import Entry, Index
from timberlint.building.kinds import models_of
from timberlint.building.measures import Measure
from timberlint.building.placeholders import Placeholder
from timberlint.building.stacks import MOST_STACKS, Stack, stacked_with, stacks_among
from timberlint.evaluate.neighbours import CutsAlongBeam, Neighbours, doubt_about, overlapping
from timberlint.language.scope import Entity
from timberlint.language.unknown import Absent, Datum, Missing, Unknown
from timberlint.once import once
from timberlint.packs.local_facts import LOCAL
from timberlint.packs.pack import Pack
from timberlint.problems import FieldPath

_PLAIN = (float, bool)


class Record(Entity):
    """The building, an element, or a group of an element's fields. ``model`` is None if the file omits it."""

    __slots__ = ("_kinds", "element", "graph", "kind", "model")

    def __init__(
        self,
        graph: "Graph",
        kind: str,
        model: BaseModel | None,
        path: FieldPath,
        element: str,
        label: str = "",
    ) -> None:
        super().__init__(label or element, path)
        self.graph = graph
        self.kind = kind
        self.model = model
        self.element = element
        self._kinds = field_kinds(graph.models[kind])

    @property
    def member_id(self) -> str | None:
        return None

    def confirmation(self, field: str) -> str | None:
        return stated_reason(self.model, field) if self.model else None

    def is_field(self, name: str) -> bool:
        """Return whether the file can state this fact, as it cannot state a link."""
        return name in self._kinds

    def read(self, name: str) -> Datum:
        field_kind = self._kinds.get(name)
        if name == LOCAL:
            return LocalRecord(self)
        if field_kind is None:
            return self.graph.follow(self, name)
        stated = getattr(self.model, name, None)
        if type(stated) in _PLAIN:
            return stated
        path = self.path_of(name)
        if isinstance(field_kind, Group) and not field_kind.may_be_none:
            return Record(self.graph, field_kind.type.kind, stated, path, self.element)
        if stated is None:
            return (
                Unknown((Missing(path),), 0.0)
                if field_kind.type.never_negative
                else Unknown((Missing(path),))
            )
        if isinstance(stated, Placeholder):
            return _unnamed(path, stated)
        if isinstance(stated, str) and (
            isinstance(field_kind, Measure) or (stated == NONE and isinstance(field_kind, Group | Evidence))
        ):
            return Absent((Missing(path),), stated)
        if isinstance(field_kind, Reference):
            targets = tuple(self.graph.by_id(each) for each in sorted(stated))
            return targets if field_kind.several else targets[0] if targets else Absent((Missing(path),))
        if isinstance(field_kind, Items):
            if field_kind.kind:
                return tuple(self.graph.elements(field_kind.kind))
            return tuple(
                Record(self.graph, field_kind.type.kind, item, (*path, number), self.element, str(number + 1))
                for number, item in enumerate(stated)
            )
        if isinstance(field_kind, Group):
            return Record(self.graph, field_kind.type.kind, stated, path, self.element)
        return self._in_vocabulary(name, stated)

    def _in_vocabulary(self, name: str, stated: Datum) -> Datum:
        vocabulary = self.graph.pack.vocabularies.get((self.kind, name))
        if vocabulary is None:
            return stated
        reason = f"{self.graph.pack.id} has no figures for the {name} given."
        return vocabulary.resolve(stated) or Unknown((Missing(self.path_of(name), reason),))


def _unnamed(path: FieldPath, text: str) -> Unknown:
    return Unknown((Missing(path, f'"{text}" is a placeholder or a denial, and does not count.'),))


class LocalRecord(Record):
    """The facts that a pack declares for itself."""

    __slots__ = ()

    def __init__(self, owner: Record) -> None:
        super().__init__(owner.graph, owner.kind, owner.model, owner.path_of(LOCAL), owner.element)

    def is_field(self, name: str) -> bool:
        return True

    def read(self, name: str) -> Datum:
        local = self.graph.pack.local_facts(self.kind)[name]
        field_kind, description = local
        stated = local.read((getattr(self.model, LOCAL) or {}).get(name))
        missing = (Missing(self.path_of(name), f"{description} Give {field_kind.hint()}."),)
        if stated is None:
            return Unknown(missing, 0.0) if field_kind.type.never_negative else Unknown(missing)
        if isinstance(stated, Placeholder):
            return _unnamed(self.path_of(name), stated)
        return Absent(missing) if stated == NONE and isinstance(field_kind, Evidence) else stated


class CutRecord(Record):
    """A cut in one of its members. ``member`` is None if the file names none."""

    __slots__ = ("member",)
    member: Entry | None

    @property
    def member_id(self) -> str | None:
        return self.member.element.id if self.member else None

    def path_of(self, name: str) -> FieldPath:
        return super().path_of("member" if name in ("beam", "wall") else name)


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
        if isinstance(record, CutRecord):
            return self._follow_from_cut(record, link)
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
        walls = record.fact("wall")
        if isinstance(walls, Unknown):
            return walls
        found = list(islice(stacks_among(self.index, [each.element for each in walls]), MOST_STACKS + 1))
        if len(found) > MOST_STACKS:
            reason = f"Its walls make more than {MOST_STACKS:,} stacks. Describe it as several elements."
            return Unknown((Missing(record.path_of("wall"), reason),))
        return tuple(
            Record(
                self,
                Stack.__name__,
                Stack.model_construct(walls=ids),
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
