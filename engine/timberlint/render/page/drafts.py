"""Turns a file into a draft that the page can edit, and a draft back into a building."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from importlib import resources
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from timberlint.assemble.imported import misfits, with_doubts_stated
from timberlint.building.model import element_lists
from timberlint.building.support_notation import Bearers, as_list, read_supports
from timberlint.inputs.content import read_content
from timberlint.inputs.converting import plain_data
from timberlint.inputs.sources import Upload, building_model, read_source
from timberlint.inputs.text.document import Document
from timberlint.problems import InputError, refusal
from timberlint.report import Input

EXAMPLES: dict[str, Traversable] = {
    file.name.removesuffix(".yaml"): file
    for file in sorted(resources.files("timberlint.examples").iterdir(), key=lambda file: file.name)
    if file.name.endswith(".yaml")
}


class _Draft(BaseModel):
    building: dict[str, Any]
    remarks: list[str] = []


def example(name: str) -> dict[str, Any] | None:
    """Return an example as a draft, or None if there is none of that name."""
    if name not in EXAMPLES:
        return None
    return {"building": _editable(read_content(EXAMPLES[name].read_bytes(), name))}


def as_draft(document: Document, rules: Sequence[Path]) -> dict[str, Any]:
    """Return a file as a draft, with skipped elements in ``unresolved``. Refuse a spec that does not fit."""
    if misfits(document):
        raise InputError(document.doubts_as_problems())
    building = _editable(with_doubts_stated(document))
    # The form could not show such a list, and its first edit would replace it.
    lists = element_lists(building_model(rules))
    if faulty := [name for name in lists if isinstance(building.get(name), dict)]:
        raise InputError(
            document.problem((name,), "Write a list, with '-' before each entry.") for name in faulty
        )
    return {"building": building, "remarks": document.remarks}


def _editable(document: Document) -> dict[str, Any]:
    """Return a file's data with each support as an entry of a list, so that the page need parse no text.

    Supports that cannot be read are left as they are, for the check to explain.
    """
    building = plain_data(document)
    bearers = Bearers(building)
    for members in (building.get("beams"), building.get("posts")):
        for member in members if isinstance(members, list) else ():
            if isinstance(member, dict) and member.get("bears_on"):
                with suppress(ValueError):
                    member["bears_on"] = as_list(read_supports(member["bears_on"], bearers), bearers)
    return building


def read_draft(upload: Upload, rules: Sequence[Path]) -> tuple[Document, Input]:
    """Return a draft's building, with what was said when its model was imported."""
    try:
        draft = _Draft.model_validate_json(upload.content)
    except ValidationError:
        raise refusal("This is not a draft.") from None
    document, source = read_source(draft.building, rules=rules, uploads={})
    remarks = tuple(f"On import: {each}" for each in draft.remarks)
    return (
        replace(document, name=upload.name, remarks=remarks),
        source.model_copy(update={"name": "entered on the web page"}),
    )
