"""Makes the log type of one element: a copy with facts of its own, or with its section in the model."""

from copy import deepcopy
from typing import Any

from timberlint.inputs.ifc.found import Facts
from timberlint.inputs.ifc.stated import Stated, put

_SIZES = ("diameter", "width", "height")


def sized(log: dict[str, Any] | None, section: Facts) -> dict[str, Any] | None:
    """Return a copy of the log type with the model's section; None if it has sizes, or the model has none."""
    if not section or (log and any(log.get(name) for name in (*_SIZES, "inscribed", "stack_height"))):
        return None
    size = " x ".join(str(section[name]) for name in _SIZES if name in section)
    return {**section, **(log or {}), "id": f"{log['id'] if log else section['shape']} {size}"}


def additions(log: dict[str, Any], facts: dict[str, Stated]) -> dict[tuple[str, ...], Stated]:
    """Return the element's ``log.`` facts, by their paths in the log type.

    Those from the model give way to what the spec's log type states.
    """
    own = {tuple(name.split(".")[1:]): each for name, each in facts.items() if name.startswith("log.")}
    return {path: each for path, each in own.items() if each.is_from_spec or not _states(log, path)}


def amended(log: dict[str, Any], added: dict[tuple[str, ...], Stated]) -> dict[str, Any]:
    copy = deepcopy(log)
    for path, each in added.items():
        put(copy, path, each.value)
    return copy | {"id": str(log["id"])}


def _states(holder: object, path: tuple[str, ...]) -> bool:
    if path and isinstance(holder, dict):
        return _states(holder.get(path[0]), path[1:])
    return holder is not None
