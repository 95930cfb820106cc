"""The third truth value: something the file does not say."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from timberlint.problems import FieldPath

Datum = Any
"""What an expression gives: a float, bool, str, Entity, tuple of these, or Unknown. Checked on load."""


class Missing(NamedTuple):
    """A field that would settle an unknown, and why it is asked for where that is not obvious."""

    path: FieldPath
    reason: str = ""


class Unknown:
    """A number also carries the range it must lie in, so that known facts can still prove a violation."""

    __slots__ = ("high", "low", "missing")

    def __init__(self, missing: tuple[Missing, ...], low: float = -math.inf, high: float = math.inf) -> None:
        self.missing = missing
        self.low = low
        self.high = high

    def __bool__(self) -> bool:
        raise TypeError("An unknown is neither true nor false.")


class Absent(Unknown):
    """Known not to exist, or given as a word such as ``green`` where a number could stand.

    It is an Unknown so that a rule which calculates with it by mistake asks, and never passes.
    """

    __slots__ = ("word",)

    def __init__(self, missing: tuple[Missing, ...] = (), word: str = "none") -> None:
        super().__init__(missing)
        self.word = word


def unknown_from(data: Iterable[Datum], low: float = -math.inf, high: float = math.inf) -> Unknown:
    """Return an unknown that waits on everything that ``data`` wait on."""
    missing = dict.fromkeys([each for datum in data if isinstance(datum, Unknown) for each in datum.missing])
    return Unknown(tuple(missing), low, high)


def bounds(datum: Datum) -> tuple[float, float]:
    return (datum.low, datum.high) if isinstance(datum, Unknown) else (datum, datum)


def one_of(undecided: Iterable[Unknown], candidates: list[Datum]) -> Unknown:
    """Return the result of a choice that cannot be made yet."""
    if all(isinstance(candidate, float | Unknown) for candidate in candidates):
        lows, highs = zip(*map(bounds, candidates), strict=True)
        return unknown_from(undecided, min(lows), max(highs))
    return unknown_from(undecided)
