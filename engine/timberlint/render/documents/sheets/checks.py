"""Gathers a sheet's findings into checks, and chooses those whose working it shows."""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from timberlint.calculations import Amount, Expression, Number, Owner, Test, evaluated, leaves
from timberlint.render.documents.sheets.grouping import Groups
from timberlint.render.documents.sheets.placing import Line, Placing, Row, Sheet
from timberlint.render.documents.sheets.signatures import Signatures
from timberlint.render.figures import Figures
from timberlint.report import WORST_FIRST, Finding

ALWAYS_WORKED = ("fail", "waived", "review")
_MOST_IN_A_ROW = 2
_NEAR, _LOW = 0.75, 0.1
"""A pass that uses the first share of its limit is always worked, and one below the second only if it is free."""
_FEW_LINES, _MORE_LINES = 7, 24
"""A sheet's chief check may add the first number of lines, and the second in proportion to its share."""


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


def work(
    figures: Figures,
    placing: Placing,
    checks: dict[Sheet, list[Check]],
    headlines: Mapping[Sheet, Sequence[Amount]],
) -> None:
    """Place the working of every failure and gap, and of the passing checks that say most."""
    tested = [(sheet, each) for sheet, some in checks.items() for each in some if each.tests]
    for sheet, check in tested:
        if check.first.status in ALWAYS_WORKED:
            _work(placing, sheet, check)
    placing.is_thorough = False
    for sheet, amounts in headlines.items():
        for amount in amounts:
            placing.entry(sheet, amount)
    for sheet, check in tested:
        if required := _required_gap(figures, check):
            owner = Owner(check.first.element)
            formula = placing.opened(sheet, required, owner.element, depth=1)
            check.gap = placing.row(sheet, owner, formula, required.measure)
    passing = {
        sheet: sorted(filter(_is_calculated_pass, some), key=lambda each: -each.share)
        for sheet, some in checks.items()
    }
    for sheet, some in passing.items():
        if chief := _chief(placing, some):
            _work(placing, sheet, chief)
    for sheet, check, most_lines in _others(tested, passing):
        if not check.is_worked and placing.cost(check.tests) <= most_lines:
            _work(placing, sheet, check)


def _chief(placing: Placing, passing: Sequence[Check]) -> Check | None:
    """Return the highest of an element's own checks whose working is not too long for what it shows."""
    own = [each for each in passing if each.is_own and each.share >= _LOW]
    # A member's stresses and deflections say more of it than a limit on its proportions.
    own.sort(key=lambda each: not each.first.schedule)
    return next((it for it in own if placing.cost(it.tests) <= _FEW_LINES + _MORE_LINES * it.share), None)


def _others(
    tested: Sequence[tuple[Sheet, Check]], passing: Mapping[Sheet, Sequence[Check]]
) -> Iterator[tuple[Sheet, Check, float]]:
    """Yield the other checks that may be worked, in order of merit, each with the most lines that it may add."""
    passes = [(sheet, each) for sheet, some in passing.items() for each in some]
    yield from ((sheet, each, math.inf) for sheet, each in passes if each.share >= _NEAR)
    yield from ((sheet, it, _MORE_LINES) for sheet, it in tested if not it.gap and _awaits_a_figure(it))
    worst: dict[str, tuple[Sheet, Check]] = {}
    for sheet, each in sorted(passes, key=lambda each: -each[1].share):
        if each.is_own and each.first.schedule and each.share >= _LOW:
            worst.setdefault(each.first.rule, (sheet, each))
    yield from ((sheet, each, _FEW_LINES) for sheet, each in worst.values())
    # What rests only on figures that are there already takes next to no room.
    yield from ((sheet, each, 0) for sheet, each in passes if each.is_own)


def _is_calculated_pass(check: Check) -> bool:
    return check.first.status == "pass" and bool(check.tests) and not check.is_as_stated and not check.gap


def _awaits_a_figure(check: Check) -> bool:
    """Return whether an element's own check lacks only a stated figure, and can say what that must be."""
    left, right = check.tests[0].left, check.tests[0].right
    is_unstated = isinstance(left, Amount) and left.meant.field is not None and left.value is None
    return check.is_own and is_unstated and not _is_stated(right) and evaluated(right) is not None


def _work(placing: Placing, sheet: Sheet, check: Check) -> None:
    finding, tests, check.is_worked = check.first, check.tests, True
    if finding.status not in ("fail", "waived") and all(map(_is_short, (tests[0].left, tests[0].right))):
        placing.compare(sheet, tests)
        return
    title = finding.title if check.is_own else f"{finding.title} ({finding.element})"
    for test in tests:
        answer = {True: "met", False: "not met", None: "undecided"}[test.holds]
        check.lines.append(placing.comparison(sheet, [test], title, finding.section, answer))


def _is_short(side: Expression) -> bool:
    """Return whether a side of a check can be worked within its row of the table."""
    return len(list(leaves(side))) <= _MOST_IN_A_ROW


def _required_gap(figures: Figures, check: Check) -> Amount | None:
    """Return the gap that a check requires, if that is what it is about and the figure is known."""
    test, role = check.tests[0], figures.filling(check.first.element, "required-gap")
    is_gap = isinstance(test.right, Amount) and test.right.name == role and test.right.value is not None
    is_minimum = test.relation == ("<" if test.holds is False else "≥")
    return test.right if is_gap and is_minimum and isinstance(test.right, Amount) else None


def _is_stated(side: Expression) -> bool:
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
