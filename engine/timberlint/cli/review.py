"""Commands for a plan review: its file, the correction letter, a resubmittal's changes, and waivers."""

import datetime
import sys
from pathlib import Path

import click

from timberlint.api import review
from timberlint.api.checking import format_for
from timberlint.api.choices import Choices
from timberlint.api.messages import refusal
from timberlint.cli import options
from timberlint.cli.output import deliver, show, tell

_WORD = "docx"
_addressee = click.option(
    "--to", metavar="TEXT", multiple=True, help="Who the letter is to. Repeat it for each line."
)


@click.command("review")
@click.argument("file", type=options.FILE)
@click.option("--review", "earlier", type=options.FILE, metavar="FILE", help="Carry this review over.")
@click.option(
    "--resubmittal/--same-submittal",
    "is_resubmittal",
    default=None,
    help="By default, it is a resubmittal if the building has changed.",
)
@_addressee
@options.output
@options.spec
@options.standards
@options.rules
@options.waivers
@options.units
@options.with_choices
def start_review(
    file: Path,
    earlier: Path | None,
    is_resubmittal: bool | None,
    to: tuple[str, ...],
    output: Path | None,
    choices: Choices,
) -> None:
    """Start a review of a building, or carry one over to a resubmittal.

    It lists the comments. --output writes the review, for you to edit and give to `letter`.
    """
    if is_resubmittal is not None and not earlier:
        raise click.UsageError("Name the earlier review with --review.")
    if output and output.is_file() and not (earlier and earlier.exists() and output.samefile(earlier)):
        message = (
            "The file exists, and may hold a reviewer's decisions. Choose another name, or carry it over"
        )
        raise refusal(f"{message} with --review.", str(output))
    report = review.report_of(file, choices)
    carried = review.carry_over(report, earlier, is_resubmittal)
    content, summary = review.write_review(report, review.addressed(carried.review, "\n".join(to)))
    if output:
        if earlier and output.exists() and carried.is_resubmittal:
            message = "This is the record of the earlier submittal. Write the resubmittal's to another file."
            raise refusal(message, str(output))
        deliver(content, output, "yaml")
    show(summary)
    tell(f"warning: {each}" for each in carried.cautions)


@click.command()
@click.argument("file", type=options.FILE, required=False)
@click.option(
    "--format", "format_", type=options.choice(*review.LETTER_FORMATS), help="By default, as --output ends."
)
@click.option("--date", type=click.DateTime(["%Y-%m-%d"]), help="The letter's date. By default, today.")
@click.option("--review", "decisions", type=options.FILE, metavar="FILE", help="The reviewer's decisions.")
@_addressee
@click.option("--template", type=options.FILE, metavar="FILE", help="The department's own Word template.")
@click.option(
    "--new-template", type=options.FILE, metavar="FILE", help="Write a Word template to start from, and stop."
)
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
    file: Path | None,
    format_: str | None,
    date: datetime.datetime | None,
    decisions: Path | None,
    to: tuple[str, ...],
    template: Path | None,
    new_template: Path | None,
    output: Path | None,
    choices: Choices,
) -> None:
    """Write a correction letter for a building, or for a saved JSON report."""
    if new_template:
        return _write_template(new_template, choices, is_alone=not (file or output))
    if file is None:
        raise click.UsageError("Missing argument 'FILE'.")
    format_ = _letter_format(format_, output, template)
    choices.refuse_overwriting(output, [file])
    review.refuse_overwriting(output, decisions, template, choices.settings.letter.template)
    report = review.report_of(file, choices)
    carried = review.carry_over(report, decisions)
    decided = review.addressed(carried.review, "\n".join(to))
    content = review.write_letter(report, decided, format_, choices, date and date.date(), template)
    deliver(content, output, format_)
    tell(f"warning: {each}" for each in carried.cautions)
    if carried.is_resubmittal:
        advice = "Run `timberlint review` with --review to keep its comments' numbers."
        tell([f"warning: The building has changed since {decisions}, so this is a resubmittal. {advice}"])
    return None


def _letter_format(format_: str | None, output: Path | None, template: Path | None) -> str:
    format_ = format_ or (_WORD if output and output.suffix.lower() == f".{_WORD}" else format_for(output))
    if format_ not in review.LETTER_FORMATS:
        raise refusal(f"A letter is text, html, pdf or docx, not {format_}.")
    if format_ == _WORD and not output and sys.stdout.isatty():
        raise refusal(f"A terminal cannot show {format_}. Name a file with --output.")
    if template and format_ != _WORD:
        raise refusal(f"--template is for a Word letter. End the name of --output in .{_WORD}.")
    return format_


def _write_template(file: Path, choices: Choices, *, is_alone: bool) -> None:
    if not is_alone:
        raise click.UsageError("--new-template writes no letter, so it takes no building and no --output.")
    if file.exists():
        raise refusal(
            "The file exists, and may be the department's template. Choose another name.", str(file)
        )
    deliver(review.letter_template(choices), file, _WORD)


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
