"""The building as described, and trials of it with other sizes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from timberlint.building.base import BUILDING_ID
from timberlint.building.index import Index
from timberlint.building.logs import Log
from timberlint.evaluate.records import Record
from timberlint.evaluate.trials import TrialGraph, changed
from timberlint.language.unknown import Missing
from timberlint.once import once
from timberlint.packs.pack import Pack, Rule
from timberlint.sizing.results import UNSOUND, Result, results_of
from timberlint.sizing.size import Size


@dataclass
class House:
    index: Index
    packs: Sequence[Pack]
    elements: Mapping[str, Any] = field(default_factory=dict)
    """Elements, by id, that every trial takes in place of those described."""
    original: "House | None" = None

    def having(self, elements: Mapping[str, Any]) -> "House":
        return House(self.index, self.packs, {**self.elements, **elements}, self.original or self)

    def with_gaps(self, gaps: Iterable[Size]) -> "House":
        """Return it with these gaps stated. A jack, for one, bends the beam above it as it lags."""
        by_id = self.index.by_id
        filled = {it.element: changed(by_id[it.element].element, {it.field: it.value}) for it in gaps}
        return House(self.index, self.packs, {**self.elements, **filled})

    def element(self, name: str) -> Any:
        return self.elements.get(name) or self.index.by_id[name].element

    def trial(self, logs: Mapping[str, Log], elements: Mapping[str, Any] | None = None) -> list[TrialGraph]:
        elements = {**self.elements, **(elements or {})}
        return [TrialGraph(self.index, pack, logs, elements) for pack in self.packs]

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
    def lacking(self) -> dict[str, list[Missing]]:
        """For each made element that is not whole, the fields that it needs. Defaults must not stand in."""
        making = self.index.making
        found: dict[str, list[Missing]] = defaultdict(list)
        for path, missing in making.waiting.items():
            if entry := self.index.holding(path):
                found[entry.element.id] += (each for each in missing if each in making.lacking)
        return dict(found)

    @once
    def as_described(self) -> dict[tuple[Rule, str, str | None], Result]:
        """What fails or is undecided before any size is changed."""
        return {each.key: each for each in self.unsound({}, {})}

    def is_new(self, result: Result) -> bool:
        """Return whether an unsound result is worse than it was in the building as described."""
        before = (self.original or self).as_described.get(result.key)
        return before is None or (before.status, result.status) == ("needs_info", "fail")
