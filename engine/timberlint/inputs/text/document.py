"""Plain data that remembers the line of each key and item."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from timberlint.inputs.text.limits import MOST_ELEMENTS, MOST_FAULTS, MOST_KEYS, MOST_VALUES
from timberlint.names import quoted
from timberlint.problems import FieldPath, InputError, Problem, format_path

DEEPEST = 32
_LONGEST_ID = 60
TOO_DEEP = f"The file is nested more than {DEEPEST} levels deep."
MERGE = object()
"""The key ``<<``."""


class LinedDict(dict[str, Any]):
    __slots__ = ("lines",)
    lines: dict[str, int | None]


class LinedList(list[Any]):
    __slots__ = ("lines",)
    lines: dict[int, int | None]


class Origin(NamedTuple):
    """Where a fact is written. What lies within the fact is found there too, unless it ``is_made``."""

    document: "Document"
    path: FieldPath
    is_made: bool = False


@dataclass(frozen=True)
class Document:
    name: str
    data: Any
    problems: tuple[Problem, ...] = ()
    """Faults that did not stop the reading."""
    find_cell: Callable[[FieldPath], str | None] | None = None
    """For a workbook or schedules, which have cells instead of lines."""
    remarks: tuple[str, ...] = ()
    """For an imported model: what was taken, what was skipped, and how it was measured."""
    doubts: tuple[str, ...] = ()
    """For an imported model: signs that it is not all there, or not as described. They bar a pass."""
    skips: tuple[str, ...] = ()
    """Those of the doubts that tell of an element that could not be read."""
    included_as: str | None = None
    """For a file that another includes: its path from the building's folder."""

    def origin(self, path: FieldPath) -> Origin:
        """Return the file, and the field in it, that a fact comes from."""
        return Origin(self, path)

    def is_written(self, element: FieldPath) -> bool:
        """Return whether the building's own file lists an element."""
        return True

    def written_path(self, path: FieldPath) -> FieldPath:
        """Return a fact's field as a report names it."""
        return path

    def cell(self, path: FieldPath) -> str | None:
        """Return a field's sheet and cell, as in ``Walls!C5``, or those of the nearest thing to hold it."""
        return self.find_cell(path) if self.find_cell else None

    def doubts_as_problems(self) -> list[Problem]:
        return [Problem(self.name, None, "", each) for each in self.doubts]

    def line(self, path: FieldPath) -> int | None:
        """Return the line of a field or, if the file omits it, of the nearest thing that would hold it."""
        node, line = self.data, None
        for part in path:
            if part not in getattr(node, "lines", ()):
                break
            node, line = node[part], node.lines[part]
        return line

    def problem(self, path: FieldPath, message: str) -> Problem:
        line, cell = self.line(path), self.cell(path)
        return Problem(self.name, line, format_path(path), message, cell, self.element(path))

    def named_problems(self) -> list[Problem]:
        """Return the problems met in reading, each with its element's id.

        The id may not yet have been read when the fault was met.
        """
        places = (re.match(r"(\w+)\[(\d+)\]", each.field) for each in self.problems)
        return [
            replace(each, element=self.element((at[1], int(at[2])))) if at else each
            for each, at in zip(self.problems, places, strict=True)
        ]

    def element(self, path: FieldPath) -> str | None:
        """Return the id of the element that holds a field, or None."""
        items = self.data.get(path[0]) if len(path) > 1 and isinstance(self.data, dict) else None
        is_listed = isinstance(items, list) and isinstance(path[1], int) and path[1] < len(items)
        return _id_of(self.data[path[0]][path[1]]) if is_listed else None


def written_ids(data: dict[str, Any]) -> Iterator[str]:
    """Yield the id of each element of a building that has not been validated."""
    lists = (each for each in data.values() if isinstance(each, list))
    return (str(each.get("id")).strip() for items in lists for each in items if isinstance(each, dict))


def _id_of(element: object) -> str | None:
    name = element.get("id") if isinstance(element, dict) else None
    return str(name).strip()[:_LONGEST_ID] or None if isinstance(name, str | int | float) else None


@dataclass
class _Open:
    """A mapping or list whose end has not been reached."""

    node: LinedDict | LinedList
    line: int | None
    key: Any = None
    key_line: int | None = None
    size: int = 1
    merged: list[LinedDict] = field(default_factory=list)


