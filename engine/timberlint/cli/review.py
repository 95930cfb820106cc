"""Commands for a plan review: the correction letter, and the comparison of a resubmittal."""

import datetime
from pathlib import Path

import click

from timberlint.api import review
from timberlint.api.checking import format_for
from timberlint.api.choices import Choices
from timberlint.api.messages import refusal
from timberlint.cli import options
from timberlint.cli.output import deliver


@click.command()
@click.argument("file", type=options.FILE)
@click.option(
    "--format", "format_", type=options.choice(*review.LETTER_FORMATS), help="By default, as --output ends."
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
@options.with_choices
def letter(
    file: Path, format_: str | None, date: datetime.datetime | None, output: Path | None, choices: Choices
) -> None:
    """Write a correction letter for a building, or for a saved JSON report."""
    format_ = format_ or format_for(output)
    if format_ not in review.LETTER_FORMATS:
        raise refusal(f"A letter is text, html or pdf, not {format_}.")
    choices.refuse_overwriting(output, [file])
    report = review.report_of(file, choices)
    deliver(review.write_letter(report, format_, choices, date.date() if date else None), output, format_)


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
@options.with_choices
def diff(old: Path, new: Path, format_: str | None, output: Path | None, choices: Choices) -> None:
    """Compare a resubmittal with the earlier one. Each is a building or a saved JSON report."""
    choices.refuse_overwriting(output, [old, new])
    deliver(review.diff(old, new, choices, as_json=(format_ or format_for(output)) == "json"), output)


@click.command()
@click.argument("file", type=options.FILE)
@options.select
@options.output
@options.spec
@options.standards
@options.rules
@options.waivers
@options.with_choices
def waive(file: Path, output: Path | None, choices: Choices) -> None:
    """Draft a waiver for each failure, for an approver to complete."""
    if output and output.exists():
        raise refusal("The file exists, and may hold approved waivers. Choose another name.", str(output))
    deliver(review.draft_waivers(file, choices), output, "yaml")
