"""Looks up a report's facts, values and findings, and writes its figures."""

import math
from collections import defaultdict
from collections.abc import Iterable
from itertools import count, takewhile

from timberlint.language.display import Display
from timberlint.language.gaps import gap_sides
from timberlint.language.units import UNITS
from timberlint.layout import SETTLING, RoleName
from timberlint.names import listed
from timberlint.report import CONSISTENCY_SECTION, WORST_FIRST, Fact, Finding, Report, Value

Stated = bool | float | str | tuple[str, ...] | None


class Figures:
    def __init__(self, report: Report) -> None:
        self.report = report
        self._display = Display(report.units, builders=True)
        self._facts = {each.id: {fact.field: fact for fact in each.facts} for each in report.elements}
        self.kinds = {each.id: each.kind for each in report.elements}
        self._values: dict[tuple[str, str], dict[str, Value]] = defaultdict(dict)
        self._roles = {(each.name, each.kind): each.reads for each in report.layout.roles}
        for value in report.values:
            self._values[value.element, value.name].setdefault(value.standard, value)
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
        """Return the elements of a kind that refer to ``target``."""
        return self._referrers.get((kind, target), [])

    def fact(self, element: str, field: str) -> Stated:
        stated = self._facts.get(element, {}).get(field)
        return stated.value if stated else None

    def items(self, element: str, field: str) -> list[str]:
        """Return the names of the facts that make up a list, such as ``spans[0]`` and ``spans[1]``."""
        names = (f"{field}[{number}]" for number in count())
        return list(takewhile(self._facts.get(element, {}).__contains__, names))

    def spans(self, beam: str) -> list[float | None]:
        return [self.number(beam, each) for each in self.items(beam, "spans") or ["span"]]

    def holders(self, element: str) -> list[str]:
        """Return the ids of the beams or walls that an element is in."""
        named = (self.fact(element, field) for field in ("member", "wall"))
        return [name for ids in named if isinstance(ids, tuple) for name in ids]

    def text(self, element: str, field: str) -> str:
        stated = self.fact(element, field)
        return listed(stated) if isinstance(stated, tuple) else stated if isinstance(stated, str) else ""

    def figure(self, element: str, name: str, standard: str = "") -> Fact | Value | None:
        """Return the value of that name, from ``standard`` if it gives one, or else the field."""
        if values := self._values.get((element, name)):
            return values.get(standard) or next(iter(values.values()))
        return self._facts.get(element, {}).get(name)

    def number(self, element: str, name: str | None, standard: str = "") -> float | None:
        """Return a value or a field in base units, such as inches, whatever unit the report has it in."""
        found = self.figure(element, name, standard) if name else None
        return UNITS[found.unit].to_base(found.value) if found and isinstance(found.value, float) else None

    def filling(self, element: str, role: RoleName) -> str | None:
        """Return the name of the value or field that the packs give a role, for this element."""
        return self._roles.get((role, self.kinds.get(element, "")))

    def role(self, element: str, role: RoleName, standard: str = "") -> float | None:
        return self.number(element, self.filling(element, role), standard)

    def findings_anywhere(self, element: str) -> list[Finding]:
        """Return an element's findings: for a cut, those in all of its members."""
        return self._findings.get(element, [])

    def findings(self, element: str, member: str | None = None) -> list[Finding]:
        return [each for each in self._findings.get(element, ()) if each.member == member]

    def length(self, inches: float | None) -> str:
        return "unknown" if inches is None else self.amount(inches, "in")

    def lengths(self, first: float | None, second: float | None) -> tuple[str, str]:
        if first is None or second is None:
            return self.length(first), self.length(second)
        return self.amounts(first, second, "in")

    def amount(self, number: float, unit: str) -> str:
        return self._display.one(number, UNITS[unit])

    def amounts(self, first: float, second: float, unit: str) -> tuple[str, str]:
        """Return two figures with enough digits to show which is the greater."""
        return self._display.pair(first, second, UNITS[unit])

    def required_gap(self, inches: float) -> str:
        return self._display.safe(inches, UNITS["in"], upward=True)

    def gaps(self, provided: float, required: float, unit: str) -> tuple[str, str]:
        """Return a gap, and the required one rounded up."""
        return gap_sides(provided, required, UNITS[unit], self._display)

    def written(self, figure: Fact | Value | None) -> str:
        if figure is None:
            return "not stated"
        if isinstance(figure.value, bool):
            return "yes" if figure.value else "no"
        if isinstance(figure.value, float):
            return self._display.one(UNITS[figure.unit].to_base(figure.value), UNITS[figure.unit])
        return figure.value if isinstance(figure.value, str) else listed(figure.value)

    def sides(self, finding: Finding) -> tuple[str, str]:
        """Return the provided figure and the limit, each blank if the finding has none."""
        sides = [
            each and (UNITS[each.unit].to_base(each.value), UNITS[each.unit])
            for each in (finding.provided, finding.limit)
        ]
        if sides[0] and sides[1]:
            if finding.schedule == SETTLING and _is_minimum(finding, sides[0][0], sides[1][0]):
                return gap_sides(sides[0][0], *sides[1], self._display)
            return self._display.pair(sides[0][0], *sides[1])
        first, second = (self._display.one(*each) if each else "" for each in sides)
        return first, second


def percent_used(finding: Finding) -> str:
    """Return the share used, rounded up so that what is over its limit never shows as 100%."""
    return "" if finding.ratio is None else f"{math.ceil(round(finding.ratio * 100, 9))}%"


def amended_minimum(finding: Finding, provided: float | None, unit: str) -> float | None:
    """Return the minimum that an amended finding holds a figure to, in base units, if it does.

    A replaced rule may ask for more than the value that the inherited layout names.
    """
    if not (finding.amended and finding.provided and finding.limit) or provided is None:
        return None
    if finding.section == CONSISTENCY_SECTION:
        return None
    figure, limit = (UNITS[each.unit].to_base(each.value) for each in (finding.provided, finding.limit))
    is_alike = UNITS[finding.limit.unit].dimension == UNITS[unit].dimension
    return limit if is_alike and _is_minimum(finding, figure, limit) and provides(finding, provided) else None


def _is_minimum(finding: Finding, figure: float, limit: float) -> bool:
    """Return whether a finding's limit is the least that its figure may be."""
    return limit > figure if finding.ratio is None else _is_close(finding.ratio * figure, limit)


def provides(finding: Finding, figure: float) -> bool:
    """Return whether a figure, in base units, is the one that a finding compares with its limit."""
    found = finding.provided
    return found is not None and _is_close(UNITS[found.unit].to_base(found.value), figure)


def _is_close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-6)


def worst(findings: Iterable[Finding]) -> Finding | None:
    return min(findings, key=lambda each: (WORST_FIRST.index(each.status), -(each.ratio or 0)), default=None)
