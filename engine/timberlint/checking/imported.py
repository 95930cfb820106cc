"""Carries what was said about an imported model into its report."""

from collections.abc import Iterator

from timberlint.formats.document import Document
from timberlint.report import Finding, Location, Note

_ENGINE, _SECTION = "timberlint", "import"


def remarks(document: Document) -> Iterator[Note]:
    for number, text in enumerate(document.remarks, 1):
        yield Note(id=f"{_SECTION}-{number}", standard=_ENGINE, section=_SECTION, kind="caution", text=text)


def doubts(document: Document) -> Iterator[Finding]:
    for number, text in enumerate(document.doubts, 1):
        yield Finding(
            rule=f"{_ENGINE}/{_SECTION}/spec-fits-model",
            standard=_ENGINE,
            section=_SECTION,
            rests_on=_ENGINE,
            title="The spec does not fit the model",
            element=f"spec ({number})",
            status="needs_info",
            basis="declared",
            message=text,
            location=Location(path="", line=None),
        )
