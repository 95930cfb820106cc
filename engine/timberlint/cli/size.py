"""``timberlint size``"""

from pathlib import Path

import click

from timberlint import api
from timberlint.cli import options
from timberlint.cli.output import deliver, refuse_overwriting
from timberlint.language.units import UnitSystem
from timberlint.render import sizes


@click.command()
@click.argument("file", type=options.FILE)
@options.text_or_json
@options.output
@options.standards
@options.units
def size(
    file: Path, format_: str, output: Path | None, standards: tuple[str, ...], units: UnitSystem
) -> None:
    """Give the least size of each beam, post and settling gap."""
    refuse_overwriting(output, [file])
    found = api.size(file, standards)
    deliver(sizes.as_json(found) if format_ == "json" else sizes.as_text(found, units), output)
