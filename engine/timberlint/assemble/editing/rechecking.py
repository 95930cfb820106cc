"""Checks a building again with some edits made, just as the page would have it after one click."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from operator import ge
from typing import NamedTuple

from timberlint import collector
from timberlint.assemble.editing.changes import Change
from timberlint.assemble.editing.files import Edit
from timberlint.assemble.editing.inspection import Inspection, Outcome
from timberlint.assemble.run import Check
from timberlint.building.index import Index
from timberlint.evaluate.decide import decide
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.intake import take_in
from timberlint.problems import InputError
from timberlint.report import CONSISTENCY_SECTION, Finding, finding_key

MOST_FIXES = 60
"""Of each sort. Each costs a whole check."""
# A failure that goes to review, stops applying or becomes undecided has only escaped its rule.
_CLEARED = ("pass", "exempt")


class Relief(IntEnum):
    """What a change does for a failure."""

    NONE = 0
    UNDECIDED = 1
    CLEARED = 2


class Effects(NamedTuple):
    """What some edits change in the whole check."""

    cleared: list[Finding]
    """The failures that now pass, as they were."""
    decided: list[Finding]
    """What was undecided, and now passes."""
    broken: list[Finding]
    """What now fails, and did not."""
    opened: list[Finding]
    """What is now undecided, and was not."""

    @property
    def raises_doubt(self) -> bool:
        return any(each.section == CONSISTENCY_SECTION for each in self.opened)


class Fix(NamedTuple):
    change: Change
    effects: Effects


class Rechecker:
    def __init__(self, inspection: Inspection) -> None:
        self._inspection = inspection
        # Findings that rest on a bad entry are compared as they were decided, and not as they are shown.
        self._before = {finding_key(each): each for each in inspection.as_decided}

    def is_undecided(self, element: str) -> bool:
        return any(each.element == element and each.status == "needs_info" for each in self._before.values())

    def proved(self, change: Change | None) -> list[Fix]:
        """Return the fix, unless it clears nothing or makes a figure that is hard to believe."""
        if not (change and (effects := self.effects(change.edits)) and effects.cleared):
            return []
        return [] if effects.raises_doubt else [Fix(change, effects)]

    def least(
        self,
        change_at: Callable[[int], Change],
        steps: Sequence[int],
        failures: list[Outcome],
        ends: list[int],
    ) -> Change | None:
        """Return the first change that does as much good as the best of ``ends``, or else clears them all."""
        best = max(
            (self.reliefs(change_at(each), failures) for each in ends),
            key=sum,
            default=[Relief.CLEARED] * len(failures),
        )

        def serves(step: int) -> bool:
            return all(map(ge, self.reliefs(change_at(step), failures), best))

        step = _first_that(serves, steps) if Relief.CLEARED in best else None
        return None if step is None else change_at(step)

    @collector.paused()
    def reliefs(self, change: Change, failures: Sequence[Outcome]) -> list[Relief]:
        """Return what a change does for each of the failures. It decides nothing else, and so is quick."""
        if (index := self._index(change.edits)) is None:
            return [Relief.NONE] * len(failures)
        graphs = {each: Graph(index, each.pack) for each in self._inspection.graphs}
        statuses = (
            decide(rule, graphs[record.graph].counterpart(record).scope).status
            for rule, _, record, _ in (each.decided for each in failures)
        )
        return [Relief.CLEARED if it in _CLEARED else Relief(it == "needs_info") for it in statuses]

    @collector.paused()
    def effects(self, edits: Sequence[Edit]) -> Effects | None:
        """Check the whole building. Return None if the edits make one that cannot exist."""
        if (index := self._index(edits)) is None:
            return None
        check = Check(index.making.document, index, self._inspection.packs, self._inspection.options)
        effects = Effects([], [], [], [])
        for after in check.findings:
            before = self._before.get(finding_key(after))
            if before and before.status == after.status:
                continue
            if after.status in ("fail", "needs_info"):
                (effects.broken if after.status == "fail" else effects.opened).append(after)
            elif before and after.status in _CLEARED and before.status in ("fail", "needs_info"):
                (effects.cleared if before.status == "fail" else effects.decided).append(before)
        return effects

    def _index(self, edits: Sequence[Edit]) -> Index | None:
        try:
            return take_in(self._inspection.files.edited(edits).merged(), self._inspection.options)[0]
        except InputError:
            return None


def _first_that(serves: Callable[[int], bool], steps: Sequence[int]) -> int | None:
    """Return the first of the steps that serves, in few tries, taking it that those just after it do too."""
    low, reach = 0, 1
    while low < len(steps):
        high = min(low + reach, len(steps)) - 1
        if serves(steps[high]):
            while low < high:
                middle = (low + high) // 2
                low, high = (low, middle) if serves(steps[middle]) else (middle + 1, high)
            return steps[high]
        low, reach = high + 1, reach * 2
    return None
