"""Reconciles fixes that pull one thing in opposite directions, from ``rules/opposed-fixes.yaml``."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from timberlint.building.base import BUILDING_ID
from timberlint.report import Element, Finding, Report, finding_key
from timberlint.rules_data import rules_data

_LOGS, _WALLS = "logs", "walls"
_LEADS_TO_A_LOG = ("log", "wall", "member")


class Opposition(NamedTuple):
    of: str
    sides: list[dict[str, str]]
    joined: str = ""


class Clash(NamedTuple):
    """Failures of one subject whose fixes stand on both sides of an opposition."""

    opposition: Opposition
    findings: tuple[Finding, ...]

    def includes(self, finding: Finding) -> bool:
        return any(finding_key(each) == finding_key(finding) for each in self.findings)


@cache
def oppositions() -> list[Opposition]:
    entries = rules_data("opposed-fixes.yaml")
    return [Opposition(**each) for each in entries]


def clashes(report: Report) -> list[Clash]:
    failures = [each for each in report.findings if each.status == "fail" and each.fix]
    return [clash for each in oppositions() for clash in _clashes(each, failures, report)]


def joined(report: Report) -> list[tuple[Finding, ...]]:
    """Return each set of failures that is to be one comment, since they have one remedy between them."""
    return [each.findings for each in clashes(report) if each.opposition.joined]


def agreed_fix(finding: Finding, found: list[Clash]) -> str:
    """Return a finding's fix, without the choices that would make another failure worse."""
    fix = finding.fix or ""
    for clash in found:
        if clash.includes(finding):
            for side in clash.opposition.sides:
                for words, agreed in side.items():
                    fix = fix.replace(words, agreed)
    return fix


def _clashes(opposition: Opposition, failures: list[Finding], report: Report) -> Iterator[Clash]:
    sides = [
        [it for it in failures if any(each in (it.fix or "") for each in side)] for side in opposition.sides
    ]
    if not all(sides):
        return
    elements = {each.id: each for each in report.elements}
    by_subject: dict[object, dict[int, list[Finding]]] = {}
    for number, side in enumerate(sides):
        for finding in side:
            own = {(finding.element, finding.member)}
            subjects = own if opposition.of == "element" else sorted(_logs(finding.element, elements))
            for subject in subjects:
                by_subject.setdefault(subject, {}).setdefault(number, []).append(finding)
    for found in by_subject.values():
        if len(found) == len(sides):
            yield Clash(opposition, tuple(each for side in found.values() for each in side))


def _logs(id_: str, elements: dict[str, Element]) -> set[str]:
    """Return the log types that an element is made of or set in. The building's are those of its walls."""
    element = elements.get(id_)
    if element is None or element.kind == _LOGS:
        return {id_}
    if id_ == BUILDING_ID:
        others = [each.id for each in elements.values() if each.kind == _WALLS]
    else:
        stated = (each.value for each in element.facts if each.field in _LEADS_TO_A_LOG)
        others = [other for each in stated if isinstance(each, tuple) for other in each]
    return {log for each in others for log in _logs(each, elements)}
