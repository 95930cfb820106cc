"""``timberlint init`` and ``timberlint convert``"""

import os
from pathlib import Path

import click

from timberlint.assemble.imported import with_doubts_stated
from timberlint.assemble.sources import building_model, read_source
from timberlint.cli import options
from timberlint.cli.output import deliver, refuse_overwriting, tell
from timberlint.problems import refusal
from timberlint.settings import Settings


@click.command()
@click.argument("file", type=options.FILE)
@options.rules
@options.with_settings
def init(file: Path, settings: Settings) -> None:
    """Start a building: FILE.xlsx for Excel, or FILE.yaml."""
    from timberlint.inputs.starter import starter

    if os.path.lexists(file):
        raise refusal("The file already exists. Choose another name.", str(file))
    deliver(starter(file.suffix, building_model(settings.rules)), file)
    words = [file, *(word for folder in settings.rules for word in ("--rules", folder))]
    command = " ".join(f'"{word}"' if " " in str(word) else str(word) for word in words)
    tell([f"Wrote {file}. Fill it in, then run: timberlint check {command}"])


@click.command()
@click.argument("building", type=options.FILE)
@click.option("--output", "-o", type=options.FILE, required=True, help="A .yaml, .json or .xlsx file.")
@options.rules
@options.with_settings
def convert(building: Path, output: Path, settings: Settings) -> None:
    """Write a building as YAML, JSON or a workbook."""
    from timberlint.inputs.converting import write_building

    refuse_overwriting(output, [building])
    document = with_doubts_stated(read_source(building, rules=settings.rules)[0])
    deliver(write_building(document, output.suffix, building_model(settings.rules)), output)
