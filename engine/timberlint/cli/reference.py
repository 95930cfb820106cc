"""Commands that describe the rules and formats."""

from pathlib import Path

import click

from timberlint import json_schemas
from timberlint.cli import options
from timberlint.cli.output import deliver, show
from timberlint.packs.library import built_in_pack, pack_ids
from timberlint.packs.pack import Pack
from timberlint.render import explanation, ledger


def _packs(standards: tuple[str, ...]) -> list[Pack]:
    return [built_in_pack(name) for name in standards or pack_ids()]


@click.command()
@click.argument("section")
@options.standards
def explain(section: str, standards: tuple[str, ...]) -> None:
    """Show a section's rules, formulas, examples and readings.

    SECTION may also be the name or id of a rule, or the name of a value.
    """
    show(explanation.explain(_packs(standards), section))


@click.command()
@options.standards
def rules(standards: tuple[str, ...]) -> None:
    """List the rules."""
    show(explanation.list_rules(_packs(standards)))


@click.command()
@options.standards
@options.text_or_json
def coverage(standards: tuple[str, ...], format_: str | None) -> None:
    """Show how each clause of each standard is handled."""
    show((ledger.as_json if format_ == "json" else ledger.as_text)(_packs(standards)))


@click.command()
@click.argument("name", type=click.Choice(json_schemas.NAMES), default="building")
@options.output
def schema(name: str, output: Path | None) -> None:
    """Print the JSON Schema of a building, a rule pack or a report."""
    deliver(json_schemas.schema_text(name), output)
