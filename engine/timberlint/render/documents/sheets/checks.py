"""Gathers a sheet's findings into checks, and chooses those whose working it shows."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from timberlint.calculations import Amount, Expression, Number, Owner, Test, evaluated
from timberlint.render.documents.sheets.grouping import Groups
from timberlint.render.documents.sheets.placing import Line, Placing, Row, Sheet
from timberlint.render.documents.sheets.signatures import Signatures
from timberlint.render.figures import Figures
from timberlint.report import WORST_FIRST, Finding

ALWAYS_WORKED = ("fail", "waived", "review")
_OWN_SHARE = 0.25
"""An element's own check is worked if it uses this much of its limit."""
_OTHER_SHARE = 0.75
"""So is that of a cut, opening or the like, if it uses this much."""


@dataclass(eq=False)
class Check:
    """The findings of one rule that have the same figures."""

    findings: list[Finding]
    tests: Sequence[Test]
    is_own: bool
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
        return all(_is_stated(side) for test in self.tests for side in (test.left, test.right))


def checks_of(sheet: Sheet, groups: Groups, signatures: Signatures) -> list[Check]:
    """Return a sheet's checks: its elements' own, and then those of each thing in them."""
    alike: dict[Hashable, Check] = {}
    for finding in sheet.group.findings:
        tests, is_own = groups.tests(finding), finding.element in sheet.group.elements
        words = finding.message if finding.status in ALWAYS_WORKED else ""
        sides = (finding.provided, finding.limit, *map(signatures.of_test, tests))
        key = (finding.rule, finding.status, finding.basis, is_own, words, sides)
        alike.setdefault(key, Check([], tests, is_own)).findings.append(finding)
    return sorted(alike.values(), key=lambda each: not each.is_own)


def work(figures: Figures, placing: Placing, checks: dict[Sheet, list[Check]]) -> None:
    """Place the working of every failure, every gap, and the checks that come nearest to their limits."""
    for is_own in (True, False):
        for sheet, some in checks.items():
            candidates = [each for each in some if each.is_own == is_own and each.tests]
            chosen = _chosen([each for each in candidates if not _required_gap(figures, each)])
            for check in candidates:
                if required := _required_gap(figures, check):
                    owner = Owner(check.first.element)
                    formula = placing.opened(sheet, required, owner.element, depth=1)
                    check.gap = placing.row(sheet, owner, formula, required.measure)
                if check in chosen or check.first.status in ALWAYS_WORKED:
                    _work(placing, sheet, check)


def _chosen(checks: Sequence[Check]) -> list[Check]:
    passing = [each for each in checks if each.first.status == "pass" and not each.is_as_stated]
    chosen = [each for each in passing if each.share >= (_OWN_SHARE if each.is_own else _OTHER_SHARE)]
    nearest = max((each for each in passing if each.is_own), key=lambda each: each.share, default=None)
    return [*chosen, *filter(None, [nearest]), *(each for each in checks if _has_a_known_side(each))]


def _has_a_known_side(check: Check) -> bool:
    """Return whether an element's own check is undecided, but can already say what is needed."""
    sides = (side for test in check.tests for side in (test.left, test.right))
    is_waiting = check.is_own and check.first.status == "needs_info"
    return is_waiting and any(not _is_stated(side) and evaluated(side) is not None for side in sides)


def _work(placing: Placing, sheet: Sheet, check: Check) -> None:
    finding, check.is_worked = check.first, True
    tests = check.tests if finding.status != "needs_info" else [*map(_known_only, check.tests)]
    check.tests = tests
    is_bare = all(isinstance(side, Amount | Number) for test in tests for side in (test.left, test.right))
    if is_bare and finding.status not in ("fail", "waived"):
        placing.compare(sheet, tests)
        return
    title = finding.title if check.is_own else f"{finding.title} ({finding.element})"
    for test in tests:
        answer = {True: "met", False: "not met", None: "undecided"}[test.holds]
        check.lines.append(placing.comparison(sheet, [test], title, finding.section, answer))


def _known_only(test: Test) -> Test:
    """Return a test without the working of a side that is unknown, which would show nothing."""
    left, right = (
        Number(None, test.measure) if evaluated(side) is None else side for side in (test.left, test.right)
    )
    return test._replace(left=left, right=right)


def _required_gap(figures: Figures, check: Check) -> Amount | None:
    """Return the gap that a check requires, if that is what it is about and the figure is known."""
    test, role = check.tests[0], figures.filling(check.first.element, "required-gap")
    is_gap = isinstance(test.right, Amount) and test.right.name == role and test.right.value is not None
    is_minimum = test.relation == ("<" if test.holds is False else "≥")
    return test.right if is_gap and is_minimum and isinstance(test.right, Amount) else None


def _is_stated(side: Expression) -> bool:
    if isinstance(side, Amount):
        return side.meant.formula is None
    return isinstance(side, Number) or all(isinstance(each, Number) for each in side.operands)


def worst_of(findings: Iterable[Finding]) -> Finding | None:
    """Return the finding that gives a sheet its status. A calculated pass says more than a declared one."""

    def rank(finding: Finding) -> tuple[int, bool, float]:
        status = "pass" if finding.status == "exempt" else finding.status
        return WORST_FIRST.index(status), finding.ratio is None, -(finding.ratio or 0)

    return min(findings, key=rank, default=None)
