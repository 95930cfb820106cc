"""From what a caller has, a path or a mapping and some options, to a report."""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from timberlint.assemble.run import run
from timberlint.building.field_names import with_our_field_names
from timberlint.building.index import Index
from timberlint.building.model import Building
from timberlint.building.validation import spell_key
from timberlint.evaluate.intake import take_in
from timberlint.evaluate.options import Options
from timberlint.inputs.content import read_content
from timberlint.inputs.ifc.forms import is_model
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.reading import read_bytes, read_mapping
from timberlint.packs.library import Library
from timberlint.packs.pack import Pack
from timberlint.problems import InputError, refusal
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
    spec: str | os.PathLike[str] | None = None,
) -> Options:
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


def check_source(building: BuildingSource, options: Options) -> Report:
    return check_document(*read_source(building, options.spec, options.rules), options)


def check_document(document: Document, source: Input, options: Options) -> Report:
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


def building_model(rules: Sequence[Path]) -> type[Building]:
    """Return the model of a building, with the lists that the packs in these folders declare."""
    return Library(rules).building if rules else Building


def read_source(
    building: BuildingSource, spec: Path | None = None, rules: Sequence[Path] = ()
) -> tuple[Document, Input]:
    """Read a building in any form. With a spec, it must be an IFC model."""
    if isinstance(building, Mapping):
        if spec:
            raise refusal("A spec goes with a model, and a mapping is not an IFC model.")
        document = with_our_field_names(read_mapping(building, "<mapping>", spell_key), building_model(rules))
        return document, input_of(
            "<mapping>", json.dumps(document.data, sort_keys=True, default=str).encode()
        )
    if not isinstance(building, str | os.PathLike) or "\0" in str(building):
        raise refusal(f"A building is a path or a mapping, not {building!r:.60}.")
    path = Path(building)
    if spec:
        return read_model_file(path, spec, rules)
    if os.path.isdir(path):  # noqa: PTH112  Path.is_dir raises where the folder above is closed to us.
        from timberlint.inputs.workbook.schedules import read_schedules

        document, content = read_schedules(path, building_model(rules))
        return document, input_of(path.name or path.resolve().name, content)
    content = read_bytes(path)
    return read_any(content, str(path), rules), input_of(path.name, content)


def read_model_file(model: Path, spec: Path | None, rules: Sequence[Path] = ()) -> tuple[Document, Input]:
    """Import an IFC model. The hash covers the model and then the spec, since the result rests on both."""
    content, given = read_bytes(model), None if spec is None else read_bytes(spec)
    document = read_model(content, str(model), given, str(spec), rules)
    return document, input_of(model.name, content + (given or b""))


def read_any(content: bytes, name: str, rules: Sequence[Path] = ()) -> Document:
    if is_model(content, name):
        return read_model(content, name)
    document = read_content(content, name, building_model(rules))
    if isinstance(document.data, dict) and isinstance(document.data.get("model"), dict):
        raise refusal("This is the spec of an IFC model. Give it with the model, as --with SPEC.", name)
    return document


def read_model(
    content: bytes, name: str, spec: bytes | None = None, spec_name: str = "", rules: Sequence[Path] = ()
) -> Document:
    from timberlint.inputs.ifc.importing import import_model

    return import_model(content, name, spec, spec_name, building_model(rules))


def input_of(name: str, content: bytes) -> Input:
    return Input(name=name.encode(errors="replace").decode(), sha256=hashlib.sha256(content).hexdigest())
