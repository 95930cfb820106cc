"""Lists what programs may rely on, one name to a line. Run it to print the list."""

import dataclasses
import inspect

import click

import timberlint
from timberlint.cli.group import command
from timberlint.packs.library import built_in_pack, pack_ids
from timberlint.render.formats import FORMATS
from timberlint.settings import Letterhead, Settings
from timberlint.web.app import create_app


def public_surface():
    for name in timberlint.__all__:
        member = getattr(timberlint, name)
        yield f"python {name}"
        if inspect.isfunction(member):
            yield from (f"python {name}({each})" for each in inspect.signature(member).parameters)
        elif dataclasses.is_dataclass(member):
            yield from (f"python {name}.{each.name}" for each in dataclasses.fields(member))
    context = click.Context(command)
    for name in command.list_commands(context):
        yield f"command {name}"
        options = (
            each for each in command.get_command(context, name).params if isinstance(each, click.Option)
        )
        yield from (f"command {name} {flag}" for each in options for flag in each.opts + each.secondary_opts)
    yield from (f"format {name}" for name in FORMATS)
    yield from (f"setting {name}" for model in (Settings, Letterhead) for name in model.model_fields)
    for route, methods in create_app(Settings()).openapi()["paths"].items():
        yield from (f"route {route}?{each['name']}" for each in methods["post"]["parameters"])
    schema = timberlint.Report.model_json_schema()
    for name, model in {"Report": schema, **schema["$defs"]}.items():
        yield from (f"report {name}.{field}" for field in model.get("properties", ()))
    yield from (f"rule {rule.id}" for name in pack_ids() for rule in built_in_pack(name).rules)


if __name__ == "__main__":
    print(*sorted(set(public_surface())), sep="\n")
