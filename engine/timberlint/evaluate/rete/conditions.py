"""Compiles a three-valued expression into two conditions: that it is true, and that it is false.

durable_rules treats a missing fact like a failed test, so every operand is always sent, with a flag.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from timberlint.language.aggregates import Aggregate
from timberlint.language.comparison import Comparison
from timberlint.language.logic import Junction, Not
from timberlint.language.node import Node
from timberlint.language.scope import Scope
from timberlint.language.unknown import Unknown
from timberlint.tolerance import TOLERANCE

Condition = dict[str, Any]
Message = dict[str, float | int | str]
TRUE, FALSE, UNKNOWN = 1, 0, 2
# What is known of a comparison's figures: both, only the ends of their ranges, or nothing.
_EXACT, _BOUNDED, _OPEN = 1, 2, 0
# For each operator: the test that meets it, the test that does not, and the edge of the limit that both use.
_TESTS = {
    "<=": ("$lte", "$gt", "above"),
    "<": ("$lt", "$gte", "below"),
    ">=": ("$gte", "$lt", "below"),
    ">": ("$gt", "$lte", "above"),
}


class Truth(NamedTuple):
    true: Condition
    false: Condition


def join(word: str, conditions: Sequence[Condition]) -> Condition:
    flat = [part for each in conditions for part in each.get(word, [each])]
    return flat[0] if len(flat) == 1 else {word: flat}


class Operands:
    """Names the leaves of one rule's expressions, and works out their values for a message."""

    def __init__(self) -> None:
        self._suppliers: list[Callable[[Scope], Message]] = []
        self.legend: dict[str, Node] = {}

    def message(self, scope: Scope) -> Message:
        return {name: value for supply in self._suppliers for name, value in supply(scope).items()}

    def flag(self, name: str, answer: Callable[[Scope], object]) -> Truth:
        def supply(scope: Scope) -> Message:
            datum = answer(scope)
            return {name: UNKNOWN if isinstance(datum, Unknown) else TRUE if datum else FALSE}

        self._suppliers.append(supply)
        return Truth({name: TRUE}, {name: FALSE})

    def truth(self, node: Node) -> Truth:
        if isinstance(node, Not):
            return Truth(*reversed(self.truth(node.operand)))
        if isinstance(node, Junction):
            trues, falses = zip(*map(self.truth, node.operands), strict=True)
            return Truth(
                join("$or" if node.decider else "$and", trues),
                join("$and" if node.decider else "$or", falses),
            )
        name = f"x{len(self.legend) + 1}"
        self.legend[name] = node
        test = node.body if isinstance(node, Aggregate) and node.name == "all" else node
        if not (isinstance(test, Comparison) and test.is_limit):
            return self.flag(name, node.evaluate)
        self._suppliers.append(lambda scope: _figures(name, test, *_cases(node, scope)))
        meets, misses, edge = _TESTS[test.operator]
        operands, known = {f"{name}_provided": {"$m": f"{name}_{edge}"}}, f"{name}_known"
        return Truth(
            {"$and": [{known: _EXACT}, {meets: operands}]},
            {"$and": [{"$neq": {known: _OPEN}}, {misses: operands}]},
        )


def _cases(node: Node, scope: Scope) -> tuple[list[Scope], bool]:
    """Return the scopes that a comparison is made in, and whether there may be others."""
    if isinstance(node, Aggregate):
        scopes, doubts = node.members(scope)
        return scopes, bool(doubts)
    return [scope], False


def _figures(name: str, test: Comparison, scopes: list[Scope], in_doubt: bool) -> Message:
    """Return the part of a message that holds a comparison's figures, and how well they are known.

    Over a list, they are those of the item that is furthest from meeting its limit.
    """
    sides = [test.sides(scope) for scope in scopes]
    exact = not in_doubt and not any(isinstance(side, Unknown) for pair in sides for side in pair)
    pairs = [pair for each in sides if all(map(math.isfinite, pair := test.nearest_figures(*each)))]
    sign = -1.0 if test.is_minimum else 1.0

    def excess(pair: tuple[float, float]) -> float:
        return sign * (pair[0] - pair[1]) / (max(map(abs, pair)) or 1)

    provided, limit = _plain(*max(pairs, key=excess, default=(0.0, sign)))
    slack = TOLERANCE * max(abs(provided), abs(limit)) if limit else 0.0
    known = _EXACT if exact else _BOUNDED if pairs else _OPEN
    figures = {"provided": provided, "below": limit - slack, "above": limit + slack, "known": known}
    return {f"{name}_{key}": value for key, value in figures.items()}


def _plain(*figures: float) -> list[float]:
    """Return the figures scaled alike until they need no exponent, since durable_rules rejects 5e-07."""
    largest = max(map(abs, figures))
    scale = 1.0 if largest == 0 or 1 <= largest < 1e9 else 10.0 ** -math.floor(math.log10(largest))
    return [each * scale if abs(each * scale) >= 1e-3 else 0.0 for each in figures]
