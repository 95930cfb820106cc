"""Finds elements by id, and the elements that refer to one."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from timberlint.building.containers import Reference, field_kinds
from timberlint.building.making.record import Making
from timberlint.building.model import Building, element_lists
from timberlint.problems import FieldPath, Unwritten


class Entry(NamedTuple):
    kind: str
    position: int
    element: Any

    @property
    def path(self) -> FieldPath:
        return (self.kind, self.position)


class Index:
    def __init__(self, building: Building, undetermined: dict[FieldPath, str], making: Making) -> None:
        self.building = building
        self.making = making
        self.undetermined = undetermined
        """The fields that say TBD or the like, with what each says."""
        is_written = making.document.is_written
        self.lists = {
            kind: [
                Entry(kind, at if is_written((kind, at)) else Unwritten.of(at, each.id), each)
                for at, each in enumerate(getattr(building, kind) or ())
            ]
            for kind in element_lists(type(building))
        }
        self._as_listed = dict(self.lists)
        self.by_id: dict[str, Entry] = {}
        self._referrers: dict[tuple[str, str, str | None], list[Entry]] = defaultdict(list)
        for entry in self:
            self.by_id.setdefault(entry.element.id, entry)
        for entry, field, _ in self.references():
            ids = getattr(entry.element, field)
            for target in (None,) if ids is None else ids:
                self._referrers[entry.kind, field, target].append(entry)
        self.has_supports = False
        """Whether any member says what it bears on."""
        for entry in (*self.lists["beams"], *self.lists["posts"]):
            for target in {each.id for each in entry.element.bears_on or () if each.id}:
                self._referrers[entry.kind, "bears_on", target].append(entry)
                self.has_supports = True

    def __iter__(self) -> Iterator[Entry]:
        for entries in self.lists.values():
            yield from entries

    def drop_idle_logs(self) -> None:
        """Drop the included log types that nothing is made of, so that no rule asks about them."""
        if any(isinstance(each.position, Unwritten) for each in self.lists["logs"]):
            named = {target for _, _, target in self._referrers}
            kept = [it for it in self.lists["logs"] if type(it.position) is int or it.element.id in named]
            self.lists["logs"] = kept
            self.building = self.building.model_copy(update={"logs": tuple(it.element for it in kept)})

    def holding(self, path: FieldPath) -> Entry | None:
        """Return the element that a field belongs to, unless it is the building's."""
        return self._as_listed[str(path[0])][path[1]] if len(path) > 2 and isinstance(path[1], int) else None

    def references(self) -> Iterator[tuple[Entry, str, Reference]]:
        for kind, model in element_lists(type(self.building)).items():
            fields = [
                (name, each) for name, each in field_kinds(model).items() if isinstance(each, Reference)
            ]
            for entry in self.lists[kind]:
                for name, reference in fields:
                    yield entry, name, reference

    def referring(self, kind: str, field: str, target: str | None) -> list[Entry]:
        """Return the elements whose field names ``target`` or, for None, is unknown."""
        return self._referrers.get((kind, field, target), [])

    def named(self, ids: tuple[str, ...] | None, kind: str) -> list[Any]:
        """Return the elements of one kind that a reference names."""
        entries = (self.by_id.get(each) for each in ids or ())
        return [entry.element for entry in entries if entry and entry.kind == kind]
