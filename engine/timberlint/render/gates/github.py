"""Writes GitHub Actions workflow commands, which become annotations on a pull request."""

from timberlint.problems import InputError
from timberlint.render import design_basis, wording
from timberlint.render.gates.places import FaultPlaces, Place, Places
from timberlint.render.inert import in_text, legible
from timberlint.render.plain import one_line
from timberlint.render.style import Style
from timberlint.report import Report

_LEVELS = {"fail": "error", "needs_info": "warning", "review": "notice", "waived": "notice"}
_IN_DATA = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_DATA | str.maketrans({":": "%3A", ",": "%2C"})


def render(report: Report, style: Style) -> str:
    places = Places(style.path, report.input.name)
    whole = Place(places.whole, None)
    # GitHub shows only the first few annotations of each level, so the summary goes first.
    summary = f"{wording.counts(report)}. {wording.partial(report) or wording.verdict(report)}"
    lines = [_command("warning" if report.selection else "notice", whole, wording.headline(report), summary)]
    if report.design_basis:
        lines.append(_command("notice", whole, design_basis.TITLE, design_basis.paragraph(report)))
    lines += (_command("notice", whole, "Amendment", text) for text in wording.amendments(report))
    for each in report.findings:
        if level := _LEVELS.get(each.status):
            title = f"{each.rests_on} {each.section}: {wording.subject(each)}"
            title += f" ({each.location.cell})" if each.location.cell else ""
            lines.append(_command(level, places.of(each.location), title, wording.with_fix(each)))
    lines += (_command("warning", whole, "Waiver", text) for text in wording.idle_waivers(report))
    return "".join(lines)


def refused(error: InputError, style: Style) -> str:
    places = FaultPlaces(style.path)
    return "".join(_command("error", places.of(each), "Bad input", str(each)) for each in error.problems)


def _command(level: str, place: Place, title: str, message: str) -> str:
    properties = {"file": legible(place.file, "\r\n"), "line": place.line, "title": one_line(title)}
    written = ",".join(
        f"{name}={str(value).translate(_IN_PROPERTY)}" for name, value in properties.items() if value
    )
    return "::" + in_text(f"{level} {written}::{one_line(message).translate(_IN_DATA)}\n")
