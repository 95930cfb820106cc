"""Finds and reads the files that a building includes, on disk or among uploads."""

import os
import posixpath
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, Protocol

from timberlint.building.containers import field_kinds
from timberlint.building.making.layers import is_left_out
from timberlint.building.model import INCLUDE, Building
from timberlint.building.undetermined import is_unknown
from timberlint.building.validation import require_mapping
from timberlint.inputs.content import read_content
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.reading import read_bytes
from timberlint.names import listed, quoted
from timberlint.problems import InputError

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx")
MOST_FILES = 20
_LONGEST_PATH = 260


class Found(NamedTuple):
    identity: object
    """The same for every way to name the file."""
    name: str
    """What an error calls it."""
    content: bytes


class Files(Protocol):
    def find(self, path: str) -> Found:
        """Return the file at a path from the building's folder, or raise LookupError with the reason."""


class Folder:
    """The files on disk, from a building's folder."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def find(self, path: str) -> Found:
        file = self._folder / path
        # Windows would log in to another computer to open a path that starts with two slashes.
        if path.startswith("//"):
            raise LookupError(f"{quoted(path)} is on another computer. Copy it beside the building.")
        if "\0" in path or not os.path.isfile(file):  # noqa: PTH113  Path.is_file raises for a closed folder.
            raise LookupError(
                f"There is no file {_shown(path)}. A path starts from the including file's folder."
            )
        return Found(file.resolve(), str(file), read_bytes(file))


class Uploads:
    """Files that arrived as bytes. A browser gives no folder, so each is known by its name alone."""

    def __init__(self, contents: Mapping[str, bytes]) -> None:
        self._contents = {upload_name(name): content for name, content in contents.items()}
        self._paths: dict[str, str] = {}

    def find(self, path: str) -> Found:
        if (name := upload_name(path)) not in self._contents:
            raise LookupError(f"{_shown(path)} was not sent. Upload it with the building.")
        if (first := self._paths.setdefault(name, path)) != path:
            raise LookupError(f"Uploads have no folders, so rename {quoted(path)} or {quoted(first)}.")
        return Found(name, posixpath.basename(path), self._contents[name])


def _shown(path: str) -> str:
    """Return a path in quotes. Its end says more than its start."""
    return f"'{path[-_LONGEST_PATH:]}'"


def upload_name(path: str) -> str:
    return posixpath.basename(path.replace("\\", "/")).casefold()


class Included(NamedTuple):
    document: Document
    content: bytes
    beneath: frozenset[str]
    """The files that it includes, directly or not."""


def read_included(document: Document, files: Files, building: type[Building], own: object) -> list[Included]:
    """Return each included file once, after those that it includes. ``own`` is the building's identity."""
    found: dict[object, Included] = {}

    def visit(including: Document, chain: dict[object, str]) -> frozenset[str]:
        beneath: set[str] = set()
        for field, path in _named_in(including):
            try:
                identity, name, content = files.find(path)
                if identity in chain:
                    circle = [*list(chain.values())[list(chain).index(identity) :], path]
                    raise LookupError(
                        f"Files cannot include each other in a circle: {', then '.join(circle)}."
                    )
                if identity not in found and len(found) + len(chain) > MOST_FILES:
                    raise LookupError(f"A building may include {MOST_FILES} files.")
            except LookupError as error:
                raise InputError([including.problem(field, str(error))]) from None
            if identity not in found:
                included = replace(read_content(content, name, building), included_as=path)
                require_mapping(included)
                found[identity] = Included(included, content, visit(included, {**chain, identity: path}))
            beneath |= {found[identity].document.name, *found[identity].beneath}
        return frozenset(beneath)

    visit(document, {own: Path(document.name).name})
    return list(found.values())


def _named_in(document: Document) -> list[tuple[tuple[str | int, ...], str]]:
    """Return each field that names a file, with that file's path from the building's folder."""
    written = document.data.get(INCLUDE)
    try:
        if is_left_out(written):
            return []
        names = field_kinds(Building)[INCLUDE].parse(written)
        for name in names:
            if is_unknown(name) or not name.lower().endswith(SUFFIXES):
                raise ValueError(f"{quoted(name)} is not the name of a {listed(SUFFIXES, 'or')} file.")
    except ValueError as error:
        raise InputError([document.problem((INCLUDE,), str(error))]) from None
    folder = posixpath.dirname(document.included_as or "")
    paths = (posixpath.normpath(posixpath.join(folder, each.replace("\\", "/"))) for each in names)
    return [((INCLUDE, at) if isinstance(written, list) else (INCLUDE,), it) for at, it in enumerate(paths)]
