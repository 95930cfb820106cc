"""The things besides numbers that functions of ``mechanics`` take: outlines, sections, bays and loads."""

from collections.abc import Callable, Iterable
from typing import Any, Protocol

from timberlint.language.aggregates import OverList
from timberlint.language.node import Node, Part
from timberlint.language.scope import Scope
from timberlint.language.terms import Argument, Term
from timberlint.language.types import Type, expect, measured_in
from timberlint.language.units import UNITS
from timberlint.language.unknown import Absent, Datum, Unknown, unknown_from
from timberlint.mechanics import net_sections
from timberlint.mechanics.continuous import Bay
from timberlint.mechanics.loads import Load, Pattern
from timberlint.mechanics.simple_span import PointForce

FORCES_AT = "forces_at"
FORCES = Type("entity", kind="the sets of point forces")
OUTLINE = Type("entity", kind="the outlines")
SECTION = Type("entity", kind="the net sections")
MEMBER = Type("entity", kind="the runs of bays")
LOADS = Type("entity", kind="the sets of loads")
LOADING = Type("entity", kind="the sets of patterned loads")
SETS: dict[Type, Callable[[Any], object]] = {
    FORCES: lambda unknown: PointForce(unknown, unknown),
    MEMBER: lambda unknown: Bay(unknown, False),
    LOADS: Load,
    LOADING: lambda unknown: Pattern((Load(unknown),), ()),
}
"""What ``+`` and ``sum`` can join, each with the item that stands for all that an unknown set may hold."""
BUNDLES = (OUTLINE, SECTION, *SETS)


class _Maker(Protocol):
    type: Type

    def traced(self, scope: Scope) -> Any: ...


class Bundle:
    """One of these things, as a value of the rules holds it.

    ``plain`` is the thing itself over floats, or None if a figure in it is unknown.
    """

    __slots__ = ("_maker", "_scope", "_traced", "plain")

    def __init__(self, plain: Any, maker: _Maker, scope: Scope) -> None:
        self.plain = plain
        self._maker = maker
        self._scope = scope
        self._traced = None

    def traced(self) -> Any:
        """Return the same thing over terms."""
        if self._traced is None:
            self._traced = self._maker.traced(self._scope)
        return self._traced

    def __str__(self) -> str:
        return str(self._maker.type)


def plain_of(node: Node, scope: Scope) -> Any:
    """Return an operand over floats, or None if it is unknown. A set that does not exist is empty."""
    datum = node.evaluate(scope)
    if type(datum) is Bundle:
        return datum.plain
    if isinstance(datum, Unknown):
        return () if type(datum) is Absent and node.type in SETS else None
    return datum


def traced_of(node: Node, scope: Scope) -> Any:
    """Return an operand over terms."""
    datum = node.evaluate(scope)
    if isinstance(datum, Bundle):
        return datum.traced()
    if node.type in SETS:
        return () if isinstance(datum, Absent) else (SETS[node.type](Term(datum)),)
    if node.type.matches(SECTION):
        unknown: Any = Term(datum)
        return net_sections.cut(unknown, unknown, unknown, unknown, unknown)
    return Term(datum, Argument(node, scope))


def _joined(sets: Iterable[tuple[Any, ...] | None]) -> tuple[Any, ...] | None:
    found = list(sets)
    return None if None in found else tuple(item for each in found for item in each or ())


class Joined(Node):
    """``a + b``, for two sets."""

    def __init__(self, first: Node, second: Node) -> None:
        expect(second.type, first.type, "'+'")
        self.operands = (first, second)
        self.type = first.type

    def evaluate(self, scope: Scope) -> Datum:
        return Bundle(_joined(plain_of(each, scope) for each in self.operands), self, scope)

    def traced(self, scope: Scope) -> Any:
        return _joined(traced_of(each, scope) for each in self.operands)


class Gathered(OverList):
    """``sum(a for item in list)``, where each is a set."""

    def __init__(self, body: Node, variable: str, source: Node, condition: Node | None) -> None:
        super().__init__(body, variable, source, condition)
        self.type = body.type

    def _of(self, operand: Callable[[Node, Scope], Any], scope: Scope) -> Any:
        return operand(self.body, scope)

    def evaluate(self, scope: Scope) -> Datum:
        scopes, doubts = self.members(scope)
        return Bundle(None if doubts else _joined(self._of(plain_of, each) for each in scopes), self, scope)

    def traced(self, scope: Scope) -> Any:
        scopes, doubts = self.members(scope)
        in_doubt = (SETS[self.type](Term(unknown_from(doubts))),) if doubts else ()
        return _joined([*(self._of(traced_of, each) for each in scopes), in_doubt])

    def parts(self, scope: Scope) -> list[Part]:
        return [(self.body, each) for each in self.members(scope)[0]]


class ForcesAt(Gathered):
    """``forces_at((force, position) for item in list)``: the point forces on a span."""

    def __init__(
        self, force: Node, position: Node, variable: str, source: Node, condition: Node | None
    ) -> None:
        expect(force.type, measured_in(UNITS["lb"]), f"The force of {FORCES_AT}()")
        expect(position.type, measured_in(UNITS["in"]), f"The position of {FORCES_AT}()")
        super().__init__(force, variable, source, condition)
        self.type = FORCES
        self._pair = (force, position)
        self.operands = (*self.operands, position)

    def _of(self, operand: Callable[[Node, Scope], Any], scope: Scope) -> Any:
        figures = [operand(node, scope) for node in self._pair]
        return None if None in figures else (PointForce(*figures),)

    def parts(self, scope: Scope) -> list[Part]:
        return [(node, each) for each in self.members(scope)[0] for node in self._pair]
