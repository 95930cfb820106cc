"""What must hold for any building."""

import random
from functools import cache

import pytest

import timberlint
from random_buildings import facts, random_building, without

SEEDS = range(12)


@cache
def report_of(seed):
    return timberlint.check(random_building(seed))


def by_subject(report):
    return {(each.rule, each.element, each.member): each for each in report.findings}


def results(report):
    statuses = {key: each.status for key, each in by_subject(report).items()}
    figures = {key: each.ratio or 0 for key, each in by_subject(report).items()}
    return statuses, figures | {(each.element, each.name): each.value for each in report.values}


def assert_same(first, second):
    assert results(first)[0] == results(second)[0]
    assert results(first)[1] == pytest.approx(results(second)[1], rel=1e-9)


def test_the_random_buildings_reach_every_status():
    reached = {status for seed in SEEDS for status in report_of(seed).counts}
    assert reached == {"pass", "fail", "needs_info", "review", "exempt"}


@pytest.mark.parametrize("seed", SEEDS)
def test_inches_and_millimetres_give_the_same_findings(seed):
    assert_same(report_of(seed), timberlint.check(random_building(seed, metric=True)))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_order_of_lists_does_not_matter(seed):
    building, rng = random_building(seed), random.Random(seed)
    for elements in building.values():
        if isinstance(elements, list):
            rng.shuffle(elements)
    assert_same(report_of(seed), timberlint.check(building))


@pytest.mark.parametrize("seed", SEEDS)
def test_dropping_facts_never_turns_a_failure_into_a_pass(seed):
    building, rng = random_building(seed), random.Random(seed)
    failures = [key for key, each in by_subject(report_of(seed)).items() if each.status == "fail"]
    assert failures
    for count in (1, 5, 15, 30, 60):
        dropped = rng.sample(list(facts(building)), count)
        report = timberlint.check(without(building, dropped))
        after = by_subject(report)
        undecided = {each.element for each in report.findings if each.status == "needs_info"}
        for key in failures:
            if key in after:
                assert after[key].status in ("fail", "needs_info"), (key, dropped)
            else:
                assert undecided, (key, dropped)
        assert all(each.missing for each in report.findings if each.status == "needs_info"), dropped
