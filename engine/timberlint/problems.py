"""Describes what is wrong with a file, and where."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

FieldPath = tuple[str | int, ...]


class Unwritten(int):
    """The position of an element that the file does not list itself. A path shows its id in its place."""

    id: str

    @classmethod
    def of(cls, position: int, element: str) -> "Unwritten":
        made = cls(position)
        made.id = element
        return made


def format_path(path: FieldPath) -> str:
    """Write a path as ``logs[0].kerf.depth``."""
    if len(path) > 1 and type(path[1]) is Unwritten:
        return f"{path[0]}[{path[1].id}]{_formatted(('_', *path[2:]))[1:]}"
    return _formatted(path)


@lru_cache(maxsize=4096)
def _formatted(path: FieldPath) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).removeprefix(".")


def within_element(path: FieldPath) -> FieldPath:
    """Return a path from its element down: ``kerf.depth`` for ``logs[0].kerf.depth``.

    A path outside the lists of elements is left whole.
    """
    return path[2:] if len(path) > 2 and isinstance(path[1], int) else path


def written_within_element(path: str) -> str:
    """Return what ``within_element`` does, for a path that is already written out."""
    return re.sub(r"^\w+\[.+?\]\.", "", path)


@dataclass(frozen=True)
class Problem:
    """One fault in a file. ``line`` is None, or ``field`` empty, where the fault has no such place."""

    file: str
    line: int | None
    field: str
    message: str
    cell: str | None = None
    """In a workbook or schedules, the sheet and cell, as in ``Walls!C5``."""
    element: str | None = None
    """The id of the element that has the fault."""

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        text = ": ".join(part for part in (place, self.cell, self.field, self.message) if part)
        return f"{text} (id: {self.element})" if self.element else text


class InputError(ValueError):
    """The building, a rule pack or an option cannot be used. ``problems`` holds every fault found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        unique = dict.fromkeys(problems)
        self.problems = tuple(sorted(unique, key=lambda problem: (problem.file, problem.line or 0)))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def as_input_error(error: Exception, file: str = "") -> InputError:
    """Return any error as an InputError, so that users get no traceback even when the fault is ours."""
    if isinstance(error, InputError):
        return error
    return refusal(f"Internal error, please report it: {type(error).__name__}: {error}", file)


def refusal(message: str, file: str = "", line: int | None = None) -> InputError:
    """Return an InputError with a single problem."""
    return InputError([Problem(file, line, "", message)])
