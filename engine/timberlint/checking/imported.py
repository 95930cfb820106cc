"""Carries what was said about an imported model into its report."""

from collections.abc import Iterator
from dataclasses import replace
from textwrap import shorten

from timberlint.building.facts import NONE
from timberlint.building.model import Building
from timberlint.checking.own_findings import TOOL, undecided
from timberlint.formats.document import Document
from timberlint.report import IMPORT_SECTION, Finding, Location, Note

_LONGEST = 5000
_TO_CLEAR = "Once that is settled, delete 'unresolved' from the building file."


def remarks(document: Document) -> Iterator[Note]:
    for number, text in enumerate(document.remarks, 1):
        yield Note(
            id=f"{IMPORT_SECTION}-{number}",
            standard=TOOL,
            section=IMPORT_SECTION,
            kind="caution",
            text=text,
        )


def with_doubts_stated(document: Document) -> Document:
    """So that a building file written from it cannot pass where the model and its spec would not."""
    if not document.doubts:
        return document
    others = {key: each for key, each in document.data.items() if key != "unresolved"}
    earlier = str(document.data.get("unresolved") or "")
    text = shorten(" ".join((*document.doubts, earlier)), _LONGEST, placeholder=" ...")
    return replace(document, data={"unresolved": text, **others})


def doubts(document: Document, building: Building) -> Iterator[Finding]:
    left = [] if building.unresolved in (None, NONE) else [f"{building.unresolved} {_TO_CLEAR}"]
    for number, text in enumerate((*document.doubts, *left), 1):
        yield undecided(
            IMPORT_SECTION,
            "spec-fits-model",
            title="The spec does not fit the model",
            element=f"spec ({number})",
            message=text,
            location=Location(path="", line=None),
        )
