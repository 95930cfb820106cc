"""``timberlint size``"""

from pathlib import Path

import click

from timberlint.assemble.sources import read_source, taken_in
from timberlint.cli import options
from timberlint.cli.output import deliver, refuse_overwriting, tell_of_import
from timberlint.render.formats import format_for
from timberlint.settings import Settings


@click.command()
@click.argument("file", type=options.FILE)
@options.text_or_json
@options.output
@options.spec
@options.standards
@options.rules
@options.units
@options.with_settings
def size(file: Path, format_: str | None, output: Path | None, spec: Path | None, settings: Settings) -> None:
    """Give the least size of each beam, post and settling gap."""
    from timberlint.render.documents.sizes import as_json, as_text
    from timberlint.sizing.least_sizes import sizes

    refuse_overwriting(output, [file, spec], settings.rules)
    document, index, packs = taken_in(read_source(file, spec, settings.rules)[0], options.of(settings))
    found = list(sizes(index, packs))
    deliver(
        as_json(found) if (format_ or format_for(output)) == "json" else as_text(found, settings.units),
        output,
    )
    tell_of_import(document)
