"""Reads ``rules/labels.yaml``."""

from functools import cache
from importlib import resources
from typing import Any, NamedTuple

import yaml


class LabelData(NamedTuple):
    lists: dict[str, list[str]]
    fields: dict[str, dict[str, str]]
    choices: dict[str, str]
    details: dict[str, str]
    elements: dict[str, Any]
    phrases: dict[str, str]


def _rules_file(name: str) -> Any:
    """Return the data of a file at the top of ``rules/``, with every value as text."""
    file = resources.files("timberlint.rules") / name
    return yaml.load(file.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@cache
def label_data() -> LabelData:
    data = LabelData(**_rules_file("labels.yaml"))
    sheet = _rules_file("workbook.yaml")["house_sheet"]
    of_workbook = {field: label for part in sheet.values() for field, label in part.items()}
    data.fields["building"] = of_workbook | data.fields["building"]
    return data
