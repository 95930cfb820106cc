"""Lays out the built-in Word template, whose tags a letter then fills."""

import docx
from docx.document import Document
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.hdrftr import FooterPart, HeaderPart
from docx.shared import Emu, Inches, Mm, Pt
from docx.text.paragraph import Paragraph

from timberlint.render.documents.word.styles import (
    ADDRESS,
    CLOSING,
    DATE,
    LETTERHEAD,
    SIGNATURE,
    SOURCE,
    SUBJECT,
    TEXT,
    add_styles,
)

_PAPERS = {"letter": (Inches(8.5), Inches(11)), "a4": (Mm(210), Mm(297))}
_MARGIN = Inches(1)
_LETTERHEAD = ((LETTERHEAD, "{{ department }}"), (ADDRESS, "{{ address }}"))
_BODY = (
    (DATE, "{{ date }}"),
    (TEXT, "{{ addressee }}"),
    (SUBJECT, "{{ subject }}"),
    (TEXT, "{{ project_details }}"),
    (TEXT, "{{ opening }}"),
    (TEXT, "{{ comments }}"),
    (TEXT, "{{ scope }}"),
    (CLOSING, "Sincerely,"),
    (SIGNATURE, "{{ signature }}"),
    (SOURCE, "{{ source }}"),
)
_WORD_2013 = (
    f'<w:compatSetting {nsdecls("w")} w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
)


def built_in(paper: str) -> Document:
    document = docx.Document()
    section, text = document.sections[0], document.styles["Normal"]
    section.page_width, section.page_height = _PAPERS[paper]
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = _MARGIN
    text.font.name, text.font.size = "Calibri", Pt(11)
    text.paragraph_format.space_after, text.paragraph_format.line_spacing = Pt(0), 1
    _leave_compatibility_mode(document)
    document.core_properties.author = document.core_properties.comments = ""
    add_styles(document)
    for style, words in (*_LETTERHEAD, *_BODY):
        document.add_paragraph(words, style)
    _add_footer(document)
    return document


def add_body(document: Document) -> None:
    """Put the letter after whatever a letterhead's page already holds, less its empty lines at the end."""
    body = document.element.body
    for block in reversed(body.xpath("*[not(self::w:sectPr)]")):
        if block.tag != qn("w:p") or block.xpath(".//w:r/*[not(self::w:rPr)] | .//w:sectPr | .//w:pBdr"):
            break
        body.remove(block)
    for style, words in _BODY:
        document.add_paragraph(words, style)
    if document.sections and not _numbers_its_pages(document):
        _add_footer(document)


def _numbers_its_pages(document: Document) -> bool:
    margins = (
        each for each in document.part.related_parts.values() if isinstance(each, HeaderPart | FooterPart)
    )
    codes = (code for each in margins for code in each.element.xpath(".//w:instrText/text() | .//@w:instr"))
    return any("PAGE" in each.upper().split() for each in codes)


def _add_footer(document: Document) -> None:
    section = document.sections[-1]
    footer = section.footer
    paragraph = footer.paragraphs[0] if footer.is_linked_to_previous else footer.add_paragraph()
    edges = section.page_width, section.left_margin, section.right_margin
    width, left, right = (
        each or default for each, default in zip(edges, (Inches(8.5), _MARGIN, _MARGIN), strict=True)
    )
    stops = paragraph.paragraph_format.tab_stops
    for inherited in paragraph.style.paragraph_format.tab_stops if paragraph.style else ():
        stops.add_tab_stop(inherited.position, WD_TAB_ALIGNMENT.CLEAR)
    stops.add_tab_stop(Emu(width - left - right), WD_TAB_ALIGNMENT.RIGHT)
    paragraph.add_run("{{ project | truncate(70) }}\tPage ")
    _add_field(paragraph, "PAGE")
    paragraph.add_run(" of ")
    _add_field(paragraph, "NUMPAGES")
    for run in paragraph.runs:
        run.font.size = Pt(9)


def _add_field(paragraph: Paragraph, code: str) -> None:
    for part in (
        '<w:fldChar {} w:fldCharType="begin"/>',
        f"<w:instrText {{}}>{code}</w:instrText>",
        '<w:fldChar {} w:fldCharType="separate"/>',
        "<w:t {}>1</w:t>",
        '<w:fldChar {} w:fldCharType="end"/>',
    ):
        paragraph.add_run().element.append(parse_xml(part.format(nsdecls("w"))))


def _leave_compatibility_mode(document: Document) -> None:
    """python-docx's blank document is of an older Word, which a newer one opens with features turned off."""
    (compatibility,) = document.settings.element.findall(qn("w:compat"))
    for each in compatibility.findall(qn("w:compatSetting")):
        compatibility.remove(each)
    compatibility.append(parse_xml(_WORD_2013))
