"""The functions of ``mechanics`` that an expression may call, with the types that they take and give."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from timberlint.language.bundles import (
    FORCES,
    LOADING,
    LOADS,
    MEMBER,
    OUTLINE,
    SECTION,
    Bundle,
    plain_of,
    traced_of,
)
from timberlint.language.functions import signature
from timberlint.language.node import Node
from timberlint.language.scope import Scope
from timberlint.language.terms import Term, as_term
from timberlint.language.types import FLAG, NUMBER, Type, measured_in
from timberlint.language.units import UNITS
from timberlint.language.unknown import Datum, Unknown, unknown_from
from timberlint.mechanics import beam_results, continuous, loads, net_sections, outlines, rows, simple_span

_LENGTH, _AREA, _VOLUME, _INERTIA, _FORCE, _LINE_LOAD, _STRESS, _MOMENT = (
    measured_in(UNITS[name]) for name in ("in", "in2", "in3", "in4", "lb", "plf", "psi", "lb-in")
)
_HEIGHTS = (_LENGTH,) * 4
# A pack may name a support that the beam does not have, or give it no span.
_INCALCULABLE = (ArithmeticError, ValueError, IndexError)
_STRETCH = (MEMBER, LOADING, _LENGTH, _LENGTH)


class Formula(NamedTuple):
    function: Callable[..., Any]
    result: Type
    parameters: tuple[Type, ...]


FORMULAS = {
    "round_area": Formula(outlines.round_area, _AREA, (_LENGTH,) * 3),
    "round_moment": Formula(outlines.round_moment, _VOLUME, (_LENGTH,) * 3),
    "round_inertia": Formula(outlines.round_inertia, _INERTIA, (_LENGTH,) * 3),
    "rectangle_outline": Formula(outlines.Rectangle, OUTLINE, (_LENGTH,)),
    "circle_outline": Formula(outlines.Circle, OUTLINE, (_LENGTH,)),
    "cut_outline": Formula(net_sections.cut, SECTION, (OUTLINE, *_HEIGHTS)),
    "kerfed_outline": Formula(net_sections.cut_and_kerfed, SECTION, (OUTLINE, *_HEIGHTS, _AREA, _LENGTH)),
    "area_of_section": Formula(net_sections.area, _AREA, (SECTION,)),
    "inertia_of_section": Formula(net_sections.inertia, _INERTIA, (SECTION,)),
    "modulus_of_section": Formula(net_sections.modulus, _VOLUME, (SECTION,)),
    "span_left_reaction": Formula(simple_span.left_reaction, _FORCE, (_LINE_LOAD, _LENGTH, FORCES)),
    "span_right_reaction": Formula(simple_span.right_reaction, _FORCE, (_LINE_LOAD, _LENGTH, FORCES)),
    "span_shear_before": Formula(simple_span.shear_before, _FORCE, (_FORCE, _LINE_LOAD, _LENGTH, FORCES)),
    "span_shear_after": Formula(simple_span.shear_after, _FORCE, (_FORCE, _LINE_LOAD, _LENGTH, FORCES)),
    "span_moment_at": Formula(simple_span.moment_at, _MOMENT, (_LINE_LOAD, _LENGTH, _LENGTH, FORCES)),
    "span_zero_shear": Formula(simple_span.zero_shear, _LENGTH, (_LENGTH, _LINE_LOAD, FORCES)),
    "span_deflection_at": Formula(
        simple_span.deflection_at, _LENGTH, (_LINE_LOAD, _LENGTH, _LENGTH, FORCES, _STRESS, _INERTIA)
    ),
    "span_lowest_point": Formula(
        simple_span.lowest_point, _LENGTH, (_LENGTH, _LINE_LOAD, FORCES, _STRESS, _INERTIA)
    ),
    "span_row_moment": Formula(rows.row_moment, _MOMENT, (_FORCE, _LENGTH, _LENGTH)),
    "span_row_reaction": Formula(rows.row_reaction, _FORCE, (_FORCE, _LENGTH, _LENGTH)),
    "one_bay": Formula(continuous.one_bay, MEMBER, (_LENGTH, FLAG)),
    "uniform_load": Formula(loads.uniform_load, LOADS, (_LINE_LOAD,)),
    "partial_load": Formula(loads.partial_load, LOADS, (_LINE_LOAD, _LENGTH, _LENGTH)),
    "point_load": Formula(loads.point_load, LOADS, (_FORCE, _LENGTH)),
    "scaled_loads": Formula(loads.scaled, LOADS, (NUMBER, LOADS)),
    "patterned": Formula(loads.patterned, LOADING, (NUMBER, LOADS, LOADS)),
    "raised_support": Formula(loads.raised_support, LOADING, (NUMBER, _LENGTH, _STRESS, _INERTIA)),
    "beam_sagging": Formula(beam_results.sagging_moment, _MOMENT, _STRETCH),
    "beam_hogging": Formula(beam_results.hogging_moment, _MOMENT, _STRETCH),
    "beam_shear": Formula(beam_results.greatest_shear, _FORCE, (*_STRETCH, _LENGTH)),
    "beam_deflection": Formula(beam_results.greatest_deflection, _LENGTH, (*_STRETCH, _STRESS, _INERTIA)),
    "beam_greatest_reaction": Formula(beam_results.greatest_reaction, _FORCE, (MEMBER, LOADING, NUMBER)),
    "beam_least_reaction": Formula(beam_results.least_reaction, _FORCE, (MEMBER, LOADING, NUMBER)),
}


class FormulaCall(Node):
    """Calls a function of ``mechanics``: on floats for its result, and on terms for its formula or range."""

    def __init__(self, name: str, operands: Sequence[Node]) -> None:
        self.name = name
        self.operands = operands
        self._function, result, parameters = FORMULAS[name]
        self.type = signature(result, *parameters)([operand.type for operand in operands], f"{name}()")
        self._makes_bundle = result.form == "entity"

    def evaluate(self, scope: Scope) -> Datum:
        arguments = [plain_of(operand, scope) for operand in self.operands]
        if None in arguments:
            return Bundle(None, self, scope) if self._makes_bundle else self.term(scope).datum
        try:
            result = self._function(*arguments)
        except _INCALCULABLE:
            return Unknown(())
        if self._makes_bundle:
            return Bundle(result, self, scope)
        return result if math.isfinite(result) else Unknown(())

    def traced(self, scope: Scope) -> Any:
        return self._function(*[traced_of(operand, scope) for operand in self.operands])

    def term(self, scope: Scope) -> Term:
        """Return the number that it gives, with its formula."""
        try:
            return as_term(self.traced(scope)).unnamed()
        except _INCALCULABLE:
            return Term(unknown_from(operand.evaluate(scope) for operand in self.operands))
