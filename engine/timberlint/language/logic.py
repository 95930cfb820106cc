"""Three-valued logic: unknown spreads, except that false decides an ``and`` and true an ``or``."""

from collections.abc import Iterable, Sequence

from timberlint.language.node import Node, Part
from timberlint.language.scope import Scope
from timberlint.language.types import FLAG, common, expect
from timberlint.language.unknown import Datum, Unknown, one_of, unknown_from


def combine(answers: Iterable[Datum], decider: bool) -> Datum:
    """Join some answers. ``decider`` is the one that ends the matter: False for ``and``, True for ``or``."""
    undecided = []
    for answer in answers:
        if answer is decider:
            return decider
        if isinstance(answer, Unknown):
            undecided.append(answer)
    return unknown_from(undecided) if undecided else not decider


def deciding(parts: list[Part], decider: bool) -> list[Part]:
    """Return every part that is false in a false ``and``, the first true one in a true ``or``, else all."""
    decisive = []
    for part in parts:
        if part[0].evaluate(part[1]) is decider:
            decisive.append(part)
            if decider:
                break
    return decisive or parts


class Junction(Node):
    type = FLAG

    def __init__(self, word: str, operands: Sequence[Node]) -> None:
        for operand in operands:
            expect(operand.type, FLAG, f"'{word}'")
        self.word = word
        self.decider = word == "or"
        self.operands = operands

    def evaluate(self, scope: Scope) -> Datum:
        answers = []
        for operand in self.operands:
            if (answer := operand.evaluate(scope)) is self.decider:
                return answer
            answers.append(answer)
        return combine(answers, self.decider)

    def parts(self, scope: Scope) -> list[Part]:
        return deciding(super().parts(scope), self.decider)


class Not(Node):
    type = FLAG

    def __init__(self, operand: Node) -> None:
        expect(operand.type, FLAG, "'not'")
        self.operand = operand
        self.operands = (operand,)

    def evaluate(self, scope: Scope) -> Datum:
        answer = self.operand.evaluate(scope)
        return answer if isinstance(answer, Unknown) else not answer


class Conditional(Node):
    def __init__(self, test: Node, then: Node, otherwise: Node) -> None:
        expect(test.type, FLAG, "'if'")
        self.test, self.then, self.otherwise = self.operands = (test, then, otherwise)
        self.type = common([then.type, otherwise.type], "'if ... else'")

    def branch(self, scope: Scope) -> Node | None:
        answer = self.test.evaluate(scope)
        if isinstance(answer, Unknown):
            return None
        return self.then if answer else self.otherwise

    def evaluate(self, scope: Scope) -> Datum:
        if branch := self.branch(scope):
            return branch.evaluate(scope)
        return one_of(
            [self.test.evaluate(scope)], [self.then.evaluate(scope), self.otherwise.evaluate(scope)]
        )

    def parts(self, scope: Scope) -> list[Part]:
        return [(node, scope) for node in (self.branch(scope), self.test) if node]
