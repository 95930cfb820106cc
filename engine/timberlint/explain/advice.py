"""Tells a failure which method to state, and which facts could then help, even if nothing passes yet."""

from collections.abc import Iterator
from typing import NamedTuple

from timberlint.building.index import Entry
from timberlint.evaluate.decide import decide
from timberlint.evaluate.deciding import governing
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.records import Record
from timberlint.evaluate.tracing import Trail, ValueUsed, needs_of
from timberlint.evaluate.trials import changed
from timberlint.language.display import Display
from timberlint.language.missing_names import missing_names
from timberlint.language.unknown import Missing, unknown_from
from timberlint.language.writing import write_sides
from timberlint.packs.advice import Advice, AdvisedAlternative
from timberlint.packs.dependencies import values_of
from timberlint.packs.pack import Alternative, Rule


class Advised(NamedTuple):
    """One piece of advice, as it applies to one failure."""

    alternative: Alternative
    text: str
    is_in_force: bool
    """Whether the elements already have the method, so that only facts can help."""
    lacking: tuple[Missing, ...]
    uses: list[ValueUsed]
    """The values through which the failure rests on the elements' method."""


class Adviser:
    def __init__(self, graph: Graph, display: Display, trails: dict[ValueUsed, Trail]) -> None:
        self._graph = graph
        self._display = display
        self._trails = trails
        self._trials: dict[Advice, Graph] = {}

    def advice(self, rule: Rule, record: Record) -> Iterator[Advised]:
        for alternative in self._graph.pack.alternatives:
            for advice in alternative.advice if isinstance(alternative, AdvisedAlternative) else ():
                uses = self._uses(advice, rule, record)
                if uses and not self._is_barred(alternative.source.for_, advice, uses):
                    yield self._advised(alternative, advice, rule, record, uses)

    def _uses(self, advice: Advice, rule: Rule, record: Record) -> list[ValueUsed]:
        """Return where a requirement, in any graph, rests on an element that the advice is for."""
        if advice.through not in values_of(rule):
            return []
        used = Trail(needs_of(rule.require, record.scope), self._trails).used.values()
        return [
            each
            for each in used
            if isinstance(each, ValueUsed)
            and each.definition is advice.through
            and isinstance(holder := each.scope.entity, Record)
            and self._is_for(advice, holder.element)
        ]

    def _is_for(self, advice: Advice, element: str) -> bool:
        return advice.when.run(self._graph.by_id(element).scope) is True

    def _is_barred(self, kind: str, advice: Advice, uses: list[ValueUsed]) -> bool:
        """Return whether taking the advice would break a rule that an amendment sets for those elements."""
        if not (advice.source.tries and self._graph.pack.is_amendment):
            return False
        rules = [each for each in self._graph.pack.rules if each.kind == kind and each.entry.is_amendment]
        records = {holder for each in uses if isinstance(holder := each.scope.entity, Record)}
        return any(
            decide(rule, self._trial(kind, advice).counterpart(record).scope).status == "fail"
            and decide(rule, record.scope).status != "fail"
            for record in records
            for rule in rules
        )

    def _advised(
        self, alternative: Alternative, advice: Advice, rule: Rule, record: Record, uses: list[ValueUsed]
    ) -> Advised:
        source, outcome, governs = advice.source, "", uses
        if source.tries:
            trial = self._trial(alternative.source.for_, advice).counterpart(record)
            outcome, is_enough = self._outcome(rule, trial)
            # Another element may govern once the method has changed.
            governs = [] if is_enough else self._uses(advice, rule, trial)
        lacking = unknown_from(advice.lacks.run(each.scope.entity.scope) for each in governs).missing
        lacking = record.asked_for(lacking)
        facts = f"{source.then} {missing_names(lacking)}." if lacking else ""
        text = " ".join(filter(None, (source.says, outcome, facts)))
        return Advised(alternative, text, not source.tries, lacking, uses)

    def _trial(self, kind: str, advice: Advice) -> Graph:
        def amend(entry: Entry) -> object:
            is_advised = entry.kind == kind and self._is_for(advice, entry.element.id)
            return changed(entry.element, advice.source.tries) if is_advised else entry.element

        if advice not in self._trials:
            self._trials[advice] = Graph(self._graph.index, self._graph.pack, amend)
        return self._trials[advice]

    def _outcome(self, rule: Rule, trial: Record) -> tuple[str, bool]:
        """Say how a rule comes out in a trial, and return whether that is the end of the failure."""
        decision = decide(rule, trial.scope)
        limit = governing(rule.require, trial.scope) if rule.require else None
        against = f", against {write_sides(*limit, self._display)[1]}" if limit else ""
        return {
            "pass": (f"It would then pass{against}.", True),
            "exempt": ("It would then be exempt.", True),
            "not_applicable": ("It would then not apply.", True),
            "review": ("It would then go to review.", True),
            "fail": (f"On the stated facts it would still fail{against}.", False),
        }.get(decision.status, ("", False))
