"""Writes a sheet's numbers, each with enough digits that the formulas which use it give their results."""

import math
from collections import defaultdict
from collections.abc import Iterable

from timberlint.calculations import (
    PI,
    Amount,
    Expression,
    Measure,
    Number,
    Operation,
    Test,
    evaluated,
    leaves,
)
from timberlint.language.units import UnitSystem
from timberlint.render.documents.sheets.measures import Scale, Units, natural, units_for
from timberlint.tolerance import order

_DIGITS, _MOST_DIGITS = 4, 12
_SLACK = 4
"""How far the printed numbers may miss a result, in parts of ten to the power of its digits."""
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAINLY_WRITTEN = range(-4, 8)
UNKNOWN = "unknown"


class Numerals:
    """A figure has the same digits wherever it is printed."""

    def __init__(self, system: UnitSystem) -> None:
        self._system = system
        self._digits: dict[tuple[float, Measure], int] = defaultdict(lambda: _DIGITS)
        self._units: dict[tuple[Expression, Measure], Units] = {}

    def usual(self, measure: Measure) -> Scale:
        return natural(self._system, measure)

    def units(self, formula: Expression, result: Measure) -> Units:
        if (formula, result) not in self._units:
            self._units[formula, result] = units_for(formula, result, self._system)
        return self._units[formula, result]

    def written(self, figure: Amount | Number, scale: Scale | None = None) -> str:
        if figure.value is None:
            least = figure.least if isinstance(figure, Amount) else None
            return f"at least {self.written(Number(least, figure.measure))}" if least else UNKNOWN
        scale = scale or self.usual(figure.measure)
        digits = _decimal(self._rounded(figure, scale))
        return digits + " " * (scale.name not in ("", "%", "°")) + scale.name

    def sides(self, test: Test) -> tuple[str, str]:
        """Return the two figures that a test compares, as its equations print them."""
        left, right = (
            self.written(
                each if isinstance(each, Amount) else Number(evaluated(each), test.measure),
                self.usual(test.measure),
            )
            for each in (test.left, test.right)
        )
        return left, right

    def tell_apart(self, test: Test) -> None:
        """Give the sides of a test enough digits to show which is the greater."""
        values = [evaluated(test.left), evaluated(test.right)]
        sides = [
            Number(value, test.measure if isinstance(side, Operation) else side.measure)
            for value, side in zip(values, (test.left, test.right), strict=True)
        ]
        if values[0] is None or values[1] is None:
            return
        scale = self.usual(test.measure)
        while order(*(self._rounded(each, scale) for each in sides)) != order(values[0], values[1]):
            if not sum(map(self._add_digit, sides)):
                break

    def settle(self, equations: Iterable[tuple[Expression, Measure]]) -> None:
        """Add digits until each equation's numbers give its result. The last must come first."""
        pending, changes = list(equations), 1
        # A figure may be in an earlier equation too, under another name.
        while changes:
            changes = sum(self._sharpen(*each) for each in pending)

    def _sharpen(self, formula: Expression, measure: Measure) -> bool:
        exact = evaluated(formula)
        if exact is None or not isinstance(formula, Operation):
            return False
        units, figures = self.units(formula, measure), list(leaves(formula))
        digits = self._digits[_key(Number(exact, measure))]

        def miss(*rounded: Amount | Number) -> float:
            def printed(figure: Amount | Number) -> float | None:
                if figure not in rounded or figure == PI:
                    return figure.value
                scale = units(figure.measure)
                return self._rounded(figure, scale) * scale.size + scale.zero

            found = evaluated(formula, printed)
            return math.inf if found is None else abs(found - exact)

        is_changed = False
        while miss(*figures) > abs(exact) * _SLACK * 10**-digits + 1e-12:
            if not any(map(self._add_digit, sorted(figures, key=miss, reverse=True))):
                break
            is_changed = True
        return is_changed

    def _add_digit(self, figure: Amount | Number) -> bool:
        if self._digits[_key(figure)] >= _MOST_DIGITS:
            return False
        self._digits[_key(figure)] += 1
        return True

    def _rounded(self, figure: Amount | Number, scale: Scale) -> float:
        number, digits = scale.number(figure.value or 0), self._digits[_key(figure)]
        # A short figure, such as 46.875, is not rounded. Nor is a slightly longer one that was stated.
        is_stated = isinstance(figure, Amount) and figure.meant.formula is None
        whole = float(f"{number:.{_DIGITS + 1 + is_stated}g}")
        return whole if math.isclose(whole, number, rel_tol=1e-11) else float(f"{number:.{digits}g}")


def _key(figure: Amount | Number) -> tuple[float, Measure]:
    return float(f"{figure.value or 0:.10g}"), Measure("", figure.measure.dimension)


def _decimal(number: float) -> str:
    mantissa, _, exponent = f"{abs(number):.{_MOST_DIGITS - 1}e}".partition("e")
    if int(exponent) in _PLAINLY_WRITTEN:
        grouping = "," if abs(number) >= 10_000 else ""
        text = _trimmed(f"{abs(number):{grouping}.{_MOST_DIGITS - 1 - int(exponent)}f}")
    else:
        text = f"{_trimmed(mantissa)}×10{str(int(exponent)).translate(_RAISED)}"
    return "−" * (number < 0) + text


def _trimmed(decimal: str) -> str:
    return decimal.rstrip("0").rstrip(".")
