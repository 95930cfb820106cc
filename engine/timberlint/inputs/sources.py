"""Reads a building from whatever a caller has: a path, a mapping or an upload."""

import hashlib
import json
import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from timberlint.building.field_names import with_our_field_names
from timberlint.building.model import INCLUDE, Building
from timberlint.building.validation import spell_key
from timberlint.inputs.content import read_content
from timberlint.inputs.ifc.forms import is_model
from timberlint.inputs.includes import Files, Folder, Included, Uploads, read_included
from timberlint.inputs.merging import merged
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.reading import read_bytes, read_mapping
from timberlint.packs.library import Library
from timberlint.problems import refusal
from timberlint.report import IncludedFile, Input

BuildingSource = str | os.PathLike[str] | Mapping[str, object]


class Upload:
    """A file that arrived as bytes. Its name only labels it, and is never opened.

    ``includes`` has the files that came with it, by name. It can include no others.
    """

    def __init__(self, content: bytes, name: str, includes: Mapping[str, bytes] | None = None) -> None:
        self.content = content
        self.name = name
        self.includes = includes or {}


def building_model(rules: Sequence[Path]) -> type[Building]:
    """Return the model of a building, with the lists that the packs in these folders declare."""
    return Library(rules).building if rules else Building


def read_source(
    building: BuildingSource | Upload,
    spec: Path | None = None,
    rules: Sequence[Path] = (),
    uploads: Mapping[str, bytes] | None = None,
) -> tuple[Document, Input]:
    """Read a building in any form, with the files that it includes. With a spec, it must be an IFC model.

    Given ``uploads``, a mapping can include only those, and nothing on disk.
    """
    document, name, content = _read_alone(building, spec, rules)
    if spec or not isinstance(document.data, dict) or INCLUDE not in document.data:
        return document, input_of(name, content)
    files: Files
    if isinstance(building, Upload) or uploads is not None:
        files, own = Uploads(building.includes if isinstance(building, Upload) else uploads or {}), None
    elif isinstance(building, Mapping):
        files, own = Folder(Path()), None
    else:
        path = Path(building)
        files, own = Folder(path if path.is_dir() else path.parent), path.resolve()
    included = read_included(document, files, building_model(rules), own)
    return merged(document, included, building_model(rules)), input_of(name, content, included)


def read_as_written(building: BuildingSource | Upload, rules: Sequence[Path] = ()) -> Document:
    """Read a building's own file, and none that it includes."""
    return _read_alone(building, None, rules)[0]


def _read_alone(
    building: BuildingSource | Upload, spec: Path | None, rules: Sequence[Path]
) -> tuple[Document, str, bytes]:
    """Return a building, with the name and the bytes by which a report identifies it."""
    if isinstance(building, Upload):
        return read_any(building.content, building.name, rules), building.name, building.content
    if isinstance(building, Mapping):
        if spec:
            raise refusal("A spec goes with a model, and a mapping is not an IFC model.")
        document = with_our_field_names(read_mapping(building, "<mapping>", spell_key), building_model(rules))
        return document, "<mapping>", json.dumps(document.data, sort_keys=True, default=str).encode()
    if not isinstance(building, str | os.PathLike) or "\0" in str(building):
        raise refusal(f"A building is a path or a mapping, not {building!r:.60}.")
    path = Path(building)
    if spec:
        document, content = read_model_file(path, spec, rules)
        return document, path.name, content
    if os.path.isdir(path):  # noqa: PTH112  Path.is_dir raises where the folder above is closed to us.
        from timberlint.inputs.workbook.schedules import read_schedules

        document, content = read_schedules(path, building_model(rules))
        return document, path.name or path.resolve().name, content
    content = read_bytes(path)
    return read_any(content, str(path), rules), path.name, content


def read_model_file(model: Path, spec: Path | None, rules: Sequence[Path] = ()) -> tuple[Document, bytes]:
    """Import an IFC model. The bytes are the model's and then the spec's, since the result rests on both."""
    content, given = read_bytes(model), None if spec is None else read_bytes(spec)
    return read_model(content, str(model), given, str(spec), rules), content + (given or b"")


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


def input_of(name: str, content: bytes, included: Sequence[Included] = ()) -> Input:
    """Return the name and checksum by which a report identifies what was checked."""
    files = [
        IncludedFile(name=_legible(it.document.included_as), sha256=_hash(it.content)) for it in included
    ]
    whole = _hash(content, *(each.content for each in included))
    return Input(name=_legible(name), sha256=whole, includes=tuple(files))


def _legible(name: str | None) -> str:
    return (name or "").encode(errors="replace").decode()


def _hash(*contents: bytes) -> str:
    return hashlib.sha256(b"".join(contents)).hexdigest()
