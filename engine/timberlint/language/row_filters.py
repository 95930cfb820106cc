"""Picks a table's rows when the pack loads, where the test for them reads nothing of any building."""

from timberlint.language.node import Constant, Node, Variable
from timberlint.language.scope import Entity
from timberlint.language.unknown import Unknown
from timberlint.language.values import ValueRead


def picked_rows(rows: Node, variable: str, test: Node) -> Constant | None:
    """Return the rows that pass the test, or None if that can differ from one element to another."""
    if not isinstance(rows, Constant) or not _reads_only(test, {variable}):
        return None
    nothing = Entity("", ()).scope
    answers = [test.evaluate(nothing.binding(variable, row)) for row in rows.datum]
    if any(isinstance(answer, Unknown) for answer in answers):
        return None
    picked = tuple(row for row, answer in zip(rows.datum, answers, strict=True) if answer)
    return Constant(picked, rows.type, rows.text)


def _reads_only(node: Node, variables: set[str]) -> bool:
    if isinstance(node, Variable):
        return node.name in variables
    if isinstance(node, ValueRead):
        definition = node.definition
        parts = filter(None, definition.expressions)
        # An example may give any value that takes no arguments.
        if not node.arguments or not all(
            _reads_only(part, set(dict(definition.parameters))) for part in parts
        ):
            return False
    elif not node.operands and not isinstance(node, Constant):
        # A field of the element, or a question about one.
        return False
    return all(_reads_only(operand, variables) for operand in node.operands)
