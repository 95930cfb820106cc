"""Turns the files and folders that were named into a list of buildings."""

from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from timberlint.packs.source import MANIFEST
from timberlint.problems import InputError, refusal

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".ifc")


def buildings_in(paths: Sequence[Path], others: Collection[Path | None]) -> list[Path | InputError]:
    """In the order named, and sorted within a folder. ``others`` are the run's own files."""
    skipped = {each.resolve() for each in others if each}
    found: dict[object, Path | InputError] = {}
    for path in paths:
        inside = list(_walk(path, skipped)) if path.is_dir() else [path]
        for each in inside or [refusal(f"The folder holds no building ({', '.join(SUFFIXES)}).", str(path))]:
            found.setdefault(each.resolve() if isinstance(each, Path) else each, each)
    return list(found.values())


def _holds_schedules(folder: Path, names: Sequence[str], skipped: set[Path]) -> bool:
    tables = [folder / name for name in names if name.lower().endswith((".csv", ".tsv", ".txt"))]
    if not tables:
        return False
    from timberlint.interchange.schedules import is_schedule

    return any(is_schedule(each) and each.resolve() not in skipped for each in tables)


def _walk(folder: Path, skipped: set[Path]) -> Iterator[Path | InputError]:
    """``skipped`` gains each folder, so that a link cannot lead round in a circle."""
    skipped = skipped | {folder.resolve()}
    try:
        names = sorted(each.name for each in folder.iterdir())
    except OSError as error:
        yield refusal(f"The folder cannot be read: {error.strerror}.", str(folder))
        return
    if MANIFEST not in names and _holds_schedules(folder, names, skipped):
        yield folder
    # Hidden files, and the lock files of an open workbook, are not buildings; nor is a rule pack.
    for path in (
        folder / name for name in names if not name.startswith((".", "~$")) and MANIFEST not in names
    ):
        if path.resolve() in skipped:
            continue
        if path.is_dir():
            yield from _walk(path, skipped)
        elif path.suffix.lower() in SUFFIXES:
            yield path
