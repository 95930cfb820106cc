"""Says what a sheet's equations leave out, and which come from another document."""

from timberlint.calculations import Amount, Condition, Number, Test, evaluated, in_a_sentence
from timberlint.render.documents.sheets.contents import Sheet
from timberlint.render.documents.sheets.numerals import Numerals
from timberlint.render.documents.sheets.symbols import title_of

_CONDITIONS, _ZEROS, _ONES = "Conditions", "Terms equal to 0", "Factors equal to 1"


def omissions(sheet: Sheet, numerals: Numerals) -> list[list[str]]:
    """Return a heading and a run-in list for the conditions, the terms of zero and the factors of one."""
    named: dict[str, dict[str, None]] = {_CONDITIONS: {}, _ZEROS: {}, _ONES: {}}
    answers: dict[str, dict[str, str]] = {}
    for each in sheet.unworked:
        answer = f"{each.title}: {'yes' if each.holds else 'no'} ({each.section}"
        answers.setdefault(answer, {}).setdefault(_figures(each, numerals), each.owner.element)
    for answer, found in answers.items():
        is_of_all = len(found) == 1 and set(found.values()) <= set(sheet.group.elements)
        figures = (text if is_of_all else f"{text} for {element}" for text, element in found.items())
        named[_CONDITIONS][f"{answer}; {'; '.join(figures)})"] = None
    for amount in sheet.left_out.values():
        source = amount.section or amount.source
        where = ", ".join(filter(None, (amount.case, source, "assumed" * amount.is_assumed)))
        named[_ONES if amount.value else _ZEROS][title_of(amount) + (f" ({where})" if where else "")] = None
    return [[heading, "; ".join(items)] for heading, items in named.items() if items]


def citations(sheet: Sheet) -> list[list[str]]:
    """Return a heading and a run-in list for the equations that are not the standard's own."""
    cited: dict[str, list[str]] = {}
    for line in sheet.lines:
        if line.entry and line.entry.amount.citation:
            cited.setdefault(line.entry.amount.citation, []).append(line.number)
    # A remark that closes every citation is made once.
    remarks = {"".join(each.partition(" (")[1:]) for each in cited}
    remark = remarks.pop() if len(remarks) == 1 else ""
    words = "; ".join(f"{', '.join(numbers)} from {it.removesuffix(remark)}" for it, numbers in cited.items())
    return [[f"From other documents{remark}", words]] if cited else []


def _figures(condition: Condition, numerals: Numerals) -> str:
    def written(test: Test) -> str:
        left, right = (
            numerals.written(Number(evaluated(it), test.measure)) for it in (test.left, test.right)
        )
        name = (
            in_a_sentence(title_of(test.left)).removeprefix("the ") if isinstance(test.left, Amount) else ""
        )
        return f"{name} {left} {test.relation} {right}".lstrip()

    return ", ".join(map(written, condition.tests))
