"""The base of the compiled expression tree."""

from collections.abc import Sequence

from timberlint.language.scope import Scope
from timberlint.language.types import Type
from timberlint.language.unknown import Datum

Part = tuple["Node", Scope]


class Node:
    """A checked expression. The same tree gives the result and, through ``parts``, its explanation."""

    type: Type
    operands: Sequence["Node"] = ()

    def evaluate(self, scope: Scope) -> Datum:
        raise NotImplementedError

    def parts(self, scope: Scope) -> list[Part]:
        """The operands that the result rests on."""
        return [(operand, scope) for operand in self.operands]


class Constant(Node):
    def __init__(self, datum: Datum, type_: Type, text: str) -> None:
        self.datum = datum
        self.type = type_
        self.text = text

    def evaluate(self, scope: Scope) -> Datum:
        return self.datum


class Variable(Node):
    """A loop variable, or an argument of a value."""

    def __init__(self, name: str, type_: Type) -> None:
        self.name = name
        self.type = type_

    def evaluate(self, scope: Scope) -> Datum:
        return scope.variables[self.name]