class Builder:
    """Assembles a document from a stream of values, without recursion and within limits."""

    def __init__(self, name: str, spell_key: Callable[[str], str] = str) -> None:
        self._name = name
        self._spell_key = spell_key
        self._stack: list[_Open] = []
        self._root: Any = None
        self._problems: list[Problem] = []
        self._values = 0

    @property
    def wants_key(self) -> bool:
        return bool(self._stack) and isinstance(self._stack[-1].node, dict) and self._stack[-1].key is None

    @property
    def in_list(self) -> bool:
        return bool(self._stack) and isinstance(self._stack[-1].node, list)

    def anew(self) -> "Builder":
        """Return an empty builder for the same file."""
        return Builder(self._name, self._spell_key)

    def note(self, problem: Problem) -> None:
        """Keep a fault that does not stop the reading."""
        self._problems.append(problem)
        if len(self._problems) > MOST_FAULTS:
            raise self.stop(problem.line, f"Reading stopped after {MOST_FAULTS:,} faults.")

    def rekey(self, key: str, again: bool = False) -> None:
        """Give the next value another key. With ``again``, it replaces the value that the key has."""
        top = self._stack[-1]
        top.key = self._spell_key(key)
        if again and isinstance(top.node, dict):
            top.node.pop(top.key, None)

    def open(self, node: LinedDict | LinedList, line: int | None) -> None:
        if self.wants_key:
            raise self.stop(line, "A key must be a name, not a list or a mapping.")
        if len(self._stack) >= DEEPEST:
            raise self.stop(line, TOO_DEEP)
        node.lines = {}
        self._stack.append(_Open(node, line))

    def close(self) -> tuple[Any, int]:
        """Finish the innermost mapping or list, and return it with the number of values that it holds."""
        done = self._stack.pop()
        if isinstance(done.node, LinedDict):
            for source in done.merged:
                for key, value in source.items():
                    if key not in done.node:
                        done.node[key], done.node.lines[key] = value, source.lines[key]
        self._values -= done.size - 1
        self.add(done.node, done.line, done.size)
        return done.node, done.size

    def add(self, value: Any, line: int | None, size: int = 1) -> None:
        if not self._stack:
            self._root = value
            return
        top = self._stack[-1]
        if self.wants_key:
            top.key, top.key_line = (value if value is MERGE else self._spell_key(str(value))), line
            return
        top.size += size
        self._values += size
        if self._values > MOST_VALUES:
            raise self.stop(
                line, f"The file holds more than {MOST_VALUES:,} values, counting each alias in full."
            )
        if isinstance(top.node, LinedList):
            if len(top.node) >= MOST_ELEMENTS:
                raise self.stop(line, f"The list has more than {MOST_ELEMENTS:,} elements.")
            top.node.lines[len(top.node)] = line
            top.node.append(value)
            return
        if len(top.node) >= MOST_KEYS:
            raise self.stop(top.key_line, f"The mapping has more than {MOST_KEYS:,} keys.")
        if len(self._problems) > MOST_FAULTS:
            raise self.stop(top.key_line, f"Reading stopped after {MOST_FAULTS:,} faults.")
        if top.key is MERGE:
            self._merge(top, value)
        elif top.key in top.node:
            first = top.node.lines[top.key]
            where = f" It first appears on line {first}." if first else ""
            if top.key == "id":
                where += (
                    " If another element starts here, make it a new entry: in YAML, put a dash before it."
                )
            self._problems.append(
                self.problem(top.key_line, f"The key {quoted(top.key)} is given twice.{where}")
            )
        else:
            top.node[top.key], top.node.lines[top.key] = value, top.key_line
        top.key = None

    def document(self) -> Document:
        return Document(self._name, self._root, tuple(self._problems))

    def stop(self, line: int | None, message: str) -> InputError:
        return InputError([*self._problems, self.problem(line, message)])

    def _merge(self, top: _Open, value: Any) -> None:
        sources = value if isinstance(value, list) else [value]
        if top.merged:
            self._problems.append(
                self.problem(top.key_line, "'<<' is given twice. Write <<: [*first, *second].")
            )
        elif all(isinstance(source, LinedDict) for source in sources):
            top.merged = sources
        else:
            self._problems.append(self.problem(top.key_line, "'<<' merges a mapping, or a list of mappings."))

    def problem(self, line: int | None, message: str) -> Problem:
        """Return a problem placed at the value that is about to be added."""
        steps = (len(each.node) if isinstance(each.node, list) else each.key for each in self._stack)
        path = tuple(step for step in steps if isinstance(step, str | int))
        element = _id_of(self._stack[2].node) if len(self._stack) > 2 else None
        return Problem(self._name, line, format_path(path), message, element=element)
