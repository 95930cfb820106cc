"""The operations, besides + - * / and **, that the formulas of this package are written with.

Given floats, each is ordinary arithmetic. To show a formula, the rule language runs the same function again
on ``Traced`` figures, which record what is done to them. So the formula shown is the one that was calculated,
and costs nothing until it is wanted. A traced figure may also be unknown, and then carries the range that it
lies in.
"""

import math
from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec, TypeVar, cast

from timberlint.tolerance import order, subtract

P = ParamSpec("P")
T = TypeVar("T")


class Traced:
    """Stands in for a float. It has a method of the same name and arguments for each operation below."""

    __slots__ = ()


def _operation(on_floats: Callable[P, T]) -> Callable[P, T]:
    @wraps(on_floats)
    def apply(*arguments: Any) -> Any:
        for each in arguments:
            if isinstance(each, Traced):
                return getattr(each, on_floats.__name__)(*arguments)
        return cast(Callable[..., T], on_floats)(*arguments)

    return cast(Callable[P, T], apply)


@_operation
def total(*terms: float) -> float:
    """Return the sum. Its formula leaves out the terms that are zero."""
    return math.fsum(terms)


@_operation
def minus(whole: float, part: float) -> float:
    """Return ``whole - part``, and exactly zero where they cancel but for rounding."""
    return subtract(whole, part)


@_operation
def lesser(first: float, second: float) -> float:
    """Return the lesser. Its formula shows only that one."""
    return min(first, second)


@_operation
def greater(first: float, second: float) -> float:
    """Return the greater. Its formula shows only that one."""
    return max(first, second)


@_operation
def greatest(*candidates: float) -> float:
    """Return the greatest. Its formula shows them all."""
    return max(candidates)


@_operation
def sin(radians: float) -> float:
    """Return the sine, which is exactly zero at a multiple of π."""
    return 0.0 if radians % math.pi == 0 else math.sin(radians)


@_operation
def acos(cosine: float) -> float:
    return math.acos(cosine)


@_operation
def if_before(amount: float, place: float, limit: float, or_at: bool) -> float:
    """Return ``amount`` if ``place`` is before ``limit`` or, with ``or_at``, at it. Otherwise return zero."""
    counts = or_at if order(place, limit) == 0 else place < limit
    return amount if counts else 0.0


@_operation
def if_positive(test: float, result: Callable[[], float]) -> float:
    """Return the result if ``test`` is above zero, and otherwise zero."""
    return result() if test > 0 else 0.0


@_operation
def plain(figure: float) -> float:
    """Return the bare number, to compare or to solve with. It is NaN for an unknown."""
    return figure


@_operation
def unknown_among(*figures: object) -> float | None:
    """Return an unknown that waits on the unknowns among the figures, or None if there are none."""
    return None


@_operation
def named(figure: float, symbol: str, unit: str, title: str) -> float:
    """Return the figure, which gets a line of its own in the working. ``unit`` is that of the line."""
    return figure


@_operation
def solved(number: float, symbol: str, like: float) -> float:
    """Return a number that was found by solving, to be shown by a symbol and in the unit of ``like``."""
    return number


@_operation
def solved_in(number: float, symbol: str, unit: str, beside: float) -> float:
    """Return the same, in a named unit. ``beside`` is any figure of the formula that it goes in."""
    return number


@_operation
def explained(figure: float, words: str, evidence: Callable[[], tuple[float, ...]]) -> float:
    """Return the figure. The working gives the named ``evidence``, then any words in place of a formula."""
    return figure
