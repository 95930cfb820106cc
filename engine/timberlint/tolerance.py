"""Compares and rounds in a way that ignores floating-point noise, and nothing larger."""

import math

TOLERANCE = 1e-9


def order(left: float, right: float) -> int:
    """Return -1, 0 or 1 as ``left`` is below, level with or above ``right``."""
    if math.isclose(left, right, rel_tol=TOLERANCE):
        return 0
    return -1 if left < right else 1


def subtract(left: float, right: float) -> float:
    # Noise left by cancellation would defeat a relative tolerance when compared with zero.
    return 0.0 if math.isclose(left, right, rel_tol=1e-12) else left - right


def round_up(value: float) -> float:
    nearest = round(value)
    return float(nearest if order(value, nearest) == 0 else math.ceil(value))


def round_down(value: float) -> float:
    return 0.0 - round_up(-value)


def denoised(value: float) -> float:
    """Return a figure without its floating-point noise: 6.48 for 6.4799999999999995."""
    return float(f"{value:.14g}") + 0.0
