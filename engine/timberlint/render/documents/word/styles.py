"""The letter's paragraph styles and numbering. A template that has one of these styles keeps its own."""

from typing import Any, NamedTuple

from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart
from docx.shared import Pt
from docx.styles.style import ParagraphStyle
from docx.text.paragraph import Paragraph

LETTERHEAD, ADDRESS = "Letterhead", "Letterhead Address"
TEXT, SUBJECT, CLOSING = "Letter Text", "Letter Subject", "Letter Closing"
DATE, SIGNATURE, SOURCE = "Letter Date", "Letter Signature", "Letter Source"
HEADING, LEAD, NOTE = "Review Heading", "Review Lead", "Review Note"
COMMENT, COMMENT_TEXT, POINT = "Review Comment", "Review Text", "Review Point"
STRONG = "Review Strong"
_W = nsdecls("w")
_INDENT = 25


class _Look(NamedTuple):
    """In points. A size of 0 is that of the document's text."""

    before: float = 0
    after: float = 0
    size: float = 0
    is_bold: bool = False
    keeps_with_next: bool = False
    indent: float = 0
    followed_by: str = ""


_LOOKS = {
    TEXT: _Look(after=10),
    LETTERHEAD: _Look(size=17, is_bold=True),
    ADDRESS: _Look(size=10),
    DATE: _Look(before=14, after=10),
    SUBJECT: _Look(after=5, is_bold=True, keeps_with_next=True, followed_by=TEXT),
    CLOSING: _Look(before=14, after=24, keeps_with_next=True),
    SIGNATURE: _Look(after=10, keeps_with_next=True),
    SOURCE: _Look(size=8),
    LEAD: _Look(after=4, keeps_with_next=True),
    NOTE: _Look(after=2, size=9.5),
    COMMENT_TEXT: _Look(after=3, indent=_INDENT),
    POINT: _Look(after=3),
    COMMENT: _Look(before=7, after=1, keeps_with_next=True, followed_by=COMMENT_TEXT),
    HEADING: _Look(before=14, after=3, size=13, is_bold=True, keeps_with_next=True, followed_by=COMMENT),
}
_LISTS = {
    COMMENT: ("decimal", "%1.", _INDENT, _INDENT),
    POINT: ("bullet", "•", _INDENT + 14, 14),
    NOTE: ("bullet", "•", 14, 14),
}
"""The format and text of each list's mark, its indent, and how far the mark hangs."""


def add_styles(document: Document) -> None:
    """Give a document each of the letter's styles that it lacks, in its own font."""
    styles = document.styles
    for name, look in _LOOKS.items():
        if name not in styles:
            _add_style(document, name, look)
    if STRONG not in styles:
        styles.add_style(STRONG, WD_STYLE_TYPE.CHARACTER).font.bold = True
    if _list_of(styles[COMMENT]) is None:
        _number(document, COMMENT)


def _add_style(document: Document, name: str, look: _Look) -> None:
    style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
    style.base_style, style.quick_style = document.styles.default(WD_STYLE_TYPE.PARAGRAPH), True
    style.font.size = Pt(look.size) if look.size else None
    style.font.bold = look.is_bold or None
    shape = style.paragraph_format
    shape.space_before, shape.space_after = Pt(look.before), Pt(look.after)
    shape.keep_with_next, shape.widow_control = look.keeps_with_next or None, True
    shape.left_indent = Pt(look.indent) if look.indent else None
    if look.followed_by:
        style.next_paragraph_style = document.styles[look.followed_by]
    shape.keep_together = name == SIGNATURE or None
    if name in _LISTS:
        _number(document, name)
    if name == HEADING:
        style.element.pPr.append(parse_xml(f'<w:outlineLvl {_W} w:val="0"/>'))
    # Adjoining paragraphs share a rule, so it falls under whichever of these comes last.
    if name in (LETTERHEAD, ADDRESS):
        rule = f'<w:pBdr {_W}><w:bottom w:val="single" w:sz="8" w:space="6" w:color="auto"/></w:pBdr>'
        style.element.pPr.find(qn("w:spacing")).addprevious(parse_xml(rule))


def _number(document: Document, name: str) -> None:
    """Make a style a list of its own."""
    numbering, style = _numbering(document), document.styles[name]
    form, mark, indent, hanging = _LISTS[name]
    number = max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0) + 1
    definition = parse_xml(
        f'<w:abstractNum {_W} w:abstractNumId="{number}"><w:multiLevelType w:val="singleLevel"/>'
        f'<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="{form}"/>'
        f'<w:pStyle w:val="{style.style_id}"/><w:lvlText w:val="{mark}"/><w:lvlJc w:val="left"/>'
        f'<w:pPr><w:ind w:left="{Pt(indent).twips}" w:hanging="{Pt(hanging).twips}"/></w:pPr>'
        f"{'<w:rPr><w:b/></w:rPr>' * (name == COMMENT)}</w:lvl></w:abstractNum>"
    )
    # Word wants every definition before the first list.
    numbering.insert(len(numbering.xpath("w:numPicBullet | w:abstractNum")), definition)
    style.element.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = numbering.add_num(number).numId


def _numbering(document: Document) -> Any:
    """Return the document's lists. python-docx cannot start them in a file that has none."""
    try:
        return document.part.part_related_by(RELATIONSHIP_TYPE.NUMBERING).element  # type: ignore[attr-defined]
    except KeyError:
        element = parse_xml(f"<w:numbering {_W}/>")
        part = NumberingPart(
            PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, element, document.part.package
        )
        document.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
        return element


def _list_of(style: ParagraphStyle) -> int | None:
    return next(
        (int(each) for each in style.element.xpath("w:pPr/w:numPr/w:numId/@w:val") if each != "0"), None
    )


class Numberer:
    """Numbers comments as one list, which starts afresh only where their numbers skip."""

    def __init__(self, document: Document) -> None:
        self._numbering = _numbering(document)
        self._first = self._list = _list_of(document.styles[COMMENT])
        # Comments that a template already numbers must not shift these.
        style = document.styles[COMMENT].style_id
        self._next = 0 if style in document.element.body.xpath(".//w:pStyle/@w:val") else 1

    def number(self, paragraph: Paragraph, number: int) -> None:
        if number != self._next:
            restarted = self._numbering.add_num(
                self._numbering.num_having_numId(self._first).abstractNumId.val
            )
            restarted.add_lvlOverride(0).add_startOverride(number)
            self._list = restarted.numId
        if self._list != self._first:
            properties = paragraph._p.get_or_add_pPr().get_or_add_numPr()
            properties.get_or_add_ilvl().val, properties.get_or_add_numId().val = 0, self._list
        self._next = number + 1
