"""Tidies a formula as an engineer would: no terms of zero, no factors of one, and one bar to a fraction."""

import math
from collections.abc import Hashable, Sequence

from timberlint.calculations import (
    NEGATIVE,
    SUM_OF_ELEMENTS,
    Amount,
    Expression,
    Measure,
    Number,
    Operation,
    Owner,
    evaluated,
)
from timberlint.tolerance import denoised, order

_ZERO, _ONE = Number(0.0), Number(1.0)


class Simplifier:
    """``left_out`` gathers the omitted amounts that a reader would look for.

    With ``governing_only``, the least or greatest of several figures is written as that figure alone.
    """

    def __init__(self, *, governing_only: bool = False) -> None:
        self.left_out: dict[Amount, None] = {}
        self._governing_only = governing_only

    def simplified(self, expression: Expression) -> Expression:
        if not isinstance(expression, Operation):
            return expression
        operator = expression.operator
        if _is_zero_product(expression):
            return _ZERO
        operands = [self.simplified(each) for each in expression.operands]
        if operator == "+":
            return self._sum(operands)
        if operator == SUM_OF_ELEMENTS:
            return _sum_of_elements(operands, expression.owners)
        if operator == NEGATIVE:
            return _negative(operands[0])
        if operator == "*":
            return self._fraction(operands, [])
        if operator == "/":
            return self._fraction(operands[:1], operands[1:])
        if operator in ("min", "max"):
            return self._choice(operator, operands)
        if operator == "**" and _is_one(operands[1]):
            return operands[0]
        if operator == "**" and _is_zero(operands[0]):
            return _ZERO
        if operator == "abs" and (evaluated(operands[0]) or 0) > 0:
            return operands[0]
        return Operation(operator, tuple(operands))

    def _sum(self, operands: Sequence[Expression]) -> Expression:
        terms: list[Expression] = []
        for each in operands:
            if not _is_zero(each):
                terms += _operands_of(each, "+")
            elif isinstance(each, Amount) and each.is_reported:
                self.left_out[each] = None
        return _joined("+", terms, _ZERO)

    def _fraction(self, above: Sequence[Expression], below: Sequence[Expression]) -> Expression:
        sides: tuple[list[Expression], list[Expression]] = ([], [])
        signs = []

        def add(factor: Expression, side: int) -> None:
            match factor:
                case Operation(operator="*", operands=operands):
                    for each in operands:
                        add(each, side)
                case Operation(operator="/", operands=(top, bottom)):
                    add(top, side)
                    add(bottom, 1 - side)
                case Operation(operator="negative", operands=(inner,)):
                    signs.append(factor)
                    add(inner, side)
                case Number(value=float(value)) if value < 0:
                    add(Operation(NEGATIVE, (factor._replace(value=-value),)), side)
                case _ if not _is_one(factor):
                    sides[side].append(factor)
                case Amount(symbol=symbol) if symbol and factor.meant.origin != "stated":
                    self.left_out[factor] = None

        for side, factors in enumerate((above, below)):
            for factor in factors:
                add(factor, side)
        top, bottom = (_joined("*", sorted(each, key=_is_no_coefficient), _ONE) for each in sides)
        whole = Operation("/", (top, bottom)) if sides[1] else top
        return _negative(whole) if len(signs) % 2 else whole

    def _choice(self, operator: str, operands: Sequence[Expression]) -> Expression:
        candidates = [inner for each in operands for inner in _operands_of(each, operator)]
        values = [evaluated(each) for each in candidates]
        known = [each for each in values if each is not None]
        if len(known) < len(values):
            return Operation(operator, tuple(candidates))
        chosen = min(known) if operator == "min" else max(known)
        kept: dict[Hashable, Expression] = {}
        for value, candidate in zip(known, candidates, strict=True):
            # A zero that does not govern only guards against what has not happened.
            is_idle = order(value, chosen) != 0 and (self._governing_only or value == 0)
            if not is_idle:
                kept.setdefault(None if self._governing_only else _numbers(candidate), candidate)
        return _joined(operator, list(kept.values()), _ZERO)


def _sum_of_elements(operands: Sequence[Expression], owners: Sequence[Owner]) -> Expression:
    kept = [each for each in zip(operands, owners, strict=True) if not _is_zero(each[0])]
    terms, whose = tuple(term for term, _ in kept), tuple(owner for _, owner in kept)
    # One element's own facts, such as its spans, need no table.
    are_facts = all(isinstance(each, Amount) and each.meant.field for each in terms)
    if len(terms) < 2 or (are_facts and len({each.element for each in whose}) == 1):
        return _joined("+", terms, _ZERO)
    return Operation(SUM_OF_ELEMENTS, terms, whose)


def _numbers(expression: Expression) -> Hashable:
    """Return what two formulas share if they read the same once their numbers are put in."""
    if isinstance(expression, Operation):
        return expression.operator, *map(_numbers, expression.operands)
    return denoised(expression.value or 0)


def _joined(operator: str, operands: Sequence[Expression], empty: Number) -> Expression:
    return Operation(operator, tuple(operands)) if len(operands) > 1 else operands[0] if operands else empty


def _operands_of(expression: Expression, operator: str) -> Sequence[Expression]:
    is_alike = isinstance(expression, Operation) and expression.operator == operator
    return expression.operands if is_alike and isinstance(expression, Operation) else (expression,)


def _negative(expression: Expression) -> Expression:
    if _is_zero(expression):
        return expression
    if isinstance(expression, Operation) and expression.operator == NEGATIVE:
        return expression.operands[0]
    return Operation(NEGATIVE, (expression,))


def _is_zero(expression: Expression) -> bool:
    value = evaluated(expression)
    # What is left of a cancellation is zero too.
    return value is not None and abs(value) < 1e-12


def _is_zero_product(expression: Expression) -> bool:
    """Return whether it has a factor of zero, which settles it even beside an unknown."""
    if not isinstance(expression, Operation) or expression.operator not in ("*", "/"):
        return False
    factors = expression.operands[:1] if expression.operator == "/" else expression.operands
    return any(_is_zero(each) or _is_zero_product(each) for each in factors)


def _is_one(expression: Expression) -> bool:
    if isinstance(expression, Operation):
        # A share that is held to one, and is one.
        return (
            expression.operator in ("min", "max")
            and _ONE in expression.operands
            and evaluated(expression) == 1
        )
    return expression.measure == Measure() and math.isclose(expression.value or 0, 1, rel_tol=1e-12)


def _is_no_coefficient(factor: Expression) -> bool:
    return not (isinstance(factor, Number) and factor.measure == Measure())
