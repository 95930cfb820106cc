"""The correction letter as a Word file."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from timberlint.extras import needing
from timberlint.render.style import Style
from timberlint.render.templates import check_folder

TEMPLATE = "letter.docx"
_PURPOSE = "A letter in Word"


def word_letter(letter: Mapping[str, Any], template: Path | None, style: Style) -> bytes:
    """Return the letter on the template named, or else on that of the templates folder, if it has one."""
    with needing("word", _PURPOSE):
        from timberlint.render.documents.word.filling import filled

    if template is None and style.templates:
        check_folder(style.templates)
        template = _in_folder(style.templates)
    return filled(letter, template, style.paper)


def starter_template(paper: str) -> bytes:
    """Return the built-in template, for a department to start its own from."""
    with needing("word", _PURPOSE):
        from timberlint.render.documents.word.layout import built_in
        from timberlint.render.documents.word.opening import saved

    return saved(built_in(paper))


def _in_folder(folder: Path) -> Path | None:
    """Find the template as Windows would, and in Word's other formats, so that none is ignored in silence."""
    names = (TEMPLATE, "letter.dotx", "letter.doc", "letter.dot", f"{TEMPLATE}.docx")
    files = {each.name.lower(): each for each in folder.iterdir()}
    return next((files[name] for name in names if name in files), None)
