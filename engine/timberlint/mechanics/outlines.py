"""The area and moments of the part of a rectangle or circle that lies between two heights.

Heights, and moments, are from the lowest point of the whole outline. A sawn-round log is a circle up to its
flat, and a coped or flatted one is a circle between its two faces.
"""

import math
from typing import NamedTuple

from timberlint.mechanics.figures import acos, minus, named, plain, sin, unknown_among


class Slice(NamedTuple):
    area: float
    first_moment: float
    second_moment: float


class Labels(NamedTuple):
    """How the working names a slice's figures, and the angles at its lower and upper heights."""

    part: str
    subscript: str
    angles: tuple[str, str]


WOOD = Labels("wood", "w", ("u_1", "u_2"))
HOLE = Labels("hole", "h", ("u_3", "u_4"))
_PART = Labels("part of the circle", "c", ("v_1", "v_2"))
NOTHING = Slice(0.0, 0.0, 0.0)


class Rectangle(NamedTuple):
    """A rectangle of some width, and as high as it is cut."""

    width: float

    def slice(self, low: float, high: float, labels: Labels) -> Slice:
        """Return the integrals of b, b y and b y² from ``low`` to ``high``."""
        if plain(low) == plain(high) and plain(self.width) > 0:
            return NOTHING
        return Slice(
            _area(self.width * minus(high, low), labels),
            _first_moment(self.width * minus(high**2, low**2) / 2, labels),
            _second_moment(self.width * minus(high**3, low**3) / 3, labels),
        )


class Circle(NamedTuple):
    """A circle of some diameter."""

    diameter: float

    def slice(self, low: float, high: float, labels: Labels) -> Slice:
        """Return the integrals of c, c y and c y² from ``low`` to ``high``, where c is the chord.

        At an angle u from the lowest point, y = d (1 - cos u) / 2 and the chord is d sin u, so a thin strip
        has an area of d² sin² u du / 2. That integrates to d² (u - sin 2u / 2) / 4 and, about the centre, to
        moments of -d³ sin³ u / 12 and d⁴ (u - sin 4u / 4) / 64. The other terms move the moments down by d /
        2.
        """
        d = self.diameter
        if (unknown := unknown_among(d, low, high)) is not None:
            return unknown_slice(unknown, labels)
        if min(plain(high), plain(d)) <= max(plain(low), 0):
            return NOTHING
        lower, upper = self._angle(low, labels.angles[0]), self._angle(high, labels.angles[1])
        area = _area(d**2 * (upper - lower - sin(2 * upper) / 2 + sin(2 * lower) / 2) / 4, labels)
        first = area * d / 2 - d**3 * sin(upper) ** 3 / 12 + d**3 * sin(lower) ** 3 / 12
        first = _first_moment(first, labels)
        about_centre = d**4 * (upper - lower - sin(4 * upper) / 4 + sin(4 * lower) / 4) / 64
        return Slice(area, first, _second_moment(about_centre + first * d - area * d**2 / 4, labels))

    def _angle(self, height: float, symbol: str) -> float:
        if plain(height) <= 0:
            return 0.0
        if plain(height) >= plain(self.diameter):
            return math.pi
        return named(acos(1 - 2 * height / self.diameter), symbol, "rad", "Angle from the lowest point")


Outline = Rectangle | Circle


def round_area(diameter: float, low: float, high: float) -> float:
    """Return the area of the part of a circle between two heights."""
    return Circle(diameter).slice(low, high, _PART).area


def round_moment(diameter: float, low: float, high: float) -> float:
    """Return the first moment of the part of a circle between two heights, about its lowest point."""
    return Circle(diameter).slice(low, high, _PART).first_moment


def round_inertia(diameter: float, low: float, high: float) -> float:
    """Return the second moment of the part of a circle between two heights, about its lowest point."""
    return Circle(diameter).slice(low, high, _PART).second_moment


def unknown_slice(unknown: float, labels: Labels) -> Slice:
    return Slice(_area(unknown, labels), _first_moment(unknown, labels), _second_moment(unknown, labels))


def _area(figure: float, labels: Labels) -> float:
    return named(figure, f"A_{labels.subscript}", "in2", f"Area of the {labels.part}")


def _first_moment(figure: float, labels: Labels) -> float:
    return named(figure, f"Q_{labels.subscript}", "in3", f"First moment of the {labels.part}")


def _second_moment(figure: float, labels: Labels) -> float:
    return named(figure, f"I_{labels.subscript}", "in4", f"Second moment of the {labels.part}")
