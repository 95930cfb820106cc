"""Writes an expression as a formula, or with its numbers filled in."""

import math
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import lru_cache, partial, reduce
from typing import NamedTuple

from timberlint.language.aggregates import Aggregate
from timberlint.language.arithmetic import Arithmetic
from timberlint.language.comparison import Among, Comparison, Either
from timberlint.language.display import Display
from timberlint.language.formulas import FormulaCall
from timberlint.language.functions import Call
from timberlint.language.logic import Conditional, Junction, Not
from timberlint.language.node import Constant, Node, Variable
from timberlint.language.peak import Peak
from timberlint.language.scope import Entity, Scope
from timberlint.language.tables import Lookup, Row
from timberlint.language.terms import Argument, Explained, Operation, Symbol, Term
from timberlint.language.unknown import Unknown
from timberlint.language.values import Read, ValueRead
from timberlint.language.writing import MOST_TERMS, RELATIONS, write_datum, write_named, write_sides
from timberlint.names import listed

_OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _POWER, _MEASURE, _ATOM = range(9)
# Each operator's sign and binding, and the least binding of each operand that needs no brackets.
_ARITHMETIC = {
    "+": (" + ", _SUM, (_SUM, _PRODUCT)),
    "-": (" − ", _SUM, (_SUM, _PRODUCT)),
    "*": (" × ", _PRODUCT, (_PRODUCT, _POWER)),
    "/": (" / ", _PRODUCT, (_PRODUCT, _POWER)),
    "**": ("^", _POWER, (_ATOM, _MEASURE)),
}
_PHRASES = {
    "known": ("there is {}", "no {} is stated"),
    "has": ("there is {}", "there is no {}"),
    "is_zero": ("{} is zero", "{} is not zero"),
    "stated": ("{} is stated", "{} is not stated"),
}
_VERBS = {"cites": "is no more than", "mentions": "names"}
_BARE = (Read, Constant)

_Piece = tuple[str, int]


@dataclass(slots=True)
class Formulas:
    """The formulas of the calls to ``mechanics`` in one step, each traced once however often it is written.

    With ``has_lines``, their named parts get lines of their own. Otherwise they are written out in place.
    """

    has_lines: bool
    terms: dict[Hashable, Term] = field(default_factory=dict)

    def of(self, call: FormulaCall, scope: Scope) -> Term:
        key = (call, scope.entity, *scope.variables.values())
        if key not in self.terms:
            self.terms[key] = call.term(scope)
        return self.terms[key]

    def lines(self) -> list[Symbol]:
        seen: set[Term] = set()
        lines = (line for term in self.terms.values() for line in term.lines(seen))
        return sorted(lines, key=lambda line: line.serial)


