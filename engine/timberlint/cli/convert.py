"""``timberlint init`` and ``timberlint convert``"""

import os
from pathlib import Path

import click

from timberlint.assemble.imported import with_doubts_stated
from timberlint.assemble.sources import read_source
from timberlint.cli import options
from timberlint.cli.output import deliver, refuse_overwriting, tell
from timberlint.problems import refusal


@click.command()
@click.argument("file", type=options.FILE)
def init(file: Path) -> None:
    """Start a building: FILE.xlsx for Excel, or FILE.yaml."""
    from timberlint.inputs.starter import starter

    if os.path.lexists(file):
        raise refusal("The file already exists. Choose another name.", str(file))
    deliver(starter(file.suffix), file)
    name = f'"{file}"' if " " in str(file) else file
    tell([f"Wrote {file}. Fill it in, then run: timberlint check {name}"])


@click.command()
@click.argument("building", type=options.FILE)
@click.option("--output", "-o", type=options.FILE, required=True, help="A .yaml, .json or .xlsx file.")
def convert(building: Path, output: Path) -> None:
    """Write a building as YAML, JSON or a workbook."""
    from timberlint.inputs.converting import write_building

    refuse_overwriting(output, [building])
    deliver(write_building(with_doubts_stated(read_source(building)[0]), output.suffix), output)
