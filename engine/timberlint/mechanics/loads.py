"""The loads on a beam that may be continuous or overhang, and the patterns in which they may act.

Places are on plan, from the left support, and negative on a left overhang. Downward loads are positive.
"""

import math
from typing import NamedTuple

from timberlint.mechanics.figures import plain


class Load(NamedTuple):
    """A load per length from ``start`` to ``end``, or on the whole beam if it has neither.

    With a ``start`` alone, it is a point load.
    """

    size: float
    start: float | None = None
    end: float | None = None


class Rise(NamedTuple):
    """A support that stands above the others. ``size`` is its rise times E I, and the left support is 1."""

    size: float
    support: float


Loads = tuple[Load | Rise, ...]


class Pattern(NamedTuple):
    """Each span and overhang takes its share of ``first`` or of ``second``, whatever the others take."""

    first: Loads
    second: Loads


Loading = tuple[Pattern, ...]


def uniform_load(size: float) -> Loads:
    """Return a load per length on the whole of a beam."""
    return (Load(size),)


def partial_load(size: float, start: float, end: float) -> Loads:
    """Return a load per length between two places."""
    return (Load(size, start, end),)


def point_load(size: float, position: float) -> Loads:
    """Return a load at one place."""
    return (Load(size, position),)


def raised_support(support: float, rise: float, modulus: float, inertia: float) -> Loading:
    """Return a support that may stand above the others by ``rise``, or be level with them."""
    return (Pattern((Rise(modulus * inertia * rise, support),), ()),)


def scaled(factor: float, loads: Loads) -> Loads:
    """Return the loads times a factor. Zero times an unknown load is no load."""
    number = plain(factor)
    if number in (0, 1):
        return loads if number else ()
    # A known factor is written as its number, as in 0.75 S.
    by = factor if math.isnan(number) else number
    return tuple(each._replace(size=by * each.size) for each in loads)


def patterned(factor: float, first: Loads, second: Loads) -> Loading:
    """Return loads that each span and overhang takes in one of two states, times a factor."""
    return (Pattern(scaled(factor, first), scaled(factor, second)),)
