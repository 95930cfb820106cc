"""Checks the lists of elements that a pack declares."""

import keyword
import re
from collections.abc import Collection, Iterable, Iterator

from timberlint.building.base import BUILDING_ID, Element
from timberlint.building.containers import Reference
from timberlint.building.declared import DeclaredField, DeclaredList
from timberlint.building.facts import FieldKind
from timberlint.building.list_names import CHOICES, HOW_TO, inner_lists, list_key
from timberlint.building.measures import Measure
from timberlint.building.model import ELEMENT_LISTS, Building
from timberlint.language.compiler import RESERVED
from timberlint.language.types import ExpressionError
from timberlint.names import fold, quoted, suggestion
from timberlint.packs.local_facts import field_kind
from timberlint.packs.namespace import at
from timberlint.packs.overlay import Contents
from timberlint.packs.placed import Placed
from timberlint.packs.source import FieldSource, ListSource
from timberlint.problems import Problem

# A file with one of these keys is taken for a model's spec, a saved report or a waiver file.
_MARKS_OF_OTHER_FILES = ("model", "findings", "waivers")
# Workbooks, waivers and reports give these a meaning in any element.
_SPECIAL_FIELDS = (BUILDING_ID, "belongs_to", "editor_schema", "format", "member", "project", "standards")
# What Excel allows in the name of a sheet, less what would need quotes or have the sheet ignored.
_TITLE = re.compile(r"[^\W_](?:[\w ,&()-]{0,29}[\w)])?")


def declared_list(entry: Placed[ListSource], contents: Contents) -> DeclaredList:
    source = entry.source
    with at(entry, "list"):
        _check_name(source.list, (*Building.model_fields, *_MARKS_OF_OTHER_FILES, *contents.tables))
        if (BUILDING_ID, source.list) in contents.values:
            raise ExpressionError(f"'{source.list}' is already the name of a value of the building.")
    with at(entry, "title"):
        if not _TITLE.fullmatch(source.title):
            raise ExpressionError(
                "The title names a sheet, so it has at most 31 letters, digits, spaces, commas and hyphens."
            )
    fields: list[DeclaredField] = []
    for name, field in source.fields.items():
        with at(entry, "fields", name):
            earlier = (each.name for each in fields)
            _check_name(name, (*Element.model_fields, *_SPECIAL_FIELDS, *contents.tables, *earlier))
            kind = _kind(field, [*ELEMENT_LISTS, *contents.lists])
        fields.append(DeclaredField(name, kind, field.description))
    return DeclaredList(source.list, source.title, source.description, tuple(fields))


def clashing_lists(entries: Iterable[Placed[ListSource]]) -> Iterator[Problem]:
    """Yield a problem for each list whose name or title a workbook could not tell from another's."""
    taken = {list_key(name): f"the built-in {quoted(name)}" for name in _built_in_sheets()}
    for entry in entries:
        names = {"list": entry.source.list, "title": entry.source.title}
        if key := next((key for key, name in names.items() if list_key(name) in taken), None):
            other = taken[list_key(names[key])]
            yield entry.problem(f"{quoted(names[key])} clashes with {other}. Choose another name.", key)
        place = entry.problem("")
        for name in names.values():
            taken.setdefault(list_key(name), f"the list declared at {place.file}:{place.line}")


def _built_in_sheets() -> Iterator[str]:
    yield from (BUILDING_ID, HOW_TO, CHOICES, *ELEMENT_LISTS)
    for kind, model in ELEMENT_LISTS.items():
        for field, _, full_name in inner_lists(kind, model):
            yield from (field, full_name)


def _check_name(name: str, taken: Iterable[str]) -> None:
    if fold(name) in map(fold, taken):
        raise ExpressionError(f"'{name}' is already the name of a list, a field or a table. Choose another.")
    if name in RESERVED or keyword.iskeyword(name) or hasattr(Element, name):
        raise ExpressionError(f"'{name}' is a reserved word. Choose another name.")


def _kind(field: FieldSource, lists: Collection[str]) -> FieldKind:
    if sum(map(bool, (field.unit, field.choices, field.refers_to))) != 1:
        raise ExpressionError("A field needs one of 'unit', 'choices' and 'refers_to'.")
    kind: FieldKind
    if field.refers_to:
        if field.refers_to not in lists:
            hint = suggestion(field.refers_to, lists)
            raise ExpressionError(f"'{field.refers_to}' is not a list of elements.{hint}")
        kind = Reference((field.refers_to,), field.several, field.or_none)
    elif field.several or field.or_none:
        raise ExpressionError("'several' and 'or_none' go with 'refers_to'.")
    else:
        kind = field_kind(field, field.example)
    if field.example is not None:
        _check_example(kind, field.example)
    return kind


def _check_example(kind: FieldKind, example: str) -> None:
    if not isinstance(kind, Measure):
        raise ExpressionError("Only a figure takes an 'example'.")
    try:
        Measure(kind.unit, f"10 {kind.unit}".strip()).parse(example)
    except ValueError as error:
        raise ExpressionError(f"The example is faulty: {error}") from None
