"""Describes, tests and exports the rules, and gives the schemas."""

import json
from pathlib import Path
from typing import TYPE_CHECKING

from timberlint.api.choices import Choices
from timberlint.packs.library import Library, built_in_pack, load_pack, pack_ids
from timberlint.packs.pack import Pack
from timberlint.render.inert import in_json

if TYPE_CHECKING:
    from timberlint.evaluate.examples import ExampleRun


def built_in_standards() -> list[str]:
    """Return the ids of the built-in packs."""
    return pack_ids()


def built_in_sections() -> list[str]:
    """Return each section for which a built-in pack has a rule."""
    sections = (rule.source.section for name in pack_ids() for rule in built_in_pack(name).rules)
    return list(dict.fromkeys(sections))


def explain(selector: str, choices: Choices) -> str:
    """Return the rules, formulas, examples and readings of a section, a rule or a value."""
    from timberlint.render.documents import explanation

    return explanation.explain(_packs(choices), selector)


def list_rules(choices: Choices) -> str:
    """Return a list of the rules."""
    from timberlint.render.documents import explanation

    return explanation.list_rules(_packs(choices))


def run_examples(folder: Path) -> "ExampleRun":
    """Run the examples of the pack in a folder."""
    from timberlint.evaluate.examples import run_own_examples

    return run_own_examples(load_pack(folder), str(folder))


def export_rules(choices: Choices) -> str:
    """Return the rules as durable_rules rulesets, in JSON."""
    from timberlint.evaluate.rete import ruleset

    rulesets = {name: each for pack in _packs(choices) for name, each in ruleset.export(pack).items()}
    return in_json(json.dumps(rulesets, indent=1)) + "\n"


def coverage(choices: Choices, *, as_json: bool) -> str:
    """Return how each clause of each standard is handled."""
    from timberlint.render.documents import ledger

    return (ledger.as_json if as_json else ledger.as_text)(_packs(choices))


def schema(name: str, choices: Choices) -> str:
    """Return the JSON Schema of a building, a report, a pack, a file of rules or a waiver file."""
    from timberlint.json_schemas import schema_text

    return schema_text(name, choices.settings.rules)


def _packs(choices: Choices) -> list[Pack]:
    library = Library(choices.settings.rules)
    return [library.pack(name) for name in choices.settings.standards or library.ids]
