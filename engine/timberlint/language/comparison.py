"""Comparisons. The left side is what the building provides, and the right side is the limit."""

from collections.abc import Sequence

from timberlint.language.node import Constant, Node
from timberlint.language.scope import Scope
from timberlint.language.types import FLAG, ExpressionError, common, expect_form
from timberlint.language.unknown import Absent, Datum, Unknown, bounds, unknown_from
from timberlint.names import fold, suggestion
from timberlint.tolerance import order

_SATISFYING_ORDERS = {"<": (-1,), "<=": (-1, 0), "==": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,)}


class Either(Node):
    """A limit that the standard prints twice, in US and in rounded SI units. Either figure satisfies."""

    def __init__(self, operands: Sequence[Node]) -> None:
        figures = [operand for operand in operands if isinstance(operand, Constant)]
        if len(figures) != 2 or len(operands) != 2:
            raise ExpressionError("either() takes the two figures that the standard prints.")
        self.first, self.second = figures
        self.type = common([figure.type for figure in figures], "either()")

    def evaluate(self, scope: Scope) -> Datum:
        return self.first.datum


class Comparison(Node):
    type = FLAG
    compares = True

    def __init__(self, operator: str, left: Node, right: Node) -> None:
        expect_form(left.type, "number", f"'{operator}'")
        self.unit = common([left.type, right.type], f"'{operator}'").shown_in
        self.operator = operator
        self.left, self.right = self.operands = (left, right)
        self.is_minimum = operator.startswith(">")
        self.is_limit = operator not in ("==", "!=")
        self._satisfying = _SATISFYING_ORDERS[operator]

    def sides(self, scope: Scope) -> tuple[Datum, Datum]:
        left, right = self.left.evaluate(scope), self.right.evaluate(scope)
        if type(self.right) is Either and not self._could_hold(left, right):
            second = self.right.second.datum
            if self._could_hold(left, second):
                return left, second
        return left, right

    def evaluate(self, scope: Scope) -> Datum:
        return self.holds(*self.sides(scope))

    def holds(self, left: Datum, right: Datum) -> Datum:
        if type(left) is float and type(right) is float:
            return order(left, right) in self._satisfying
        if not self._could_hold(left, right):
            return False
        # A range can rule a comparison out, but only figures that can be shown may satisfy it.
        if isinstance(left, Unknown) or isinstance(right, Unknown):
            return unknown_from((left, right))
        return True

    def nearest_figures(self, left: Datum, right: Datum) -> tuple[float, float]:
        """Return the two sides, taking for an unknown the end of its range that favours the comparison."""
        return bounds(left)[self.is_minimum], bounds(right)[not self.is_minimum]

    def share_used(self, scope: Scope) -> float | None:
        return self.share_of(*self.sides(scope))

    def share_of(self, provided: Datum, limit: Datum) -> float | None:
        """Return provided over a maximum, or a minimum over provided, where that has a meaning."""
        if isinstance(provided, Unknown) or isinstance(limit, Unknown):
            return None
        demand, capacity = (limit, provided) if self.is_minimum else (provided, limit)
        if capacity <= 0 or demand < 0:
            return None
        return 1.0 if order(demand, capacity) == 0 else float(demand / capacity)

    def _could_hold(self, left: Datum, right: Datum) -> bool:
        if isinstance(left, Unknown) or isinstance(right, Unknown):
            if not self.is_limit:
                return True
            left, right = self.nearest_figures(left, right)
        return order(left, right) in self._satisfying


class Among(Node):
    """Whether text, or a word given in place of a number, is one of some written choices."""

    type = FLAG

    def __init__(self, subject: Node, choices: Sequence[str]) -> None:
        allowed = subject.type.choices
        if not allowed:
            expect_form(subject.type, "text", "A comparison with text")
        for choice in choices:
            if allowed and choice not in allowed:
                raise ExpressionError(f"'{choice}' is not one of the choices.{suggestion(choice, allowed)}")
        self.subject = subject
        self.operands = (subject,)
        self.choices = tuple(choices)
        self._folded = frozenset(map(fold, choices))

    def evaluate(self, scope: Scope) -> Datum:
        return self.holds(self.subject.evaluate(scope))

    def holds(self, datum: Datum) -> Datum:
        if isinstance(datum, str):
            return fold(datum) in self._folded
        if isinstance(datum, Absent):
            return datum.word in self.choices
        return unknown_from([datum]) if isinstance(datum, Unknown) else False
