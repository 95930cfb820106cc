"""Units and dimensions. Numbers are held in inches, pounds, hours, degrees, Fahrenheit and Btu."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from timberlint.once import once
from timberlint.trade_words import trade_words

UnitSystem = Literal["us", "si"]


class Dimension(NamedTuple):
    length: float = 0
    force: float = 0
    time: float = 0
    angle: float = 0
    temperature: float = 0
    heat: float = 0

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*(mine + theirs for mine, theirs in zip(self, other, strict=True)))

    def power(self, exponent: float) -> "Dimension":
        return Dimension(*(round(mine * exponent, 9) for mine in self))


@dataclass(frozen=True)
class Unit:
    name: str
    size: Fraction
    dimension: Dimension
    si: str
    zero: int = 0

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.name, *trade_words().units.get(self.name, ()))

    @once
    def coherent(self) -> "Unit":
        """The unit of this dimension that can be multiplied with the others on a calculator."""
        return UNITS[_COHERENT[self.name]] if self.name in _COHERENT else self

    @once
    def _ratio(self) -> tuple[int, int]:
        return self.size.as_integer_ratio()

    def from_base(self, value: float) -> float:
        return (value - self.zero) * self._ratio[1] / self._ratio[0]

    def to_base(self, value: float) -> float:
        return value * self._ratio[0] / self._ratio[1] + self.zero


PLAIN = Dimension()
LENGTH = Dimension(length=1)
ANGLE = Dimension(angle=1)
_AREA = Dimension(length=2)
_FORCE = Dimension(force=1)
_LINE_LOAD = Dimension(length=-1, force=1)
_PRESSURE = Dimension(length=-2, force=1)
_DENSITY = Dimension(length=-3, force=1)
_MOMENT = Dimension(length=1, force=1)
_TIME = Dimension(time=1)
_TEMPERATURE = Dimension(temperature=1)
_RESISTANCE = Dimension(length=2, time=1, temperature=1, heat=-1)
_TRANSMITTANCE = _RESISTANCE.power(-1)
_CONDUCTIVITY = _TRANSMITTANCE.times(LENGTH)
_HEAT_CAPACITY = Dimension(length=-2, temperature=-1, heat=1)
_SPECIFIC_HEAT = Dimension(force=-1, temperature=-1, heat=1)

_MM = 1 / Fraction("25.4")
_M = 1000 * _MM
_NEWTON = 1 / Fraction("4.4482216152605")
_KILOGRAM = 1 / Fraction("0.45359237")
_KELVIN = Fraction(9, 5)
_KILOJOULE = 1 / Fraction("1.05505585262")
_WATT = _KILOJOULE * Fraction("3.6")


def _unit(name: str, size: Fraction | int, dimension: Dimension, si: str = "", zero: int = 0) -> Unit:
    return Unit(name, Fraction(size), dimension, si or name, zero)


# The first unit of each dimension is the one shown when nothing names another.
UNITS = {
    unit.name: unit
    for unit in (
        _unit("", 1, PLAIN),
        _unit("%", Fraction(1, 100), PLAIN),
        _unit("in", 1, LENGTH, "mm"),
        _unit("ft", 12, LENGTH, "m"),
        _unit("mm", _MM, LENGTH),
        _unit("cm", 10 * _MM, LENGTH),
        _unit("m", _M, LENGTH),
        _unit("in2", 1, _AREA, "mm2"),
        _unit("ft2", 144, _AREA, "m2"),
        _unit("mm2", _MM**2, _AREA),
        _unit("cm2", 100 * _MM**2, _AREA),
        _unit("m2", _M**2, _AREA),
        _unit("in3", 1, LENGTH.power(3), "mm3"),
        _unit("mm3", _MM**3, LENGTH.power(3)),
        _unit("in4", 1, LENGTH.power(4), "mm4"),
        _unit("mm4", _MM**4, LENGTH.power(4)),
        _unit("lb", 1, _FORCE, "N"),
        _unit("kip", 1000, _FORCE, "kN"),
        _unit("N", _NEWTON, _FORCE),
        _unit("kN", 1000 * _NEWTON, _FORCE),
        _unit("plf", Fraction(1, 12), _LINE_LOAD, "kN/m"),
        _unit("klf", Fraction(1000, 12), _LINE_LOAD, "kN/m"),
        _unit("lb/in", 1, _LINE_LOAD, "N/mm"),
        _unit("kip/in", 1000, _LINE_LOAD, "N/mm"),
        _unit("kN/m", _NEWTON / _MM, _LINE_LOAD),
        _unit("N/mm", _NEWTON / _MM, _LINE_LOAD),
        _unit("N/m", _NEWTON / _M, _LINE_LOAD),
        _unit("psi", 1, _PRESSURE, "MPa"),
        _unit("ksi", 1000, _PRESSURE, "MPa"),
        _unit("psf", Fraction(1, 144), _PRESSURE, "kPa"),
        _unit("ksf", Fraction(1000, 144), _PRESSURE, "kPa"),
        _unit("Pa", _NEWTON / _M**2, _PRESSURE),
        _unit("kPa", 1000 * _NEWTON / _M**2, _PRESSURE),
        _unit("MPa", _NEWTON / _MM**2, _PRESSURE),
        _unit("GPa", 1000 * _NEWTON / _MM**2, _PRESSURE),
        _unit("kg/m2", _KILOGRAM / _M**2, _PRESSURE),
        _unit("pcf", Fraction(1, 1728), _DENSITY, "kg/m3"),
        _unit("lb/in3", 1, _DENSITY, "N/mm3"),
        _unit("kg/m3", _KILOGRAM / _M**3, _DENSITY),
        _unit("N/mm3", _NEWTON / _MM**3, _DENSITY),
        _unit("lb-in", 1, _MOMENT, "N-mm"),
        _unit("N-mm", _NEWTON * _MM, _MOMENT),
        _unit("hr", 1, _TIME),
        _unit("min", Fraction(1, 60), _TIME),
        _unit("deg", 1, ANGLE),
        _unit("rad", Fraction("57.29577951308232"), ANGLE),
        _unit("degF", 1, _TEMPERATURE, "degC"),
        _unit("degC", _KELVIN, _TEMPERATURE, zero=32),
        _unit("h-ft2-F/Btu", 144, _RESISTANCE, "m2-K/W"),
        _unit("m2-K/W", _M**2 * _KELVIN / _WATT, _RESISTANCE),
        _unit("Btu/h-ft2-F", Fraction(1, 144), _TRANSMITTANCE, "W/m2-K"),
        _unit("W/m2-K", _WATT / _M**2 / _KELVIN, _TRANSMITTANCE),
        _unit("Btu/h-F", 1, _TRANSMITTANCE.times(_AREA), "W/K"),
        _unit("W/K", _WATT / _KELVIN, _TRANSMITTANCE.times(_AREA)),
        _unit("Btu-in/h-ft2-F", Fraction(1, 144), _CONDUCTIVITY, "W/m-K"),
        _unit("W/m-K", _WATT / _M / _KELVIN, _CONDUCTIVITY),
        _unit("Btu/ft2-F", Fraction(1, 144), _HEAT_CAPACITY, "kJ/m2-K"),
        _unit("kJ/m2-K", _KILOJOULE / _M**2 / _KELVIN, _HEAT_CAPACITY),
        _unit("Btu/lb-F", 1, _SPECIFIC_HEAT, "kJ/kg-K"),
        _unit("kJ/kg-K", _KILOJOULE / _KILOGRAM / _KELVIN, _SPECIFIC_HEAT),
    )
}

_USUAL = {unit.dimension: unit for unit in reversed(UNITS.values())}

# Square feet stay, since they are only ever multiplied by U-factors.
_COHERENT = {"ft": "in", "plf": "lb/in", "psf": "psi", "pcf": "lb/in3"}

_DIMENSION_NAMES = {
    PLAIN: "a plain number",
    LENGTH: "a length",
    ANGLE: "an angle",
    _AREA: "an area",
    _FORCE: "a force",
    _LINE_LOAD: "a load per length",
    _PRESSURE: "a pressure or stress",
    _DENSITY: "a density",
    _MOMENT: "a moment",
    _TIME: "a time",
    _TEMPERATURE: "a temperature",
    _RESISTANCE: "an R-value",
    _TRANSMITTANCE: "a U-factor",
}


def usual_unit(dimension: Dimension) -> Unit | None:
    return _USUAL.get(dimension)


def in_system(unit: Unit, system: UnitSystem) -> Unit:
    return UNITS[unit.si] if system == "si" else unit


def describe(dimension: Dimension) -> str:
    powers = (f"{name}^{power:g}" for name, power in dimension._asdict().items() if power)
    return _DIMENSION_NAMES.get(dimension) or " × ".join(powers)
