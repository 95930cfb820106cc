"""Reads the files of one pack's folder."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from importlib import resources
from importlib.resources.abc import Traversable
from typing import Any, TypeVar, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from timberlint.inputs.text.document import Document
from timberlint.inputs.text.reading import read_document
from timberlint.names import listed, quoted, suggestion
from timberlint.packs.placed import MANIFEST, Placed
from timberlint.packs.source import ENTRY_MODELS, EntrySource, ManifestSource
from timberlint.problems import FieldPath, InputError, Problem, refusal

T = TypeVar("T", bound=BaseModel)


@dataclass(frozen=True)
class Folder:
    manifest: Placed[ManifestSource]
    entries: tuple[Placed[EntrySource], ...]
    tables: dict[str, tuple[str, bytes]]
    """By table name: the CSV file's name and content."""
    sha256: str
    is_amendment: bool = False


def read_manifest(folder: Traversable) -> Placed[ManifestSource]:
    file = folder / MANIFEST
    if not file.is_file():
        raise refusal(f"A rule pack needs a {MANIFEST}.", str(folder))
    document = read_document(file.read_bytes(), str(file))
    problems = list(document.problems)
    manifest = validated(ManifestSource, document.data, document, (), problems)
    if manifest is None or problems:
        raise InputError(problems)
    return Placed(manifest, document, (), manifest.cite)


def read_folder(folder: Traversable) -> Folder:
    manifest = read_manifest(folder)
    digest = hashlib.sha256()
    problems: list[Problem] = []
    entries: list[Placed[EntrySource]] = []
    tables = {}
    for file in (
        *_shared(manifest),
        *_files(folder, (".yaml", ".yml")),
        *_files(folder / "tables", (".csv",)),
    ):
        content = file.read_bytes()
        digest.update(f"{file.name}\0".encode() + hashlib.sha256(content).digest())
        if file.name.lower().endswith(".csv"):
            tables[file.name[:-4]] = (str(file), content)
        elif file.name != MANIFEST:
            try:
                entries += _entries(read_document(content, str(file)), manifest.cite, problems)
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(problems)
    return Folder(manifest, tuple(entries), tables, digest.hexdigest())


def read_entries(file: Traversable) -> list[Placed[EntrySource]]:
    """Return the entries of one file, read apart from its pack."""
    problems: list[Problem] = []
    entries = list(_entries(read_document(file.read_bytes(), str(file)), "", problems))
    if problems:
        raise InputError(problems)
    return entries


def _shared(manifest: Placed[ManifestSource]) -> Iterator[Traversable]:
    files = {
        file.name[:-5]: file for file in _files(resources.files("timberlint.rules") / "shared", (".yaml",))
    }
    for name in manifest.source.shares:
        if name not in files:
            raise InputError(
                [manifest.problem(f"{quoted(name)} is not shared.{suggestion(name, files)}", "shares")]
            )
        yield files[name]


def _files(folder: Traversable, suffixes: tuple[str, ...]) -> list[Traversable]:
    files = folder.iterdir() if folder.is_dir() else ()
    return sorted(
        (file for file in files if file.name.lower().endswith(suffixes)), key=lambda file: file.name
    )


def _entries(document: Document, cite: str, problems: list[Problem]) -> Iterator[Placed[EntrySource]]:
    problems += document.problems
    if not isinstance(document.data, list):
        problems.append(document.problem((), "A rule file is a list, with a '-' before each entry."))
        return
    for number, data in enumerate(document.data):
        model = next(
            (each for key, each in ENTRY_MODELS.items() if isinstance(data, dict) and key in data), None
        )
        if model is None:
            problems.append(
                document.problem((number,), f"An entry needs the key {listed(ENTRY_MODELS, 'or')}.")
            )
        elif source := validated(model, data, document, (number,), problems):
            yield Placed(source, document, (number,), cite)


def validated(
    model: type[T], data: Any, document: Document, path: FieldPath, problems: list[Problem]
) -> T | None:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems += (
            document.problem((*path, *fault["loc"]), _message(model, fault)) for fault in error.errors()
        )
        return None


def _message(model: type[BaseModel], fault: ErrorDetails) -> str:
    if fault["type"] == "missing":
        return "This key is required."
    if fault["type"] == "string_pattern_mismatch":
        joint = "_" if "_" in fault["ctx"]["pattern"] else "-"
        return f"{quoted(fault['input'])} is not a name here. Use lower case, with {joint} between words."
    if fault["type"] != "extra_forbidden":
        return f"{fault['msg'].removeprefix('Value error, ').rstrip('.')}."
    *parents, key = (part for part in fault["loc"] if isinstance(part, str))
    steps = iter(parents)
    for parent in steps:
        annotation = model.model_fields[parent].annotation
        is_mapping = get_origin(annotation) is dict
        model = get_args(annotation)[is_mapping]
        if is_mapping:
            next(steps)
    keys = (field.alias or name for name, field in model.model_fields.items())
    return f"{quoted(key)} is not a key here.{suggestion(key, keys)}"
