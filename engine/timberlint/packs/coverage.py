"""Builds the ledger of clauses. Its lists of rules are worked out, so they cannot go stale."""

from typing import NamedTuple

from timberlint.names import section_order
from timberlint.packs.dependencies import values_of
from timberlint.packs.pack import Pack, Rule
from timberlint.packs.source import ClauseSource


class Covered(NamedTuple):
    clause: ClauseSource
    rules: tuple[Rule, ...]
    """Those that cite the clause or its exception, and those that use a value that it gives."""

    @property
    def rule_ids(self) -> list[str]:
        return list(dict.fromkeys(rule.id for rule in self.rules))


def ledger(pack: Pack) -> list[Covered]:
    uses = {rule: {case.section for each in values_of(rule) for case in each.cases} for rule in pack.rules}
    entries = []
    for clause in sorted(pack.clauses, key=lambda each: section_order(each.clause)):
        rules = [rule for rule in pack.rules if _cites(rule, clause)]
        if clause.handling == "calculated":
            rules += (rule for rule in pack.rules if clause.clause in uses[rule] and rule not in rules)
        entries.append(Covered(clause, tuple(rules)))
    return entries


def _cites(rule: Rule, clause: ClauseSource) -> bool:
    sections = (rule.source.section, *(each.source.section for each in rule.unless))
    return clause.clause in sections or rule.id.partition("/")[2] in clause.by
