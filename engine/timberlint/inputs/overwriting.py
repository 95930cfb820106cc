"""Keeps an output from replacing one of the inputs."""

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from timberlint.problems import InputError, refusal


def refuse_overwriting(output: Path, inputs: Iterable[Path | None], rules: Sequence[Path]) -> None:
    """Refuse an output that is an input, or a schedule in one. ``rules`` may declare more schedules."""
    sources = (each for each in inputs if each and each.exists())
    if output.exists() and any(_is_in(output, each, rules) for each in sources):
        raise refusal("The output would replace an input. Choose another name.", str(output))


def refuse_overwriting_included(output: Path, buildings: Iterable[Path], rules: Sequence[Path]) -> None:
    """Refuse an output that one of these buildings includes, directly or not."""
    if not output.is_file():
        return
    from timberlint.inputs.includes import SUFFIXES

    if output.resolve().suffix.lower() in SUFFIXES:
        for building in buildings:
            if any(map(output.samefile, _included_by(building, rules))):
                message = f"The output would replace a file that {building} includes. Choose another name."
                raise refusal(message, str(output))


def _included_by(building: Path, rules: Sequence[Path]) -> Iterator[Path]:
    """Yield each included file that exists. A fault in one file does not hide those that others name."""
    from timberlint.building.model import INCLUDE
    from timberlint.inputs.ifc.forms import is_model
    from timberlint.inputs.sources import read_as_written

    waiting, seen = [building], {building.resolve()}
    while waiting:
        file = waiting.pop()
        try:
            data = None if is_model(b"", file.name) else read_as_written(file, rules).data
        except InputError:
            continue
        written = data.get(INCLUDE) if isinstance(data, dict) else None
        for name in written if isinstance(written, list) else [written] * bool(written):
            path = str(name).strip().replace("\\", "/")
            found = Path(os.path.normpath((file if file.is_dir() else file.parent) / path))
            # Windows would log in to another computer to open a path that starts with two slashes.
            if not path.startswith("//") and os.path.isfile(found) and found.resolve() not in seen:  # noqa: PTH113
                seen.add(found.resolve())
                waiting.append(found)
                yield found


def pack_files(folders: Iterable[Path]) -> Iterator[Path]:
    """Yield the files of rules and tables in some packs' folders."""
    for folder in folders:
        for suffix in ("yaml", "yml", "csv"):
            yield from folder.rglob(f"*.{suffix}")


def _is_in(output: Path, source: Path, rules: Sequence[Path]) -> bool:
    if source.is_dir() and output.resolve().parent.samefile(source):
        from timberlint.inputs.sources import building_model
        from timberlint.inputs.workbook.schedules import may_be_schedule

        return may_be_schedule(output, building_model(rules))
    return output.samefile(source)
