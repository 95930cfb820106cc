"""Checks a building from its source. The public functions, the commands and the routes all end here."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from timberlint import collector
from timberlint.assemble.run import run
from timberlint.building.index import Index
from timberlint.evaluate.intake import take_in
from timberlint.evaluate.options import Options
from timberlint.inputs.sources import BuildingSource, Upload, read_source
from timberlint.inputs.text.document import Document
from timberlint.packs.pack import Pack
from timberlint.problems import InputError, refusal
from timberlint.report import Input, Report


def make_options(
    standards: Iterable[str] = (),
    select: Iterable[str] = (),
    units: Any = "us",
    list_all: bool = False,
    rules: Iterable[str | os.PathLike[str]] = (),
    waivers: str | os.PathLike[str] | None = None,
    engine: Any = "native",
    spec: str | os.PathLike[str] | None = None,
) -> Options:
    """Return the options of a check from a caller's arguments, with the waiver file read."""
    if units not in ("us", "si"):
        raise refusal(f"Units are us or si, not {units!r}.")
    if engine not in ("native", "durable"):
        raise refusal(f"The engine is native or durable, not {engine!r}.")
    approved: tuple[Any, ...] = ()
    if waivers is not None:
        from timberlint.inputs.waiver_file import load_waivers

        approved = load_waivers(Path(waivers))
    folders = tuple(map(Path, _several(rules)))
    spec = None if spec is None else Path(spec)
    return Options(_several(standards), folders, _several(select), approved, units, engine, list_all, spec)


def _several(items: Any) -> tuple[Any, ...]:
    return (items,) if isinstance(items, str | os.PathLike) else tuple(items)


def check_source(building: BuildingSource | Upload, options: Options) -> Report:
    """Read a building in any form, and check it."""
    return check_document(*read_source(building, options.spec, options.rules), options)


def check_document(document: Document, source: Input, options: Options) -> Report:
    """Check a building that has been read."""
    with collector.paused():
        document, index, packs = taken_in(document, options)
        return run(document, source, index, packs, options)


def taken_in(document: Document, options: Options) -> tuple[Document, Index, list[Pack]]:
    """Validate a building and choose its packs. A model's element that the packs refuse is skipped."""
    try:
        return document, *take_in(document, options)
    except InputError:
        from timberlint.inputs.ifc.document import ImportedDocument

        if not (isinstance(document, ImportedDocument) and document.sift):
            raise
        sifted = document.sift(lambda trial: take_in(trial, options))
    return sifted, *take_in(sifted, options)
