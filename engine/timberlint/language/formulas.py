"""The functions of ``mechanics`` that an expression may call, with the types that they take and give."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from timberlint.language.aggregates import Aggregate
from timberlint.language.functions import signature
from timberlint.language.node import Node, Part
from timberlint.language.scope import Scope
from timberlint.language.terms import Argument, Term, as_term
from timberlint.language.types import Type, expect, measured_in
from timberlint.language.units import UNITS
from timberlint.language.unknown import Absent, Datum, Unknown, unknown_from
from timberlint.mechanics import net_sections, outlines, simple_span

FORCES_AT = "forces_at"

_LENGTH, _AREA, _VOLUME, _INERTIA, _FORCE, _LINE_LOAD, _STRESS, _MOMENT = (
    measured_in(UNITS[name]) for name in ("in", "in2", "in3", "in4", "lb", "plf", "psi", "lb-in")
)
_FORCES = Type("entity", kind="the sets of point forces")
_OUTLINE = Type("entity", kind="the outlines")
_SECTION = Type("entity", kind="the net sections")
BUNDLES = (_FORCES, _OUTLINE, _SECTION)
_HEIGHTS = (_LENGTH,) * 4


class Formula(NamedTuple):
    function: Callable[..., Any]
    result: Type
    parameters: tuple[Type, ...]


FORMULAS = {
    "round_area": Formula(outlines.round_area, _AREA, (_LENGTH,) * 3),
    "round_moment": Formula(outlines.round_moment, _VOLUME, (_LENGTH,) * 3),
    "round_inertia": Formula(outlines.round_inertia, _INERTIA, (_LENGTH,) * 3),
    "rectangle_outline": Formula(outlines.Rectangle, _OUTLINE, (_LENGTH,)),
    "circle_outline": Formula(outlines.Circle, _OUTLINE, (_LENGTH,)),
    "cut_outline": Formula(net_sections.cut, _SECTION, (_OUTLINE, *_HEIGHTS)),
    "kerfed_outline": Formula(net_sections.cut_and_kerfed, _SECTION, (_OUTLINE, *_HEIGHTS, _AREA, _LENGTH)),
    "area_of_section": Formula(net_sections.area, _AREA, (_SECTION,)),
    "inertia_of_section": Formula(net_sections.inertia, _INERTIA, (_SECTION,)),
    "modulus_of_section": Formula(net_sections.modulus, _VOLUME, (_SECTION,)),
    "span_left_reaction": Formula(simple_span.left_reaction, _FORCE, (_LINE_LOAD, _LENGTH, _FORCES)),
    "span_right_reaction": Formula(simple_span.right_reaction, _FORCE, (_LINE_LOAD, _LENGTH, _FORCES)),
    "span_shear_before": Formula(simple_span.shear_before, _FORCE, (_FORCE, _LINE_LOAD, _LENGTH, _FORCES)),
    "span_shear_after": Formula(simple_span.shear_after, _FORCE, (_FORCE, _LINE_LOAD, _LENGTH, _FORCES)),
    "span_moment_at": Formula(simple_span.moment_at, _MOMENT, (_LINE_LOAD, _LENGTH, _LENGTH, _FORCES)),
    "span_zero_shear": Formula(simple_span.zero_shear, _LENGTH, (_LENGTH, _LINE_LOAD, _FORCES)),
    "span_deflection_at": Formula(
        simple_span.deflection_at, _LENGTH, (_LINE_LOAD, _LENGTH, _LENGTH, _FORCES, _STRESS, _INERTIA)
    ),
    "span_lowest_point": Formula(
        simple_span.lowest_point, _LENGTH, (_LENGTH, _LINE_LOAD, _FORCES, _STRESS, _INERTIA)
    ),
}


class Bundle:
    """An outline, a net section or a set of point forces, as a value of the rules holds it.

    ``plain`` is the thing itself over floats, or None if a figure in it is unknown.
    """

    __slots__ = ("_maker", "_scope", "plain")

    def __init__(self, plain: object, maker: "FormulaCall | ForcesAt", scope: Scope) -> None:
        self.plain = plain
        self._maker = maker
        self._scope = scope

    def traced(self) -> Any:
        """Return the same thing over terms."""
        return self._maker.traced(self._scope)

    def __str__(self) -> str:
        return str(self._maker.type)


class FormulaCall(Node):
    """Calls a function of ``mechanics``: on floats for its result, and on terms for its formula or range."""

    def __init__(self, name: str, operands: Sequence[Node]) -> None:
        self.name = name
        self.operands = operands
        self._function, result, parameters = FORMULAS[name]
        self.type = signature(result, *parameters)([operand.type for operand in operands], f"{name}()")
        self._makes_bundle = result.form == "entity"

    def evaluate(self, scope: Scope) -> Datum:
        arguments = []
        for operand in self.operands:
            datum = operand.evaluate(scope)
            if type(datum) is Bundle:
                datum = datum.plain
            elif type(datum) is Absent and operand.type.kind == _FORCES.kind:
                datum = ()
            if datum is None or isinstance(datum, Unknown):
                return Bundle(None, self, scope) if self._makes_bundle else self.term(scope).datum
            arguments.append(datum)
        try:
            result = self._function(*arguments)
        except (ArithmeticError, ValueError):
            return Unknown(())
        if self._makes_bundle:
            return Bundle(result, self, scope)
        return result if math.isfinite(result) else Unknown(())

    def traced(self, scope: Scope) -> Any:
        return self._function(*[_traced(operand, scope) for operand in self.operands])

    def term(self, scope: Scope) -> Term:
        """Return the number that it gives, with its formula."""
        try:
            return as_term(self.traced(scope)).unnamed()
        except (ArithmeticError, ValueError):
            return Term(unknown_from(operand.evaluate(scope) for operand in self.operands))


class ForcesAt(Node):
    """``forces_at((force, position) for item in list)``: the point forces on a span."""

    type = _FORCES

    def __init__(self, forces: Aggregate, position: Node) -> None:
        """Take the sum of the forces, which knows the items that count."""
        expect(forces.type, _FORCE, f"The force of {FORCES_AT}()")
        expect(position.type, _LENGTH, f"The position of {FORCES_AT}()")
        self._forces = forces
        self._pair = (forces.body, position)
        self.operands = (*forces.operands, position)

    def evaluate(self, scope: Scope) -> Datum:
        scopes, doubts = self._forces.members(scope)
        force, position = self._pair
        forces = [simple_span.PointForce(force.evaluate(each), position.evaluate(each)) for each in scopes]
        lacking = doubts or any(isinstance(figure, Unknown) for each in forces for figure in each)
        return Bundle(None if lacking else forces, self, scope)

    def traced(self, scope: Scope) -> Any:
        scopes, doubts = self._forces.members(scope)
        forces = [simple_span.PointForce(*[_traced(node, each) for node in self._pair]) for each in scopes]
        return forces + [_any_force(unknown_from(doubts))] * bool(doubts)

    def parts(self, scope: Scope) -> list[Part]:
        return [(node, each) for each in self._forces.members(scope)[0] for node in self._pair]


def _traced(node: Node, scope: Scope) -> Any:
    datum = node.evaluate(scope)
    if isinstance(datum, Bundle):
        return datum.traced()
    if node.type.matches(_FORCES):
        return [] if isinstance(datum, Absent) else [_any_force(datum)]
    if node.type.matches(_SECTION):
        unknown: Any = Term(datum)
        return net_sections.cut(unknown, unknown, unknown, unknown, unknown)
    return Term(datum, Argument(node, scope))


def _any_force(doubt: Unknown) -> simple_span.PointForce:
    """Return a force that stands for all that a list in doubt may hold."""
    unknown: Any = Term(doubt)
    return simple_span.PointForce(unknown, unknown)
