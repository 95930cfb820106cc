"""Takes out of a building the values that only say that a fact is not known yet, such as TBD."""

from functools import cached_property
from typing import Any

from pydantic import BaseModel

from timberlint.building.containers import Group, Items, Reference, field_kinds
from timberlint.building.facts import FieldKind, FreeText
from timberlint.building.model import Building
from timberlint.building.placeholders import is_undetermined
from timberlint.building.support_notation import Bearers
from timberlint.building.supports import Spans, Supports
from timberlint.inputs.text.document import written_ids
from timberlint.problems import FieldPath
from timberlint.trade_words import trade_words


def without_undetermined(
    data: dict[str, Any], building: type[Building], bearers: Bearers
) -> tuple[dict[str, Any], dict[FieldPath, str]]:
    """Return a copy without those fields or lone dashes, and what was written in each of those fields."""
    sifter = _Sifter(data, bearers)
    return sifter.sifted(data, building, ()), sifter.found


def is_unknown(value: object) -> bool:
    """Return whether the value is TBD, a dash or the like."""
    return isinstance(value, str) and (is_undetermined(value) or value in trade_words().blank)


class _Sifter:
    def __init__(self, data: dict[str, Any], bearers: Bearers) -> None:
        self._data = data
        self._bearers = bearers
        self.found: dict[FieldPath, str] = {}

    def sifted(self, fields: Any, model: type[BaseModel], path: FieldPath) -> Any:
        if not isinstance(fields, dict):
            return fields
        kept, kinds_by_field = dict(fields), field_kinds(model)
        for name, value in fields.items():
            field_kind, place = kinds_by_field.get(name), (*path, name)
            if isinstance(field_kind, Items) and isinstance(value, list):
                kept[name] = [self.sifted(it, field_kind.model, (*place, at)) for at, it in enumerate(value)]
            elif isinstance(field_kind, Group) and isinstance(value, dict) and value:
                kept[name] = self.sifted(value, field_kind.model, place)
            elif field_kind is None or isinstance(field_kind, FreeText):
                continue
            elif (text := self._undetermined(field_kind, value)) is not None:
                self.found[place] = text
                del kept[name]
                if isinstance(field_kind, Supports):
                    kept[name] = field_kind.determined_entries(value, self._bearers)
            elif value in trade_words().blank and not self._is_id(field_kind, value):
                del kept[name]
        return kept

    def _undetermined(self, field_kind: FieldKind, value: object) -> str | None:
        """Return the text that says the value is not known yet, or None.

        A list of ids, spans or supports is asked for if any of its entries is unknown.
        """
        if isinstance(field_kind, Supports):
            return field_kind.undetermined_entry(value, self._bearers)
        if isinstance(field_kind, Spans):
            return field_kind.undetermined_entry(value)
        for entry in value if isinstance(value, list) and isinstance(field_kind, Reference) else [value]:
            if field_kind.is_undetermined(entry) and not self._is_id(field_kind, entry):
                return "yes" if entry == {} else str(entry).strip()
        return None

    def _is_id(self, field_kind: FieldKind, value: object) -> bool:
        return isinstance(field_kind, Reference | Supports) and str(value).strip() in self._ids

    @cached_property
    def _ids(self) -> set[str]:
        return set(written_ids(self._data))
