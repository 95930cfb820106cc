"""The commands, and the exit code of whatever goes wrong in one."""

import io
from importlib import import_module

import click

from timberlint import __version__
from timberlint.api.messages import as_input_error, safe_text
from timberlint.cli import INTERRUPTED
from timberlint.cli.output import BAD_INPUT, complain

_MODULES = {
    "check": "check",
    "convert": "convert",
    "coverage": "reference",
    "diff": "review",
    "explain": "reference",
    "import": "importing",
    "init": "convert",
    "letter": "review",
    "review": "review",
    "rules": "reference",
    "schema": "reference",
    "serve": "serve",
    "size": "size",
    "waive": "review",
}


class _Commands(click.Group):
    """Imports only the command that is run."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        # A mistyped name loads them all, so that click can suggest one.
        for name in [cmd_name] if cmd_name in _MODULES else _MODULES:
            found = vars(import_module(f"timberlint.cli.{_MODULES[name]}")).values()
            self.add_command(
                next(each for each in found if isinstance(each, click.Command) and each.name == name)
            )
        return self.commands.get(cmd_name)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="timberlint")
def command() -> None:
    """Check a log or timber building against ICC 400."""


def run() -> int:
    """Run the command, and return its exit code.

    Only a failed check may give 1, though that is click's and Python's code for any trouble.
    """
    try:
        code = command.main(prog_name="timberlint", standalone_mode=False) or 0
    except click.ClickException as error:
        # It may quote an argument, which may be any file's name.
        error.show(shown := io.StringIO())
        click.echo(safe_text(shown.getvalue()), err=True, nl=False)
        code = BAD_INPUT
    except click.Abort:
        click.echo("Interrupted.", err=True)
        code = INTERRUPTED
    except Exception as error:
        complain(as_input_error(error).problems)
        code = BAD_INPUT
    return int(code)
