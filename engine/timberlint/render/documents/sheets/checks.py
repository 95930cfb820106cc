"""Gathers a sheet's findings into checks."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from timberlint.calculations import Amount, Expression, Number, Test
from timberlint.language.units import UNITS
from timberlint.render.documents.sheets.contents import Line, Row, Sheet
from timberlint.render.documents.sheets.grouping import Groups
from timberlint.render.documents.sheets.signatures import Signatures
from timberlint.render.figures import Figures, percent_used
from timberlint.report import WORST_FIRST, Finding

NEEDS_A_READER = ("fail", "waived", "review")
_LENGTH = tuple(UNITS["in"].dimension)


@dataclass(eq=False)
class Check:
    """The findings of one rule that have the same figures."""

    findings: list[Finding]
    tests: Sequence[Test]
    is_own: bool
    required_gap: Amount | None
    is_worked: bool = False
    lines: list[Line] = field(default_factory=list)
    gap: Row | None = None
    """For a settling gap, how the required one is worked out."""

    @property
    def first(self) -> Finding:
        return self.findings[0]

    @property
    def share(self) -> float:
        return self.first.ratio or 0

    @property
    def is_as_stated(self) -> bool:
        """Whether there is nothing to work out, since the file or the rule states both sides."""
        return all(is_stated(side) for test in self.tests for side in (test.left, test.right))

    @property
    def is_calculated(self) -> bool:
        return bool(self.tests) and not self.is_as_stated

    @property
    def is_of_strength(self) -> bool:
        """Whether it is of strength or stiffness, rather than of a proportion, a distance or a gap."""
        if not self.is_calculated or self.required_gap:
            return False
        return bool(self.first.schedule) if self.is_own else self.tests[0].measure.dimension != _LENGTH


def strongest(checks: Iterable[Check]) -> Check | None:
    """Return the check of strength or stiffness that uses most of its limit."""
    return _highest(each for each in checks if each.is_of_strength)


def governing(checks: Sequence[Check]) -> Check | None:
    """Return the highest check of strength, stiffness or settling, or else the highest that is calculated."""
    found = _highest(each for each in checks if each.is_of_strength or each.required_gap)
    return found or _highest(each for each in checks if each.is_calculated)


def _highest(checks: Iterable[Check]) -> Check | None:
    """Return the check with the highest percentage. Of two that print the same, an element's own wins."""

    def rank(check: Check) -> tuple[int, bool, float]:
        return int(percent_used(check.first).removesuffix("%")), check.is_own, check.share

    return max((each for each in checks if each.first.ratio is not None), key=rank, default=None)


def checks_of(figures: Figures, sheet: Sheet, groups: Groups, signatures: Signatures) -> list[Check]:
    """Return a sheet's checks: its elements' own, and then those of each thing in them."""
    alike: dict[Hashable, Check] = {}
    for finding in sheet.group.findings:
        tests, is_own = groups.tests(finding), finding.element in sheet.group.elements
        check = Check([], tests, is_own, _required_gap(figures, finding, tests[0]) if tests else None)
        key: Hashable = (finding.rule, finding.status, finding.basis, is_own, finding.provided, finding.limit)
        if check.required_gap or finding.status in NEEDS_A_READER:
            # These are always worked, so they must be alike in every step.
            words = finding.message if finding.status in NEEDS_A_READER else ""
            key = (key, words, *map(signatures.of_test, tests))
        alike.setdefault(key, check).findings.append(finding)
    return sorted(alike.values(), key=lambda each: not each.is_own)


def _required_gap(figures: Figures, finding: Finding, test: Test) -> Amount | None:
    """Return the gap that a finding requires, if that is what it is about and the figure is known."""
    limit, is_minimum = test.right, test.relation == ("<" if test.holds is False else "≥")
    if isinstance(limit, Amount) and limit.value is not None and is_minimum:
        return limit if limit.name == figures.filling(finding.element, "required-gap") else None
    return None


def is_stated(side: Expression) -> bool:
    if isinstance(side, Amount):
        return (
            side.meant.formula is None
            and side.meant.origin in ("stated", "rule")
            and not side.meant.is_assumed
        )
    return isinstance(side, Number) or all(isinstance(each, Number) for each in side.operands)


def worst_of(findings: Iterable[Finding]) -> Finding | None:
    """Return the finding that gives a sheet its status. A calculated pass says more than a declared one."""

    def rank(finding: Finding) -> tuple[int, bool, float]:
        status = "pass" if finding.status == "exempt" else finding.status
        return WORST_FIRST.index(status), finding.ratio is None, -(finding.ratio or 0)

    return min(findings, key=rank, default=None)
