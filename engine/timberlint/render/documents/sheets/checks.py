"""Gathers a sheet's findings into checks."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from timberlint.calculations import Amount, Expression, Number, Test
from timberlint.render.documents.sheets.contents import Line, Row, Sheet
from timberlint.render.documents.sheets.grouping import Groups
from timberlint.render.documents.sheets.signatures import Signatures
from timberlint.render.figures import Figures
from timberlint.report import WORST_FIRST, Finding

NEEDS_A_READER = ("fail", "waived", "review")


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
