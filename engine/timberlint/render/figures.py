"""Looks up a report's facts, values and findings, and writes its figures."""

import math
from collections import defaultdict
from collections.abc import Iterable

from timberlint.language.display import Display
from timberlint.language.units import UNITS
from timberlint.names import listed
from timberlint.report import WORST_FIRST, Fact, Finding, Report, Value

Stated = bool | float | str | tuple[str, ...] | None


class Figures:
    def __init__(self, report: Report) -> None:
        self.report = report
        self._display = Display(report.units, builders=True)
        self._facts = {each.id: {fact.field: fact.value for fact in each.facts} for each in report.elements}
        self.kinds = {each.id: each.kind for each in report.elements}
        self._values = {(each.element, each.name): each.value for each in reversed(report.values)}
        self._findings: dict[str, list[Finding]] = defaultdict(list)
        self._referrers: dict[tuple[str, str], list[str]] = defaultdict(list)
        for finding in report.findings:
            if finding.status != "not_applicable":
                self._findings[finding.element].append(finding)
        for element in report.elements:
            for fact in element.facts:
                for target in fact.value if isinstance(fact.value, tuple) else ():
                    self._referrers[element.kind, target].append(element.id)

    def ids(self, *kinds: str) -> list[str]:
        return [element for element, kind in self.kinds.items() if kind in kinds]

    def naming(self, kind: str, target: str) -> list[str]:
        """The elements of a kind that refer to ``target``."""
        return self._referrers.get((kind, target), [])

    def fact(self, element: str, field: str) -> Stated:
        return self._facts.get(element, {}).get(field)

    def holders(self, element: str) -> list[str]:
        """The beams or walls that it is in."""
        named = (self.fact(element, field) for field in ("member", "wall"))
        return [name for ids in named if isinstance(ids, tuple) for name in ids]

    def text(self, element: str, field: str) -> str:
        stated = self.fact(element, field)
        return listed(stated) if isinstance(stated, tuple) else stated if isinstance(stated, str) else ""

    def number(self, element: str, name: str) -> float | None:
        """A value that was worked out, or else the field of that name."""
        found = self._values.get((element, name), self.fact(element, name))
        return found if isinstance(found, float) else None

    def findings(self, element: str, member: str | None = None) -> list[Finding]:
        return [each for each in self._findings.get(element, ()) if each.member == member]

    def length(self, inches: float | None) -> str:
        return "unknown" if inches is None else self._display.one(inches, UNITS["in"])

    def lengths(self, first: float | None, second: float | None) -> tuple[str, str]:
        """With enough digits to show which is the greater."""
        if first is None or second is None:
            return self.length(first), self.length(second)
        return self._display.pair(first, second, UNITS["in"])

    def written(self, figure: Fact | Value | None) -> str:
        if figure is None:
            return "not stated"
        if isinstance(figure.value, bool):
            return "yes" if figure.value else "no"
        if isinstance(figure.value, float):
            return self._display.one(UNITS[figure.unit].to_base(figure.value), UNITS[figure.unit])
        return figure.value if isinstance(figure.value, str) else listed(figure.value)

    def sides(self, finding: Finding) -> tuple[str, str]:
        """The provided figure and the limit, each blank if the finding has none."""
        sides = [
            each and (UNITS[each.unit].to_base(each.value), UNITS[each.unit])
            for each in (finding.provided, finding.limit)
        ]
        if sides[0] and sides[1]:
            return self._display.pair(sides[0][0], *sides[1])
        first, second = (self._display.one(*each) if each else "" for each in sides)
        return first, second


def percent_used(finding: Finding) -> str:
    """Rounded up, so that what is over its limit never shows as 100%."""
    return "" if finding.ratio is None else f"{math.ceil(round(finding.ratio * 100, 9))}%"


def worst(findings: Iterable[Finding]) -> Finding | None:
    return min(findings, key=lambda each: (WORST_FIRST.index(each.status), -(each.ratio or 0)), default=None)
