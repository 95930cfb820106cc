"""What a workbook calls the facts of a house, and which fields it shows, from ``rules/workbook.yaml``."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from timberlint.packs.library import manifests
from timberlint.rules_data import rules_data

Keys = tuple[str, ...]
Common = dict[Keys, dict[Keys, bool]]
"""For each sheet in order, its commonly needed fields in order, and whether each is required."""

REQUIRED = "*"
"""Ends the heading of a required field."""


@cache
def _written() -> dict[str, Any]:
    return dict(rules_data("workbook.yaml"))


def _keys(dotted: str) -> Keys:
    return () if dotted == "building" else tuple(dotted.removesuffix(REQUIRED).split("."))


@cache
def house_parts() -> dict[str, dict[Keys, str]]:
    """Return each part of the House sheet, with the label of each of its fields."""
    parts = _written()["house_sheet"].items()
    return {title: {_keys(field): label for field, label in labels.items()} for title, labels in parts}


@cache
def house_labels() -> dict[Keys, str]:
    return {keys: label for labels in house_parts().values() for keys, label in labels.items()}


def note_beside_a_house(sheet: Keys) -> str:
    return str(_written()["beside_a_house"].get(".".join(sheet), ""))


def common_to(standards: Sequence[str]) -> Common:
    """Return what these standards commonly need. If none of them is built in, the default one stands in."""
    built_in = {each.id: each for each in manifests()}
    chosen = [built_in[name] for name in map(str.casefold, standards) if name in built_in]
    common: Common = {}
    for manifest in chosen or [each for each in built_in.values() if each.default]:
        for name, fields in _written()["common"][manifest.extends or manifest.id].items():
            sheet = common.setdefault(_keys(name), {})
            for field in fields:
                sheet[_keys(field)] = sheet.get(_keys(field)) or field.endswith(REQUIRED)
    return common
