"""Works out which values a rule can rest on, whatever the building."""

from collections.abc import Iterator
from functools import cache

from timberlint.language.node import Node
from timberlint.language.values import Definition, ValueRead
from timberlint.packs.pack import Rule


@cache
def values_of(rule: Rule) -> frozenset[Definition]:
    review = (rule.review.when, *rule.review.because.nodes) if rule.review else ()
    nodes = (rule.when, rule.require, rule.ask, *review, *(each.when for each in rule.unless))
    return frozenset(each for node in nodes for each in _read_by(node))


def _read_by(node: Node | None) -> Iterator[Definition]:
    if isinstance(node, ValueRead):
        yield from _with_sources(node.definition)
    for operand in node.operands if node else ():
        yield from _read_by(operand)


@cache
def _with_sources(definition: Definition) -> frozenset[Definition]:
    nodes = (node for case in definition.cases for node in (case.when, case.result))
    return frozenset({definition, *(each for node in nodes for each in _read_by(node))})
