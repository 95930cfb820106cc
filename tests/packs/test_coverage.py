"""The coverage ledger stays in step with the rules."""

import json

import pytest

from timberlint.language.comparison import Comparison
from timberlint.packs.coverage import ledger
from timberlint.packs.dependencies import values_of
from timberlint.packs.library import built_in_pack, pack_ids

PACKS = [built_in_pack(name) for name in pack_ids()]
ENTRIES = [
    pytest.param(entry, id=f"{pack.id}-{entry.clause.clause}") for pack in PACKS for entry in ledger(pack)
]


def compares(node):
    return node is not None and (isinstance(node, Comparison) or any(map(compares, node.operands)))


def can_review(rule):
    return bool(rule.review or rule.review_otherwise or any(each.review for each in rule.unless))


@pytest.mark.parametrize("pack", PACKS, ids=pack_ids())
def test_every_section_that_the_pack_cites_is_in_its_ledger(pack):
    cited = {rule.source.section for rule in pack.rules}
    cited |= {each.source.section for rule in pack.rules for each in rule.unless}
    cited |= {case.section for value in pack.values for case in value.definition.cases}
    assert cited - {clause.clause for clause in pack.clauses} == set()


@pytest.mark.parametrize("entry", ENTRIES)
def test_a_clause_is_handled_as_the_ledger_says(entry):
    own = [rule for rule in entry.rules if rule.source.section == entry.clause.clause and not rule.ask]
    match entry.clause.handling:
        case "calculated":
            assert any(compares(rule.require) or values_of(rule) for rule in entry.rules)
        case "declared":
            assert any(rule.require for rule in entry.rules)
            assert not any(compares(rule.require) for rule in own)
        case "review":
            assert any(map(can_review, entry.rules))
        case _:
            assert own == []


def test_the_command_prints_every_pack(cli):
    lines = json.loads(cli("coverage", "--format", "json").out)
    assert {line["standard"] for line in lines} == set(pack_ids())
    kerfs = next(
        line for line in lines if (line["standard"], line["section"]) == ("icc400-2007", "302.2.4.3")
    )
    assert kerfs["handling"] == "calculated"
    assert "icc400-2007/302.2.4.3/kerf-depth" in kerfs["rules"]
    assert max(map(len, cli("coverage").out.splitlines())) <= 100
