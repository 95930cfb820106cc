"""Turns the text of an expression into a checked tree. Nothing in a pack is ever executed as Python."""

import ast
import math
import re
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Protocol

from timberlint.language.aggregates import AGGREGATES, AT_WORST, Aggregate
from timberlint.language.arithmetic import Arithmetic
from timberlint.language.bundles import FORCES_AT, SETS, ForcesAt, Gathered, Joined
from timberlint.language.comparison import Among, Comparison, Either
from timberlint.language.former import FORMER, in_force
from timberlint.language.formulas import FORMULAS, FormulaCall
from timberlint.language.functions import FUNCTIONS, Call
from timberlint.language.logic import Conditional, Junction, Not
from timberlint.language.node import Constant, Node, Variable
from timberlint.language.peak import PEAK_AT, Peak
from timberlint.language.quantities import QuantityError, parse_quantity
from timberlint.language.row_filters import picked_rows
from timberlint.language.tables import Lookup, Table
from timberlint.language.types import FLAG, NUMBER, ExpressionError, Type, expect, expect_form, measured_in
from timberlint.language.units import UNITS
from timberlint.language.values import Definition, FactRead, ValueRead
from timberlint.names import quoted, suggestion

_LONGEST = 2000
_DEEPEST = 60
_UNIT_NAMES = "|".join(re.escape(name) for name in sorted(UNITS, key=len, reverse=True) if name)
_STRING_OR_QUANTITY = re.compile(
    rf"""("[^"]*"|'[^']*')|(?<![\w.])((?:(?:\d+ )?\d+/\d+|\d+(?:\.\d+)?) ?(?:{_UNIT_NAMES}))(?!\w)"""
)
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_CONSTANTS = {
    "true": Constant(True, FLAG, "yes"),
    "false": Constant(False, FLAG, "no"),
    "pi": Constant(math.pi, NUMBER, "π"),
}
_FORMER_NAMES = {"shown": "proven"}
# The list is closed: a released pack may use any other name for a value, which then hides the function.
RESERVED = frozenset(
    {"given", "either", "otherwise", PEAK_AT, *_CONSTANTS, *AGGREGATES}
    | {"has", "stated", "known", "shown", "is_zero", "among", "cites", "mentions"}
    | {"abs", "sqrt", "ceil", "atan", "round_area", "round_moment", "round_inertia"}
)


class Namespace(Protocol):
    """The names that a pack's expressions may use."""

    def fact(self, kind: str, name: str) -> tuple[Type, str] | None:
        """Return the type and symbol of a field, link or column."""

    def value(self, kind: str, name: str) -> Definition | None: ...

    def leads_up(self, kind: str, link: str) -> bool:
        """Return whether a link leads up the load path."""

    def value_above(self, kind: str, name: str) -> Definition | None:
        """Return a value of something higher on the load path. It may rest on the value being compiled."""

    def takes_arguments(self, kind: str, name: str) -> bool:
        """Return whether there is a value of this name that takes arguments, without compiling it."""

    def table(self, name: str) -> Table | None: ...

    def names(self, kind: str) -> Iterable[str]: ...


def compile_expression(
    text: str, kind: str, namespace: Namespace, variables: Mapping[str, Type] | None = None
) -> Node:
    """Compile an expression about an entity of the given kind."""
    return _Compiler(kind, namespace, variables or {}).node(_parse(text))


@lru_cache(maxsize=1024)
def _parse(text: str) -> ast.expr:
    if len(text) > _LONGEST:
        raise ExpressionError(f"An expression may have {_LONGEST} characters. Name its parts as values.")
    # A quantity becomes a bytes literal, which nothing else in the language is.
    source = _STRING_OR_QUANTITY.sub(lambda match: match[1] or f"b'{match[2]}'", " ".join(text.split()))
    if "#" in re.sub(r""""[^"]*"|'[^']*'""", "", source):
        raise ExpressionError("An expression cannot hold a comment.")
    try:
        with warnings.catch_warnings(action="error"):
            tree = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise ExpressionError(f"Cannot read {quoted(text)}: {getattr(error, 'msg', 'bad syntax')}.") from None
    level: list[ast.AST] = [tree]
    for _ in range(_DEEPEST):
        level = [child for node in level for child in ast.iter_child_nodes(node)]
        if not level:
            return tree
    raise ExpressionError("The expression is nested too deeply. Name its parts as values.")


