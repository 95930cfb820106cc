"""The commands, and the exit code of whatever goes wrong in one."""

import click

from timberlint.cli.check import check
from timberlint.cli.convert import convert, init
from timberlint.cli.importing import import_
from timberlint.cli.output import BAD_INPUT, complain
from timberlint.cli.reference import coverage, explain, rules, schema
from timberlint.cli.review import diff, letter, waive
from timberlint.cli.serve import serve
from timberlint.cli.size import size
from timberlint.problems import as_input_error
from timberlint.version import VERSION

_INTERRUPTED = 130


@click.group(
    commands=[
        check,
        convert,
        coverage,
        diff,
        explain,
        import_,
        init,
        letter,
        rules,
        schema,
        serve,
        size,
        waive,
    ],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(VERSION, prog_name="timberlint")
def command() -> None:
    """Check a log or timber building against ICC 400."""


def run() -> int:
    """Nothing but a failed check may exit with 1, which is click's and Python's code for any trouble."""
    try:
        code = command.main(prog_name="timberlint", standalone_mode=False) or 0
    except click.ClickException as error:
        error.show()
        code = BAD_INPUT
    except click.Abort:
        click.echo("Interrupted.", err=True)
        code = _INTERRUPTED
    except Exception as error:
        complain(as_input_error(error).problems)
        code = BAD_INPUT
    return int(code)
