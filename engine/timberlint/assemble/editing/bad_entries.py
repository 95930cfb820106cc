"""Takes in a building despite its bad entries, by writing TBD in the place of each.

Leaving an entry out would not do: a typical, included or made fact would take its place.
"""

from collections.abc import Iterator
from itertools import count
from typing import Any, NamedTuple

from timberlint.assemble.editing.files import Edit, FileSet, value_at
from timberlint.assemble.sources import taken_in
from timberlint.building.index import Index
from timberlint.building.making.draft import UNDETERMINED
from timberlint.building.model import element_lists
from timberlint.evaluate.options import Options
from timberlint.inputs.text.document import written_ids
from timberlint.packs.pack import Pack
from timberlint.problems import FieldPath, InputError, Problem, format_path

_MOST_ROUNDS = 5
_MOST_PROBLEMS = 200
_STRAY = ("is not a field", "is not a list", "No rule pack in use declares")


class BadEntry(NamedTuple):
    problem: Problem
    path: FieldPath
    """Where it is in the problem's file, as far as that file has anything there."""
    is_stray: bool
    """Whether it is a key that is no field."""


class Intake(NamedTuple):
    files: FileSet
    """With the bad entries made unknown."""
    bad: list[BadEntry]
    changed: list[tuple[str, FieldPath]]
    """The file and place of all that was made unknown, renamed or taken out."""
    taken: tuple[Index, list[Pack]] | None
    """None if nothing can be checked."""


def take_in_leniently(files: FileSet, options: Options) -> Intake:
    bad: dict[tuple[str, str], BadEntry] = {}
    changed: list[tuple[str, FieldPath]] = []
    for _ in range(_MOST_ROUNDS):
        try:
            _, index, packs = taken_in(files.merged(), options)
        except InputError as error:
            found = [_bad_entry(files, each) for each in error.problems]
        else:
            return Intake(files, list(bad.values()), changed, (index, packs))
        earlier = list(changed)
        # A fault in what was written here in an earlier round is not the user's.
        for each in (it for it in found if not any(_is_within(it, *place) for place in earlier)):
            bad.setdefault((each.problem.file, each.problem.field), each)
        if len(found) > _MOST_PROBLEMS:
            break
        # Whatever holds a bad entry is dealt with after it, and so has the last word.
        for each in sorted(found, key=lambda each: -len(each.path)):
            name = each.problem.file
            if edit := _stand_in(files, each, earlier):
                files = files.edited([edit], name)
                changed.append((name, edit.path))
        if changed == earlier:
            break
    return Intake(files, list(bad.values()), changed, None)


def _is_within(entry: BadEntry, file: str, path: FieldPath) -> bool:
    return entry.problem.file == file and entry.path[: len(path)] == path


def _bad_entry(files: FileSet, problem: Problem) -> BadEntry:
    path = max(_paths_towards(files.named(problem.file).data, (), problem.field), key=_written_length)
    is_stray = format_path(path) == problem.field and any(each in problem.message for each in _STRAY)
    return BadEntry(problem, path, is_stray and bool(path))


def _written_length(path: FieldPath) -> int:
    return len(format_path(path))


def _paths_towards(node: Any, path: FieldPath, field: str) -> Iterator[FieldPath]:
    """Yield the paths that a field begins with. A stray key may hold dots, so a field cannot be split."""
    yield path
    keys = node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ()
    for key in keys:
        written = format_path((*path, key))
        if field == written or field.startswith((f"{written}.", f"{written}[")):
            yield from _paths_towards(node[key], (*path, key), field)


def _stand_in(files: FileSet, entry: BadEntry, earlier: list[tuple[str, FieldPath]]) -> Edit | None:
    """Return the edit that makes a bad entry unknown or, where that did not serve, whatever holds it."""
    name, path, field = entry.problem.file, entry.path, entry.problem.field
    if entry.is_stray:
        return Edit(path, None)
    is_in_element = len(path) > 1 and path[0] in element_lists(files.model) and isinstance(path[1], int)
    if is_in_element and field == format_path((*path[:2], "id")):
        return Edit((*path[:2], "id"), _spare_id(files, entry))
    if field != format_path(path) and field.startswith(f"{format_path(path)}."):
        # The fault is in a field that the file leaves out.
        path = (*path, field.removeprefix(f"{format_path(path)}.").split(".")[0].partition("[")[0])
    elif len(path) == 1 and path[0] in element_lists(files.model) and field != path[0]:
        # The fault is in a made element, and not in the list as it is written.
        return None
    while path and ((name, path) in earlier or (isinstance(path[-1], int) and len(path) != 2)):
        path = path[:-1]
    if is_in_element and len(path) == 2:
        own = value_at(files.named(name).data, (*path, "id"))
        return Edit(path, {"id": own or _spare_id(files, entry)})
    if not path:
        return None
    return Edit(path[:1] if isinstance(path[-1], int) else path, UNDETERMINED)


def _spare_id(files: FileSet, entry: BadEntry) -> str:
    """Return an id for an element that has none of its own to be checked under."""
    documents = (files.own, *(each.document for each in files.included))
    used = {name for each in documents for name in written_ids(each.data)}
    names = (f"row {int(entry.path[1]) + 1}{'*' * marks}" for marks in count())
    return next(each for each in names if each not in used)
