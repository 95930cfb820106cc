"""Turns the expressions behind each decision into the trees of ``calculations``."""

from collections.abc import Iterator, Sequence

from timberlint.calculations import Amount, Calculations, FindingKey, Test
from timberlint.evaluate.decide import Decision, applies
from timberlint.evaluate.deciding import Limit, deciding_limits, governing
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.options import Options
from timberlint.evaluate.records import Record
from timberlint.evaluate.rules import Evaluation
from timberlint.explain.calculating.amounts import Amounts
from timberlint.language.unknown import Unknown
from timberlint.layout import RoleName
from timberlint.packs.pack import Rule

_HEADLINE: RoleName = "wall-settling"


def calculations(graphs: Sequence[Graph]) -> Calculations:
    made: list[Amount] = []
    tests: dict[FindingKey, tuple[Test, ...]] = {}
    headlines: dict[str, tuple[Amount, ...]] = {}
    for graph in graphs:
        amounts = Amounts(graph, made)
        for rule, _, record, decision in Evaluation(graph, Options()).decisions():
            if limits := _limits(rule, record, decision):
                key = (graph.pack.id, rule.id, record.element, record.member_id)
                tests[key] = tuple(amounts.test(*each) for each in limits)
        for element, amount in _headlines(graph, amounts):
            headlines[element] = (*headlines.get(element, ()), amount)
    return Calculations(tuple(made), tests, headlines)


def _limits(rule: Rule, record: Record, decision: Decision) -> list[Limit]:
    """Return the limit that governs and any others that are not met, or the first of an undecided rule."""
    if rule.doubted or rule.require is None or not applies(rule, record.scope):
        return []
    limits = deciding_limits(rule.require, record.scope)
    if decision.met is None:
        return [each for each in limits if isinstance(each[0].evaluate(each[1]), Unknown)][:1]
    if not (worst := governing(rule.require, record.scope)):
        return []
    others = (each for each in limits if (each[0], each[1].variables) != (worst[0], worst[1].variables))
    return [worst, *(() if decision.met else others)]


def _headlines(graph: Graph, amounts: Amounts) -> Iterator[tuple[str, Amount]]:
    wanted = {(each.kind, each.reads) for each in graph.pack.layout.roles if each.name == _HEADLINE}
    for value in graph.pack.values:
        for record in graph.elements(value.kind) if (value.kind, value.definition.name) in wanted else ():
            if isinstance(value.definition.value(record), float):
                yield record.element, amounts.of_value(value.definition, record)
