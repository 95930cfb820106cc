"""Sets a built-in search aside where an amendment, which may be older than it, leaves no room for it.

A value named ``fallback_NAME`` then takes the place of ``NAME``.
"""

import re
from collections.abc import Iterator, Set
from dataclasses import replace

from timberlint.language.node import Node, nodes_within
from timberlint.language.values import FactRead
from timberlint.packs.overlay import Contents, built_in_name
from timberlint.packs.pack import Pack

FALLBACK = "fallback_"


def triggers_in(contents: Contents) -> frozenset[str]:
    """Return the values and fields, each after its kind and a dot, whose amendment sets the search aside."""
    built_in = (each for each in contents.values.values() if not each.is_amendment)
    return frozenset(name for each in built_in for name in each.source.set_aside_by)


def is_set_aside(pack: Pack, triggers: Set[str]) -> bool:
    """Return whether an amendment replaces one of those values, or reads one of those fields."""
    names = {f"{each.kind}.{each.definition.name}" for each in pack.values if each.entry.is_amendment}
    for kind, expressions in _amending_expressions(pack):
        reads = (node for node in nodes_within(expressions) if isinstance(node, FactRead))
        names |= {f"{each.owner.type.kind if each.owner else kind}.{each.name}" for each in reads}
    return not names.isdisjoint(triggers)


def _amending_expressions(pack: Pack) -> Iterator[tuple[str, list[Node | None]]]:
    for value in pack.values:
        if value.entry.is_amendment:
            yield value.kind, value.definition.expressions
    for rule in pack.rules:
        yield rule.kind, [each.when for each in rule.unless if each.is_amendment]
        if rule.entry.is_amendment:
            review = rule.review.when if rule.review else None
            yield rule.kind, [rule.when, rule.require, rule.ask, rule.ask_otherwise, review]


def fall_back(contents: Contents) -> None:
    """Put each fallback in its place, and drop the design basis and the advice that speak of the search."""
    gone = set()
    for (kind, own_name), entry in list(contents.values.items()):
        if own_name.startswith(FALLBACK) and not entry.is_amendment:
            name = own_name.removeprefix(FALLBACK)
            key = (kind, built_in_name(name) if (kind, built_in_name(name)) in contents.values else name)
            del contents.values[kind, own_name]
            if key not in contents.values or not contents.values[key].is_amendment:
                contents.values[key] = replace(entry, source=entry.source.model_copy(update={"value": name}))
                gone.add(name)
    contents.bases = {
        key: each
        for key, each in contents.bases.items()
        if each.is_amendment
        or gone.isdisjoint(re.findall(r"(?<![\w.])(?:each\.)?(\w+)", each.source.when or ""))
    }
    contents.alternatives = {
        name: each
        if each.is_amendment
        else replace(each, source=each.source.model_copy(update={"advice": ()}))
        for name, each in contents.alternatives.items()
    }
