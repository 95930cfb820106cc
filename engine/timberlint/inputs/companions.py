"""Recognises the files that are kept beside buildings, such as schemas, waivers and saved reports.

A file that is in doubt is no companion, so it is checked as a building, and refused if it is not one.
"""

import json
import os
import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from timberlint.building.model import INCLUDE, SYSTEM, TYPICAL, Building
from timberlint.building.validation import spell_key
from timberlint.inputs.text.reading import decode, read_bytes, read_document
from timberlint.names import meant_name
from timberlint.packs.library import Library
from timberlint.packs.placed import MANIFEST
from timberlint.settings import Settings


class Companion(NamedTuple):
    """What a file is instead of a building, and how loudly to say that it is passed over."""

    what: str
    level: str = "note"

    def notice(self, path: Path) -> str:
        return f"{self.level}: {path} is passed over, as it is {self.what}."


_SCHEMA, _REPORT = Companion("a JSON Schema"), Companion("a saved report")
_SETTINGS, _TEMPLATE = Companion("a settings file"), Companion("among the templates")
_PACK = Companion("part of a rule pack")
LOG_SYSTEM = Companion("a log system, which is checked in the houses that include it")
IDLE_PACK = Companion("part of a rule pack that is not in use", "warning")
_IDLE_WAIVERS = Companion("a waiver file that is not in use", "warning")

_REPORT_KEYS = {"tool", "input", "verdict", "findings"}
# The keys that mark each kind of mapping.
_MAPPINGS = (
    ({"$schema", "properties"}, _SCHEMA),
    ({"$schema", "$defs"}, _SCHEMA),
    (_REPORT_KEYS, _REPORT),
    ({"version", "runs"}, _REPORT),  # SARIF
    ({"old", "new", "findings"}, _REPORT),  # diff
    ({"waivers"}, _IDLE_WAIVERS),
    ({"review_of"}, Companion("a review")),
    ({"id", "cite"}, IDLE_PACK),
)
_FACTS = Building.model_fields.keys() - {"editor_schema", "format"}
_BUILDINGS_OWN = _FACTS - {"project", "standards"}
"""The keys of a building that a saved report does not share."""
_OF_A_SYSTEM = {"$schema", "format", "project", "standards", "declarations", "local", "logs", "fasteners"}
_OF_A_SYSTEM |= {"dowels", "cuts", "wood_frame", "shrinkage_details", INCLUDE, SYSTEM, TYPICAL}
_OPENING = 8192
_MARKED_WITHIN = 2**20
_TEXT = (".yaml", ".yml", ".json", ".sarif")


class OwnFiles:
    """The files that a run has loaded besides buildings: waivers, a spec, settings, packs and templates."""

    def __init__(self, settings: Settings, spec: Path | None, config: Path | None) -> None:
        files = (
            (settings.waivers, Companion("the waiver file")),
            (spec, Companion("the spec")),
            (config, _SETTINGS),
        )
        self._files = {path.resolve(): companion for path, companion in files if path}
        self.packs = [folder.resolve() for folder in settings.rules]
        self.building = Library(settings.rules).building
        self.templates = settings.templates.resolve() if settings.templates else None

    def companion(self, path: Path) -> Companion | None:
        path = path.resolve()
        is_rule_file = path.parent in self.packs and path.suffix.lower() in (".yaml", ".yml")
        return _PACK if is_rule_file else self._files.get(path)

    def in_pack(self, path: Path) -> bool:
        return any(path.resolve().is_relative_to(folder) for folder in self.packs)


def is_pack_tables(folder: Path) -> bool:
    return folder.name == "tables" and by_content(folder.parent / MANIFEST) is IDLE_PACK


def by_place(path: Path, own: OwnFiles) -> Companion | None:
    """Return what a file is, by its name and folder or else its content. It is not named as a building."""
    if not os.path.isfile(path):  # noqa: PTH113  Path.is_file raises where the folder above is closed to us.
        return None
    folder = path.resolve().parent
    if meant_name(path.name) in ("timberlint.toml", "pyproject.toml"):
        return _SETTINGS
    if folder == own.templates and path.suffix in (".jinja", ".typ", ".css"):
        return _TEMPLATE
    if path.suffix.lower() in (".csv", ".txt") and is_pack_tables(folder):
        return _PACK if own.in_pack(path) else IDLE_PACK
    return by_content(path)


def by_content(path: Path) -> Companion | None:
    """Return what a file's keys show it to be, or None if it may be a building."""
    data = _data(path)
    if isinstance(data, dict) and SYSTEM in map(spell_key, data) and not describes_a_building(data):
        return LOG_SYSTEM
    if isinstance(data, list):
        kinds = {_kind(entry, _lists()) for entry in data}
        return kinds.pop() if len(kinds) == 1 else None
    return _kind(data, _MAPPINGS)


def describes_a_building(data: dict[str, Any]) -> bool:
    """Return whether a file has more than a log system could, and so must be checked by itself too."""
    return not set(map(spell_key, data)) <= _OF_A_SYSTEM


@cache
def _lists() -> tuple[tuple[set[str], Companion], ...]:
    """Return the keys that mark the entries of each kind of list. Most checks never need the pack models."""
    from timberlint.packs.source import ENTRY_MODELS

    return (
        ({"element", "governed_by"}, _REPORT),  # size
        ({"standard", "handling"}, _REPORT),  # coverage
        *(({key}, IDLE_PACK) for key in ENTRY_MODELS),
    )


def _kind(data: Any, kinds: tuple[tuple[set[str], Companion], ...]) -> Companion | None:
    keys = set(map(spell_key, data)) if isinstance(data, dict) else set()
    # A rule has a key typical too.
    facts = (_BUILDINGS_OWN if keys >= _REPORT_KEYS else _FACTS) - {TYPICAL}
    # A building might well be given a key `waivers`, and have its other keys misspelt.
    if keys & facts or ("waivers" in keys and not (keys >= _REPORT_KEYS or keys <= {"format", "waivers"})):
        return None
    return next((each for marks, each in kinds if marks <= keys), None)


def _data(path: Path) -> Any:
    """Return a file's data, or None if it cannot be a companion.

    A pipe is left unread, and most buildings are not parsed twice.
    """
    if not meant_name(path.name).endswith(_TEXT):
        return None
    try:
        if not path.is_file() or _opens_as_building(path):
            return None
        content = read_bytes(path)
        text = decode(content, str(path))
        words = set(re.findall(r"""(?<![\w$])([\w$]+)["']?\s*:""", text[:_MARKED_WITHIN].lower()))
        if SYSTEM not in words and not any(marks <= words for marks, _ in (*_MAPPINGS, *_lists())):
            return None
        if path.suffix.lower() in (".json", ".sarif"):
            # A report may hold far more values than a building is allowed.
            return json.loads(text)
        return read_document(content, str(path)).data
    except (OSError, ValueError, RecursionError):
        return None


def _opens_as_building(path: Path) -> bool:
    """Return whether one of the first lines starts with a building's own key, as YAML writes it."""
    with path.open("rb") as file:
        opening = b"\n" + file.read(_OPENING)
    is_named_system = f"\n{SYSTEM}:".encode() in opening
    return not is_named_system and any(f"\n{key}:".encode() in opening for key in _BUILDINGS_OWN)
