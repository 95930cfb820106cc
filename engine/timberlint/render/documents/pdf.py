"""Typesets PDFs with typst. Everything of the user's reaches it as data, never as markup."""

import json
import re
from pathlib import Path
from typing import Any

from timberlint.extras import needing
from timberlint.problems import refusal
from timberlint.render.documents.package import package
from timberlint.render.inert import IN_A_DOCUMENT, legible
from timberlint.render.style import Style
from timberlint.render.templates import built_in_names, source
from timberlint.report import Report

_PAPERS = {"letter": "us-letter", "a4": "a4"}
# Scripts that typst's own fonts lack.
_NEEDS_SYSTEM_FONTS = re.compile("[\u0530-\u1dff\u2e80-\U0001ffff]")
_IMPORT = re.compile(r'#import "(?P<name>[\w-]+\.typ)": \*')
_LONG_WORD = re.compile(r"[^\s-]{22,}")
# A field's path breaks between its words. Anything else breaks every eight letters.
_PIECE = re.compile(r"[a-z\d\[\]]{1,14}(?:[._]|,?$)|[^.]{1,8}\.?|\.")


def render(report: Report, style: Style) -> bytes:
    # A department's own template may print the trace whatever the flags.
    has_trace = style.list_all or style.templates is not None
    data = package(report, condensed=not style.list_all, has_trace=has_trace, date=style.date)
    return typeset("report.typ", data, style)


def typeset(template: str, data: dict[str, Any], style: Style) -> bytes:
    with needing("pdf", "A PDF"):
        import typst

    text = json.dumps(_settable(data) | {"paper": _PAPERS[style.paper]}, ensure_ascii=False)
    markup = _with_imports(template, style.templates, set())
    fonts = typst.Fonts(include_system_fonts=bool(_NEEDS_SYSTEM_FONTS.search(text)))
    try:
        compiler = typst.Compiler(
            markup.encode(), root=style.templates, font_paths=fonts, sys_inputs={"data": text}
        )
        pdf = compiler.compile(format="pdf", pdf_tags=False)
    except typst.TypstError as error:
        if style.templates is None:
            raise
        raise refusal(f"The template is faulty: {error.message}.", str(style.templates / template)) from None
    assert isinstance(pdf, bytes)
    return pdf


def _with_imports(template: str, folder: Path | None, seen: set[str]) -> str:
    """Return a template with each built-in one that it imports, or the user's copy of it, written in once."""

    def written_in(line: re.Match[str]) -> str:
        name = line["name"]
        if name not in built_in_names():
            return line[0]
        if name in seen:
            return ""
        seen.add(name)
        return _with_imports(name, folder, seen)

    return _IMPORT.sub(written_in, source(template, folder))


def _settable(data: Any) -> Any:
    """Return the data with all its text made legible, and with places to break in long words.

    typst lets a long word run out of its cell.
    """
    if isinstance(data, dict):
        return {key: item if key in ("svg", "sha256") else _settable(item) for key, item in data.items()}
    if isinstance(data, list | tuple):
        return [_settable(item) for item in data]
    if isinstance(data, str):
        return _LONG_WORD.sub(
            lambda word: "\u200b".join(_PIECE.findall(word[0])), legible(data, IN_A_DOCUMENT)
        )
    return data
