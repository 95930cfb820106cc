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


class Fields:
    """Some places in the building, with all that they hold."""

    def __init__(self, paths: set[FieldPath]) -> None:
        self.paths = paths
        self._known: dict[ValueUsed, bool] = {}

    def are_behind(self, decided: Decided) -> bool:
        rule, _, record, decision = decided
        return self._covers(record.path) or any(map(self._reads, grounds(rule, record.scope, decision)))

    def _covers(self, path: FieldPath) -> bool:
        return any(path[:size] in self.paths for size in range(len(path) + 1))

    def _reads(self, need: Need) -> bool:
        if isinstance(need, FactUsed):
            return isinstance(need.holder, Record) and self._covers(need.holder.path_of(need.read.name))
        if not isinstance(need, ValueUsed):
            return False
        if need not in self._known:
            self._known[need] = any(map(self._reads, need.before))
        return self._known[need]


def made_unknown(intake: Intake, index: Index) -> Fields:
    """Return the facts that are unknown because of a bad entry: it, its copies, and what is made from it."""
    changed, making = set(intake.changed), index.making

    def is_bad(path: FieldPath) -> bool:
        document, source, _ = making.document.origin(path)
        return any((document.name, source[:size]) in changed for size in range(1, len(source) + 1))

    made = (path for path, missing in making.waiting.items() if any(is_bad(each.path) for each in missing))
    return Fields({*filter(is_bad, index.undetermined), *made})


def put_in_doubt(intake: Intake, index: Index, unknown: Fields) -> Fields:
    """Return the unknown facts, and all else that might differ once the bad entries are corrected."""
    reached = (each for file, path in intake.changed for each in _reach(intake, index, file, path))
    return Fields({*unknown.paths, *reached})


def _reach(intake: Intake, index: Index, file: str, path: FieldPath) -> Iterator[FieldPath]:
    document = intake.files.named(file)
    # A stray key is taken out, and may be a slip for any field beside it.
    place = path[:-1] if value_at(document.data, path) is None else path
    if place[:1] == (HOUSE,):
        waited_for = {each.path for some in index.making.waiting.values() for each in some}
        yield from () if place in waited_for else _STRUCTURE
    elif place[:1] == (TYPICAL,):
        yield from [place[1:2]] if len(place) < 3 else _in_each(index, str(place[1]), place[2:])
    elif len(place) > 1 and isinstance(place[1], int):
        entry = index.by_id.get(document.element(place) or "")
        yield from [(*entry.path, *place[2:])] if entry else ()
        is_unlinked = len(place) == 2 or place[2] in _LINKS
        yield from _STRUCTURE if is_unlinked and (place[:1] in _STRUCTURE or "header" in place) else ()
    else:
        yield place


def _in_each(index: Index, kind: str, field: FieldPath) -> Iterator[FieldPath]:
    """Yield a typical field in each element that does not state it for itself."""
    document = index.making.document
    for entry in index.lists.get(kind, ()):
        path = (*entry.path, *field)
        if value_at(document.data, path) is None or document.origin(path).path[0] == TYPICAL:
            yield path
