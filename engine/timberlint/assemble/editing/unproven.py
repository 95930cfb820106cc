"""Finds the decisions that rest on a bad entry. A default may have stood in for it, so they prove nothing."""

from collections.abc import Iterator

from timberlint.assemble.editing.bad_entries import Intake
from timberlint.assemble.editing.files import value_at
from timberlint.building.index import Index
from timberlint.building.model import HOUSE, TYPICAL
from timberlint.evaluate.decide import grounds
from timberlint.evaluate.records import Record
from timberlint.evaluate.rules import Decided
from timberlint.evaluate.tracing import FactUsed, Need, ValueUsed
from timberlint.problems import FieldPath

_STRUCTURE: tuple[FieldPath, ...] = (("walls",), ("beams",), ("posts",))
# Without one of these, a load may miss an element that never reads the field.
_LINKS = frozenset(("bears_on", "stands_on", "header", "id"))


class Unproven:
    def __init__(self, intake: Intake, index: Index) -> None:
        self._index = index
        self._places = {*index.undetermined, *index.making.waiting}
        for file, path in intake.changed:
            is_taken_out = value_at(intake.files.named(file).data, path) is None
            self._places.update(self._reach(intake, file, path, is_taken_out))
        self._known: dict[ValueUsed, bool] = {}

    def holds_for(self, decided: Decided) -> bool:
        rule, _, record, decision = decided
        return self.covers(record.path) or any(map(self._reads, grounds(rule, record.scope, decision)))

    def covers(self, path: FieldPath) -> bool:
        return any(path[:size] in self._places for size in range(len(path) + 1))

    def _reads(self, need: Need) -> bool:
        if isinstance(need, FactUsed):
            return isinstance(need.holder, Record) and self.covers(need.holder.path_of(need.read.name))
        if not isinstance(need, ValueUsed):
            return False
        if need not in self._known:
            self._known[need] = any(map(self._reads, need.before))
        return self._known[need]

    def _reach(self, intake: Intake, file: str, path: FieldPath, is_taken_out: bool) -> Iterator[FieldPath]:
        """Yield the places that a changed entry puts in doubt, besides those that now say TBD."""
        # A stray key may be a slip for any field beside it.
        place = path[:-1] if is_taken_out else path
        if place[:1] == (HOUSE,):
            waited_for = {each.path for some in self._index.making.waiting.values() for each in some}
            yield from () if place in waited_for else _STRUCTURE
        elif place[:1] == (TYPICAL,):
            yield from [place[1:2]] if len(place) < 3 else self._in_each(place[1], place[2:])
        elif len(place) > 1 and isinstance(place[1], int):
            entry = self._index.by_id.get(intake.files.named(file).element(place) or "")
            yield from [(*entry.path, *place[2:])] if entry else ()
            is_unlinked = len(place) == 2 or place[2] in _LINKS
            yield from _STRUCTURE if is_unlinked and (place[:1] in _STRUCTURE or "header" in place) else ()
        else:
            yield place

    def _in_each(self, kind: str | int, field: FieldPath) -> Iterator[FieldPath]:
        """Yield a typical field in each element that does not state it for itself."""
        document = self._index.making.document
        for entry in self._index.lists.get(str(kind), ()):
            path = (*entry.path, *field)
            if value_at(document.data, path) is None or document.origin(path).path[0] == TYPICAL:
                yield path
