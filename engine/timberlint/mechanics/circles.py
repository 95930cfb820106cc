"""The part of a circle between two heights, both measured from its lowest point."""

import math


def area(diameter: float, low: float, high: float) -> float:
    return _moments(diameter, low, high)[0]


def first_moment(diameter: float, low: float, high: float) -> float:
    """About the lowest point."""
    radius, (zeroth, first, _) = diameter / 2, _moments(diameter, low, high)
    return first + radius * zeroth


def second_moment(diameter: float, low: float, high: float) -> float:
    """About the lowest point."""
    radius, (zeroth, first, second) = diameter / 2, _moments(diameter, low, high)
    return second + 2 * radius * first + radius**2 * zeroth


def _moments(diameter: float, low: float, high: float) -> list[float]:
    """The area, and its first and second moments about the centre."""
    if diameter <= 0 or high <= low:
        return [0.0, 0.0, 0.0]
    return [upper - lower for lower, upper in zip(_up_to(diameter, low), _up_to(diameter, high), strict=True)]


def _up_to(diameter: float, height: float) -> tuple[float, float, float]:
    radius = diameter / 2
    angle = math.asin(min(max(height / radius - 1, -1), 1))
    return (
        radius**2 * (angle + math.sin(2 * angle) / 2),
        -2 / 3 * radius**3 * math.cos(angle) ** 3,
        radius**4 * (angle - math.sin(4 * angle) / 4) / 4,
    )
