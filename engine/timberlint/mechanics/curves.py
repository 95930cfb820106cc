"""The shear, moment and deflection along one bay under one set of loads, as exact polynomials."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from timberlint.mechanics.continuous import Start
from timberlint.mechanics.loads import Load
from timberlint.mechanics.search import root
from timberlint.tolerance import order

Point = tuple[float, float]
"""A figure, and its place in the bay."""


class Piece(NamedTuple):
    """A length over which the load does not change. Its methods take a distance from its own left end."""

    left: float
    right: float
    load: float
    start: Start

    def shear(self, run: float) -> float:
        return self.start.shear - self.load * run

    def moment(self, run: float) -> float:
        return self.start.moment + run * (self.start.shear - run * self.load / 2)

    def slope(self, run: float) -> float:
        moment, shear, slope, _ = self.start
        return slope - run * (moment + run * (shear / 2 - run * self.load / 6))

    def deflection(self, run: float) -> float:
        moment, shear, slope, deflection = self.start
        return deflection + run * (slope - run * (moment / 2 + run * (shear / 6 - run * self.load / 24)))

    def contraflexures(self) -> list[float]:
        """Return where the moment is zero."""
        moment, shear = self.start[:2]
        if (square := shear**2 + 2 * self.load * moment) <= 0:
            return []
        # This form of the quadratic's roots keeps its digits as the load goes to zero.
        half = (shear + (sqrt(square) if shear >= 0 else -sqrt(square))) / 2
        return sorted([-moment / half, *([2 * half / self.load] if self.load else [])])


def pieces_of(length: float, loads: Sequence[Load], start: Start) -> list[Piece]:
    forces: dict[float, float] = {0.0: 0.0, length: 0.0}
    steps: dict[float, float] = {}
    for size, near, far in loads:
        if near is not None and far is None:
            place = length if order(near, length) >= 0 else max(near, 0.0)
            forces[place] = forces.get(place, 0.0) + size
        else:
            for place, change in ((near or 0.0, size), (far or length, -size)):
                steps[place] = steps.get(place, 0.0) + change
    pieces, load = [], 0.0
    for left, right in pairwise(sorted(forces | steps)):
        load += steps.get(left, 0.0)
        if force := forces.get(left):
            start = start._replace(shear=start.shear - force)
        pieces.append(piece := Piece(left, right, load, start))
        if right < length:
            run = right - left
            start = Start(piece.moment(run), piece.shear(run), piece.slope(run), piece.deflection(run))
    return pieces


def _within(pieces: Sequence[Piece], low: float, high: float) -> Iterator[tuple[Piece, float, float]]:
    """Yield each piece that reaches from ``low`` to ``high``, with those limits from its own left end."""
    for piece in pieces:
        if piece.left <= high and low <= piece.right:
            yield piece, max(low, piece.left) - piece.left, min(high, piece.right) - piece.left


def moments(pieces: Sequence[Piece], low: float, high: float) -> Iterator[Point]:
    """Yield the moment wherever it could be greatest or least: at each end of a piece, and at zero shear."""
    for piece, near, far in _within(pieces, low, high):
        runs = [near, far]
        if piece.load and near < (level := piece.start.shear / piece.load) < far:
            runs.append(level)
        for run in runs:
            yield piece.moment(run), piece.left + run


def deflections(pieces: Sequence[Piece], low: float, high: float) -> Iterator[Point]:
    """Yield the deflection at each end of a piece, and wherever the beam is level.

    Between two points of contraflexure the slope only rises or only falls, so it is zero at most once.
    """
    for piece, near, far in _within(pieces, low, high):
        runs = [near, *(each for each in piece.contraflexures() if near < each < far), far]
        runs += [
            _level_place(piece, left, right)
            for left, right in pairwise(runs)
            if piece.slope(left) * piece.slope(right) < 0
        ]
        for run in runs:
            yield piece.deflection(run), piece.left + run


def _level_place(piece: Piece, left: float, right: float) -> float:
    sign = 1.0 if piece.slope(left) > 0 else -1.0
    return left + root(
        lambda run: sign * piece.slope(left + run), lambda run: -sign * piece.moment(left + run), right - left
    )


class Shear(NamedTuple):
    """The shear at a place. Point loads count up to ``place``, and spread loads up to ``spread_to``."""

    size: float
    place: float
    spread_to: float


def shears(pieces: Sequence[Piece], low: float, high: float, counted: tuple[float, float]) -> Iterator[Shear]:
    """Yield the shear at each end of each piece, leaving out the spread load that is outside ``counted``.

    The place given is the middle of the piece, so that it is clear which side of a point load is meant.
    """

    def spread_between(first: float, second: float) -> float:
        parts = _within(pieces, min(first, second), max(first, second))
        return sum(each.load * (far - near) for each, near, far in parts) * (1 if first < second else -1)

    for piece, *runs in _within(pieces, low, high):
        for run in runs:
            place = piece.left + run
            spread_to = min(max(place, counted[0]), counted[1])
            relief = spread_between(place, spread_to) if spread_to != place else 0.0
            yield Shear(piece.shear(run) - relief, (piece.left + piece.right) / 2, spread_to)
