"""Holds a user's pack to the published schemas, which are what their editor checks it against."""

import json
from collections.abc import Iterator
from dataclasses import replace
from importlib import resources
from pathlib import Path

import jsonschema

from timberlint.names import meant_name
from timberlint.packs.folder import Folder, read_folder
from timberlint.problems import InputError, Problem, refusal

_MISPLACED = (
    "This file would not be read. Rules are .yaml files beside pack.yaml, and tables .csv files in 'tables'."
    " To keep it here, start its name or its folder's with # or a dot."
)
_UNREAD = (".json", ".tsv", ".xlsx", ".xls", ".ods")


def read_user_folder(path: Path) -> Folder:
    try:
        folder = read_folder(path)
    except OSError as error:
        raise refusal(f"The pack cannot be read: {error.strerror}.", str(error.filename or path)) from None
    documents = {id(each.document): ("rules", each.document) for each in folder.entries}
    problems = [
        document.problem(
            tuple(fault.absolute_path), f"It does not fit the pack schema: {fault.message[:200]}."
        )
        for name, document in (("pack", folder.manifest.document), *documents.values())
        for error in _validator(name).iter_errors(document.data)
        for fault in [jsonschema.exceptions.best_match([error])]
    ]
    problems += (Problem(str(file), None, "", _MISPLACED) for file in _misplaced(path))
    if problems:
        raise InputError(problems)
    entries = tuple(replace(entry, is_amendment=True) for entry in folder.entries)
    return replace(folder, entries=entries, is_amendment=True)


def _misplaced(folder: Path) -> Iterator[Path]:
    homes = {".yaml": folder, ".yml": folder, ".csv": folder / "tables"}
    for file in sorted(folder.rglob("*")):
        home, is_schema = homes.get(file.suffix.lower()), file.name.lower().endswith(".schema.json")
        holds_data = meant_name(file.name).endswith((*homes, *_UNREAD)) and not is_schema
        is_set_aside = any(part.startswith(("#", ".")) for part in file.relative_to(folder).parts)
        if holds_data and not is_set_aside and not (home and home.is_dir() and home.samefile(file.parent)):
            yield file


def _validator(name: str) -> jsonschema.Draft202012Validator:
    text = (resources.files("timberlint.schemas") / f"{name}.schema.json").read_text(encoding="utf-8")
    return jsonschema.Draft202012Validator(json.loads(text))
