"""The general functions that an expression may call. Those of statics and geometry are in ``formulas``."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from timberlint.language import designations
from timberlint.language.node import Node
from timberlint.language.scope import Scope
from timberlint.language.types import (
    FLAG,
    NUMBER,
    TEXT,
    ExpressionError,
    Type,
    common,
    expect,
    expect_form,
    measured_in,
)
from timberlint.language.units import UNITS
from timberlint.language.unknown import Absent, Datum, Unknown, bounds, unknown_from
from timberlint.tolerance import round_up


class Function(NamedTuple):
    result_type: Callable[[list[Type], str], Type]
    apply: Callable[..., Datum]
    takes_unknowns: bool = False


class Call(Node):
    def __init__(self, name: str, operands: Sequence[Node]) -> None:
        self.name = name
        self.operands = operands
        self.is_traced = name == "proven"
        self.type = FUNCTIONS[name].result_type([operand.type for operand in operands], f"{name}()")

    def evaluate(self, scope: Scope) -> Datum:
        function, arguments = FUNCTIONS[self.name], [operand.evaluate(scope) for operand in self.operands]
        if not function.takes_unknowns and _has_unknown(arguments):
            return unknown_from(arguments)
        try:
            return function.apply(*arguments)
        except (ArithmeticError, ValueError):
            return Unknown(())


def _has_unknown(data: Iterable[Datum]) -> bool:
    return not {Unknown, Absent}.isdisjoint(map(type, data))


def signature(result: Type, *parameters: Type) -> Callable[[list[Type], str], Type]:
    def result_type(types: list[Type], where: str) -> Type:
        _expect_count(types, len(parameters), where)
        for found, wanted in zip(types, parameters, strict=True):
            expect(found, wanted, where)
        return result

    return result_type


def _expect_count(types: list[Type], count: int, where: str) -> None:
    if len(types) != count:
        raise ExpressionError(f"{where} takes {count} argument{'s' * (count != 1)}, not {len(types)}.")


def _flag_of_anything(types: list[Type], where: str) -> Type:
    _expect_count(types, 1, where)
    return FLAG


def _flag_of_number(types: list[Type], where: str) -> Type:
    _same_number(types, where)
    return FLAG


def _same_number(types: list[Type], where: str) -> Type:
    _expect_count(types, 1, where)
    expect_form(types[0], "number", where)
    return common(types, where)


def _root(types: list[Type], where: str) -> Type:
    return Type("number", _same_number(types, where).dimension.power(0.5))


def _like_numbers(types: list[Type], where: str) -> Type:
    if len(types) < 2:
        raise ExpressionError(f"{where} takes two or more numbers, or 'x for item in list'.")
    expect_form(types[0], "number", where)
    return common(types, where)


def over_ranges(reduce: Callable[[Sequence[float]], float]) -> Callable[..., Datum]:
    """Lift a function that never falls as an argument rises (min, max, sum) to unknowns."""

    def apply(*arguments: Datum) -> Datum:
        if not _has_unknown(arguments):
            return reduce(arguments)
        lows, highs = zip(*map(bounds, arguments), strict=True)
        return unknown_from(arguments, reduce(lows), reduce(highs))

    return apply


def _has(datum: Datum) -> Datum:
    if isinstance(datum, Absent):
        return False
    if not isinstance(datum, tuple):
        return unknown_from([datum]) if isinstance(datum, Unknown) else True
    return unknown_from(datum) if datum and all(isinstance(item, Unknown) for item in datum) else bool(datum)


def _known(datum: Datum) -> bool:
    return not isinstance(datum, Unknown) and (type(datum) is not tuple or _has(datum) is True)


def _stated(datum: Datum) -> bool:
    return isinstance(datum, Absent) or not isinstance(datum, Unknown)


def _among_type(types: list[Type], where: str) -> Type:
    _expect_count(types, 2, where)
    expect_form(types[0], "entity", where)
    expect(types[1], Type("list", kind=types[0].kind), where)
    return FLAG


def _among(element: Datum, elements: Datum) -> bool:
    return any(not isinstance(each, Unknown) and each.fact("id") == element.fact("id") for each in elements)


def _texts(types: list[Type], where: str) -> Type:
    if len(types) < 2:
        raise ExpressionError(f"{where} takes a text, and one or more designations or words.")
    for each in types:
        expect(each, TEXT, where)
    return FLAG


def _of_text(test: Callable[..., bool]) -> Function:
    def apply(*texts: Datum) -> Datum:
        if isinstance(texts[0], Absent):
            return False
        return unknown_from(texts) if _has_unknown(texts) else test(*texts)

    return Function(_texts, apply, takes_unknowns=True)


def _as_number(text: str) -> Datum:
    return float(text) if text.isascii() and text.isdecimal() else Absent()


def _in_runs(number: float, runs: str) -> bool:
    """Return whether a number is in a text such as ``01 07-12``."""
    ends = (run.split("-") for run in runs.split())
    return any(int(each[0]) <= number <= int(each[-1]) for each in ends)


_DEGREES = measured_in(UNITS["deg"])

FUNCTIONS = {
    "has": Function(_flag_of_anything, _has, takes_unknowns=True),
    "stated": Function(_flag_of_anything, _stated, takes_unknowns=True),
    "known": Function(_flag_of_anything, _known, takes_unknowns=True),
    "proven": Function(signature(FLAG, FLAG), lambda answer: answer is True, takes_unknowns=True),
    "is_zero": Function(_flag_of_number, lambda number: number == 0),
    "among": Function(_among_type, _among),
    "cites": _of_text(designations.cites),
    "mentions": _of_text(designations.mentions),
    "as_number": Function(signature(NUMBER, TEXT), _as_number),
    "in_runs": Function(signature(FLAG, NUMBER, TEXT), _in_runs),
    "min": Function(_like_numbers, over_ranges(min), takes_unknowns=True),
    "max": Function(_like_numbers, over_ranges(max), takes_unknowns=True),
    "abs": Function(_same_number, abs),
    "sqrt": Function(_root, math.sqrt),
    "ceil": Function(signature(NUMBER, NUMBER), round_up),
    "floor": Function(signature(NUMBER, NUMBER), lambda number: 0.0 - round_up(-number)),
    "cos": Function(signature(NUMBER, _DEGREES), lambda angle: math.cos(math.radians(angle))),
    "atan": Function(signature(_DEGREES, NUMBER), lambda slope: math.degrees(math.atan(slope))),
}
