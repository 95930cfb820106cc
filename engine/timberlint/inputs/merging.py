"""Adds the facts of included files to a building. A file overrides those that it includes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from timberlint.building.containers import NOT_A_LIST, field_kinds
from timberlint.building.facts import is_none
from timberlint.building.making.layers import fill, is_left_out
from timberlint.building.model import INCLUDE, Building, element_lists
from timberlint.building.undetermined import is_unknown
from timberlint.inputs.includes import Included
from timberlint.inputs.text.composed import ComposedDocument
from timberlint.inputs.text.document import Document, Origin
from timberlint.names import quoted
from timberlint.problems import InputError, Problem

_FORMAT = "format"


def merged(document: Document, included: Sequence[Included], building: type[Building]) -> Document:
    merger = _Merger(document, building)
    for each in reversed(included):
        merger.add(each)
    return replace(merger.whole, problems=tuple(merger.problems))


class _Merger:
    def __init__(self, document: Document, building: type[Building]) -> None:
        self.whole = ComposedDocument.over(document)
        self.whole.data.pop(INCLUDE, None)
        self.problems: list[Problem] = list(self.whole.problems)
        self._lists = element_lists(building)
        self._givers: dict[tuple[str, str], list[Included]] = {}
        """For each element, the included files that have given it so far."""

    def add(self, included: Included) -> None:
        document, whole = included.document, self.whole
        self.problems += document.named_problems()
        _refuse_if_later(document)
        facts = {key: value for key, value in document.data.items() if key not in (INCLUDE, _FORMAT)}
        for kind in [each for each in facts if each in self._lists]:
            own, entries = whole.data.get(kind), facts[kind]
            if entries and isinstance(entries, list):
                del facts[kind]
                if isinstance(own, list) or is_left_out(own) or is_none(own):
                    self._add_entries(included, kind)
            elif not (is_left_out(entries) or is_none(entries) or is_unknown(entries)):
                self.problems.append(document.problem((kind,), NOT_A_LIST))
                del facts[kind]
        for field in fill(whole.data, facts):
            whole.origins[field] = Origin(document, field)

    def _add_entries(self, included: Included, kind: str) -> None:
        document, origins, entries = included.document, self.whole.origins, self.whole.own_copy(kind)
        # A list that one file calls none has elements after all.
        origins.pop((kind,), None)
        positions = {_id(entry): at for at, entry in reversed(list(enumerate(entries)))}
        for number, entry in enumerate(document.data[kind]):
            name = _id(entry)
            givers = self._givers.setdefault((kind, name or ""), [])
            if other := next((it for it in givers if name and document.name not in it.beneath), None):
                where = "this file" if other is included else other.document.included_as
                message = f"The id {quoted(name)} is already used in {where}."
                self.problems.append(document.problem((kind, number, "id"), message))
            elif name and (at := positions.get(name)) is not None:
                for field in fill(entries[at], entry):
                    origins[kind, at, *field] = Origin(document, (kind, number, *field))
            else:
                origins[kind, len(entries)] = Origin(document, (kind, number))
                entries.append(entry)
            givers.append(included)


def _id(entry: Any) -> str | None:
    name = entry.get("id") if isinstance(entry, dict) else None
    return None if name is None else str(name).strip()


def _refuse_if_later(document: Document) -> None:
    try:
        if not is_left_out(written := document.data.get(_FORMAT)):
            field_kinds(Building)[_FORMAT].parse(written)
    except ValueError as error:
        raise InputError([document.problem((_FORMAT,), str(error))]) from None
