"""Puts each amount's working on one sheet, and gives every other sheet that needs it a reference."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

from timberlint.building.base import BUILDING_ID
from timberlint.calculations import (
    SUM_OF_ELEMENTS,
    Amount,
    Condition,
    Expression,
    Measure,
    Operation,
    Owner,
    Test,
    leaves,
)
from timberlint.render.documents.sheets.contents import Entry, Line, Row, Sheet
from timberlint.render.documents.sheets.grouping import LOGS, Groups
from timberlint.render.documents.sheets.signatures import Signatures
from timberlint.render.documents.sheets.symbols import title_of
from timberlint.tolerance import denoised

_MOST_CELLS = 5


class Placing:
    """``firsts`` has, by signature, the amount of the first sheet that is known to need it.

    It is worked there, so that references lead back. A placing adds to them, for the next one to use.
    """

    def __init__(self, groups: Groups, signatures: Signatures, firsts: dict[int, Amount]) -> None:
        self._firsts = firsts
        self._groups, self._signatures = groups, signatures
        self.sheets = {group: Sheet(group) for group in groups.all}
        self.equations: list[tuple[Expression, Measure]] = []
        """Each formula that is shown, with the unit of its result, after those that it needs."""
        self.tests: list[Test] = []
        self.is_thorough = True
        """Whether the conditions that choose a formula are worked too, as they are for a failure."""
        self._worked: dict[int, Line] = {}
        self._noted: set[Hashable] = set()
        self._alike: dict[Hashable, Amount] = {}

    def entry(self, sheet: Sheet, amount: Amount) -> Entry:
        """Return an amount's entry on a sheet, and first place whatever it rests on."""
        amount = self._noting(sheet, amount)
        about = self._about(sheet, amount)
        # One statement or assumption may serve several openings or cuts.
        is_common = (
            amount.formula is None and about == amount.owner.element and not self._groups.is_host(about)
        )
        key: Hashable = (self._signatures.of(amount), amount.source if is_common else about, is_common)
        if (
            amount.formula is None
            and amount.origin == "stated"
            and amount.value
            and about in ("", BUILDING_ID)
        ):
            # A field of the house and its copy in a made element are one input.
            key, about = (title_of(amount), amount.source, denoised(amount.value)), ""
        if key not in sheet.entries:
            entry = Entry(amount, about)
            self._trace(sheet, entry)
            sheet.entries[key] = entry
        elif about != sheet.entries[key].about:
            sheet.entries[key].others[about] = None
        return sheet.entries[key]

    def cost(self, tests: Sequence[Test]) -> int:
        """Return how many more lines it would take to work some tests."""
        needed: set[int] = set()
        waiting = [side for test in tests for side in (test.left, test.right)]
        while waiting:
            for amount in (each.meant for each in leaves(waiting.pop()) if isinstance(each, Amount)):
                signature = self._signatures.of(amount)
                if amount.formula is not None and signature not in self._worked and signature not in needed:
                    needed.add(signature)
                    waiting.append(amount.formula)
        return len(needed)

    def show(self, sheet: Sheet, expression: Expression) -> None:
        for leaf in leaves(expression):
            if isinstance(leaf, Amount):
                self.entry(sheet, leaf)

    def compare(self, sheet: Sheet, tests: Sequence[Test]) -> None:
        """Place what some comparisons rest on."""
        for test in tests:
            self._leave_out(sheet, test.left_out)
            for side in (test.left, test.right):
                self.show(sheet, side)
                self.equations.append((side, test.measure))
            self.tests.append(test)

    def comparison(self, sheet: Sheet, tests: Sequence[Test], title: str, section: str, answer: str) -> Line:
        self.compare(sheet, tests)
        sheet.lines.append(
            Line(sheet.next_number(), tests=tests, title=title, section=section, answer=answer)
        )
        return sheet.lines[-1]

    def row(self, sheet: Sheet, owner: Owner, formula: Expression, measure: Measure) -> Row:
        """Return a table's row. Its cells state what is given, and refer to what is worked out."""
        cells = {}
        for leaf in leaves(formula):
            if isinstance(leaf, Amount):
                amount = self._noting(sheet, leaf)
                cells[leaf] = entry = Entry(amount, "")
                if amount.formula is not None:
                    placed = self._worked.get(self._signatures.of(amount))
                    entry.line = placed or self.entry(self._home(sheet, amount), amount).line
        self.equations.append((formula, measure))
        return Row(owner, formula, measure, cells)

    def opened(self, sheet: Sheet, expression: Expression, element: str, depth: int) -> Expression:
        """Return an expression with the element's own short formulas written out in it."""
        if isinstance(expression, Operation):
            operands = tuple(self.opened(sheet, each, element, depth) for each in expression.operands)
            return expression._replace(operands=operands)
        if not isinstance(expression, Amount) or not depth:
            return expression
        amount = expression.meant
        formula, whose = amount.formula, amount.owner.element
        is_own = whose == element or (amount.case and whose in sheet.group.elements)
        if not is_own or amount.field or not isinstance(formula, Operation) or formula.owners:
            return expression
        if sum(isinstance(each, Amount) for each in leaves(formula)) > _MOST_CELLS:
            return expression
        self._noting(sheet, expression)
        return self.opened(sheet, formula, element, depth - 1)

    def _home(self, sheet: Sheet, amount: Amount | Condition) -> Sheet:
        group = self._groups.home(amount.owner)
        return self.sheets[group] if group else sheet

    def _about(self, sheet: Sheet, amount: Amount) -> str:
        owner = amount.owner
        is_own = owner.element in sheet.group.elements and self._groups.is_shared(amount)
        return ", ".join(filter(None, ("" if is_own else owner.element, owner.part)))

    def _trace(self, sheet: Sheet, entry: Entry) -> None:
        """Work an entry out, or find the sheet that has it."""
        amount, home = entry.amount, self._home(sheet, entry.amount)
        if amount.formula is None:
            # The house's own figures are short to cite, and its sheet may be about something else.
            if home is not sheet and amount.origin in ("table", "rule") and amount.value is not None:
                self.entry(home, amount)
                entry.given_on = home.group.number
            return
        signature = self._signatures.of(amount)
        first = self._firsts.setdefault(signature, amount)
        if home.group.number < self._home(sheet, first).group.number:
            first = self._firsts[signature] = amount
        if line := self._worked.get(signature):
            entry.line = line
        elif (earlier := self._home(sheet, first)).group.number < home.group.number:
            entry.line = self.entry(earlier, first).line
        elif home is not sheet:
            entry.line = self.entry(home, amount).line
        else:
            entry.line = self._worked[signature] = self._line(sheet, entry, amount.formula)

    def _line(self, sheet: Sheet, entry: Entry, formula: Expression) -> Line:
        rows = []
        if isinstance(formula, Operation) and formula.operator == SUM_OF_ELEMENTS:
            for owner, term in zip(formula.owners, formula.operands, strict=True):
                opened = self.opened(sheet, term, owner.element, depth=2)
                rows.append(self.row(sheet, owner, opened, entry.amount.measure))
        else:
            self.show(sheet, formula)
        self.equations.append((formula, entry.amount.measure))
        sheet.lines.append(Line(sheet.next_number(), entry, rows))
        return sheet.lines[-1]

    def _noting(self, sheet: Sheet, amount: Amount) -> Amount:
        """Return what an amount renames. Place what chose its formula, and note what that leaves out."""
        while True:
            home = self._home(sheet, amount)
            is_worked = self._signatures.of(amount) in self._worked
            if not is_worked and self._is_new(home, self._signatures.of(amount)):
                if amount.meant.formula is not None or amount.meant.origin != "stated":
                    self._explain(home, amount.conditions)
                self._leave_out(home, amount.left_out)
            if not isinstance(amount.formula, Amount):
                # Another sheet names the member that it takes a figure from, and not one that is like it.
                return self._once(home, amount) if home is sheet or home.group.kind == LOGS else amount
            amount = amount.formula

    def _once(self, home: Sheet, amount: Amount) -> Amount:
        """Return the first amount of a sheet's own elements that would read just as this one does."""
        if not isinstance(amount.formula, Operation) or amount.owner.element not in home.group.elements:
            return amount
        # A log type may have one area under two titles.
        meaning = (
            amount.symbol[:1] if home.group.kind == LOGS and amount.symbol else amount.title or amount.field
        )
        key = (
            home,
            meaning,
            amount.owner.part,
            self._signatures.as_printed(amount if amount.field else amount.formula),
        )
        first = self._alike.setdefault(key, amount)
        for leaf in leaves(amount.formula) if first is not amount else ():
            if isinstance(leaf, Amount):
                self._noting(home, leaf)
        return first

    def _leave_out(self, sheet: Sheet, amounts: Iterable[Amount]) -> None:
        for amount in amounts:
            if not amount.value:
                self._explain(sheet, amount.conditions)
            shown = replace(amount, section=amount.section or amount.meant.section)
            self._home(sheet, amount).left_out.setdefault((amount.title, amount.field, amount.case), shown)

    def _explain(self, sheet: Sheet, conditions: Iterable[Condition]) -> None:
        for each in conditions:
            home = self._home(sheet, each)
            if not self._is_new(home, self._signatures.of_condition(each)):
                continue
            if self.is_thorough:
                whose = "" if each.owner.element in home.group.elements else f" ({each.owner.element})"
                self.comparison(
                    home, each.tests, each.title + whose, each.section, "yes" if each.holds else "no"
                )
            else:
                home.unworked.append(each)
                self.tests += each.tests

    def _is_new(self, sheet: Sheet, signature: int) -> bool:
        is_new = (sheet, signature) not in self._noted
        self._noted.add((sheet, signature))
        return is_new
