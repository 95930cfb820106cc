"""Operations for translated expressions. Each raises on an unknown, which sends the work back to the tree."""

import marshal
from collections.abc import Callable
from math import fsum, isclose, isfinite, pow
from types import FunctionType
from typing import Any, NamedTuple

from timberlint.language.scope import Scope
from timberlint.language.tolerance import TOLERANCE, subtract
from timberlint.language.unknown import Absent, Datum, Unknown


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


_CALLABLE: tuple[Any, ...] = (
    finite,
    known,
    items,
    level,
    at_most,
    at_least,
    subtract,
    fsum,
    pow,
    Absent,
    Scope,
)
_NAMES = {each.__name__: each for each in (*_CALLABLE, all, any, min, max)} | {
    "UNDECIDED": (TypeError, AttributeError, ArithmeticError, ValueError),
    "__builtins__": {},
    "__name__": __name__,
}


class Translation(NamedTuple):
    """A function in a form that can be cached: its bytecode, and the objects that it refers to."""

    code: bytes
    constants: dict[str, Any]

    def function(self) -> Callable[..., Datum]:
        return FunctionType(marshal.loads(self.code), _NAMES | self.constants)
