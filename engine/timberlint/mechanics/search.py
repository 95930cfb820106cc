"""Finds where a curve is highest, and where it is zero."""

from collections.abc import Callable

_GOLDEN = (5**0.5 - 1) / 2
# Narrows the range a millionfold, which at a smooth peak leaves an error of one part in 10^12.
_STEPS = 29
# Halving alone would reach the last digit of a float in fewer.
_MOST_ROOT_STEPS = 100
_LAST_DIGITS = 1e-15


def peak(height_at: Callable[[float], float], end: float) -> float:
    """Return where, from zero to ``end``, a curve with one hump is highest, by golden-section search."""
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


def root(height_at: Callable[[float], float], slope_at: Callable[[float], float], end: float) -> float:
    """Return where a curve that falls from zero to ``end`` crosses zero, to the last digits of a float.

    It takes Newton's steps, and halves the range where a step would leave it. The closed form for a cubic
    would lose digits as the leading term, a uniform load, goes to zero.
    """
    low, high, place = 0.0, end, end / 2
    for _ in range(_MOST_ROOT_STEPS):
        height, slope = height_at(place), slope_at(place)
        low, high = (place, high) if height > 0 else (low, place)
        step = height / slope if slope else end
        if min(abs(step), high - low) <= _LAST_DIGITS * end:
            break
        place = place - step if low < place - step < high else (low + high) / 2
    return place
