"""The building as described, and trials of it with other sizes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from timberlint.building.base import BUILDING_ID
from timberlint.building.index import Index
from timberlint.building.logs import Log
from timberlint.evaluate.records import Record
from timberlint.evaluate.trials import TrialGraph
from timberlint.once import once
from timberlint.packs.pack import Pack, Rule
from timberlint.sizing.results import UNSOUND, Result, results_of


@dataclass
class House:
    index: Index
    packs: Sequence[Pack]

    def trial(self, logs: Mapping[str, Log], elements: Mapping[str, Any] | None = None) -> list[TrialGraph]:
        return [TrialGraph(self.index, pack, logs, elements or {}) for pack in self.packs]

    def with_cuts(self, graphs: Sequence[TrialGraph], element: str) -> Iterator[Record]:
        for graph in graphs:
            yield graph.by_id(element)
            for cut in self.index.referring("cuts", "member", element):
                yield graph.by_id(cut.element.id, element)

    def unsound(self, logs: Mapping[str, Log], elements: Mapping[str, Any]) -> list[Result]:
        """Return all that fails or is undecided in the whole building, doubts included."""
        records: list[Record] = []
        for graph in self.trial(logs, elements):
            records += (each for kind in (BUILDING_ID, *self.index.lists) for each in graph.elements(kind))
            records += (graph.by_id(member).facts["log"] for member in logs)
        return [each for each in results_of(records, with_doubts=True) if each.status in UNSOUND]

    @once
    def as_described(self) -> dict[tuple[Rule, str, str | None], Result]:
        """What fails or is undecided before any size is changed."""
        return {each.key: each for each in self.unsound({}, {})}

    def is_new(self, result: Result) -> bool:
        """Return whether an unsound result is worse than it was in the building as described."""
        before = self.as_described.get(result.key)
        return before is None or (before.status, result.status) == ("needs_info", "fail")
