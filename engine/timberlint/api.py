"""What the command line and other programs call."""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Literal

from timberlint.building.validation import spell_key
from timberlint.checking.intake import take_in
from timberlint.checking.run import Options, run
from timberlint.checking.sizing import Size, sizes
from timberlint.formats.document import Document
from timberlint.formats.reading import read_bytes, read_document, read_mapping
from timberlint.formats.saved import saved_report
from timberlint.problems import refusal
from timberlint.report import Input, Report

BuildingSource = str | os.PathLike[str] | Mapping[str, object]


def check(
    building: BuildingSource,
    *,
    standards: Iterable[str] = (),
    select: Iterable[str] = (),
    units: Literal["us", "si"] = "us",
    include_not_applicable: bool = False,
) -> Report:
    """Check a building, given as the path of a YAML or JSON file or as a mapping.

    ``standards`` replaces those that the building names. ``select`` limits the check to some sections
    and makes the report partial. ``units`` is for messages and steps; figures are always in US units.
    Raises ``InputError`` if the building or an option cannot be used.
    """
    if units not in ("us", "si"):
        raise refusal(f"Units are us or si, not {units!r}.")
    document, source = _read(building)
    index, packs = take_in(document, _names(standards))
    return run(document, source, index, packs, Options(_names(select), units, include_not_applicable))


def report_of(path: Path, *, standards: Iterable[str] = (), units: Literal["us", "si"] = "us") -> Report:
    """A saved JSON report as it stands, or else the check of a building."""
    return saved_report(read_bytes(path), str(path)) or check(path, standards=standards, units=units)


def size(building: BuildingSource, standards: Iterable[str] = ()) -> list[Size]:
    return list(sizes(*take_in(_read(building)[0], _names(standards))))


def _names(names: Iterable[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def _read(building: BuildingSource) -> tuple[Document, Input]:
    if isinstance(building, Mapping):
        name = "<mapping>"
        document = read_mapping(building, name, spell_key)
        content = json.dumps(document.data, sort_keys=True, default=str).encode()
    else:
        path = Path(building)
        name = path.name.encode(errors="replace").decode()
        content = read_bytes(path)
        document = read_document(content, str(path), spell_key)
    return document, Input(name=name, sha256=hashlib.sha256(content).hexdigest())
