"""Traces the greatest and least shear, moment and deflection along a beam, for drawing."""

from collections.abc import Callable, Iterator, Sequence
from typing import Literal, NamedTuple

from timberlint.mechanics import curves
from timberlint.mechanics.continuous import Member, edges_of
from timberlint.mechanics.curves import Piece, Point
from timberlint.mechanics.envelopes import Envelope
from timberlint.mechanics.loads import Load, Loading
from timberlint.tolerance import TOLERANCE

Effect = Literal["shear", "moment", "deflection"]
Combinations = tuple[tuple[str, Loading], ...]
"""Each load combination's name, with its loads."""

_STEPS_IN_A_BEAM, _FEWEST_STEPS_IN_A_BAY = 48, 10


class Extreme(NamedTuple):
    size: float
    place: float
    combination: str


class Diagram(NamedTuple):
    outline: list[tuple[float, float, float]]
    """Places from the left, each with the least and the greatest there. At a jump, a place comes twice."""
    least: list[Extreme]
    """One for each bay, as is ``greatest``."""
    greatest: list[Extreme]


def _shears(pieces: Sequence[Piece], low: float, high: float) -> Iterator[Point]:
    for piece in pieces:
        yield piece.shear(0.0), piece.left
        yield piece.shear(piece.right - piece.left), piece.right


_CANDIDATES: dict[Effect, Callable[[Sequence[Piece], float, float], Iterator[Point]]] = {
    "shear": _shears,
    "moment": curves.moments,
    "deflection": curves.deflections,
}


def diagram(member: Member, combinations: Combinations, effect: Effect, factor: float) -> Diagram:
    """Return the envelope of an effect over every pattern of every combination, times a positive factor."""
    names: dict[Loading, str] = {}
    for name, loading in combinations:
        names.setdefault(loading, name)
    beams = [(name, Envelope(member, loading)) for loading, name in names.items()]
    edges, found = edges_of(member), Diagram([], [], [])
    for bay, (length, _) in enumerate(member):
        trials = [(name, pieces) for name, beam in beams for pieces in beam.curves_in(bay)]
        points = [
            Extreme(factor * size, edges[bay] + place, name)
            for name, pieces in trials
            for size, place in _CANDIDATES[effect](pieces, 0.0, length)
        ]
        found.least.append(_first_extreme(points, -1))
        found.greatest.append(_first_extreme(points, 1))
        steps = max(_FEWEST_STEPS_IN_A_BAY, round(_STEPS_IN_A_BEAM * length / (edges[-1] - edges[0])))
        breaks = {piece.left for _, pieces in trials for piece in pieces[1:]}
        places = {(length * step / steps, False) for step in range(steps)} | {(length, True)}
        places |= {(place, is_before) for place in breaks for is_before in (True, False)}
        for place, is_before in sorted(places, key=lambda each: (each[0], not each[1])):
            sizes = [factor * _at(pieces, effect, place, is_before) for _, pieces in trials]
            found.outline.append((edges[bay] + place, min(sizes), max(sizes)))
    return found


def _first_extreme(points: Sequence[Extreme], sign: int) -> Extreme:
    """Return the greatest, or the least. Of several that differ only by rounding, it is the first."""
    most = max(sign * each.size for each in points)
    return next(each for each in points if sign * each.size >= most - TOLERANCE * abs(most))


def _at(pieces: Sequence[Piece], effect: Effect, place: float, is_before: bool) -> float:
    piece = next(each for each in pieces if place < each.right or (is_before and place == each.right))
    size: float = getattr(piece, effect)(place - piece.left)
    return size


Source = Literal["own", "wall", "carried"]


class DrawnLoad(NamedTuple):
    source: Source
    kind: str
    load: Load | None
    """None if it is not known."""


class Statics(NamedTuple):
    """What a beam's diagrams are drawn from. A figure that is not known is None, and a set is empty."""

    member: Member
    loads: tuple[DrawnLoad, ...]
    for_strength: Combinations
    for_deflection: Combinations
    shear_factor: float | None
    design_shear: float | None
    stiffness: float | None
    """E I, as it acts on plan."""
    reactions: tuple[float | None, ...]
    uplifts: tuple[float | None, ...]
    notes: tuple[str, ...]
