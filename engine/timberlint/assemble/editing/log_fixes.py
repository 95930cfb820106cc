"""Mends a member or a wall with the smallest log type that serves, or with a log of the least size."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice

from timberlint.assemble.editing.changes import Changer
from timberlint.assemble.editing.inspection import Inspection, Outcome
from timberlint.assemble.editing.rechecking import MOST_FIXES, Fix, Rechecker, Relief
from timberlint.building.index import Entry
from timberlint.evaluate.trials import stated
from timberlint.language.units import UNITS
from timberlint.problems import FieldPath
from timberlint.sizing.members import SIZES
from timberlint.sizing.resizing import depth_field
from timberlint.tolerance import round_down, round_up

_STEPS_TO_AN_INCH = {"us": 1.0, "si": 1 / UNITS["mm"].to_base(10.0)}
_MOST_LOG_TYPES = 12


class LogFixes:
    def __init__(self, inspection: Inspection, rechecker: Rechecker) -> None:
        self._index, self._units = inspection.index, inspection.options.units
        self._changer, self._rechecker = Changer(inspection), rechecker

    def of(self, failures: Sequence[Outcome]) -> list[Fix]:
        """Return the fixes. The members that take their log from one field of the house share theirs."""
        by_field: dict[FieldPath, tuple[Entry, list[Outcome]]] = {}
        for failure in failures:
            record = failure.decided.record
            member = self._index.by_id.get(record.member_id or record.element)
            if member and getattr(member.element, "log", None):
                by_field.setdefault(self._field(member), (member, []))[1].append(failure)
        found = (fix for each in islice(by_field.values(), MOST_FIXES) for fix in self._for_member(*each))
        return list({(each.change.path, each.change.text): each for each in found}.values())

    def _field(self, member: Entry) -> FieldPath:
        return self._changer.target((*member.path, "log"))

    def _for_member(self, member: Entry, failures: list[Outcome]) -> Iterator[Fix]:
        """Yield the smallest log type that serves, and a new size where that is smaller or none serves."""
        log = self._index.by_id[member.element.log[0]]
        if not _size(log):
            return
        typed = self._best_type(member, log, failures)
        yield from typed
        # A wall log is a milled profile, and cannot be had in any size.
        if member.kind == "walls":
            return
        sound = next((each for each in typed if not each.effects.broken), None)
        cleared = {id(each) for each in sound.effects.cleared} if sound else set()
        if not (sound and all(id(each.finding) in cleared for each in failures)):
            resized = self._resized(member, log, failures, None)
            yield from (each for each in resized if len(each.effects.cleared) > len(cleared))
        elif self._is_own(log):
            yield from self._resized(member, log, failures, _size(self._index.by_id[sound.change.text]))

    def _best_type(self, member: Entry, log: Entry, failures: list[Outcome]) -> list[Fix]:
        """Return the smallest of the types that do most good: one that breaks nothing, if there is one."""
        alike = (
            each
            for each in self._index.by_id.values()
            if each.kind == log.kind and each is not log and each.element.shape == log.element.shape
            if _size(each) >= _size(log) and (member.kind != "walls" or each.element.stack_height)
        )
        types = sorted(alike, key=lambda each: (_size(each), each.element.width or 0))[:_MOST_LOG_TYPES]
        changes = [self._changer.log_type(self._field(member), each.element.id) for each in types]
        reliefs = [self._rechecker.reliefs(each, failures) for each in changes]
        proved: list[Fix] = []
        for change, relief in zip(changes, reliefs, strict=True):
            if Relief.CLEARED in relief and sum(relief) == max(map(sum, reliefs)):
                proved += self._rechecker.proved(change)
                if proved and not proved[-1].effects.broken:
                    return proved[-1:]
        return proved[:1]

    def _is_own(self, log: Entry) -> bool:
        """Return whether the building's own file gives a log type's size."""
        path = (*log.path, *depth_field(log.element).split("."))
        return not self._index.making.document.origin(path).document.included_as

    def _resized(self, member: Entry, log: Entry, failures: list[Outcome], below: float | None) -> list[Fix]:
        """Return the least size. A type that others share, or that is a maker's, is copied.

        An unfinished type of the building's own is not, since each of its questions would be asked twice.
        """
        per_inch, size, field = _STEPS_TO_AN_INCH[self._units], _size(log), self._field(member)
        last = round_up((below or min(2 * size, SIZES[-1])) * per_inch)
        steps = range(int(round_down(size * per_inch)) + 1, int(last))
        users = [
            it for kind in self._index.lists for it in self._index.referring(kind, "log", log.element.id)
        ]
        may_change = self._is_own(log) and not any(each.kind == "walls" for each in users)
        is_alone = all(self._field(each) == field for each in users)
        resize = self._changer.resized
        if not (may_change and (is_alone or self._rechecker.is_undecided(log.element.id))):
            resize = partial(self._changer.resized_copy, field)
        ends = [] if below else [*steps[len(steps) // 3 :][:1], *steps[-1:]]
        least = self._rechecker.least(lambda step: resize(log, step / per_inch), steps, failures, ends)
        return self._rechecker.proved(least)


def _size(log: Entry) -> float:
    """Return a log type's diameter or depth, or zero if it states none."""
    return float(stated(log.element, depth_field(log.element)) or log.element.stack_height or 0)
