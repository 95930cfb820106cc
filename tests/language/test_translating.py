"""The plain Python of an expression must give just what its tree gives."""

import random

import pytest

from random_buildings import facts, random_building, with_varied_members, without
from timberlint.assemble.sources import make_options, taken_in
from timberlint.evaluate.graph import Graph
from timberlint.inputs.sources import read_source
from timberlint.language.bundles import Bundle
from timberlint.language.node import Translated
from timberlint.language.scope import Entity
from timberlint.language.unknown import Absent, Unknown
from timberlint.language.values import Definition
from timberlint.packs.library import built_in_pack


def described(datum):
    if isinstance(datum, Unknown):
        return type(datum), datum.missing, datum.low, datum.high, getattr(datum, "word", None)
    if isinstance(datum, Bundle):
        return datum.plain
    if isinstance(datum, tuple):
        return tuple(map(described, datum))
    return datum.label if isinstance(datum, Entity) else (type(datum), datum)


def results(building):
    """Return every rule's conditions and every value, on every element."""
    _, index, (pack,) = taken_in(read_source(building)[0], make_options())
    graph, found = Graph(index, pack), {}
    for rule in pack.rules:
        for number, record in enumerate(graph.elements(rule.kind)):
            nodes = filter(None, (rule.when, rule.require, rule.ask))
            found[rule.id, rule.kind, number] = [described(node.run(record.scope)) for node in nodes]
    for value in pack.values:
        if value.kind in index.lists and not value.definition.parameters:
            some = (value.definition.value(record) for record in graph.elements(value.kind))
            found[value.kind, value.definition.name] = list(map(described, some))
    return found


@pytest.mark.parametrize("seed", range(12))
def test_it_agrees_with_the_tree_on_a_building_with_facts_missing(seed, monkeypatch):
    building = with_varied_members(random_building(seed), seed)
    building = without(building, random.Random(seed).sample(list(facts(building)), 6 * seed))
    translated = results(building)

    def on_the_tree(self):
        if isinstance(self, Definition):
            return lambda entity, *arguments: self.evaluate(entity, arguments)
        return self.evaluate

    monkeypatch.setattr(Translated, "run", property(on_the_tree))
    assert results(building) == translated


class Beam(Entity):
    def __init__(self, **stated):
        super().__init__("beam", ())
        self.facts.update(stated)

    def read(self, name):
        return Absent()


def run(text, **stated):
    return built_in_pack("icc400-2007").namespace.expression(text, "beams").run(Beam(**stated).scope)


@pytest.mark.parametrize(
    "text",
    [
        "span / (span - span) > 0",
        "1 in / (span * 10 ** 300 * 10 ** 300) < 1",
        "span * 10 ** 300 * 10 ** 300 - span * 10 ** 300 * 10 ** 300 <= 0 in",
        "(span / 1 in * 10 ** 300 * 10 ** 300) ** 0 == 1",
        "(0 - span / 1 in) ** 0.5 >= 0",
        "sqrt(0 - span / 1 in) >= 0",
        "is_zero(spacing)",
        "true and spacing <= span",
        "min(span, spacing) <= span",
    ],
)
def test_what_cannot_be_calculated_is_unknown_and_never_a_pass(text):
    assert type(run(text, span=10.0)) is Unknown


def test_noise_does_not_decide_a_comparison():
    assert run("span <= 0.3 in", span=0.1 + 0.2) is True
    assert run("span > 0.3 in", span=0.1 + 0.2) is False
    assert run("span - 0.3 in == 0 in", span=0.1 + 0.2) is True
    assert run("span <= 0.3 in", span=0.3000001) is False


def test_text_in_a_pack_stays_text():
    text = "'); __import__('os').abort(); ('"
    assert run(f'"{text}" if span > 0 in else "no"', span=1.0) == text


def test_an_expression_too_deep_for_python_is_still_evaluated():
    assert run("min(1 in, 1 * " * 27 + "span" + ")" * 27, span=0.5) == 0.5
    assert run(" - ".join(["span"] * 55), span=1.0) == -53.0
