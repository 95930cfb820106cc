"""Reads a building from whatever a caller has: a path, a mapping or an upload."""

import hashlib
import json
import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from timberlint.building.field_names import with_our_field_names
from timberlint.building.model import Building
from timberlint.building.validation import spell_key
from timberlint.inputs.content import read_content
from timberlint.inputs.ifc.forms import is_model
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.reading import read_bytes, read_mapping
from timberlint.packs.library import Library
from timberlint.problems import refusal
from timberlint.report import Input

BuildingSource = str | os.PathLike[str] | Mapping[str, object]


class Upload:
    """A file that arrived as bytes. Its name only labels it, and is never opened."""

    def __init__(self, content: bytes, name: str) -> None:
        self.content = content
        self.name = name


def building_model(rules: Sequence[Path]) -> type[Building]:
    """Return the model of a building, with the lists that the packs in these folders declare."""
    return Library(rules).building if rules else Building


def read_source(
    building: BuildingSource | Upload, spec: Path | None = None, rules: Sequence[Path] = ()
) -> tuple[Document, Input]:
    """Read a building in any form. With a spec, it must be an IFC model."""
    if isinstance(building, Upload):
        return read_any(building.content, building.name, rules), input_of(building.name, building.content)
    if isinstance(building, Mapping):
        if spec:
            raise refusal("A spec goes with a model, and a mapping is not an IFC model.")
        document = with_our_field_names(read_mapping(building, "<mapping>", spell_key), building_model(rules))
        return document, input_of(
            "<mapping>", json.dumps(document.data, sort_keys=True, default=str).encode()
        )
    if not isinstance(building, str | os.PathLike) or "\0" in str(building):
        raise refusal(f"A building is a path or a mapping, not {building!r:.60}.")
    path = Path(building)
    if spec:
        return read_model_file(path, spec, rules)
    if os.path.isdir(path):  # noqa: PTH112  Path.is_dir raises where the folder above is closed to us.
        from timberlint.inputs.workbook.schedules import read_schedules

        document, content = read_schedules(path, building_model(rules))
        return document, input_of(path.name or path.resolve().name, content)
    content = read_bytes(path)
    return read_any(content, str(path), rules), input_of(path.name, content)


def read_model_file(model: Path, spec: Path | None, rules: Sequence[Path] = ()) -> tuple[Document, Input]:
    """Import an IFC model. The hash covers the model and then the spec, since the result rests on both."""
    content, given = read_bytes(model), None if spec is None else read_bytes(spec)
    document = read_model(content, str(model), given, str(spec), rules)
    return document, input_of(model.name, content + (given or b""))


def read_any(content: bytes, name: str, rules: Sequence[Path] = ()) -> Document:
    """Read a file's bytes, which may be an IFC model with no spec."""
    if is_model(content, name):
        return read_model(content, name)
    document = read_content(content, name, building_model(rules))
    if isinstance(document.data, dict) and isinstance(document.data.get("model"), dict):
        raise refusal("This is the spec of an IFC model. Give it with the model, as --with SPEC.", name)
    return document


def read_model(
    content: bytes, name: str, spec: bytes | None = None, spec_name: str = "", rules: Sequence[Path] = ()
) -> Document:
    """Import an IFC model from its bytes and those of its spec."""
    from timberlint.inputs.ifc.importing import import_model

    return import_model(content, name, spec, spec_name, building_model(rules))


def input_of(name: str, content: bytes) -> Input:
    """Return the name and checksum by which a report identifies what was checked."""
    return Input(name=name.encode(errors="replace").decode(), sha256=hashlib.sha256(content).hexdigest())
