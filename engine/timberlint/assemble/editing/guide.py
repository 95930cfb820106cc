"""Reads ``rules/editing.yaml``: the fields that a fix may change, and the defaults that are flagged."""

from functools import cache
from importlib import resources
from typing import NamedTuple

import yaml


class Guide(NamedTuple):
    """Each is by list, and has dotted fields."""

    larger: dict[str, list[str]]
    smaller: dict[str, list[str]]
    stand_ins: dict[str, dict[str, dict[str, dict[str, str]]]]


@cache
def guide() -> Guide:
    file = resources.files("timberlint.rules") / "editing.yaml"
    return Guide(**yaml.load(file.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
