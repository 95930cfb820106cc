"""Commands that describe the rules and formats."""

from pathlib import Path

import click

from timberlint import json_schemas
from timberlint.cli.output import deliver, show
from timberlint.packs.library import built_in_pack, pack_ids
from timberlint.packs.pack import Pack
from timberlint.render import explanation, ledger

_standards = click.option("--standard", "standards", metavar="ID", multiple=True, help="Only this rule pack.")


def _packs(standards: tuple[str, ...]) -> list[Pack]:
    return [built_in_pack(name) for name in standards or pack_ids()]


@click.command()
@click.argument("section")
@_standards
def explain(section: str, standards: tuple[str, ...]) -> None:
    """Show a section's rules, formulas, examples and readings.

    SECTION may also be the name or id of a rule, or the name of a value.
    """
    show(explanation.explain(_packs(standards), section))


@click.command()
@_standards
def rules(standards: tuple[str, ...]) -> None:
    """List the rules."""
    show(explanation.list_rules(_packs(standards)))


@click.command()
@_standards
@click.option(
    "--format", "format_", type=click.Choice(["text", "json"], case_sensitive=False), default="text"
)
def coverage(standards: tuple[str, ...], format_: str) -> None:
    """Show how each clause of each standard is handled."""
    show((ledger.as_json if format_ == "json" else ledger.as_text)(_packs(standards)))


@click.command()
@click.argument("name", type=click.Choice(json_schemas.NAMES), default="building")
@click.option("--output", "-o", type=click.Path(path_type=Path), help="Write the schema to this file.")
def schema(name: str, output: Path | None) -> None:
    """Print the JSON Schema of a building, a rule pack or a report."""
    deliver(json_schemas.schema_text(name), output)