@dataclass(slots=True)
class Printer:
    """Writes symbols or, given a ``display``, numbers.

    ``one_system`` avoids mixing feet with inches. With ``formulas``, a call to ``mechanics`` is written as
    its formula, and otherwise by its name.
    """

    display: Display | None = None
    one_system: bool = False
    formulas: Formulas | None = None
    has_feet: bool = field(default=False, init=False)
    """Whether it has written a figure that ``one_system`` would convert."""

    def write(self, node: Node, scope: Scope) -> str:
        return self._piece(node, scope)[0]

    def write_term(self, term: Term) -> str:
        return self._term(term)[0]

    def _within(self, node: Node, scope: Scope, least: int) -> str:
        return _bracketed(self._piece(node, scope), least)

    def _piece(self, node: Node, scope: Scope) -> _Piece:
        # Most nodes are of these kinds, which a match would be slow to reach.
        if isinstance(node, Read):
            return (
                self._figure(node, scope, self.display)
                if self.display
                else (self._symbol(node, scope), _ATOM)
            )
        if type(node) is Arithmetic:
            return self._filled(_blanks(node, in_numbers=self.display is not None), scope)
        if type(node) is Constant:
            return node.text, _binding(node.text)
        match node:
            case Call():
                return self._call(node, scope)
            case Variable() | Lookup() if self.display:
                return self._figure(node, scope, self.display)
            case Variable():
                return node.name, _ATOM
            case Lookup():
                return node.table.citation, _ATOM
            case Either():
                return f"{node.first.text} ({node.second.text})", _MEASURE
            case Comparison():
                return self._comparison(node, scope), _COMPARE
            case Among():
                return f"{self.write(node.subject, scope)} is {listed(node.choices, 'or')}", _COMPARE
            case Junction():
                binding = _OR if node.decider else _AND
                return f" {node.word} ".join(
                    self._within(each, scope, _NOT) for each in node.operands
                ), binding
            case Not(operand=Call(name=name) as call) if name in _PHRASES:
                return _PHRASES[name][1].format(Printer().write(call.operands[0], scope)), _COMPARE
            case Not():
                return f"not {self._within(node.operand, scope, _MEASURE)}", _NOT
            case Conditional():
                if branch := node.branch(scope):
                    return self._piece(branch, scope)
                return f"{self.write(node.then, scope)} or {self.write(node.otherwise, scope)}", _OR
            case Aggregate():
                return self._aggregate(node, scope)
            case Peak() if self.display:
                return self._figure(node, scope, self.display)
            case Peak():
                height = self.write(node.body, scope.binding(node.variable, Unknown(())))
                return f"the {node.variable} at which {height} peaks", _OR
            case FormulaCall() if self.formulas is not None and node.type.form == "number":
                term = self.formulas.of(node, scope)
                # With no formula to show, its name still says what could not be worked out.
                is_blank = term.origin is None and isinstance(term.datum, Unknown)
                return self._by_name(node, scope) if is_blank else self._term(term)
            case FormulaCall():
                return self._by_name(node, scope)
        return "unknown", _ATOM

    def _filled(self, blanks: "_Blanks", scope: Scope) -> _Piece:
        text, parts, binding = blanks
        for node, least, after in parts:
            if self.display and isinstance(node, Read):
                part, binds = self._figure(node, scope, self.display)
            else:
                part, binds = self._piece(node, scope)
            text += f"{part}{after}" if binds >= least else f"({part}){after}"
        return text, binding

    def _by_name(self, node: FormulaCall, scope: Scope) -> _Piece:
        return f"{node.name}({', '.join(self.write(each, scope) for each in node.operands)})", _ATOM

    def _term(self, term: Term) -> _Piece:
        match term.origin:
            case Argument(node=node, scope=scope):
                return self._piece(node, scope)
            case Operation(operator="-", operands=[operand]):
                return f"−{_bracketed(self._term(operand), _POWER if self.display else _PRODUCT)}", _SUM
            case Operation(operator=operator, operands=operands) if operator in _ARITHMETIC:
                return reduce(partial(_arithmetic, operator), map(self._term, operands))
            case Operation(operator=function, operands=operands):
                return f"{function}({', '.join(map(self.write_term, operands))})", _ATOM
            case Explained(words=words) if words:
                return words, _OR
            case Explained(figure=figure):
                return self._term(figure)
            case Symbol(formula=Term() as formula) if self.formulas is None or not self.formulas.has_lines:
                return self._term(formula)
            case Symbol(unit=unit) if self.display:
                text = write_named(term.datum, unit, self.display)
                return text, _MEASURE if isinstance(term.datum, Unknown) else _binding(text)
            case Symbol(symbol=symbol):
                return symbol, _ATOM
        if isinstance(term.datum, Unknown):
            return "unknown", _ATOM
        return "π" if term.datum == math.pi else f"{term.datum:g}", _ATOM

    def _figure(self, node: Node, scope: Scope, display: Display) -> _Piece:
        datum = node.evaluate(scope)
        if not isinstance(datum, float):
            return write_datum(datum, node.type, display), _MEASURE
        unit = node.type.shown_in
        if (converted := unit.coherent) is not unit:
            self.has_feet = True
        text = display.one(datum, converted if self.one_system else unit)
        return text, _binding(text)

    def _symbol(self, node: Read, scope: Scope) -> str:
        symbol = node.symbol
        if isinstance(node, ValueRead) and node.arguments:
            holder = node.holder(scope)
            if isinstance(holder, Entity) and (picked := node.definition.picked(holder, node.key(scope)[1:])):
                symbol = self.write(*picked)
                if symbol[0].isdigit():
                    return symbol
            else:
                symbol += f"({', '.join([self._argument(each, scope) for each in node.arguments])})"
        if type(node.owner) is Variable and not isinstance(holder := node.holder(scope), Row | Unknown):
            return f"{symbol}[{holder.label}]"
        return symbol

    def _argument(self, node: Node, scope: Scope) -> str:
        if isinstance(datum := node.evaluate(scope), Entity):
            return datum.label
        return datum if isinstance(datum, str) else self.write(node, scope)

    def _comparison(self, node: Comparison, scope: Scope) -> str:
        # Two bare figures must show which is the greater.
        bare = isinstance(node.left, _BARE) and isinstance(node.right, _BARE)
        if self.display and bare and not isinstance(node.evaluate(scope), Unknown):
            left, right = write_sides(node, scope, self.display)
        else:
            left, right = self.write(node.left, scope), self.write(node.right, scope)
        return f"{left} {RELATIONS[node.operator]} {right}"

    def _call(self, node: Call, scope: Scope) -> _Piece:
        if node.name == "proven":
            return self._piece(node.operands[0], scope)
        if node.name in _PHRASES:
            if self.display:
                return self._figure(node, scope, self.display)
            return _PHRASES[node.name][0].format(self.write(node.operands[0], scope)), _COMPARE
        arguments = [self.write(operand, scope) for operand in node.operands]
        if verb := _VERBS.get(node.name):
            return f"{arguments[0]} {verb} {listed(arguments[1:], 'or')}", _COMPARE
        return f"{node.name}({', '.join(arguments)})", _ATOM

    def _aggregate(self, node: Aggregate, scope: Scope) -> _Piece:
        scopes, doubts = node.members(scope)
        if node.shows_worst and node.name != "sum" and scopes and not doubts:
            return self._piece(*node.parts(scope)[0])
        if doubts or not scopes or len(scopes) > MOST_TERMS:
            if self.display:
                return self._figure(node, scope, self.display)
            return f"{node.name} over {self.write(node.source, scope)}", _MEASURE
        if len(scopes) == 1:
            return self._piece(node.body, scopes[0])
        joiner, binding = {"sum": (" + ", _SUM), "all": (" and ", _AND), "any": (" or ", _OR)}.get(
            node.name, (", ", _OR)
        )
        terms = joiner.join(self._within(node.body, inner, binding) for inner in scopes)
        return (f"{node.name}({terms})", _ATOM) if joiner == ", " else (terms, binding)


