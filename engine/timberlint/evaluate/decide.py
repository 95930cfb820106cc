"""Gives one rule's status on one element."""

from typing import NamedTuple

from timberlint.building.placeholders import gives_reason
from timberlint.evaluate.deciding import governing
from timberlint.evaluate.tracing import Need, Trail, needs_of
from timberlint.language.aggregates import Aggregate
from timberlint.language.scope import Scope
from timberlint.language.template import Template
from timberlint.language.unknown import Datum, Missing, Unknown, unknown_from
from timberlint.language.values import FactRead
from timberlint.packs.pack import Review, Rule, RuleException
from timberlint.problems import FieldPath
from timberlint.report import Status


class Decision(NamedTuple):
    status: Status
    exception: RuleException | None = None
    met: bool | None = None
    """Whether the requirement itself is met; None if that is not decided."""


_NOT_APPLICABLE = Decision("not_applicable")
_UNDECIDED = Decision("needs_info")
_PASS = Decision("pass", met=True)
_FAIL = Decision("fail", met=False)


def decide(rule: Rule, scope: Scope) -> Decision:
    holds = rule.when is None or rule.when.run(scope)
    if holds is False:
        return _NOT_APPLICABLE
    if rule.doubted:
        return _doubt(rule, scope) if holds is True else _NOT_APPLICABLE
    if rule.ask:
        return _UNDECIDED if type(rule.ask.run(scope)) is Unknown else _NOT_APPLICABLE
    met = holds if holds is not True else rule.require.run(scope) if rule.require else None
    if met is True:
        return Decision(_reviewed(rule.review, scope), met=True) if rule.review else _PASS
    for exception in rule.unless:
        if exception.when.run(scope) is True:
            return Decision(
                "review" if exception.review else "exempt", exception, False if met is False else None
            )
    if met is False:
        if rule.review_otherwise:
            return Decision("review", met=False)
        if asks_instead(rule, scope):
            return Decision("needs_info", met=False)
        return _UNDECIDED if is_provisional(rule, scope) else _FAIL
    return Decision(_reviewed(rule.review, scope)) if met is None and rule.review else _UNDECIDED


def asks_instead(rule: Rule, scope: Scope) -> bool:
    """Return whether a rule that is not met asks for something else that would serve."""
    return rule.ask_otherwise is not None and type(rule.ask_otherwise.run(scope)) is Unknown


def _doubt(rule: Rule, scope: Scope) -> Decision:
    """Decide a doubt. A missing fact is not doubted, because the rules that need it ask for it."""
    met = rule.require.run(scope) if rule.require else None
    if met is False:
        return Decision("review" if is_confirmed(rule, scope) else "needs_info", met=False)
    return _PASS if met is True else _NOT_APPLICABLE


def is_confirmed(rule: Rule, scope: Scope) -> bool:
    return gives_reason(scope.entity.confirmation(rule.doubted or "") or "")


def doubted_path(rule: Rule, scope: Scope) -> FieldPath:
    """Return the field that a doubt is about. Within a list, it is that of the item furthest out of range."""
    limit = governing(rule.require, scope) if isinstance(rule.require, Aggregate) else None
    if limit and isinstance(read := limit[0].left, FactRead):
        return read.missing(limit[1], "")[0].path
    return (*scope.entity.path, *(rule.doubted or "").split("."))


def _reviewed(review: Review, scope: Scope) -> Status:
    needed, document = _review_needs(review, scope)
    if needed is False:
        return "pass"
    return "needs_info" if isinstance(needed, Unknown) or isinstance(document, Unknown) else "review"


def _review_needs(review: Review, scope: Scope) -> tuple[Datum, Datum]:
    needed = review.when is None or review.when.run(scope)
    return needed, review.document.run(scope) if review.document and needed is True else None


def _unknown_sides(rule: Rule, scope: Scope) -> list[Unknown]:
    limit = governing(rule.require, scope) if rule.require else None
    return [side for side in limit[0].sides(limit[1]) if isinstance(side, Unknown)] if limit else []


def is_provisional(rule: Rule, scope: Scope) -> bool:
    """Return whether a failure rests on a range whose end came from withholding a relief.

    The relief may yet be earned, so the range proves nothing.
    """
    return bool(_unknown_sides(rule, scope) and Trail(needs_of(rule.require, scope)).unearned)


def missing_of(rule: Rule, scope: Scope, decision: Decision) -> tuple[Missing, ...]:
    """Return the fields that an undecided rule waits on."""
    if decision.status != "needs_info":
        return ()
    if rule.doubted:
        return (Missing(doubted_path(rule, scope)),)
    return scope.entity.asked_for(_unknowns_of(rule, scope, decision))


def _unknowns_of(rule: Rule, scope: Scope, decision: Decision) -> tuple[Missing, ...]:
    for node in (rule.when, rule.ask, rule.require, rule.ask_otherwise if decision.met is False else None):
        if node and isinstance(answer := node.run(scope), Unknown):
            return answer.missing
    if rule.review and (decision.met or rule.require is None):
        return unknown_from(_review_needs(rule.review, scope)).missing
    return unknown_from(_unknown_sides(rule, scope)).missing


def applies(rule: Rule, scope: Scope) -> bool:
    """Return whether a rule is known to apply."""
    return rule.when is None or rule.when.run(scope) is True


def remark_of(rule: Rule, scope: Scope) -> Template | None:
    """Return a rule's remark, if the rule applies and all the remark's figures are known."""
    if rule.remark is None or not applies(rule, scope):
        return None
    return None if any(isinstance(node.run(scope), Unknown) for node in rule.remark.nodes) else rule.remark


def grounds(rule: Rule, scope: Scope, decision: Decision) -> list[Need]:
    """Return the facts, values and readings that a decision rests on directly."""
    needs = needs_of(rule.when, scope)
    if decision.status == "not_applicable":
        return needs
    if applies(rule, scope):
        needs += (*rule.source.readings, *needs_of(rule.require, scope))
        if remark := remark_of(rule, scope):
            needs += (need for node in remark.nodes for need in needs_of(node, scope))
    if exception := decision.exception:
        needs += (*needs_of(exception.when, scope), *exception.source.readings)
    elif rule.review and decision.status == "review":
        for node in (rule.review.when, *rule.review.because.nodes):
            needs += needs_of(node, scope)
    return needs
