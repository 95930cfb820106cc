"""Turns the files and folders that were named into a list of buildings."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from timberlint.cli.output import tell
from timberlint.names import meant_name
from timberlint.packs.source import MANIFEST
from timberlint.problems import InputError, refusal

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".ifc")
# These may well be buildings, so they are tried, and refused by name.
_UNREADABLE = (".xls", ".xlsb", ".ods", ".ifczip", ".ifcxml")
_ID_KEY = re.compile(rb'\bid"?:', re.IGNORECASE)


def buildings_in(paths: Sequence[Path], others: Collection[Path | None]) -> list[Path | InputError]:
    """In the order named, and sorted within a folder. ``others`` are the run's own files."""
    skipped = {each.resolve() for each in others if each}
    found: dict[object, Path | InputError] = {}
    for path in paths:
        inside = list(_walk(path, skipped)) if path.is_dir() else [path]
        for each in inside or [refusal(f"The folder holds no building ({', '.join(SUFFIXES)}).", str(path))]:
            found.setdefault(each.resolve() if isinstance(each, Path) else each, each)
    return list(found.values())


def _holds_schedules(paths: Sequence[Path]) -> bool:
    tables = [path for path in paths if path.suffix.lower() in (".csv", ".tsv", ".txt")]
    if not tables:
        return False
    from timberlint.interchange.schedules import is_schedule

    if any(map(is_schedule, tables)):
        return True
    unread = (each for each in tables if _may_hold_facts(each) and not each.name.startswith("#"))
    tell(
        f"warning: {each} is passed over, as it is not named for a schedule or a building." for each in unread
    )
    return False


def _may_hold_facts(path: Path) -> bool:
    """A .txt file is most often a note, unless its name or its first lines say otherwise."""
    if meant_name(path.name).endswith((".csv", ".tsv")):
        return True
    with suppress(OSError), path.open("rb") as file:
        return not _is_building(path) and bool(_ID_KEY.search(file.read(8192).replace(b"\0", b"")))
    return False


def _is_building(path: Path) -> bool:
    return meant_name(path.name).endswith((*SUFFIXES, *_UNREADABLE))


def _walk(folder: Path, skipped: set[Path]) -> Iterator[Path | InputError]:
    """``skipped`` gains each folder, so that a link cannot lead round in a circle."""
    skipped = skipped | {folder.resolve()}
    try:
        names = sorted(each.name for each in folder.iterdir())
    except OSError as error:
        yield refusal(f"The folder cannot be read: {error.strerror}.", str(folder))
        return
    if MANIFEST in names:
        tell([f"warning: {folder} is passed over, as it holds a rule pack that is not in use."])
        return
    # Hidden files, and the lock files of an open workbook, are not buildings.
    paths = [folder / name for name in names if not name.startswith((".", "~$"))]
    paths = [path for path in paths if path.resolve() not in skipped]
    if _holds_schedules(paths):
        yield folder
    for path in paths:
        if path.is_dir():
            yield from _walk(path, skipped)
        elif _is_building(path):
            yield path
