"""Writes a required gap as a carpenter can measure it."""

from timberlint.language.display import Display
from timberlint.language.units import Unit
from timberlint.tolerance import order


def gap_sides(provided: float, required: float, unit: Unit, display: Display) -> tuple[str, str]:
    """Write a gap, and the required one rounded up to a sixteenth or a millimetre.

    A gap between the exact and the rounded figure passes. It is shown against the exact one, or it would
    seem to fail.
    """
    rounded = display.buildable(required, unit, upward=True)
    is_between = order(provided, required) >= 0 > order(provided, rounded)
    return display.pair(provided, required if is_between else rounded, unit)
