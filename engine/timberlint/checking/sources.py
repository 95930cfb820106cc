"""From what a caller has, a path or a mapping and some options, to a report."""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from timberlint.building.validation import spell_key
from timberlint.checking.intake import take_in
from timberlint.checking.options import Options
from timberlint.checking.run import run
from timberlint.formats.document import Document
from timberlint.formats.reading import read_bytes, read_mapping
from timberlint.interchange.reading import read_content
from timberlint.problems import refusal
from timberlint.report import Input, Report

BuildingSource = str | os.PathLike[str] | Mapping[str, object]


def make_options(
    standards: Iterable[str] = (),
    select: Iterable[str] = (),
    units: Any = "us",
    list_all: bool = False,
    rules: Iterable[str | os.PathLike[str]] = (),
    waivers: str | os.PathLike[str] | None = None,
    engine: Any = "native",
) -> Options:
    if units not in ("us", "si"):
        raise refusal(f"Units are us or si, not {units!r}.")
    if engine not in ("native", "durable"):
        raise refusal(f"The engine is native or durable, not {engine!r}.")
    approved: tuple[Any, ...] = ()
    if waivers is not None:
        from timberlint.checking.waiver_file import load_waivers

        approved = load_waivers(Path(waivers))
    folders = tuple(map(Path, _several(rules)))
    return Options(_several(standards), folders, _several(select), approved, units, engine, list_all)


def _several(items: Any) -> tuple[Any, ...]:
    return (items,) if isinstance(items, str | os.PathLike) else tuple(items)


def check_source(building: BuildingSource, options: Options) -> Report:
    return check_document(*read_source(building), options)


def check_document(document: Document, source: Input, options: Options) -> Report:
    return run(document, source, *take_in(document, options), options)


def read_source(building: BuildingSource) -> tuple[Document, Input]:
    if isinstance(building, Mapping):
        name = "<mapping>"
        document = read_mapping(building, name, spell_key)
        content = json.dumps(document.data, sort_keys=True, default=str).encode()
    else:
        path = Path(building)
        name = path.name.encode(errors="replace").decode()
        if os.path.isdir(path):  # noqa: PTH112  Path.is_dir raises where the folder above is closed to us.
            from timberlint.interchange.schedules import read_schedules

            name = name or path.resolve().name.encode(errors="replace").decode()
            document, content = read_schedules(path)
        else:
            content = read_bytes(path)
            document = read_content(content, str(path))
    return document, Input(name=name, sha256=hashlib.sha256(content).hexdigest())
