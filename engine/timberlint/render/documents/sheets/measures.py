"""Chooses the units of a formula's numbers, so that a calculator needs no factor that is not written."""

import math
import re
from collections.abc import Callable
from functools import cache, partial
from itertools import product
from typing import NamedTuple

from timberlint.calculations import NEGATIVE, Expression, Measure, Operation, evaluated, leaves
from timberlint.language.units import ANGLE, UNITS, Unit, UnitSystem, in_system

_RAISED = str.maketrans("0123456789.", "⁰¹²³⁴⁵⁶⁷⁸⁹˙")
_SPELLINGS = {"deg": "°", "degF": "°F", "degC": "°C"}
_TRIGONOMETRY = ("sin", "cos", "tan")
_WATT_HOUR = 3.6 / 1.05505585262
_COMFORTABLE = (0.01, 5e4)


class Scale(NamedTuple):
    """A unit as it is printed, and its size in the units of ``calculations``."""

    name: str
    size: float
    zero: float = 0

    def number(self, value: float) -> float:
        return (value - self.zero) / self.size


Units = Callable[[Measure], Scale]
"""One way of choosing the unit for every figure of a formula."""


def _scale(unit: Unit) -> Scale:
    size = math.radians(unit.size) if unit.dimension == ANGLE else float(unit.size)
    name = re.sub(r"-F\b", "-°F", unit.name).replace("-", "·").translate(_RAISED)
    return Scale(_SPELLINGS.get(unit.name) or _bracketed(name), size, unit.zero)


def _bracketed(name: str) -> str:
    return re.sub(r"/(.*·.*)", r"/(\1)", name)


def _bases(length: str, force: str, *, is_si: bool) -> tuple[Scale, ...]:
    """Return the units of length, force, time, angle, temperature and heat."""
    warmth = (Scale("K", 1.8), Scale("Wh", _WATT_HOUR)) if is_si else (Scale("°F", 1), Scale("Btu", 1))
    return (*(_scale(UNITS[each]) for each in (length, force, "hr", "rad")), *warmth)


_NAMED = frozenset(map(_scale, UNITS.values()))
_INCH, _FOOT = _bases("in", "lb", is_si=False), _bases("ft", "lb", is_si=False)
_SYSTEMS = {"us": (_INCH, _FOOT), "si": (_bases("mm", "N", is_si=True), _bases("m", "kN", is_si=True))}


@cache
def _coherent(bases: tuple[Scale, ...], measure: Measure) -> Scale:
    """Return the unit that is made only of some base units."""
    if measure.unit == "%":
        return _scale(UNITS["%"])
    if UNITS["degF"].dimension == measure.dimension:
        # An empirical formula takes a temperature from the zero that it was written for.
        return _scale(UNITS["degF"])
    powers = [(base, power) for base, power in zip(bases, measure.dimension, strict=True) if power]
    size = math.prod(base.size**power for base, power in powers)
    alike = (_scale(each) for each in UNITS.values() if each.dimension == measure.dimension)
    named = [each for each in alike if math.isclose(each.size, size, rel_tol=1e-9)]
    above, below = (
        "·".join(
            base.name + (f"{abs(power):g}".translate(_RAISED) if abs(power) != 1 else "")
            for base, power in sorted(powers, key=lambda each: each[0] is not bases[1])
            if power * sign > 0
        )
        for sign in (1, -1)
    )
    composed = Scale(_bracketed(f"{above or '1'}/{below}") if below else above, size)
    return next((each for each in named if each.name == composed.name), named[0] if named else composed)


@cache
def natural(system: UnitSystem, measure: Measure) -> Scale:
    """Return the unit that a figure is usually given in."""
    unit = UNITS[measure.unit]
    if unit.dimension != measure.dimension:
        return _coherent(_SYSTEMS[system][0], measure)
    return _scale(in_system(unit, system))


def units_for(formula: Expression, result: Measure, system: UnitSystem) -> Units:
    """Return units in which the bare numbers give the result, and which convert the fewest figures."""
    usual = partial(natural, system)
    figures = [(each.value, each.measure) for each in leaves(formula)] + [(evaluated(formula), result)]

    def awkwardness(units: Units) -> float:
        changed = [(value, units(it)) for value, it in figures if not _is_same(units(it), usual(it))]
        sizes = (abs(scale.number(value)) for value, scale in changed if value)
        odd = sum(not _COMFORTABLE[0] <= each < _COMFORTABLE[1] for each in sizes)
        odd += sum(scale not in _NAMED for _, scale in changed)
        return len(changed) + 2 * odd + 1.5 * (not _is_same(units(result), usual(result)))

    def keeping(bases: tuple[Scale, ...], in_degrees: bool, measure: Measure) -> Scale:
        # kN/m and N/mm are one unit, so a figure need not be given in both.
        scale = _coherent(bases, measure)
        is_kept = _is_same(scale, usual(measure)) or (in_degrees and measure.dimension == ANGLE)
        return usual(measure) if is_kept else scale

    if not isinstance(formula, Operation):
        return usual
    choices: list[Units] = [
        usual,
        *(partial(keeping, *each) for each in product(_SYSTEMS[system], (True, False))),
    ]
    fitting = [each for each in choices if _is_close(_size(formula, each), _factor(each(result)))]
    return min(fitting, key=awkwardness, default=partial(_coherent, _INCH))


def _is_same(first: Scale, second: Scale) -> bool:
    return first.zero == second.zero and _is_close(first.size, second.size)


def _is_close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-9)


def _factor(scale: Scale) -> float:
    """Return a unit's size. A percentage is keyed in as the fraction that it is."""
    return 1 if scale.name == "%" else math.nan if scale.zero else scale.size


def _size(formula: Expression, units: Units) -> float:
    """Return the size of the unit that the bare numbers give, or NaN if they mix units."""
    if not isinstance(formula, Operation):
        return _factor(units(formula.measure))
    operator, sizes = formula.operator, [_size(each, units) for each in formula.operands]
    if operator == "*":
        return math.prod(sizes)
    if operator == "/":
        return sizes[0] / sizes[1]
    if operator == "**":
        return (
            float(sizes[0] ** (evaluated(formula.operands[1]) or 1)) if _is_close(sizes[1], 1) else math.nan
        )
    if operator == "sqrt":
        return math.sqrt(sizes[0])
    if operator in (NEGATIVE, "abs", "+", "min", "max") or formula.owners:
        return sizes[0] if all(_is_close(each, sizes[0]) for each in sizes) else math.nan
    is_in_degrees = operator in _TRIGONOMETRY and _is_close(sizes[0], math.radians(1))
    return 1 if is_in_degrees or _is_close(sizes[0], 1) else math.nan
