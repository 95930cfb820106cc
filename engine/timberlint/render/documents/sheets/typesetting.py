"""Lays a formula out as nested lists, which the PDF and HTML templates set without reading any markup.

Each list starts with its kind:

- ``["symbol", letters, subscript, marks]``, ``["figure", text]``, ``["sign", text]`` and ``["word", text]``;
- ``["row", *parts]`` and ``["brackets", part]``;
- ``["fraction", top, bottom]``, ``["power", base, exponent]`` and ``["root", part]``.
"""

from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Any

from timberlint.calculations import NEGATIVE, PI, Amount, Expression, Number, Operation

Typeset = list[Any]
Leaves = Callable[[Amount | Number], Typeset]

_WORDS = {"acos": "arccos", "atan": "arctan"}
_WIDEST_FRACTION = 70
"""In characters. A fraction cannot break across lines, so a wider one is written with a slash."""
BESIDE = ["sign", ""]
"""Multiplies two symbols."""


def row(parts: Iterable[Typeset]) -> Typeset:
    flat = [inner for each in parts for inner in (each[1:] if each[0] == "row" else [each])]
    return flat[0] if len(flat) == 1 else ["row", *flat]


def joined(sign: str, parts: Iterable[Typeset]) -> Typeset:
    return row([inner for each in parts for inner in (["sign", sign], each)][1:])


def figure(number: Amount | Number, text: str) -> Typeset:
    return ["figure", "π" if number == PI else text]


def typeset(formula: Expression, leaf: Leaves, *, is_flat: bool = False) -> Typeset:
    """Return a formula's layout. ``is_flat`` keeps it to one line's height, as in an exponent."""
    if not isinstance(formula, Operation):
        return leaf(formula)
    operator, operands = formula.operator, formula.operands
    if operator == "**":
        base = typeset(operands[0], leaf, is_flat=is_flat)
        return [
            "power",
            base if _is_bare(base) else ["brackets", base],
            typeset(operands[1], leaf, is_flat=True),
        ]
    # A fraction within a fraction takes a slash.
    parts = [typeset(each, leaf, is_flat=is_flat or operator == "/") for each in operands]
    if operator == "+" or formula.owners:
        return _sum(operands, parts)
    if operator == NEGATIVE:
        return row([["sign", "−"], _factor(operands[0], parts[0])])
    if operator == "*":
        return _product(list(map(_factor, operands, parts)))
    if operator == "/":
        if not is_flat and max(map(width, parts)) <= _WIDEST_FRACTION:
            return ["fraction", *parts]
        below = parts[1] if _is_one_thing(parts[1]) else ["brackets", parts[1]]
        return row([_factor(operands[0], parts[0]), ["sign", "/"], below])
    if operator == "sqrt":
        return ["root", parts[0]]
    return row([["word", _WORDS.get(operator, operator)], ["brackets", joined(",", parts)]])


def width(part: Typeset) -> int:
    """Return about how many characters wide a part is."""
    if part[0] == "symbol":
        return len(part[1]) + (len(part[2]) + 1) * 2 // 3
    if part[0] in ("figure", "word"):
        return len(part[1])
    if part[0] == "sign":
        return 3 if part[1] else 0
    return max(map(width, part[1:])) if part[0] == "fraction" else sum(map(width, part[1:])) + 1


def _sum(terms: Iterable[Expression], parts: Iterable[Typeset]) -> Typeset:
    written: list[Typeset] = []
    for term, part in zip(terms, parts, strict=True):
        is_taken_away = isinstance(term, Operation) and term.operator == NEGATIVE
        if written and not is_taken_away:
            written += [["sign", "+"], ["brackets", part] if _is_negative(part) else part]
        else:
            written.append(part)
    return row(written)


def _product(factors: list[Typeset]) -> Typeset:
    written = factors[:1]
    for before, after in pairwise(factors):
        first, last = _end(after, 1), _end(before, -1)
        is_plain = last[0] != "figure" or " " not in last[1]
        has_symbols = first[0] != "figure" and _has_symbol(after) and first[0] != "fraction"
        is_divided = before[0] == "row" and ["sign", "/"] in before
        written += [BESIDE if has_symbols and is_plain and not is_divided else ["sign", "×"], after]
    return row(written)


def _factor(operand: Expression, part: Typeset) -> Typeset:
    is_sum = isinstance(operand, Operation) and (operand.operator == "+" or bool(operand.owners))
    return ["brackets", part] if is_sum or _is_negative(part) else part


def _end(part: Typeset, place: int) -> Typeset:
    """Return what a part starts with, for ``place`` 1, or ends with."""
    if part[0] == "row" or (part[0] == "power" and place == 1):
        return _end(part[place], place)
    return part


def _has_symbol(part: Typeset) -> bool:
    return part[0] == "symbol" or any(_has_symbol(each) for each in part[1:] if isinstance(each, list))


def _is_negative(part: Typeset) -> bool:
    first = _end(part, 1)
    return first[0] in ("figure", "sign") and first[1].startswith("−")


def _is_one_thing(divisor: Typeset) -> bool:
    """Return whether a part can follow a slash with no brackets."""
    return not set(divisor[1]) & set("×/−·") if divisor[0] == "figure" else divisor[0] != "row"


def _is_bare(base: Typeset) -> bool:
    """Return whether an exponent can go on a part with no brackets."""
    if base[0] == "symbol":
        return not base[3]
    return base[0] == "figure" and not set(base[1]) & set(" −×%°")
