"""Finds packs by name, and compiles each once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from importlib import resources
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import TYPE_CHECKING

from timberlint.building.model import Building
from timberlint.cache import cached
from timberlint.names import quoted, suggestion
from timberlint.packs.pack import Pack
from timberlint.packs.placed import MANIFEST
from timberlint.problems import InputError, refusal

if TYPE_CHECKING:
    from timberlint.packs.folder import Folder
    from timberlint.packs.placed import Placed
    from timberlint.packs.source import EntrySource, ManifestSource


@cache
def _built_in() -> dict[str, Traversable]:
    folders = sorted(resources.files("timberlint.rules").iterdir(), key=lambda folder: folder.name)
    return {folder.name: folder for folder in folders if (folder / MANIFEST).is_file()}


def _packed(thing: object) -> bytes:
    from timberlint.packs.packing import packed

    return packed(thing)


def pack_ids() -> list[str]:
    return list(_built_in())


@cache
def manifests() -> tuple[ManifestSource, ...]:
    def read() -> tuple[ManifestSource, ...]:
        from timberlint.packs.folder import read_manifest

        return tuple(read_manifest(folder).source for folder in _built_in().values())

    return cached("manifests", read, _packed)


def built_in_folders(name: str) -> list[Folder]:
    """Return a built-in pack's folder, after those that it extends."""
    from timberlint.packs.folder import read_folder

    folder = read_folder(_built_in()[name])
    base = folder.manifest.source.extends
    return [*built_in_folders(base), folder] if base else [folder]


def default_layout() -> list[Placed[EntrySource]]:
    """Return the default pack's layout, of which every other pack takes what fits it."""
    from timberlint.packs.folder import read_entries

    default = next(manifest.id for manifest in manifests() if manifest.default)
    return read_entries(_built_in()[default] / "layout.yaml")


@cache
def built_in_pack(name: str) -> Pack:
    def compiled() -> Pack:
        from timberlint.packs.compiling import compile_pack

        return compile_pack(built_in_folders(name))

    return cached(name, compiled, _packed)


def load_pack(folder: Path) -> Pack:
    """Compile a user's pack, over the built-in packs that it extends."""
    return _user_packs((folder,), _stamp([folder]))[0][0]


def _stamp(folders: Iterable[Path]) -> tuple[tuple[Path, int, int], ...]:
    files = (
        file for folder in folders for file in (*folder.glob("*"), *folder.glob("[!.]*/*")) if file.is_file()
    )
    return tuple(sorted((file.resolve(), file.stat().st_mtime_ns, file.stat().st_size) for file in files))


@lru_cache(maxsize=8)
def _user_packs(paths: tuple[Path, ...], stamp: object) -> tuple[list[Pack], type[Building]]:
    """Return the packs, and the model of a building with their lists.

    Each pack may extend a built-in one, or one that comes before it.
    """
    from timberlint.packs.compiling import compile_pack
    from timberlint.packs.published import read_user_folder

    stacks: dict[str, list[Folder]] = {}
    for folder in map(read_user_folder, paths):
        manifest, known = folder.manifest.source, [*_built_in(), *stacks]
        if manifest.id in known:
            raise InputError([folder.manifest.problem(f"There is already a pack '{manifest.id}'.", "id")])
        if (base := manifest.extends) and base not in known:
            raise InputError([folder.manifest.problem(_unknown(base, known), "extends")])
        stacks[manifest.id] = [*((stacks.get(base) or built_in_folders(base)) if base else ()), folder]
    packs = [compile_pack(stack) for stack in stacks.values()]
    return packs, _building_for(packs)


def _building_for(packs: Iterable[Pack]) -> type[Building]:
    from timberlint.building.declared import building_with
    from timberlint.packs.lists import clashing_lists

    # A list that several packs inherit is one entry.
    lists = {entry: declared for pack in packs for entry, declared in pack.lists.items()}
    if problems := list(clashing_lists(lists)):
        raise InputError(problems)
    return building_with(tuple(lists.values())) if lists else Building


def _unknown(name: str, known: Iterable[str]) -> str:
    return f"{quoted(name)} is not a known standard.{suggestion(name, known)}"


class Library:
    """The built-in packs, and those in a user's folders."""

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        packs, building = _user_packs(tuple(folders), _stamp(folders)) if folders else ([], Building)
        self.building = building
        """The model of a building, with the lists that the user's packs declare."""
        self._users = {pack.id: pack for pack in packs}
        self.ids = [*_built_in(), *self._users]

    def complaint(self, name: str) -> str | None:
        """Return why a name is not that of a pack, if it is not."""
        return None if name.casefold() in self.ids else _unknown(name, self.ids)

    def pack(self, name: str) -> Pack:
        if message := self.complaint(name):
            raise refusal(message)
        return self._users.get(name.casefold()) or built_in_pack(name.casefold())

    def chosen(self, names: Sequence[str]) -> list[Pack]:
        """Return the packs to apply. A user's pack always is, in place of the one that it extends."""
        names = names or [manifest.id for manifest in manifests() if manifest.default]
        replaced = {pack.manifest.extends for pack in self._users.values()}
        wanted = dict.fromkeys(name.casefold() for name in (*names, *self._users))
        return [self.pack(name) for name in wanted if name not in replaced]
