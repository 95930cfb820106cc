"""Tells which amounts are worked out in just the same way, from the same figures."""

from collections.abc import Hashable

from timberlint.calculations import Amount, Condition, Expression, Number, Operation, Test
from timberlint.tolerance import denoised


class Signatures:
    """Gives like things one number, whichever elements they are about."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}
        self._known: dict[Amount, int] = {}
        self._printed: dict[Amount, int] = {}

    def of(self, expression: Expression) -> int:
        if isinstance(expression, Amount):
            if expression not in self._known:
                self._known[expression] = self._number(self._description(expression))
            return self._known[expression]
        if isinstance(expression, Number):
            return self._number((_rounded(expression.value), expression.measure))
        elements = tuple(each.part or each.element for each in expression.owners)
        return self._number((expression.operator, elements, *map(self.of, expression.operands)))

    def as_printed(self, expression: Expression) -> int:
        """Return a formula's signature, whatever its load cases and the steps that only rename."""
        if isinstance(expression, Operation) and not expression.owners:
            return self._number((expression.operator, *map(self.as_printed, expression.operands)))
        if not isinstance(expression, Amount):
            return self.of(expression)
        amount = expression.meant
        if amount.formula is None:
            return self.of(amount)
        if amount.field and amount.value is not None:
            # A fact is its figure, however the house came to give it.
            return self._number((amount.field, amount.owner.part, _rounded(amount.value)))
        if amount not in self._printed:
            self._printed[amount] = self._number(
                (amount.title, amount.field, self.as_printed(amount.formula))
            )
        return self._printed[amount]

    def of_test(self, test: Test) -> int:
        return self._number((self.of(test.left), test.relation, self.of(test.right)))

    def of_condition(self, condition: Condition) -> int:
        return self._number((condition.title, *map(self.of_test, condition.tests)))

    def _description(self, amount: Amount) -> Hashable:
        return (
            amount.symbol,
            amount.title or amount.field,
            amount.case,
            _rounded(amount.value),
            amount.least,
            amount.is_assumed,
            amount.source if amount.origin == "table" else amount.section,
            None if amount.formula is None else self.of(amount.formula),
            tuple(map(self.of, amount.left_out)),
            tuple(map(self.of_condition, amount.conditions)),
        )

    def _number(self, description: Hashable) -> int:
        return self._numbers.setdefault(description, len(self._numbers))


def _rounded(value: float | None) -> float | None:
    return None if value is None else denoised(value)