@dataclass(frozen=True)
class _Compiler:
    kind: str
    namespace: Namespace
    variables: Mapping[str, Type]
    above: frozenset[str] = frozenset()
    """The variables that stand for something higher on the load path."""

    def node(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Constant(value=literal):
                return _literal(literal)
            case ast.Name(id=name) if name in self.variables:
                return Variable(name, self.variables[name])
            case ast.Name(id=name) if name in _CONSTANTS:
                return _CONSTANTS[name]
            case ast.Name() | ast.Attribute():
                return self._read(tree, [])
            case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _ARITHMETIC:
                first, second = self.node(left), self.node(right)
                if isinstance(operator, ast.Add) and first.type in SETS:
                    return Joined(first, second)
                return Arithmetic(_ARITHMETIC[type(operator)], first, second)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return Not(self.node(operand))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return _negated(self.node(operand))
            case ast.BoolOp(op=operator, values=operands):
                return Junction("or" if isinstance(operator, ast.Or) else "and", self._nodes(operands))
            case ast.IfExp(test=test, body=then, orelse=otherwise):
                return Conditional(self.node(test), self.node(then), self.node(otherwise))
            case ast.Compare(left=left, ops=[operator], comparators=[right]):
                return self._compare(self.node(left), operator, right)
            case ast.Compare():
                raise ExpressionError("Join two comparisons with 'and', each with its limit on the right.")
            case ast.Call():
                return self._call(tree)
        raise _not_allowed(tree)

    def _nodes(self, trees: Iterable[ast.expr]) -> list[Node]:
        return [self.node(tree) for tree in trees]

    def _compare(self, left: Node, operator: ast.cmpop, right: ast.expr) -> Node:
        items = right.elts if isinstance(right, ast.Tuple | ast.List) else [right]
        texts = [
            item.value for item in items if isinstance(item, ast.Constant) and isinstance(item.value, str)
        ]
        by_text = (ast.In, ast.NotIn) if items != [right] else (ast.Eq, ast.NotEq)
        if texts and len(texts) == len(items) and isinstance(operator, by_text):
            among = Among(left, texts)
            return among if isinstance(operator, by_text[0]) else Not(among)
        if type(operator) not in _COMPARISONS:
            raise ExpressionError("""'in' needs a list of quoted choices, as in kind in ("bolt", "nail").""")
        match right:
            case ast.Call(func=ast.Name(id="either"), args=figures, keywords=[]):
                return Comparison(_COMPARISONS[type(operator)], left, Either(self._nodes(figures)))
        return Comparison(_COMPARISONS[type(operator)], left, self.node(right))

    def _call(self, call: ast.Call) -> Node:
        name = call.func.id if isinstance(call.func, ast.Name) else ""
        if table := self.namespace.table(name):
            keys = [""] * len(call.args) + [keyword.arg or "" for keyword in call.keywords]
            return Lookup(table, keys, self._nodes(keyword.value for keyword in call.keywords))
        if call.keywords:
            raise ExpressionError(f"'{name}' is not a table, and only a table takes named keys.")
        match call.args:
            case [ast.GeneratorExp() as generator] if name in (*AGGREGATES, AT_WORST):
                inner, loop = self._loop(name, generator)
                each = inner.node(generator.elt)
                return (
                    Gathered(each, *loop)
                    if name == "sum" and each.type in SETS
                    else Aggregate(name, each, *loop)
                )
            case [ast.GeneratorExp(elt=body, generators=[ast.comprehension(ast.Name(x), end, [], 0)])] if (
                name == PEAK_AT
            ):
                length = self.node(end)
                return Peak(replace(self, variables={**self.variables, x: length.type}).node(body), x, length)
            case [ast.GeneratorExp(elt=ast.Tuple(elts=[force, position])) as generator] if name == FORCES_AT:
                inner, loop = self._loop(name, generator)
                return ForcesAt(inner.node(force), inner.node(position), *loop)
            case [first, second] if name == "otherwise":
                preferred = self.node(first)
                return Conditional(Call("known", [preferred]), preferred, self.node(second))
        if (function := _FORMER_NAMES.get(name, name)) in FUNCTIONS and not self._is_hidden(name):
            return _called(function, self._nodes(call.args))
        if name in FORMULAS and not self._is_hidden(name):
            return FormulaCall(name, self._nodes(call.args))
        if name == FORCES_AT and not self._is_hidden(name):
            raise ExpressionError(f"Write {name}((force, position) for item in list).")
        if name == "either":
            raise ExpressionError("either() must be the whole right side of a comparison.")
        if not isinstance(call.func, ast.Name | ast.Attribute) or not call.args:
            raise _not_allowed(call)
        return self._read(call.func, self._nodes(call.args))

    def _is_hidden(self, function: str) -> bool:
        return self.namespace.takes_arguments(self.kind, function)

    def _loop(
        self, name: str, generator: ast.GeneratorExp
    ) -> tuple["_Compiler", tuple[str, Node, Node | None]]:
        """Return a compiler that knows the generator's variable; and that variable, its list and its test."""
        match generator.generators:
            case [
                ast.comprehension(target=ast.Name(id=variable), iter=items, ifs=[] | [_] as ifs, is_async=0)
            ]:
                source = self.node(items)
                expect_form(source.type, "list", "'for'")
                inner = replace(
                    self,
                    variables={**self.variables, variable: Type("entity", kind=source.type.kind)},
                    above=self.above | {variable} if self._leads_up(source) else self.above - {variable},
                )
                condition = inner.node(ifs[0]) if ifs else None
                if (
                    condition
                    and condition.type == FLAG
                    and (rows := picked_rows(source, variable, condition))
                ):
                    source, condition = rows, None
                return inner, (variable, source, condition)
        raise ExpressionError(f"Write {name}(x for item in list), with at most one 'if'.")

    def _leads_up(self, source: Node) -> bool:
        if not isinstance(source, FactRead):
            return False
        return self.namespace.leads_up(source.owner.type.kind if source.owner else self.kind, source.name)

    def _read(self, tree: ast.Name | ast.Attribute, arguments: list[Node]) -> Node:
        name = tree.id if isinstance(tree, ast.Name) else tree.attr
        owner, as_given = self._owner(tree.value) if isinstance(tree, ast.Attribute) else (None, False)
        kind = owner.type.kind if owner else self.kind
        is_above = isinstance(owner, Variable) and owner.name in self.above
        find = self.namespace.value_above if is_above else self.namespace.value
        if not as_given and (definition := find(kind, name)):
            if len(arguments) != len(definition.parameters):
                raise ExpressionError(f"'{name}' takes {len(definition.parameters)} arguments.")
            for argument, (parameter, wanted) in zip(arguments, definition.parameters, strict=True):
                expect(argument.type, wanted, f"The argument '{parameter}'")
            former = None if definition.is_amendment else self.namespace.value(kind, FORMER + name)
            return ValueRead(owner, in_force(definition, former), arguments)
        if not arguments and (typed := self.namespace.fact(kind, name)):
            type_, symbol = typed
            return FactRead(owner, name, symbol, type_)
        if not arguments and isinstance(tree, ast.Name) and (table := self.namespace.table(name)):
            return Constant(table.rows, Type("list", kind=name), table.citation)
        known = [each for each in self.namespace.names(kind) if not each.startswith(FORMER)]
        known += [*FUNCTIONS, *FORMULAS] if arguments else []
        what = "function or value" if arguments else "field or value"
        raise ExpressionError(f"'{name}' is not a {what} of {kind}.{suggestion(name, known)}")

    def _owner(self, tree: ast.expr) -> tuple[Node | None, bool]:
        """Return the entity to read from, and whether ``given`` asks for the field behind a value."""
        match tree:
            case ast.Name(id="given"):
                return None, True
            case ast.Attribute(value=inner, attr="given"):
                return self._owner(inner)[0], True
        owner = self.node(tree)
        if owner.type.form != "entity":
            raise ExpressionError(f"{quoted(ast.unparse(tree))} is {owner.type}, which has no fields.")
        return owner, False


def _called(function: str, arguments: list[Node]) -> Node:
    call = Call(function, arguments)
    if function == "has" and arguments[0].type.form == "text" and "none" in arguments[0].type.choices:
        # As a choice, none is a word like any other, and the call would find it there.
        return Not(Among(arguments[0], ["none"]))
    return call


def _literal(literal: object) -> Node:
    if isinstance(literal, str):
        return Constant(literal, Type("text", choices=(literal,)), literal)
    if isinstance(literal, bool) or not isinstance(literal, bytes | int | float):
        raise ExpressionError(f"{quoted(literal)} is not part of the language. Write true or false.")
    text = literal.decode("ascii", "replace") if isinstance(literal, bytes) else str(literal)
    try:
        quantity = parse_quantity(text)
    except QuantityError as error:
        raise ExpressionError(str(error)) from None
    # The unit that a limit is written in must not decide how the building's figures are shown.
    type_ = (
        measured_in(quantity.unit) if quantity.unit.name == "%" else Type("number", quantity.unit.dimension)
    )
    return Constant(quantity.value, type_, f"{quantity.value:.12f}".rstrip("0") if "e-" in text else text)


def _negated(operand: Node) -> Node:
    if isinstance(operand, Constant) and operand.type.form == "number":
        # Celsius has its own zero, so the sign must be read with the number.
        if operand.text.endswith("degC") and not operand.text.startswith("-"):
            return _literal(f"-{operand.text}".encode())
        return Constant(-operand.datum, operand.type, f"-{operand.text}")
    return Arithmetic("*", Constant(-1.0, NUMBER, "-1"), operand)


def _not_allowed(tree: ast.expr) -> ExpressionError:
    return ExpressionError(f"{quoted(ast.unparse(tree))} is not part of the rule language.")
