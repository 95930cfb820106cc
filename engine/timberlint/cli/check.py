"""``timberlint check``"""

import os
import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

import click

from timberlint.cli import options
from timberlint.cli.companions import OwnFiles
from timberlint.cli.files import buildings_in
from timberlint.cli.output import (
    BAD_INPUT,
    FAILED,
    INCOMPLETE,
    Write,
    complain,
    destination,
    refuse_overwriting,
    tell,
)
from timberlint.cli.workers import Part, parts, shows_progress
from timberlint.evaluate.options import Options
from timberlint.packs.library import Library
from timberlint.render.formats import FORMATS, Format, Tally, format_for
from timberlint.render.style import Style
from timberlint.settings import Settings


@click.command()
@click.argument("files", metavar="FILE_OR_FOLDER...", nargs=-1, required=True, type=options.FILE)
@click.option(
    "--format", "format_", type=options.choice(*FORMATS), help="By default, as --output ends, or text."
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
@options.with_settings
def check(
    files: tuple[Path, ...],
    format_: str | None,
    output: Path | None,
    spec: Path | None,
    select: tuple[str, ...],
    list_all: bool,
    allow_empty: bool,
    settings: Settings,
) -> int:
    """Check buildings, and report what passes and fails.

    Exits with 0 if nothing fails, 1 on a failure, 2 on bad input, and 3 if facts are missing.
    """
    format_ = format_ or format_for(output)
    form, style = FORMATS[format_], Style(list_all, settings.paper, settings.templates)
    brief = form.brief and not list_all and not settings.templates
    wanted = replace(options.of(settings, select, spec), list_all=list_all, brief=brief)
    # A faulty pack is reported once, not once for each building.
    library = Library(wanted.rules)
    for name in wanted.standards:
        library.pack(name)
    own = OwnFiles(settings, spec, click.get_current_context().params["config"])
    buildings = buildings_in(files, own, allow_empty)
    if not buildings:
        tell(["No building was named, so none was checked."])
        return 0
    refuse_overwriting(
        output, [spec, *(each for each in buildings if isinstance(each, Path))], settings.rules
    )
    if not form.many and len(buildings) > 1:
        raise click.UsageError(f"--format {format_} takes one building. Use jsonl, or check each alone.")
    tally = Tally()
    with destination(output, format_) as write:
        results = parts(buildings, wanted, form, style, settings.jobs or os.cpu_count() or 1)
        contents = _contents(results, form, tally)
        if form.needs_totals or shows_progress(buildings):
            _write_at_the_end(contents, form, tally, write)
        else:
            write(form.frame(tally)[0])
            for content in contents:
                write(content)
    tell(_closing_words(tally, wanted))
    return _exit_code(tally, settings.strict)


def _contents(results: Iterable[Part], form: Format, tally: Tally) -> Iterator[bytes]:
    separator = b""
    for part in results:
        tally.add(part.tally)
        complain(part.tally.problems)
        if part.content:
            yield separator + part.content
            separator = form.separator


def _write_at_the_end(contents: Iterable[bytes], form: Format, tally: Tally, write: Write) -> None:
    with tempfile.TemporaryFile() as spool:
        spool.writelines(contents)
        opening, closing = form.frame(tally)
        write(opening)
        spool.seek(0)
        while lines := spool.readlines(2**20):
            write(b"".join(lines))
        write(closing)


def _closing_words(tally: Tally, wanted: Options) -> Iterator[str]:
    for project in dict.fromkeys(
        each.project for each in wanted.waivers if each.project not in tally.waived_projects
    ):
        yield f"warning: No building is the project '{project}', so its waivers are unused."
    yield from (f"warning: {each}" for each in tally.idle_waivers)
    if tally.verdicts.total() > 1:
        counted = ", ".join(f"{count} {verdict}" for verdict, count in sorted(tally.verdicts.items()))
        yield f"{tally.verdicts.total()} buildings: {counted}."


def _exit_code(tally: Tally, strict: bool) -> int:
    codes = {
        "error": BAD_INPUT,
        "fail": FAILED,
        "incomplete": INCOMPLETE,
        "conditional": INCOMPLETE * strict,
    }
    return next((code for verdict, code in codes.items() if tally.verdicts[verdict]), 0)
