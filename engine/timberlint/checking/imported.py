"""Carries what was said about an imported model into its report."""

from collections.abc import Iterator

from timberlint.checking.own_findings import TOOL, undecided
from timberlint.formats.document import Document
from timberlint.report import IMPORT_SECTION, Finding, Location, Note


def remarks(document: Document) -> Iterator[Note]:
    for number, text in enumerate(document.remarks, 1):
        yield Note(
            id=f"{IMPORT_SECTION}-{number}",
            standard=TOOL,
            section=IMPORT_SECTION,
            kind="caution",
            text=text,
        )


def doubts(document: Document) -> Iterator[Finding]:
    for number, text in enumerate(document.doubts, 1):
        yield undecided(
            IMPORT_SECTION,
            "spec-fits-model",
            title="The spec does not fit the model",
            element=f"spec ({number})",
            message=text,
            location=Location(path="", line=None),
        )
