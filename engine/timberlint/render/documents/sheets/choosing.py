"""Chooses the checks whose working a sheet shows."""

import math
from collections.abc import Iterator, Mapping, Sequence

from timberlint.calculations import Amount, Owner, Test, evaluated, leaves
from timberlint.render.documents.sheets.checks import NEEDS_A_READER, Check, governing, is_stated, strongest
from timberlint.render.documents.sheets.contents import Sheet
from timberlint.render.documents.sheets.grouping import WALLS
from timberlint.render.documents.sheets.placing import Placing

_MOST_IN_A_ROW = 2
_NEAR = 0.75
"""A pass that uses this much of its limit is always worked."""
_FAIR = 0.5
"""One that uses this much is worked for the member that uses most, if it takes few lines."""
_FEW_LINES, _SOME_LINES, _MORE_LINES = 7, 16, 24


def work(
    placing: Placing, checks: Mapping[Sheet, Sequence[Check]], headlines: Mapping[str, Sequence[Amount]]
) -> None:
    """Place the working of every failure and gap, of what governs each sheet, and of some other passes."""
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
    for sheet, check in _chief(checks):
        if _is_calculated_pass(check) and not check.is_worked:
            _work(placing, sheet, check)
    for sheet, check, most_lines in _others(tested):
        if not check.is_worked and placing.cost(check.tests) <= most_lines:
            _work(placing, sheet, check)


def _chief(checks: Mapping[Sheet, Sequence[Check]]) -> Iterator[tuple[Sheet, Check]]:
    """Yield the checks that are worked at any length."""
    for sheet, some in checks.items():
        own = None if sheet.group.kind == WALLS else strongest(each for each in some if each.is_own)
        yield from ((sheet, each) for each in (own, governing(some)) if each)


def _others(tested: Sequence[tuple[Sheet, Check]]) -> Iterator[tuple[Sheet, Check, float]]:
    """Yield the other checks to work, in order of merit, each with the most lines that it may add."""
    passes = sorted((it for it in tested if _is_calculated_pass(it[1])), key=lambda it: -it[1].share)
    yield from ((sheet, each, math.inf) for sheet, each in passes if each.share >= _NEAR)
    yield from ((sheet, it, _MORE_LINES) for sheet, it in tested if not it.gap and _awaits_a_figure(it))
    # A gap governs most walls, so the strength of one of them stands for the rest.
    walls = {each: sheet for sheet, each in passes if sheet.group.kind == WALLS and not each.is_own}
    if check := strongest(walls):
        yield walls[check], check, math.inf if check.share >= _FAIR else _SOME_LINES
    worst: dict[str, tuple[Sheet, Check]] = {}
    for sheet, each in passes:
        if each.is_own and each.is_of_strength and each.share >= _FAIR:
            worst.setdefault(each.first.rule, (sheet, each))
    yield from ((sheet, each, _FEW_LINES) for sheet, each in worst.values())
    # What rests only on figures that are there already takes next to no room.
    yield from ((sheet, it, 0) for sheet, it in passes if it.is_own and _fits_its_row(it.tests[0]))


def _is_calculated_pass(check: Check) -> bool:
    return check.first.status == "pass" and check.is_calculated and not check.gap


def _awaits_a_figure(check: Check) -> bool:
    """Return whether an element's own check lacks only a stated figure, and can say what that must be."""
    left, right = check.tests[0].left, check.tests[0].right
    is_unstated = isinstance(left, Amount) and left.meant.field is not None and left.value is None
    return check.is_own and is_unstated and not is_stated(right) and evaluated(right) is not None


def _work(placing: Placing, sheet: Sheet, check: Check) -> None:
    finding, tests, check.is_worked = check.first, check.tests, True
    if finding.status not in ("fail", "waived") and _fits_its_row(tests[0]):
        placing.compare(sheet, tests)
        return
    is_of_all = {each.element for each in check.findings}.issuperset(sheet.group.elements)
    title = finding.title if is_of_all else f"{finding.title} ({finding.element})"
    for test in tests:
        answer = {True: "met", False: "not met", None: "undecided"}[test.holds]
        check.lines.append(placing.comparison(sheet, [test], title, finding.section, answer))


def _fits_its_row(test: Test) -> bool:
    """Return whether a check can be worked within its row of the table."""
    return all(len(list(leaves(side))) <= _MOST_IN_A_ROW for side in (test.left, test.right))
