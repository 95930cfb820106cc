"""Presents one element, or one group of its fields, to a pack's rules."""

from typing import TYPE_CHECKING

from pydantic import BaseModel

from timberlint.building.confirmations import stated_reason
from timberlint.building.containers import Group, Items, Reference, field_kinds
from timberlint.building.facts import NONE, Evidence
from timberlint.building.index import Entry
from timberlint.building.measures import Measure
from timberlint.building.placeholders import Placeholder
from timberlint.building.supports import Spans, Supports
from timberlint.language.scope import Entity
from timberlint.language.unknown import Absent, Datum, Missing, Unknown
from timberlint.packs.local_facts import LOCAL
from timberlint.problems import FieldPath

if TYPE_CHECKING:
    from timberlint.evaluate.graph import Graph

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

    def asked_for(self, missing: tuple[Missing, ...]) -> tuple[Missing, ...]:
        return self.graph.index.making.asked_for(missing)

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
        if isinstance(field_kind, Spans):
            return tuple(bay for bay in self.facts["bays"] if not bay.facts["is_overhang"])
        if isinstance(field_kind, Supports):
            return self.facts["seats"] if stated else ()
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


class PartRecord(Record):
    """A part of an element, such as a span. ``inputs`` places those of its facts that the file states."""

    __slots__ = ("_inputs",)

    def __init__(
        self, whole: Record, kind: str, label: str, facts: dict[str, Datum], **inputs: FieldPath
    ) -> None:
        super().__init__(whole.graph, kind, None, whole.path, whole.element, label)
        self.facts.update(facts)
        self._inputs = inputs

    def is_field(self, name: str) -> bool:
        return name in self._inputs

    def path_of(self, name: str) -> FieldPath:
        return self._inputs.get(name) or super().path_of(name)


def part_label(entity: object) -> str:
    """Return what tells a part from the rest of its element, or nothing if its element's id says it all."""
    return entity.label if isinstance(entity, PartRecord) and entity.label != entity.element else ""
