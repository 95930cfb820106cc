"""Finds which files on disk a building includes, without checking either."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from timberlint.building.model import INCLUDE
from timberlint.inputs.companions import describes_a_building
from timberlint.inputs.ifc.forms import is_model
from timberlint.inputs.sources import read_as_written
from timberlint.inputs.text.reading import read_bytes
from timberlint.problems import InputError

# A workbook must be read whole to tell. In a longer list that would hold up the check.
_MOST_WORKBOOKS = 50


def included_by(building: Path, rules: Sequence[Path]) -> Iterator[Path]:
    """Yield each included file that exists. A fault in one file does not hide those that others name."""
    waiting, seen = [building], {building.resolve()}
    while waiting:
        file = waiting.pop()
        written = _facts(file, rules).get(INCLUDE)
        for name in written if isinstance(written, list) else [written] * bool(written):
            path = str(name).strip().replace("\\", "/")
            found = Path(os.path.normpath((file if file.is_dir() else file.parent) / path))
            # Windows would log in to another computer to open a path that starts with two slashes.
            if not path.startswith("//") and os.path.isfile(found) and found.resolve() not in seen:  # noqa: PTH113
                seen.add(found.resolve())
                waiting.append(found)
                yield found


def included_systems(paths: Sequence[Path], rules: Sequence[Path]) -> list[Path]:
    """Return those of the files that others of them include, and that describe no building of their own."""
    if len(paths) < 2:
        return []
    workbooks = [each for each in paths if each.suffix.lower() == ".xlsx"]
    including = [*filter(_has_the_word, paths), *(workbooks if len(workbooks) <= _MOST_WORKBOOKS else ())]
    included = {file.resolve() for each in including for file in included_by(each, rules)}
    found = (each for each in paths if included and each.resolve() in included)
    return [each for each in found if (facts := _facts(each, rules)) and not describes_a_building(facts)]


def _has_the_word(path: Path) -> bool:
    with suppress(InputError, OSError):
        is_text = path.suffix.lower() in (".yaml", ".yml", ".json") and path.is_file()
        return is_text and INCLUDE.encode() in read_bytes(path).replace(b"\0", b"").lower()
    return False


def _facts(file: Path, rules: Sequence[Path]) -> dict[str, Any]:
    with suppress(InputError):
        data = None if is_model(b"", file.name) else read_as_written(file, rules).data
        return data if isinstance(data, dict) else {}
    return {}
