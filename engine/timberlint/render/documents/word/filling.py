"""Fills a Word template's tags with a letter. A template is run in a sandbox, and users' text stays text."""

import datetime
import io
import re
from pathlib import Path
from typing import Any

import docx
import jinja2
from docx.document import Document
from docx.text.paragraph import Paragraph
from docxtpl import DocxTemplate
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup, escape

from timberlint.names import quoted, suggestion
from timberlint.problems import InputError, refusal
from timberlint.render.documents.word.blocks import BLOCKS, Letter
from timberlint.render.documents.word.layout import add_body, built_in
from timberlint.render.documents.word.opening import opened, saved
from timberlint.render.documents.word.styles import add_styles
from timberlint.render.inert import IN_A_DOCUMENT, legible

# These stand where a tag gave nothing, and before the name of a block. No legible text has them.
_EMPTY, _BLOCK = "\u2063", "\u2064"
_TAG = re.compile(r"\{[{%]")
_LONGEST_PROPERTY = 255
_FAULTS = (
    jinja2.TemplateError,
    SyntaxError,
    TypeError,
    ValueError,
    LookupError,
    ArithmeticError,
    RecursionError,
)


def filled(letter: Letter, template: Path | None, paper: str) -> bytes:
    letter = _legible(letter)
    document = opened(template) if template else built_in(paper)
    try:
        add_styles(document)
        if not _TAG.search(_text(document)):
            add_body(document)
        document = _with_tags_filled(document, _tags(letter), str(template))
        _write_blocks(document, letter, str(template))
    except _FAULTS as error:
        if template is None or isinstance(error, InputError):
            raise
        raise refusal(f"The template is faulty: {_fault(error)}", str(template)) from None
    about = document.core_properties
    about.title = f"{letter['title']}: {letter['name']}"[:_LONGEST_PROPERTY]
    about.author = about.last_modified_by = (letter["reviewer"] or letter["department"])[:_LONGEST_PROPERTY]
    about.created = about.modified = datetime.datetime.now(datetime.UTC)
    return saved(document)


def _tags(letter: Letter) -> dict[str, Any]:
    details = dict(letter["details"])
    as_they_are = ("department", "address", "reviewer", "contact", "date", "addressee", "source", "parts")
    return {
        **{name: letter[name] for name in as_they_are},
        **{name: Markup(_BLOCK + name) for name in BLOCKS},
        "subject": f"{letter['title']}: {letter['name']}",
        "project": letter["name"],
        "project_details": "\n".join(f"{label}: {text}" for label, text in details.items()),
        "project_address": details.get("Address", ""),
        "designer": details.get("Designer", ""),
        "permit": details.get("Permit", ""),
        "opening": " ".join(filter(None, (letter["against"], letter["opening"], letter["partial"]))),
        "signature": "\n".join(filter(None, (letter["reviewer"], letter["department"], letter["contact"]))),
    }


def _with_tags_filled(document: Document, tags: dict[str, Any], name: str) -> Document:
    template = DocxTemplate(io.BytesIO(saved(document)))
    environment = SandboxedEnvironment(autoescape=True, undefined=jinja2.StrictUndefined, finalize=_as_text)
    used = template.get_undeclared_template_variables(environment)
    if unknown := sorted(used - tags.keys()):
        raise refusal(
            f"The template has an unknown tag, {quoted(unknown[0])}.{suggestion(unknown[0], tags)}", name
        )
    template.render(tags, environment, autoescape=True)
    result = io.BytesIO()
    template.save(result)
    document = docx.Document(result)
    if "parts" not in used and f"{_BLOCK}comments" not in _text(document):
        advice = "Put {{ comments }} in its body, on a line of its own."
        raise refusal(f"The template would leave out the comments. {advice}", name)
    return document


def _text(document: Document) -> str:
    return "".join(document.element.body.xpath(".//w:t/text()"))


def _as_text(value: object) -> Markup:
    # docxtpl would take {_{ in the result for its own escape.
    return Markup(str(escape(value)).replace("_", "&#95;") or _EMPTY)


def _write_blocks(document: Document, letter: Letter, name: str) -> None:
    """Put each block in the place of its tag, and take out each line that holds only empty tags."""
    body = document.element.body
    for element in body.xpath(f".//w:p[w:r/w:t[contains(., '{_EMPTY}') or contains(., '{_BLOCK}')]]"):
        paragraph = Paragraph(element, document)
        text = paragraph.text.strip()
        block = next((each for each in BLOCKS if _BLOCK + each in text), None)
        if block and text != _BLOCK + block:
            raise refusal(f"Put {{{{ {block} }}}} on a line of its own in the template.", name)
        if block:
            BLOCKS[block](document, paragraph, letter)
        if block or not text.strip(f"{_EMPTY} "):
            _remove(element)
    for part in document.part.package.iter_parts():
        for text in part.element.xpath(".//*[local-name()='t']") if hasattr(part, "element") else ():
            text.text = (text.text or "").replace(_EMPTY, "")


def _remove(paragraph: Any) -> None:
    """Remove a spent paragraph. One that Word needs, or that holds a picture, is only emptied."""
    if not paragraph.xpath("following-sibling::*[1][self::w:p]") or paragraph.xpath(
        ".//w:sectPr | .//w:drawing | .//w:pict | .//w:br"
    ):
        for text in paragraph.xpath("w:r/w:t"):
            text.text = ""
    else:
        paragraph.getparent().remove(paragraph)


def _fault(error: Exception) -> str:
    """Say what is wrong and, since a Word file has no line numbers, the text that it is near."""
    if isinstance(error, SyntaxError):
        return "a tag opens in one paragraph, cell or row and closes in another."
    near = [each.strip() for each in getattr(error, "docx_context", ()) if _TAG.search(each)]
    return f"{str(error).rstrip('.')}." + (f" It is near {quoted(' '.join(near))}." if near else "")


def _legible(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _legible(each) for key, each in data.items()}
    if isinstance(data, list | tuple):
        return [_legible(each) for each in data]
    return legible(data, IN_A_DOCUMENT) if isinstance(data, str) else data
