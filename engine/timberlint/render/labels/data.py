"""Reads ``rules/labels.yaml``."""

from functools import cache
from typing import Any, NamedTuple

from timberlint.rules_data import rules_data


class LabelData(NamedTuple):
    lists: dict[str, list[str]]
    fields: dict[str, dict[str, str]]
    choices: dict[str, str]
    details: dict[str, str]
    elements: dict[str, Any]
    phrases: dict[str, str]


@cache
def label_data() -> LabelData:
    data = LabelData(**rules_data("labels.yaml"))
    sheet = rules_data("workbook.yaml")["house_sheet"]
    of_workbook = {field: label for part in sheet.values() for field, label in part.items()}
    data.fields["building"] = of_workbook | data.fields["building"]
    return data
