"""Translates a checked tree to plain Python, which gives the same result several times as fast.

The Python handles only known facts. An unknown raises, and the tree then works the result out, so the logic
of unknowns is written once. No text from a pack reaches the Python: its names and words go in as constants.
"""

import marshal
from collections.abc import Iterable
from types import CodeType
from typing import Any, Literal

from timberlint.language.aggregates import Aggregate
from timberlint.language.arithmetic import Arithmetic
from timberlint.language.comparison import Among, Comparison, Either
from timberlint.language.functions import FUNCTIONS, Call
from timberlint.language.logic import Conditional, Junction, Not
from timberlint.language.node import Constant, Node, Translation, Variable
from timberlint.language.tables import Lookup
from timberlint.language.values import Definition, FactRead, Read, ValueRead

Use = Literal["raises", "accepts"]
"""What the surrounding Python does if this part turns out to be unknown."""

_COMPARISONS = {
    "<=": "at_most({}, {})",
    ">=": "at_least({}, {})",
    "==": "level({}, {})",
    ">": "(not at_most({}, {}))",
    "<": "(not at_least({}, {}))",
    "!=": "(not level({}, {}))",
}
_ARITHMETIC = {
    "+": "({} + {})",
    "*": "({} * {})",
    "/": "({} / {})",
    "-": "subtract({}, {})",
    "**": "pow({}, {})",
}
# An overflow in one of these operands shows in the result, so it needs no test of its own.
_SPREADS_OVERFLOW = {("+", 0), ("+", 1), ("*", 0), ("*", 1), ("/", 0)}
_AGGREGATES = {
    "all": "all([{}])",
    "any": "any([{}])",
    "sum": "fsum([{}])",
    "min": "min([{}], default=Absent())",
    "max": "max([{}], default=Absent())",
}


def translate_node(node: Node) -> Translation:
    """Translate an expression that has no arguments, to a function of a scope."""
    writer = _Writer({})
    body = ["entity = scope.entity", f"return {writer.write(node, 'accepts')}"]
    return writer.finish("scope", body, f"{writer.constant(node)}.evaluate(scope)")


def translate_definition(definition: Definition) -> Translation:
    """Translate a value to a function of an entity and the value's arguments."""
    variables = {name: f"v{number}" for number, (name, _) in enumerate(definition.parameters)}
    writer, body = _Writer(variables), []
    for case in definition.cases:
        result = writer.write(case.result, "accepts") if case.result else "Absent()"
        body.append(f"if {writer.write(case.when, 'raises') if case.when else True}: return {result}")
    arguments = "".join(f"{each}, " for each in variables.values())
    by_tree = f"{writer.constant(definition)}.evaluate(entity, ({arguments}))"
    return writer.finish(f"entity, {arguments}", [*body, "return Absent()"], by_tree)


class _Writer:
    def __init__(self, variables: dict[str, str]) -> None:
        self._variables = variables
        self._constants: dict[str, Any] = {}
        self._loops = 0

    def constant(self, thing: object) -> str:
        name = f"c{len(self._constants)}"
        self._constants[name] = thing
        return name

    def finish(self, parameters: str, body: list[str], by_tree: str) -> Translation:
        attempt = "".join(f"  {line}\n" for line in body)
        try:
            code = _code(
                f"def rule({parameters}):\n try:\n{attempt} except UNDECIDED: pass\n return {by_tree}"
            )
        except (SyntaxError, RecursionError, MemoryError):
            # Python refuses some nesting that the language allows.
            code = _code(f"def rule({parameters}): return {by_tree}")
        return marshal.dumps(code), self._constants

    def write(self, node: Node, use: Use) -> str:
        match node:
            case Constant():
                return self.constant(node.datum)
            case Variable():
                return self._variables[node.name]
            case FactRead() | ValueRead():
                return self._read(node, use)
            case Arithmetic():
                return f"finite({self._arithmetic(node)})"
            case Comparison():
                limits = (
                    [node.right.first, node.right.second] if isinstance(node.right, Either) else [node.right]
                )
                left, form = self.write(node.left, "raises"), _COMPARISONS[node.operator]
                return f"({' or '.join(form.format(left, each) for each in self._each(limits, 'raises'))})"
            case Among():
                return f"{self.constant(node)}.holds({self.write(node.subject, 'accepts')})"
            case Junction():
                return f"(True if {f' {node.word} '.join(self._each(node.operands, 'raises'))} else False)"
            case Not():
                return f"(not {self.write(node.operand, 'raises')})"
            case Conditional():
                then, otherwise = self._each((node.then, node.otherwise), use)
                return f"({then} if {self.write(node.test, 'raises')} else {otherwise})"
            case Lookup():
                return f"{self.constant(node)}.row({', '.join(self._each(node.operands, 'accepts'))})"
            case Aggregate() if node.name in _AGGREGATES:
                return self._aggregate(node)
            case Call() if type(node) is Call:
                return self._call(node)
        bound = ", ".join(f"{self.constant(name)}: {local}" for name, local in self._variables.items())
        return f"{self.constant(node)}.evaluate({f'Scope(entity, {{{bound}}})' if bound else 'entity.scope'})"

    def _each(self, nodes: Iterable[Node], use: Use) -> list[str]:
        return [self.write(node, use) for node in nodes]

    def _read(self, node: Read, use: Use) -> str:
        holder = self.write(node.owner, use) if node.owner else "entity"
        arguments = self._each(node.arguments, "accepts") if isinstance(node, ValueRead) else []
        if node.owner and use == "accepts":
            return f"{self.constant(node)}.read_from({', '.join((holder, *arguments))})"
        if isinstance(node, ValueRead):
            return f"{holder}.values[{', '.join((self.constant(node.definition), *arguments))}]"
        return f"{holder}.facts[{self.constant(node.name)}]"

    def _arithmetic(self, node: Arithmetic) -> str:
        operands = (
            self._arithmetic(each)
            if isinstance(each, Arithmetic) and (node.operator, side) in _SPREADS_OVERFLOW
            else self.write(each, "raises")
            for side, each in enumerate(node.operands)
        )
        return _ARITHMETIC[node.operator].format(*operands)

    def _aggregate(self, node: Aggregate) -> str:
        source, outer = self.write(node.source, "accepts"), self._variables
        self._loops += 1
        item = f"item{self._loops}"
        self._variables = {**outer, node.variable: item}
        condition = f" if {self.write(node.condition, 'raises')}" if node.condition else ""
        body = self.write(node.body, "raises")
        self._variables = outer
        return _AGGREGATES[node.name].format(f"known({body}) for {item} in items({source}){condition}")

    def _call(self, node: Call) -> str:
        if node.name in ("min", "max"):
            return f"{node.name}({', '.join(self._each(node.operands, 'raises'))})"
        if FUNCTIONS[node.name].takes_unknowns:
            arguments = self._each(node.operands, "accepts")
        else:
            arguments = [f"known({each})" for each in self._each(node.operands, "raises")]
        return f"call_{node.name}({', '.join(arguments)})"


def _code(source: str) -> CodeType:
    return next(each for each in compile(source, "<rule>", "exec").co_consts if isinstance(each, CodeType))
