"""Turns a model's figures into text with a unit, as a building file has them."""

import math
from typing import Any

from ifcopenshell.util.unit import get_prefix_multiplier

from timberlint.inputs.ifc.found import UnreadableError
from timberlint.language.units import UNITS

INCH = 0.0254
LENGTH = "LENGTHUNIT"
_STRESS = ("Pa", 1, "psi", "MPa")
# By IFC's type of unit: one of ours, how many of it make the SI unit, and the US and metric units to write.
_WRITTEN_AS: dict[str, tuple[str, float, str, str]] = {
    "AREAUNIT": ("m2", 1, "in2", "mm2"),
    "MOMENTOFINERTIAUNIT": ("mm4", 1e12, "in4", "mm4"),
    "FORCEUNIT": ("N", 1, "lb", "kN"),
    "LINEARFORCEUNIT": ("N/m", 1, "plf", "kN/m"),
    "LINEARSTIFFNESSUNIT": ("N/m", 1, "lb/in", "N/mm"),
    "PLANARFORCEUNIT": ("Pa", 1, "psf", "kPa"),
    "PRESSUREUNIT": _STRESS,
    "MODULUSOFELASTICITYUNIT": _STRESS,
    "SHEARMODULUSUNIT": _STRESS,
    "TIMEUNIT": ("hr", 1 / 3600, "min", "min"),
    "PLANEANGLEUNIT": ("rad", 1, "deg", "deg"),
    "THERMALRESISTANCEUNIT": ("m2-K/W", 1, "h-ft2-F/Btu", "m2-K/W"),
    "THERMALTRANSMITTANCEUNIT": ("W/m2-K", 1, "Btu/h-ft2-F", "W/m2-K"),
}
# A prefix is raised to these powers: a square millimetre is a millionth of a square metre.
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}
AS_TEXT = "so write it as text with its unit"


class Units:
    def __init__(self, project: Any) -> None:
        assigned = getattr(project.UnitsInContext, "Units", None) or ()
        self._assigned = {_type_of(each): each for each in assigned}
        try:
            self.metres = self.in_si(1, LENGTH, None)
        except (UnreadableError, AttributeError, RecursionError):
            raise UnreadableError(
                "The model has no unit of length that can be converted. Set its units, and export it again."
            ) from None
        self._imperial = not self._assigned[LENGTH].is_a("IfcSIUnit")

    def restate_length(self, file: Any) -> None:
        """Redefine a unit of length that is not SI directly in metres, and give it a name.

        The geometry library takes a unit for metres if it has no name, or is defined by another.
        """
        if self._imperial:
            unit, metre = self._assigned[LENGTH], file.createIfcSIUnit(None, LENGTH, None, "METRE")
            unit.Name = unit.Name or "unit"
            unit.ConversionFactor = file.createIfcMeasureWithUnit(file.createIfcReal(self.metres), metre)

    def length(self, metres: float) -> str:
        amount, unit = (round(metres / INCH, 3), "in") if self._imperial else (round(metres * 1000, 1), "mm")
        return f"{amount + 0.0:.10g} {unit}"

    def in_si(self, number: float, unit_type: str, own: Any) -> float:
        """Return a figure in SI units. Its own unit, if it has one, overrides the project's."""
        unit = own or self._assigned.get(unit_type)
        if unit is None:
            raise UnreadableError(f"the model gives it no unit, {AS_TEXT}")
        if _dimension(_type_of(unit)) != _dimension(unit_type):
            raise UnreadableError(f"its unit does not suit its type of value, {AS_TEXT}")
        return float(number * _scale(unit))

    def written(self, number: float, measure: str, own: Any) -> str:
        """Return a figure as text with its unit, in US or metric units as the model is.

        ``measure`` is the class of the value, or empty for a plain number with a unit of its own.
        """
        stem = measure.removeprefix("Ifc").removeprefix("Positive").removeprefix("NonNegative")
        unit_type = f"{stem.removesuffix('Measure').upper()}UNIT" if measure else _type_of(own)
        if unit_type == LENGTH:
            return self.length(self.in_si(number, LENGTH, own))
        if unit_type not in _WRITTEN_AS:
            raise UnreadableError(f"{f'an {measure}' if measure else 'its unit'} is not supported, {AS_TEXT}")
        ours, count, us, metric = _WRITTEN_AS[unit_type]
        written_in = UNITS[us if self._imperial else metric]
        amount = written_in.from_base(UNITS[ours].to_base(count * self.in_si(number, unit_type, own)))
        figure = f"{float(f'{amount:.6g}'):.12g}"
        # With just three decimals, it could be taken for thousands.
        return f"{figure}{'0' * (figure[-4:-3] == '.' and 'e' not in figure)} {written_in.name}"


def _type_of(unit: Any) -> str:
    """Return IFC's type of a unit, such as LENGTHUNIT; empty for a currency, which has none."""
    return str(getattr(unit, "UnitType", ""))


def _dimension(unit_type: str) -> str:
    """Return a key that is the same for types of unit that measure one thing.

    A pressure and a planar force are such a pair.
    """
    return _WRITTEN_AS.get(unit_type, (unit_type,))[0]


def _scale(unit: Any) -> float:
    """Return the size of a unit in SI units.

    The library's own function knows no derived unit before 0.9, and counts mass in grams.
    """
    if unit.is_a("IfcDerivedUnit"):
        return float(math.prod(_scale(each.Unit) ** each.Exponent for each in unit.Elements))
    if unit.is_a("IfcConversionBasedUnit"):
        factor = unit.ConversionFactor
        return float(factor.ValueComponent.wrappedValue) * _scale(factor.UnitComponent)
    if not unit.is_a("IfcSIUnit"):
        raise UnreadableError(f"the model does not say how large its unit is, {AS_TEXT}")
    prefix = float(get_prefix_multiplier(unit.Prefix)) ** _POWERS.get(unit.Name, 1)
    return prefix / 1000 if unit.Name == "GRAM" else prefix
