"""Matches the names by which a sheet or a CSV file may call a list."""

from collections.abc import Iterator

from pydantic import BaseModel

from timberlint.building.containers import Items, field_kinds
from timberlint.names import fold

HOW_TO = "How to"
CHOICES = "Choices"
"""The two sheets of a workbook that hold no facts."""


def list_key(name: str) -> str:
    """Return the same text for ``Walls``, ``wall`` and ``Wall schedule``."""
    return fold(name).removesuffix("schedule").removesuffix("s")


def inner_lists(kind: str, model: type[BaseModel]) -> Iterator[tuple[str, Items, str]]:
    """Yield each list within an element: its field, its field kind, and its name, as in beam_point_loads."""
    for name, field_kind in field_kinds(model).items():
        if isinstance(field_kind, Items):
            yield name, field_kind, f"{kind.removesuffix('s')}_{name}"
