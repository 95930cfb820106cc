"""Finds the defaults that a failure rests on, where the missing fact might clear it."""

from collections.abc import Iterator
from typing import NamedTuple

from timberlint.assemble.editing.guide import guide
from timberlint.assemble.editing.inspection import Inspection
from timberlint.building.containers import field_kinds
from timberlint.building.index import Entry
from timberlint.evaluate.decide import grounds
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.records import Record
from timberlint.evaluate.rules import Decided
from timberlint.evaluate.tracing import FactUsed, Trail, ValueUsed
from timberlint.evaluate.trials import changed
from timberlint.language.unknown import Unknown
from timberlint.problems import FieldPath, format_path, within_element
from timberlint.sizing.results import Result

# Drier logs are lighter, which eases almost every check a little.
_EASED = 0.95


class StandIn(NamedTuple):
    assumption: str
    """What was taken in the place of the facts."""
    fields: tuple[FieldPath, ...]


class Defaults:
    def __init__(self, inspection: Inspection) -> None:
        self._index = inspection.index
        self._trials: dict[tuple[Graph, FieldPath], Graph] = {}

    def behind(self, failure: Decided) -> list[StandIn]:
        """Return the defaults that a failure rests on, in the order of its working."""
        found: dict[str, dict[FieldPath, None]] = {}
        for used in Trail(grounds(failure.rule, failure.record.scope, failure.decision)).used.values():
            if isinstance(used, ValueUsed) and used.case and used.case.assumption:
                for path in (each for each in _unstated(used) if self._matters(each, failure)):
                    found.setdefault(used.case.assumption, {})[path] = None
        return [StandIn(text, tuple(paths)) for text, paths in found.items()]

    def _matters(self, path: FieldPath, failure: Decided) -> bool:
        listed = guide().stand_ins.get(str(path[0]), {}).get(format_path(within_element(path)))
        if not listed:
            return listed is not None
        before = Result(failure.rule, failure.record, failure.decision)
        if not before.ratio:
            return False
        after = before.again_on(
            self._trial(failure.record.graph, path, listed["tries"]).counterpart(before.record)
        )
        return after.status != "fail" or after.ratio < before.ratio * _EASED

    def _trial(self, graph: Graph, path: FieldPath, tries: dict[str, str]) -> Graph:
        def amend(entry: Entry) -> object:
            if entry.path != path[:2]:
                return entry.element
            kinds = field_kinds(graph.models[entry.kind])
            return changed(entry.element, {name: kinds[name].parse(text) for name, text in tries.items()})

        if (graph, path) not in self._trials:
            self._trials[graph, path] = Graph(self._index, graph.pack, amend)
        return self._trials[graph, path]


def _unstated(value: ValueUsed) -> Iterator[FieldPath]:
    """Yield the fields that a value looked for itself, and did not find."""
    for need in value.before:
        if isinstance(need, FactUsed) and isinstance(holder := need.holder, Record):
            name = need.read.name
            if holder.is_field(name) and type(holder.facts[name]) is Unknown:
                yield holder.path_of(name)
