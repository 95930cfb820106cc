"""``timberlint check``"""

from pathlib import Path

import click

from timberlint import api
from timberlint.cli import options
from timberlint.cli.output import BAD_INPUT, complain, deliver, refuse_overwriting
from timberlint.language.units import UnitSystem
from timberlint.problems import as_input_error
from timberlint.render import json_report, text
from timberlint.report import Verdict

_RENDERERS = {"text": text.render, "json": json_report.render}
_FAILED, _INCOMPLETE = 1, 3
_WORST_FIRST = (BAD_INPUT, _FAILED, _INCOMPLETE, 0)


@click.command()
@click.argument("files", nargs=-1, required=True, type=options.FILE)
@click.option(
    "--format", "format_", type=click.Choice(list(_RENDERERS), case_sensitive=False), default="text"
)
@options.output
@options.standards
@click.option(
    "--select", metavar="SECTION", multiple=True, help="Check only this section. The report is partial."
)
@options.units
@click.option("--all", "list_all", is_flag=True, help="List every finding, with those that do not apply.")
@click.option("--strict", is_flag=True, help="Exit with 3 if anything is left to review.")
def check(
    files: tuple[Path, ...],
    format_: str,
    output: Path | None,
    standards: tuple[str, ...],
    select: tuple[str, ...],
    units: UnitSystem,
    list_all: bool,
    strict: bool,
) -> int:
    """Check buildings, and report what passes and fails.

    Exits with 0 if nothing fails, 1 on a failure, 2 on bad input, and 3 if facts are missing.
    """
    if format_ == "json" and len(files) > 1:
        raise click.UsageError("--format json takes one file.")
    refuse_overwriting(output, files)
    codes, reports = [], []
    for file in files:
        try:
            report = api.check(
                file, standards=standards, select=select, units=units, include_not_applicable=list_all
            )
            reports.append(_RENDERERS[format_](report, list_all=list_all))
            codes.append(_exit_code(report.verdict, strict))
        except Exception as error:
            complain(as_input_error(error, str(file)))
            codes.append(BAD_INPUT)
    if reports:
        deliver("\n".join(reports), output)
    return min(codes, key=_WORST_FIRST.index)


def _exit_code(verdict: Verdict, strict: bool) -> int:
    return {"fail": _FAILED, "incomplete": _INCOMPLETE, "conditional": _INCOMPLETE * strict, "pass": 0}[
        verdict
    ]
