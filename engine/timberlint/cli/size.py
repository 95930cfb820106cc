"""``timberlint size``"""

from pathlib import Path

import click

from timberlint.api import buildings
from timberlint.api.checking import format_for
from timberlint.api.choices import Choices
from timberlint.cli import options
from timberlint.cli.output import deliver, tell_of_import


@click.command()
@click.argument("file", type=options.FILE)
@options.text_or_json
@options.output
@options.spec
@options.standards
@options.rules
@options.units
@options.with_choices
def size(file: Path, format_: str | None, output: Path | None, choices: Choices) -> None:
    """Give the least size of each beam, post and settling gap."""
    choices.refuse_overwriting(output, [file])
    as_json = (format_ or format_for(output)) == "json"
    content, remarks, doubts = buildings.size(file, choices, as_json=as_json)
    deliver(content, output)
    tell_of_import(remarks, doubts)
