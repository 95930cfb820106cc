"""Finds the least change that clears each failure. Each is proved by checking the whole building again."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from timberlint.assemble.editing.changes import Change, Changer, first_that
from timberlint.assemble.editing.gauges import STEPS, limited_field
from timberlint.assemble.editing.guide import guide
from timberlint.assemble.editing.inspection import Inspection, Outcome
from timberlint.assemble.editing.rechecking import Effects, Rechecker
from timberlint.building.index import Entry
from timberlint.evaluate.deciding import governing
from timberlint.evaluate.records import Record
from timberlint.evaluate.tracing import FactUsed, Trail, needs_of
from timberlint.evaluate.trials import stated
from timberlint.language.units import UNITS, Unit
from timberlint.problems import FieldPath, format_path, within_element
from timberlint.sizing.members import SIZES
from timberlint.sizing.resizing import depth_field
from timberlint.tolerance import round_down, round_up

MOST_FIELDS = 60
"""Each fix costs a whole check, so only so many are sought."""
_INCH = UNITS["in"]
_LOG_STEPS = {"us": 1.0, "si": 1 / UNITS["mm"].to_base(10.0)}
_PERCENT_STEPS = 100
_STEPS_PAST_A_LIMIT = 8
_MOST_GROWTH = 3
_MOST_LOG_TYPES = 12


class Fix(NamedTuple):
    change: Change
    effects: Effects


class _Figure(NamedTuple):
    """A stated figure that may be changed in one direction."""

    path: FieldPath
    unit: Unit
    is_raised: bool
    start: float
    is_held: bool
    """Whether a rule holds it to a limit. That is then where the search starts."""


def fixes(inspection: Inspection) -> list[Fix]:
    return list(_Search(inspection).fixes())


class _Search:
    def __init__(self, inspection: Inspection) -> None:
        self._inspection, self._index = inspection, inspection.index
        self._changer, self._rechecker = Changer(inspection), Rechecker(inspection)

    def fixes(self) -> Iterator[Fix]:
        figures: dict[tuple[FieldPath, bool], list[tuple[_Figure, Outcome]]] = {}
        logs: dict[FieldPath, list[tuple[Entry, Outcome]]] = {}
        for failure in self._inspection.outcomes:
            if failure.finding.status != "fail" or failure.is_unproven:
                continue
            held = _held_figure(failure)
            for each in [held] if held else _adjustable_figures(failure):
                figures.setdefault((each.path, each.is_raised), []).append((each, failure))
            if not held and (member := self._member(failure)):
                logs.setdefault(self._changer.target((*member.path, "log")), []).append((member, failure))
        for some in islice(figures.values(), MOST_FIELDS):
            yield from self._proved(self._figure_change(some))
        for path, members in islice(logs.items(), MOST_FIELDS):
            yield from self._log_fixes(path, [each for each, _ in members], [each for _, each in members])

    def _proved(self, change: Change | None) -> list[Fix]:
        """Return the fix, unless it clears nothing or makes a figure that is hard to believe."""
        effects = self._rechecker.effects(change.edits) if change else None
        return (
            [Fix(change, effects)]
            if change and effects and effects.cleared and not effects.raises_doubt
            else []
        )

    def _least(
        self,
        change_at: Callable[[int], Change],
        steps: Sequence[int],
        failures: list[Outcome],
        ends: list[int],
    ) -> Change | None:
        """Return the first change that clears as many of the failures as the best of the ``ends`` does."""

        def cleared(step: int, among: list[Outcome]) -> list[Outcome]:
            return self._rechecker.cleared(change_at(step).edits, among)

        wanted = max((cleared(each, failures) for each in ends), key=len, default=failures)
        step = first_that(lambda it: len(cleared(it, wanted)) == len(wanted), steps) if wanted else None
        return None if step is None else change_at(step)

    def _figure_change(self, some: list[tuple[_Figure, Outcome]]) -> Change | None:
        sign = 1 if some[0][0].is_raised else -1
        figure = max((each for each, _ in some), key=lambda each: (each.is_held, sign * each.start))
        is_length = figure.unit.dimension == _INCH.dimension
        per_unit = STEPS[self._inspection.options.units] if is_length else _PERCENT_STEPS
        first = int((round_up if figure.is_raised else round_down)(figure.start * per_unit))
        if figure.is_held:
            last = max(first + sign * _STEPS_PAST_A_LIMIT, 0)
        else:
            last = first * _MOST_GROWTH if figure.is_raised else first // (2 * _MOST_GROWTH)
        steps, path = range(first, last, sign), self._changer.target(figure.path)
        ends = [] if figure.is_held or not steps else [steps[len(steps) // 2], steps[-1]]
        failures = [each for _, each in some]
        return self._least(
            lambda it: self._changer.figure(path, it / per_unit, figure.unit), steps, failures, ends
        )

    def _member(self, failure: Outcome) -> Entry | None:
        """Return the beam, post or wall that fails, if it names a log type."""
        record = failure.decided.record
        entry = self._index.by_id.get(record.member_id or record.element)
        return entry if entry and getattr(entry.element, "log", None) else None

    def _log_fixes(self, path: FieldPath, members: list[Entry], failures: list[Outcome]) -> Iterator[Fix]:
        """Yield the smallest log type that serves, and a new size where that is smaller or none serves."""
        log, is_wall = self._index.by_id[members[0].element.log[0]], members[0].kind == "walls"
        if not (size := _size(log)):
            return
        others = self._other_types(log, size, is_wall)
        cleared = [
            len(self._rechecker.cleared(self._changer.log_type(path, it.element.id).edits, failures))
            for it in others
        ]
        serving = [it for it, number in zip(others, cleared, strict=True) if number == max(cleared) > 0]
        chosen = self._most_harmless(path, serving)
        yield from chosen
        if is_wall:
            # A wall log is a milled profile, and cannot be had in any size.
            return
        served = len(chosen[0].effects.cleared) if chosen and not chosen[0].effects.broken else 0
        is_enough = bool(served) and max(cleared) == len(failures)
        if is_enough and not self._is_own(log):
            return
        ceiling = _size(self._index.by_id[chosen[0].change.text]) if is_enough else None
        resized = self._proved(self._resizing(path, log, members, failures, ceiling))
        yield from (each for each in resized if is_enough or len(each.effects.cleared) > served)

    def _other_types(self, log: Entry, size: float, is_wall: bool) -> list[Entry]:
        """Return the log types that could stand in for this one, smallest first. None is smaller than it."""
        alike = (
            each
            for each in self._index.by_id.values()
            if each.kind == log.kind and each is not log and each.element.shape == log.element.shape
            if (_size(each) or 0) >= size and (not is_wall or each.element.stack_height)
        )
        return sorted(alike, key=lambda each: (_size(each), each.element.width or 0))[:_MOST_LOG_TYPES]

    def _most_harmless(self, path: FieldPath, types: list[Entry]) -> list[Fix]:
        """Return the first of the types that makes nothing else fail, or else the first."""
        proved: list[Fix] = []
        for each in types:
            proved += self._proved(self._changer.log_type(path, each.element.id))
            if proved and not proved[-1].effects.broken:
                return proved[-1:]
        return proved[:1]

    def _is_own(self, log: Entry) -> bool:
        """Return whether the building's own file gives a log type's size."""
        path = (*log.path, *depth_field(log.element).split("."))
        return not self._index.making.document.origin(path).document.included_as

    def _resizing(
        self, path: FieldPath, log: Entry, members: list[Entry], failures: list[Outcome], below: float | None
    ) -> Change | None:
        per_inch, size = _LOG_STEPS[self._inspection.options.units], _size(log) or 0.0
        last = round_up((below or min(2 * size, SIZES[-1])) * per_inch)
        steps = range(int(round_down(size * per_inch)) + 1, int(last))
        users = (
            it for kind in self._index.lists for it in self._index.referring(kind, "log", log.element.id)
        )
        is_shared = any(self._changer.target((*each.path, "log")) != path for each in users)
        resize = self._changer.resized
        if is_shared or not self._is_own(log):
            resize = partial(self._changer.resized_copy, path)
        ends = [] if below or not steps else [steps[len(steps) // 3], steps[-1]]
        return self._least(lambda step: resize(log, step / per_inch), steps, failures, ends)


def _size(log: Entry) -> float | None:
    size: float | None = stated(log.element, depth_field(log.element)) or log.element.stack_height
    return size


def _is_of_element(path: FieldPath) -> bool:
    return len(path) > 2 and isinstance(path[1], int) and all(isinstance(each, str) for each in path[2:])


def _held_figure(failure: Outcome) -> _Figure | None:
    """Return the length that is past its limit. No load or property of a material is ever changed."""
    rule, _, record, _ = failure.decided
    limit = governing(rule.require, record.scope) if rule.require else None
    if not (limit and (path := limited_field(limit)) and _is_of_element(path)):
        return None
    test, (provided, allowed) = limit[0], limit[0].sides(limit[1])
    may_change = test.unit.dimension == _INCH.dimension or _direction(path) is not None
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
