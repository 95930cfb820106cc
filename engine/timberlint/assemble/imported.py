"""Carries what was said about an imported model into its report."""

from collections.abc import Iterator
from dataclasses import replace
from textwrap import shorten

from timberlint.assemble.own_findings import undecided
from timberlint.building.facts import NONE
from timberlint.building.model import Building
from timberlint.inputs.text.document import Document
from timberlint.report import IMPORT_SECTION, TOOL, Finding, Location, Reading

_LONGEST = 5000
_TO_CLEAR = "Once that is settled, delete 'unresolved' from the building file."


def remarks(document: Document) -> Iterator[Reading]:
    for number, text in enumerate(document.remarks, 1):
        yield Reading(
            id=f"{IMPORT_SECTION}-{number}",
            standard=TOOL,
            section=IMPORT_SECTION,
            kind="caution",
            text=text,
        )


def with_doubts_stated(document: Document) -> Document:
    """Return the document with the import's doubts written under ``unresolved``.

    A building file written from it then cannot pass where the model and its spec would not.
    """
    if not document.doubts:
        return document
    others = {key: each for key, each in document.data.items() if key != "unresolved"}
    earlier = str(document.data.get("unresolved") or "")
    text = shorten(" ".join((*document.doubts, earlier)), _LONGEST, placeholder=" ...")
    return replace(document, data={"unresolved": text, **others})


def doubts(document: Document, building: Building) -> Iterator[Finding]:
    left = [] if building.unresolved in (None, NONE) else [f"{building.unresolved} {_TO_CLEAR}"]
    for number, text in enumerate(document.skips, 1):
        yield _doubt("element-is-read", "An element of the model is skipped", f"model ({number})", text)
    for number, text in enumerate((*misfits(document), *left), 1):
        title = "The import left something unresolved" if text in left else "The spec does not fit the model"
        yield _doubt("spec-fits-model", title, f"spec ({number})", text)


def misfits(document: Document) -> list[str]:
    """Return the doubts that are about the spec, and not about an element that could not be read."""
    skips = set(document.skips)
    return [each for each in document.doubts if each not in skips]


def _doubt(name: str, title: str, element: str, text: str) -> Finding:
    location = Location(path="", line=None)
    return undecided(IMPORT_SECTION, name, title=title, element=element, message=text, location=location)
