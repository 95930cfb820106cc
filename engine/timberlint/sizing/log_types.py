"""Finds the one size of a log type that serves all of its members."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from timberlint.building.index import Entry
from timberlint.building.load_path import members
from timberlint.building.logs import Log
from timberlint.evaluate.trials import stated
from timberlint.sizing.house import House
from timberlint.sizing.members import SIZES, MemberSearch, Outcome
from timberlint.sizing.resizing import depth_field, resized, what_else_changes
from timberlint.sizing.size import Size
from timberlint.sizing.top_down import MemberSizes

_MOST_STEPS = 6
_MOST_ROUNDS = 3
_SERVES_ALL = "It serves all the members of this log type."
_SERVES_NONE = "No one size was found for all the members of this log type. Give each a type of its own."


def members_of_unsized_logs(house: House) -> dict[str, list[Entry]]:
    """Map each log type that states no diameter or depth to its beams and posts."""
    found: dict[str, list[Entry]] = {}
    for entry in members(house.index):
        for log in house.index.named(entry.element.log, "logs"):
            if stated(log, depth_field(log)) is None:
                found.setdefault(log.id, []).append(entry)
    return found


class LogTypeSizes:
    """The size of each log type that states none, once each of its members has one.

    That is usually the greatest of theirs. But the others are then heavier and bear on more wood, so it is
    tried with all of them at that size.
    """

    def __init__(self, house: House, sized: MemberSizes) -> None:
        self._house, self._own_logs = house, sized.logs
        self._members = {
            log: entries
            for log, entries in members_of_unsized_logs(house).items()
            if all(each.element.id in sized.logs for each in entries)
        }
        self._found = {
            log: max((sized.sizes[each.element.id] for each in entries), key=lambda each: each.value or 0)
            for log, entries in self._members.items()
        }
        self._doubtful: set[str] = set()
        for _ in range(_MOST_ROUNDS):
            moved = [log for log in self._members if self._adjust(log)]
            if not moved or len(self._members) == 1:
                break
        else:
            self._doubtful.update(self._members)

    def __iter__(self) -> Iterator[Size]:
        for name, size in self._found.items():
            if name in self._doubtful or size.value is None:
                yield replace(size, element=name, value=None, governed_by=None, note=_SERVES_NONE)
            else:
                changes = what_else_changes(self._log(name), size.value)
                yield replace(size, element=name, note=_SERVES_ALL).noting(*changes)

    def _log(self, name: str) -> Log:
        log: Log = self._house.index.by_id[name].element
        return log

    def _adjust(self, log: str) -> bool:
        """Move a log type to the least size that serves, and return whether it has moved."""
        start = size = self._found[log].value or 0.0
        section, outcome = self._found[log].governed_by, self._try(log, size)
        while outcome.barring and size < min(start + _MOST_STEPS, SIZES[-1]):
            section, size = outcome.barring[0].rule.source.section, size + 1
            outcome = self._try(log, size)
        if outcome.barring:
            self._doubtful.add(log)
            return False
        self._doubtful.discard(log)
        while max(start - _MOST_STEPS, SIZES[0]) < size <= start:
            smaller = self._try(log, size - 1)
            if not smaller.is_as_good_as(outcome):
                section = smaller.barring[0].rule.source.section if smaller.barring else section
                break
            size, outcome = size - 1, smaller
        self._found[log] = replace(self._found[log], value=size, governed_by=section)
        return size != start

    def _try(self, log: str, size: float) -> Outcome:
        depths = {name: each.value or 0.0 for name, each in self._found.items()} | {log: size}
        types = {name: resized(self._log(name), depth) for name, depth in depths.items()}
        logs = self._own_logs | {it.element.id: types[name] for name in types for it in self._members[name]}
        return _together(self._house.having(types), self._members[log], logs, size)


def _together(house: House, entries: Sequence[Entry], logs: Mapping[str, Log], size: float) -> Outcome:
    outcomes = [MemberSearch(house, each, logs).outcome(size) for each in entries]
    return Outcome(
        [result for each in outcomes for result in each.barring],
        {key for each in outcomes for key in each.passed},
        sum(each.faults for each in outcomes),
    )
