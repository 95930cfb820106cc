"""Chooses the checks whose working a sheet shows."""

import math
from collections.abc import Iterator, Mapping, Sequence

from timberlint.calculations import Amount, Expression, Owner, evaluated, leaves
from timberlint.render.documents.sheets.checks import NEEDS_A_READER, Check, is_stated
from timberlint.render.documents.sheets.contents import Sheet
from timberlint.render.documents.sheets.placing import Placing

_MOST_IN_A_ROW = 2
_NEAR = 0.75
"""A pass that uses this much of its limit is always worked."""
_FAIR = 0.25
"""One that uses this much is worked at some length, rather than leave its sheet with nothing."""
_LOW = 0.1
"""One below this is worked only if that takes no room."""
_FEW_LINES, _MORE_LINES = 7, 24
"""A sheet's chief check may add the first number of lines, and the second in proportion to its share."""


def work(
    placing: Placing, checks: Mapping[Sheet, Sequence[Check]], headlines: Mapping[str, Sequence[Amount]]
) -> None:
    """Place the working of every failure and gap, and of the passing checks that say most."""
    tested = [(sheet, each) for sheet, some in checks.items() for each in some if each.tests]
    for sheet, check in tested:
        if check.first.status in NEEDS_A_READER and check.tests[0].holds is not None:
            _work(placing, sheet, check)
    placing.is_thorough = False
    for sheet in checks:
        for amount in (each for element in sheet.group.elements for each in headlines.get(element, ())):
            placing.entry(sheet, amount)
    for sheet, check in tested:
        if required := check.required_gap:
            owner = Owner(check.first.element)
            formula = placing.opened(sheet, required, owner.element, depth=1)
            check.gap = placing.row(sheet, owner, formula, required.measure)
    passing = {
        sheet: sorted(filter(_is_calculated_pass, some), key=lambda each: -each.share)
        for sheet, some in checks.items()
    }
    for sheet, some in passing.items():
        if chief := _chief(placing, some, has_headline=sheet.group.elements[0] in headlines):
            _work(placing, sheet, chief)
    for sheet, check, most_lines in _others(tested, passing):
        if not check.is_worked and placing.cost(check.tests) <= most_lines:
            _work(placing, sheet, check)


def _chief(placing: Placing, passing: Sequence[Check], *, has_headline: bool) -> Check | None:
    """Return the highest of an element's own checks whose working is not too long for what it shows."""
    own = [each for each in passing if each.is_own and each.share >= _LOW]
    # A member's stresses and deflections say more of it than a limit on its proportions.
    telling = [each for each in own if each.first.schedule] or own
    costs = {each: placing.cost(each.tests) for each in telling}
    short = (each for each in telling if costs[each] <= _FEW_LINES + _MORE_LINES * each.share)
    longer = (each for each in telling if each.share >= _FAIR and costs[each] <= _FEW_LINES + _MORE_LINES)
    return next(short, None) or (None if has_headline else next(longer, None))


def _others(
    tested: Sequence[tuple[Sheet, Check]], passing: Mapping[Sheet, Sequence[Check]]
) -> Iterator[tuple[Sheet, Check, float]]:
    """Yield the other checks to work, in order of merit, each with the most lines that it may add."""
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
    return check.is_own and is_unstated and not is_stated(right) and evaluated(right) is not None


def _work(placing: Placing, sheet: Sheet, check: Check) -> None:
    finding, tests, check.is_worked = check.first, check.tests, True
    if finding.status not in ("fail", "waived") and all(map(_is_short, (tests[0].left, tests[0].right))):
        placing.compare(sheet, tests)
        return
    is_of_all = {each.element for each in check.findings}.issuperset(sheet.group.elements)
    title = finding.title if is_of_all else f"{finding.title} ({finding.element})"
    for test in tests:
        answer = {True: "met", False: "not met", None: "undecided"}[test.holds]
        check.lines.append(placing.comparison(sheet, [test], title, finding.section, answer))


def _is_short(side: Expression) -> bool:
    """Return whether a side of a check can be worked within its row of the table."""
    return len(list(leaves(side))) <= _MOST_IN_A_ROW
