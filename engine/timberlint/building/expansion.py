"""Refuses a small file that stands for a great deal of work, before any of that work is done."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from pydantic import BaseModel

from timberlint.building.containers import Items, Reference, field_kinds
from timberlint.building.index import Entry, Index
from timberlint.building.load_path import members, supports_of
from timberlint.building.model import Building, element_lists
from timberlint.building.stacks import MOST_STACKS, stacked_with, stacks_among
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.limits import (
    MOST_ELEMENTS,
    MOST_POINT_LOADS,
    most_entries,
    most_landings,
    most_point_loads,
    most_repeated_cuts,
    too_many_elements,
)
from timberlint.names import quoted
from timberlint.problems import FieldPath, InputError

_Element = tuple[FieldPath, type[BaseModel], dict[str, Any]]


class _Limit(NamedTuple):
    most: Callable[[int], int]
    wording: str


_CUTS = _Limit(most_repeated_cuts, "repeat their cuts {:,} times. A cut counts once in each member.")
_LOADS = _Limit(most_point_loads, "have {:,} point loads.")
_PARTIAL_LOADS = _Limit(most_point_loads, "have {:,} partial loads.")
_SEATS = _Limit(most_point_loads, "rest on one another in {:,} places.")
_SPANS = _Limit(most_entries, "have {:,} spans. A span counts again for each cut in its beam.")
_LANDINGS = _Limit(
    most_landings,
    "pass on {:,} loads. A load counts again for each span or cut of the beam that takes it, "
    "and for each wall, opening and header beneath it.",
)
_ENTRIES = _Limit(
    most_entries,
    "have {:,} entries in their lists, such as point loads, ids and stacks of walls. "
    "An entry counts again for each element that uses it.",
)


def refuse_if_expansive(document: Document, building: type[Building]) -> None:
    """Refuse a file whose lists multiply too far. Validating it first would take too long."""
    elements = list(_elements(document, building))
    repeats, entries = (_Tally(document, len(elements), each) for each in (_CUTS, _ENTRIES))
    loads = {
        "point_loads": _Tally(document, len(elements), _LOADS),
        "partial_loads": _Tally(document, len(elements), _PARTIAL_LOADS),
    }
    inner = {str(fields.get("id")).strip(): _inner_entries(model, fields) for _, model, fields in elements}
    for path, model, fields in elements:
        for field in loads if path[0] == "beams" else ():
            if (count := len(_listed(fields.get(field)))) > MOST_POINT_LOADS:
                most = f"{MOST_POINT_LOADS} {field.replace('_', ' ')}"
                message = f"A beam may have {most}. Give close ones as a line load."
                raise InputError([document.problem((*path, field), message)])
            loads[field].add((*path, field), count)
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


def refuse_if_many_seats(document: Document, index: Index) -> None:
    """Refuse members that have so many spans, or carry so many others, that there is too much to follow."""
    elements = len(index.by_id)
    seats, spans, landings = (_Tally(document, elements, each) for each in (_SEATS, _SPANS, _LANDINGS))
    carried: Counter[str] = Counter()
    for entry in members(index):
        if lengths := getattr(entry.element, "spans", None):
            cuts = index.referring("cuts", "member", entry.element.id)
            spans.add((*entry.path, "spans"), len(lengths) * (1 + len(cuts)))
        if named := [each.id for each in supports_of(entry) if each.id and each.id in index.by_id]:
            carried.update(named)
            seats.add((*entry.path, "bears_on"), len(named))
    for name, count in carried.items():
        entry = index.by_id[name]
        if count + len(getattr(entry.element, "point_loads", None) or ()) > MOST_POINT_LOADS:
            message = (
                f"More than {MOST_POINT_LOADS} members and point loads bear on {quoted(name)}. "
                "Give a row of like members once, with its spacing."
            )
            raise InputError([document.problem(entry.path, message)])
        for uses in _uses_of_a_load(index, entry):
            landings.add(entry.path, count * uses)


def _uses_of_a_load(index: Index, entry: Entry) -> Iterator[int]:
    """Yield counts of the things that must each look at a load on this wall, post or beam."""
    name = entry.element.id
    if entry.kind == "beams":
        yield len(entry.element.span_lengths) + len(index.referring("cuts", "member", name))
        yield sum(len(each.element.wall or ()) for each in index.referring("openings", "header", name))
    for wall in (entry, *stacked_with(index, name, upward=False)) if entry.kind == "walls" else ():
        openings = index.referring("openings", "wall", wall.element.id)
        headers = [header for each in openings for header in each.element.header or ()]
        yield 1 + len(openings) + sum(1 + len(index.referring("cuts", "member", each)) for each in headers)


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
