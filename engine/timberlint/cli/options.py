"""Options that several commands share."""

from pathlib import Path

import click

FILE = click.Path(path_type=Path, readable=False)

standards = click.option(
    "--standard", "standards", metavar="ID", multiple=True, help="Use this rule pack. Repeat it for several."
)
units = click.option("--units", type=click.Choice(["us", "si"], case_sensitive=False), default="us")
output = click.option("--output", "-o", type=FILE, help="Write to this file.")
text_or_json = click.option(
    "--format", "format_", type=click.Choice(["text", "json"], case_sensitive=False), default="text"
)
