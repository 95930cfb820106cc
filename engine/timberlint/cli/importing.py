"""``timberlint import``"""

from pathlib import Path

import click

from timberlint.api.buildings import import_model
from timberlint.api.choices import Choices
from timberlint.cli import options
from timberlint.cli.output import INCOMPLETE, deliver, tell_of_import


@click.command("import")
@click.argument("model", type=options.FILE)
@options.spec
@options.output
@options.rules
@click.option(
    "--strict/--no-strict",
    default=None,
    help="Exit with 3 if an element cannot be read, or the spec does not fit.",
)
@options.with_choices
def import_(model: Path, output: Path | None, choices: Choices) -> int:
    """Turn an IFC model into a building file: YAML, JSON or a workbook, as --output ends."""
    choices.refuse_overwriting(output, [model])
    content, remarks, doubts = import_model(model, output.suffix if output else None, choices)
    deliver(content, output, "building")
    tell_of_import(remarks, doubts)
    return INCOMPLETE if choices.settings.strict and doubts else 0
