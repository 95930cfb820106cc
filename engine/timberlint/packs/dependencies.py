"""Works out which values a rule can rest on, whatever the building."""

from functools import cache

from timberlint.language.values import Definition, values_reached, values_read
from timberlint.packs.pack import Rule


@cache
def values_of(rule: Rule) -> frozenset[Definition]:
    review = (rule.review.when, *rule.review.because.nodes) if rule.review else ()
    remark = rule.remark.nodes if rule.remark else ()
    nodes = (
        rule.when,
        rule.require,
        rule.ask,
        rule.ask_otherwise,
        *review,
        *remark,
        *(each.when for each in rule.unless),
    )
    return frozenset(values_reached(values_read(nodes)))
