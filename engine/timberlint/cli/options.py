"""Options that several commands share."""

from collections.abc import Callable
from functools import wraps
from itertools import chain
from pathlib import Path
from typing import Any

import click

from timberlint.assemble.sources import make_options
from timberlint.cli.output import refuse_overwriting
from timberlint.evaluate.options import Options
from timberlint.packs.library import built_in_pack, pack_ids
from timberlint.settings import Settings, load_settings, settings_file

FILE = click.Path(path_type=Path, readable=False)
Command = Callable[..., Any]


def choice(*names: str) -> click.Choice[str]:
    return click.Choice(names, case_sensitive=False)


def _pack_ids(context: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    return [name for name in pack_ids() if name.startswith(typed)]


def _sections(context: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    sections = (rule.source.section for name in pack_ids() for rule in built_in_pack(name).rules)
    return [section for section in dict.fromkeys(sections) if section.startswith(typed)]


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


def of(settings: Settings, select: tuple[str, ...] = (), spec: Path | None = None) -> Options:
    return make_options(
        settings.standards,
        select,
        settings.units,
        False,
        settings.rules,
        settings.waivers,
        settings.engine,
        spec,
    )


def with_settings(command: Command) -> Command:
    """Lays the options that are also settings over the settings file, as one ``settings`` argument."""

    @click.option("--config", type=FILE, help="The settings file. By default, the nearest timberlint.toml.")
    @wraps(command)
    def wrapper(config: Path | None, **arguments: Any) -> Any:
        given = {name: arguments.pop(name) for name in Settings.model_fields if name in arguments}
        stated = {name: value for name, value in given.items() if value is not None and value != ()}
        file = settings_file(config)
        settings = load_settings(file).model_copy(update=stated)
        in_packs = (
            each
            for folder in settings.rules
            for end in ("yaml", "yml", "csv")
            for each in folder.rglob(f"*.{end}")
        )
        refuse_overwriting(arguments.get("output"), chain([file, settings.waivers], in_packs))
        return command(settings=settings, **arguments)

    return wrapper
