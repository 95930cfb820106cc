"""Operations for translated expressions. Each raises on an unknown, which sends the work back to the tree."""

from math import fsum, isclose, isfinite, pow
from typing import Any

from timberlint.language.functions import FUNCTIONS
from timberlint.language.scope import Scope
from timberlint.language.unknown import Absent, Datum, Unknown
from timberlint.tolerance import TOLERANCE, subtract


def finite(number: float) -> float:
    if isfinite(number):
        return number
    raise ArithmeticError


def known(datum: Datum) -> Datum:
    if isinstance(datum, Unknown):
        raise TypeError
    return datum


def items(datum: Datum) -> Datum:
    """Return the items of a list, if each of them is known."""
    if isinstance(datum, Absent):
        return ()
    for item in datum:
        if isinstance(item, Unknown):
            raise TypeError
    return datum


def level(left: float, right: float) -> bool:
    return isclose(left, right, rel_tol=TOLERANCE)


def at_most(left: float, right: float) -> bool:
    return left <= right or isclose(left, right, rel_tol=TOLERANCE)


def at_least(left: float, right: float) -> bool:
    return left >= right or isclose(left, right, rel_tol=TOLERANCE)


NAMES: dict[str, Any] = {
    **{each.__name__: each for each in (finite, known, items, level, at_most, at_least, subtract, fsum, pow)},
    "all": all,
    "any": any,
    "min": min,
    "max": max,
    "Absent": Absent,
    "Scope": Scope,
    **{f"call_{name}": each.apply for name, each in FUNCTIONS.items()},
    "UNDECIDED": (TypeError, AttributeError, ArithmeticError, ValueError),
}
"""All that translated code can name, besides its own constants."""
