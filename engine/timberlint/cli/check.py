"""``timberlint check``"""

import os
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path

import click

from timberlint.api.checking import FORMATS, Catalogue, Part, format_for
from timberlint.api.choices import Choices
from timberlint.cli import options
from timberlint.cli.output import BAD_INPUT, FAILED, INCOMPLETE, Write, destination, tell

_WORKBOOK = "xlsx"


@click.command()
@click.argument("files", metavar="FILE_OR_FOLDER...", nargs=-1, required=True, type=options.FILE)
@click.option(
    "--format",
    "format_",
    type=options.choice(*FORMATS, _WORKBOOK),
    help="By default, as --output ends, or text. xlsx is a copy of the building with the findings in it.",
)
@options.output
@options.spec
@options.standards
@options.rules
@options.select
@options.waivers
@options.units
@options.paper
@options.templates
@click.option(
    "--date",
    "dated",
    type=click.DateTime(["%Y-%m-%d"]),
    help="The date on a PDF or HTML report. By default, today.",
)
@click.option(
    "--explain",
    "explains",
    is_flag=True,
    help="In the terminal, add the working of each failure, the assumptions and the readings.",
)
@click.option("--all", "list_all", is_flag=True, help="Show every working, and the rules that do not apply.")
@click.option(
    "--strict/--no-strict", default=None, help="Exit with 3 if anything is waived or left to review."
)
@click.option(
    "--allow-empty", is_flag=True, help="Exit with 0 if only schemas, waivers and the like are named."
)
@click.option(
    "--jobs", "-j", type=click.IntRange(0), metavar="N", help="Processes to use. 0 is one for each core."
)
@click.option("--engine", type=options.choice("native", "durable"), help="What decides each status.")
@options.with_choices
def check(
    files: tuple[Path, ...], format_: str | None, output: Path | None, allow_empty: bool, choices: Choices
) -> int:
    """Check buildings, and report what passes and fails.

    Exits with 0 if nothing fails, 1 on a failure, 2 on bad input, and 3 if facts are missing.
    """
    is_workbook = format_ == _WORKBOOK if format_ else bool(output and output.suffix.lower() == ".xlsx")
    if is_workbook and not output:
        raise click.UsageError("Name the workbook to write with --output.")
    format_ = format_ if format_ in FORMATS else format_for(output)
    catalogue = Catalogue(files, format_, choices, tell, allow_empty=allow_empty)
    if not catalogue:
        tell(["No building was named, so none was checked."])
        return 0
    choices.refuse_overwriting(output, catalogue.paths)
    if is_workbook and len(catalogue) > 1:
        raise click.UsageError(f"A workbook holds one building, not {len(catalogue)}. Check each alone.")
    if not FORMATS[format_].many and len(catalogue) > 1:
        raise click.UsageError(f"--format {format_} takes one building. Use jsonl, or check each alone.")
    with destination(output, format_) as write:
        if is_workbook and output:
            catalogue.write_into_copy(output, write)
        else:
            _check_all(catalogue, write, choices.settings.jobs or os.cpu_count() or 1)
    tell(f"warning: {each}" for each in catalogue.warnings())
    verdicts = catalogue.verdicts
    if verdicts.total() > 1:
        counted = ", ".join(f"{count} {verdict}" for verdict, count in sorted(verdicts.items()))
        tell([f"{verdicts.total()} buildings: {counted}."])
    return _exit_code(verdicts, choices.settings.strict)


def _check_all(catalogue: Catalogue, write: Write, jobs: int) -> None:
    """Check and write the buildings, in several processes if asked, with a progress bar on a terminal."""
    count = len(catalogue)
    with ExitStack() as stack:
        executor = None
        if jobs > 1 and count > 1:
            from timberlint.cli.workers import Workers

            executor = stack.enter_context(Workers(min(jobs, count)))
        parts = catalogue.check(executor, 4 * jobs)
        shows_progress = count > 1 and sys.stderr.isatty()
        # The reports are held until the bar is gone, since they may go to the same terminal.
        catalogue.write(_with_bar(parts, count) if shows_progress else parts, write, hold=shows_progress)


def _with_bar(parts: Iterable[Part], count: int) -> Iterator[Part]:
    with click.progressbar(parts, count, "Checking", show_pos=True, file=sys.stderr) as bar:
        yield from bar


def _exit_code(verdicts: Counter[str], strict: bool) -> int:
    codes = {
        "error": BAD_INPUT,
        "fail": FAILED,
        "incomplete": INCOMPLETE,
        "conditional": INCOMPLETE * strict,
    }
    return next((code for verdict, code in codes.items() if verdicts[verdict]), 0)
