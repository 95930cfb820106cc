"""Turns a file into a draft that the page can edit, and a draft back into a building."""

from base64 import b64encode
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from importlib import resources
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from timberlint.assemble.imported import misfits, with_doubts_stated
from timberlint.building.model import HOUSE, INCLUDE, element_lists
from timberlint.building.support_notation import Bearers, as_list, read_supports
from timberlint.inputs.content import read_content
from timberlint.inputs.converting import plain_data
from timberlint.inputs.includes import upload_name
from timberlint.inputs.sources import Upload, building_model, read_as_written, read_source
from timberlint.inputs.text.document import Document
from timberlint.names import listed
from timberlint.problems import InputError, refusal
from timberlint.render.page.outline import Sought, included_in, whole
from timberlint.render.page.presentation import presentation
from timberlint.report import Input

_FOLDER = resources.files("timberlint.examples")
_FIRST = "small-cabin.yaml"
EXAMPLES: dict[str, Traversable] = {
    file.name.removesuffix(".yaml"): file
    for file in sorted(_FOLDER.iterdir(), key=lambda file: (file.name != _FIRST, file.name))
    if file.name.endswith(".yaml")
}


class _Draft(BaseModel):
    building: dict[str, Any]
    remarks: list[str] = []


def example(name: str) -> dict[str, Any] | None:
    """Return an example as a draft, or None if there is none of that name."""
    if name not in EXAMPLES:
        return None
    return as_draft(read_content(EXAMPLES[name].read_bytes(), name), (), _systems())


def _systems() -> dict[str, bytes]:
    files = sorted((_FOLDER / "systems").iterdir(), key=lambda file: file.name)
    return {file.name: file.read_bytes() for file in files if file.name.endswith(".yaml")}


def bundled() -> dict[str, Any]:
    """Return the examples' titles, and each bundled log system with its content in base 64."""
    systems = [
        {"file": name, "title": read_content(it, name).data["system"], "content": b64encode(it).decode()}
        for name, it in _systems().items()
    ]
    return {"example_titles": {name: presentation().examples[name] for name in EXAMPLES}, "systems": systems}


def building_among(upload: Upload, rules: Sequence[Path]) -> Upload:
    """Return the one of several files that includes the others, whichever of them was sent first."""
    files = {upload.name: upload.content, **upload.includes}
    names = set(map(upload_name, files))
    if len(names) <= len(upload.includes):
        raise refusal("Two of the files have this name. Rename one.", upload.name)
    included: set[str] = set()
    for name, content in files.items():
        sought = Sought(files)
        included_in(read_as_written(Upload(content, name), rules), sought, building_model(rules))
        included |= set(map(upload_name, sought.is_sent)) - {upload_name(name)}
    # In a circle every file is included, and the check will say so.
    first, *others = [name for name in files if upload_name(name) not in included] or [upload.name]
    if others:
        advice = "Choose one building, with the files that it includes."
        raise refusal(f"None of these files includes {listed([first, *others], 'or')}. {advice}")
    return Upload(files.pop(first), first, files)


def as_draft(document: Document, rules: Sequence[Path], uploads: Mapping[str, bytes]) -> dict[str, Any]:
    """Return a file as a draft, with skipped elements in ``unresolved``. Refuse a spec that does not fit.

    The draft carries those of ``uploads`` that it includes, in base 64, and names the files that it lacks.
    """
    if misfits(document):
        raise InputError(document.doubts_as_problems())
    model, sought = building_model(rules), Sought(uploads)
    building = plain_data(with_doubts_stated(document))
    # The form could not show such a list, and its first edit would replace it.
    lists = element_lists(model)
    if faulty := [name for name in lists if isinstance(building.get(name), dict)]:
        raise InputError(
            document.problem((name,), "Write a list, with '-' before each entry.") for name in faulty
        )
    included = included_in(document, sought, model)
    lacking = [name for name, is_sent in sought.is_sent.items() if not is_sent]
    # Without every id, a wall might be taken for a beam.
    if not lacking:
        is_composed = HOUSE in building or INCLUDE in building
        _list_supports(building, Bearers(whole(document, included, model).data if is_composed else building))
    wanted = set(map(upload_name, sought.is_sent))
    includes = {name: b64encode(it).decode() for name, it in uploads.items() if upload_name(name) in wanted}
    return {"building": building, "remarks": document.remarks, "includes": includes, "lacking": lacking}


def _list_supports(building: dict[str, Any], bearers: Bearers) -> None:
    """Write each support as an entry of a list, so that the page need parse no text.

    Supports that cannot be read are left as they are, for the check to explain.
    """
    for members in (building.get("beams"), building.get("posts")):
        for member in members if isinstance(members, list) else ():
            if isinstance(member, dict) and member.get("bears_on"):
                with suppress(ValueError):
                    member["bears_on"] = as_list(read_supports(member["bears_on"], bearers), bearers)


def read_draft(upload: Upload, rules: Sequence[Path]) -> tuple[Document, Input]:
    """Return a draft's building, with what was said when its model was imported."""
    try:
        draft = _Draft.model_validate_json(upload.content)
    except ValidationError:
        raise refusal("This is not a draft.") from None
    document, source = read_source(draft.building, rules=rules, uploads=upload.includes)
    remarks = tuple(f"On import: {each}" for each in draft.remarks)
    return (
        replace(document, name=upload.name, remarks=remarks),
        source.model_copy(update={"name": "entered on the web page"}),
    )
