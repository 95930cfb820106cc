"""Writes the parts of a letter that are runs of whole paragraphs: its comments, and its scope."""

from collections.abc import Callable, Mapping
from typing import Any

from docx.document import Document
from docx.text.paragraph import Paragraph

from timberlint.render.documents.word.styles import (
    COMMENT,
    COMMENT_TEXT,
    HEADING,
    LEAD,
    NOTE,
    POINT,
    STRONG,
    Numberer,
)

Letter = Mapping[str, Any]


class _Writer:
    """Adds paragraphs before a place."""

    def __init__(self, document: Document, place: Paragraph) -> None:
        self._place = place
        # python-docx would search the styles again for every paragraph.
        names = (COMMENT, COMMENT_TEXT, HEADING, LEAD, NOTE, POINT, STRONG)
        self._ids = {name: document.styles[name].style_id for name in names}

    def add(self, style: str, text: str, strong: str = "") -> Paragraph:
        paragraph = self._place.insert_paragraph_before()
        paragraph._p.style = self._ids[style]
        if strong:
            paragraph.add_run(strong).element.style = self._ids[STRONG]
        if text:
            paragraph.add_run(text)
        return paragraph


def _comments(document: Document, place: Paragraph, letter: Letter) -> None:
    writer, numberer = _Writer(document, place), Numberer(document)
    for part in letter["parts"]:
        writer.add(HEADING, part["title"])
        if part["lead"]:
            writer.add(LEAD, part["lead"])
        for comment in part["comments"]:
            numberer.number(writer.add(COMMENT, comment["after"], comment["subject"]), comment["number"])
            for line in comment["lines"]:
                writer.add(POINT if line["is_point"] else COMMENT_TEXT, line["text"])


def _scope(document: Document, place: Paragraph, letter: Letter) -> None:
    writer = _Writer(document, place)
    if letter["design_basis"]:
        writer.add(HEADING, letter["basis_title"])
    for title, text in letter["design_basis"]:
        writer.add(NOTE, f" {text}", f"{title}:")
    writer.add(HEADING, letter["not_checked_title"])
    for text in letter["not_checked"]:
        # The signature then never stands alone on a page.
        writer.add(NOTE, text).paragraph_format.keep_with_next = True


BLOCKS: dict[str, Callable[[Document, Paragraph, Letter], None]] = {"comments": _comments, "scope": _scope}
"""By the name of its tag."""
