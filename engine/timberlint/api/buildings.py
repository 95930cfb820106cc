"""Starts, converts, imports and sizes a building."""

from pathlib import Path
from typing import NamedTuple

from timberlint.api.choices import Choices
from timberlint.assemble.imported import with_doubts_stated
from timberlint.inputs.ifc.forms import is_model
from timberlint.inputs.sources import Upload, building_model, read_as_written, read_model_file, read_source
from timberlint.inputs.text.document import Document
from timberlint.packs.library import Library
from timberlint.problems import refusal
from timberlint.render.inert import in_yaml


class Written(NamedTuple):
    """An output, and what is to be said of the IFC model that it came from, if it came from one."""

    content: str | bytes
    remarks: tuple[str, ...]
    doubts: tuple[str, ...]


def start(suffix: str, choices: Choices) -> str | bytes:
    """Return a building to fill in, in the form that a suffix names."""
    from timberlint.inputs.starter import starter

    library = Library(choices.settings.rules)
    return starter(suffix, library.building, [library.pack(name).id for name in choices.settings.standards])


def convert(
    building: Path | Upload,
    suffix: str,
    choices: Choices,
    *,
    as_elements: bool = False,
    output: Path | None = None,
) -> bytes:
    """Return a building in the form that a suffix names. An uploaded IFC model is refused.

    With ``as_elements``, its house, included files and typical facts are written out as elements.
    Otherwise its included files are named as they are found from ``output``.
    """
    if isinstance(building, Upload) and is_model(building.content, building.name):
        raise refusal(
            "A model is imported, not converted, so that what is skipped is said. Use the page or `import`."
        )
    if not as_elements:
        from timberlint.inputs.converting import moved

        document = read_as_written(building, choices.settings.rules)
        if output and isinstance(building, Path):
            document = moved(document, building, output)
        return _write(document, suffix, choices)
    from timberlint.assemble.sources import taken_in
    from timberlint.inputs.writing_out import written_out

    _, index, _ = taken_in(read_source(building, rules=choices.settings.rules)[0], choices.options())
    return _write(written_out(index), suffix, choices)


def import_model(model: Path, suffix: str | None, choices: Choices) -> Written:
    """Return an IFC model as a building file. With no suffix, it is YAML that is safe to print."""
    from timberlint.assemble.sources import taken_in

    document, _ = read_model_file(model, choices.spec, choices.settings.rules)
    document, *_ = taken_in(document, choices.options())
    content = _write(document, ".yaml" if suffix is None else suffix, choices)
    return Written(
        in_yaml(content.decode()) if suffix is None else content, document.remarks, document.doubts
    )


def size(building: Path, choices: Choices, *, as_json: bool) -> Written:
    """Return the least size of each beam, post and settling gap."""
    from timberlint.assemble.sources import taken_in
    from timberlint.render.documents import sizes
    from timberlint.sizing import least_sizes

    document, _ = read_source(building, choices.spec, choices.settings.rules)
    document, index, packs = taken_in(document, choices.options())
    found = list(least_sizes.sizes(index, packs))
    content = sizes.as_json(found) if as_json else sizes.as_text(found, choices.settings.units)
    return Written(content, document.remarks, document.doubts)


def _write(document: Document, suffix: str, choices: Choices) -> bytes:
    from timberlint.inputs.converting import write_building

    return write_building(with_doubts_stated(document), suffix, building_model(choices.settings.rules))
