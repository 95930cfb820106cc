"""The base of the compiled expression tree."""

import marshal
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from types import FunctionType
from typing import Any

from timberlint.language.scope import Scope
from timberlint.language.types import Type
from timberlint.language.unknown import Datum
from timberlint.once import once

Part = tuple["Node", Scope]
Translation = tuple[bytes, dict[str, Any]]
"""A function in a form that can be pickled: its bytecode, and the objects that it refers to."""


@cache
def _builtins() -> dict[str, Any]:
    from timberlint.language.strict import NAMES

    return NAMES


class Translated:
    """Something that ``run`` evaluates as plain Python. It is translated when it is first run."""

    @property
    def translation(self) -> Translation:
        raise NotImplementedError

    @once
    def run(self) -> Callable[..., Datum]:
        code, constants = self.translation
        return FunctionType(
            marshal.loads(code), {"__name__": __name__, "__builtins__": _builtins(), **constants}
        )

    def prepare(self) -> None:
        """Translate it now, so that a pickled copy need not."""
        vars(self)["translation"] = self.translation

    def __getstate__(self) -> dict[str, Any]:
        return {name: each for name, each in vars(self).items() if name != "run"}


class Node(Translated):
    """A checked expression. The same tree gives the result and, through ``parts``, its explanation."""

    type: Type
    operands: Sequence["Node"] = ()
    is_traced = False
    """Whether tracing must look at the node itself, and not only at its operands."""

    @once
    def sources(self) -> tuple["Node", ...]:
        """The nodes within it that tracing visits, each after its operands.

        A node that chooses among its operands stands for them all, as only a scope tells which count.
        """
        if type(self).parts is not Node.parts:
            return (self,)
        inner = tuple(each for operand in self.operands for each in operand.sources)
        return (*inner, self) if self.is_traced else inner

    @once
    def compares(self) -> bool:
        """Whether it has a comparison within it."""
        return any(operand.compares for operand in self.operands)

    @once
    def translation(self) -> Translation:
        from timberlint.language.translating import translate_node

        return translate_node(self)

    def evaluate(self, scope: Scope) -> Datum:
        raise NotImplementedError

    def parts(self, scope: Scope) -> list[Part]:
        """Return the operands that the result rests on."""
        return [(operand, scope) for operand in self.operands]


def nodes_within(roots: Iterable[Node | None]) -> Iterator[Node]:
    """Yield every node of some expressions, each before its operands."""
    for node in filter(None, roots):
        yield node
        yield from nodes_within(node.operands)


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
