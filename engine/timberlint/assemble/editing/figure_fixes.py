"""Mends a failure by changing one stated figure, such as a gap, a kerf or a seat."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from timberlint.assemble.editing.changes import Change, Changer
from timberlint.assemble.editing.gauges import STEPS, limited_field
from timberlint.assemble.editing.guide import guide
from timberlint.assemble.editing.inspection import Inspection, Outcome
from timberlint.assemble.editing.rechecking import MOST_FIXES, Fix, Rechecker
from timberlint.evaluate.deciding import governing
from timberlint.evaluate.records import Record
from timberlint.evaluate.tracing import FactUsed, Trail, needs_of
from timberlint.language.units import UNITS, Unit
from timberlint.problems import FieldPath, format_path, within_element
from timberlint.tolerance import round_down, round_up

_LENGTH = UNITS["in"].dimension
_PERCENT_STEPS = 100
# A limit may move a little with the figure, as an opening is higher for a larger gap.
_STEPS_PAST_A_LIMIT = 8
_MOST_GROWTH, _MOST_SHRINKING = 4, 6


class _Figure(NamedTuple):
    """A stated figure that may be changed in one direction."""

    path: FieldPath
    unit: Unit
    is_raised: bool
    start: float
    is_held: bool
    """Whether a rule holds it to a limit. That is then where the search starts."""


def figure_fixes(inspection: Inspection, rechecker: Rechecker, failures: Sequence[Outcome]) -> Iterator[Fix]:
    by_field: dict[tuple[FieldPath, bool], list[tuple[_Figure, Outcome]]] = {}
    for failure in failures:
        for each in [held] if (held := held_figure(failure)) else _adjustable_figures(failure):
            by_field.setdefault((each.path, each.is_raised), []).append((each, failure))
    for some in islice(by_field.values(), MOST_FIXES):
        yield from rechecker.proved(_least_change(inspection, rechecker, some))


def _least_change(
    inspection: Inspection, rechecker: Rechecker, some: list[tuple[_Figure, Outcome]]
) -> Change | None:
    sign, changer = 1 if some[0][0].is_raised else -1, Changer(inspection)
    figure = max((each for each, _ in some), key=lambda each: sign * each.start)
    per_unit = STEPS[inspection.options.units] if figure.unit.dimension == _LENGTH else _PERCENT_STEPS
    first = int((round_up if figure.is_raised else round_down)(figure.start * per_unit))
    if all(each.is_held for each, _ in some):
        steps, ends = range(first, max(first + sign * _STEPS_PAST_A_LIMIT, 0), sign), []
    else:
        steps = range(first, first * _MOST_GROWTH if figure.is_raised else first // _MOST_SHRINKING, sign)
        ends = [*steps[len(steps) // 3 :][:1], *steps[-1:]]

    def change_at(step: int) -> Change:
        return changer.figure(changer.target(figure.path), step / per_unit, figure.unit)

    return rechecker.least(change_at, steps, [each for _, each in some], ends)


def _is_of_element(path: FieldPath) -> bool:
    return len(path) > 2 and isinstance(path[1], int) and all(isinstance(each, str) for each in path[2:])


def held_figure(failure: Outcome) -> _Figure | None:
    """Return the length that is past its limit. No load or property of a material is ever changed."""
    rule, _, record, _ = failure.decided
    limit = governing(rule.require, record.scope) if rule.require else None
    if not (limit and (path := limited_field(limit)) and _is_of_element(path)):
        return None
    test, (provided, allowed) = limit[0], limit[0].sides(limit[1])
    may_change = test.unit.dimension == _LENGTH or _direction(path) is not None
    is_known = isinstance(provided, float) and isinstance(allowed, float)
    return _Figure(path, test.unit, test.is_minimum, allowed, True) if may_change and is_known else None


def _adjustable_figures(failure: Outcome) -> Iterator[_Figure]:
    rule, _, record, _ = failure.decided
    seen: set[FieldPath] = set()
    for used in Trail(needs_of(rule.require, record.scope)).used.values():
        if isinstance(used, FactUsed) and isinstance(holder := used.holder, Record):
            path, amount = holder.path_of(used.read.name), holder.facts[used.read.name]
            is_raised = _direction(path) if holder.is_field(used.read.name) else None
            if is_raised is not None and isinstance(amount, float) and path not in seen:
                seen.add(path)
                yield _Figure(path, used.read.type.shown_in, is_raised, amount, False)


def _direction(path: FieldPath) -> bool | None:
    """Return whether a field is one to make larger or smaller, or None if it is neither."""
    kind, field = str(path[0]), format_path(within_element(path))
    if field in guide().larger.get(kind, ()):
        return True
    return False if field in guide().smaller.get(kind, ()) else None
