"""Says where a fact of the whole building is shown on the page, and where a new value for it is written."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from timberlint.assemble.editing.files import Edit, FileSet, value_at
from timberlint.building.model import HOUSE
from timberlint.inputs.text.document import Document
from timberlint.problems import FieldPath, Unwritten, format_path


class Place(NamedTuple):
    """A field, written as a report's location has it."""

    path: str
    file: str | None


def own_place(document: Document, path: FieldPath) -> Place:
    """Return the place of a fact in its own element, wherever its value comes from."""
    if len(path) < 2 or not isinstance(path[1], int):
        return Place(format_path(path), None)
    if document.is_written(path[:2]):
        return Place(format_path((path[0], int(path[1]), *path[2:])), None)
    named = Unwritten.of(path[1], document.element(path) or "")
    return Place(format_path((path[0], named, *path[2:])), document.origin(path[:2]).document.included_as)


def source_place(document: Document, path: FieldPath) -> Place:
    """Return the place that a fact's value comes from, such as a field of the house."""
    return Place(format_path(document.written_path(path)), document.origin(path).document.included_as)


def house_field(document: Document, path: FieldPath) -> FieldPath | None:
    """Return the field of the house that a fact is a plain copy of, or None."""
    source = document.origin(path).path
    is_copy = source[:1] == (HOUSE,) and source[-1] == path[-1]
    return source if is_copy else None


def edits_for(
    files: FileSet, document: Document, element: FieldPath, values: dict[str, Any]
) -> Iterator[Edit]:
    """Yield the edits that give an element these dotted fields. One with no entry of its own gets one."""
    kind, position = element[0], int(element[1])
    if not document.is_written(element):
        entries = value_at(files.own.data, (kind,))
        position = len(entries) if isinstance(entries, list) else 0
        yield new_entry(files, str(kind), {"id": document.element(element)})
    for field, value in values.items():
        yield Edit((kind, position, *field.split(".")), value)


def new_entry(files: FileSet, kind: str, entry: dict[str, Any]) -> Edit:
    entries = value_at(files.own.data, (kind,))
    return Edit((kind, len(entries)), entry) if isinstance(entries, list) else Edit((kind,), [entry])
