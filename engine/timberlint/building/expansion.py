"""Refuses a small file that stands for a great deal of work, before any of that work is done."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from pydantic import BaseModel

from timberlint.building.containers import Items, Reference, field_kinds
from timberlint.building.index import Index
from timberlint.building.model import Building, element_lists
from timberlint.building.stacks import MOST_STACKS, stacks_among
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.limits import (
    MOST_ELEMENTS,
    MOST_POINT_LOADS,
    most_entries,
    most_point_loads,
    most_repeated_cuts,
    too_many_elements,
)
from timberlint.problems import FieldPath, InputError

_Element = tuple[FieldPath, type[BaseModel], dict[str, Any]]


class _Limit(NamedTuple):
    most: Callable[[int], int]
    wording: str


_CUTS = _Limit(most_repeated_cuts, "repeat their cuts {:,} times. A cut counts once in each member.")
_LOADS = _Limit(most_point_loads, "have {:,} point loads.")
_ENTRIES = _Limit(
    most_entries,
    "have {:,} entries in their lists, such as point loads, ids and stacks of walls. "
    "An entry counts again for each element that uses it.",
)


def refuse_if_expansive(document: Document, building: type[Building]) -> None:
    """Refuse a file whose lists multiply too far. Validating it first would take too long."""
    elements = list(_elements(document, building))
    repeats, loads, entries = (_Tally(document, len(elements), each) for each in (_CUTS, _LOADS, _ENTRIES))
    inner = {str(fields.get("id")).strip(): _inner_entries(model, fields) for _, model, fields in elements}
    for path, model, fields in elements:
        if (count := len(_listed(fields.get("point_loads")))) > MOST_POINT_LOADS:
            message = f"A beam may have {MOST_POINT_LOADS} point loads. Give close ones as a line load."
            raise InputError([document.problem((*path, "point_loads"), message)])
        loads.add((*path, "point_loads"), count)
        entries.add(path, _inner_entries(model, fields))
        for field in _lists_of_ids(model):
            ids = _listed(fields.get(field)) or [fields.get(field)]
            named = sum(inner.get(str(each).strip(), 0) for each in ids if not isinstance(each, list | dict))
            repeats.add((*path, field), len(ids) - 1 if path[0] == "cuts" else 0)
            entries.add((*path, field), named + len(ids) - 1)
    if len(elements) + repeats.count > MOST_ELEMENTS:
        raise too_many_elements(document.name)


def refuse_if_many_stacks(document: Document, index: Index) -> None:
    """Refuse walls that stand on so many others that there are too many ways down through them."""
    tally = _Tally(document, len(index.by_id), _ENTRIES)
    count = cache(lambda walls: len(list(islice(stacks_among(index, walls), MOST_STACKS))))
    for entry in index:
        walls = getattr(entry.element, "wall", None)
        if isinstance(walls, tuple) and len(walls) > 1:
            tally.add((*entry.path, "wall"), count(frozenset(walls)))


class _Tally:
    def __init__(self, document: Document, elements: int, limit: _Limit) -> None:
        self._document = document
        self._most = limit.most(elements)
        self._allowance = f"Its {elements:,} elements may {limit.wording.format(self._most)}"
        self.count = 0

    def add(self, path: FieldPath, count: int) -> None:
        self.count += count
        if self.count > self._most:
            message = f"The building is too large. {self._allowance} Check it in parts."
            raise InputError([self._document.problem(path, message)])


def _listed(value: object) -> list[Any]:
    return value if isinstance(value, list) else []


def _elements(document: Document, building: type[Building]) -> Iterator[_Element]:
    for kind, model in element_lists(building).items():
        for number, fields in enumerate(_listed(document.data.get(kind))):
            if isinstance(fields, dict):
                yield (kind, number), model, fields


def _inner_entries(model: type[BaseModel], fields: dict[str, Any]) -> int:
    return sum(len(_listed(fields.get(name))) for name in _inner_lists(model))


@cache
def _inner_lists(model: type[BaseModel]) -> list[str]:
    return [name for name, field_kind in field_kinds(model).items() if isinstance(field_kind, Items)]


@cache
def _lists_of_ids(model: type[BaseModel]) -> list[str]:
    kinds_by_field = field_kinds(model).items()
    return [
        name
        for name, field_kind in kinds_by_field
        if isinstance(field_kind, Reference) and field_kind.several
    ]
