"""Options that several commands share."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from timberlint.settings import Settings, load_settings

FILE = click.Path(path_type=Path, readable=False)
Command = Callable[..., Any]


def choice(*names: str) -> click.Choice[str]:
    return click.Choice(names, case_sensitive=False)


standards = click.option(
    "--standard", "standards", metavar="ID", multiple=True, help="Use this rule pack. Repeat it for several."
)
units = click.option("--units", type=choice("us", "si"), help="The units of messages and workings.")
paper = click.option("--paper", type=choice("letter", "a4"), help="The size of a PDF's pages.")
templates = click.option(
    "--templates", type=FILE, help="A folder of templates that replace the built-in ones."
)
output = click.option("--output", "-o", type=FILE, help="Write to this file.")
text_or_json = click.option(
    "--format", "format_", type=choice("text", "json"), help="By default, as --output ends."
)


def with_settings(command: Command) -> Command:
    """Lays the options that are also settings over the settings file, as one ``settings`` argument."""

    @click.option("--config", type=FILE, help="The settings file. By default, the nearest timberlint.toml.")
    @wraps(command)
    def wrapper(config: Path | None, **arguments: Any) -> Any:
        given = {name: arguments.pop(name) for name in Settings.model_fields if name in arguments}
        stated = {name: value for name, value in given.items() if value not in (None, ())}
        return command(settings=load_settings(config).model_copy(update=stated), **arguments)

    return wrapper
