"""Gives an amount its final form: a given figure, a tidy formula, or another name for an amount."""

import math
from dataclasses import replace

from timberlint.calculations import (
    SUM_OF_ELEMENTS,
    Amount,
    Expression,
    Measure,
    Number,
    Operation,
    evaluated,
    in_a_sentence,
    leaves,
)
from timberlint.explain.calculating.simplifying import Simplifier
from timberlint.language.units import Dimension, usual_unit
from timberlint.tolerance import order

UNWORKED = "see the full working"


def finished(amount: Amount, made: list[Amount]) -> Amount:
    """Return the amount with its formula simplified, and add it to those that are ``made``."""
    if amount.formula is not None:
        simplifier = Simplifier()
        formula = _unbounded(simplifier.simplified(amount.formula))
        amount = _settled(replace(amount, left_out=tuple(simplifier.left_out)), formula, made)
    made.append(amount)
    return amount


def _unbounded(formula: Expression) -> Expression:
    """Return the first figure of a least or greatest if it governs, since the others only bound it."""
    if isinstance(formula, Operation) and formula.operator in ("min", "max"):
        whole, first = evaluated(formula), evaluated(formula.operands[0])
        if whole is not None and first is not None and order(whole, first) == 0:
            return _unbounded(formula.operands[0])
    return formula


def _settled(amount: Amount, formula: Expression, made: list[Amount]) -> Amount:
    if amount.value is None:
        return replace(
            amount, formula=None if isinstance(formula, Number) else sums_named(formula, amount, made)
        )
    result = evaluated(formula)
    if result is None or not math.isclose(result, amount.value, rel_tol=1e-7, abs_tol=1e-9):
        # A sheet must never show arithmetic that does not give its result.
        return replace(amount, formula=None, origin="solved", source=UNWORKED)
    if isinstance(formula, Number):
        return replace(amount, formula=None)
    if isinstance(formula, Amount) and _takes_its_place(amount, inner := formula.meant):
        return replace(
            amount,
            formula=None,
            origin=inner.origin,
            source=inner.source,
            is_assumed=amount.is_assumed or inner.is_assumed,
            taken_as=inner if amount.is_assumed and not _is_bare_cell(inner) else inner.taken_as,
            left_out=(*amount.left_out, *formula.left_out),
            conditions=(*amount.conditions, *formula.conditions),
        )
    if isinstance(formula, Amount):
        # It is printed as what it renames, so in the same unit.
        return replace(amount, formula=formula, measure=formula.measure)
    if isinstance(formula, Operation) and formula.operator == SUM_OF_ELEMENTS:
        return replace(amount, formula=_with_sums_named(formula, amount, made))
    return replace(amount, formula=sums_named(formula, amount, made))


def _takes_its_place(amount: Amount, inner: Amount) -> bool:
    """Return whether the given figure that it renames is better shown under the new name."""
    if inner.formula is not None:
        return False
    is_same = inner.name.rpartition(".")[2] == amount.name and inner.owner.element == amount.owner.element
    is_copied = amount.field is not None
    return _is_bare_cell(inner) or is_same or is_copied or amount.is_assumed or inner.origin == "solved"


def _is_bare_cell(amount: Amount) -> bool:
    return amount.origin == "table" and not amount.section


def sums_named(formula: Expression, whole: Amount, made: list[Amount]) -> Expression:
    """Return a formula in which each sum over elements is an amount, so that it can have a table."""
    if not isinstance(formula, Operation):
        return formula
    formula = _with_sums_named(formula, whole, made)
    if formula.operator != SUM_OF_ELEMENTS:
        return formula
    made.append(
        Amount(
            name=whole.name,
            title=f"Sum, for {in_a_sentence(whole.title)}",
            value=evaluated(formula),
            measure=_measure(formula),
            owner=whole.owner,
            symbol=SUM_OF_ELEMENTS,
            case=whole.case,
            formula=formula,
            section=whole.section,
        )
    )
    return made[-1]


def _with_sums_named(formula: Operation, whole: Amount, made: list[Amount]) -> Operation:
    return formula._replace(operands=tuple(sums_named(each, whole, made) for each in formula.operands))


def _measure(formula: Operation) -> Measure:
    """Return the unit of a sum: that of a figure in it with the same dimension, or else the usual one."""
    dimension = _dimension(formula)
    usual = usual_unit(dimension)
    alike = (leaf.measure for leaf in leaves(formula) if leaf.measure.dimension == dimension)
    return next(alike, Measure(usual.name if usual else "", tuple(dimension)))


def _dimension(expression: Expression) -> Dimension:
    if not isinstance(expression, Operation):
        return Dimension(*expression.measure.dimension)
    first, *others = map(_dimension, expression.operands)
    if expression.operator in ("*", "/"):
        for each in others:
            first = first.times(each.power(1 if expression.operator == "*" else -1))
    elif expression.operator in ("**", "sqrt"):
        first = first.power((evaluated(expression.operands[1]) or 0) if others else 0.5)
    elif expression.operator in ("sin", "cos", "tan"):
        first = Dimension()
    return first
