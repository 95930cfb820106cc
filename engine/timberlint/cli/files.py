"""Turns the files and folders that were named into a list of buildings."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from timberlint.cli.companions import IDLE_PACK, Companion, OwnFiles, by_content, by_place, is_pack_tables
from timberlint.cli.output import tell
from timberlint.names import meant_name
from timberlint.packs.placed import MANIFEST
from timberlint.problems import InputError, refusal

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".ifc", ".ifczip")
# These may well be buildings, so they are tried, and refused by name.
_UNREADABLE = (".xls", ".xlsb", ".ods", ".ifcxml")
_ID_KEY = re.compile(rb'\bid"?:', re.IGNORECASE)


def buildings_in(paths: Sequence[Path], own: OwnFiles, allow_empty: bool) -> list[Path | InputError]:
    """In the order named, and sorted within a folder. Companion files that are named alone are errors."""
    companions = {path: companion for path in paths if (companion := _named_companion(path, own))}
    if companions.keys() == set(paths) and not allow_empty:
        return [
            refusal(f"This is {companion.what}, and no building was named.", str(path))
            for path, companion in companions.items()
        ]
    tell(companion.notice(path) for path, companion in companions.items())
    found: dict[object, Path | InputError] = {}
    for path in (each for each in paths if each not in companions):
        inside = list(_walk(path, own, frozenset())) if path.is_dir() else [path]
        for each in inside or [refusal(f"The folder holds no building ({', '.join(SUFFIXES)}).", str(path))]:
            found.setdefault(each.resolve() if isinstance(each, Path) else each, each)
    return list(found.values())


def _named_companion(path: Path, own: OwnFiles) -> Companion | None:
    if _is_building(path):
        return own.companion(path) or by_content(path)
    return own.companion(path) or by_place(path, own)


def _holds_schedules(paths: Sequence[Path], own: OwnFiles) -> bool:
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
    """A .txt file is most often a note, unless its name or its first lines say otherwise."""
    if meant_name(path.name).endswith((".csv", ".tsv")):
        return True
    with suppress(OSError), path.open("rb") as file:
        return not _is_building(path) and bool(_ID_KEY.search(file.read(8192).replace(b"\0", b"")))
    return False


def _is_building(path: Path) -> bool:
    return meant_name(path.name).endswith((*SUFFIXES, *_UNREADABLE))


def _walk(folder: Path, own: OwnFiles, above: frozenset[Path]) -> Iterator[Path | InputError]:
    """``above`` gains each folder, so that a link cannot lead round in a circle."""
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
    if not is_pack_tables(folder) and _holds_schedules(paths, own):
        yield folder
    for path in paths:
        if path.is_dir():
            yield from _walk(path, own, above)
        elif path.name == MANIFEST:
            tell([IDLE_PACK.notice(path)])
        elif _is_building(path):
            if not (companion := by_content(path)):
                yield path
            elif not own.in_pack(path):
                tell([companion.notice(path)])
