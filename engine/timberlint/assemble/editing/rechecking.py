"""Checks a building again with some edits made, just as the page would have it after one click."""

from collections.abc import Sequence
from typing import NamedTuple

from timberlint import collector
from timberlint.assemble.editing.files import Edit
from timberlint.assemble.editing.inspection import Inspection, Outcome
from timberlint.assemble.run import Check
from timberlint.building.index import Index
from timberlint.evaluate.decide import decide
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.intake import take_in
from timberlint.problems import InputError
from timberlint.report import CONSISTENCY_SECTION, Finding

# A failure that goes to review, stops applying or becomes undecided has only escaped its rule.
_CLEARED = ("pass", "exempt")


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


def _key(finding: Finding) -> tuple[str, str, str | None]:
    return finding.rule, finding.element, finding.member


class Rechecker:
    def __init__(self, inspection: Inspection) -> None:
        self._inspection = inspection
        # Findings that rest on a bad entry are compared as they were decided, and not as they are shown.
        self._before = {_key(each): each for each in inspection.as_decided}

    @collector.paused()
    def cleared(self, edits: Sequence[Edit], failures: Sequence[Outcome]) -> list[Outcome]:
        """Return those of the failures that the edits clear. It decides nothing else, and so is quick."""
        if (index := self._index(edits)) is None:
            return []
        graphs = {each: Graph(index, each.pack) for each in self._inspection.graphs}

        def status(failure: Outcome) -> str:
            rule, _, record, _ = failure.decided
            return decide(rule, graphs[record.graph].counterpart(record).scope).status

        return [each for each in failures if status(each) in _CLEARED]

    @collector.paused()
    def effects(self, edits: Sequence[Edit]) -> Effects | None:
        """Check the whole building. Return None if the edits make one that cannot exist."""
        if (index := self._index(edits)) is None:
            return None
        check = Check(index.making.document, index, self._inspection.packs, self._inspection.options)
        effects = Effects([], [], [], [])
        for after in check.findings:
            before = self._before.get(_key(after))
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
