"""Finds packs by name, and compiles each once."""

from functools import cache
from importlib import resources
from importlib.resources.abc import Traversable

from timberlint.names import quoted, suggestion
from timberlint.packs.compiling import compile_pack
from timberlint.packs.folder import MANIFEST, Folder, read_folder, read_manifest
from timberlint.packs.pack import Pack
from timberlint.packs.source import ManifestSource
from timberlint.problems import InputError, refusal


@cache
def _built_in() -> dict[str, Traversable]:
    folders = sorted(resources.files("timberlint.rules").iterdir(), key=lambda folder: folder.name)
    return {folder.name: folder for folder in folders if (folder / MANIFEST).is_file()}


def pack_ids() -> list[str]:
    return list(_built_in())


@cache
def manifests() -> tuple[ManifestSource, ...]:
    return tuple(read_manifest(folder).source for folder in _built_in().values())


def default_ids() -> list[str]:
    return [manifest.id for manifest in manifests() if manifest.default]


def complaint(name: str) -> str | None:
    """Why a name is not that of a pack, if it is not."""
    if name.casefold() in _built_in():
        return None
    return f"{quoted(name)} is not a known standard.{suggestion(name, _built_in())}"


@cache
def built_in_pack(name: str) -> Pack:
    if message := complaint(name):
        raise refusal(message)
    return compile_pack(built_in_folders(name)) if name in _built_in() else built_in_pack(name.casefold())


def built_in_folders(name: str) -> list[Folder]:
    """A built-in pack's folder, after those that it extends."""
    return _with_bases(read_folder(_built_in()[name]))


def load_pack(folder: Traversable) -> Pack:
    """Compile the pack in a folder, over the built-in packs that it extends."""
    return compile_pack(_with_bases(read_folder(folder)))


def _with_bases(folder: Folder) -> list[Folder]:
    base = folder.manifest.source.extends
    if base is None:
        return [folder]
    if message := complaint(base):
        raise InputError([folder.manifest.problem(message, "extends")])
    return [*built_in_folders(base), folder]
