"""``timberlint check``"""

from pathlib import Path

import click

from timberlint import api
from timberlint.cli import options
from timberlint.cli.output import BAD_INPUT, complain, deliver, refuse_overwriting
from timberlint.problems import as_input_error
from timberlint.render.formats import FORMATS, format_for
from timberlint.render.style import Style
from timberlint.report import Verdict
from timberlint.settings import Settings

_FAILED, _INCOMPLETE = 1, 3
_WORST_FIRST = (BAD_INPUT, _FAILED, _INCOMPLETE, 0)


@click.command()
@click.argument("files", nargs=-1, required=True, type=options.FILE)
@click.option(
    "--format", "format_", type=options.choice(*FORMATS), help="By default, as --output ends, or text."
)
@options.output
@options.standards
@click.option(
    "--select", metavar="SECTION", multiple=True, help="Check only this section. The report is partial."
)
@options.units
@options.paper
@options.templates
@click.option("--all", "list_all", is_flag=True, help="Show every working, and the rules that do not apply.")
@click.option("--strict", is_flag=True, help="Exit with 3 if anything is left to review.")
@options.with_settings
def check(
    files: tuple[Path, ...],
    format_: str | None,
    output: Path | None,
    standards: tuple[str, ...],
    select: tuple[str, ...],
    list_all: bool,
    strict: bool,
    settings: Settings,
) -> int:
    """Check buildings, and report what passes and fails.

    Exits with 0 if nothing fails, 1 on a failure, 2 on bad input, and 3 if facts are missing.
    """
    format_ = format_ or format_for(output)
    form, style = FORMATS[format_], Style(list_all, settings.paper, settings.templates)
    if not form.many and len(files) > 1:
        raise click.UsageError(f"--format {format_} takes one file.")
    refuse_overwriting(output, files)
    codes, parts = [], []
    for file in files:
        try:
            report = api.check(
                file,
                standards=standards,
                select=select,
                units=settings.units,
                include_not_applicable=list_all,
            )
            parts.append(form.render(report, style))
            codes.append(_exit_code(report.verdict, strict))
        except Exception as error:
            complain(as_input_error(error, str(file)))
            codes.append(BAD_INPUT)
    if parts:
        deliver(form.join(parts), output, format_)
    return min(codes, key=_WORST_FIRST.index)


def _exit_code(verdict: Verdict, strict: bool) -> int:
    return {"fail": _FAILED, "incomplete": _INCOMPLETE, "conditional": _INCOMPLETE * strict, "pass": 0}[
        verdict
    ]
