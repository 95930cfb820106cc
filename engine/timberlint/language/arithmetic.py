"""Arithmetic on numbers with dimensions. On unknowns it works out the range of the result."""

import math
from collections.abc import Callable
from operator import add, mul, truediv

from timberlint.language.node import Constant, Node
from timberlint.language.scope import Scope
from timberlint.language.types import ExpressionError, Type, common, expect_form
from timberlint.language.units import PLAIN
from timberlint.language.unknown import Datum, Unknown, bounds, unknown_from
from timberlint.tolerance import subtract

Range = tuple[float, float]
_ANYTHING = (-math.inf, math.inf)


def _sum_range(left: Range, right: Range) -> Range:
    return left[0] + right[0], left[1] + right[1]


def _difference_range(left: Range, right: Range) -> Range:
    return left[0] - right[1], left[1] - right[0]


def _product_range(left: Range, right: Range) -> Range:
    corners = [a * b if a and b else 0.0 for a in left for b in right]
    return min(corners), max(corners)


def _quotient_range(left: Range, right: Range) -> Range:
    if right[0] < 0 or right[1] == 0:
        return _ANYTHING
    return _product_range(left, (1 / right[1], 1 / right[0] if right[0] else math.inf))


def _power_range(base: Range, exponent: Range) -> Range:
    if base[0] < 0 or exponent[0] != exponent[1] or exponent[0] <= 0:
        return _ANYTHING
    return math.pow(base[0], exponent[0]), math.pow(base[1], exponent[0])


_OPERATORS: dict[str, tuple[Callable[[float, float], float], Callable[[Range, Range], Range]]] = {
    "+": (add, _sum_range),
    "-": (subtract, _difference_range),
    "*": (mul, _product_range),
    "/": (truediv, _quotient_range),
    "**": (math.pow, _power_range),
}


class Arithmetic(Node):
    def __init__(self, operator: str, left: Node, right: Node) -> None:
        self.operator = operator
        self.left, self.right = self.operands = (left, right)
        self._apply, self._range = _OPERATORS[operator]
        self.type = _result_type(operator, left, right)

    def evaluate(self, scope: Scope) -> Datum:
        left, right = self.left.evaluate(scope), self.right.evaluate(scope)
        try:
            if isinstance(left, Unknown) or isinstance(right, Unknown):
                if self.operator == "*" and (_cancels(left, right) or _cancels(right, left)):
                    return 0.0
                return unknown_from((left, right), *self._range(bounds(left), bounds(right)))
            result = self._apply(left, right)
        except (ArithmeticError, ValueError):
            return unknown_from((left, right))
        return result if math.isfinite(result) else Unknown(())


def _cancels(factor: Datum, other: Datum) -> bool:
    """Zero times a missing fact is zero. What does not exist, or cannot be calculated, stays unknown."""
    return factor == 0 and type(other) is Unknown and bool(other.missing)


def _result_type(operator: str, left: Node, right: Node) -> Type:
    where = f"'{operator}'"
    for operand in (left, right):
        expect_form(operand.type, "number", where)
    if operator in "+-":
        return common([left.type, right.type], where)
    if operator == "**":
        if right.type.dimension != PLAIN:
            raise ExpressionError(f"An exponent must be a plain number, but this is {right.type}.")
        if left.type.dimension == PLAIN:
            return Type("number")
        if not isinstance(right, Constant):
            raise ExpressionError(
                "Raise a quantity only to a written number, or first divide it by its unit."
            )
        return Type("number", left.type.dimension.power(right.datum))
    dimension = left.type.dimension.times(right.type.dimension.power(1 if operator == "*" else -1))
    scaled = [each.type.unit for each in (left, right) if each.type.dimension == dimension != PLAIN]
    return Type("number", dimension, scaled[0] if scaled else None)
