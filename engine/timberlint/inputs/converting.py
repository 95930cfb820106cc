"""Writes a building as it was stated, in any form that can be read again."""

import json
import math
import os
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml

from timberlint.building.model import INCLUDE, Building
from timberlint.building.validation import require_mapping
from timberlint.extras import needing
from timberlint.inputs import includes
from timberlint.inputs.text.backslashes import double_quoted, is_windows_path
from timberlint.inputs.text.document import Document
from timberlint.names import listed, quoted
from timberlint.problems import FieldPath, InputError, refusal

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx")
_LARGEST_EXACT = 10**15
_JSON_TEXT = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"')


def plain_data(document: Document) -> dict[str, Any]:
    """Return what the file states, valid or not, as data that JSON can hold."""
    require_mapping(document)
    if document.problems:
        raise InputError(document.problems)

    def plain(value: object, path: FieldPath) -> Any:
        if isinstance(value, dict):
            return {plain(key, path): plain(item, (*path, key)) for key, item in value.items()}
        if isinstance(value, list):
            return [plain(item, (*path, number)) for number, item in enumerate(value)]
        if isinstance(value, str) and not value.isascii() and re.search("[\ud800-\udfff]", value):
            raise InputError([document.problem(path, "The text holds half of a Unicode surrogate pair.")])
        return value if _survives_json(value) else str(value)

    return dict(plain(document.data, ()))


def write_building(
    document: Document, suffix: str, building: type[Building] = Building, standards: Sequence[str] = ()
) -> bytes:
    """Return the building in the form that a suffix names, or refuse what that form cannot hold.

    A workbook is laid out for ``standards``, or else for those that the building names.
    """
    suffix = suffix.lower()
    if suffix not in SUFFIXES:
        raise refusal(f"A building is written as {listed(SUFFIXES, 'or')}, not {quoted(suffix)}.")
    data = plain_data(document)
    if suffix == ".json":
        return (
            _JSON_TEXT.sub(_unlike_a_path, json.dumps(data, indent=2, ensure_ascii=False)) + "\n"
        ).encode()
    if suffix == ".xlsx":
        with needing("excel", "Writing a workbook"):
            from timberlint.inputs.workbook.writing import write_workbook
        from timberlint.inputs.workbook.flattening import flatten

        named = data["standards"] if isinstance(data.get("standards"), list) else [data.get("standards")]
        return write_workbook(flatten(data, document, building), building, standards or list(map(str, named)))
    sections = (
        yaml.dump({key: value}, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=110)
        for key, value in data.items()
    )
    return "\n".join(sections).encode()


def moved(document: Document, source: Path, output: Path) -> Document:
    """Return a building read from ``source``, with the paths by which ``output`` finds its includes."""
    old, new = (source if source.is_dir() else source.parent).resolve(), output.parent.resolve()
    written = document.data.get(INCLUDE) if isinstance(document.data, dict) else None
    if not written or old == new:
        return document

    def path_to(name: object) -> object:
        if not (isinstance(name, str) and name.strip().lower().endswith(includes.SUFFIXES)):
            return name
        path = name.strip().replace("\\", "/")
        if Path(path).is_absolute():
            return name
        try:
            return Path(os.path.relpath(old / path, new)).as_posix()
        except ValueError:
            # It is on another drive.
            return (old / path).as_posix()

    paths = list(map(path_to, written)) if isinstance(written, list) else path_to(written)
    return replace(document, data={**document.data, INCLUDE: paths})


def _unlike_a_path(text: re.Match[str]) -> str:
    return double_quoted(json.loads(text[0])) if is_windows_path(text[0][1:-1]) else text[0]


def _survives_json(value: object) -> bool:
    """Return whether a value can be written in JSON as it is, and not as text.

    Many JSON readers drop the zero of 1.0 and round long integers, and either may be an id.
    """
    if isinstance(value, float):
        return math.isfinite(value) and not value.is_integer()
    if isinstance(value, int):
        return abs(value) < _LARGEST_EXACT
    return value is None or isinstance(value, str)


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def write_double_quoted(self, text: str, split: bool = True) -> None:
        self.write_indicator(double_quoted(text), True)


def _represent_text(dumper: yaml.SafeDumper, text: str) -> yaml.ScalarNode:
    # Only double quotes keep every kind of line break as it is.
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, None if text.isprintable() else '"')


_Dumper.add_representer(str, _represent_text)
