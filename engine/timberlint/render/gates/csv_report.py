"""Writes the report as CSV, with a row for each finding, for a spreadsheet."""

import csv
import io
from collections.abc import Iterable
from itertools import chain, repeat
from pathlib import Path

from timberlint.language.units import UNITS, in_system
from timberlint.problems import InputError
from timberlint.render import design_basis
from timberlint.render.inert import in_text, legible
from timberlint.render.plain import one_line
from timberlint.render.style import Style
from timberlint.report import Finding, Quantity, Report, line_or_cell
from timberlint.tolerance import denoised

_COLUMNS = "file,verdict,standard,section,rule,element,member,sheet,status,basis,provided,limit,unit,ratio"
# Without the byte-order mark, Excel reads the file in a legacy code page.
OPENING = f"\ufeff{_COLUMNS},message,fix,missing,field,line,design_basis\r\n"


def render(report: Report, style: Style) -> str:
    """Return a row for each finding. The design basis stands once, in a building's first row."""
    basis = chain([one_line(design_basis.paragraph(report))], repeat(""))
    return _written([*_row(report, finding), next(basis)] for finding in report.findings)


def refused(error: InputError, style: Style) -> str:
    start, status = [Path(style.path).name, "error", *[""] * 3], ["", "", "error", *[""] * 5]
    return _written(
        [*start, each.element, *status, each.message, "", "", each.field, each.cell or each.line, ""]
        for each in error.problems
    )


def _written(rows: Iterable[list[object]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows(map(_as_text, row) for row in rows)
    return in_text(text.getvalue())


def _row(report: Report, finding: Finding) -> list[object]:
    figure = finding.provided or finding.limit
    unit = in_system(UNITS[figure.unit if figure else ""], report.units)

    def amount(quantity: Quantity | None) -> float | None:
        return denoised(unit.from_base(UNITS[quantity.unit].to_base(quantity.value))) if quantity else None

    at = finding.location
    verdict = report.verdict + (" (partial)" if report.selection else "")
    return [
        *(report.input.name, verdict, finding.standard, finding.section, finding.rule),
        *(finding.element, finding.member, finding.sheet, finding.status, finding.basis),
        *(amount(finding.provided), amount(finding.limit), unit.name, finding.ratio),
        *(
            finding.message,
            finding.fix,
            "; ".join(finding.missing),
            at.path,
            line_or_cell(at) if at.file else at.cell or at.line,
        ),
    ]


def _as_text(cell: object) -> object:
    """Return a cell made legible, with an apostrophe before text that a spreadsheet would run."""
    if not isinstance(cell, str):
        return cell
    text = legible(cell)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
