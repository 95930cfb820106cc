"""Commands that describe the rules and formats."""

from pathlib import Path

import click

from timberlint.api import reference
from timberlint.api.choices import Choices
from timberlint.cli import options
from timberlint.cli.output import complain, deliver, show, tell


@click.command()
@click.argument("section")
@options.standards
@options.rules
@options.with_choices
def explain(section: str, choices: Choices) -> None:
    """Show a section's rules, formulas, examples and readings.

    SECTION may also be the name or id of a rule, or the name of a value.
    """
    show(reference.explain(section, choices))


@click.group(invoke_without_command=True)
@options.standards
@options.rules
@options.with_choices
def rules(choices: Choices) -> None:
    """List the rules; or test a pack of your own, or export one."""
    if not click.get_current_context().invoked_subcommand:
        show(reference.list_rules(choices))


@rules.command()
@click.argument("folder", type=options.FILE)
def test(folder: Path) -> int:
    """Run the examples of the pack in a folder. Exits with 1 if any fails."""
    run = reference.run_examples(folder)
    complain(run.failures)
    tell(f"note: The pack changes the result of an inherited example: {title}." for title in run.changed)
    tell(f"warning: {rule} has no examples." for rule in run.untested)
    show(f"{run.total - len(run.failures)} of {run.total} examples hold.\n")
    return int(bool(run.failures))


@rules.command()
@options.standards
@options.rules
@options.output
@options.with_choices
def export(output: Path | None, choices: Choices) -> None:
    """Print the rules as durable_rules rulesets, in JSON."""
    deliver(reference.export_rules(choices), output)


@click.command()
@options.standards
@options.rules
@options.text_or_json
@options.with_choices
def coverage(format_: str | None, choices: Choices) -> None:
    """Show how each clause of each standard is handled."""
    show(reference.coverage(choices, as_json=format_ == "json"))


@click.command()
@click.argument(
    "name",
    type=options.choice("building", "report", "pack", "rules", "waivers", "review"),
    default="building",
)
@options.output
@options.rules
@options.with_choices
def schema(name: str, output: Path | None, choices: Choices) -> None:
    """Print the JSON Schema of a building, a report, a rule pack or a waiver file."""
    deliver(reference.schema(name, choices), output)
