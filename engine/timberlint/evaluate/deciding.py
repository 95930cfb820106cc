"""Finds the tests within a condition that decided it."""

import math
from collections.abc import Iterator

from timberlint.language.aggregates import Aggregate
from timberlint.language.comparison import Comparison
from timberlint.language.functions import Call
from timberlint.language.logic import Conditional, Junction
from timberlint.language.node import Node, Part
from timberlint.language.scope import Scope
from timberlint.language.unknown import Unknown

Limit = tuple[Comparison, Scope]


def deciding_tests(node: Node, scope: Scope) -> Iterator[Part]:
    """Yield the single tests that a condition's result comes down to."""
    if isinstance(node, Conditional) and (branch := node.branch(scope)):
        yield from deciding_tests(branch, scope)
    elif _passes_on(node) and (parts := node.parts(scope)):
        for part in parts:
            yield from deciding_tests(*part)
    else:
        yield node, scope


def _passes_on(node: Node) -> bool:
    return isinstance(node, Junction | Aggregate) or (isinstance(node, Call) and node.name == "proven")


def deciding_limits(node: Node, scope: Scope) -> list[Limit]:
    """Return the comparisons with a limit among the tests that decided a condition."""
    tests = deciding_tests(node, scope)
    return [(test, inner) for test, inner in tests if isinstance(test, Comparison) and test.is_limit]


def governing(node: Node, scope: Scope) -> Limit | None:
    """Return the limit that is furthest from being met, among those that decided a condition."""
    result = node.run(scope)
    if isinstance(result, Unknown):
        return None

    def severity(candidate: Limit) -> tuple[bool, float]:
        share = candidate[0].share_used(candidate[1])
        is_exact = not any(isinstance(side, Unknown) for side in candidate[0].sides(candidate[1]))
        return is_exact, round(share, 9) if share is not None else 0.0 if result else math.inf

    limits = deciding_limits(node, scope)
    return limits[0] if len(limits) == 1 else max(limits, key=severity, default=None)
