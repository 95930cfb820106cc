"""Writes JUnit XML: a suite for each building, and a case for each finding.

A missing fact, an unusable file and a check of nothing are each an ``error``, so that none shows green.
"""

from collections import Counter
from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from timberlint.problems import InputError
from timberlint.render import design_basis, wording
from timberlint.render.formats import Tally
from timberlint.render.gates.places import FaultPlaces, Place, Places
from timberlint.render.inert import in_xml, legible
from timberlint.render.plain import one_line
from timberlint.render.style import Style
from timberlint.report import Report

_TAGS = {"fail": "failure", "needs_info": "error", "error": "error"}
_TAGS |= dict.fromkeys(("review", "waived", "not_applicable"), "skipped")


def frame(tally: Tally) -> tuple[str, str]:
    totals = _totals(tally.counts + Counter(error=tally.verdicts["error"] + tally.empty))
    attributes = " ".join(f'{name}="{count}"' for name, count in totals.items())
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="timberlint" {attributes}>\n',
        "</testsuites>\n",
    )


def render(report: Report, style: Style) -> str:
    places = Places(style.path, report.input.name)
    file = legible(places.building)
    counts = Counter[str](each.status for each in report.findings) + Counter(
        error=int(wording.is_empty(report))
    )
    suite = Element("testsuite", {"name": file + " (partial)" * bool(report.selection), **_totals(counts)})
    properties = SubElement(suite, "properties")
    details = [("verdict", report.verdict), *(("standard", each.title) for each in report.standards)]
    details += [
        ("partial", wording.partial(report)),
        *(("design basis", text) for text in design_basis.lines(report)),
        *(("waiver", text) for text in wording.idle_waivers(report)),
        *(("amendment", text) for text in wording.amendments(report)),
    ]
    for name, value in details:
        if value:
            SubElement(properties, "property", name=name, value=one_line(value))
    names: Counter[str] = Counter()
    for each in report.findings:
        name = wanted = one_line(f"{each.rule}: {wording.subject(each)}")
        # GitLab drops a case whose name it has seen, and two ids may be written alike.
        while name in names:
            names[wanted] += 1
            name = f"{wanted} ({names[wanted]})"
        names[name] = 1
        tag, place = _TAGS.get(each.status), places.of(each.location)
        # Only an open finding has a line to send the reader to.
        case = _case(suite, file, name, place if tag else Place(place.file, None))
        if tag:
            text = one_line(f"{wording.with_fix(each)} ({wording.whereabouts(each)})")
            SubElement(case, tag, message=one_line(each.message), type=each.status).text = text
    if wording.is_empty(report):
        case = _case(suite, file, "Something is checked", Place(places.whole, None))
        SubElement(case, "error", message=wording.verdict(report), type="needs_info")
    return _written(suite)


def refused(error: InputError, style: Style) -> str:
    file = legible(style.path)
    suite = Element("testsuite", {"name": file, **_totals({"error": 1})})
    case = _case(suite, file, "The file can be read", FaultPlaces(style.path).of(error.problems[0]))
    SubElement(case, "error", message="Bad input", type="input").text = "\n".join(
        map(one_line, error.problems)
    )
    return _written(suite)


def _case(suite: Element, building: str, name: str, place: Place) -> Element:
    case = SubElement(suite, "testcase", classname=building, name=name, file=legible(place.file))
    if place.line:
        case.set("line", str(place.line))
    return case


def _totals(counts: Mapping[str, int]) -> dict[str, str]:
    names = {"failures": "failure", "errors": "error", "skipped": "skipped"}
    totals = {
        name: sum(n for status, n in counts.items() if _TAGS.get(status) == tag)
        for name, tag in names.items()
    }
    return {name: str(count) for name, count in {"tests": sum(counts.values()), **totals}.items()}


def _written(suite: Element) -> str:
    indent(suite)
    return in_xml(tostring(suite, encoding="unicode")) + "\n"
