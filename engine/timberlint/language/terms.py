"""Figures that record the arithmetic done to them, so that a function of ``mechanics`` gives its formula."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from operator import add, mul, truediv
from typing import NamedTuple

from timberlint.language.arithmetic import Arithmetic
from timberlint.language.comparison import Comparison
from timberlint.language.functions import over_ranges
from timberlint.language.node import Constant, Node
from timberlint.language.scope import Entity, Scope
from timberlint.language.types import NUMBER
from timberlint.language.units import UNITS, Unit
from timberlint.language.unknown import Datum, Unknown, one_of, unknown_from
from timberlint.mechanics import figures

_NO_SCOPE = Entity("", ()).scope
_SERIALS = count()
_ON_FLOATS: dict[str, Callable[[float, float], float]] = {
    "+": add,
    "-": figures.minus,
    "*": mul,
    "/": truediv,
    "**": math.pow,
}


class Argument(NamedTuple):
    """An expression of the rules, which is written as the rules write it."""

    node: Node
    scope: Scope


class Operation(NamedTuple):
    """``operator`` is a sign of arithmetic, or a function's name."""

    operator: str
    operands: Sequence["Term"]


class Symbol(NamedTuple):
    """A figure that is written as a symbol. With a ``formula``, it has a line of its own in the working."""

    symbol: str
    unit: Unit
    title: str = ""
    formula: "Term | None" = None
    serial: int = 0
    """Puts the lines in the order that they were worked out."""


class Explained(NamedTuple):
    """A figure whose working starts with the lines of its ``evidence``, and may give words for a formula."""

    figure: "Term"
    words: str
    evidence: Sequence["Term"]


class Term(figures.Traced):
    """A float or an unknown, with where it came from. A written number has no ``origin``.

    Unknowns go through the language's own arithmetic, so they keep their ranges and their missing fields.
    """

    __slots__ = ("datum", "origin")

    def __init__(self, datum: Datum, origin: Argument | Operation | Symbol | Explained | None = None) -> None:
        self.datum = datum
        self.origin = origin

    def lines(self, seen: set["Term"]) -> Iterator[Symbol]:
        """Yield the parts of its formula that have lines of their own, but for those already seen."""
        if self in seen:
            return
        seen.add(self)
        match self.origin:
            case Operation(operands=operands):
                for operand in operands:
                    yield from operand.lines(seen)
            case Explained(figure=figure, words=words, evidence=evidence):
                for each in evidence if words else (*evidence, figure):
                    yield from each.lines(seen)
            case Symbol(formula=Term() as formula) as line:
                yield from formula.lines(seen)
                yield line

    def unnamed(self) -> "Term":
        """Return the formula behind a named term, for a result that has its line already."""
        return self.origin.formula or self if isinstance(self.origin, Symbol) else self

    def __add__(self, other: "Figure") -> "Figure":
        return _arithmetic("+", self, other)

    def __radd__(self, other: float) -> "Figure":
        return _arithmetic("+", other, self)

    def __sub__(self, other: "Figure") -> "Figure":
        return _arithmetic("-", self, other)

    def __rsub__(self, other: float) -> "Figure":
        return _arithmetic("-", other, self)

    def __mul__(self, other: "Figure") -> "Figure":
        return _arithmetic("*", self, other)

    def __rmul__(self, other: float) -> "Figure":
        return _arithmetic("*", other, self)

    def __truediv__(self, other: "Figure") -> "Figure":
        return _arithmetic("/", self, other)

    def __rtruediv__(self, other: float) -> "Figure":
        return _arithmetic("/", other, self)

    def __pow__(self, other: float) -> "Figure":
        return _arithmetic("**", self, other)

    def __neg__(self) -> "Term":
        return Term(_result(Arithmetic, "-", Term(0.0), self), Operation("-", (self,)))

    # The operations of mechanics.figures.

    @staticmethod
    def total(*terms: "Figure") -> "Figure":
        kept = [term for term in map(as_term, terms) if term.datum != 0]
        if len(kept) < 2:
            return kept[0] if kept else 0.0
        return Term(over_ranges(math.fsum)(*(term.datum for term in kept)), Operation("+", kept))

    @staticmethod
    def minus(whole: "Figure", part: "Figure") -> "Figure":
        return _arithmetic("-", whole, part)

    @staticmethod
    def lesser(first: "Figure", second: "Figure") -> "Figure":
        return _chosen(min, as_term(first), as_term(second))

    @staticmethod
    def greater(first: "Figure", second: "Figure") -> "Figure":
        return _chosen(max, as_term(first), as_term(second))

    @staticmethod
    def greatest(*candidates: "Figure") -> "Term":
        return _among(max, [as_term(each) for each in candidates])

    @staticmethod
    def sin(radians: "Term") -> "Term":
        return Term(figures.sin(radians.datum), Operation("sin", [radians]))

    @staticmethod
    def acos(cosine: "Term") -> "Term":
        return Term(figures.acos(cosine.datum), Operation("acos", [cosine]))

    @staticmethod
    def if_before(amount: "Figure", place: "Figure", limit: "Figure", or_at: bool) -> "Figure":
        operator, sides = "<=" if or_at else "<", [as_term(place), as_term(limit)]
        counts = _result(Comparison, operator, *sides)
        if isinstance(counts, Unknown):
            return Term(counts, Explained(as_term(amount), "", ()))
        return amount if counts else 0.0

    @staticmethod
    def if_positive(test: "Term", result: Callable[[], "Figure"]) -> "Figure":
        holds = _result(Comparison, ">", test, Term(0.0))
        if isinstance(holds, Unknown):
            figure = as_term(result())
            return Term(one_of([holds], [0.0, figure.datum]), figure.origin)
        return result() if holds else Term(0.0, Explained(Term(0.0), "", [test]))

    @staticmethod
    def plain(figure: "Term") -> float:
        return math.nan if isinstance(figure.datum, Unknown) else float(figure.datum)

    @staticmethod
    def unknown_among(*given: object) -> "Term | None":
        data = [each.datum for each in given if isinstance(each, Term) and isinstance(each.datum, Unknown)]
        return Term(unknown_from(data)) if data else None

    @staticmethod
    def named(figure: "Term", symbol: str, unit: str, title: str) -> "Term":
        if (
            isinstance(figure.origin, Symbol)
            and figure.origin.symbol.partition("_")[0] == symbol.partition("_")[0]
        ):
            return figure
        return Term(figure.datum, Symbol(symbol, UNITS[unit], title, figure, next(_SERIALS)))

    @staticmethod
    def solved(number: float, symbol: str, like: "Term") -> "Term":
        assert isinstance(like.origin, Argument)
        return Term(number, Symbol(symbol, like.origin.node.type.shown_in))

    @staticmethod
    def solved_in(number: float, symbol: str, unit: str, beside: "Term") -> "Term":
        return Term(number, Symbol(symbol, UNITS[unit]))

    @staticmethod
    def explained(figure: "Term", words: str, evidence: Callable[[], Sequence["Figure"]]) -> "Term":
        return Term(figure.datum, Explained(figure, words, [as_term(each) for each in evidence()]))


