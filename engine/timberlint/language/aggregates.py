"""``all``, ``any``, ``sum``, ``min``, ``max`` and ``in_words`` over a list."""

import math
from collections.abc import Callable
from typing import TypeVar

from timberlint.language.comparison import Comparison
from timberlint.language.functions import over_ranges
from timberlint.language.logic import combine, deciding
from timberlint.language.node import Constant, Node, Part
from timberlint.language.scope import Scope
from timberlint.language.types import FLAG, ExpressionError, common, expect, expect_form
from timberlint.language.unknown import Absent, Datum, Unknown, unknown_from
from timberlint.names import listed

T = TypeVar("T")


def _in_words(*texts: Datum) -> Datum:
    return unknown_from(texts) if any(isinstance(each, Unknown) for each in texts) else listed(texts, "or")


_REDUCERS = {
    "sum": over_ranges(math.fsum),
    "min": over_ranges(min),
    "max": over_ranges(max),
    "in_words": _in_words,
}
AGGREGATES = ("all", "any", *_REDUCERS)
AT_WORST = "at_worst"


class OverList(Node):
    """An expression that is worked out for each item of a list that meets a condition."""

    def __init__(self, body: Node, variable: str, source: Node, condition: Node | None) -> None:
        if condition:
            expect(condition.type, FLAG, "'if'")
        self.body = body
        self.variable = variable
        self.source = source
        self.condition = condition
        self.operands = tuple(filter(None, (body, source, condition)))

    def members(self, scope: Scope) -> tuple[list[Scope], list[Unknown]]:
        """Return a scope for each item that counts, and the unknowns that leave others in doubt."""
        items = self.source.evaluate(scope)
        if isinstance(items, Unknown):
            return [], [] if isinstance(items, Absent) else [items]
        scopes, doubts = [], []
        for item in items:
            inner = scope.binding(self.variable, item)
            counts = (
                item if isinstance(item, Unknown) else not self.condition or self.condition.evaluate(inner)
            )
            if isinstance(counts, Unknown):
                doubts.append(counts)
            elif counts:
                scopes.append(inner)
        return scopes, doubts


class Aggregate(OverList):
    def __init__(self, name: str, body: Node, variable: str, source: Node, condition: Node | None) -> None:
        self.is_logical = name not in _REDUCERS
        form = "flag" if self.is_logical else "text" if name == "in_words" else "number"
        expect_form(body.type, form, f"{name}()")
        if name == AT_WORST and not isinstance(body, Comparison):
            raise ExpressionError(f"Write {name}(provided <= limit for item in list).")
        super().__init__(body, variable, source, condition)
        self.name = "all" if name == AT_WORST else name
        self.shows_worst = name == AT_WORST or isinstance(source, Constant)
        self.type = common([body.type], name)

    def evaluate(self, scope: Scope) -> Datum:
        return self._kept(scope, "result", self._result)

    def parts(self, scope: Scope) -> list[Part]:
        return self._kept(scope, "parts", self._parts)

    def _kept(self, scope: Scope, name: str, work_out: Callable[[Scope], T]) -> T:
        """Work something out once for each entity, since a finding asks several times."""
        if scope.variables:
            return work_out(scope)
        kept: T | None = scope.entity.values.get((self, name))
        if kept is None:
            kept = scope.entity.values[self, name] = work_out(scope)
        return kept

    def _result(self, scope: Scope) -> Datum:
        scopes, doubts = self.members(scope)
        results = [self.body.evaluate(inner) for inner in scopes]
        if doubts:
            only_adds = self.name == "sum" and self.body.type.never_negative
            results.append(unknown_from(doubts, 0.0 if only_adds else -math.inf))
        if self.is_logical:
            return combine(results, self.name == "any")
        return _REDUCERS[self.name](*results) if results or self.name == "sum" else Absent()

    def _severity(self, part: Part) -> tuple[bool, float]:
        comparison, scope = part
        assert isinstance(comparison, Comparison)
        sides = comparison.sides(scope)
        return comparison.holds(*sides) is False, round(comparison.share_of(*sides) or 0, 9)

    def _parts(self, scope: Scope) -> list[Part]:
        parts: list[Part] = [(self.body, inner) for inner in self.members(scope)[0]]
        if self.is_logical:
            if self.shows_worst and self.name == "all" and isinstance(self.body, Comparison):
                # Of a table of cases, such as load combinations, only the worst is worth showing.
                return [max(parts, key=self._severity)] if parts else []
            return deciding(parts, self.name == "any")
        if self.name == "sum":
            return parts
        result = self.evaluate(scope)
        return [part for part in parts if self.body.evaluate(part[1]) == result][:1] or parts
