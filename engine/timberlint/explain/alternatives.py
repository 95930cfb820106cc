"""Finds another permitted method by which a failure would pass."""

from collections.abc import Container, Iterator
from itertools import product

from timberlint.building.index import Entry
from timberlint.evaluate.decide import decide
from timberlint.evaluate.deciding import governing
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.records import Record
from timberlint.evaluate.trials import changed
from timberlint.language.display import Display
from timberlint.language.writing import write_sides
from timberlint.names import listed
from timberlint.once import once
from timberlint.packs.dependencies import values_of
from timberlint.packs.pack import Alternative, Rule

Choices = dict[str, str | None]


class Alternatives:
    def __init__(self, graph: Graph, display: Display) -> None:
        self._graph = graph
        self._display = display

    def remedies(self, rule: Rule, record: Record, exhausted: Container[Alternative]) -> Iterator[str]:
        for alternative, trials in self._trials.items():
            if alternative.affects in values_of(rule) and alternative not in exhausted:
                found = (self._remedy(rule, record, alternative, *trial) for trial in trials)
                if remedy := next(filter(None, found), None):
                    yield remedy

    @once
    def _trials(self) -> dict[Alternative, list[tuple[Choices, Graph]]]:
        trials = {}
        for alternative in self._graph.pack.alternatives:
            choices = alternative.source.choices
            combinations = [dict(zip(choices, each, strict=True)) for each in product(*choices.values())]
            # The fewest changes first.
            combinations.sort(key=lambda each: sum(map(bool, each.values())))
            trials[alternative] = [(each, self._with(alternative.source.for_, each)) for each in combinations]
        return trials

    def _with(self, kind: str, choices: Choices) -> Graph:
        def amend(entry: Entry) -> object:
            return changed(entry.element, choices) if entry.kind == kind else entry.element

        return Graph(self._graph.index, self._graph.pack, amend)

    def _remedy(
        self, rule: Rule, record: Record, alternative: Alternative, choices: Choices, graph: Graph
    ) -> str:
        scope = graph.counterpart(record).scope
        decision = decide(rule, scope)
        if decision.status not in ("pass", "exempt"):
            return ""
        outcome = "be exempt" if decision.exception else "pass"
        if decision.met and rule.require and (limit := governing(rule.require, scope)):
            outcome += f", against {write_sides(*limit, self._display)[1]},"
        settings = listed(f"{field}: {choice}" for field, choice in choices.items() if choice)
        return f"It would {outcome} by another method that {alternative.source.section} permits ({settings})."
