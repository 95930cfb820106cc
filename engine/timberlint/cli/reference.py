"""Commands that describe the rules and formats."""

import json
from pathlib import Path

import click

from timberlint.cli import options
from timberlint.cli.output import complain, deliver, show, tell
from timberlint.packs.library import Library, load_pack
from timberlint.packs.pack import Pack
from timberlint.render.inert import in_json
from timberlint.settings import Settings


def _packs(settings: Settings) -> list[Pack]:
    library = Library(settings.rules)
    return [library.pack(name) for name in settings.standards or library.ids]


@click.command()
@click.argument("section")
@options.standards
@options.rules
@options.with_settings
def explain(section: str, settings: Settings) -> None:
    """Show a section's rules, formulas, examples and readings.

    SECTION may also be the name or id of a rule, or the name of a value.
    """
    from timberlint.render.documents import explanation

    show(explanation.explain(_packs(settings), section))


@click.group(invoke_without_command=True)
@options.standards
@options.rules
@options.with_settings
def rules(settings: Settings) -> None:
    """List the rules; or test a pack of your own, or export one."""
    from timberlint.render.documents import explanation

    if not click.get_current_context().invoked_subcommand:
        show(explanation.list_rules(_packs(settings)))


@rules.command()
@click.argument("folder", type=options.FILE)
def test(folder: Path) -> int:
    """Run the examples of the pack in a folder. Exits with 1 if any fails."""
    from timberlint.evaluate.examples import run_own_examples

    run = run_own_examples(load_pack(folder), str(folder))
    complain(run.failures)
    tell(f"note: The pack changes the result of an inherited example: {title}." for title in run.changed)
    tell(f"warning: {rule} has no examples." for rule in run.untested)
    show(f"{run.total - len(run.failures)} of {run.total} examples hold.\n")
    return int(bool(run.failures))


@rules.command()
@options.standards
@options.rules
@options.output
@options.with_settings
def export(output: Path | None, settings: Settings) -> None:
    """Print the rules as durable_rules rulesets, in JSON."""
    from timberlint.evaluate.rete import ruleset

    rulesets = {name: each for pack in _packs(settings) for name, each in ruleset.export(pack).items()}
    deliver(in_json(json.dumps(rulesets, indent=1)) + "\n", output)


@click.command()
@options.standards
@options.rules
@options.text_or_json
@options.with_settings
def coverage(format_: str | None, settings: Settings) -> None:
    """Show how each clause of each standard is handled."""
    from timberlint.render.documents import ledger

    show((ledger.as_json if format_ == "json" else ledger.as_text)(_packs(settings)))


@click.command()
@click.argument(
    "name", type=options.choice("building", "report", "pack", "rules", "waivers"), default="building"
)
@options.output
@options.rules
@options.with_settings
def schema(name: str, output: Path | None, settings: Settings) -> None:
    """Print the JSON Schema of a building, a report, a rule pack or a waiver file."""
    from timberlint.json_schemas import schema_text

    deliver(schema_text(name, settings.rules), output)
