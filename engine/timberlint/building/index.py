"""Finds elements by id, and the elements that refer to one."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from timberlint.building.containers import Reference, field_kinds
from timberlint.building.model import Building, element_lists
from timberlint.problems import FieldPath


class Entry(NamedTuple):
    kind: str
    position: int
    element: Any

    @property
    def path(self) -> FieldPath:
        return (self.kind, self.position)


class Index:
    def __init__(self, building: Building, undetermined: dict[FieldPath, str]) -> None:
        self.building = building
        self.undetermined = undetermined
        """The fields that say TBD or the like, with what each says."""
        self.lists = {
            kind: [Entry(kind, *each) for each in enumerate(getattr(building, kind) or ())]
            for kind in element_lists(type(building))
        }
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

    def holding(self, path: FieldPath) -> Entry | None:
        """Return the element that a field belongs to, unless it is the building's."""
        return self.lists[str(path[0])][path[1]] if len(path) > 2 and isinstance(path[1], int) else None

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
