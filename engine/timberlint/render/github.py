"""GitHub Actions workflow commands, which become annotations on a pull request."""

from timberlint.problems import InputError
from timberlint.render import design_basis, wording
from timberlint.render.plain import one_line
from timberlint.render.style import Style
from timberlint.report import Report

_LEVELS = {"fail": "error", "needs_info": "warning", "review": "notice", "waived": "notice"}
_IN_DATA = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_DATA | str.maketrans({":": "%3A", ",": "%2C"})


def render(report: Report, style: Style) -> str:
    file = style.path or report.input.name
    # GitHub shows only the first few annotations of each level, so the summary goes first.
    summary = f"{wording.counts(report)}. {wording.partial(report) or wording.verdict(report)}"
    lines = [
        _command("warning" if report.selection else "notice", file, None, wording.headline(report), summary)
    ]
    if report.design_basis:
        lines.append(_command("notice", file, None, design_basis.TITLE, design_basis.paragraph(report)))
    lines += (_command("notice", file, None, "Amendment", text) for text in wording.amendments(report))
    for each in report.findings:
        if level := _LEVELS.get(each.status):
            title = f"{each.rests_on} {each.section}: {wording.subject(each)}"
            title += f" ({each.location.cell})" if each.location.cell else ""
            lines.append(_command(level, file, each.location.line, title, wording.with_fix(each)))
    lines += (_command("warning", file, None, "Waiver", text) for text in wording.idle_waivers(report))
    return "".join(lines)


def refused(error: InputError, style: Style) -> str:
    return "".join(
        _command("error", each.file or style.path, each.line, "Bad input", str(each))
        for each in error.problems
    )


def _command(level: str, file: str, line: int | None, title: str, message: str) -> str:
    properties = {"file": file, "line": line, "title": one_line(title)}
    written = ",".join(
        f"{name}={str(value).translate(_IN_PROPERTY)}" for name, value in properties.items() if value
    )
    return f"::{level} {written}::{one_line(message).translate(_IN_DATA)}\n"
