"""The two engines agree."""

import importlib.util
import json
import random
import sys

import pytest

import timberlint
from helpers import ROOT, TESTS, skip_unless_required
from random_buildings import facts, random_building, without
from timberlint.evaluate.decide import decide
from timberlint.evaluate.examples import sketch
from timberlint.evaluate.rete import engine
from timberlint.packs.library import built_in_pack, pack_ids

BUILDINGS = [*sorted((ROOT / "examples").glob("*.yaml")), *sorted((TESTS / "cases").glob("*.yaml"))]


@pytest.fixture(autouse=True)
def _durable_rules():
    if sys.version_info >= (3, 13):
        pytest.skip("durable_rules needs Python 3.12 or earlier.")
    if not importlib.util.find_spec("durable"):
        skip_unless_required("The durable extra is not installed.")


@pytest.mark.parametrize("name", pack_ids())
def test_on_every_rules_examples(name):
    pack = built_in_pack(name)
    for rule in (each for each in pack.rules if each.kind == each.source.for_[0]):
        for example in rule.source.examples:
            scope = sketch(rule, example, pack).scope
            assert engine.decide(rule, scope) == decide(rule, scope), (rule.id, example)


@pytest.mark.parametrize("building", BUILDINGS, ids=lambda path: path.stem)
def test_on_every_example_building(building):
    assert timberlint.check(building, engine="durable") == timberlint.check(building)


@pytest.mark.parametrize("seed", range(12))
def test_on_random_buildings_with_facts_missing(seed):
    building = random_building(seed, metric=seed % 2)
    building = without(building, random.Random(seed).sample(list(facts(building)), 5 * seed))
    assert timberlint.check(building, engine="durable") == timberlint.check(building)


@pytest.mark.parametrize(
    ("depth", "height", "status"),
    [
        ("3.2 in", "7 in", "pass"),
        ("5e-07 in", "8 in", "pass"),
        ("5e-07 in", "9e-07 in", "fail"),
        ("4.00000001 in", "8 in", "fail"),
    ],
)
def test_its_traps_are_avoided(depth, height, status):
    log = {"id": "log", "stack_height": height, "kerf": {"depth": depth}}
    report = timberlint.check({"logs": [log]}, select=["kerf-depth"], engine="durable")
    assert [each.status for each in report.findings if each.rule.endswith("/kerf-depth")] == [status]


def test_the_exported_ruleset_decides_a_status_by_itself(cli):
    from durable.engine import Ruleset

    name = "icc400-2007/304.3.4/stair-adjustment:stairs"
    rules, fired = json.loads(cli("rules", "export").out)[name], []

    def recorder(status):
        return lambda context: fired.append(status)

    for rule in rules.values():
        rule["run"] = recorder(rule["run"])
    ruleset = Ruleset(name, None, rules)
    figures = {"x1_provided": 6.0, "x1_below": 6.48, "x1_above": 6.48, "x1_known": 1, "provisional": 0}
    ruleset.do_actions(ruleset.assert_event({"rule": name, **figures}), lambda *_: None)
    assert fired == ["fail"]
