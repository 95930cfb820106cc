"""Writes quantities for people, never so that two numbers seem to compare otherwise than they do."""

import math
from dataclasses import dataclass, field
from fractions import Fraction

from timberlint.language.units import Unit, UnitSystem, in_system
from timberlint.once import once
from timberlint.tolerance import order, round_down, round_up

_DIGITS = 4
_MOST_DIGITS = 13
_FEET_FROM = 36
_FINEST_FRACTION = 64
_BUILDERS_FRACTION = 16
# Far below the tolerance, or two numbers that differ could both be shown as the fraction between them.
_NOISE = 1e-12


@dataclass(frozen=True)
class Display:
    """``builders`` writes inches as fractions and feet; otherwise they are decimals for a calculator."""

    system: UnitSystem = "us"
    builders: bool = False
    digits: int = _DIGITS
    _written: dict[tuple[float, str, int], tuple[str, float]] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )
    """A report shows the same few figures many times."""

    def one(self, value: float, unit: Unit) -> str:
        return (
            self._written.get((value, unit.name, self.digits)) or self._rounded(value, unit, self.digits)
        )[0]

    @once
    def finer(self) -> "Display":
        """The same with another digit, since section properties are small differences of large figures."""
        return Display(self.system, digits=self.digits + 1)

    def pair(self, left: float, right: float, unit: Unit) -> tuple[str, str]:
        """Write both numbers, with as many digits as it takes to show which is the greater."""
        truth = order(left, right)
        if truth == 0:
            left = right
        for digits in range(_DIGITS, _MOST_DIGITS + 1):
            left_text, left_shown = self._rounded(left, unit, digits)
            right_text, right_shown = self._rounded(right, unit, digits)
            if order(left_shown, right_shown) == truth:
                break
        return left_text, right_text

    def safe(self, limit: float, unit: Unit, *, upward: bool) -> str:
        """Write a limit rounded to a figure that can be built to and still meets it."""
        return self.one(self.buildable(limit, unit, upward=upward), unit)

    def buildable(self, limit: float, unit: Unit, *, upward: bool) -> float:
        """Return a limit rounded to a sixteenth, a millimetre or three digits, in base units."""
        shown = in_system(unit, self.system)
        amount = shown.from_base(limit)
        steps = {"in": _BUILDERS_FRACTION, "mm": 1}.get(shown.name) or 10 ** _decimals(amount, _DIGITS - 1)
        return shown.to_base((round_up if upward else round_down)(amount * steps) / steps)

    def _rounded(self, value: float, unit: Unit, digits: int) -> tuple[str, float]:
        key = (value, unit.name, digits)
        return self._written.get(key) or self._written.setdefault(key, self._round(value, unit, digits))

    def _round(self, value: float, unit: Unit, digits: int) -> tuple[str, float]:
        shown = in_system(unit, self.system)
        amount = shown.from_base(value)
        if shown.name == "in":
            ticks = round(amount * _FINEST_FRACTION)
            if math.isclose(amount * _FINEST_FRACTION, ticks, rel_tol=_NOISE):
                exact = ticks / _FINEST_FRACTION
                return (_builders(exact) if self.builders else f"{_decimal(exact, 6)} in"), exact
        decimals = _decimals(amount, digits)
        amount = round(amount, decimals)
        if shown.name == "in" and self.builders:
            return _builders(amount, decimals), amount
        separator = "" if shown.name in ("", "%") else " "
        return f"{_decimal(amount, decimals)}{separator}{shown.name}", amount


def _decimals(amount: float, digits: int) -> int:
    return max(0, digits - 1 - math.floor(math.log10(abs(amount)))) if amount else 0


def _decimal(amount: float, decimals: int) -> str:
    text = f"{amount + 0.0:{',' if abs(amount) >= 10_000 else ''}.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def _builders(inches: float, decimals: int | None = None) -> str:
    """Write inches as a fraction, unless ``decimals`` is given."""
    sign, size = ("-" if inches < 0 else ""), abs(inches)
    feet, rest = divmod(size, 12) if size >= _FEET_FROM else (0, size)
    if decimals is None:
        whole, part = divmod(Fraction(rest), 1)
        text = " ".join(
            str(piece) for piece, show in ((whole, whole or feet or not part), (part, part)) if show
        )
    else:
        text = _decimal(rest, decimals)
    return f"{sign}{feet:.0f}'-{text}\"" if feet else f"{sign}{text} in"
