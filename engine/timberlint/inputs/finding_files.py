"""Turns the files and folders that were named into a list of buildings."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from timberlint.inputs.companions import (
    IDLE_PACK,
    LOG_SYSTEM,
    Companion,
    OwnFiles,
    by_content,
    by_place,
    is_pack_tables,
)
from timberlint.inputs.included_paths import included_systems
from timberlint.names import meant_name
from timberlint.packs.placed import MANIFEST
from timberlint.problems import InputError, refusal

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".ifc", ".ifczip")
# These may well be buildings, so they are tried, and refused by name.
_UNREADABLE = (".xls", ".xlsb", ".ods", ".ifcxml")
_ID_KEY = rb'(?i)\bid"?:'

Tell = Callable[[Iterable[str]], object]
"""Takes notes and warnings for the user, a line each."""


def buildings_in(
    paths: Sequence[Path], own: OwnFiles, allow_empty: bool, tell: Tell
) -> list[Path | InputError]:
    """Return each building, or why a path gives none, in the order named and sorted within a folder.

    Companion files are passed over with a notice. If nothing else is named, they are errors.
    """
    companions = {path: companion for path in paths if (companion := _named_companion(path, own))}
    if companions.keys() == set(paths) and not allow_empty:
        return [
            refusal(f"This is {companion.what}, and no building was named.", str(path))
            for path, companion in companions.items()
        ]
    tell(companion.notice(path) for path, companion in companions.items())
    found: dict[object, Path | InputError] = {}
    for path in (each for each in paths if each not in companions):
        inside = list(_walk(path, own, frozenset(), tell)) if path.is_dir() else [path]
        for each in inside or [refusal(f"The folder holds no building ({', '.join(SUFFIXES)}).", str(path))]:
            found.setdefault(each.resolve() if isinstance(each, Path) else each, each)
    systems = included_systems([each for each in found.values() if isinstance(each, Path)], own.packs)
    tell(LOG_SYSTEM.notice(each) for each in systems)
    return [each for each in found.values() if each not in systems]


def _named_companion(path: Path, own: OwnFiles) -> Companion | None:
    if _is_building(path):
        return own.companion(path) or by_content(path)
    return own.companion(path) or by_place(path, own)


def _holds_schedules(paths: Sequence[Path], own: OwnFiles, tell: Tell) -> bool:
    tables = [path for path in paths if path.suffix.lower() in (".csv", ".tsv", ".txt")]
    if not tables:
        return False
    from timberlint.inputs.workbook.schedules import is_schedule

    if any(is_schedule(each, own.building) for each in tables):
        return True
    unread = (each for each in tables if _may_hold_facts(each) and not each.name.startswith("#"))
    tell(
        f"warning: {each} is passed over, as it is not named for a schedule or a building." for each in unread
    )
    return False


def _may_hold_facts(path: Path) -> bool:
    """Return whether a file looks like a table of elements. A .txt file is most often only a note."""
    if meant_name(path.name).endswith((".csv", ".tsv")):
        return True
    with suppress(OSError), path.open("rb") as file:
        return not _is_building(path) and bool(re.search(_ID_KEY, file.read(8192).replace(b"\0", b"")))
    return False


def _is_building(path: Path) -> bool:
    return meant_name(path.name).endswith((*SUFFIXES, *_UNREADABLE))


def _walk(folder: Path, own: OwnFiles, above: frozenset[Path], tell: Tell) -> Iterator[Path | InputError]:
    """Yield the buildings under a folder. Those ``above`` it are skipped, as a link may lead in a circle."""
    above |= {folder.resolve()}
    try:
        names = sorted(each.name for each in folder.iterdir())
    except OSError as error:
        yield refusal(f"The folder cannot be read: {error.strerror}.", str(folder))
        return
    # Hidden files, and the lock files of an open workbook, are not buildings. Nor is what a pack sets aside.
    hidden = (".", "~$", "#") if own.in_pack(folder) else (".", "~$")
    paths = [folder / name for name in names if not name.startswith(hidden)]
    paths = [path for path in paths if path.resolve() not in above and not own.companion(path)]
    if not is_pack_tables(folder) and _holds_schedules(paths, own, tell):
        yield folder
    for path in paths:
        if path.is_dir():
            yield from _walk(path, own, above, tell)
        elif path.name == MANIFEST:
            tell([IDLE_PACK.notice(path)])
        elif _is_building(path):
            if not (companion := by_content(path)):
                yield path
            elif not own.in_pack(path):
                tell([companion.notice(path)])
