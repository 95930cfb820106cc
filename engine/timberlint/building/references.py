"""Checks that ids are unique and that references lead somewhere."""

from collections.abc import Iterator, Sequence

from timberlint.building.index import Index
from timberlint.names import listed, quoted, suggestion
from timberlint.problems import FieldPath, format_path

Fault = tuple[FieldPath, str]
_TALLEST_STACK = 20
# Each suggestion reads every id, so a file full of broken references gets only so many.
MOST_SUGGESTIONS = 50


def reference_faults(index: Index) -> Iterator[Fault]:
    for entry in index:
        first = index.by_id[entry.element.id]
        if first is not entry:
            # The blame goes to the one that the user can rename.
            own, other = (entry, first) if index.making.document.is_written(entry.path) else (first, entry)
            message = f"The id {quoted(entry.element.id)} is already used by {format_path(other.path)}."
            yield (*own.path, "id"), message
    yield from _dangling(index)
    yield from _stacks(index)


def no_such_element(index: Index, name: str, kinds: Sequence[str], *, suggests: bool = True) -> str:
    """Return the message for an id that is in none of these lists."""
    message = f"None of the {listed(kinds, 'or')} has the id {quoted(name)}."
    if target := index.by_id.get(name):
        return f"{message} It is one of the {target.kind}."
    ids = (each.element.id for kind in kinds for each in index.lists[kind])
    return message + (suggestion(name, ids) if suggests else "")


def _dangling(index: Index) -> Iterator[Fault]:
    faults = 0
    for entry, field, reference in index.references():
        for name in getattr(entry.element, field) or ():
            target = index.by_id.get(name)
            if not target or target.kind not in reference.kinds:
                faults += 1
                suggests = faults <= MOST_SUGGESTIONS
                yield (*entry.path, field), no_such_element(index, name, reference.kinds, suggests=suggests)


def _stacks(index: Index) -> Iterator[Fault]:
    for entry in index.lists["walls"]:
        wall = entry.element
        # One way down to each wall of the level that has been reached.
        level = {wall.id: [wall]}
        for _ in range(_TALLEST_STACK):
            level = {
                each.id: [*chain, each]
                for chain in level.values()
                for each in index.named(chain[-1].stands_on, "walls")
            }
            if not level or wall.id in level:
                break
        if wall.id in level:
            circle = " on ".join(each.id for each in level[wall.id])
            yield (*entry.path, "stands_on"), f"A wall cannot stand on itself: {circle}."
        elif any(len({each.id for each in chain}) > _TALLEST_STACK for chain in level.values()):
            yield (*entry.path, "stands_on"), f"More than {_TALLEST_STACK} walls stand one on another."
