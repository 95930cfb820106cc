"""Reads ``rules/editing.yaml``: the fields that a fix may change, and the defaults that are flagged."""

from functools import cache
from typing import NamedTuple

from timberlint.rules_data import rules_data


class Guide(NamedTuple):
    """Each is by list, and has dotted fields."""

    larger: dict[str, list[str]]
    smaller: dict[str, list[str]]
    stand_ins: dict[str, dict[str, dict[str, dict[str, str]]]]


@cache
def guide() -> Guide:
    return Guide(**rules_data("editing.yaml"))