Figure = Term | float


def as_term(figure: Figure) -> Term:
    return figure if isinstance(figure, Term) else Term(float(figure))


def _result(kind: Callable[[str, Node, Node], Node], operator: str, left: Term, right: Term) -> Datum:
    return kind(operator, *(Constant(each.datum, NUMBER, "") for each in (left, right))).evaluate(_NO_SCOPE)


def _arithmetic(operator: str, left: Figure, right: Figure) -> Figure:
    """Return the result, whose formula leaves out a zero that is added or taken away."""
    first, second = as_term(left), as_term(right)
    if operator in "+-" and second.datum == 0:
        return left
    if operator == "+" and first.datum == 0:
        return right
    if operator == "-" and first.datum == 0 and first.origin is None:
        return -second
    if isinstance(first.datum, Unknown) or isinstance(second.datum, Unknown):
        datum = _result(Arithmetic, operator, first, second)
    else:
        datum = _ON_FLOATS[operator](first.datum, second.datum)
    if operator == "*" and datum == 0 and (left == 0 or right == 0):
        return 0.0
    return Term(datum, Operation(operator, (first, second)))


def _chosen(choose: Callable[..., Datum], first: Term, second: Term) -> Term:
    if isinstance(first.datum, Unknown) or isinstance(second.datum, Unknown):
        return _among(choose, [first, second])
    chosen = first if choose(first.datum, second.datum) == first.datum else second
    # Where a limit takes the place of a figure, the working must show what was limited.
    return chosen if chosen.origin else _among(choose, [first, second])


def _among(choose: Callable[..., Datum], terms: list[Term]) -> Term:
    return Term(over_ranges(choose)(*(term.datum for term in terms)), Operation(choose.__name__, terms))