class _Blanks(NamedTuple):
    """Some arithmetic, written out but for the parts that differ from one element to another."""

    opening: str
    parts: list[tuple[Node, int, str]]
    """Each with the least binding that needs no brackets there, and the text that follows it."""
    binding: int


@lru_cache(maxsize=8192)
def _blanks(node: Arithmetic, *, in_numbers: bool) -> _Blanks:
    texts: list[str] = [""]
    parts: list[tuple[Node, int]] = []

    def add(part: Node, least: int) -> None:
        if type(part) is Arithmetic:
            sign, binding, leasts = _ARITHMETIC[part.operator]
            texts[-1] += "(" * (binding < least)
            add(part.left, leasts[0])
            texts[-1] += sign
            add(part.right, leasts[1])
            texts[-1] += ")" * (binding < least)
        elif type(part) is Constant:
            texts[-1] += _bracketed((part.text, _binding(part.text)), least)
        elif not in_numbers and isinstance(part, Read) and _has_one_symbol(part):
            texts[-1] += part.symbol
        else:
            parts.append((part, least))
            texts.append("")

    add(node, _OR)
    followed = [(*part, after) for part, after in zip(parts, texts[1:], strict=True)]
    return _Blanks(texts[0], followed, _ARITHMETIC[node.operator][1])


def _has_one_symbol(node: Read) -> bool:
    return type(node.owner) is not Variable and not (isinstance(node, ValueRead) and node.arguments)


def _bracketed(piece: _Piece, least: int) -> str:
    return piece[0] if piece[1] >= least else f"({piece[0]})"


def _arithmetic(operator: str, left: _Piece, right: _Piece) -> _Piece:
    sign, binding, leasts = _ARITHMETIC[operator]
    least = _ATOM if right[0].startswith(("-", "−")) else leasts[1]
    return f"{_bracketed(left, leasts[0])}{sign}{_bracketed(right, least)}", binding


@lru_cache(maxsize=4096)
def _binding(figure: str) -> int:
    if figure.startswith("-") or "/" in figure.split(" ")[0]:
        return _PRODUCT
    return _MEASURE if " " in figure else _ATOM
