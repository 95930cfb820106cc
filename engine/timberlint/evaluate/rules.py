"""Applies a pack's rules to every element of a building."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from timberlint.evaluate.decide import Decision, doubted_path, grounds
from timberlint.evaluate.decide import decide as native
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.options import Options
from timberlint.evaluate.records import Record
from timberlint.evaluate.selection import matches, selected
from timberlint.evaluate.tracing import FactUsed, Trail, needs_of
from timberlint.language.scope import Scope
from timberlint.once import once
from timberlint.packs.pack import Default, Rule
from timberlint.problems import FieldPath


class Decided(NamedTuple):
    rule: Rule
    section: str
    record: Record
    decision: Decision


class Evaluation:
    """One pack over one building."""

    def __init__(self, graph: Graph, options: Options) -> None:
        self.graph = graph
        self._options = options
        self._decide = _engine(options)

    def decisions(self) -> Iterator[Decided]:
        """Yield each decision that gets a finding: first the requirements, and then the doubts."""
        decide, list_all = self._decide, self._options.list_all
        for rule, section in selected(self.graph.pack, self._options.select):
            for record in self.graph.elements(rule.kind):
                decision = decide(rule, record.scope)
                if list_all or decision.status != "not_applicable":
                    yield Decided(rule, section, record, decision)
        yield from self._doubts()

    def _doubts(self) -> Iterator[Decided]:
        """Yield the doubts that are raised, and those that are selected by name or section."""
        decide, select = self._decide, self._options.select
        for rule in (each for each in self.graph.pack.rules if each.doubted):
            is_selected = bool(select) and any(matches(rule, each) for each in select)
            for record in self.graph.elements(rule.kind):
                decision = decide(rule, record.scope)
                is_raised = decision.met is False and (not select or self._rests_on(rule, record))
                if is_raised or (is_selected and decision.met is not None):
                    yield Decided(rule, rule.source.section, record, decision)

    def defaults_used(self) -> Iterator[tuple[Default, Record, FieldPath]]:
        """Yield each of the pack's listed defaults that stands in for a field, with its element and field."""
        for default in self.graph.pack.defaults:
            for record in self.graph.elements(default.kind):
                path = (*record.path, *default.source.default.split("."))
                is_read = not self._options.select or path in self.fields_read
                if is_read and default.is_used.run(record.scope) is True:
                    yield default, record, path

    @once
    def fields_read(self) -> set[FieldPath]:
        """The fields that the selected rules rest on, if only to find that they do not apply."""
        trail = Trail()
        for rule, _ in selected(self.graph.pack, self._options.select):
            for record in self.graph.elements(rule.kind):
                trail.add(grounds(rule, record.scope, native(rule, record.scope)))
        return trail.fields()

    def _rests_on(self, doubt: Rule, record: Record) -> bool:
        """Return whether the selected rules read the doubted field, or a figure that it is compared with."""
        figures = (
            each.holder.path_of(each.read.name)
            for each in Trail(needs_of(doubt.require, record.scope)).used.values()
            if isinstance(each, FactUsed) and isinstance(each.holder.fact(each.read.name), float)
        )
        return doubted_path(doubt, record.scope) in self.fields_read or not self.fields_read.isdisjoint(
            figures
        )


def _engine(options: Options) -> Callable[[Rule, Scope], Decision]:
    if options.engine == "native":
        return native
    from timberlint.evaluate.rete.engine import decide

    return decide
