"""``timberlint import``"""

from pathlib import Path

import click

from timberlint.assemble.imported import with_doubts_stated
from timberlint.assemble.sources import building_model, read_model_file, taken_in
from timberlint.cli import options
from timberlint.cli.output import INCOMPLETE, deliver, refuse_overwriting, tell_of_import
from timberlint.render.inert import in_yaml
from timberlint.settings import Settings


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
@options.with_settings
def import_(model: Path, spec: Path | None, output: Path | None, settings: Settings) -> int:
    """Turn an IFC model into a building file: YAML, JSON or a workbook, as --output ends."""
    from timberlint.inputs.converting import write_building

    refuse_overwriting(output, [model, spec])
    document, _ = read_model_file(model, spec, settings.rules)
    document, *_ = taken_in(document, options.of(settings))
    suffix = output.suffix if output else ".yaml"
    written = write_building(with_doubts_stated(document), suffix, building_model(settings.rules))
    deliver(written if output else in_yaml(written.decode()), output, "building")
    tell_of_import(document)
    return INCOMPLETE if settings.strict and document.doubts else 0
