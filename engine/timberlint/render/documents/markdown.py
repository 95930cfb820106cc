"""Writes the report in Markdown, as a pull-request comment."""

import html
import re

from timberlint.problems import InputError
from timberlint.render.figures import Figures
from timberlint.render.plain import one_line
from timberlint.render.style import Style
from timberlint.render.templates import fill
from timberlint.report import Report

SEPARATOR = "\n"
# GitHub refuses a comment of more than 65,536 characters.
_LONGEST = 65_000
_MOST_PROBLEMS = 50
_MARKUP = re.compile(r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])")
_LINKED = re.compile(r"@|#(?=\d)|:(?=[/\w]\S)|www(?=\.)", re.IGNORECASE)


def escape(text: object) -> str:
    """Return a user's text on one line, escaped so that it makes no markup, link, mention or emoji."""
    unlinked = _LINKED.sub("\\g<0>\u2060", one_line(text))
    return html.escape(_MARKUP.sub(r"\\\g<0>", unlinked), quote=False)


def render(report: Report, style: Style) -> str:
    figures = Figures(report)
    most = max(1, *map(len, (report.findings, report.notes, report.questions, report.design_basis)))
    while True:
        text = fill(
            "report.md.jinja",
            style.templates,
            report=report,
            figures=figures,
            e=escape,
            most=most,
            list_all=style.list_all,
        )
        if len(text) <= _LONGEST or most == 1:
            return text
        most //= 2


def refused(error: InputError, style: Style) -> str:
    problems = "".join(f"- {escape(problem)}\n" for problem in error.problems[:_MOST_PROBLEMS])
    return f"## NOT CHECKED: {escape(style.path)}\n\n{problems}"
