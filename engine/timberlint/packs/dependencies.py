"""Works out which values a rule can rest on, whatever the building."""

from functools import cache

from timberlint.language.values import Definition, values_read
from timberlint.packs.pack import Rule


@cache
def values_of(rule: Rule) -> frozenset[Definition]:
    review = (rule.review.when, *rule.review.because.nodes) if rule.review else ()
    nodes = (rule.when, rule.require, rule.ask, *review, *(each.when for each in rule.unless))
    return frozenset().union(*map(_with_sources, values_read(nodes)))


@cache
def _with_sources(definition: Definition) -> frozenset[Definition]:
    return frozenset({definition}).union(*map(_with_sources, values_read(definition.expressions)))
