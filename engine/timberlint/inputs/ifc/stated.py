"""A fact of an imported element, and where it was stated."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from timberlint.building.placeholders import is_left_blank
from timberlint.problems import FieldPath


class Stated(NamedTuple):
    value: Any
    origin: FieldPath | str
    """Its place in the spec, or else in the model."""
    overrides_model: bool = False

    @property
    def is_from_spec(self) -> bool:
        return not isinstance(self.origin, str)


def is_placeholder(value: object) -> bool:
    return isinstance(value, str) and is_left_blank(value)


def put(holder: dict[str, Any], path: Sequence[str], value: Any) -> None:
    for name in path[:-1]:
        if not isinstance(holder.get(name), dict):
            holder[name] = {}
        holder = holder[name]
    if isinstance(value, dict) and isinstance(holder.get(path[-1]), dict):
        for name, each in value.items():
            put(holder[path[-1]], [name], each)
    else:
        holder[path[-1]] = value
