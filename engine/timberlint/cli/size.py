"""``timberlint size``"""

from pathlib import Path

import click

from timberlint import api
from timberlint.cli import options
from timberlint.cli.output import deliver, refuse_overwriting
from timberlint.render import sizes
from timberlint.render.formats import format_for
from timberlint.settings import Settings


@click.command()
@click.argument("file", type=options.FILE)
@options.text_or_json
@options.output
@options.standards
@options.units
@options.with_settings
def size(
    file: Path, format_: str | None, output: Path | None, standards: tuple[str, ...], settings: Settings
) -> None:
    """Give the least size of each beam, post and settling gap."""
    refuse_overwriting(output, [file])
    found = api.size(file, standards)
    deliver(
        sizes.as_json(found)
        if (format_ or format_for(output)) == "json"
        else sizes.as_text(found, settings.units),
        output,
    )
