"""The JSON Schemas, generated from the models."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaMode

from timberlint.building.facts import spelt_as
from timberlint.building.model import TYPICAL, Building, element_lists
from timberlint.inputs.review_file import Review
from timberlint.inputs.waiver_file import WaiverFile
from timberlint.packs.library import Library
from timberlint.packs.source import EntrySource, ManifestSource
from timberlint.report import Report
from timberlint.trade_words import trade_words

_SUBJECTS: dict[str, tuple[Any, JsonSchemaMode, str]] = {
    "building": (Building, "validation", "timberlint building"),
    "pack": (ManifestSource, "validation", "timberlint rule pack: pack.yaml"),
    "rules": (list[EntrySource], "validation", "timberlint rule pack: a file of rules"),
    "waivers": (WaiverFile, "validation", "timberlint waivers"),
    "review": (Review, "validation", "timberlint review"),
    "report": (Report, "serialization", "timberlint report"),
}
NAMES = tuple(_SUBJECTS)


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _allow_undetermined(schema: dict[str, Any]) -> None:
    """Let a fact be TBD or the like wherever it may be null."""
    for part in (schema, *schema["$defs"].values()):
        for field in part["properties"].values():
            if {"type": "null"} in field.get("anyOf", ()):
                field["anyOf"][-1] = {"$ref": "#/$defs/Unknown"}
    words = spelt_as(*trade_words().undetermined, *trade_words().blank)
    schema["$defs"]["Unknown"] = {"anyOf": [{"type": "null"}, words]}


def _allow_blanks(schema: dict[str, Any]) -> None:
    """Let each key that is not required be left blank."""
    for part in (schema, *schema["$defs"].values()):
        for name in part["properties"].keys() - part.get("required", ()):
            field = part["properties"][name]
            notes = {key: field.pop(key) for key in ("default", "description") if key in field}
            choices = field.get("anyOf", [field])
            blank = [{"type": "null"}] * ({"type": "null"} not in choices)
            part["properties"][name] = {"anyOf": [*choices, *blank], **notes}


def _describe_typical(schema: dict[str, Any], building: type[Building]) -> None:
    """Give ``typical`` the fields of each list's elements, by reference."""
    lists = {}
    for kind, model in element_lists(building).items():
        fields = (each for each in model.model_fields if each != "id")
        properties = {each: {"$ref": f"#/$defs/{model.__name__}/properties/{each}"} for each in fields}
        lists[kind] = {"type": ["object", "null"], "properties": properties, "additionalProperties": False}
    schema["properties"][TYPICAL]["anyOf"][0] |= {"properties": lists, "additionalProperties": False}


def schema_text(name: str, rules: Sequence[Path] = ()) -> str:
    """Return a schema. That of a building has the lists that the packs in ``rules`` declare."""
    subject, mode, title = _SUBJECTS[name]
    schema = TypeAdapter(Library(rules).building if subject is Building else subject).json_schema(
        mode=mode, schema_generator=_Generator
    )
    if subject is Building:
        _allow_undetermined(schema)
        _describe_typical(schema, Library(rules).building)
    if subject is Review:
        _allow_blanks(schema)
    return json.dumps({"$schema": _Generator.schema_dialect, **schema, "title": title}, indent=1) + "\n"
