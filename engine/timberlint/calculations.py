"""The arithmetic behind a report's findings, as trees that a calculation sheet can typeset.

Values are in inches, pounds, hours and radians. An unknown value is None.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from timberlint.tolerance import round_down, round_up

Origin = Literal["stated", "table", "rule", "solved"]
SUM_OF_ELEMENTS = "Σ"
NEGATIVE = "negative"

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": lambda *terms: math.fsum(terms),
    SUM_OF_ELEMENTS: lambda *terms: math.fsum(terms),
    NEGATIVE: lambda term: -term,
    "*": lambda *factors: math.prod(factors),
    "/": lambda top, bottom: top / bottom,
    "**": math.pow,
    "min": min,
    "max": max,
    "abs": abs,
    "ceil": round_up,
    "floor": round_down,
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "acos", "atan")},
}


class Measure(NamedTuple):
    """The unit that a figure is shown in, and the powers of its dimension."""

    unit: str = ""
    dimension: tuple[float, ...] = (0, 0, 0, 0, 0, 0)


class Owner(NamedTuple):
    """What a figure is about. ``member`` is a cut's beam or wall, and ``part`` is a span or the like."""

    element: str
    member: str | None = None
    part: str = ""


class Number(NamedTuple):
    """A figure that a formula writes out."""

    value: float | None
    measure: Measure = Measure()


PI = Number(math.pi)


class Operation(NamedTuple):
    operator: str
    operands: tuple["Expression", ...]
    owners: tuple[Owner, ...] = ()
    """In a sum over elements, the element of each operand."""


@dataclass(frozen=True, eq=False, slots=True)
class Amount:
    """A figure with a symbol. With no ``formula`` it is given, and with another amount it only renames."""

    name: str
    title: str
    value: float | None
    measure: Measure
    owner: Owner
    symbol: str = ""
    """The symbol that is declared for it, if one is."""
    field: tuple[str, str] | None = None
    """The list and the dotted field that name it, where it has no title."""
    case: str = ""
    """The load combination or other argument that it is for."""
    formula: "Expression | None" = None
    section: str = ""
    citation: str = ""
    """The other document that its formula is taken from."""
    origin: Origin = "rule"
    source: str = ""
    """The line, cell or table row that gives it, or how it was solved for."""
    is_assumed: bool = False
    taken_as: "Amount | None" = None
    """The given figure that it is assumed to equal."""
    is_reported: bool = False
    least: float | None = None
    """What an unknown is known to reach."""
    left_out: tuple["Amount", ...] = ()
    """The terms of zero and factors of one that its formula omits."""
    conditions: tuple["Condition", ...] = ()

    @property
    def meant(self) -> "Amount":
        """The amount that it renames, or itself."""
        return self.formula.meant if isinstance(self.formula, Amount) else self


Expression = Amount | Number | Operation


class Test(NamedTuple):
    """A comparison with a limit. ``relation`` is the one that truly holds, or the required one if unknown."""

    left: Expression
    relation: str
    right: Expression
    measure: Measure
    holds: bool | None
    left_out: tuple[Amount, ...] = ()


class Condition(NamedTuple):
    """A yes or no that chose a formula, with the comparisons that decided it."""

    title: str
    holds: bool
    section: str
    owner: Owner
    tests: tuple[Test, ...]


FindingKey = tuple[str, str, str, str | None]
"""A finding's standard, rule, element and member."""


class Calculations(NamedTuple):
    amounts: tuple[Amount, ...]
    """Each after those that it needs, so that copying them does not go deep."""
    tests: Mapping[FindingKey, tuple[Test, ...]]
    """For each finding, the governing test and then any others that are not met."""
    headlines: Mapping[str, tuple[Amount, ...]]
    """For each element, what its sheet works out whether or not a check needs it."""


def leaves(expression: Expression) -> Iterator[Amount | Number]:
    if isinstance(expression, Operation):
        for operand in expression.operands:
            yield from leaves(operand)
    else:
        yield expression


def evaluated(
    expression: Expression, value_of: Callable[[Amount | Number], float | None] = lambda leaf: leaf.value
) -> float | None:
    """Return an expression's value, or None if it has an unknown in it or cannot be calculated."""
    if not isinstance(expression, Operation):
        return value_of(expression)
    operands = [evaluated(each, value_of) for each in expression.operands]
    try:
        return None if None in operands else _OPERATIONS[expression.operator](*operands)
    except (ArithmeticError, ValueError):
        return None


def is_operator(name: str) -> bool:
    return name in _OPERATIONS


def in_a_sentence(title: str) -> str:
    """Return the first clause of a title, to go within another."""
    clause = title.partition(",")[0].removeprefix("The ")
    return f"the {clause if clause[1:2].isupper() or clause[1:2] == '-' else clause[:1].lower() + clause[1:]}"
