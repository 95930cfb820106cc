"""Says what a sheet's equations leave out."""

from timberlint.calculations import Condition, Number, evaluated
from timberlint.render.documents.sheets.numerals import Numerals
from timberlint.render.documents.sheets.placing import Sheet
from timberlint.render.documents.sheets.symbols import title_of


def omissions(sheet: Sheet, numerals: Numerals) -> list[list[str]]:
    """Return a heading and a run-in list for the conditions, the terms of zero and the factors of one."""
    named: dict[str, dict[str, None]] = {"Found": {}, "Left out, being 0": {}, "Left out, being 1": {}}
    for condition in sheet.unworked:
        named["Found"][_found(sheet, condition, numerals)] = None
    for amount in sheet.left_out.values():
        where = ", ".join(
            filter(None, (amount.case, amount.section or amount.source, "assumed" * amount.is_assumed))
        )
        heading = "Left out, being 1" if amount.value else "Left out, being 0"
        named[heading][title_of(amount) + (f" ({where})" if where else "")] = None
    return [[heading, "; ".join(items)] for heading, items in named.items() if items]


def _found(sheet: Sheet, condition: Condition, numerals: Numerals) -> str:
    figures = []
    for test in condition.tests:
        left, right = (
            numerals.written(Number(evaluated(each), test.measure)) for each in (test.left, test.right)
        )
        figures.append(f"{left} {test.relation} {right}")
    whose = [] if condition.owner.element in sheet.group.elements else [condition.owner.element]
    answer = "yes" if condition.holds else "no"
    return f"{condition.title}: {answer} ({', '.join([*whose, condition.section, *figures])})"
