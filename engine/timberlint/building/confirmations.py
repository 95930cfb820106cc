"""Matches the keys under ``confirmed`` with the fields that they name."""

from collections import Counter
from collections.abc import Iterator
from functools import cache

from pydantic import BaseModel

from timberlint.building.base import CONFIRMED
from timberlint.building.containers import Group, Items, field_kinds
from timberlint.building.index import Index
from timberlint.building.references import Fault
from timberlint.names import fold, quoted, suggestion
from timberlint.problems import FieldPath


def _dotted(model: type[BaseModel]) -> Iterator[str]:
    for name, field_kind in field_kinds(model).items():
        if not (isinstance(field_kind, Items) and field_kind.kind):
            yield name
            if isinstance(field_kind, Group):
                yield from (f"{name}.{inner}" for inner in _dotted(field_kind.model))


@cache
def _fields(model: type[BaseModel]) -> dict[str, str]:
    """Map folded names to dotted fields.

    A field goes by its whole name and, where no other ends the same, by the last part of it.
    """
    names = list(_dotted(model))
    endings = {name: fold(name.rpartition(".")[2]) for name in names}
    uses = Counter(endings.values())
    return {endings[name]: name for name in names if uses[endings[name]] == 1} | {
        fold(it): it for it in names
    }


def stated_reason(element: BaseModel, field: str) -> str | None:
    """Return what the file says to confirm a dotted field, whether or not that counts as a reason."""
    reasons: dict[str, str] = getattr(element, CONFIRMED) or {}
    return next(
        (text for key, text in reasons.items() if _fields(type(element)).get(fold(key)) == field), None
    )


def confirmation_faults(index: Index) -> Iterator[Fault]:
    holders: list[tuple[FieldPath, BaseModel]] = [
        ((), index.building),
        *((it.path, it.element) for it in index),
    ]
    for path, element in holders:
        for key in getattr(element, CONFIRMED) or ():
            if fold(key) not in (fields := _fields(type(element))):
                hint = suggestion(key, dict.fromkeys(fields.values()))
                yield (
                    (*path, CONFIRMED, key),
                    f"{quoted(key)} is not a field here, so it cannot be confirmed.{hint}",
                )
