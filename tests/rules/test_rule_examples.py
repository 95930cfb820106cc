"""Runs the examples in ``rules/``, and makes sure that there are enough of them."""

import pytest

from timberlint.evaluate.decide import decide
from timberlint.evaluate.examples import failures_of, sketch, subjects
from timberlint.packs.library import built_in_pack, pack_ids

PACKS = [built_in_pack(name) for name in pack_ids()]
RULES = [
    pytest.param(pack, rule, id=rule.id)
    for pack in PACKS
    for rule in pack.rules
    if rule.kind == rule.source.for_[0]
    # A plain range has no logic of its own to get wrong. test_doubts.py tries each on both sides.
    and not (rule.doubted and not rule.source.doubt.expect and not rule.source.examples)
]


@pytest.mark.parametrize("pack", PACKS, ids=pack_ids())
def test_every_example_holds(pack):
    assert [str(problem) for subject in subjects(pack) for problem in failures_of(subject, pack)] == []


@pytest.mark.parametrize(("pack", "rule"), RULES)
def test_a_rule_has_examples_on_both_sides_and_for_each_exception(pack, rule):
    decisions = [decide(rule, sketch(rule, example, pack).scope) for example in rule.source.examples]
    assert len({decision.status for decision in decisions}) >= 2
    if rule.require:
        assert {True, False} <= {decision.met for decision in decisions}
    assert all(any(decision.exception is each for decision in decisions) for each in rule.unless)


@pytest.mark.parametrize("pack", PACKS, ids=pack_ids())
def test_every_reading_is_attached_to_something(pack):
    used = {reading for rule in pack.rules for reading in rule.source.readings}
    used |= {reading for rule in pack.rules for each in rule.unless for reading in each.source.readings}
    used |= {reading for value in pack.values for case in value.definition.cases for reading in case.readings}
    rows = (row for table in pack.namespace.tables.values() for row in table.rows)
    used |= {reading for row in rows for ids in row.readings.values() for reading in ids}
    assert set(pack.readings) == used
