"""Compiles a rule into durable_rules rules, one for each way that it can come out."""

from collections.abc import Iterator
from typing import Any

from timberlint.evaluate.decide import Decision, asks_instead, is_confirmed, is_provisional
from timberlint.evaluate.rete.conditions import Condition, Operands, Truth, join
from timberlint.language.unknown import Unknown
from timberlint.packs.pack import Pack, Review, Rule
from timberlint.report import Status

_ALWAYS: Condition = {"$and": []}


class Compiled:
    """A rule as the outcomes that durable_rules chooses among.

    ``outcomes`` run from the highest priority down. The first that matches consumes the event.
    """

    def __init__(self, rule: Rule) -> None:
        self.name = f"{rule.id}:{rule.kind}"
        self.operands = Operands()
        self.outcomes = list(self._outcomes(rule))

    def rules(self) -> dict[str, dict[str, Any]]:
        return {
            f"{self.name}:{number}": {
                "pri": number + 1,
                "all": [{"m": join("$and", [{"rule": self.name}, condition])}],
                "run": outcome.status,
            }
            for number, (condition, outcome) in enumerate(self.outcomes)
        }

    def _outcomes(self, rule: Rule) -> Iterator[tuple[Condition, Decision]]:
        when = self.operands.truth(rule.when) if rule.when else None
        applies = when.true if when else _ALWAYS
        if when:
            yield when.false, Decision("not_applicable")
        if ask := rule.ask:
            known = self.operands.flag("answered", lambda scope: type(ask.evaluate(scope)) is not Unknown)
            yield known.true, Decision("not_applicable")
            yield _ALWAYS, Decision("needs_info")
            return
        require = self.operands.truth(rule.require) if rule.require else None
        if rule.doubted and require:
            confirmed = self.operands.flag("confirmed", lambda scope: is_confirmed(rule, scope))
            yield join("$and", [applies, require.true]), Decision("pass", met=True)
            yield join("$and", [applies, require.false, confirmed.true]), Decision("review", met=False)
            yield join("$and", [applies, require.false]), Decision("needs_info", met=False)
            yield _ALWAYS, Decision("not_applicable")
            return
        review = list(self._review(rule.review))
        if require:
            for condition, status in review:
                yield join("$and", [applies, require.true, condition]), Decision(status, met=True)
        unmet = join("$and", [applies, require.false]) if require else None
        for exception in rule.unless:
            holds = self.operands.truth(exception.when).true
            status = "review" if exception.review else "exempt"
            if unmet:
                yield join("$and", [unmet, holds]), Decision(status, exception, met=False)
            yield holds, Decision(status, exception)
        if unmet is None:
            yield from (
                (join("$and", [applies, condition]), Decision(status)) for condition, status in review
            )
        elif rule.review_otherwise:
            yield unmet, Decision("review", met=False)
        else:
            if rule.ask_otherwise:
                asks = self.operands.flag("asks", lambda scope: asks_instead(rule, scope))
                yield join("$and", [unmet, asks.true]), Decision("needs_info", met=False)
            provisional = self.operands.flag("provisional", lambda scope: is_provisional(rule, scope))
            yield join("$and", [unmet, provisional.false]), Decision("fail", met=False)
        yield _ALWAYS, Decision("needs_info")

    def _review(self, review: Review | None) -> Iterator[tuple[Condition, Status]]:
        if review is None:
            yield _ALWAYS, "pass"
            return
        needed: Truth | None = self.operands.truth(review.when) if review.when else None
        if needed:
            yield needed.false, "pass"
        conditions = [needed.true if needed else _ALWAYS]
        if document := review.document:
            conditions.append(
                self.operands.flag(
                    "documented", lambda scope: not isinstance(document.evaluate(scope), Unknown)
                ).true
            )
        yield join("$and", conditions), "review"
        yield _ALWAYS, "needs_info"


def export(pack: Pack) -> dict[str, Any]:
    """Return a ruleset for each rule, as ``Host.set_rulesets`` takes them. Each ``run`` names the status."""
    return {each.name: each.rules() for each in map(Compiled, pack.rules)}
