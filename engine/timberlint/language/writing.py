"""Writes a result as text: one datum, or the two sides of a comparison."""

import math

from timberlint.language.comparison import Comparison
from timberlint.language.display import Display
from timberlint.language.scope import Entity, Scope
from timberlint.language.types import Type, measured_in
from timberlint.language.units import ANGLE, Unit
from timberlint.language.unknown import Absent, Datum, Unknown
from timberlint.names import listed

RELATIONS = {"<": "<", "<=": "≤", "==": "=", "!=": "≠", ">=": "≥", ">": ">"}
_OPPOSITES = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}
MOST_TERMS = 8


def write_datum(datum: Datum, type_: Type, display: Display) -> str:
    if isinstance(datum, float):
        return display.one(datum, type_.shown_in)
    if isinstance(datum, Absent):
        return datum.word
    if isinstance(datum, Unknown):
        if type_.form == "number" and 0 < datum.low < math.inf:
            return f"at least {display.one(datum.low, type_.shown_in)}"
        return "unknown"
    if isinstance(datum, bool):
        return "yes" if datum else "no"
    if isinstance(datum, tuple):
        return listed(write_datum(item, type_, display) for item in datum[:MOST_TERMS]) or "none"
    return datum.label if isinstance(datum, Entity) else str(datum)


def write_sides(comparison: Comparison, scope: Scope, display: Display) -> tuple[str, str]:
    """Return both sides of a decided comparison. An unknown side is given by the end of its range."""
    return _write_pair(comparison, *comparison.sides(scope), display)


def _write_pair(comparison: Comparison, left: Datum, right: Datum, display: Display) -> tuple[str, str]:
    if type(left) is float and type(right) is float:
        return display.pair(left, right, comparison.unit)
    texts = display.pair(*comparison.nearest_figures(left, right), comparison.unit)
    hedges = ("at most ", "at least ") if comparison.is_minimum else ("at least ", "at most ")
    first, second = (
        hedge * isinstance(side, Unknown) + text
        for side, text, hedge in zip((left, right), texts, hedges, strict=True)
    )
    return first, second


def write_outcome(comparison: Comparison, scope: Scope, display: Display) -> str:
    """Return the relation that truly holds between the sides, such as ``4.5 in > 4 in``."""
    sides = comparison.sides(scope)
    if isinstance(holds := comparison.holds(*sides), Unknown):
        return "unknown"
    left, right = _write_pair(comparison, *sides, display)
    return f"{left} {relation_that_holds(comparison, holds=holds)} {right}"


def relation_that_holds(comparison: Comparison, *, holds: bool) -> str:
    return RELATIONS[comparison.operator if holds else _OPPOSITES[comparison.operator]]


def write_named(datum: Datum, unit: Unit, display: Display) -> str:
    """Return the figure of a named part of a formula."""
    if unit.dimension == ANGLE:
        # Mechanics works in radians, and the language in degrees.
        datum = math.degrees(datum)
    return write_datum(datum, measured_in(unit), display.finer)
