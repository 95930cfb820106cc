"""Gives one rule's status on one element."""

from typing import NamedTuple

from timberlint.checking.tracing import Trail, governing
from timberlint.language.node import Node
from timberlint.language.scope import Scope
from timberlint.language.unknown import Absent, Datum, Gap, Unknown, unknown_from
from timberlint.packs.pack import Exemption, Review, Rule
from timberlint.report import Status


class Decision(NamedTuple):
    status: Status
    gaps: tuple[Gap, ...] = ()
    exemption: Exemption | None = None
    met: bool | None = None
    """Whether the requirement itself is met; None if that is not decided."""


_NOT_APPLICABLE = Decision("not_applicable")
_PASS = Decision("pass", met=True)


def decide(rule: Rule, scope: Scope) -> Decision:
    applies = rule.when is None or rule.when.evaluate(scope)
    if applies is False:
        return _NOT_APPLICABLE
    if rule.ask:
        answer = rule.ask.evaluate(scope)
        if isinstance(answer, Absent) or not isinstance(answer, Unknown):
            return _NOT_APPLICABLE
        return Decision("needs_info", (answer if applies is True else applies).gaps)
    met = applies if applies is not True else rule.require.evaluate(scope) if rule.require else None
    if met is True:
        return _reviewed(rule.review, scope, True) if rule.review else _PASS
    known = False if met is False else None
    for exemption in rule.unless:
        if exemption.when.evaluate(scope) is True:
            return Decision("review" if exemption.review else "exempt", exemption=exemption, met=known)
    if isinstance(met, Unknown):
        return Decision("needs_info", met.gaps)
    if rule.require is None:
        assert rule.review is not None
        return _reviewed(rule.review, scope, None)
    return Decision("review", met=False) if rule.review_otherwise else _failure(rule.require, scope)


def _reviewed(review: Review, scope: Scope, met: bool | None) -> Decision:
    needed = review.when is None or review.when.evaluate(scope)
    if needed is False:
        return _PASS
    document = review.document.evaluate(scope) if review.document and needed is True else None
    for datum in (needed, document):
        if isinstance(datum, Unknown):
            return Decision("needs_info", datum.gaps, met=met)
    return Decision("review", met=met)


def _failure(require: Node, scope: Scope) -> Decision:
    comparison = governing(require, scope)
    sides: tuple[Datum, ...] = comparison[0].sides(comparison[1]) if comparison else ()
    gaps = unknown_from(sides).gaps
    # A range proves nothing if its end came from withholding a relief that may yet be earned.
    if gaps and Trail().follow(require, scope).unearned:
        return Decision("needs_info", gaps)
    return Decision("fail", met=False)
