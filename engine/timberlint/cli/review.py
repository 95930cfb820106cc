"""Commands for a plan review: the correction letter, and the comparison of a resubmittal."""

import datetime
from pathlib import Path

import click

from timberlint.assemble.sources import check_source
from timberlint.cli import options
from timberlint.cli.output import deliver, refuse_overwriting
from timberlint.inputs.saved_report import saved_report
from timberlint.inputs.text.reading import read_bytes
from timberlint.problems import refusal
from timberlint.render.formats import format_for
from timberlint.render.style import Style
from timberlint.report import Report
from timberlint.settings import Settings


@click.command()
@click.argument("file", type=options.FILE)
@click.option(
    "--format", "format_", type=options.choice("text", "html", "pdf"), help="By default, as --output ends."
)
@click.option("--date", type=click.DateTime(["%Y-%m-%d"]), help="The letter's date. By default, today.")
@options.output
@options.spec
@options.standards
@options.rules
@options.waivers
@options.units
@options.paper
@options.templates
@options.with_settings
def letter(
    file: Path,
    format_: str | None,
    date: datetime.datetime | None,
    output: Path | None,
    spec: Path | None,
    settings: Settings,
) -> None:
    """Write a correction letter for a building, or for a saved JSON report."""
    from timberlint.render.documents import letter as letters

    format_ = format_ or format_for(output)
    if format_ not in letters.FORMATS:
        raise refusal(f"A letter is text, html or pdf, not {format_}.")
    refuse_overwriting(output, [file, spec], settings.rules)
    report = _report_of(file, spec, settings)
    style = Style(paper=settings.paper, templates=settings.templates)
    day = date.date() if date else datetime.date.today()
    deliver(letters.render(report, settings.letter, day, format_, style), output, format_)


@click.command()
@click.argument("old", type=options.FILE)
@click.argument("new", type=options.FILE)
@options.text_or_json
@options.output
@options.spec
@options.standards
@options.rules
@options.waivers
@options.units
@options.templates
@options.with_settings
def diff(
    old: Path,
    new: Path,
    format_: str | None,
    output: Path | None,
    spec: Path | None,
    settings: Settings,
) -> None:
    """Compare a resubmittal with the earlier one. Each is a building or a saved JSON report."""
    from timberlint.render.documents import changes
    from timberlint.review.comparing import compare

    refuse_overwriting(output, [old, new, spec], settings.rules)
    comparison = compare(*(_report_of(each, spec, settings) for each in (old, new)))
    as_json = (format_ or format_for(output)) == "json"
    deliver(
        changes.as_json(comparison)
        if as_json
        else changes.as_text(comparison, Style(templates=settings.templates)),
        output,
    )


@click.command()
@click.argument("file", type=options.FILE)
@options.select
@options.output
@options.spec
@options.standards
@options.rules
@options.waivers
@options.with_settings
def waive(
    file: Path, select: tuple[str, ...], output: Path | None, spec: Path | None, settings: Settings
) -> None:
    """Draft a waiver for each failure, for an approver to complete."""
    from timberlint.render.documents import waiver_drafts

    if output and output.exists():
        raise refusal("The file exists, and may hold approved waivers. Choose another name.", str(output))
    deliver(waiver_drafts.render(check_source(file, options.of(settings, select, spec))), output, "yaml")


def _report_of(path: Path, spec: Path | None, settings: Settings) -> Report:
    """A saved JSON report as it stands, or else the check of a building."""
    saved = saved_report(read_bytes(path), str(path)) if path.suffix.lower() == ".json" else None
    return saved or check_source(path, options.of(settings, spec=spec))
