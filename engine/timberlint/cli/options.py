"""Options that several commands share."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from timberlint.api.choices import Choices

FILE = click.Path(path_type=Path, readable=False)
Command = Callable[..., Any]


def choice(*names: str) -> click.Choice[str]:
    return click.Choice(names, case_sensitive=False)


def _pack_ids(context: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    from timberlint.api.reference import built_in_standards

    return [name for name in built_in_standards() if name.startswith(typed)]


def _sections(context: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    from timberlint.api.reference import built_in_sections

    return [section for section in built_in_sections() if section.startswith(typed)]


standards = click.option(
    "--standard",
    "standards",
    metavar="ID",
    multiple=True,
    shell_complete=_pack_ids,
    help="Use this rule pack. Repeat it for several.",
)
select = click.option(
    "--select",
    metavar="SECTION",
    multiple=True,
    shell_complete=_sections,
    help="Check only this section. The report is partial.",
)
rules = click.option(
    "--rules", type=FILE, metavar="FOLDER", multiple=True, help="Add a pack of local amendments."
)
waivers = click.option("--waivers", type=FILE, metavar="FILE", help="A file of approved alternates.")
spec = click.option("--with", "spec", type=FILE, metavar="SPEC", help="The facts that an IFC model lacks.")
units = click.option("--units", type=choice("us", "si"), help="The units of messages and workings.")
paper = click.option("--paper", type=choice("letter", "a4"), help="The size of a PDF's pages.")
templates = click.option(
    "--templates", type=FILE, help="A folder of templates that replace the built-in ones."
)
output = click.option("--output", "-o", type=FILE, help="Write to this file.")
text_or_json = click.option(
    "--format", "format_", type=choice("text", "json"), help="By default, as --output ends."
)


def with_choices(command: Command) -> Command:
    """Lay the options over the settings file, and pass them to the command as one ``choices`` argument."""

    @click.option("--config", type=FILE, help="The settings file. By default, the nearest timberlint.toml.")
    @wraps(command)
    def wrapper(config: Path | None, **arguments: Any) -> Any:
        given = {name: arguments.pop(name) for name in Choices.names() if name in arguments}
        choices = Choices.load(config).but(**given)
        choices.refuse_overwriting_settings(arguments.get("output"))
        return command(choices=choices, **arguments)

    return wrapper
