"""``timberlint init`` and ``timberlint convert``"""

import os
from pathlib import Path

import click

from timberlint.api import buildings
from timberlint.api.choices import Choices
from timberlint.api.messages import refusal
from timberlint.cli import options
from timberlint.cli.output import deliver, tell


@click.command()
@click.argument("file", type=options.FILE)
@options.standards
@options.rules
@options.with_choices
def init(file: Path, choices: Choices) -> None:
    """Start a building: FILE.xlsx for Excel, or FILE.yaml."""
    if os.path.lexists(file):
        raise refusal("The file already exists. Choose another name.", str(file))
    deliver(buildings.start(file.suffix, choices), file)
    words = [file, *(word for folder in choices.settings.rules for word in ("--rules", folder))]
    command = " ".join(f'"{word}"' if " " in str(word) else str(word) for word in words)
    tell([f"Wrote {file}. Fill it in, then run: timberlint check {command}"])


@click.command()
@click.argument("building", type=options.FILE)
@click.option("--output", "-o", type=options.FILE, required=True, help="A .yaml, .json or .xlsx file.")
@click.option(
    "--elements", is_flag=True, help="Write out the house, included files and typical facts as elements."
)
@options.rules
@options.with_choices
def convert(building: Path, output: Path, elements: bool, choices: Choices) -> None:
    """Write a building as YAML, JSON or a workbook."""
    choices.refuse_overwriting(output, [building])
    deliver(buildings.convert(building, output.suffix, choices, as_elements=elements, output=output), output)
