"""Arranges a report's arithmetic as calculation sheets: plain data for the PDF and HTML templates."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from timberlint.building.base import BUILDING_ID
from timberlint.calculations import Amount, Calculations, Owner
from timberlint.render import wording
from timberlint.render.documents.drawings import sheet_sketch
from timberlint.render.documents.sheets.checks import Check, checks_of, work, worst_of
from timberlint.render.documents.sheets.grouping import Groups
from timberlint.render.documents.sheets.numerals import Numerals
from timberlint.render.documents.sheets.placing import Placing, Sheet
from timberlint.render.documents.sheets.results import results
from timberlint.render.documents.sheets.signatures import Signatures
from timberlint.render.documents.sheets.symbols import Symbols, title_of
from timberlint.render.documents.sheets.tables import sum_table
from timberlint.render.documents.sheets.writing import Writer
from timberlint.render.figures import Figures, percent_used
from timberlint.render.labels import element_noun

_NOTE = (
    "Elements with the same figures share a sheet. Each equation gives the formula, its numbers and the result, "
    "which a calculator reproduces to about 0.1%. A figure is worked out once, and other sheets refer to it. "
    "Every failure is worked, as are the checks nearest their limits. "
    "A dash marks a check that gives only its result: the report made with --all has its working."
)
_SAVED_NOTE = "This report was read from a saved file, so its sheets give results but no equations."


def calculation_sheets(figures: Figures) -> dict[str, Any]:
    """Return the sheets, a note on reading them, and the number of the sheet that each element is on."""
    found = figures.report.exhibits.calculations()
    calculations, signatures = found or Calculations((), {}, {}), Signatures()
    groups = Groups(figures, calculations, signatures)
    placing = Placing(groups, signatures)
    checks = {sheet: checks_of(sheet, groups, signatures) for sheet in placing.sheets.values()}
    for sheet in () if figures.report.selection else checks:
        for amount in calculations.headlines.get(sheet.group.elements[0], ()):
            placing.entry(sheet, amount)
    work(figures, placing, checks)
    symbols, numerals = Symbols(_shown(checks)), Numerals(figures.report.units)
    for test in placing.tests:
        numerals.tell_apart(test)
    numerals.settle(reversed(placing.equations))
    return {
        "note": _NOTE if found else _SAVED_NOTE,
        "sheets": [
            _sheet(figures, sheet, Writer(sheet, placing, symbols, numerals), some)
            for sheet, some in checks.items()
        ],
        "numbers": _numbers(figures, groups),
    }


def _shown(checks: Mapping[Sheet, Sequence[Check]]) -> Iterator[Amount]:
    """Yield every amount whose symbol is printed."""
    for sheet, some in checks.items():
        yield from (each.amount for each in sheet.entries.values())
        rows = [*(row for line in sheet.lines for row in line.rows), *(each.gap for each in some if each.gap)]
        yield from (cell.amount for row in rows for cell in row.cells.values())


def _numbers(figures: Figures, groups: Groups) -> dict[str, int]:
    """Return each element's sheet. A cut in several members has that of its worst finding."""
    numbers = {}
    for element in figures.kinds:
        worst = worst_of(figures.findings_anywhere(element))
        if group := groups.home(Owner(element, worst.member if worst else None)):
            numbers[element] = group.number
    return numbers


def _sheet(figures: Figures, sheet: Sheet, writer: Writer, checks: Sequence[Check]) -> dict[str, Any]:
    group, worst = sheet.group, worst_of(sheet.group.findings)
    writer.note_units()
    equations = []
    for line in sheet.lines:
        equations.append(
            writer.equation(line) | {"table": sum_table(writer, line.rows) if line.rows else None}
        )
    is_building = group.kind == BUILDING_ID
    drawn_on = dict.fromkeys(figures.text(each, "sheet") for each in group.elements)
    return {
        "number": group.number,
        "noun": "The whole building" if is_building else element_noun(group.kind).capitalize(),
        "elements": [] if is_building else group.elements,
        "drawn_on": ", ".join(filter(None, drawn_on)),
        "badge": wording.badge(worst) if worst else None,
        "used": percent_used(worst) if worst else "",
        "sketch": _sketch(figures, sheet),
        "inputs": writer.inputs(),
        "equations": equations,
        "left_out": _left_out(sheet),
        **results(figures, writer, checks, group.elements),
    }


def _sketch(figures: Figures, sheet: Sheet) -> dict[str, Any] | None:
    """Return the sketch of the sheet's element that has the worst finding on or in it."""
    elements, drawn = sheet.group.elements, sheet.group.elements[0]
    if worst := worst_of(each for each in sheet.group.findings if each.element not in elements):
        holders = [worst.member] if worst.member else figures.holders(worst.element)
        drawn = next((each for each in holders if each in elements), drawn)
    sketch = sheet_sketch(figures, drawn)
    return sketch and sketch | {"element": drawn if len(elements) > 1 else ""}


def _left_out(sheet: Sheet) -> list[list[str]]:
    """Return a heading and a run-in list, for the terms of zero and for the factors of one."""
    named: dict[str, dict[str, None]] = {}
    for amount in sheet.left_out.values():
        where = ", ".join(filter(None, (amount.case, amount.section, "assumed" * amount.is_assumed)))
        heading = "Left out, being 1" if amount.value else "Left out, being 0"
        named.setdefault(heading, {})[title_of(amount) + (f" ({where})" if where else "")] = None
    return [[heading, "; ".join(named[heading])] for heading in sorted(named)]
