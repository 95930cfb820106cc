"""Arranges a report's arithmetic as calculation sheets: plain data for the PDF and HTML templates."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from timberlint.building.base import BUILDING_ID
from timberlint.calculations import Amount, Calculations, Owner
from timberlint.render import wording
from timberlint.render.documents.drawings import sheet_sketch
from timberlint.render.documents.sheets.checks import Check, checks_of, governing, worst_of
from timberlint.render.documents.sheets.choosing import work
from timberlint.render.documents.sheets.contents import Sheet
from timberlint.render.documents.sheets.grouping import LOGS, Group, Groups
from timberlint.render.documents.sheets.numerals import Numerals
from timberlint.render.documents.sheets.omissions import citations, omissions
from timberlint.render.documents.sheets.placing import Placing
from timberlint.render.documents.sheets.results import results
from timberlint.render.documents.sheets.signatures import Signatures
from timberlint.render.documents.sheets.symbols import Symbols
from timberlint.render.documents.sheets.tables import sum_tables
from timberlint.render.documents.sheets.writing import Writer
from timberlint.render.figures import Figures, percent_used
from timberlint.render.labels import element_noun

_NOTE = (
    "Elements with the same results share a sheet. A calculator reproduces each equation "
    "to about 0.1%{units}. A figure is worked once, and then referred to. "
    "A load combination or a bound that does not govern may be left out. "
    "Every failure is worked, and so is the check that governs each sheet, whose percentage is in bold. "
    "Where another pass has a dash or only a percentage, "
    "or a condition only its figures, the report made with --all has the working."
)
_UNITS_NOTES = {"us": "", "si": " (1 kN/m is 1 N/mm)"}
_SAVED_NOTE = "This report was read from a saved file, so its sheets give results but no equations."


def calculation_sheets(figures: Figures) -> dict[str, Any]:
    """Return the sheets, a note on reading them, and the number of the sheet that each element is on."""
    found = figures.report.exhibits.calculations()
    calculations, signatures = found or Calculations((), {}, {}), Signatures()
    groups = Groups(figures, calculations, signatures)
    # A partial check works only what its own findings need.
    headlines = {} if figures.report.selection else calculations.headlines
    firsts: dict[int, Amount] = {}
    # The first placing only finds the earliest sheet that needs each figure.
    for _ in range(2):
        placing = Placing(groups, signatures, firsts)
        checks = {each: checks_of(figures, each, groups, signatures) for each in placing.sheets.values()}
        work(placing, checks, headlines)
    symbols, numerals = Symbols(_shown(checks)), Numerals(figures.report.units)
    for test in (*placing.tests, *(it.tests[0] for some in checks.values() for it in some if it.tests)):
        numerals.tell_apart(test)
    numerals.settle(reversed(placing.equations))
    sheets = []
    for sheet, some in checks.items():
        writer = Writer(sheet, placing, symbols, numerals, {BUILDING_ID, _log(figures, sheet)})
        sheets.append(_sheet(figures, sheet, writer, some, groups.unmet_elsewhere(sheet.group)))
    note = _NOTE.format(units=_UNITS_NOTES[figures.report.units]) if found else _SAVED_NOTE
    return {"note": note, "sheets": sheets, "numbers": _numbers(figures, groups)}


def _log(figures: Figures, sheet: Sheet) -> str:
    return figures.text(sheet.group.elements[0], "log")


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


def _sheet(
    figures: Figures, sheet: Sheet, writer: Writer, checks: Sequence[Check], elsewhere: Mapping[str, Group]
) -> dict[str, Any]:
    group, worst = sheet.group, worst_of(sheet.group.findings)
    # The results come first, since they too may need an input in another unit.
    concluded = results(figures, writer, checks, group.elements)
    writer.note_units()
    tables = sum_tables(writer, sheet.lines)
    equations = [writer.equation(line) | {"table": tables.get(line)} for line in sheet.lines]
    is_building = group.kind == BUILDING_ID
    drawn_on = dict.fromkeys(figures.text(each, "sheet") for each in group.elements)
    is_over, governs = worst is not None and worst.status == "fail", governing(checks)
    chief = worst if is_over else governs and governs.first
    log = _log(figures, sheet)
    held = "; ".join(f"{each} (sheet {it.number})" for each, it in elsewhere.items() if each != log)
    details = {
        element_noun(LOGS).capitalize(): log
        + (f" (not cleared: sheet {elsewhere[log].number})" if log in elsewhere else ""),
        "Drawing": ", ".join(filter(None, drawn_on)),
        "Greatest use" if is_over else "Governing check": percent_used(chief) if chief else "",
    }
    return {
        "number": group.number,
        "noun": "The whole building" if is_building else element_noun(group.kind).capitalize(),
        "elements": [] if is_building else group.elements,
        "details": [f"{label} {text}" for label, text in details.items() if text],
        "badge": wording.badge(worst) if worst else None,
        "sketch": _sketch(figures, sheet),
        **writer.inputs(),
        "equations": equations,
        **concluded,
        "briefly": [
            *([["Also in it, and not cleared", held]] if held else []),
            *citations(sheet),
            *omissions(sheet, writer.numerals),
            *concluded["briefly"],
        ],
    }


def _sketch(figures: Figures, sheet: Sheet) -> dict[str, Any] | None:
    """Return the sketch of the sheet's element that has the worst finding on or in it."""
    elements, drawn = sheet.group.elements, sheet.group.elements[0]
    if worst := worst_of(each for each in sheet.group.findings if each.element not in elements):
        holders = [worst.member] if worst.member else figures.holders(worst.element)
        drawn = next((each for each in holders if each in elements), drawn)
    sketch = sheet_sketch(figures, drawn)
    which = f"Drawn: {drawn}. " if len(elements) > 1 else ""
    return sketch and sketch | {"caption": (which + sketch["caption"]).strip()}
