"""Carries what was said about an imported model into its report."""

from collections.abc import Iterator

from timberlint.formats.document import Document
from timberlint.report import IMPORT_SECTION, Finding, Location, Note

_ENGINE = "timberlint"


def remarks(document: Document) -> Iterator[Note]:
    for number, text in enumerate(document.remarks, 1):
        yield Note(
            id=f"{IMPORT_SECTION}-{number}",
            standard=_ENGINE,
            section=IMPORT_SECTION,
            kind="caution",
            text=text,
        )


def doubts(document: Document) -> Iterator[Finding]:
    for number, text in enumerate(document.doubts, 1):
        yield Finding(
            rule=f"{_ENGINE}/{IMPORT_SECTION}/spec-fits-model",
            standard=_ENGINE,
            section=IMPORT_SECTION,
            rests_on=_ENGINE,
            title="The spec does not fit the model",
            element=f"spec ({number})",
            status="needs_info",
            basis="declared",
            message=text,
            location=Location(path="", line=None),
        )
