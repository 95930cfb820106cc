"""Finds where a curve with one hump is highest."""

from collections.abc import Callable

_GOLDEN = (5**0.5 - 1) / 2
# Narrows the range a millionfold, which at a smooth peak leaves an error of one part in 10^12.
_STEPS = 29


def peak(height_at: Callable[[float], float], end: float) -> float:
    """By golden-section search between zero and ``end``."""
    low, high = 0.0, end
    left, right = end - _GOLDEN * end, _GOLDEN * end
    at_left, at_right = height_at(left), height_at(right)
    for _ in range(_STEPS):
        if at_left >= at_right:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = height_at(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = height_at(right)
    return (low + high) / 2
